"""The lattice of hard rules: tagged edges where they match, and untagged edges elsewhere."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, TypeAlias, cast

import numpy as np

from hinshi.analyzer.guide import Guide
from hinshi.corpora.compiled import Array

if TYPE_CHECKING:
    import networkx as nx

Lattice: TypeAlias = "nx.MultiDiGraph[int]"
Edge = tuple[int, int, range]
"""A start, an end, and as its key the edge's words in `Guide.fixed`: none if it is untagged."""


def edge_ends(fixed: Array, effects: Array) -> tuple[Array, Array]:
    """The indices of the first and of the last word of each tagged edge."""
    opens, closes = (effects[name][fixed["effect"]] for name in ("opens", "closes"))
    return np.flatnonzero(opens), np.flatnonzero(closes)


def closed_positions(fixed: Array, effects: Array, length: int) -> Array:
    """Where a path must take a tagged edge.

    That is wherever one starts, unless each of those that start there overlaps a later one. Then
    the path may stay untagged as far as the later one.
    """
    firsts, lasts = edge_ends(fixed, effects)
    starts, ends = fixed["start"][firsts], fixed["end"][lasts]
    following = np.append(starts, length)[np.searchsorted(starts, starts, "right")]
    closed = np.zeros(length, np.bool_)
    closed[starts[following >= ends]] = True
    return closed


def build_lattice(guide: Guide, start: int, end: int) -> Lattice:
    """The graph, over positions, of the sentence from `start` to `end`."""
    import networkx as nx

    lattice: Lattice = nx.MultiDiGraph()
    fixed = guide.fixed
    own = np.flatnonzero((fixed["start"] >= start) & (fixed["start"] < end))
    firsts, lasts = (own[ends].tolist() for ends in edge_ends(fixed[own], guide.effects))
    lattice.add_nodes_from([start, end])
    for first, last in zip(firsts, lasts, strict=True):
        span = fixed["start"].item(first), fixed["end"].item(last)
        lattice.add_edge(*span, key=range(first, last + 1))
    stops = np.append(fixed["start"][firsts], end)
    for node in list(lattice):
        if node < end and not guide.closed[node]:
            lattice.add_edge(node, stops.item(np.searchsorted(stops, node, "right")), key=range(0))
    return lattice


def count_paths(lattice: Lattice, cap: int) -> int:
    """The number of paths, or `cap` + 1 if there are more."""
    counts = {max(lattice): 1}
    for node in sorted(lattice, reverse=True)[1:]:
        counts[node] = min(sum(counts[end] for _, end in lattice.out_edges(node)), cap + 1)
    return counts[min(lattice)]


def all_paths(lattice: Lattice) -> Iterator[list[Edge]]:
    import networkx as nx

    for path in nx.all_simple_edge_paths(lattice, min(lattice), max(lattice)):
        yield cast(list[Edge], path)
