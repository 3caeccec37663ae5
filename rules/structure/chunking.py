"""Where bunsetsu start. `split` and `join` rules each put a cost on the other choice."""

from dataclasses import replace

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.rules.actions import Stage
from hinshi.rules.matching.matcher import Matcher
from hinshi.rules.model import HIGH, Pack
from hinshi.support.kernels import Array


class Chunker:
    def __init__(self, pack: Pack) -> None:
        self.rules = pack.rules_for(Stage.CHUNKING)
        self._matcher = Matcher(replace(pack, rules=self.rules))
        self.signs = np.array([rule.action.vote for rule in self.rules], int)
        self._votes = self.signs * [rule.cost(HIGH) for rule in self.rules]

    def matches(self, batch: Batch) -> Array:
        return self._matcher.find(batch)

    def first_tokens(self, batch: Batch) -> Array:
        """The first token of each bunsetsu. Where the costs are equal, none starts."""
        tokens, found = batch.tokens, self.matches(batch)
        starts = np.bincount(found["first"], self._votes[found["rule"]], len(tokens.which)) > 0
        starts[tokens.edges[:-1] + 1] = True
        starts[tokens.edges] = False
        return np.flatnonzero(starts)
