"""Running a function over a stream of items, in order: here, in processes, or on a cluster."""

import gc
from collections import deque
from collections.abc import Callable, Generator, Iterable, Iterator
from contextlib import contextmanager
from itertools import chain, islice
from typing import Any

from hinshi.support.memo import Memo
from hinshi.support.parallel.processes import R, Submit, T, processes

_ITEMS_PER_WORKER = 3
_made = Memo[bytes, list[Any]](lambda _: [], limit=8)


def made_once(key: bytes, make: Callable[..., R], *arguments: object) -> R:
    """For unpickling what is costly to make, and is sent to a process again with each item."""
    made: list[R] = _made[key]
    if not made:
        with collector_paused():
            made.append(make(*arguments))
    return made[0]


def ordered_map(
    function: Callable[[T], R],
    items: Iterable[T],
    jobs: int = 1,
    scheduler: str | None = None,
    tell: Callable[[str], object] = lambda _: None,
) -> Generator[R, None, None]:
    """The function's results. Only a few items are under way at once, so memory stays flat."""
    rest = iter(items)
    if scheduler:
        from hinshi.support.parallel.cluster import cluster

        with cluster(function, scheduler, tell) as (submit, workers):
            yield from _windowed(submit, rest, workers)
    elif jobs > 1:
        yield from map(function, islice(rest, 1))  # here, so that kernels are compiled only once
        if second := list(islice(rest, 1)):
            with processes(function, jobs) as submit:
                yield from _windowed(submit, chain(second, rest), jobs)
    else:
        yield from map(function, rest)


def _windowed(submit: Submit[T, R], items: Iterable[T], workers: int) -> Iterator[R]:
    pending: deque[Callable[[], R]] = deque()
    for item in items:
        pending.append(submit(item))
        if len(pending) > _ITEMS_PER_WORKER * workers:
            yield pending.popleft()()
    while pending:
        yield pending.popleft()()


@contextmanager
def collector_paused() -> Iterator[None]:
    """Sentences hold no cycles, so the garbage collector would only slow their making."""
    was_on = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_on:
            gc.enable()
