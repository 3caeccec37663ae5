"""Worker processes whose death is noticed at once.

The standard pool has its workers share one pipe, and waits for good if one is killed part way
through writing to it. Here each has a pipe of its own, which its death closes.
"""

import os
import signal
import threading
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from multiprocessing import Pipe, Process, get_start_method, parent_process
from queue import SimpleQueue
from typing import Any, TypeVar

from hinshi.support.errors import HinshiError

T = TypeVar("T")
R = TypeVar("R")
Submit = Callable[[T], Callable[[], R]]
"""Starts the work on an item, and gives a function that waits for its result."""
_NO_GUARD = (
    "a worker process died as it started; here each one imports the main script, so that must call"
    ' hinshi under `if __name__ == "__main__":`'
)


@contextmanager
def processes(function: Callable[[T], R], count: int) -> Iterator[Submit[T, R]]:
    workers: list[_Worker] = []
    idle = SimpleQueue[_Worker]()
    threads = ThreadPoolExecutor(count)  # each waits on one worker at a time

    def run(item: T) -> Any:
        worker = idle.get()
        try:
            return worker.run(item)
        finally:
            idle.put(worker)

    try:
        for _ in range(count):  # before any thread starts, so that forking is safe
            workers.append(_Worker(function))
            idle.put(workers[-1])
        yield lambda item: threads.submit(run, item).result
    finally:
        for worker in workers:
            worker.process.kill()
        threads.shutdown(cancel_futures=True)
        for worker in workers:
            worker.process.join()
            worker.pipe.close()


class _Worker:
    def __init__(self, function: Callable[[Any], Any]) -> None:
        self.pipe, far_end = Pipe()
        self.process = Process(target=_serve, args=(function, far_end), daemon=True)
        self.process.start()
        far_end.close()
        self._has_started = False

    def run(self, item: Any) -> Any:
        try:
            self._has_started = self._has_started or self.pipe.recv()
            self.pipe.send(item)
            result, error = self.pipe.recv()
        except (EOFError, OSError):
            cause = f"worker process {self.process.pid} died, perhaps killed for lack of memory"
            if not self._has_started and get_start_method() != "fork":
                cause = _NO_GUARD
            raise HinshiError(cause) from None
        if error:
            raise error
        return result


def _serve(function: Callable[[Any], Any], pipe: Any) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is left to the parent
    threading.Thread(target=_end_with_parent, daemon=True).start()
    with suppress(EOFError, OSError):
        pipe.send(True)  # it has started
        while True:
            item = pipe.recv()
            try:
                outcome: tuple[Any, Exception | None] = function(item), None
            except Exception as error:
                outcome = None, error
            pipe.send(outcome)


def _end_with_parent() -> None:
    if parent := parent_process():
        parent.join()
        os._exit(1)
