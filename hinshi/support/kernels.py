"""Loops that numba compiles, and the records that they work on.

A *kernel* is called from Python. A *step* is called by kernels, and is compiled into them.
Neither allocates: they work in arrays that the caller gives them. That lets numba leave out
reference counting, which would otherwise cost more than the work of the small ones.
"""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.extending import register_jitable
from numpy.typing import DTypeLike, NDArray

from hinshi.support.kernel_cache import compiled_with_cache

Array = NDArray[Any]
Record = Any
"""One element of a structured array."""
NONE = -1
"""The index of a thing that does not exist."""
unsigned = np.uint64
"""An index of this type saves numba a test for whether it counts from the end."""
F = TypeVar("F", bound=Callable[..., Any])


def kernel(function: F) -> F:
    """Compile a function on first use, and keep the result on disk where that is possible."""
    return cast(F, compiled_with_cache(function))


def step(function: F) -> F:
    """Compile a function that only kernels call. It is kept on disk as a part of them."""
    options = {"no_cpython_wrapper": True, "no_cfunc_wrapper": True, "forceinline": True}
    return cast(F, numba.njit(_nrt=False, **options)(function))


def shared_step(function: F) -> F:
    """A step that Python calls too, uncompiled."""
    return cast(F, register_jitable(_nrt=False, forceinline=True)(function))


def record(**fields: str) -> np.dtype[np.void]:
    """The type of a structured array, from its field names and numpy type codes."""
    return np.dtype(list(fields.items()), align=True)


def row(dtype: np.dtype[np.void], **fields: object) -> tuple[Any, ...]:
    """A row for a structured array, from named fields. Those that are left out are 0."""
    values = tuple(fields.pop(name, 0) for name in dtype.names or ())
    if fields:
        raise TypeError(f"the record has no field {', '.join(fields)}")
    return values


def collected(fill: Callable[[Array], int], guess: int, dtype: DTypeLike) -> Array:
    """The rows that a kernel writes. It returns how many there are, even if they do not fit."""
    out = np.empty(guess, dtype)
    count = fill(out)
    if count > guess:
        out = np.empty(count, dtype)
        fill(out)
    return out[:count]
