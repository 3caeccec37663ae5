"""The kinds of argument that the public functions share."""

import io
import os
import reprlib
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from hinshi.converter.settings import DEFAULT_PACK, Settings
from hinshi.corpora.sentence import Sentence
from hinshi.support.errors import WrongArgument

StrPath = str | os.PathLike[str]
Paths = StrPath | Iterable[StrPath]
"""One name or path, or several."""
Progress = Callable[[str, float], object]
"""A function that is told the stage of some work, and the share of that stage that is done."""
Tell = Callable[[str], object] | None
"""A function that is told each warning and note."""


def wrong(expected: str, given: object, hint: str = "") -> WrongArgument:
    cause = f"expected {expected}, not {_described(given)}"
    return WrongArgument(f"{cause}; {hint}" if hint else cause)


def _described(given: object) -> str:
    if isinstance(given, os.PathLike):
        return f"the path {given}"
    if isinstance(given, str):
        return f"the string {reprlib.repr(given)}"
    return "None" if given is None else f"an object of type {type(given).__name__}"


def path_name(path: object) -> str:
    if not isinstance(path, str | os.PathLike):
        raise wrong("a path or a name", path)
    return os.fspath(path)


def names(paths: Paths) -> tuple[str, ...]:
    is_several = isinstance(paths, Iterable) and not isinstance(paths, str | bytes | io.IOBase)
    return tuple(map(path_name, paths)) if is_several else (path_name(paths),)  # type: ignore[arg-type]


def name(path: StrPath | None) -> str | None:
    return None if path is None else path_name(path)


def one_sentence(sentence: object) -> Sentence:
    if not isinstance(sentence, Sentence):
        raise wrong("a Sentence", sentence, "hinshi.read gives the sentences of a corpus")
    return sentence


def quietly(stage: str, done: float) -> None:
    pass


def settings_in(
    arguments: Mapping[str, Any], usual_rules: Iterable[str] = (DEFAULT_PACK,)
) -> Settings:
    """The settings among the arguments of a public function, which gives its `locals()`.

    An argument is a setting if it has the name of one.
    """
    cleaners: dict[str, Callable[[Any], Any]] = {
        "rules": lambda rules: names(rules) or tuple(usual_rules),
        "user_dicts": names,
        "structure": lambda pack: pack if isinstance(pack, bool) else path_name(pack),
        **dict.fromkeys(["dictionary", "corrections", "tagset"], name),
        **dict.fromkeys(
            ["search", "analyzer", "trust", "readings", "parentheses"], lambda one: one
        ),
        "universal": lambda pack: None if isinstance(pack, bool) else name(pack),
        "zeros": bool,
    }
    given = {key: clean(arguments[key]) for key, clean in cleaners.items() if key in arguments}
    return Settings(**given, trees=bool(arguments.get("universal")))
