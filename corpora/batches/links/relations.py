"""The relations of a batch, as a column for each field of `Relation`.

Words and spans count from the start of their own sentences, so a row stays true in any batch.
"""

from collections.abc import Sequence
from functools import partial
from itertools import chain
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.links.documents import Document
from hinshi.corpora.batches.spans import rows_of, split_list
from hinshi.corpora.sentence import Relation
from hinshi.support.kernels import NONE, Array

_TYPES = [object if kind is str else int for kind in Relation.__annotations__.values()]


class Relations(NamedTuple):
    bounds: Array
    """The first relation of each sentence, and then the number of relations."""
    target_numbers: Array
    """The number in the batch of each target's sentence, or NONE if that is not there."""
    kinds: Array
    words: Array
    starts: Array
    ends: Array
    targets: Array
    target_sentences: Array
    target_words: Array
    target_starts: Array
    target_ends: Array
    modes: Array

    @property
    def fields(self) -> tuple[Array, ...]:
        """The column for each field of `Relation`."""
        return self[2:]

    @property
    def sentences(self) -> Array:
        """The number of each relation's sentence."""
        return np.repeat(np.arange(len(self.bounds) - 1), np.diff(self.bounds))

    @property
    def is_dangling(self) -> Array:
        """Whether each names a place in the text that was not found."""
        return np.asarray((self.target_sentences != "") & (self.target_words == NONE))

    def take(self, sentences: Array) -> "Relations":
        rows, bounds = rows_of(self.bounds, sentences)
        new_numbers = np.full(len(self.bounds), NONE)  # the last stands for NONE
        new_numbers[sentences] = np.arange(len(sentences))
        owners, targets = (
            np.arange(len(sentences)).repeat(np.diff(bounds)),
            self.target_numbers[rows],
        )
        numbers = np.where(targets == sentences[owners], owners, new_numbers[targets])
        return Relations(bounds, numbers, *(column[rows] for column in self.fields))

    def as_lists(self) -> list[list[Relation]]:
        rows = zip(*(column.tolist() for column in self.fields), strict=True)
        return split_list(list(map(partial(tuple.__new__, Relation), rows)), self.bounds)


def no_relations(sentence_count: int) -> Relations:
    return Relations(np.zeros(sentence_count + 1, int), *(np.empty(0, t) for t in [int, *_TYPES]))


def make_relations(
    lists: Sequence[Sequence[Relation]], ids: Sequence[str], documents: Sequence[Document]
) -> Relations:
    """The relations of some sentences, from a list for each."""
    if not any(lists):
        return no_relations(len(lists))
    columns = map(np.array, zip(*chain.from_iterable(lists), strict=True), _TYPES)
    relations = Relations(np.cumsum([0, *map(len, lists)]), np.empty(0, int), *columns)
    numbers = find_sentences(relations.target_sentences, relations.sentences, ids, documents)
    return relations._replace(target_numbers=numbers)


def find_sentences(
    wanted: Array, owners: Array, ids: Sequence[str], documents: Sequence[Document]
) -> Array:
    """For each wanted id, the sentence that has it in the owner's document, or NONE."""
    is_own = (wanted == np.array(ids, object)[owners]) & (wanted != "")
    found, elsewhere = np.where(is_own, owners, NONE), np.flatnonzero(~is_own & (wanted != ""))
    places = [(document.file, document.start) for document in documents]
    numbers = dict(zip(zip(places, ids, strict=True), range(len(ids)), strict=True))
    pairs = zip(owners[elsewhere].tolist(), wanted[elsewhere].tolist(), strict=True)
    found[elsewhere] = [numbers.get((places[owner], id), NONE) for owner, id in pairs]
    return found
