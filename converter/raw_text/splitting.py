"""Splitting a line of raw text into sentences, by the marks in splitting.yaml."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import Any
from unicodedata import normalize

from hinshi.support.yaml_files import table_beside

_NESTING = 8
"""A closing bracket is looked for among this many open ones."""
_LOOK_BACK = 12
"""An abbreviation, or an item's number with its indent, is no longer than this."""
_LETTER = "[0-9A-Za-z０-９Ａ-Ｚａ-ｚ]"


@cache
def _marks() -> dict[str, Any]:
    return table_beside(__file__)


def split_sentences(line: str) -> list[str]:
    """The sentences spell the line. Spaces between two of them go with the first."""
    last = len(line.rstrip())
    cuts = [0, *(end for end in _ends(line) if end < last), len(line)]
    return [line[start:end] for start, end in pairwise(cuts)]


def _ends(line: str) -> Iterator[int]:
    marks, closings = _marks(), _closings(line)
    stops, start, at = marks["stops"], 0, 0
    more = re.escape(stops + "".join(_closing_only()))
    ending = re.compile(f"(?:[{more}]|{marks['trailing']})*\\s*").match
    while at < len(line):
        goes_on, opening, at = ["goes_on_always"], at, closings.get(at, at)
        if at > opening:  # only a quotation that is all of its sentence can end one
            is_end = line[at - 1] in stops and not line[start:opening].strip()
            goes_on += ["goes_on", "goes_on_after_bracket"]
        else:
            is_end = line[at] in stops and not _is_part_of_word(line, start, at)
            goes_on += ["goes_on"] if line[at] != stops[0] else []
        found = ending(line, at + 1) if is_end else None
        at = found.end() if found else at + 1
        if found and not any(re.compile(marks[key]).match(line, at) for key in goes_on):
            yield (start := at)


def _is_part_of_word(line: str, start: int, at: int) -> bool:
    """Whether a stop belongs to a number or a word, in the sentence that begins at `start`."""
    marks = _marks()
    if re.compile(f"(?<={_LETTER})[{marks['inside_words']}]{_LETTER}").match(line, at):
        return True
    if line[at] != marks["period"]:
        return False
    first = max(start, at - _LOOK_BACK)
    before, after = (normalize("NFKC", part) for part in (line[first:at], line[at : at + 2]))
    return bool(
        (first == start and re.fullmatch(marks["item_number"], before.strip()))
        or re.search(f"{marks['abbreviation']}$", before)
        or re.search(f"{marks['initial']}$", before + after)
    )


def _closing_only() -> list[str]:
    return [closing for opening, closing in _marks()["brackets"].items() if closing != opening]


def _closings(line: str) -> dict[int, int]:
    """Where each bracket is closed. One that never is, as in a smiley, is ordinary text."""
    brackets, closings = _marks()["brackets"], {}
    waiting: list[int] = []
    for at, char in enumerate(line):
        if waiting and char == brackets[line[waiting[-1]]]:
            closings[waiting.pop()] = at
        elif char in brackets:
            waiting.append(at)
        elif char in brackets.values() and any(
            brackets[line[one]] == char for one in waiting[-_NESTING:]
        ):
            while brackets[line[opening := waiting.pop()]] != char:
                pass
            closings[opening] = at
    return closings
