"""Double-array tries over bytes, laid out as MeCab's are.

A trie is an array of units, each with a base and a check. A *state* is a base, and the root is
that of unit 0. From state s, byte c leads to unit s + c + 1 if that unit's check is s, and its base
is the next state. A key ends in state s if unit s has check s and a negative base, which MeCab's
format defines as -1 - value. With the one key "a" (byte 97), of value 5:

    unit  base  check
    0     1     0      the root is state 1
    99    2     1      state 1 and "a" lead to state 2
    2     -6    2      a key ends in state 2
"""

from collections.abc import Sequence

import numpy as np

from hinshi.support.kernels import NONE, Array, Record, kernel, record, row, step, unsigned

BASE, CHECK = 0, 1
NO_VALUE = 0
_KEY_END = 0
"""A *code* is this, or a byte + 1."""
_WIDTH = 258
"""More than the distance from a state to any of its units."""
_MAX_GAP = 500
"""Free units further back than this are given up, which keeps building linear."""
_LONGEST_KEY = 1000
_PREFIX = record(unit="i8", length="i8", first_key="i8", key_stop="i8")
"""A prefix that has no state yet, with the range of the keys that start with it."""
_BRANCH = record(code="i8", first_key="i8", key_stop="i8")


@step
def root(trie: Array) -> int:
    return trie[0, BASE]  # type: ignore[no-any-return]


@step
def follow(trie: Array, state: int, data: Array, start: int, end: int) -> int:
    """The state that some bytes lead to, or NONE. A damaged trie leads nowhere."""
    for index in range(start, end):
        unit = unsigned(state + data[unsigned(index)] + 1)
        if unit >= unsigned(len(trie)) or trie[unit, CHECK] != state:
            return NONE
        state = trie[unit, BASE]
    return state


@step
def value_at(trie: Array, state: int) -> int:
    """The value of the key that ends in a state, or NO_VALUE."""
    unit = unsigned(state)
    if unit < unsigned(len(trie)) and trie[unit, CHECK] == state and trie[unit, BASE] < 0:
        return -1 - trie[unit, BASE]  # type: ignore[no-any-return]
    return NO_VALUE


def look_up(trie: Array, key: bytes) -> int:
    """The value of one key, or NO_VALUE, without the wait for compiled code."""
    state = trie.item(0, BASE)
    for code in [*(byte + 1 for byte in key), _KEY_END]:
        if not 0 <= state + code < len(trie) or trie.item(state + code, CHECK) != state:
            return NO_VALUE
        state = trie.item(state + code, BASE)
    return max(-1 - int(state), NO_VALUE)


def items(trie: Array) -> list[tuple[bytes, int]]:
    """Every key with its value, found by climbing from the ends of the keys to the root."""
    base, check = trie[:, BASE], trie[:, CHECK]
    ends = np.flatnonzero((base < 0) & (check == np.arange(len(trie))))
    inner = np.flatnonzero((base > 0) & (base < len(trie)))
    unit_of_state = np.zeros(len(trie), np.int32)
    unit_of_state[base[inner]] = inner
    units, columns = unit_of_state[ends], list[Array]()
    while units.any() and len(columns) < _LONGEST_KEY:
        columns.append(np.where(units > 0, units - check[units] - 1, 0).astype(np.uint8))
        units = np.where(units > 0, unit_of_state[check[units]], 0)
    padded = np.stack(columns[::-1], axis=1) if columns else np.empty((0, 0))
    keys = [key.tobytes().lstrip(b"\0") for key in padded]
    return list(zip(keys, (-1 - base[ends]).tolist(), strict=True))


def build(keys: Sequence[bytes], values: Sequence[int]) -> Array:
    """The trie of sorted, distinct keys."""
    if not keys:
        return np.zeros((1, 2), np.int32)
    data = np.frombuffer(b"".join(keys), np.uint8)
    starts = np.cumsum([0, *map(len, keys)])
    stack, branches = np.empty(len(keys) + 1, _PREFIX), np.empty(_WIDTH, _BRANCH)
    size = len(data) + len(keys) + 4 * _WIDTH
    while True:
        trie, is_taken = np.zeros((size, 2), np.int32), np.zeros(size, np.bool_)
        stack[0] = row(_PREFIX, unit=0, length=0, first_key=0, key_stop=len(keys))
        if _fill(data, starts, np.array(values), trie, is_taken, stack, branches):
            return trie[: np.flatnonzero(trie[:, CHECK])[-1] + _WIDTH]
        size *= 2


@kernel
def _fill(
    data: Array,
    starts: Array,
    values: Array,
    trie: Array,
    is_taken: Array,
    stack: Array,
    branches: Array,
) -> bool:
    """Give each prefix the first state where all its branches fit. False if out of room."""
    waiting, first_free = 1, 1
    while waiting:
        waiting -= 1
        prefix = stack[waiting]
        branch_count, longer = _branches_of(data, starts, prefix, branches), prefix.length + 1
        state = _free_state(trie, is_taken, branches[:branch_count], first_free)
        if state == NONE:
            return False
        first_free = max(first_free, state - _MAX_GAP)
        is_taken[state], trie[prefix.unit, BASE] = True, state
        for branch in branches[:branch_count]:
            trie[state + branch.code, CHECK] = state
            if branch.code == _KEY_END:
                trie[state, BASE] = -1 - values[branch.first_key]
            else:
                child = stack[waiting]
                child.unit, child.length = state + branch.code, longer
                child.first_key, child.key_stop = branch.first_key, branch.key_stop
                waiting += 1
    return True


@step
def _branches_of(data: Array, starts: Array, prefix: Record, branches: Array) -> int:
    """Write each way in which the keys go on after a prefix. Returns how many there are."""
    count = 0
    for key in range(prefix.first_key, prefix.key_stop):
        at = starts[key] + prefix.length
        code = data[at] + 1 if at < starts[key + 1] else _KEY_END
        if count == 0 or branches[count - 1].code != code:
            branches[count].code, branches[count].first_key = code, key
            count += 1
        branches[count - 1].key_stop = key + 1
    return count


@step
def _free_state(trie: Array, is_taken: Array, branches: Array, first_free: int) -> int:
    for state in range(max(first_free - branches[0].code, 1), len(trie) - _WIDTH):
        is_free = not is_taken[state]
        for index in range(len(branches)):
            is_free = is_free and trie[state + branches[index].code, CHECK] == 0
        if is_free:
            return state
    return NONE
