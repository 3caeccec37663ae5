"""The one kind of error that is shown to users."""

import re
import warnings
from collections.abc import Iterable, Sequence
from difflib import get_close_matches


class HinshiError(Exception):
    """Unusable input or a wrong call. It prints as `FILE:LINE:COLUMN: cause`."""

    def __init__(self, cause: str, file: str = "", line: int = 0, column: int = 0) -> None:
        super().__init__(cause, file, line, column)
        self.cause, self.file, self.line, self.column = cause, file, line, column

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line, self.column) if part)
        return f"{place}: {self.cause}" if place else self.cause

    def as_warning(self) -> "HinshiError":
        return HinshiError(f"warning: {self.cause}", self.file, self.line, self.column)


class WrongArgument(HinshiError, TypeError):
    """A public function was given something of the wrong type."""


class HinshiWarning(UserWarning):
    def __init__(self, reason: HinshiError) -> None:
        super().__init__(reason)
        self.reason = reason


def warn(reason: HinshiError) -> None:
    """For code that has no caller to tell. The command line says each cause once."""
    warnings.warn(HinshiWarning(reason), stacklevel=2)


def printable(text: str) -> str:
    """The text with its control characters written out, so that a terminal shows them as text."""
    return re.sub("[\0-\x1f\x7f-\x9f\ud800-\udfff]", lambda found: repr(found[0])[1:-1], text)


def counted(count: int, noun: str) -> str:
    return f"1 {noun}" if count == 1 else f"{count:,} {noun}s"


def some_of(names: Sequence[str], most: int) -> str:
    """The first few of some names, as a list that shows whether there are more."""
    return ", ".join([*names[:most], "…"] if len(names) > most else names)


def suggestion(wrong: str, choices: Iterable[str]) -> str:
    """The end of a message that names the nearest choice, or nothing if none is near."""
    nearest = get_close_matches(wrong[:100], list(choices), n=1, cutoff=0.5)
    return f"; did you mean {nearest[0]}?" if nearest else ""
