"""Knowing which files a command reads, so that it never writes over one of them.

Whatever opens or lists a file for a command calls `note_input`, and whatever writes calls
`refuse_input`. Files are known by their identity on disk, so it does not matter how one was
reached: through a folder, a link or a pack's `include`.
"""

import os
import stat
from collections.abc import Iterator
from contextlib import contextmanager
from contextvars import ContextVar

from hinshi.support.errors import HinshiError

File = str | os.PathLike[str] | int
"""A path, or the descriptor of an open file."""
_inputs: ContextVar[set[tuple[int, int]] | None] = ContextVar("inputs", default=None)


@contextmanager
def inputs_protected() -> Iterator[None]:
    """Around a command that writes. As a decorator, around each call of a function."""
    token = _inputs.set(set())
    try:
        yield
    finally:
        _inputs.reset(token)


def note_input(file: File) -> None:
    inputs = _inputs.get()
    if inputs is not None and (identity := _identity(file)):
        inputs.add(identity)


def is_input(file: File) -> bool:
    return _identity(file) in (_inputs.get() or ())


def refuse_input(output: File) -> None:
    if is_input(output):
        name = "<stdout>" if isinstance(output, int) else str(output)
        raise HinshiError("the output would overwrite an input; choose another", name)


def _identity(file: File) -> tuple[int, int] | None:
    try:
        status = os.stat(file)
    except (OSError, ValueError):
        return None
    return (status.st_dev, status.st_ino) if stat.S_ISREG(status.st_mode) else None
