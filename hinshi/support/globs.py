"""Wildcards as `fnmatch` has them, in a form that kernels can test text against.

Each character of a glob is a row or more, with a range of code points in each. For `[a-cx]*`:

    row  low  high  next  is_star
    0    a    c     2     False
    1    x    x     2     False
    2    -    -     3     True
"""

import re
import sys

import numpy as np

from hinshi.support.kernels import NONE, Array, record, row, step

GLOB = record(low="i4", high="i4", next="i4", is_star="?", is_negated="?")
_PARTS = re.compile(r"\[(!?+)(\]?+[^\]]*)\]|(.)", re.DOTALL)
_RANGES = re.compile("(.)(?:-(.))?", re.DOTALL)


class Globs:
    def __init__(self) -> None:
        self._rows: list[tuple[int, ...]] = []

    def add(self, glob: str) -> tuple[int, int]:
        """Returns the range of its rows."""
        first = len(self._rows)
        for negation, members, char in _PARTS.findall(glob):
            pairs = [(char, char)] if char else _RANGES.findall(members)
            ranges = [(ord(low), ord(high or low)) for low, high in pairs]
            fields = {"is_star": char == "*", "is_negated": bool(negation)}
            stop = len(self._rows) + len(ranges)
            for low, high in [(0, sys.maxunicode)] if char == "?" else ranges:
                self._rows.append(row(GLOB, low=low, high=high, next=stop, **fields))
        return first, len(self._rows)

    def table(self) -> Array:
        return np.array(self._rows, GLOB)


def code_points(text: str) -> Array:
    return np.frombuffer(text.encode("utf-32-le"), "<u4")


@step
def _allows(table: Array, first: int, code: int) -> bool:
    is_member = False
    for index in range(first, table[first].next):
        is_member |= table[index].low <= code <= table[index].high
    return bool(is_member != table[first].is_negated)


@step
def is_like(table: Array, rows: tuple[int, int], codes: Array, start: int, end: int) -> bool:
    """Whether a span of some code points fits the glob in a range of rows."""
    (index, stop), at, after_star, star_end = rows, start, NONE, start
    while at < end:
        if index < stop and table[index].is_star:
            index = after_star = index + 1
            star_end = at
        elif index < stop and _allows(table, index, codes[at]):
            index, at = table[index].next, at + 1
        elif after_star != NONE:  # the last star takes one character more
            star_end += 1
            index, at = after_star, star_end
        else:
            return False
    while index < stop and table[index].is_star:
        index += 1
    return index == stop
