"""How readings change when words are joined, from the tables in sounds.yaml."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from typing import NamedTuple

from hinshi.support.yaml_files import table_beside

_MAX_DIGITS = 16
_LONGEST = 10
"""The most kana in the reading of one digit with its place."""


def replacer(replacements: Sequence[Sequence[str]]) -> Callable[[str], str]:
    """A function that makes some replacements in order. Each is a pattern and its new text."""
    compiled = [(re.compile(pattern), new) for pattern, new in replacements]

    def replace(text: str) -> str:
        for pattern, new in compiled:
            if pattern.search(text):  # which is much quicker than a `sub` that finds nothing
                text = pattern.sub(new, text)
        return text

    return replace


class Sounds(NamedTuple):
    voiced: Mapping[str, str]
    unchanged: Mapping[str, str]
    """The kana that each voiced one, and the mark of doubling, may have come from."""
    doubling: str
    doubled: str
    never_first: str
    sound_of: Callable[[str], str]
    """It gives one text for all the readings that sound alike."""
    numerals: Mapping[str, str]
    """A pattern for what each character of a numeral may be read as."""

    def is_numeral(self, text: str) -> bool:
        return all(char in self.numerals for char in text)

    def spells_numeral(self, reading: str, numeral: str) -> bool:
        """Whether it is a regular reading of the digits: ニジュウ is of 20, and ハツ is not."""
        return len(reading) in self.numeral_ends(reading, 0, numeral)

    def numeral_ends(self, reading: str, start: int, numeral: str) -> set[int]:
        """Where a regular reading of the digits can end, if it starts at a place in a reading."""
        if len(numeral) > _MAX_DIGITS or not self.is_numeral(numeral):
            return set()
        places = {start}
        for char in numeral:
            places = {at + n for at in places for n in _lengths(char, reading[at : at + _LONGEST])}
        return places

    def joined_forms(self, reading: str) -> Iterator[str]:
        """What a reading may become next to another word, with voicing, doubling or both."""
        voiced = [first + reading[1:] for first in self.voiced.get(reading[:1], "")]
        yield from voiced
        if len(reading) > 1 and reading[-1] in self.doubled:
            yield from (form[:-1] + self.doubling for form in [reading, *voiced])

    def parted_forms(self, reading: str) -> list[str]:
        """A compound's reading with any one voicing or doubling inside it undone."""
        return [
            reading[:at] + plain + reading[at + 1 :]
            for at, kana in enumerate(reading)
            if kana in self.unchanged
            for plain in self.unchanged[kana]
        ]


@cache
def sounds() -> Sounds:
    table = table_beside(__file__)
    unchanged: dict[str, str] = {table["doubling"]: table["doubled"]}
    for plain, forms in table["voiced"].items():
        unchanged |= {form: unchanged.get(form, "") + plain for form in forms}
    numerals = {
        char: pattern.replace("{places}", table["places"])
        for chars, pattern in table["numerals"].items()
        for char in chars
    }
    lists = table["doubling"], table["doubled"], table["never_first"]
    return Sounds(table["voiced"], unchanged, *lists, replacer(table["alike"]), numerals)


@lru_cache(maxsize=4096)
def _lengths(digit: str, reading: str) -> list[int]:
    """The length of each start of a reading that a digit may be read as."""
    pattern = re.compile(sounds().numerals[digit])
    return [end for end in range(len(reading) + 1) if pattern.fullmatch(reading, 0, end)]
