"""What each bunsetsu is, and what kind of head it seeks.

A set of categories is an integer with a bit for each. If `noun` is category 0 and `predicate` is 1,
猫だ is 0b11, and 猫が is 0b01 and seeks 0b10.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.rules.actions import Stage
from hinshi.rules.matching.matcher import Matcher
from hinshi.rules.matching.pattern_sets import TokenLabels
from hinshi.rules.model import Pack
from hinshi.support.kernels import Array
from hinshi.support.memo import Memo


class Categories(NamedTuple):
    """A set for each bunsetsu in each. One that seeks nothing may depend on any."""

    given: Array
    sought: Array


class Categorizer:
    def __init__(self, pack: Pack) -> None:
        self.rules = pack.rules_for(Stage.CATEGORIES)
        self.names = pack.categories
        self._matcher = Matcher(replace(pack, rules=self.rules))
        sets = [sum(1 << self.names.index(name) for name in {*r.categories}) for r in self.rules]
        self._sets = np.array(sets, np.int64)
        self._spelt = Memo[int, str](lambda categories: " ".join(self.named(categories)))
        self._is_seeking = np.array([rule.action.seeks for rule in self.rules], bool)

    def matches(self, batch: Batch) -> Array:
        return self._matcher.find(batch)

    def categories(self, batch: Batch, phrase_of: Array) -> Categories:
        """`phrase_of` has each token's bunsetsu."""
        found, sets = self.matches(batch), np.zeros((2, len(batch.heads)), np.int64)
        places = self._is_seeking[found["rule"]].astype(int), phrase_of[found["first"]]
        np.bitwise_or.at(sets, places, self._sets[found["rule"]])
        return Categories(given=sets[0], sought=sets[1])

    def named(self, categories: int) -> list[str]:
        return [name for bit, name in enumerate(self.names) if categories >> bit & 1]

    def labels(self, categories: Categories, phrase_of: Array) -> TokenLabels:
        """What the conditions `category` and `seeks` look at."""
        numbers: dict[tuple[int, int], int] = {}
        pairs = zip(categories.given.tolist(), categories.sought.tolist(), strict=True)
        which = np.array([numbers.setdefault(pair, len(numbers)) for pair in pairs], int)
        values = [(self._spelt[given], self._spelt[sought]) for given, sought in numbers]
        return TokenLabels(("category", "seeks"), values, which[phrase_of])
