"""Every other way through the word lattice at some words, as arrays.

A *stretch* is the best path through one node, cut at the nearest boundaries of the converted words.
Its row of `nodes` is padded with NONE. If 見れ is suspect, and node 9 is 見:

    suspect=0, cost=1200, start=2, end=4     nodes: NONE, …, 9, 14 (れ), NONE, …
"""

from typing import NamedTuple

import numpy as np

from hinshi.analyzer.alternatives.stored import Routes, StoredLattices
from hinshi.analyzer.search.lattice import UNREACHED
from hinshi.support.kernels import NONE, Array

REACH = 4
"""The most words on each side of the node that a stretch goes through."""


class Stretches(NamedTuple):
    suspect: Array
    cost: Array
    """The cost of the best path with the stretch."""
    start: Array
    end: Array
    nodes: Array

    def only(self, chosen: Array) -> "Stretches":
        return Stretches(*(column[chosen] for column in self))


def find_stretches(
    lattices: StoredLattices, routes: Routes, starts: Array, ends: Array, is_boundary: Array
) -> Stretches:
    """One for each suspect, from `starts` to `ends`, and each node that overlaps it."""
    node_starts, node_ends = lattices.nodes["start"].copy(), lattices.nodes["end"].copy()
    is_word = node_starts < node_ends
    firsts = np.searchsorted(ends, node_starts, "right")
    counts = np.searchsorted(starts, node_ends) - firsts
    counts[~is_word | (routes.cost >= UNREACHED)] = 0
    middle = np.repeat(np.arange(len(counts)), counts)
    suspect = firsts[middle] + np.arange(len(middle)) - np.repeat(counts.cumsum() - counts, counts)

    def walk(links: Array, edges: Array, limits: Array, sign: int) -> tuple[list[Array], Array]:
        """Go one way to a boundary at or past the suspect's. NONE if there is none."""
        columns, node = [], middle
        for _ in range(REACH + 1):
            at = edges[node]
            is_done = (sign * (at - limits) >= 0) & is_boundary[at]
            goes_on = ~is_done & is_word[links[node]]
            node = np.where(goes_on, links[node], node)
            columns.append(np.where(goes_on, node, NONE))
        return columns[:REACH], np.where(is_done, at, NONE)

    before, start = walk(routes.previous, node_starts, starts[suspect], -1)
    after, end = walk(routes.following, node_ends, ends[suspect], 1)
    nodes = np.stack([*reversed(before), middle, *after], axis=1)
    lengths = np.where(nodes == NONE, 0, (node_ends - node_starts)[nodes]).sum(axis=1)
    is_whole = (start != NONE) & (end != NONE) & (lengths == end - start)  # no space is skipped
    return Stretches(suspect, routes.cost[middle], start, end, nodes).only(is_whole)
