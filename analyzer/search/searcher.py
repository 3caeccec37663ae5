"""The reusable worker that runs searches over one dictionary."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.search.constraints import Constraints, no_constraints
from hinshi.analyzer.search.lattice import NODE, WordLattice
from hinshi.analyzer.search.text import Text
from hinshi.analyzer.search.viterbi import Paths, search
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array

MAX_NODES = 1 << 23
"""Candidate words in the lattice of one sentence."""


def join_paths(paths: Sequence[Array]) -> Paths:
    return Paths(np.concatenate([np.empty(0, NODE), *paths]), np.cumsum([0, *map(len, paths)]))


class Searcher:
    def __init__(self, dictionary: Dictionary) -> None:
        self.dictionary, self.no_constraints = dictionary, no_constraints()
        self._lattice = WordLattice(
            nodes=np.empty(1 << 14, NODE),
            ending=np.empty(0, np.int32),
            after_spaces=np.empty(0, np.int32),
            size=np.zeros(1, np.int64),
        )

    def best_paths(self, text: Text, constraints: Constraints | None = None) -> Paths:
        tables = self.dictionary.tables
        return self.run(text, partial(search, tables, text, constraints or self.no_constraints))

    def run(self, text: Text, kernel: Callable[[WordLattice, Paths, int, int], int]) -> Paths:
        """Run `search`, or a kernel built on it, with as much space as it turns out to need."""
        paths = self._make_room(text)
        done, stop = 0, len(text.bounds) - 1
        while (done := kernel(self._lattice, paths, done, stop)) < stop:
            self._grow()
        return Paths(paths.nodes[: paths.cuts[-1]], paths.cuts)

    def lattices(self, text: Text, constraints: Constraints | None = None) -> Iterator[Array]:
        """All the nodes of each sentence. An array is valid until the next is taken."""
        paths = self._make_room(text)
        run = partial(search, self.dictionary.tables, text, constraints or self.no_constraints)
        for sentence in range(len(text.bounds) - 1):
            while run(self._lattice, paths, sentence, sentence + 1) == sentence:
                self._grow()
            yield self._lattice.nodes[: self._lattice.size[0]]

    def last_cost(self) -> int:
        """The total cost of the best path of the last sentence searched."""
        return int(self._lattice.nodes["total"][self._lattice.size[0] - 1])

    def _make_room(self, text: Text) -> Paths:
        positions = np.diff(text.bounds).max(initial=0) + 1
        if positions > len(self._lattice.ending):
            ending, after_spaces = np.empty((2, positions), np.int32)
            self._lattice = self._lattice._replace(ending=ending, after_spaces=after_spaces)
        return Paths(np.empty(len(text.characters), NODE), np.zeros(len(text.bounds), np.int64))

    def _grow(self) -> None:
        size = len(self._lattice.nodes)
        if size >= MAX_NODES:
            raise HinshiError(f"the lattice is over the limit of {MAX_NODES:,} candidate words")
        self._lattice = self._lattice._replace(nodes=np.empty(size * 8, NODE))
