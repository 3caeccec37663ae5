"""Patterns over words, and their parts."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from fnmatch import fnmatchcase

from hinshi.corpora.lexical.scripts import BITS, kana_readings, script_mask, to_katakana
from hinshi.corpora.tagset import covers, type_in_tag
from hinshi.corpora.word import Word

MAX_LENGTH = 1 << 30
LENGTH = "[0-9]{1,6}(-[0-9]{0,6})?"
"""How a length or a distance is written."""
MAX_TIMES = 200
"""The most words that one repeated word of a pattern takes. It bounds the search's work."""
NO_VALUE = "none"
"""Stands for an empty inflection type, form or reading."""


@dataclass(frozen=True)
class Condition:
    name: str
    values: tuple[str, ...]
    negated: bool = False
    column: int = field(default=0, compare=False)

    def holds(self, text: str) -> bool:
        """Whether a word's field meets it. `WORD_FIELDS` says which field that is."""
        return self._is_met(text) != self.negated

    def _is_met(self, text: str) -> bool:
        match self.name:
            case "tag":
                return any(covers(value, text) for value in self.values)
            case "type" | "form":
                return any(fnmatchcase(text or NO_VALUE, value) for value in self.values)
            case "reading":
                readings = kana_readings(text) if text else [NO_VALUE]
                return text in self.values or any(to_katakana(v) in readings for v in self.values)
            case "script":
                return not script_mask(text) & ~sum(BITS[value] for value in set(self.values))
            case "has":
                return any(script_mask(text) & BITS[value] for value in self.values)
            case "length":
                return any(len(text) in length_range(value) for value in self.values)
            case "like":
                return any(fnmatchcase(text, value) for value in self.values)
            case "place" | "case" | "category" | "seeks" | "with":
                return any(value in text.split() for value in self.values)
        return text in self.values


WORD_FIELDS = {
    "surface": "surface",
    "tag": "tag",
    "type": "inflection_type",
    "form": "inflection_form",
    "lemma": "lemma",
    "reading": "reading",
    "script": "surface",
    "has": "surface",
    "length": "surface",
    "like": "surface",
}
"""The conditions that a word meets or fails by itself, and the field that each looks at."""


def field_of(word: Word, condition_name: str) -> str:
    if condition_name == "type":
        return word.inflection_type or type_in_tag(word.tag)
    return str(getattr(word, WORD_FIELDS[condition_name]))


@dataclass(frozen=True)
class WordPattern:
    """Conditions that one word must all meet. A class is named by one until it is resolved."""

    conditions: tuple[Condition, ...]

    def values(self, name: str) -> tuple[str, ...]:
        """What the first positive condition of that name allows."""
        return next((c.values for c in self.conditions if c.name == name and not c.negated), ())

    def value(self, name: str) -> str:
        return next(iter(self.values(name)), "")

    def matches(self, word: Word) -> bool:
        """Whether a word meets those conditions that it can meet by itself."""
        return all(
            condition.holds(field_of(word, condition.name))
            for condition in self.conditions
            if condition.name in WORD_FIELDS
        )

    def __str__(self) -> str:
        rest = [c for c in self.conditions if c.negated or c.name not in ("surface", "tag")]
        listed = " ".join(f"{c.name}{'!=' if c.negated else '='}{_either(c.values)}" for c in rest)
        text, tag = _either(self.values("surface")) or "_", _either(self.values("tag"))
        text = f"{text}/{tag}" if tag else text
        return f"{text}({listed})" if listed else text


Element = tuple[WordPattern, ...]
"""Alternatives for one word."""
Pattern = tuple[Element, ...]


def length_range(value: str) -> range:
    """2 is two characters, 2-4 two to four, and 2- two or more."""
    low, dash, high = value.partition("-")
    return range(int(low), (int(high or MAX_LENGTH) if dash else int(low)) + 1)


def words_in(patterns: Iterable[Pattern]) -> Iterator[WordPattern]:
    return (word for pattern in patterns for element in pattern for word in element)


def times_of(element: Element) -> range:
    """How many words in a row it may take."""
    times = length_range(next((word.value("times") for word in element), "") or "1")
    return range(times.start, min(times.stop, MAX_TIMES + 1))


def repeated_in(pattern: Pattern) -> list[int]:
    """The index of each of its words that is optional or repeated."""
    return [index for index, element in enumerate(pattern) if times_of(element) != range(1, 2)]


def escape(text: str) -> str:
    return re.sub(r"[\s\\/|()+＋]|^_$|^[$<](?=.)|(?<==)>", r"\\\g<0>", text)


def literal(surface: str, tag: str, **conditions: str) -> WordPattern:
    """The pattern for a word. What is empty is left open."""
    named = {"surface": surface, "tag": tag, **conditions}
    return WordPattern(tuple(Condition(name, (value,)) for name, value in named.items() if value))


def show_pattern(pattern: Pattern) -> str:
    return " + ".join(" or ".join(map(str, element)) for element in pattern)


def _either(values: Iterable[str]) -> str:
    return "|".join(map(escape, values))
