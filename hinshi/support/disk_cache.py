"""Keeping on disk what every run would otherwise work out as it starts.

Like Python's own compiled files, these are pickles that lie beside the package, or else in the
user's cache folder. Each opens with a fingerprint of what it was made from, and a checksum of the
rest. One that is stale or damaged is made again. A folder that cannot be written is still read.
"""

import hashlib
import os
import pickle
import zlib
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar, cast

T = TypeVar("T")
_LARGE_FILE = 1 << 18
"""A file of more bytes than this is known by its size and time, since reading it would be slow."""


def kept_on_disk(name: str, made_from: Iterable[Path], facts: object, make: Callable[[], T]) -> T:
    """The result of `make`, which depends only on some files and on the `repr` of some facts."""
    try:
        origin = list(map(_stamp, made_from)), facts
    except OSError:
        return make()
    value = load(name, origin)
    if value is None:
        value = make()
        save(name, origin, pickle.dumps(value))
    return cast(T, value)


def load(name: str, origin: object) -> Any:
    """What was saved under a name from an origin with the same `repr`, or None."""
    header_size = len(_header(origin, b""))
    for path in _places(name):
        with suppress(Exception):  # a pickle of classes that have since changed can raise anything
            data = memoryview(path.read_bytes())
            if data[:header_size] == _header(origin, data[header_size:]):
                return pickle.loads(data[header_size:])
    return None


def save(name: str, origin: object, pickled: bytes) -> None:
    """Write in the first folder that takes it, if any does."""
    data = _header(origin, pickled) + pickled
    for path in _places(name):
        partial = path.with_name(f".{path.name}.{os.urandom(4).hex()}")
        try:
            path.parent.mkdir(parents=True, exist_ok=True)
            partial.write_bytes(data)
            partial.replace(path)
            return
        except OSError:
            with suppress(OSError):
                partial.unlink()


def _header(origin: object, pickled: bytes | memoryview) -> bytes:
    return hashlib.sha256(repr(origin).encode()).digest() + zlib.crc32(pickled).to_bytes(4)


def _stamp(path: Path) -> tuple[str, int, int]:
    """Times are in whole seconds, since a container's image keeps no more."""
    status = path.stat()
    is_large = status.st_size > _LARGE_FILE
    return (
        str(path),
        status.st_size,
        int(status.st_mtime) if is_large else zlib.crc32(path.read_bytes()),
    )


def _places(name: str) -> Iterator[Path]:
    file = f"{name}.pickle"
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):  # one setting moves all that hinshi keeps
        yield Path(chosen, "hinshi", file)
        return
    yield Path(__file__).with_name("__pycache__") / file
    from platformdirs import user_cache_path

    with suppress(RuntimeError):  # there may be no home
        yield user_cache_path("hinshi", appauthor=False) / file
