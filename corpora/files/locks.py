"""Making sure that one run at a time writes to a file or a folder.

The system drops a lock when its process ends, so a killed run leaves none behind. Where there are
no locks, as on Windows and some network drives, runs are not kept apart.
"""

import os
import shutil
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from hinshi.support.errors import HinshiError

_ATTEMPTS = 5


@contextmanager
def locked_folder(folder: Path, output: Path) -> Iterator[None]:
    """`output` is what to call it in a message."""
    if os.name != "posix":
        yield
        return
    descriptor = os.open(folder, os.O_RDONLY)
    try:
        _lock(descriptor, output)
        if not _is_at(descriptor, folder):
            raise _busy(output)
        yield
    finally:
        os.close(descriptor)


def create_locked_file(path: str, mode: int, output: Path) -> int:
    """The descriptor of a new, empty file. One that a killed run left there is replaced."""
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    for _ in range(_ATTEMPTS):
        try:
            descriptor = os.open(path, flags, mode)
        except FileExistsError:
            remove_abandoned(Path(path), output)
            continue
        with suppress(HinshiError):  # else another run has just taken it for an abandoned one
            _lock(descriptor, output)
            if _is_at(descriptor, path):
                return descriptor
        os.close(descriptor)
    raise _busy(output)


def remove_abandoned(path: Path, output: Path) -> None:
    """Remove a partial file or folder, unless a run is still writing it."""
    with suppress(FileNotFoundError):
        if path.is_symlink() or os.name != "posix":
            _remove(path)
            return
        descriptor = os.open(path, os.O_RDONLY | os.O_NONBLOCK)
        try:
            _lock(descriptor, output)
            if _is_at(descriptor, path):
                _remove(path)
        finally:
            os.close(descriptor)


def _remove(path: Path) -> None:
    if path.is_dir() and not path.is_symlink():
        shutil.rmtree(path)
    else:
        path.unlink()


def _lock(descriptor: int, output: Path) -> None:
    try:
        import fcntl

        fcntl.flock(descriptor, fcntl.LOCK_EX | fcntl.LOCK_NB)
    except BlockingIOError:
        raise _busy(output) from None
    except (ImportError, OSError):
        return  # there are no locks here


def _is_at(descriptor: int, path: str | Path) -> bool:
    """Whether it is still there. Its last holder may have renamed it before we had the lock."""
    with suppress(FileNotFoundError):
        return os.path.samestat(os.fstat(descriptor), os.stat(path))
    return False


def _busy(output: Path) -> HinshiError:
    return HinshiError("another run is writing here; wait for it, or choose another", str(output))
