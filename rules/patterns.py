"""Patterns over words: their syntax (pattern.lark) and their parts."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from fnmatch import fnmatchcase
from functools import cache
from pathlib import Path

from lark import Lark, Token, Transformer, UnexpectedInput

from hinshi.corpora.errors import HinshiError
from hinshi.corpora.scripts import BITS, kana_readings, script_mask, to_katakana
from hinshi.corpora.sentence import Word
from hinshi.corpora.tagset import covers

MAX_LENGTH = 1 << 30
_HINTS = {
    "＋": "this ＋ is full-width: join words with an ASCII +, or write \\＋ for the character",
    "\u3000": "this space is full-width: use an ASCII space, or put \\ before it for the character",
}


@dataclass(frozen=True)
class Condition:
    name: str
    values: tuple[str, ...]
    negated: bool = False
    column: int = field(default=0, compare=False)

    def holds(self, fact: str) -> bool:
        """For a fact about a word: its surface for `script`, `has` and `length`."""
        return self._is_met(fact) != self.negated

    def _is_met(self, fact: str) -> bool:
        match self.name:
            case "tag":
                return any(covers(value, fact) for value in self.values)
            case "type" | "form":
                return any(fnmatchcase(fact or "none", value) for value in self.values)
            case "reading":
                return any(to_katakana(value) in kana_readings(fact) for value in self.values)
            case "script":
                return not script_mask(fact) & ~sum(BITS[value] for value in set(self.values))
            case "has":
                return any(script_mask(fact) & BITS[value] for value in self.values)
            case "length":
                return any(len(fact) in length_range(value) for value in self.values)
            case "place":
                return any(value in fact.split() for value in self.values)
        return fact in self.values


WORD_FACTS = {
    "surface": "surface",
    "tag": "tag",
    "type": "inflection_type",
    "form": "inflection_form",
    "lemma": "lemma",
    "reading": "reading",
    "script": "surface",
    "has": "surface",
    "length": "surface",
}
"""The conditions that a word meets or fails by itself, and the field that each looks at."""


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
        """Leaving out conditions on the word's place or origin."""
        return all(
            condition.holds(getattr(word, WORD_FACTS[condition.name]))
            for condition in self.conditions
            if condition.name in WORD_FACTS
        )

    def __str__(self) -> str:
        rest = [c for c in self.conditions if c.negated or c.name not in ("surface", "tag")]
        listed = " ".join(f"{c.name}{'!' * c.negated}={_either(c.values)}" for c in rest)
        text, tag = _either(self.values("surface")) or "_", _either(self.values("tag"))
        return text + f"/{tag}" * bool(tag) + f"({listed})" * bool(listed)


Element = tuple[WordPattern, ...]
"""Alternatives for one word."""
Pattern = tuple[Element, ...]


def length_range(value: str) -> range:
    """2 is two characters, 2-4 two to four, and 2- two or more."""
    low, dash, high = value.partition("-")
    return range(int(low), (int(high or MAX_LENGTH) if dash else int(low)) + 1)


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


def _condition(name: str, tokens: list[Token], negated: bool = False) -> Condition:
    values = tuple(
        re.sub(r"\\(.)", r"\1", token) if "\\" in token else str(token) for token in tokens
    )
    return Condition(name, values, negated, tokens[0].start_pos or 0)


class _Builder(Transformer[Token, list[WordPattern]]):
    def pattern(self, parts: list[object]) -> list[object]:
        return parts

    conditions = values = tags = settings = pattern

    def condition(self, parts: tuple[Token, Token, list[Token]]) -> Condition:
        return _condition(str(parts[0]), parts[2], parts[1] == "!=")

    def word(self, parts: list[list[Token]]) -> WordPattern:
        surface = [] if parts[0] == ["_"] else [_condition("surface", parts[0])]
        tag = [_condition("tag", tokens) for tokens in parts[1:-1]]
        return WordPattern((*surface, *tag, *parts[-1]))  # type: ignore[arg-type]

    def named(self, parts: tuple[Token, list[Condition]]) -> WordPattern:
        return WordPattern((_condition("class", [parts[0].update(value=parts[0][1:])]), *parts[1]))

    def edge(self, parts: list[Token]) -> WordPattern:
        return WordPattern((_condition("edge", parts),))


@cache
def _parser() -> Lark:
    grammar = Path(__file__).with_name("pattern.lark").read_text("utf-8")
    return Lark(grammar, start="pattern", parser="lalr", transformer=_Builder())


def parse_words(text: str) -> list[WordPattern]:
    """An error's column counts from 0, in the pattern."""
    try:
        return _parser().parse(text)  # type: ignore[return-value]
    except UnexpectedInput as error:
        ended = getattr(getattr(error, "token", None), "type", "") == "$END"
        at = len(text) if ended else error.pos_in_stream or 0
        found = "the pattern ends too soon" if ended else f"unexpected {text[at : at + 12]!r}"
        usage = f"{found}; write words as surface/tag(name=value), joined by +"
        raise HinshiError(_HINTS.get(text[at : at + 1], usage), column=at) from None
