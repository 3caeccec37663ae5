"""Turning the text of a pattern into a checked one, for its side of a rule."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from fnmatch import filter as glob_filter

from hinshi.corpora.lexical.scripts import BITS, kana_readings
from hinshi.corpora.tagset import Tagset, defined_tagsets
from hinshi.rules.language.document import YamlNode
from hinshi.rules.language.parsing import parse_words
from hinshi.rules.model import FORMATS
from hinshi.rules.patterns import (
    LENGTH,
    MAX_TIMES,
    WORD_FIELDS,
    Condition,
    Element,
    Pattern,
    WordPattern,
    times_of,
)
from hinshi.rules.universal.labels import ATTACHMENTS, UPOS
from hinshi.support.errors import HinshiError, suggestion

MAX_WORDS = 200
_NEGATABLE = ("tag", "type", "form", "origin")
CHOICES: dict[str, Collection[str]] = {
    "script": BITS,
    "has": BITS,
    "place": ("first", "head", "last"),
    "dep": ("D", "P", "A", "I", "root"),
    "part": ("whole", "first", "middle", "last"),
    "origin": ("listed", "guessed", "supplied"),
    "upos": UPOS,
    "as": ATTACHMENTS,
    "with": ATTACHMENTS,
}
SOURCE_NAMES = (*WORD_FIELDS, "entity", "part", "place", "dep", "case")
LINK_NAMES = (*SOURCE_NAMES, "category", "seeks")
UNIVERSAL_NAMES = (*SOURCE_NAMES, "upos", "as", "with")
TARGET_NAMES = (
    "surface",
    "tag",
    "type",
    "form",
    "lemma",
    "reading",
    "length",
    "like",
    "origin",
    "pronunciation",
)
_FORMAT_OF = {
    **dict.fromkeys(["like", "case", "pronunciation", "upos", "as", "with"], 3),
    "times": 4,
}
"""The first format that has each of the later conditions."""


class UnlistedTag(HinshiError):
    """A tag or an inflection that a partial tagset lacks. The file that names it still loads."""


def stopping(problems: Sequence[HinshiError]) -> list[HinshiError]:
    return [problem for problem in problems if not isinstance(problem, UnlistedTag)]


class PatternReader:
    """The tags and conditions of the source or of the target. Problems are collected."""

    def __init__(
        self,
        tagset: Tagset,
        names: Sequence[str],
        classes: Mapping[str, Sequence[Pattern]],
        problems: list[HinshiError],
        format: int = FORMATS[-1],
    ) -> None:
        self.format = format
        self.tagset, self.names, self.classes, self.problems = tagset, names, classes, problems
        self.sound: set[Condition] = set()

    def pattern(
        self, node: YamlNode, also: Collection[str] = (), span: slice = slice(0, None)
    ) -> Pattern:
        """The pattern in a value, or in a span of it. Empty if it cannot be read.

        `also` has `edge` and `times`, where those are allowed.
        """
        if not isinstance(node.value, str):
            self.problems.append(node.error("expected a pattern, such as と/助詞-格助詞"))
            return ()
        try:
            words = parse_words(node.value[span])
        except HinshiError as error:
            self.problems.append(node.error(error.cause, span.start + error.column))
            return ()
        count = len(self.problems)
        if len(words) > MAX_WORDS:
            self.problems.append(node.error(f"a pattern may have up to {MAX_WORDS} words"))
        pattern = tuple(map(self._resolve, words))
        for word, element in zip(words, pattern, strict=True):
            written = [(c.column, c) for c in word.conditions if c.name != "class" or not element]
            for condition in word.conditions:
                if self.format < (needed := _FORMAT_OF.get(condition.name, 1)):
                    cause = f"the condition {condition.name} needs format {needed}"
                    self.problems.append(node.error(cause, span.start + condition.column))
            members = [c for member in element for c in member.conditions]
            if word.value("class"):
                written += [
                    (word.conditions[0].column, c) for c in members if c not in word.conditions
                ]
            for column, condition in written:
                if condition.name == "times" and "times" in also:
                    if cause := _times_fault(word):
                        self.problems.append(node.error(cause, span.start + column))
                elif condition not in self.sound and condition.name not in also:
                    self._check(condition, node, span.start + column)
        if stopping(self.problems[count:]):
            return ()
        if all(0 in times_of(element) for element in pattern):
            self.problems.append(node.error("a pattern needs a word that is not optional"))
            return ()
        return pattern

    def _check(self, condition: Condition, node: YamlNode, offset: int) -> None:
        errors = [node.error(cause, offset) for cause in self._faults(condition)]
        if self.tagset.is_partial and condition.name in ("tag", "type", "form"):
            errors = [UnlistedTag(*error.args) for error in errors]
        self.problems += errors
        if not errors:
            self.sound.add(condition)

    def _resolve(self, word: WordPattern) -> Element:
        if not word.conditions or word.conditions[0].name != "class":
            return (word,)
        members = [
            one for (element,) in self.classes.get(word.value("class"), ()) for one in element
        ]
        return tuple(WordPattern(one.conditions + word.conditions[1:]) for one in members)

    def _faults(self, condition: Condition) -> Iterator[str]:
        name, values = condition.name, condition.values
        if name == "class":
            yield f"no class is named {values[0]}{suggestion(values[0], self.classes)}"
        elif name == "edge":
            yield f"{values[0]} belongs in after or before"
        elif name == "times":
            yield "times belongs in the words that a rule matches, or in its context"
        elif name not in self.names:
            hint = suggestion(name, self.names) or f"; use {', '.join(self.names)}"
            yield f"there is no condition {name} on this side of a rule{hint}"
        elif self.names is TARGET_NAMES and condition.negated and name not in _NEGATABLE:
            yield f"a target word cannot have {name}!=; use unless"
        else:
            yield from filter(None, (self._value_fault(name, value) for value in values))

    def _value_fault(self, name: str, value: str) -> str:
        tagset = self.tagset
        if name == "tag" and tagset.tags and value not in tagset.upper_tags:
            owners = [t.name for t in defined_tagsets().values() if value in t.upper_tags]
            where = f", which is a tag of {owners[0]}" if owners else ""
            hint = suggestion(value, sorted(tagset.upper_tags))
            hint = (
                "; write conditions in ASCII parentheses" if re.search(r"[（\[]", value) else hint
            )
            return f"the {tagset.name} tagset has no tag {value}{where}{hint}"
        if name in ("type", "form") and tagset.inflections:
            known = [*(tagset.inflections if name == "type" else sorted(tagset.forms)), "none"]
            if value not in known and not glob_filter(known, value):
                hint = suggestion(value, known)
                return f"the {tagset.name} tagset has no inflection {name} {value}{hint}"
        if name == "surface" and value[1:].partition("／")[2] in tagset.upper_tags:
            return "this ／ is full-width: put an ASCII / between a word and its tag"
        if name == "pronunciation" and not kana_readings(value):
            return f"a pronunciation is written in kana, not as {value}"
        if name == "length" and not re.fullmatch(LENGTH, value):
            return f"a length is written 2, 2-4 or 2-, not {value}"
        if name in CHOICES and value not in CHOICES[name]:
            return f"{name} is one of {', '.join(CHOICES[name])}, not {value}"
        return ""


def _times_fault(word: WordPattern) -> str:
    first, *others = (condition for condition in word.conditions if condition.name == "times")
    text = "|".join(first.values)
    if others or first.negated or not re.fullmatch(LENGTH, text):
        return "times is given once, as in times=0-1, times=1- or times=2-4"
    if not any(times_of((word,))):
        return f"times={text} allows no number of words from 1 to {MAX_TIMES}"
    return ""
