"""Keeping on disk what every run would otherwise work out as it starts.

Like Python's own compiled files, these are pickles that lie beside the package, or else in the
user's cache folder. Each opens with a fingerprint of what it was made from. One that is stale or
damaged is made again, and with no folder to write to, every run makes its own.
"""

import hashlib
import os
import pickle
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import TypeVar, cast

T = TypeVar("T")


def kept_on_disk(name: str, made_from: Iterable[Path], facts: object, make: Callable[[], T]) -> T:
    """The result of `make`, which depends only on some files and on the `repr` of some facts."""
    try:
        stamps = [(str(path), (own := path.stat()).st_size, own.st_mtime_ns) for path in made_from]
    except OSError:
        return make()
    fingerprint = hashlib.sha256(repr((stamps, facts)).encode()).digest()
    for path in _places(name):
        with suppress(Exception):  # a damaged pickle can raise anything
            data = path.read_bytes()
            if data.startswith(fingerprint):
                return cast(T, pickle.loads(memoryview(data)[len(fingerprint) :]))
    value = make()
    data = fingerprint + pickle.dumps(value)
    for path in _places(name):
        if _saved(path, data):
            break
    return value


def _places(name: str) -> Iterator[Path]:
    file = f"{name}.pickle"
    if chosen := os.environ.get("NUMBA_CACHE_DIR"):  # one setting moves all that hinshi keeps
        yield Path(chosen, "hinshi", file)
        return
    yield Path(__file__).with_name("__pycache__") / file
    with suppress(RuntimeError):  # there may be no home
        yield Path(os.environ.get("XDG_CACHE_HOME") or Path.home() / ".cache", "hinshi", file)


def _saved(path: Path, data: bytes) -> bool:
    partial = path.with_name(f".{path.name}.{os.urandom(4).hex()}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        partial.write_bytes(data)
        partial.replace(path)
    except OSError:
        with suppress(OSError):
            partial.unlink()
        return False
    return True
