"""Doing work once for each distinct word."""

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")


class Memo(dict[K, V]):
    """A function's results, as a dictionary that fills itself.

    A hit costs one lookup and no Python call. It starts afresh when full, so that memory
    stays flat however large the corpus is.
    """

    def __init__(self, compute: Callable[[K], V], limit: int = 60_000) -> None:
        self.compute, self.limit = compute, limit

    def __missing__(self, key: K) -> V:
        if len(self) >= self.limit:
            self.clear()
        value = self[key] = self.compute(key)
        return value
