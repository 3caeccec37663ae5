"""Blocks, and hard rules in higher layers, cancel the matches that they overlap.

A row of `table` says which rules some rule cancels. Where 1 blocks 0, and 2 cancels nothing:

    table       0: [True, False, False]
    block_rows  [NONE, 0, NONE]
"""

from collections.abc import Sequence

import numpy as np

from hinshi.rules.model import Rule
from hinshi.support.kernels import NONE, Array, kernel


class Canceller:
    def __init__(self, rules: Sequence[Rule]) -> None:
        self._block_rows, self._hard_rows = np.full((2, len(rules)), NONE)
        table: list[list[bool]] = []
        row_of: dict[object, int] = {}
        for number, rule in enumerate(rules):
            if rule.is_hard or rule.action == "block":
                key = rule.action, rule.layer, *rule.blocks
                if key not in row_of:
                    row_of[key] = len(table)
                    table.append(list(map(rule.cancels, rules)))
                if any(table[row_of[key]]):
                    rows = self._hard_rows if rule.is_hard else self._block_rows
                    rows[number] = row_of[key]
        self._table = np.array(table, np.bool_).reshape(len(table), len(rules))
        self._longest = max((len(source) for rule in rules for source in rule.sources), default=0)

    def cancel(self, matches: Array) -> None:
        """Fill in `cancelled_by`. Blocks act first, and then the hard rules that they leave."""
        for rows in self._block_rows, self._hard_rows:
            _cancel(matches, rows, self._block_rows, self._table, self._longest)


@kernel
def _cancel(matches: Array, rows: Array, block_rows: Array, table: Array, longest: int) -> None:
    """Let the rules that have a row in `rows` act. No match has more than `longest` tokens."""
    for number in range(len(matches)):
        match, other = matches[number], number
        is_blocked = match.cancelled_by != NONE and block_rows[match.cancelled_by] != NONE
        if rows[match.rule] == NONE or is_blocked:
            continue
        while other > 0 and matches[other - 1].first > match.first - longest:
            other -= 1
        while other < len(matches) and matches[other].first < match.last:
            overlapped = matches[other]
            stands = overlapped.cancelled_by == NONE
            if (
                stands
                and overlapped.last > match.first
                and table[rows[match.rule], overlapped.rule]
            ):
                overlapped.cancelled_by = match.rule
            other += 1
