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

from typing import NamedTuple

import numpy as np

from hinshi.support.kernels import NONE, Array, kernel, record, step, unsigned

ID_LINE, BASE_LINE, NAMING_LINE = range(3)
LINE = record(start="i8", end="i8", number="i4", block="i4")
"""A line's bytes, and the block that it is in. A NAMING_LINE starts at its first entity."""
_NEWLINE, _PLUS, _SPACE, _MINUS, _ZERO, _NINE, _OPENING = b"\n+ -09<"
_ID, _ENTITY, _OLD_ENTITY = tuple(b"# S-ID"), tuple(b"<NE:"), tuple(b"<ne ")
_FNV_START, _FNV_PRIME = np.uint64(0xCBF29CE484222325), np.uint64(0x100000001B3)


class LineTable(NamedTuple):
    slots: Array
    starts: Array
    pool: Array
    size: Array
    """Its one element is the next number."""

    def texts(self, first: int) -> list[str]:
        """The lines from a number on."""
        data = self.pool[self.starts[first] : self.starts[self.size[0]]].tobytes()
        return data.decode().split("\n")[:-1]


def new_table(lines: int, pool_bytes: int) -> LineTable:
    slots = np.zeros(1 << (2 * lines).bit_length(), np.int32)
    starts, pool = np.zeros(lines + 1, np.int64), np.empty(pool_bytes, np.uint8)
    return LineTable(slots, starts, pool, np.array([NAMING_LINE + 1]))


@kernel
def number_lines(table: LineTable, data: Array, block_ends: Array, out: Array) -> int:
    """Each block must end in a line break.

    Returns the count of lines, even if `out` is too short, or NONE if the table is full.
    """
    count, start = 0, 0
    for block in range(len(block_ends)):
        while start < block_ends[block]:
            if _starts_with(data, start, _ID):
                number, end = ID_LINE, _line_end(data, start)
            elif _is_base_phrase(data, start):
                start = _first_entity(data, start)
                end = _line_end(data, start)
                number = NAMING_LINE if start < end else BASE_LINE
            else:
                number, end = _number_of(table, data, start)
            if number == NONE:
                return NONE
            if count < len(out):
                line = out[unsigned(count)]
                line.start, line.end, line.number, line.block = start, end, number, block
            count, start = count + 1, end + 1
    return count


@step
def _starts_with(data: Array, at: int, prefix: tuple[int, ...]) -> bool:
    for index in range(len(prefix)):  # noqa: SIM110 (numba has no generators)
        if data[unsigned(at + index)] != prefix[index]:
            return False
    return True


@step
def _line_end(data: Array, at: int) -> int:
    while data[unsigned(at)] != _NEWLINE:
        at += 1
    return at


@step
def _is_base_phrase(data: Array, at: int) -> bool:
    if data[at] != _PLUS or data[at + 1] != _SPACE:
        return False
    return bool(data[at + 2] == _MINUS or _ZERO <= data[at + 2] <= _NINE)


@step
def _first_entity(data: Array, at: int) -> int:
    """Or else the line's end."""
    while data[unsigned(at)] != _NEWLINE:
        if data[unsigned(at)] == _OPENING and (
            _starts_with(data, at, _ENTITY) or _starts_with(data, at, _OLD_ENTITY)
        ):
            break
        at += 1
    return at


@step
def _number_of(table: LineTable, data: Array, start: int) -> tuple[int, int]:
    """The number of the line that starts here, and its end."""
    end, digest = start, _FNV_START
    while data[unsigned(end)] != _NEWLINE:
        end, digest = end + 1, (digest ^ np.uint64(data[unsigned(end)])) * _FNV_PRIME
    last_slot = unsigned(len(table.slots) - 1)
    slot = (digest >> np.uint64(32)) & last_slot
    while table.slots[slot] and not _is_line(table, table.slots[slot], data, start, end + 1):
        slot = (slot + unsigned(1)) & last_slot
    if not table.slots[slot]:
        table.slots[slot] = _add(table, data, start, end + 1)
    return table.slots[slot], end


@step
def _is_line(table: LineTable, number: int, data: Array, start: int, stop: int) -> bool:
    first, differences = table.starts[number], 0
    if table.starts[number + 1] - first != stop - start:
        return False
    for index in range(stop - start):
        differences |= table.pool[unsigned(first + index)] ^ data[unsigned(start + index)]
    return differences == 0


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
