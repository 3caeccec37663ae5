"""The search of the 1999 paper: list the paths, encode each, analyse each, keep the cheapest."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.candidates import NO_MARK
from hinshi.analyzer.guide import MARK, Guide
from hinshi.analyzer.searcher import Searcher
from hinshi.analyzer.text import make_text
from hinshi.converter.evidence import Evidence
from hinshi.converter.expressions import BOUNDARY, encode_path, read_encoded
from hinshi.converter.lattice import all_paths, build_lattice, count_paths
from hinshi.corpora.compiled import Array

MAX_PATHS = 256
MAX_CHARACTERS = 1_000_000
"""In all the paths of one sentence."""


class Analysis(NamedTuple):
    cost: int
    nodes: Array


class Expansion:
    """The paths of the sentences of one batch."""

    def __init__(self, text: str, guide: Guide, evidence: Evidence, searcher: Searcher) -> None:
        self.text, self.guide, self.evidence, self.searcher = text, guide, evidence, searcher
        self.mark_starts = guide.marks["start"].copy()

    def encoded_paths(self, start: int, end: int) -> list[str] | None:
        """The inputs for a sentence, or None if it is past the cap."""
        lattice = build_lattice(self.guide, start, end)
        count = count_paths(lattice, MAX_PATHS)
        if count > MAX_PATHS or count * (end - start) > MAX_CHARACTERS:
            return None
        return [encode_path(path, self.text, self.label) for path in all_paths(lattice)] or [""]

    def surface(self, word: int) -> str:
        return self.text[slice(*self.guide.fixed[word].item()[:2])]

    def label(self, word: int) -> str:
        target = self.evidence.pieces[self.guide.fixed["effect"][word]].word
        return f"{self.surface(word)}/{'|'.join(target.values('tag')) if target else ''}"

    def analyse(self, inputs: Sequence[str], start: int, end: int) -> list[Analysis]:
        """With the built-in analyzer, for which a tagged expression is an edge of one word."""
        low, high = np.searchsorted(self.mark_starts, [start, end])
        effects = self.guide.effects.copy()
        effects["opens"] = effects["closes"] = True
        analyses = []
        for encoded in inputs:
            plain, fixed, numbers = self._decode(encoded)
            marks, closed = self.guide.marks[low:high].copy(), np.zeros(len(plain), np.bool_)
            marks["start"] -= start
            marks["end"] -= start
            closed[fixed["start"][numbers != BOUNDARY]] = True
            guide = self.guide._replace(marks=marks, fixed=fixed, closed=closed, effects=effects)
            nodes = self.searcher.best_paths(make_text([plain], self.searcher.dictionary), guide)[0]
            cost, mark = self.searcher.last_cost(), nodes["mark"]
            is_fixed = (mark < 0) & (mark != NO_MARK)
            mark[mark >= 0] += low
            mark[is_fixed] = ~numbers[~mark[is_fixed]]
            nodes["start"] += start
            nodes["end"] += start
            analyses.append(Analysis(cost, nodes))
        return analyses

    def _decode(self, encoded: str) -> tuple[str, Array, Array]:
        plain, fixed, numbers = "", list[tuple[int, ...]](), []
        barrier = self.evidence.barrier, 0, self.searcher.dictionary.blank, -1
        for part in read_encoded(encoded):
            if isinstance(part, str):
                plain += part
                continue
            at = len(plain)
            if part == BOUNDARY:
                fixed.append((at, at + 1, *barrier))
            else:
                plain += self.surface(part)
                fixed.append((at, len(plain), *self.guide.fixed[part].item()[2:]))
            numbers.append(part)
        return plain, np.array(fixed, MARK), np.array(numbers, int)
