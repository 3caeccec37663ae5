"""Listing the paths of a rule lattice, and analysing each with the built-in analyzer."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.search.constraints import PLACEMENT
from hinshi.analyzer.search.searcher import best_cost, best_paths
from hinshi.analyzer.search.text import make_text
from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.encode import BOUNDARY, Encoder, read_encoded
from hinshi.converter.lattice import Prepared, all_paths, count_paths, rule_lattice
from hinshi.support.kernels import NONE, Array, row

MAX_PATHS = 1024
MAX_CHARACTERS = 1_000_000
"""The most characters in all the paths of one sentence."""


class ScoredPath(NamedTuple):
    cost: int
    nodes: Array


class Expansion:
    """The paths of the sentences of one batch."""

    def __init__(self, prepared: Prepared, compiled: CompiledPack) -> None:
        self.prepared, self.compiled, self.dictionary = prepared, compiled, compiled.dictionary
        self.encoder = Encoder(prepared, compiled)
        self._soft_starts = prepared.constraints.soft["start"].copy()
        self._table = prepared.constraints.table.copy()
        self._table["starts_edge"] = self._table["ends_edge"] = True

    def encoded_paths(self, start: int, end: int) -> list[str] | None:
        """The inputs for a sentence, or None if it is past the cap."""
        lattice = rule_lattice(self.prepared.constraints, start, end)
        count = count_paths(lattice, MAX_PATHS)
        if count > MAX_PATHS or count * (end - start) > MAX_CHARACTERS:
            return None
        return list(map(self.encoder.encode, all_paths(lattice))) or [""]

    def analyse(self, inputs: Sequence[str], start: int, end: int) -> list[ScoredPath]:
        """For the built-in analyzer, a tagged expression is an edge of one word."""
        first_soft, stop = np.searchsorted(self._soft_starts, [start, end])
        soft = _shifted(self.prepared.constraints.soft[first_soft:stop], -start)
        analyses = []
        for encoded in inputs:
            plain, hard, numbers = self._read(encoded)
            tagged_only = np.zeros(len(plain), np.bool_)
            tagged_only[hard["start"][numbers != BOUNDARY]] = True
            constraints = self.prepared.constraints._replace(
                soft=soft, hard=hard, tagged_only=tagged_only, table=self._table
            )
            text = make_text([plain], self.dictionary)
            nodes = _shifted(best_paths(self.dictionary.tables, text, constraints).nodes, start)
            placement, is_hard = nodes["placement"], nodes["is_hard"]
            placement[~is_hard & (placement != NONE)] += first_soft
            placement[is_hard] = numbers[placement[is_hard]]
            analyses.append(ScoredPath(best_cost(self.dictionary.tables, nodes), nodes))
        return analyses

    def _read(self, encoded: str) -> tuple[str, Array, Array]:
        """An input's text, a hard placement for each expression, and the expressions' numbers."""
        plain, hard, numbers = "", [], []
        for part in read_encoded(encoded):
            if isinstance(part, str):
                plain += part
                continue
            start = len(plain)
            if part == BOUNDARY:
                end, constraint, entry = (
                    start + 1,
                    self.compiled.boundary,
                    self.dictionary.blank,
                )
            else:
                plain += self.encoder.surface(part)
                word = self.prepared.constraints.hard[part]
                end, constraint, entry = len(plain), word["constraint"], word["entry"]
            hard.append(row(PLACEMENT, start=start, end=end, constraint=constraint, entry=entry))
            numbers.append(part)
        return plain, np.array(hard, PLACEMENT), np.array(numbers, int)


def _shifted(spans: Array, distance: int) -> Array:
    spans = spans.copy()
    spans["start"] += distance
    spans["end"] += distance
    return spans
