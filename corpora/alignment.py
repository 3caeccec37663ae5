"""Lining up two analyses of the same text."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from hinshi.corpora.word import Word, offsets_of


class Stretch(NamedTuple):
    """The words that two analyses have between two boundaries that they share."""

    start: int
    end: int
    first: Sequence[Word]
    second: Sequence[Word]


def align(first: Sequence[Word], second: Sequence[Word]) -> Iterator[Stretch]:
    places = {offset: index for index, offset in enumerate(offsets_of(second))}
    start = low = 0
    for index, end in enumerate(offsets_of(first)):
        if index and end in places:
            yield Stretch(start, end, first[low:index], second[places[start] : places[end]])
            start, low = end, index


def in_context(text: str, start: int, end: int, width: int = 12) -> str:
    return f"{text[max(start - width, 0) : start]}【{text[start:end]}】{text[end : end + width]}"
