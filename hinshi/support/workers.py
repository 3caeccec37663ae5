"""Running a function over a stream of items, in order: here, in processes, or on a cluster."""

import gc
import os
import signal
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from typing import Any, TypeVar

from hinshi.support.errors import HinshiError

T = TypeVar("T")
R = TypeVar("R")


def ordered_map(
    function: Callable[[T], R], items: Iterable[T], jobs: int = 1, scheduler: str | None = None
) -> Iterator[R]:
    """Only a few items are under way at once, so memory stays flat."""
    if scheduler:
        return _on_cluster(function, items, scheduler)
    return _in_processes(function, iter(items), jobs) if jobs > 1 else map(function, items)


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


def _windowed(submit: Callable[[T], Any], items: Iterable[T], width: int) -> Iterator[Any]:
    pending: deque[Any] = deque()
    for item in items:
        pending.append(submit(item))
        if len(pending) > width:
            yield pending.popleft().result()
    while pending:
        yield pending.popleft().result()


def _in_processes(function: Callable[[T], R], items: Iterator[T], jobs: int) -> Iterator[R]:
    from concurrent.futures.process import BrokenProcessPool, ProcessPoolExecutor

    for item in items:  # the first is done here, so that the kernel is compiled only once
        yield function(item)
        break
    pool = ProcessPoolExecutor(jobs, initializer=_follow_parent)
    try:
        yield from _windowed(lambda item: pool.submit(function, item), items, 3 * jobs)
    except BrokenProcessPool:
        raise HinshiError("a worker process died, perhaps for lack of memory") from None
    finally:
        pool.shutdown(cancel_futures=True)


def _follow_parent() -> None:
    """Leave Ctrl-C to the parent, and end if it is killed."""
    from multiprocessing import parent_process

    def watch() -> None:
        if parent := parent_process():
            parent.join()
            os._exit(1)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=watch, daemon=True).start()


def _on_cluster(function: Callable[[T], R], items: Iterable[T], address: str) -> Iterator[R]:
    import pickle
    from concurrent.futures import CancelledError

    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise HinshiError("--scheduler needs dask; install hinshi[cluster]") from None
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise HinshiError(f"cannot reach a dask scheduler at {address}: {error}") from None

    def submit(item: T) -> Any:  # packed, or dask would search every line for other tasks' keys
        return client.submit(_run_packed, pickle.dumps((function, item)), pure=False)

    with client:
        try:
            yield from _windowed(submit, items, 3 * max(sum(client.nthreads().values()), 2))
        except (KilledWorker, CancelledError, OSError) as error:
            raise HinshiError(f"the cluster could not finish the work: {error}") from None


_ONE_AT_A_TIME = threading.Lock()  # the threads of a dask worker share one converter


def _run_packed(packed: bytes) -> Any:
    import pickle

    function, item = pickle.loads(packed)
    with _ONE_AT_A_TIME:
        return function(item)
