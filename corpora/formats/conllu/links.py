"""`Links=` in MISC: a word's relations, as KIND:SENTENCE#ROW or KIND:NAME, between commas."""

import re
from collections.abc import Iterator, Sequence
from functools import cache

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.links.relations import Relations
from hinshi.corpora.formats.conllu.misc import as_id, escape_in_link, unescape
from hinshi.corpora.sentence import Relation
from hinshi.corpora.word import is_space
from hinshi.support.kernels import NONE, Array

_LINK = re.compile(r"([^:/]*)(?:/([^:]*))?:(?:(.*)#([0-9]{1,9})|(.*))")


def _escaped_kind(kind: str) -> str:
    return escape_in_link(kind).replace(":", r"\u003A").replace("/", r"\u002F")


def _label(kind: str, mode: str) -> str:
    return f"{_escaped_kind(kind)}/{_escaped_kind(mode)}" if mode else _escaped_kind(kind)


def link_values(relations: Relations, ours: Array, their_ids: Array) -> dict[int, str]:
    """The value for each row that has one, given the row and the target's ID of each relation."""
    labels = map(cache(_label), relations.kinds.tolist(), relations.modes.tolist())
    escaped, escaped_id = cache(escape_in_link), cache(lambda id: escape_in_link(as_id(id)))
    fields = ours, relations.target_sentences, their_ids, relations.targets
    values: dict[int, str] = {}
    for label, row, sentence, id, name in zip(labels, *(f.tolist() for f in fields), strict=True):
        link = f"{label}:{escaped_id(sentence)}#{id}" if sentence else f"{label}:{escaped(name)}"
        values[row] = f"{values[row]},{link}" if row in values else link
    values.pop(NONE, None)
    return values


def read_links(value: str, word: int, offsets: Sequence[int]) -> Iterator[Relation]:
    """Until `with_targets` has seen them, their target words are numbers of rows."""
    for link in filter(None, map(_LINK.fullmatch, value.split(","))):
        kind, mode, sentence, row, name = map(unescape, link.groups(""))
        start, end = offsets[word : word + 2]
        yield Relation(kind, word, start, end, name, sentence, int(row or 0) - 1, mode=mode)


def with_targets(batch: Batch) -> Relations:
    """The batch's relations, with the word and the span that each target's row is."""
    relations, tokens = batch.relations, batch.tokens
    if not len(relations.kinds):
        return relations
    sentences, rows = relations.target_numbers, relations.target_words
    in_rows = np.flatnonzero(~tokens.of(is_space, bool) & (tokens.which > 0))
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
