"""Double-array tries over bytes, laid out as MeCab's are.

From state b, byte c leads to unit b + c + 1 if that unit's check is b. A key ends in state b if
unit b has check b and a negative base, which holds the key's value.
"""

from collections.abc import Sequence

import numpy as np

from hinshi.corpora.compiled import Array, kernel, step, unsigned

BASE, CHECK = 0, 1


@step
def follow(trie: Array, state: int, data: Array, start: int, end: int) -> int:
    """The state that some bytes lead to, or -1. A damaged trie leads nowhere."""
    for index in range(start, end):
        unit = unsigned(state + data[unsigned(index)] + 1)
        if unit >= unsigned(len(trie)) or trie[unit, CHECK] != state:
            return -1
        state = trie[unit, BASE]
    return state


@step
def value_at(trie: Array, state: int) -> int:
    """The value of the key that ends in a state, or 0."""
    unit = unsigned(state)
    if unit < unsigned(len(trie)) and trie[unit, CHECK] == state and trie[unit, BASE] < 0:
        return -trie[unit, BASE] - 1  # type: ignore[no-any-return]
    return 0


def look_up(trie: Array, key: bytes) -> int:
    """The value of one key, or 0, without the wait for compiled code."""
    state = trie.item(0, BASE)
    for unit in [*(byte + 1 for byte in key), 0]:
        if not 0 <= state + unit < len(trie) or trie.item(state + unit, CHECK) != state:
            return 0
        state = trie.item(state + unit, BASE)
    return max(-int(state) - 1, 0)


def items(trie: Array) -> list[tuple[bytes, int]]:
    """Every key with its value, found by climbing from the ends of the keys to the root."""
    base, check = trie[:, BASE], trie[:, CHECK]
    ends = np.flatnonzero((base < 0) & (check == np.arange(len(trie))))
    inner = np.flatnonzero((base > 0) & (base < len(trie)))
    owner = np.zeros(len(trie), np.int32)
    owner[base[inner]] = inner
    units, columns = owner[ends], list[Array]()
    while units.any() and len(columns) < 1000:
        columns.append(np.where(units > 0, units - check[units] - 1, 0).astype(np.uint8))
        units = np.where(units > 0, owner[check[units]], 0)
    rows = np.stack(columns[::-1], axis=1) if columns else np.empty((0, 0))
    keys = [row.tobytes().lstrip(b"\0") for row in rows]
    return list(zip(keys, (-base[ends] - 1).tolist(), strict=True))


def build(keys: Sequence[bytes], values: Sequence[int]) -> Array:
    """The trie of sorted, distinct keys."""
    if not keys:
        return np.zeros((1, 2), np.int32)
    data = np.frombuffer(b"".join(keys), np.uint8)
    starts = np.cumsum([0, *map(len, keys)])
    stack, size = np.empty((len(keys) + 1, 4), np.int64), len(data) + len(keys) + 1024
    while True:
        trie, used = np.zeros((size, 2), np.int32), np.zeros(size, np.bool_)
        if _place(data, starts, np.array(values), trie, used, stack, np.empty((258, 2), np.int64)):
            return trie[: np.flatnonzero(trie[:, CHECK])[-1] + 258]
        size *= 2


@kernel
def _place(
    data: Array, starts: Array, values: Array, trie: Array, used: Array, stack: Array, fan: Array
) -> bool:
    """Give each prefix the first state where all its continuations fit. False if out of room."""
    stack[0, 0], stack[0, 1], stack[0, 2], stack[0, 3] = 0, 0, 0, len(values)
    top, free = 1, 1
    while top:
        top -= 1
        unit, depth, low, high = stack[top, 0], stack[top, 1], stack[top, 2], stack[top, 3]
        count = 0  # `fan` takes each continuation, and the first key that has it
        for key in range(low, high):
            code = data[starts[key] + depth] + 1 if starts[key] + depth < starts[key + 1] else 0
            if count == 0 or fan[count - 1, 0] != code:
                fan[count, 0], fan[count, 1] = code, key
                count += 1
        fan[count, 1] = high
        state, fits = max(free - fan[0, 0], 1) - 1, False
        while not fits:
            state += 1
            if state + 258 >= len(trie):
                return False
            fits = not used[state]
            for child in range(count):
                fits = fits and trie[state + fan[child, 0], CHECK] == 0
        free = max(free, state - 500)  # gaps further back are given up, to stay linear
        used[state], trie[unit, BASE] = True, state
        for child in range(count):
            unit = state + fan[child, 0]
            trie[unit, CHECK] = state
            if fan[child, 0] == 0:
                trie[unit, BASE] = -values[fan[child, 1]] - 1
            else:
                stack[top, 0], stack[top, 1] = unit, depth + 1
                stack[top, 2], stack[top, 3] = fan[child, 1], fan[child + 1, 1]
                top += 1
    return True
