"""Pairs of brackets and quotation marks."""

import unicodedata
from collections.abc import Iterable, Iterator

from hinshi.corpora.word import Word

_SIDES = {"Ps": "(", "Pe": ")"}
_QUOTES = {"“": "(", "”": ")"}


def brackets_of(word: Word) -> str:
    """A ( or a ) for each of its brackets that is not paired within it."""
    sides = "".join(
        [_QUOTES.get(c) or _SIDES.get(unicodedata.category(c), "") for c in word.surface]
    )
    while "()" in sides:
        sides = sides.replace("()", "")
    return sides


def paired(words: Iterable[tuple[int, int, str]]) -> Iterator[tuple[int, int]]:
    """The places of each opening bracket and its closing one, inner pairs first.

    Each word is given as its sentence, its place and its `brackets_of`.
    """
    opened: list[tuple[int, int]] = []
    for sentence, place, sides in words:
        for side in sides:
            if side == "(":
                opened.append((sentence, place))
            elif opened and opened[-1][0] == sentence:
                yield opened.pop()[1], place
