"""Hidden files that a run holds while it writes, and what their locks show to other runs.

A file stands under its usual name only while a lock that works is held on it. The system drops a
lock when its process ends, so a file there with no lock is a killed run's, and may be removed.
Where locks fail or cannot be trusted, a run takes a name of its own, which no other run touches.
"""

import hashlib
import os
import shutil
from contextlib import suppress
from enum import Enum, auto
from functools import cache
from pathlib import Path

from filelock import lock_descriptor

from hinshi.support.errors import HinshiError

_ATTEMPTS = 5
_MAX_NAME_BYTES = 255
_MOUNTS = Path("/proc/self/mountinfo")
_LOCKS_OF_ONE_MACHINE = {"local_lock=flock", "local_lock=all", "localflock"}
"""With these options, NFS and Lustre grant a lock that another machine holds too."""


class _Lock(Enum):
    OURS = auto()
    THEIRS = auto()
    UNKNOWN = auto()
    """Another run may or may not be at work on the file."""


def sibling(path: str, prefix: str, suffix: str) -> str:
    """A path beside another, with its name between a prefix and a suffix, cut short to fit."""
    folder, name = os.path.split(path)
    room, encoded = _MAX_NAME_BYTES - len(prefix) - len(suffix), os.fsencode(name)
    if len(encoded) > room:
        digest = f"-{hashlib.sha256(encoded).hexdigest()[:8]}"
        name = encoded[: room - len(digest)].decode(errors="ignore") + digest
    return os.path.join(folder, prefix + name + suffix)


class HeldFile:
    """A new, empty file that belongs to this run. One that a killed run left is replaced."""

    def __init__(self, path: str, output: Path, mode: int = 0o666) -> None:
        """`path` is its usual name, and `output` is what to call it in a message."""
        descriptor = _create_locked(path, mode, output)
        if descriptor is None:
            stem, dot, suffix = path.rpartition(".")
            path = sibling(stem, "", f".{os.urandom(6).hex()}{dot}{suffix}")
            descriptor = _create(path, mode)
        self.path, self.descriptor, self._output, self._is_open = path, descriptor, output, True

    def rename(self, final: str) -> None:
        if not _is_at(self.descriptor, self.path):
            cause = f"its unfinished copy, {self.path}, was removed while this run wrote it"
            raise HinshiError(cause, str(self._output))
        self._close_on_windows()
        os.replace(self.path, final)
        self._close()

    def remove(self) -> None:
        """It raises nothing, since that would hide the error that led here."""
        with suppress(OSError):
            if not self._is_open or _is_at(self.descriptor, self.path):
                self._close_on_windows()
                os.unlink(self.path)
        with suppress(OSError):
            self._close()

    def _close_on_windows(self) -> None:
        """Windows cannot rename or remove an open file. Elsewhere it stays locked meanwhile."""
        if not _can_move_open_files():
            self._close()

    def _close(self) -> None:
        if self._is_open:
            self._is_open = False
            os.close(self.descriptor)


def is_held(path: str) -> bool:
    """Whether a run is known to hold a file."""
    with suppress(OSError):
        descriptor = _open_to_lock(path)
        try:
            return not lock_descriptor(descriptor, blocking=False)
        finally:
            os.close(descriptor)
    return False


def busy(output: Path) -> HinshiError:
    return HinshiError("another run is writing here; wait for it, or choose another", str(output))


def _create(path: str, mode: int) -> int:
    return os.open(path, os.O_WRONLY | os.O_CREAT | os.O_EXCL | getattr(os, "O_BINARY", 0), mode)


def _create_locked(path: str, mode: int, output: Path) -> int | None:
    """The descriptor of a new file at a path, or None if no lock can vouch for one there."""
    for _ in range(_ATTEMPTS):
        try:
            descriptor = _create(path, mode)
        except FileExistsError:
            lock = _remove_if_abandoned(path)
            if lock is _Lock.THEIRS:
                break
        else:
            lock = _lock(descriptor, path)
            if lock is _Lock.OURS:
                return descriptor
            if lock is _Lock.UNKNOWN:
                _close_and_remove(descriptor, path)
            else:  # another run has just taken it for an abandoned one
                os.close(descriptor)
        if lock is _Lock.UNKNOWN:
            return None
    raise busy(output)


def _remove_if_abandoned(path: str) -> _Lock:
    """What the file's lock showed. If that is `OURS`, the file is gone."""
    try:
        if os.path.islink(path):  # no run holds a link or a folder
            os.unlink(path)
        elif os.path.isdir(path):
            shutil.rmtree(path)
        else:
            descriptor = _open_to_lock(path)
            if (lock := _lock(descriptor, path)) is not _Lock.OURS:
                os.close(descriptor)
                return lock
            _close_and_remove(descriptor, path)
    except FileNotFoundError:
        pass  # its run has just finished
    except PermissionError:
        return _Lock.UNKNOWN  # it is another user's
    return _Lock.OURS


def _lock(descriptor: int, path: str) -> _Lock:
    """Try for a file's lock. That counts only if it then keeps a second taker out."""
    try:
        is_granted = lock_descriptor(descriptor, blocking=False)
    except OSError:
        return _Lock.UNKNOWN
    if not (is_granted and _is_at(descriptor, path)):
        return _Lock.THEIRS
    is_real = is_held(path) and os.fstat(descriptor).st_dev not in _drives_with_local_locks()
    return _Lock.OURS if is_real else _Lock.UNKNOWN


@cache
def _drives_with_local_locks() -> set[int]:
    """The devices whose locks other machines do not see. Only Linux tells."""
    devices = set()
    with suppress(OSError):
        for line in _MOUNTS.read_text("utf-8", "replace").splitlines():
            _, _, device, *_, options = line.split()
            if _LOCKS_OF_ONE_MACHINE & set(options.split(",")):
                devices.add(os.makedev(*map(int, device.split(":"))))
    return devices


def _open_to_lock(path: str) -> int:
    """NFS locks only a file that is open for writing. Other drives lock a read-only one too."""
    at_once = getattr(os, "O_NONBLOCK", 0)
    try:
        return os.open(path, os.O_RDWR | at_once)
    except PermissionError:
        return os.open(path, os.O_RDONLY | at_once)


def _close_and_remove(descriptor: int, path: str) -> None:
    if not _can_move_open_files():
        os.close(descriptor)
        os.unlink(path)
        return
    try:
        os.unlink(path)  # while it is still locked
    finally:
        os.close(descriptor)


def _can_move_open_files() -> bool:
    return os.name == "posix"


def _is_at(descriptor: int, path: str) -> bool:
    """Whether an open file still has a name. Its last holder may have renamed it."""
    with suppress(FileNotFoundError):
        return os.path.samestat(os.fstat(descriptor), os.stat(path))
    return False
