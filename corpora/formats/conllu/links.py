"""`Links=` in MISC: a word's relations, as KIND:SENTENCE#ROW or KIND:NAME, between commas."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.relations import Relations, find_sentences
from hinshi.corpora.formats.conllu.misc import as_id, escape_in_link, unescape
from hinshi.corpora.formats.conllu.rows import Rows
from hinshi.corpora.sentence import Relation
from hinshi.support.kernels import NONE
from hinshi.support.memo import Memo

_LINK = re.compile(r"([^:/]*)(?:/([^:]*))?:(?:(.*)#([0-9]{1,9})|(.*))")
_escaped = Memo(escape_in_link, 20_000)
_escaped_id = Memo[str, str](lambda id: escape_in_link(as_id(id)), 20_000)
_escaped_kind = Memo[str, str](
    lambda kind: escape_in_link(kind).replace(":", r"\u003A").replace("/", r"\u002F"), 1000
)


def link_values(
    relations: Sequence[Relation], rows: Rows, target_rows: Sequence[Rows | None]
) -> dict[int, str]:
    """The value for each row that has one. A target that was not found is row 0 of its sentence."""
    links = defaultdict(list)
    for relation, theirs in zip(relations, target_rows, strict=True):
        if not relation.target_sentence:
            target = _escaped[relation.target]
        else:
            is_found = theirs and 0 <= relation.target_word < len(theirs.of_words)
            row = theirs.of_words[relation.target_word] + 1 if theirs and is_found else 0
            target = f"{_escaped_id[relation.target_sentence]}#{row}"
        mode = relation.mode and f"/{_escaped_kind[relation.mode]}"
        if 0 <= relation.word < len(rows.of_words):
            links[rows.of_words[relation.word]].append(
                f"{_escaped_kind[relation.kind]}{mode}:{target}"
            )
    return {row: ",".join(texts) for row, texts in links.items()}


def read_links(value: str, word: int, offsets: Sequence[int]) -> Iterator[Relation]:
    """Until `with_targets` has seen them, their target words are numbers of rows."""
    for link in filter(None, map(_LINK.fullmatch, value.split(","))):
        kind, mode, sentence, row, name = map(unescape, link.groups(""))
        start, end = offsets[word : word + 2]
        yield Relation(kind, word, start, end, name, sentence, int(row or 0) - 1, mode=mode)


def with_targets(batch: Batch, files: Sequence[str]) -> Relations:
    """The batch's relations, with the word and the span that each target's row is."""
    relations, tokens = batch.relations, batch.tokens
    if not len(relations.kinds):
        return relations
    ids, rows = batch.headers.ids, relations.target_words
    sentences = find_sentences(relations.target_sentences, relations.sentences, ids, files)
    in_rows = np.flatnonzero(tokens.each(lambda word: bool(word.surface.strip())))
    first_rows = in_rows.searchsorted(tokens.edges)
    is_found = (sentences != NONE) & (rows != NONE) & (rows < np.diff(first_rows)[sentences])
    found = in_rows.take(first_rows[sentences] + rows, mode="clip")
    surfaces = np.array([word.surface for word in tokens.words()], object)
    starts = tokens.bounds[sentences]
    return relations._replace(
        targets=np.where(is_found, surfaces[found], relations.targets),
        target_words=np.where(is_found, found - tokens.edges[sentences] - 1, NONE),
        target_starts=np.where(is_found, tokens.offsets[found] - starts, NONE),
        target_ends=np.where(is_found, tokens.offsets[found + 1] - starts, NONE),
    )
