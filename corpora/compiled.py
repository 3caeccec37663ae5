"""The decorator for loops that numba compiles, and the names of what they work on."""

import os
import sys
from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core import event
from numpy.typing import NDArray

Array = NDArray[Any]
Record = Any
"""One element of a structured array."""
F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F) -> F:
    """Compile a function on first use, and keep the result on disk where that is possible.

    Kernels work in arrays that their callers allocate. That lets numba leave out reference
    counting, which would otherwise cost more than the work of the small ones.
    """
    try:
        return cast(F, numba.njit(cache=True, nogil=True, _nrt=False)(function))
    except RuntimeError:  # neither the package folder nor the user's cache folder is writable
        return cast(F, numba.njit(nogil=True, _nrt=False)(function))


def step(function: F) -> F:
    """Compile a function that only kernels call. It is kept on disk as a part of them."""
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "forceinline": True}
    return cast(F, numba.njit(_nrt=False, **options)(function))


def record(**fields: str) -> np.dtype[np.void]:
    """The type of a structured array, from its field names and numpy type codes."""
    return np.dtype(list(fields.items()), align=True)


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
