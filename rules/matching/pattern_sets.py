"""Which word patterns each word of a batch fits, worked out once for each distinct word.

A set of patterns is an integer with a bit for each. If pattern 0 is `_/名詞` and pattern 1 is
`_(place=head)`, the noun 猫 passes 0b11 as a word, since a word alone fails no condition on its
place. As the head of its bunsetsu it passes 0b11 too, and elsewhere 0b01. It fits what both pass.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from fnmatch import translate
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.scripts import kana_readings, script_mask, to_hiragana, to_katakana
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import FullTag, Word, full_tag_of
from hinshi.rules.matching.structure import PUNCTUATION, ROLES, StructureReader
from hinshi.rules.patterns import NO_VALUE, Condition, WordPattern, field_of
from hinshi.support.kernels import Array
from hinshi.support.memo import Memo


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
        self._by_scripts: dict[int, int] = {}
        self._by_length = Memo[int, int](lambda length: self._passing({"length": "?" * length}))
        self._by_structure = Memo(self._passing_structure)
        self._by_label = Memo[tuple[tuple[str, ...], tuple[str, ...]], int](
            lambda label: self._passing(dict(zip(*label, strict=True)))
        )
        self._reader = StructureReader(self._named("entity"), self._named("case"))
        self._is_like_any = re.compile(
            "|".join(map(translate, self._named("like"))) or "(?!)"
        ).match
        self._unlike = self._passing({"like": ""})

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
        sets = (
            self._by_structure[code] & self._by_label[names, values[label]] for code, label in pairs
        )
        return rows, self.table(sets), head_words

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
        return self._passing(structure._asdict()) & ~unknown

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

    def _full_tag_class(self, full_tag: FullTag) -> WordClass:
        patterns = ~self._edges
        for name in "tag", "type", "form":
            patterns &= self._by_field[name, field_of(Word("", *full_tag), name)]
        return WordClass(patterns, ROLES.index(self._tagset.role(full_tag.tag)))

    def _passing_shape(self, surface: str) -> int:
        scripts = script_mask(surface)
        if scripts not in self._by_scripts:
            self._by_scripts[scripts] = self._passing(dict.fromkeys(("script", "has"), surface))
        by_spelling = (
            self._passing({"like": surface}) if self._is_like_any(surface) else self._unlike
        )
        return self._by_scripts[scripts] & self._by_length[len(surface)] & by_spelling

    def _passing_reading(self, reading: str) -> int:
        if "/" in reading:
            named = (kana for kana in kana_readings(reading) if kana in self._by_reading.named)
            reading = next(named, "\0")
        return self._by_reading.get(reading or NO_VALUE)

    def class_of(self, word: Word) -> int:
        if word.surface:
            patterns, role = self._by_full_tag[full_tag_of(word)]
            patterns &= self._passing_shape(word.surface) & self._by_surface.get(word.surface)
            patterns &= self._by_lemma.get(word.lemma) & self._passing_reading(word.reading)
        else:
            patterns, role = self._edges, PUNCTUATION
        return self.classes.setdefault(WordClass(patterns, role), len(self.classes))
