"""Spans of a batch's text, such as bunsetsu and named entities.

For 猫が|鳴く and 犬, where | parts the bunsetsu:

    bounds  0     2  3
    starts  0  2  4
    ends    2  4  5
"""

from collections.abc import Sequence
from functools import partial
from itertools import chain
from typing import Any, NamedTuple

import numpy as np

from hinshi.corpora.sentence import Entity, Phrase
from hinshi.support.kernels import Array


class Spans(NamedTuple):
    bounds: Array
    """The first span of each sentence, and then the number of spans."""
    starts: Array
    ends: Array
    kinds: Array
    """Each span's kind, as a string."""

    @property
    def counts(self) -> Array:
        """How many spans each sentence has."""
        return np.asarray(self.bounds[1:] - self.bounds[:-1])

    @property
    def sentences(self) -> Array:
        """The number of each span's sentence."""
        return np.arange(len(self.bounds) - 1).repeat(self.counts)

    def take(self, sentences: Array, shifts: Array) -> "Spans":
        """The spans of some sentences, with each sentence's moved by its shift."""
        rows, bounds = rows_of(self.bounds, sentences)
        shifts = np.repeat(shifts, np.diff(bounds))
        return Spans(bounds, self.starts[rows] + shifts, self.ends[rows] + shifts, self.kinds[rows])

    def as_lists(self, kind: type, sentence_starts: Array, *more: Array) -> list[list[Any]]:
        """For each sentence, its spans as tuples of a start, an end, `more` and a kind."""
        bases = sentence_starts[self.sentences]
        fields = self.starts - bases, self.ends - bases, *more, self.kinds
        rows = zip(*(field.tolist() for field in fields), strict=True)
        spans = list(map(partial(tuple.__new__, kind), rows))  # quicker than calling the class
        return split_list(spans, self.bounds)


def rows_of(bounds: Array, groups: Array) -> tuple[Array, Array]:
    """The rows of some groups, end to end, and the new bounds. Group n starts at `bounds[n]`."""
    counts = bounds[groups + 1] - bounds[groups]
    new_bounds = np.append(0, counts.cumsum())
    return np.arange(new_bounds[-1]) + np.repeat(
        bounds[groups] - new_bounds[:-1], counts
    ), new_bounds


def split_list(values: list[Any], bounds: Array) -> list[list[Any]]:
    cuts = bounds.tolist()
    return list(map(values.__getitem__, map(slice, cuts, cuts[1:])))


def no_spans(sentence_count: int) -> Spans:
    nothing = np.empty(0, int)
    return Spans(np.zeros(sentence_count + 1, int), nothing, nothing, np.empty(0, object))


def make_spans(lists: Sequence[Sequence[Phrase | Entity]], sentence_starts: Array) -> Spans:
    """The spans of some sentences, from a list for each."""
    if not any(lists):
        return no_spans(len(lists))
    starts, ends, *_, kinds = zip(*chain.from_iterable(lists), strict=True)
    counts = list(map(len, lists))
    bases = np.repeat(sentence_starts, counts)
    return Spans(np.cumsum([0, *counts]), bases + starts, bases + ends, np.array(kinds, object))
