"""Which word patterns each word of a batch fits, worked out once for each distinct word.

A set of patterns is an integer with a bit for each. If pattern 0 is `_/名詞` and pattern 1 is
`_(place=head)`, the noun 猫 passes 0b11 as a word, since a word alone fails no condition on its
place. As the head of its bunsetsu it passes 0b11 too, and elsewhere 0b01. It fits what both pass.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from fnmatch import translate
from functools import reduce
from operator import and_
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.lexical.scripts import (
    kana_readings,
    sample_of,
    script_mask,
    to_hiragana,
    to_katakana,
)
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.rules.matching.structure import PUNCTUATION, ROLES, StructureReader
from hinshi.rules.patterns import NO_VALUE, Condition, WordPattern, field_of
from hinshi.support.kernels import Array
from hinshi.support.memo import Memo

_SHAPE = "script", "has", "length"


class WordClass(NamedTuple):
    """Words that the rules cannot tell apart."""

    patterns: int
    role: int


class TokenLabels(NamedTuple):
    """Each token's values for conditions that earlier rules decide, such as `category`."""

    names: tuple[str, ...]
    values: Sequence[tuple[str, ...]]
    """The distinct rows of values. Where one has several, spaces part them."""
    which: Array


class _ByValue(NamedTuple):
    """The patterns that each value named in a condition passes, and those that others do."""

    named: dict[str, int]
    others: int

    def get(self, value: str) -> int:
        return self.named.get(value, self.others)


class PatternSets:
    def __init__(self, patterns: Sequence[WordPattern], tagset: Tagset) -> None:
        self.classes: dict[WordClass, int] = {}
        """The number of each that has been seen."""
        self._tagset, self._everything = tagset, (1 << len(patterns)) - 1
        self._width = len(patterns) // 8 + 1
        self._conditions: dict[str, list[tuple[int, Condition]]] = defaultdict(list)
        for index, pattern in enumerate(patterns):
            for condition in pattern.conditions:
                self._conditions[condition.name].append((1 << index, condition))
        self._edges = self._asking("edge")
        self._by_surface, self._by_lemma, self._by_reading = map(
            self._by_value, ("surface", "lemma", "reading")
        )
        self._by_field = Memo[tuple[str, str], int](lambda field: self._passing(dict([field])))
        self._by_full_tag = Memo(self._full_tag_class)
        self._by_shape = Memo(self._passing_shape, 5000)
        self._by_structure = Memo(self._passing_structure)
        self._reader = StructureReader(self._named("entity"), self._named("case"))
        self._is_like_any = re.compile(
            "|".join(map(translate, self._named("like"))) or "(?!)"
        ).match
        self._unlike = self._passing({"like": ""})
        self._asks_shape = any(self._conditions[name] for name in _SHAPE)
        self._rows = Memo[tuple[int, tuple[str, ...], tuple[str, ...]], bytes](self._structure_row)

    def table(self, sets: Iterable[int]) -> Array:
        """A row of bytes for each set, for kernels."""
        data = b"".join(bits.to_bytes(self._width, "little") for bits in sets)
        return np.frombuffer(data, np.uint8).reshape(-1, self._width)

    def structures(
        self, batch: Batch, roles: Array, labels: TokenLabels | None
    ) -> tuple[Array, Array, Array]:
        """Each token's row in a table of what structures pass, that table, and its head word."""
        codes, head_words = self._reader.codes(batch, roles)
        names, values, which = labels or TokenLabels((), [()], np.zeros_like(codes))
        distinct, rows = np.unique(codes * len(values) + which, return_inverse=True)
        pairs = (divmod(number, len(values)) for number in distinct.tolist())
        data = b"".join([self._rows[code, names, values[label]] for code, label in pairs])
        return rows, np.frombuffer(data, np.uint8).reshape(-1, self._width), head_words

    def _structure_row(self, key: tuple[int, tuple[str, ...], tuple[str, ...]]) -> bytes:
        code, names, values = key
        passing = self._by_structure[code]
        for field in zip(names, values, strict=True):
            passing &= self._by_field[field]
        return passing.to_bytes(self._width, "little")

    def _named(self, name: str) -> set[str]:
        return {value for _, condition in self._conditions[name] for value in condition.values}

    def _asking(self, name: str) -> int:
        return sum({bit for bit, _ in self._conditions[name]})

    def _passing(self, values: dict[str, str]) -> int:
        failing = 0
        for name, value in values.items():
            for bit, condition in self._conditions[name]:
                if not condition.holds(value):
                    failing |= bit
        return self._everything & ~failing

    def _passing_structure(self, code: int) -> int:
        structure = self._reader.structure(code)
        unknown = 0 if structure.dep else self._asking("dep") | self._asking("place")
        passing = map(self._by_field.__getitem__, structure._asdict().items())
        return reduce(and_, passing, self._everything & ~unknown)

    def _by_value(self, name: str) -> _ByValue:
        conditions_of, patterns_naming = defaultdict(list), defaultdict(set)
        for bit, condition in self._conditions[name]:
            values = set(condition.values)
            if name == "reading":
                values = {kana(value) for value in values for kana in (to_hiragana, to_katakana)}
            conditions_of[bit].append((values, condition.negated))
            for value in values:
                patterns_naming[value].add(bit)
        others = self._passing({name: "\0"})
        passing = dict.fromkeys(patterns_naming, others)
        for value, bits in patterns_naming.items():
            for bit in bits:
                holds = all((value in values) != negated for values, negated in conditions_of[bit])
                passing[value] = passing[value] | bit if holds else passing[value] & ~bit
        return _ByValue(passing, others)

    def _full_tag_class(self, full_tag: tuple[str, str, str]) -> WordClass:
        word, patterns = Word("", *full_tag), ~self._edges
        for name in "tag", "type", "form":
            patterns &= self._by_field[name, field_of(word, name)]
        return WordClass(patterns, ROLES.index(self._tagset.role(word.tag)))

    def _passing_shape(self, shape: tuple[int, int]) -> int:
        """What a surface passes that has some scripts and a length."""
        scripts, length = shape
        sample = sample_of(scripts)
        by_scripts = self._by_field["script", sample] & self._by_field["has", sample]
        return by_scripts & self._by_field["length", "?" * length]

    def _passing_reading(self, reading: str) -> int:
        if "/" in reading:
            named = (kana for kana in kana_readings(reading) if kana in self._by_reading.named)
            reading = next(named, "\0")
        return self._by_reading.get(reading or NO_VALUE)

    def class_of(self, word: Word) -> int:
        surface = word.surface
        if not surface:
            return self.classes.setdefault(WordClass(self._edges, PUNCTUATION), len(self.classes))
        patterns, role = self._by_full_tag[word.tag, word.inflection_type, word.inflection_form]
        patterns &= self._by_surface.get(surface) & self._by_lemma.get(word.lemma)
        if self._asks_shape:
            patterns &= self._by_shape[script_mask(surface), len(surface)]
        if self._by_reading.named:
            patterns &= self._passing_reading(word.reading)
        patterns &= self._by_field["like", surface] if self._is_like_any(surface) else self._unlike
        return self.classes.setdefault(WordClass(patterns, role), len(self.classes))
