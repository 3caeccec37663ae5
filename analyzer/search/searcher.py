"""Running searches. Each call has a lattice of its own, so threads can share a dictionary."""

from collections.abc import Callable, Iterator, Sequence
from functools import partial

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.search.constraints import Constraints, no_constraints
from hinshi.analyzer.search.lattice import NODE, WordLattice
from hinshi.analyzer.search.text import Text
from hinshi.analyzer.search.viterbi import Paths, search
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array

MAX_NODES = 1 << 23
"""The most candidate words in the lattice of one sentence."""
_USUAL_NODES, _GROWTH = 1 << 14, 8
UNCONSTRAINED = no_constraints()


def best_paths(tables: Tables, text: Text, constraints: Constraints = UNCONSTRAINED) -> Paths:
    return run_search(text, partial(search, tables, text, constraints))


def run_search(text: Text, kernel: Callable[[WordLattice, Paths, int, int], int]) -> Paths:
    """Run `search`, or a kernel built on it, with as much space as it turns out to need."""
    lattice, paths = _scratch(text)
    done, stop = 0, len(text.bounds) - 1
    while (done := kernel(lattice, paths, done, stop)) < stop:
        lattice = _grown(lattice)
    return Paths(paths.nodes[: paths.cuts[-1]], paths.cuts)


def word_lattices(
    tables: Tables, text: Text, constraints: Constraints = UNCONSTRAINED
) -> Iterator[Array]:
    """All the nodes of each sentence. An array is valid until the next is taken."""
    lattice, paths = _scratch(text)
    for sentence in range(len(text.bounds) - 1):
        while search(tables, text, constraints, lattice, paths, sentence, sentence + 1) == sentence:
            lattice = _grown(lattice)
        yield lattice.nodes[: lattice.size[0]]


def join_paths(paths: Sequence[Array]) -> Paths:
    return Paths(np.concatenate([np.empty(0, NODE), *paths]), np.cumsum([0, *map(len, paths)]))


def best_cost(tables: Tables, path: Array) -> int:
    """The total cost of a sentence's best path, with its connection to the sentence's end."""
    total, right = (path["total"].item(-1), path["right"].item(-1)) if len(path) else (0, 0)
    return int(total + tables.matrix.item(0, right))


def _scratch(text: Text) -> tuple[WordLattice, Paths]:
    positions = np.diff(text.bounds).max(initial=0) + 1
    ending, after_spaces = np.empty((2, positions), np.int32)
    lattice = WordLattice(np.empty(_USUAL_NODES, NODE), ending, after_spaces, np.zeros(1, np.int64))
    return lattice, Paths(
        np.empty(len(text.characters), NODE), np.zeros(len(text.bounds), np.int64)
    )


def _grown(lattice: WordLattice) -> WordLattice:
    if len(lattice.nodes) >= MAX_NODES:
        raise HinshiError(f"the lattice is over the limit of {MAX_NODES:,} candidate words")
    return lattice._replace(nodes=np.empty(_GROWTH * len(lattice.nodes), NODE))
