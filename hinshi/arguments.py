"""The kinds of argument that the public functions share."""

import os
from collections.abc import Callable, Iterable

from hinshi.converter.settings import DEFAULT_PACK, Settings

StrPath = str | os.PathLike[str]
Paths = StrPath | Iterable[StrPath]
"""One name or path, or several."""
Progress = Callable[[str, float], object]
"""Is told the stage of some work, and the share of that stage that is done."""
Tell = Callable[[str], object] | None
"""Is told each warning and note."""


def names(paths: Paths) -> tuple[str, ...]:
    if isinstance(paths, str | os.PathLike):
        return (os.fspath(paths),)
    return tuple(os.fspath(path) for path in paths)


def name(path: StrPath | None) -> str | None:
    return None if path is None else os.fspath(path)


def structure_choice(structure: StrPath | bool) -> str | bool:
    return structure if isinstance(structure, bool) else os.fspath(structure)


def quietly(stage: str, done: float) -> None:
    pass


def make_settings(
    rules: Paths,
    dictionary: StrPath | None,
    user_dicts: Paths = (),
    corrections: StrPath | None = None,
    search: str = "joint",
    analyzer: str = "builtin",
    trust: str | None = None,
    structure: StrPath | bool = False,
) -> Settings:
    return Settings(
        names(rules) or (DEFAULT_PACK,),
        name(dictionary),
        names(user_dicts),
        search,
        analyzer,
        name(corrections),
        trust,
        structure_choice(structure),
    )
