"""The reusable worker that runs searches over one dictionary."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.candidates import NODE
from hinshi.analyzer.dictionary import Dictionary
from hinshi.analyzer.guide import Guide, no_guide
from hinshi.analyzer.text import Text
from hinshi.analyzer.viterbi import Work, search
from hinshi.corpora.compiled import Array
from hinshi.corpora.errors import HinshiError

MAX_NODES = 1 << 23
"""Candidate words in the lattice of one sentence."""


class Paths(NamedTuple):
    """The words of several sentences' best paths, and where each sentence's start."""

    nodes: Array
    cuts: Array


def join_paths(paths: Sequence[Array]) -> Paths:
    return Paths(np.concatenate([np.empty(0, NODE), *paths]), np.cumsum([0, *map(len, paths)]))


class Searcher:
    def __init__(self, dictionary: Dictionary) -> None:
        self.dictionary, self.no_guide = dictionary, no_guide()
        positions = np.empty(0, np.int32)
        self.work = Work(np.empty(1 << 14, NODE), positions, positions, np.zeros(1, np.int64))

    def best_paths(self, text: Text, guide: Guide | None = None) -> Paths:
        tables, known = self.dictionary.tables, guide or self.no_guide
        return self.run(text, lambda *batch: search(tables, text, known, *batch))

    def run(self, text: Text, kernel: Callable[[Work, int, int, Array, Array], int]) -> Paths:
        """Run `search`, or a kernel built on it, with as much space as it turns out to need."""
        out, cuts = self._prepare(text)
        done, stop = 0, len(text.bounds) - 1
        while (done := kernel(self.work, done, stop, out, cuts)) < stop:
            self._grow()
        return Paths(out[: cuts[-1]], cuts)

    def lattices(self, text: Text, guide: Guide | None = None) -> Iterator[Array]:
        """All the nodes of each sentence. An array is valid until the next is taken."""
        out, cuts = self._prepare(text)
        known = self.dictionary.tables, text, guide or self.no_guide
        for index in range(len(text.bounds) - 1):
            while search(*known, self.work, index, index + 1, out, cuts) == index:
                self._grow()
            yield self.work.nodes[: self.work.sizes[0]]

    def last_cost(self) -> int:
        """The total cost of the best path of the last sentence searched."""
        return int(self.work.nodes["total"][self.work.sizes[0] - 1])

    def _prepare(self, text: Text) -> tuple[Array, Array]:
        size = np.diff(text.bounds).max(initial=0) + 1
        if size > len(self.work.ending):
            ending, landing = np.empty((2, size), np.int32)
            self.work = self.work._replace(ending=ending, landing=landing)
        return np.empty(len(text.characters), NODE), np.zeros(len(text.bounds), np.int64)

    def _grow(self) -> None:
        size = len(self.work.nodes)
        if size >= MAX_NODES:
            raise HinshiError(f"the lattice is over the limit of {MAX_NODES:,} candidate words")
        self.work = self.work._replace(nodes=np.empty(size * 8, NODE))
