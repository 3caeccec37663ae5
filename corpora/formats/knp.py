"""KNP's format in all its layouts: the Kyoto Corpus, KWDLC, KNP, KWJA and JUMAN."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from hinshi.corpora.batches.batch import Batch, given, plain_batch, tagset_of
from hinshi.corpora.batches.links.documents import Document
from hinshi.corpora.batches.phrases import unchunked
from hinshi.corpora.batches.spans import Spans, split_list
from hinshi.corpora.batches.tokens import Tokens, tokens_of
from hinshi.corpora.formats import Faults, Format
from hinshi.corpora.knp import writing
from hinshi.corpora.knp.entities import find_entities
from hinshi.corpora.knp.lines import (
    BUNSETSU,
    COMMENT,
    LINK_KINDS,
    UNREADABLE,
    WORD,
    Lines,
    id_in,
    read_lines,
)
from hinshi.corpora.knp.relations import find_relations
from hinshi.corpora.knp.words import read_word, why_unreadable
from hinshi.corpora.tagset import UNNAMED, Tagset
from hinshi.corpora.word import Word
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array

_OFFSETS = re.compile(r"\d+-\d+").fullmatch
_NUM_FILE = (
    "this is a .num file of the Kyoto Corpus, with offsets in place of words;"
    " run the corpus's auto_conv with the Mainichi text, and convert the .knp files"
)


def parse(
    blocks: Sequence[str], documents: Sequence[Document], tagset: Tagset
) -> tuple[Batch, Faults]:
    lines = read_lines(blocks)
    tokens = _tokens(lines)
    if faults := dict(_faults(lines, tokens)):
        rest = [number for number in range(len(blocks)) if number not in faults]
        return parse([blocks[n] for n in rest], [documents[n] for n in rest], tagset)[0], faults
    batch, (phrases, heads), chosen = (
        plain_batch(tokens, tagset_of(tokens, tagset if tagset.is_declared else UNNAMED)),
        _phrases(lines, tokens),
        lines.where(COMMENT),
    )
    comments = split_list(lines.texts(chosen), chosen.searchsorted(lines.bounds))
    ids = list(map(id_in, comments))
    return replace(
        batch,
        headers=batch.headers._replace(ids=ids, comments=comments, documents=documents),
        phrases=phrases,
        heads=heads,
        doubts=given(len(heads)),
        entities=find_entities(lines, tokens),
        relations=find_relations(lines, tokens, ids, documents),
    ), {}


def _tokens(lines: Lines) -> Tokens:
    words = lines.where(WORD)
    numbers = lines.meanings["value"][words].astype(int)
    cuts = words.searchsorted(lines.bounds)
    text = "".join(lines.vocabulary.facts(_surface_of, numbers, object).tolist())
    return tokens_of(lines.vocabulary, numbers, lines.positions[words], cuts, text)


def _surface_of(word: Word) -> str:
    return word.surface


def _phrases(lines: Lines, tokens: Tokens) -> tuple[Spans, Array]:
    """A sentence's first bunsetsu starts where it does, and each ends where the next starts."""
    openings, sentence_bounds = lines.where(BUNSETSU), tokens.bounds
    owners, meanings = lines.blocks(openings), lines.meanings.take(openings)
    bounds = openings.searchsorted(lines.bounds)
    is_first = np.arange(len(owners)) == bounds[owners]
    starts = np.where(is_first, sentence_bounds[owners], lines.positions[openings])
    ends = np.minimum(np.append(starts, len(tokens.text))[1:], sentence_bounds[owners + 1])
    phrases = Spans(bounds, starts, ends, LINK_KINDS[meanings["link_kind"]])
    return phrases, meanings["value"].astype(int)


def _faults(lines: Lines, tokens: Tokens) -> Iterator[tuple[int, HinshiError]]:
    """Each fault with the number of its sentence. Of several in one, the last given counts."""
    edges = tokens.edges
    first_words = map(tokens.word, (edges[:-1] + 1).tolist())
    for number in (n for n, word in enumerate(first_words) if word.surface.startswith("0-")):
        words = map(tokens.word, range(edges[number] + 1, edges[number + 1]))
        if all(_OFFSETS(word.surface) for word in words):
            yield number, HinshiError(_NUM_FILE, line=1)
    unreadable = lines.where(UNREADABLE)
    numbers, firsts = np.unique(lines.blocks(unreadable), return_index=True)
    chosen = unreadable[firsts]
    places = (chosen - lines.bounds[numbers] + 1).tolist()
    for number, line, text in zip(numbers.tolist(), places, lines.texts(chosen), strict=True):
        yield number, HinshiError(why_unreadable(text), line=line)


FORMAT = Format(
    suffix=".knp",
    claims=lambda line: "\t" not in line.rstrip() and read_word(line),
    parse=parse,
    render=writing.render_knp,
    start=re.compile("# S-ID:"),
    holds=("comments", "bunsetsu", "base phrases", "entities", "relations", "juman"),
    losses=lambda batch: writing.losses(batch) | unchunked(batch),
    tagset="kyoto",
    unread={
        "the features of bunsetsu": re.compile(r"^\* -?\d+[DPAI] +<", re.MULTILINE).search,
        "the other analyses on @ lines": re.compile(r"^@ (?!@ )", re.MULTILINE).search,
    },
)
