"""Finding the matches of rules whose patterns have optional or repeated words.

Such a rule takes as many words as it can, and its next match starts after those. A pattern is
worked through once, from its last word back, for all the tokens at a time. For
`_/名詞(times=1-) + する`, the furthest end of a match from each token on is:

    token                 0    1    2    3
    word                  再   利用  する  猫
    する                  -    -    3    -
    _/名詞(times=1-)      3    3    -    -
"""

from collections.abc import Callable, Iterator, Sequence

import numpy as np

from hinshi.corpora.batches.scans import earliest, latest
from hinshi.rules.model import Rule
from hinshi.rules.patterns import Element, Pattern, times_of
from hinshi.support.kernels import NONE, Array

Fits = Callable[[Element], Array]
"""Tells of each token whether it fits one word of a pattern."""


class RepeatFinder:
    """For one batch. Its arrays are by place: before each token, and then at the end."""

    def __init__(self, fits: Fits, head_words: Array) -> None:
        self._fits, self._head_words = fits, np.append(head_words, NONE)
        self._anywhere = np.ones(len(self._head_words), bool)

    def matches(self, rule: Rule, spelt: Sequence[tuple[int, int]]) -> list[tuple[int, int]]:
        """The first token of each, and the one after its last. `spelt` has those of its `text`."""
        may_start, may_end = self._context(rule)
        found = {(first, last) for first, last in spelt if may_start[first] and may_end[last]}
        ends = [_furthest_ends(source, self._fits, may_end) for source in rule.sources]
        if rule.repeats:
            return list(_one_after_another(np.where(may_start, np.max(ends, axis=0), NONE)))
        for of_source in ends:
            firsts = np.flatnonzero(may_start & (of_source != NONE))
            found.update(zip(firsts.tolist(), of_source[firsts].tolist(), strict=True))
        return sorted(found)

    def _context(self, rule: Rule) -> tuple[Array, Array]:
        """Where its context lets a match start, and where it lets one end."""
        may_start, may_end = self._anywhere.copy(), self._anywhere.copy()
        for key, patterns in rule.context.items():
            side = key.removeprefix("not_")
            find = self._starts if side == "before" else self._ends
            holds = np.any([find(pattern) for pattern in patterns], axis=0) == (key == side)
            if side == "head":
                holds = holds[self._head_words + 1] & (self._head_words != NONE)
            limited = may_end if side == "before" else may_start
            limited &= holds
        return may_start, may_end

    def _starts(self, pattern: Pattern) -> Array:
        return np.asarray(_furthest_ends(pattern, self._fits, self._anywhere) != NONE)

    def _ends(self, pattern: Pattern) -> Array:
        backwards = _furthest_ends(pattern[::-1], lambda one: self._fits(one)[::-1], self._anywhere)
        return np.asarray(backwards[::-1] != NONE)


def _furthest_ends(pattern: Pattern, fits: Fits, may_end: Array) -> Array:
    """For each place, where the longest match that starts there ends, or NONE.

    A match that starts later never ends sooner. So each word takes as many tokens as it can, of
    those that leave the rest of the pattern a match.
    """
    places = np.arange(len(may_end))
    ends = np.where(may_end, places, NONE)
    for element in reversed(pattern):
        times = times_of(element)
        if times[0] == times[-1] == 1:  # as most are, and this is quicker
            ends = np.append(np.where(fits(element), ends[1:], NONE), NONE)
            continue
        run_stops = earliest(np.append(~fits(element), True))
        stops = latest(ends != NONE)[np.minimum(run_stops, places + times[-1])]
        ends = np.where(stops >= places + times[0], ends[stops], NONE)
    return ends


def _one_after_another(ends: Array) -> Iterator[tuple[int, int]]:
    next_starts, last = earliest(ends != NONE), 0
    while (first := next_starts.item(last)) < len(ends):
        last = ends.item(first)
        yield first, last
