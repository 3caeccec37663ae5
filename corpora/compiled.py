"""The decorator for loops that numba compiles, and the names of what they work on."""

import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from pathlib import Path
from pickle import UnpicklingError
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import event
from numba.core.caching import FunctionCache
from numpy.typing import DTypeLike, NDArray

Array = NDArray[Any]
Record = Any
"""One element of a structured array."""
unsigned = np.uint64
"""An index of this type saves numba a test for whether it counts from the end."""
F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F) -> F:
    """Compile a function on first use, and keep the result on disk where that is possible.

    Kernels work in arrays that their callers allocate. That lets numba leave out reference
    counting, which would otherwise cost more than the work of the small ones.
    """
    compiled = numba.njit(nogil=True, _nrt=False)(function)
    with suppress(RuntimeError):  # neither the package folder nor the user's cache is writable
        compiled._cache = _Cache(function)
    return cast(F, compiled)


class _Cache(FunctionCache):  # type: ignore[misc]
    """numba's cache, with two changes.

    Loading does not start the compiler, which takes half a second and which code without
    reference counting never calls. And a kernel is stale once any file in its folder has
    changed, since it holds steps from other files there.
    """

    def load_overload(self, signature: Any, context: Any) -> Any:
        with suppress(OSError, EOFError, UnpicklingError):
            return self._load_overload(signature, context)
        return None

    def save_overload(self, signature: Any, compiled: Any) -> None:
        with suppress(OSError, EOFError, UnpicklingError):
            super().save_overload(signature, compiled)

    def _index_key(self, signature: Any, codegen: Any) -> Any:
        folder = Path(self._py_func.__code__.co_filename).parent
        return super()._index_key(signature, codegen), _last_change(folder)


@cache
def _last_change(folder: Path) -> int:
    return max(path.stat().st_mtime_ns for path in folder.glob("*.py"))


def step(function: F) -> F:
    """Compile a function that only kernels call. It is kept on disk as a part of them."""
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "forceinline": True}
    return cast(F, numba.njit(_nrt=False, **options)(function))


def record(**fields: str) -> np.dtype[np.void]:
    """The type of a structured array, from its field names and numpy type codes."""
    return np.dtype(list(fields.items()), align=True)


def collected(fill: Callable[[Array], int], guess: int, dtype: DTypeLike) -> Array:
    """The rows that a kernel writes. It returns how many there are, even if they do not fit."""
    out = np.empty(guess, dtype)
    if (count := fill(out)) > guess:
        fill(out := np.empty(count, dtype))
    return out[:count]


class _CompileNotice(event.Listener):  # type: ignore[misc]
    """Explains the wait on the first run, once for a process and its children."""

    def on_start(self, compiling: Any) -> None:
        ours = compiling.data["dispatcher"].py_func.__module__.startswith("hinshi.")
        if ours and not os.environ.get("HINSHI_COMPILE_NOTICE"):
            os.environ["HINSHI_COMPILE_NOTICE"] = "given"
            print("hinshi: compiling the kernel for this machine (first run only)", file=sys.stderr)

    def on_end(self, compiling: Any) -> None:
        pass


event.register("numba:compile", _CompileNotice())
