"""Reading a stream in large pieces, without waiting on a pipe whose writer has paused."""

import os
import select
import stat
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, Any, AnyStr

_BLOCK = 4096
"""A writer that has sent this much at once is likely to send more in a moment."""
_MOMENT = 0.02


def pieces_of(stream: IO[AnyStr], size: int) -> Iterator[AnyStr]:
    """Pieces of up to a size. An empty one follows whole lines, and says that no more wait."""
    empty = stream.read(0)
    if (descriptor := _live_descriptor(stream)) is None:
        yield from iter(partial(stream.read, size), empty)
        return
    read: Callable[[int], AnyStr] = (
        stream.readline if isinstance(empty, str) else getattr(stream, "read1", stream.read)
    )
    line_end = "\n" if isinstance(empty, str) else b"\n"
    parts, count = list[AnyStr](), 0
    while part := read(size - count):
        parts.append(part)
        count += len(part)
        if count >= size:
            yield empty.join(parts)
            parts, count = [], 0
        if not _is_waiting(descriptor, _MOMENT if count >= _BLOCK or not count else 0):
            lines, ending, rest = empty.join(parts).rpartition(line_end)
            if ending:
                yield lines + ending
            if ending or not count:
                yield empty
            parts, count = [rest], len(rest)
    if count:
        yield empty.join(parts)


def _live_descriptor(stream: IO[Any]) -> int | None:
    """That of a pipe, a socket or a terminal, if the system can say whether input is waiting."""
    try:
        descriptor = stream.fileno()
        if stat.S_ISREG(os.fstat(descriptor).st_mode):
            return None
        _is_waiting(descriptor, 0)
    except (OSError, ValueError, AttributeError):
        return None
    return descriptor


def _is_waiting(descriptor: int, seconds: float) -> bool:
    return bool(select.select([descriptor], [], [], seconds)[0])
