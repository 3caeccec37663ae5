"""Giving each distinct line of a text a number, so that it is parsed only once.

A corpus has many lines, but few distinct ones. `LineTable` is a hash table of those seen so far:
line n is `pool[starts[n] : starts[n + 1]]`, and `slots` has its number, or 0 where it is empty.
Sentence ids and base phrases seldom come twice, so they only get a number for their sort:

    # S-ID:1                 ID_LINE
    * -1D                    3
    + -1D <NE:PERSON:猫>     NAMING_LINE
    猫 ねこ 猫 名詞 …        4
    + -1D                    BASE_LINE
    猫 ねこ 猫 名詞 …        4
"""

import os
from typing import NamedTuple

import numpy as np

from hinshi.support.kernels import NONE, Array, kernel, step, unsigned

ID_LINE, BASE_LINE, NAMING_LINE = range(3)
_PLUS, _SPACE, _MINUS, _ZERO, _NINE = b"+ -09"
_ID = tuple(b"# S-ID")
_ENTITY, _OLD_ENTITY = (tuple(np.frombuffer(mark, np.uint8)) for mark in (b"<NE:", b"<ne "))
_HASHED_BYTES = 8192


class LineTable(NamedTuple):
    slots: Array
    starts: Array
    pool: Array
    size: Array
    """Its one element is the next number."""
    factors: Array
    """A line's hash is the sum of its bytes, each times one of these random numbers."""

    def texts(self, first: int) -> list[str]:
        """The lines from a number on."""
        data = self.pool[self.starts[first] : self.starts[self.size[0]]].tobytes()
        return data.decode().split("\n")[:-1]


def new_table(lines: int, pool_bytes: int) -> LineTable:
    slots = np.zeros(1 << (2 * lines).bit_length(), np.int32)
    starts, pool = np.zeros(lines + 1, np.int64), np.empty(pool_bytes, np.uint8)
    factors = np.frombuffer(os.urandom(4 * _HASHED_BYTES), np.uint32)
    return LineTable(slots, starts, pool, np.array([NAMING_LINE + 1]), factors)


@kernel
def number_lines(table: LineTable, data: Array, ends: Array, numbers: Array) -> bool:
    """`ends` has the place of each line break. Returns whether the table had room.

    Loops over the bytes of a line never stop early, so the processor takes many at a time.
    """
    start = 0
    for line in range(len(ends)):
        end = ends[line]
        if starts_with(data, start, _ID):
            numbers[line] = ID_LINE
        elif _is_base_phrase(data, start):
            numbers[line] = NAMING_LINE if _has_entity(data, start, end) else BASE_LINE
        else:
            numbers[line] = number_of(table, data, start, end + 1)
        if numbers[line] == NONE:
            return False
        start = end + 1
    return True


@step
def starts_with(data: Array, at: int, prefix: tuple[int, ...]) -> bool:
    for index in range(len(prefix)):  # noqa: SIM110 (numba has no generators)
        if data[unsigned(at + index)] != prefix[index]:
            return False
    return True


@step
def _is_base_phrase(data: Array, at: int) -> bool:
    if data[at] != _PLUS or data[at + 1] != _SPACE:
        return False
    return bool(data[at + 2] == _MINUS or _ZERO <= data[at + 2] <= _NINE)


@step
def _has_entity(data: Array, start: int, end: int) -> bool:
    found = False
    for at in range(start, end - 3):
        found |= _has_four(data, at, _ENTITY) | _has_four(data, at, _OLD_ENTITY)
    return found


@step
def _has_four(data: Array, at: int, wanted: tuple[int, ...]) -> bool:
    first = (data[unsigned(at)] == wanted[0]) & (data[unsigned(at + 1)] == wanted[1])
    return bool(
        first & (data[unsigned(at + 2)] == wanted[2]) & (data[unsigned(at + 3)] == wanted[3])
    )


@step
def number_of(table: LineTable, data: Array, start: int, stop: int) -> int:
    """The number of some bytes, which are added if they are new. NONE if there is no room."""
    digest, last_slot = np.uint32(stop - start), unsigned(len(table.slots) - 1)
    for index in range(min(stop - start, len(table.factors))):
        digest = np.uint32(digest + table.factors[index] * data[unsigned(start + index)])
    slot = unsigned(digest >> 8) & last_slot
    while table.slots[slot] and not _is_line(table, table.slots[slot], data, start, stop):
        slot = (slot + unsigned(1)) & last_slot
    if not table.slots[slot]:
        table.slots[slot] = _add(table, data, start, stop)
    return table.slots[slot]  # type: ignore[no-any-return]


@step
def _is_line(table: LineTable, number: int, data: Array, start: int, stop: int) -> bool:
    first, differs = table.starts[number], False
    if table.starts[number + 1] - first != stop - start:
        return False
    for index in range(stop - start):
        differs |= table.pool[unsigned(first + index)] != data[unsigned(start + index)]
    return not differs


@step
def _add(table: LineTable, data: Array, start: int, stop: int) -> int:
    """Returns the new line's number, or NONE if there is no room."""
    number: int = table.size[0]
    first = table.starts[number]
    if number + 1 == len(table.starts) or first + stop - start > len(table.pool):
        return NONE
    for index in range(stop - start):
        table.pool[first + index] = data[start + index]
    table.starts[number + 1], table.size[0] = first + stop - start, number + 1
    return number
