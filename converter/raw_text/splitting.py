"""Splitting a line of raw text into sentences, by the marks in splitting.yaml."""

import re
from collections.abc import Iterator
from functools import cache
from itertools import pairwise
from typing import Any

from hinshi.support.yaml_files import table_beside

_NESTING = 8
"""A closing bracket is looked for among this many open ones."""
_LETTER = "[0-9A-Za-z０-９Ａ-Ｚａ-ｚ]"


@cache
def _marks() -> dict[str, Any]:
    return table_beside(__file__)


def split_sentences(line: str) -> list[str]:
    """The sentences spell the line. Spaces between two of them go with the first."""
    cuts = [0, *(end for end in _ends(line) if line[end:].strip()), len(line)]
    return [line[start:end] for start, end in pairwise(cuts)]


def _ends(line: str) -> Iterator[int]:
    marks, closings = _marks(), _closings(line)
    stops, start, at = marks["stops"], 0, 0
    ending = re.compile(f"[{re.escape(stops + ''.join(_closing_only()))}]*\\s*").match
    is_inside_word = re.compile(f"(?<={_LETTER})[{marks['inside_words']}]{_LETTER}").match
    while at < len(line):
        goes_on, opening, at = marks["goes_on"], at, closings.get(at, at)
        if at > opening:  # only a quotation that is all of its sentence can end one
            is_end = not line[start:opening].strip() and line[at - 1] in stops
            goes_on += f"|{marks['goes_on_after_bracket']}"
        else:
            is_end = line[at] in stops and not is_inside_word(line, at)
        found = ending(line, at + 1) if is_end else None
        is_full_stop = at == opening and line[at] == stops[0]
        at = found.end() if found else at + 1
        if found and (is_full_stop or not re.compile(goes_on).match(line, at)):
            yield (start := at)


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
