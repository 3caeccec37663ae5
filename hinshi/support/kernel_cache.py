"""Keeping compiled kernels on disk, and knowing when they are stale.

numba watches only the file that defines a kernel, but a kernel holds steps, records and constants
from other files. So a fingerprint of all those goes into the name that it is cached under.

Everything here that touches numba's private parts only saves time. Where they have changed,
kernels are compiled and cached through its public interface alone.
"""

import hashlib
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from inspect import ismodule
from pathlib import Path
from pickle import UnpicklingError
from typing import Any

import numba
import numpy as np
from numba.core import event

_CHANGED = ImportError, AttributeError, TypeError
"""What numba raises when a private part is not as we expect."""
_DAMAGED = OSError, EOFError, UnpicklingError
"""What it raises when the cache cannot be read or written."""


def _no_reference_counting() -> dict[str, bool]:
    with suppress(*_CHANGED):
        from numba.core.cpu import CPUTargetOptions

        if getattr(CPUTargetOptions, "_nrt", None):
            return {"_nrt": False}
    return {}


NO_REFERENCE_COUNTING = _no_reference_counting()


def compiled_with_cache(function: Callable[..., Any]) -> Any:
    function.__qualname__ += f"_{fingerprint(function.__module__)}"
    try:
        compiled = numba.njit(nogil=True, cache=True, **NO_REFERENCE_COUNTING)(function)
    except RuntimeError:  # neither the package folder nor the user's cache is writable
        return numba.njit(nogil=True, **NO_REFERENCE_COUNTING)(function)
    if NO_REFERENCE_COUNTING:
        with suppress(*_CHANGED):
            compiled._cache = _quick_cache_type()(function)
    return compiled


def fingerprint(module_name: str) -> str:
    """Of a module, and of every module of its package that it draws on, directly or not."""
    digests, waiting = dict[str, str](), [module_name]
    while waiting:
        name = waiting.pop()
        if name not in digests:
            digests[name], drawn_on = _describe(name)
            waiting += drawn_on
    return hashlib.sha256(repr(sorted(digests.items())).encode()).hexdigest()[:12]


@cache
def _describe(module_name: str) -> tuple[str, set[str]]:
    """A digest of a module's source and constants, and the modules that its names are from."""
    module, package = sys.modules[module_name], module_name.partition(".")[0]
    digest, homes = hashlib.sha256(), set()
    with suppress(OSError):  # without its source, numba does not cache a module either
        digest.update(Path(module.__file__ or "").read_bytes())
    for name, value in list(vars(module).items()):
        if isinstance(value, int | float | np.dtype):
            digest.update(f"{name}={value!r}".encode())
        elif not ismodule(value):
            homes.add(str(getattr(value, "__module__", "")))
        elif value.__name__ != f"{module_name}.{name}":  # else it is there only if loaded by now
            homes.add(value.__name__)
    return digest.hexdigest(), {home for home in homes if home.startswith(f"{package}.")}


@cache
def _quick_cache_type() -> type:
    from numba.core.caching import FunctionCache

    class QuickCache(FunctionCache):  # type: ignore[misc]
        """Loads without starting the compiler, which takes half a second.

        Code without reference counting never calls the runtime that the compiler would set up.
        """

        def load_overload(self, *arguments: Any, **options: Any) -> Any:
            with suppress(*_DAMAGED):
                with suppress(*_CHANGED):
                    return self._load_overload(*arguments, **options)
                return super().load_overload(*arguments, **options)
            return None

        def save_overload(self, *arguments: Any, **options: Any) -> None:
            with suppress(*_DAMAGED):
                super().save_overload(*arguments, **options)

    return QuickCache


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
