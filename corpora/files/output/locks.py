"""Making sure that one run at a time writes to a file or a folder.

A run holds a lock on a hidden file: on the partial file of each output, and on `FOLDER_LOCK` in an
output folder. It takes its own lock first and then looks for those of others, so two runs never
both go on. The system drops a lock when its process ends, so a killed run blocks nothing. On a
network drive with no locks, runs are not kept apart.
"""

import hashlib
import os
import shutil
from collections.abc import Iterable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from pathlib import Path

from filelock import lock_descriptor

from hinshi.support.errors import HinshiError

PARTIAL, FOLDER_LOCK = ".hinshi-partial", ".hinshi-lock"
_ATTEMPTS = 5
_MAX_NAME_BYTES = 255
_claimed_folder = ContextVar("claimed_folder", default="")


def sibling(path: str, prefix: str, suffix: str) -> str:
    """A path beside another, with its name between a prefix and a suffix, cut short to fit."""
    folder, name = os.path.split(path)
    room, encoded = _MAX_NAME_BYTES - len(prefix) - len(suffix), os.fsencode(name)
    if len(encoded) > room:
        digest = f"-{hashlib.sha256(encoded).hexdigest()[:8]}"
        name = encoded[: room - len(digest)].decode(errors="ignore") + digest
    return os.path.join(folder, prefix + name + suffix)


class LockedFile:
    """A new, empty file that this run has locked. One that a killed run left is replaced."""

    def __init__(self, path: str, output: Path, mode: int = 0o666) -> None:
        """`output` is what to call it in a message."""
        self.path, self.descriptor, self._is_open = path, _create_locked(path, mode, output), True

    def rename(self, final: str) -> None:
        self._close_on_windows()
        os.replace(self.path, final)
        self._close()

    def remove(self) -> None:
        """It raises nothing, since that would hide the error that led here."""
        self._close_on_windows()
        with suppress(OSError):
            os.unlink(self.path)
        self._close()

    def _close_on_windows(self) -> None:
        """Windows cannot rename or remove an open file. Elsewhere it stays locked meanwhile."""
        if not _can_move_open_files():
            self._close()

    def _close(self) -> None:
        if self._is_open:
            self._is_open = False
            os.close(self.descriptor)


def claim_file(final: str, output: Path, mode: int = 0o666) -> LockedFile:
    """The partial file of an output, unless another run writes that or a folder around it."""
    partial = LockedFile(sibling(final, ".", PARTIAL), output, mode)
    folder = _claimed_folder.get()
    if not (folder and final.startswith(folder)) and _is_in_claimed_folder(Path(final)):
        partial.remove()
        raise _busy(output)
    return partial


@contextmanager
def claimed_folder(folder: Path, outputs: Iterable[Path]) -> Iterator[None]:
    """Keep other runs out of a folder, unless one is already at work where its outputs go."""
    lock = LockedFile(os.path.join(folder, FOLDER_LOCK), folder)
    token = _claimed_folder.set(os.path.join(folder, ""))
    try:
        if _is_in_claimed_folder(folder):
            raise _busy(folder)
        _refuse_work_inside(folder, outputs)
        yield
    finally:
        _claimed_folder.reset(token)
        lock.remove()


def _is_in_claimed_folder(path: Path) -> bool:
    """Whether another run has claimed a folder around a path."""
    ours = _claimed_folder.get() and os.path.realpath(_claimed_folder.get())
    folders = (folder for folder in path.resolve().parents if str(folder) != ours)
    return any(_is_held(os.path.join(folder, FOLDER_LOCK)) for folder in folders)


def _refuse_work_inside(folder: Path, outputs: Iterable[Path]) -> None:
    inner = {folder}
    for parent in {output.parent for output in outputs}:
        inner.update(above for above in (parent, *parent.parents) if above.is_relative_to(folder))
    for place in filter(os.path.isdir, inner):
        locks = [name for name in os.listdir(place) if name.endswith(PARTIAL)]
        if place != folder:
            locks.append(FOLDER_LOCK)
        if any(_is_held(os.path.join(place, name)) for name in locks):
            raise _busy(place)


def _is_held(path: str) -> bool:
    with suppress(OSError):
        descriptor = _open_to_lock(path)
        try:
            return not _lock(descriptor)
        finally:
            os.close(descriptor)
    return False


def _create_locked(path: str, mode: int, output: Path) -> int:
    flags = os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0)
    for _ in range(_ATTEMPTS):
        try:
            descriptor = os.open(path, flags, mode)
        except FileExistsError:
            _remove_abandoned(path, output)
            continue
        if _lock(descriptor) and _is_at(descriptor, path):
            return descriptor
        os.close(descriptor)  # another run has just taken it for an abandoned one
    raise _busy(output)


def _remove_abandoned(path: str, output: Path) -> None:
    with suppress(FileNotFoundError):
        if os.path.islink(path) or not _can_move_open_files():
            if not os.path.islink(path) and _is_held(path):
                raise _busy(output)
            _remove(path)
            return
        descriptor = _open_to_lock(path)
        try:
            if not _lock(descriptor):
                raise _busy(output)
            if _is_at(descriptor, path):
                _remove(path)
        finally:
            os.close(descriptor)


def _remove(path: str) -> None:
    if os.path.isdir(path) and not os.path.islink(path):
        shutil.rmtree(path)
    else:
        os.unlink(path)


def _can_move_open_files() -> bool:
    return os.name == "posix"


def _open_to_lock(path: str) -> int:
    return os.open(path, os.O_RDONLY | getattr(os, "O_NONBLOCK", 0))


def _lock(descriptor: int) -> bool:
    """Whether no other run holds the lock."""
    try:
        return lock_descriptor(descriptor, blocking=False)
    except OSError:
        return True  # there are no locks here


def _is_at(descriptor: int, path: str) -> bool:
    """Whether it is still there. Its last holder may have renamed it before we had the lock."""
    with suppress(FileNotFoundError):
        return os.path.samestat(os.fstat(descriptor), os.stat(path))
    return False


def _busy(output: Path) -> HinshiError:
    return HinshiError("another run is writing here; wait for it, or choose another", str(output))
