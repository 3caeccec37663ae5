"""KNP's format in all its layouts: the Kyoto Corpus, KWDLC, KNP, KWJA and JUMAN.

It is read straight into columns, many sentences at a time.
"""

import re
from collections.abc import Iterator, Sequence
from functools import cache, partial
from typing import NamedTuple

import numpy as np

from hinshi.corpora.columnar.columns import Columns, ColumnSentences, Spans
from hinshi.corpora.columnar.tokens import PerWord, Tokens, tokens_of
from hinshi.corpora.files.spreadsheets import without_cell_quotes
from hinshi.corpora.formats import Faults, Format
from hinshi.corpora.knp.entities import find_entities
from hinshi.corpora.knp.lines import (
    BUNSETSU,
    COMMENT,
    LINK_KINDS,
    UNREADABLE,
    WORD,
    Lines,
    is_base_phrase,
    known_words,
    read_lines,
    read_link,
)
from hinshi.corpora.knp.words import why_unreadable
from hinshi.corpora.sentence import Phrase, Sentence, get_surface
from hinshi.corpora.structure import phrases_from
from hinshi.corpora.tagset import Tagset
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array

_ID = re.compile(r"# ?S-ID: ?(\S+)").match
_RELATION = re.compile(r'<rel( \w+=".*?") ?/>')
_ATTRIBUTE = re.compile(r' (\w+)="(.*?)"(?= \w+="|$)')
_OFFSETS = re.compile(r"\d+-\d+").fullmatch
_NUM_FILE = (
    "this is a .num file of the Kyoto Corpus, with offsets in place of words;"
    " run the corpus's auto_conv with the Mainichi text, and convert the .knp files"
)
_surfaces = PerWord(get_surface, object)
_may_open_offsets = PerWord(lambda word: word.surface.startswith("0-"), bool)


class BasePhrase(NamedTuple):
    span: Phrase
    features: str
    relations: list[dict[str, str]]


def parse_all(blocks: Sequence[bytes], tagset: Tagset) -> tuple[Sequence[Sentence], Faults]:
    lines = read_lines(blocks)
    lengths = lines.meanings["length"]
    positions = lengths.cumsum(dtype=int) - lengths
    tokens = _tokens(lines, positions)
    if faults := dict(_faults(lines, tokens)):
        rest = [block for number, block in enumerate(blocks) if number not in faults]
        return parse_all(rest, tagset)[0], faults
    phrases, heads = _phrases(lines, positions, tokens)
    comments = lines.where(COMMENT)
    cuts = comments.searchsorted(lines.bounds)

    comment_texts = cache(partial(lines.texts, comments))

    def complete(number: int, sentence: Sentence) -> None:
        sentence.comments = comment_texts()[cuts[number] : cuts[number + 1]]
        sentence.id = next((found[1] for found in map(_ID, sentence.comments) if found), "")

    columns = Columns(tokens, phrases, heads, find_entities(lines, positions, tokens))
    return ColumnSentences(columns, complete, has_comments=len(comments) > 0), {}


def _tokens(lines: Lines, positions: Array) -> Tokens:
    words = lines.where(WORD)
    numbers = lines.meanings["value"][words].astype(int)
    cuts = words.searchsorted(lines.bounds)
    text = "".join(_surfaces.table(lines.vocabulary)[numbers].tolist())
    return tokens_of(lines.vocabulary, numbers, positions[words], cuts, text)


def _phrases(lines: Lines, positions: Array, tokens: Tokens) -> tuple[Spans, Array]:
    """A sentence's first bunsetsu starts where it does, and each ends where the next starts."""
    openings, sentence_bounds = lines.where(BUNSETSU), tokens.bounds
    owners, meanings = lines.blocks(openings), lines.meanings.take(openings)
    bounds = openings.searchsorted(lines.bounds)
    is_first = np.arange(len(owners)) == bounds[owners]
    starts = np.where(is_first, sentence_bounds[owners], positions[openings])
    ends = np.minimum(np.append(starts, len(tokens.text))[1:], sentence_bounds[owners + 1])
    phrases = Spans(bounds, starts, ends, LINK_KINDS[meanings["link_kind"]])
    return phrases, meanings["value"].astype(int)


def _faults(lines: Lines, tokens: Tokens) -> Iterator[tuple[int, HinshiError]]:
    """Each with its sentence. Of several in one, the last that is given counts."""
    edges = tokens.edges
    first_words = tokens.which[edges[:-1] + 1]
    for number in np.flatnonzero(_may_open_offsets.table(tokens.vocabulary)[first_words]).tolist():
        words = map(tokens.word, range(edges[number] + 1, edges[number + 1]))
        if all(_OFFSETS(word.surface) for word in words):
            yield number, HinshiError(_NUM_FILE, line=1)
    unreadable = lines.where(UNREADABLE)
    numbers, firsts = np.unique(lines.blocks(unreadable), return_index=True)
    chosen = unreadable[firsts]
    places = (chosen - lines.bounds[numbers] + 1).tolist()
    for number, line, text in zip(numbers.tolist(), places, lines.texts(chosen), strict=True):
        yield number, HinshiError(why_unreadable(text), line=line)


def base_phrases(sentence: Sentence) -> list[BasePhrase]:
    """The base phrases of a sentence in this format. Conversion does not need them."""
    openings, features, offset = [], [], 0
    for line in map(without_cell_quotes, sentence.raw.split("\n")):
        if line[:2] == "+ " and (link := read_link(line)):
            openings.append((offset, int(link[1]), link[2]))
            features.append(line[link.end() :].strip())
        elif not is_base_phrase(line) and line[:6] != "# S-ID" and (word := known_words[line]):
            offset += len(word.surface)
    return [
        BasePhrase(
            span, text, [dict(_ATTRIBUTE.findall(found)) for found in _RELATION.findall(text)]
        )
        for span, text in zip(phrases_from(openings, offset), features, strict=True)
    ]


FORMAT = Format(
    suffix=".knp",
    claims=lambda line: "\t" not in line.rstrip() and known_words[line],
    parse=parse_all,
    start=re.compile("# S-ID:"),
)
