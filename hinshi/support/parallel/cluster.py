"""Workers on a dask.distributed cluster."""

import pickle
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager, suppress
from functools import partial
from typing import Any

from hinshi.support.errors import HinshiError
from hinshi.support.parallel.processes import R, Submit, T

_PATIENCE = 2
"""Seconds to wait for a result before looking at whether there is any worker."""


@contextmanager
def cluster(
    function: Callable[[T], R], address: str, tell: Callable[[str], object]
) -> Iterator[tuple[Submit[T, R], int]]:
    """A way to submit items, and how many can be worked on at once."""
    try:
        from distributed import Client, KilledWorker
    except ImportError:
        raise HinshiError("--scheduler needs dask; install hinshi[cluster]") from None
    try:
        client = Client(address, timeout=10, set_as_default=False)
    except (OSError, ValueError) as error:
        raise HinshiError(f"cannot reach a dask scheduler at {address}: {error}") from None

    def result_of(future: Any) -> Any:
        has_told = False
        while True:
            with suppress(TimeoutError):
                return future.result(timeout=_PATIENCE)
            if future.done():
                return future.result()
            if not (has_told or client.nthreads()):
                tell(f"note: waiting for a worker to join the dask scheduler at {address}")
                has_told = True

    def submit(item: T) -> Callable[[], Any]:
        packed = pickle.dumps((function, item))  # or dask would search every line for tasks' keys
        return partial(result_of, client.submit(_run_packed, packed, pure=False))

    with client:
        try:
            yield submit, max(sum(client.nthreads().values()), 2)
        except (KilledWorker, CancelledError, OSError) as error:
            raise HinshiError(f"the cluster could not finish the work: {error}") from None


def _run_packed(packed: bytes) -> Any:
    function, item = pickle.loads(packed)
    return function(item)
