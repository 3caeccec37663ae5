"""Where bunsetsu start. `split` and `join` rules each put a cost on the other choice."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hinshi.corpora.columnar.columns import Columns
from hinshi.rules.matching.matcher import Matcher
from hinshi.rules.model import HIGH, Pack, Rule
from hinshi.support.kernels import Array


class Chunker:
    def __init__(self, pack: Pack) -> None:
        self.rules: Sequence[Rule] = [r for r in pack.rules if r.action in ("split", "join")]
        self._matcher = Matcher(replace(pack, rules=self.rules))
        self.signs = np.array([1 if rule.action == "split" else -1 for rule in self.rules], int)
        self._votes = self.signs * [rule.cost(HIGH) for rule in self.rules]

    def matches(self, columns: Columns) -> Array:
        return self._matcher.find(columns)

    def first_tokens(self, columns: Columns) -> Array:
        """Of each bunsetsu. Where the costs are equal, none starts."""
        tokens, found = columns.tokens, self.matches(columns)
        starts = np.bincount(found["first"], self._votes[found["rule"]], len(tokens.which)) > 0
        starts[tokens.edges[:-1] + 1] = True
        starts[tokens.edges] = False
        return np.flatnonzero(starts)
