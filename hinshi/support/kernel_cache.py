"""Keeping compiled kernels on disk, and knowing when they are stale.

numba's own cache would not do. It watches only the file that defines a kernel, though a kernel
holds steps, records and constants from other files. It runs damaged code, and it does not read a
folder that it cannot write. So kernels go into hinshi's `disk_cache`, through private parts of
numba. That is why pyproject.toml gives numba an upper bound.
"""

import hashlib
import os
import sys
from collections.abc import Callable
from contextlib import suppress
from functools import cache
from inspect import ismodule
from pathlib import Path
from typing import Any

import numba
import numpy as np
from numba.core import event
from numba.core.caching import NullCache
from numba.core.compiler import CompileResult
from numba.core.serialize import dumps

from hinshi.support import disk_cache


def compiled_with_cache(function: Callable[..., Any]) -> Any:
    compiled = numba.njit(nogil=True, _nrt=False)(function)
    compiled._cache = _KernelCache(function)
    return compiled


class _KernelCache(NullCache):  # type: ignore[misc]
    """Loads a kernel without starting the compiler, which takes half a second.

    Code without reference counting never calls the runtime that the compiler would set up.
    """

    def __init__(self, function: Callable[..., Any]) -> None:
        self._name = f"{function.__module__}.{function.__qualname__}"
        self._fingerprint = fingerprint(function.__module__)

    def load_overload(self, signature: Any, context: Any) -> Any:
        parts = disk_cache.load(*self._entry(signature, context.codegen()))
        return parts and CompileResult._rebuild(context, *parts)

    def save_overload(self, signature: Any, result: Any) -> None:
        if not result.library.has_dynamic_globals:  # whose addresses hold for one process only
            disk_cache.save(*self._entry(signature, result.codegen), dumps(result._reduce()))

    def _entry(self, signature: Any, codegen: Any) -> tuple[str, object]:
        """A name for these types of argument on this processor, and what the code is made from."""
        variant = repr((signature, codegen.magic_tuple(), sys.implementation.cache_tag))
        name = f"{self._name}-{hashlib.sha256(variant.encode()).hexdigest()[:12]}"
        return name, (variant, self._fingerprint, numba.__version__, np.__version__)


def fingerprint(module_name: str) -> str:
    """A digest of a module, and of every module of its package that it draws on, however far."""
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
    with suppress(OSError):
        digest.update(Path(module.__file__ or "").read_bytes())
    for name, value in list(vars(module).items()):
        if isinstance(value, int | float | np.dtype):
            digest.update(f"{name}={value!r}".encode())
        elif not ismodule(value):
            homes.add(str(getattr(value, "__module__", "")))
        elif value.__name__ != f"{module_name}.{name}":  # else it is there only if loaded by now
            homes.add(value.__name__)
    return digest.hexdigest(), {home for home in homes if home.startswith(f"{package}.")}


_PARTS = {
    "hinshi.corpora": "the KNP reader",
    "hinshi.rules.matching": "the rule matcher",
    "hinshi.rules.structure": "the dependency finder",
    "hinshi.analyzer.dictionary": "the dictionary's index",
    "hinshi.analyzer.alternatives": "the search for other analyses",
    "hinshi.analyzer.revision": "the reviser",
    "hinshi.analyzer.printing": "the writer of MeCab's lines",
    "hinshi.": "the search",
}
"""What a user is told is being compiled, by the start of its module's name."""
_TOLD = "HINSHI_COMPILE_NOTICE"


class _CompileNotice(event.Listener):  # type: ignore[misc]
    """Explains the wait for each part, once for a process and its children."""

    def on_start(self, compiling: Any) -> None:
        dispatcher, told = compiling.data["dispatcher"], os.environ.get(_TOLD, "")
        if isinstance(getattr(dispatcher, "_cache", None), _KernelCache):
            module = dispatcher.py_func.__module__
            part = next((_PARTS[start] for start in _PARTS if module.startswith(start)), "")
            if part and part not in told.split(";"):
                os.environ[_TOLD] = f"{told};{part}"
                hint = "" if told else " (this is kept; `hinshi compile` does every part at once)"
                print(f"hinshi: compiling {part} for this machine{hint}", file=sys.stderr)

    def on_end(self, compiling: Any) -> None:
        pass


event.register("numba:compile", _CompileNotice())
