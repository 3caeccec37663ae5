"""File formats. Each module here defines one, as `FORMAT`, and is found by its file name."""

import pkgutil
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from typing import NamedTuple

from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.support.errors import HinshiError, suggestion

# The literal comes first so that the search is quick. `cat` can join a file to the line.
EOS = re.compile("EOS(?<![^\n\ufeff]EOS)[ \t]*(?:\n|(?=\ufeff|# S-ID:))")
LAYERS = ("comments", "bunsetsu", "entities", "source")


@dataclass(frozen=True)
class Format:
    suffix: str
    claims: Callable[[str], object]
    """Whether a line is typical of the format."""
    parse: Callable[[list[str], Tagset], Sentence]
    """Reads one sentence's lines. An error's line number counts from the first of them."""
    render: Callable[[Sentence, Tagset], str] | None = None
    end: re.Pattern[str] = EOS
    """What ends a sentence."""
    start: re.Pattern[str] | None = None
    """What starts a sentence even if the last one did not end."""
    holds: Sequence[str] = ()
    """Which of the `LAYERS` it can write."""
    losses: Callable[[Sentence], list[str]] | None = None
    """What else it drops from a sentence."""
    heading: Callable[[Sentence], str] = lambda sentence: ""
    """What stands before a sentence, unless the one before has the same."""
    max_line: int = 1_000_000


@cache
def all_formats() -> dict[str, Format]:
    names = [module.name for module in pkgutil.iter_modules(__path__)]
    return {name: import_module(f"{__name__}.{name}").FORMAT for name in names}


def get_format(name: str) -> Format:
    formats = all_formats()
    if name not in formats:
        hint = suggestion(name, formats) or f"; the formats are {', '.join(formats)}"
        raise HinshiError(f"unknown format {name}{hint}")
    return formats[name]


def get_renderer(name: str) -> Callable[[Sentence, Tagset], str]:
    render = get_format(name).render
    if render is None:
        writable = ", ".join(name for name, format in all_formats().items() if format.render)
        raise HinshiError(f"{name} can only be read; write one of {writable}")
    return render


class Rendered(NamedTuple):
    """Some sentences as text. The first one's heading is apart, since it may not be due."""

    first_heading: str
    data: bytes
    last_heading: str


def render_all(name: str, sentences: Sequence[Sentence], tagset: Tagset) -> Rendered:
    render, headings = get_renderer(name), list(map(get_format(name).heading, sentences))
    parts = [
        heading * (heading != before) + render(sentence, tagset)
        for sentence, heading, before in zip(
            sentences, headings, headings[:1] + headings, strict=False
        )
    ]
    return Rendered("".join(headings[:1]), "".join(parts).encode(), "".join(headings[-1:]))


class Joiner:
    """Puts rendered sentences end to end."""

    def __init__(self) -> None:
        self._heading = ""

    def data(self, rendered: Rendered) -> bytes:
        due = rendered.first_heading * (rendered.first_heading != self._heading)
        self._heading = rendered.last_heading
        return due.encode() + rendered.data


def is_eos(line: str) -> bool:
    return line.rstrip(" \t\ufeff") == "EOS"


def is_comment(line: str) -> bool:
    """In MeCab's layouts, # and ;; can be words too. Then a tab comes before any space."""
    return line.startswith(("#", ";;")) and (" " in line.partition("\t")[0] or "\t" not in line)


def check_wordless(line: str, number: int, comments: list[str], expected: str) -> None:
    """A line that is no word must be blank, the sentence's end, or a comment, which is kept."""
    if is_comment(line) or line.startswith("#!"):
        comments.append(line)
    elif line.strip() and not is_eos(line):
        raise HinshiError(f"expected {expected}: {quoted(line)}", line=number)


def quoted(line: str) -> str:
    """The start of a line, fit for a message."""
    return repr(line[:60] + "…" * (len(line) > 60))
