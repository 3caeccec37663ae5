"""The word lattices of a batch, kept end to end so that they can be looked at and searched again.

`bounds` says where each sentence's nodes start. Links in `nodes` count from there. With 6 nodes for
the first sentence and 4 for the second:

    bounds  0  6  10
    node 8, whose `best_previous` is 1, follows node 7
"""

from typing import NamedTuple

import numpy as np

from hinshi.analyzer.alternatives.margins import AHEAD, look_ahead
from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.search.constraints import Constraints
from hinshi.analyzer.search.lattice import NODE, START, connect
from hinshi.analyzer.search.searcher import word_lattices
from hinshi.analyzer.search.text import Text
from hinshi.analyzer.search.word_tests import pays, where_lies
from hinshi.support.kernels import Array, kernel, step


class StoredLattices(NamedTuple):
    nodes: Array
    bounds: Array

    @property
    def sentences(self) -> Array:
        """The number of each node's sentence."""
        return np.repeat(np.arange(len(self.bounds) - 1), np.diff(self.bounds))


class Routes(NamedTuple):
    """For each node, the best path through it. Nodes are numbered through the whole batch."""

    cost: Array
    previous: Array
    following: Array


class Discounts(NamedTuple):
    """Sets of costs to take off some nodes. Set n is in one sentence, and starts at `bounds[n]`."""

    sentences: Array
    bounds: Array
    nodes: Array
    costs: Array


def store_lattices(tables: Tables, text: Text, constraints: Constraints) -> StoredLattices:
    parts = [nodes.tobytes() for nodes in word_lattices(tables, text, constraints)]
    nodes = np.frombuffer(bytearray().join(parts), NODE)  # numpy copies records field by field
    return StoredLattices(nodes, np.cumsum([0, *map(len, parts)]) // NODE.itemsize)


def routes(tables: Tables, lattices: StoredLattices) -> Routes:
    nodes, ahead = lattices.nodes, np.zeros(len(lattices.nodes), AHEAD)
    _look_ahead_in_all(tables.matrix, lattices, ahead)
    bases = lattices.bounds[lattices.sentences]
    return Routes(
        nodes["total"] + ahead["cost"], bases + nodes["best_previous"], bases + ahead["node"]
    )


def on_best_paths(tables: Tables, lattices: StoredLattices) -> Array:
    """For each node, whether it is on a best path under the costs that the nodes now have."""
    is_chosen = np.zeros(len(lattices.nodes), bool)
    _choose_in_all(tables, lattices, is_chosen)
    return is_chosen


def moves_best_path(tables: Tables, lattices: StoredLattices, discounts: Discounts) -> Array:
    """For each set of discounts, whether its sentence has another best path under it."""
    is_chosen, moves = on_best_paths(tables, lattices), np.zeros(len(discounts.sentences), bool)
    scratch = lattices._replace(nodes=lattices.nodes.copy())
    _try_discounts(tables, scratch, discounts, is_chosen, moves)
    return moves


def is_escapable(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    lattices: StoredLattices,
    placements: Array,
) -> Array:
    """For some soft placements, whether any word lies where one asks and does not pay for it."""
    sentences = np.searchsorted(text.bounds, placements["start"], "right") - 1
    out = np.zeros(len(placements), bool)
    _find_escapes(tables, text, constraints, lattices, placements, sentences, out)
    return out


@kernel
def _find_escapes(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    lattices: StoredLattices,
    placements: Array,
    sentences: Array,
    out: Array,
) -> None:
    for number in range(len(placements)):
        placement, sentence = placements[number], sentences[number]
        for index in range(lattices.bounds[sentence] + 1, lattices.bounds[sentence + 1] - 1):
            node = lattices.nodes[index]
            if placement.start < node.end:
                where = where_lies(node, placement) & constraints.table[placement.constraint].where
                node.full_tag = constraints.entry_info[node.entry].full_tag
                if where and not pays(tables, text, constraints, node, placement, where):
                    out[number] = True
                    break


@kernel
def _try_discounts(
    tables: Tables, lattices: StoredLattices, discounts: Discounts, is_chosen: Array, moves: Array
) -> None:
    for number in range(len(moves)):
        sentence = discounts.sentences[number]
        first = lattices.bounds[sentence]
        nodes = lattices.nodes[first : lattices.bounds[sentence + 1]]
        for at in range(discounts.bounds[number], discounts.bounds[number + 1]):
            lattices.nodes[discounts.nodes[at]].rule_cost -= discounts.costs[at]
        search_again(tables, nodes)
        index = nodes[len(nodes) - 1].best_previous
        while index != START:
            moves[number] |= not is_chosen[first + index]
            index = nodes[index].best_previous
        for at in range(discounts.bounds[number], discounts.bounds[number + 1]):
            lattices.nodes[discounts.nodes[at]].rule_cost += discounts.costs[at]


@kernel
def _look_ahead_in_all(matrix: Array, lattices: StoredLattices, ahead: Array) -> None:
    for sentence in range(len(lattices.bounds) - 1):
        first, stop = lattices.bounds[sentence], lattices.bounds[sentence + 1]
        look_ahead(matrix, lattices.nodes[first:stop], ahead[first:stop])


@kernel
def _choose_in_all(tables: Tables, lattices: StoredLattices, is_chosen: Array) -> None:
    for sentence in range(len(lattices.bounds) - 1):
        first = lattices.bounds[sentence]
        nodes = lattices.nodes[first : lattices.bounds[sentence + 1]]
        search_again(tables, nodes)
        index = nodes[len(nodes) - 1].best_previous
        while index != START:
            is_chosen[first + index] = True
            index = nodes[index].best_previous


@step
def search_again(tables: Tables, nodes: Array) -> None:
    """Renew `total` and `best_previous` in one sentence's lattice."""
    first = START + 1
    while first < len(nodes):
        previous, stop = nodes[first].first_previous, first + 1
        while stop < len(nodes) and nodes[stop].first_previous == previous:
            stop += 1
        connect(tables, nodes, first, stop, previous)
        first = stop
