"""How readings change when words are joined, from the tables in sounds.yaml."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

import yaml

SafeLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_MAX_DIGITS = 16


def replacer(replacements: Sequence[Sequence[str]]) -> Callable[[str], str]:
    """A function that makes some replacements in order. Each is a pattern and its new text."""
    compiled = [(re.compile(pattern).sub, new) for pattern, new in replacements]

    def replace(text: str) -> str:
        for substitute, new in compiled:
            text = substitute(new, text)
        return text

    return replace


class Sounds(NamedTuple):
    voiced: Mapping[str, str]
    unvoiced: Mapping[str, str]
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
        pattern = _numeral_pattern(numeral)
        return bool(pattern and pattern.fullmatch(reading))

    def joined_forms(self, reading: str) -> Iterator[str]:
        """What a reading may become next to another word, with voicing, doubling or both."""
        voiced = [first + reading[1:] for first in self.voiced.get(reading[:1], "")]
        yield from voiced
        if len(reading) > 1 and reading[-1] in self.doubled:
            yield from (form[:-1] + self.doubling for form in [reading, *voiced])

    def parted_forms(self, reading: str) -> Iterator[str]:
        """A compound's reading with any one voicing or doubling inside it undone."""
        for at, kana in enumerate(reading):
            plain = self.doubled if kana == self.doubling else self.unvoiced.get(kana, "")
            yield from (reading[:at] + other + reading[at + 1 :] for other in plain)


@cache
def sounds() -> Sounds:
    table = yaml.load(Path(__file__).with_suffix(".yaml").read_text("utf-8"), SafeLoader)
    unvoiced: dict[str, str] = {}
    for plain, forms in table["voiced"].items():
        unvoiced |= {form: unvoiced.get(form, "") + plain for form in forms}
    numerals = {
        char: pattern.replace("{places}", table["places"])
        for chars, pattern in table["numerals"].items()
        for char in chars
    }
    lists = table["doubling"], table["doubled"], table["never_first"]
    return Sounds(table["voiced"], unvoiced, *lists, replacer(table["alike"]), numerals)


@lru_cache(maxsize=4096)
def _numeral_pattern(text: str) -> re.Pattern[str] | None:
    if len(text) > _MAX_DIGITS or not sounds().is_numeral(text):
        return None
    return re.compile("".join(f"(?:{sounds().numerals[char]})" for char in text))
