"""Matches cancel the matches that they overlap, as `Rule.cancels` says.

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
        self._block_rows, self._other_rows = np.full((2, len(rules)), NONE)
        table: list[list[bool]] = []
        row_of: dict[object, int] = {}
        for number, rule in enumerate(rules):
            key = rule.action, rule.is_hard, rule.gives_way, rule.layer, *rule.blocks
            if key not in row_of:
                cancelled = list(map(rule.cancels, rules))
                row_of[key] = len(table) if any(cancelled) else NONE
                table.append(cancelled)
            rows = self._block_rows if rule.action.blocks else self._other_rows
            rows[number] = row_of[key]
        self._table = np.array(table, np.bool_).reshape(len(table), len(rules))

    def cancel(self, matches: Array) -> None:
        """Fill in `cancelled_by`. Blocks act first, and then the matches that they leave."""
        longest = int((matches["last"] - matches["first"]).max(initial=0))
        for rows in self._block_rows, self._other_rows:
            _cancel(matches, rows, self._block_rows, self._table, longest)


@kernel
def _cancel(matches: Array, rows: Array, block_rows: Array, table: Array, longest: int) -> None:
    """Let the rules that have a row in `rows` act. No match has more than `longest` tokens."""
    for number in range(len(matches)):
        match, other = matches[number], number
        is_blocked = match.cancelled_by != NONE and block_rows[match.cancelled_by] != NONE
        if rows[match.rule] == NONE or is_blocked or match.cancelled_by == match.rule:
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
