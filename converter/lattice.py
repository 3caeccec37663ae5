"""Step 2, lattice: the matches become tagged edges, and costs on spans.

The rule lattice has a tagged edge for each target of a hard rule, and untagged edges elsewhere.
The search reads it as arrays (`Constraints`), and `rule_lattice` gives it as a networkx graph.
"""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple, TypeAlias, cast

import numpy as np

from hinshi.analyzer.search.constraints import Constraints
from hinshi.analyzer.search.text import Text
from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.match import Matched
from hinshi.converter.placing import split_placements
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.sentence import ANALYZER
from hinshi.rules.corrections.applying import Fitting
from hinshi.rules.matching.matcher import Matches
from hinshi.support.globs import code_points
from hinshi.support.kernels import Array

if TYPE_CHECKING:
    import networkx as nx

RuleLattice: TypeAlias = "nx.MultiDiGraph[int]"
Edge = tuple[int, int, range]
"""A start, an end, and as its key the edge's words in `Constraints.hard`: none if untagged."""


class Prepared(NamedTuple):
    """A source batch with all that the search needs."""

    source: Batch
    matches: Matches
    text: Text
    trusts: Array
    """Each token's level of trust, as its number in `TRUSTS`."""
    fittings: Sequence[Fitting]
    constraints: Constraints

    @property
    def string(self) -> str:
        return self.matches.tokens.text


def make_lattice(source: Batch, matched: Matched, compiled: CompiledPack) -> Prepared:
    return Prepared(source, **matched._asdict(), constraints=_constraints(matched, compiled))


def _constraints(matched: Matched, compiled: CompiledPack) -> Constraints:
    tokens, _, placements = matched.matches
    strings, sources = compiled.source_table(tokens, matched.trusts)
    soft, hard = split_placements(placements, sources, compiled.kinds, len(tokens.text))
    for placed in soft, hard:
        compiled.builder.choose_entries(placed, tokens)
    return compiled.tables._replace(
        soft=soft,
        hard=hard,
        tagged_only=_tagged_only(hard, compiled.tables.table, tokens.offsets[-1]),
        strings=strings,
        string_starts=np.append(0, np.flatnonzero(strings == 0) + 1),
        codes=code_points(tokens.text),
    )


def edge_ends(hard: Array, table: Array) -> tuple[Array, Array]:
    """The indices of the first and of the last word of each tagged edge."""
    constraints = table[hard["constraint"]]
    return np.flatnonzero(constraints["starts_edge"]), np.flatnonzero(constraints["ends_edge"])


def _tagged_only(hard: Array, table: Array, length: int) -> Array:
    """Where a path must take a tagged edge.

    That is wherever one starts, unless each of those that start there overlaps a later one. Then
    the path may stay untagged as far as the later one.
    """
    firsts, lasts = edge_ends(hard, table)
    starts, ends = hard["start"][firsts], hard["end"][lasts]
    next_starts = np.append(starts, length)[np.searchsorted(starts, starts, "right")]
    tagged_only = np.zeros(length, np.bool_)
    tagged_only[starts[next_starts >= ends]] = True
    return tagged_only


def rule_lattice(constraints: Constraints, start: int, end: int) -> RuleLattice:
    """The graph, over positions, of the sentence from `start` to `end`."""
    import networkx as nx

    lattice: RuleLattice = nx.MultiDiGraph()
    hard = constraints.hard
    in_sentence = np.flatnonzero((hard["start"] >= start) & (hard["start"] < end))
    firsts, lasts = (
        in_sentence[ends].tolist() for ends in edge_ends(hard[in_sentence], constraints.table)
    )
    lattice.add_nodes_from([start, end])
    for first, last in zip(firsts, lasts, strict=True):
        span = hard["start"].item(first), hard["end"].item(last)
        lattice.add_edge(*span, key=range(first, last + 1))
    stops = np.append(hard["start"][firsts], end)
    for node in list(lattice):
        if node < end and not constraints.tagged_only[node]:
            lattice.add_edge(node, stops.item(np.searchsorted(stops, node, "right")), key=range(0))
    return lattice


def described_lattice(prepared: Prepared, compiled: CompiledPack) -> RuleLattice:
    """The graph of a batch of one sentence, with each edge's text, words and rule on it."""
    import networkx as nx

    lattice, hard = (
        rule_lattice(prepared.constraints, 0, len(prepared.string)),
        prepared.constraints.hard,
    )
    described: RuleLattice = nx.MultiDiGraph()
    described.add_nodes_from(sorted(lattice))
    for start, end, numbers in sorted(lattice.edges(keys=True), key=lambda edge: edge[:2]):
        placements = hard[["start", "end", "constraint"]][list(numbers)].tolist()
        words = tuple(
            compiled.target_word(constraint, prepared.string[a:b])
            for a, b, constraint in placements
        )
        rule = compiled.rule_of(placements[0][2]).id if placements else ANALYZER
        described.add_edge(start, end, text=prepared.string[start:end], words=words, rule=rule)
    return described


def count_paths(lattice: RuleLattice, cap: int) -> int:
    """The number of paths, or `cap` + 1 if there are more."""
    counts = {max(lattice): 1}
    for node in sorted(lattice, reverse=True)[1:]:
        counts[node] = min(sum(counts[end] for _, end in lattice.out_edges(node)), cap + 1)
    return counts[min(lattice)]


def all_paths(lattice: RuleLattice) -> Iterator[list[Edge]]:
    import networkx as nx

    for path in nx.all_simple_edge_paths(lattice, min(lattice), max(lattice)):
        yield cast(list[Edge], path)
