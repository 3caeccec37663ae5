"""The source's links, as their two ends are in the rows."""

import re
from collections.abc import Collection, Iterator
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.links.documents import Document
from hinshi.corpora.formats.conllu.rows import Rows, from_treebanks
from hinshi.support.kernels import NONE, Array
from hinshi.support.yaml_files import table_beside


class End(NamedTuple):
    """A base phrase: the row of its head word, and where it starts in its sentence."""

    row: int
    start: int


Referent = End | tuple[Document, str]
"""A base phrase, or the name of something outside the text of a document."""


class Link(NamedTuple):
    kind: str
    is_sure: bool
    phrase: End
    target: Referent


@cache
def link_kinds() -> dict[str, Any]:
    return table_beside(__file__)


class LinksInRows:
    def __init__(self, batch: Batch, rows: Rows, ours: Array, theirs: Array) -> None:
        """`ours` and `theirs` have the row of each end of each relation, or NONE."""
        self._batch, self._ours, self._theirs = batch, ours, theirs
        self._sentence_of: list[int] = rows.sentences.tolist()

    def of_kinds(self, kinds: Collection[str]) -> Iterator[Link]:
        """Those whose two ends are known, in one document. A treebank keeps its own entities."""
        batch, ours, sentence_of = self._batch, self._ours, self._sentence_of
        relations, documents = batch.relations, batch.headers.documents
        is_definite, unsure = re.compile(link_kinds()["definite"]).fullmatch, link_kinds()["unsure"]
        is_wanted = np.fromiter(map(kinds.__contains__, relations.kinds.tolist()), bool, len(ours))
        is_wanted &= (ours != NONE) & ~from_treebanks(batch)[relations.sentences]
        fields = relations.kinds, relations.modes, ours, relations.starts, self._theirs
        columns = (*fields, relations.target_starts, relations.target_sentences, relations.targets)
        chosen = zip(*(column[is_wanted].tolist() for column in columns), strict=True)
        for kind, mode, row, start, target_row, target_start, target_id, name in chosen:
            document = documents[sentence_of[row]]
            if not target_id and is_definite(name):
                yield Link(kind, mode not in unsure, End(row, start), (document, name))
            elif target_row != NONE and documents[sentence_of[target_row]] == document:
                yield Link(kind, mode not in unsure, End(row, start), End(target_row, target_start))
