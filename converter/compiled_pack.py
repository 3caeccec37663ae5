"""A pack's constraints in the terms of one dictionary, as the tables that the search reads."""

from collections.abc import Sequence
from functools import cache
from itertools import chain
from typing import Any

import numpy as np

from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.analyzer.dictionary.charset import encode
from hinshi.analyzer.search.constraints import (
    ACROSS,
    ANY,
    AROUND,
    BOUNDARY_CONSTRAINT,
    CONSTRAINT,
    FIRST,
    GUESSED,
    INSIDE,
    LAST,
    LEMMA,
    LISTED,
    MIDDLE,
    NOTHING,
    NOWHERE,
    READING,
    SUPPLIED,
    WHOLE,
    WORD_PATTERN,
    may_apply,
    no_constraints,
    outlines,
)
from hinshi.converter.placing import Kinds, Sources
from hinshi.converter.words.building import Builder
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.lexical.scripts import kana_readings, to_katakana
from hinshi.corpora.lexical.sounds import sounds
from hinshi.corpora.sentence import ANALYZER
from hinshi.corpora.word import Word
from hinshi.rules.actions import Targets
from hinshi.rules.matching.placements import Constraint
from hinshi.rules.model import TRUSTS, Pack, Rule
from hinshi.rules.patterns import NO_VALUE, Condition, Pattern, WordPattern, field_of, length_range
from hinshi.support.globs import Globs
from hinshi.support.kernels import NONE, Array, row

_WHERE = {
    "inside": INSIDE,
    "whole": WHOLE,
    "first": WHOLE | FIRST,
    "last": WHOLE | LAST,
    "parts": FIRST | MIDDLE | LAST,
    "around": AROUND,
    "touching": INSIDE | AROUND | ACROSS,
}
_KEEP = {
    "whole": {"where": FIRST | MIDDLE | LAST, "differs": NOTHING},
    "apart": {"where": AROUND, "differs": NOTHING},
    "edges": {"where": ACROSS, "differs": NOTHING},
    "reading": {"where": INSIDE | AROUND, "differs": READING},
    "sounds": {"where": FIRST | MIDDLE | LAST, "differs": READING},
    "lemma": {"where": WHOLE | FIRST, "differs": LEMMA},
}
_STRINGS = ("lemma", "reading", "sounds")
"""Each source word has a string for each of these kinds of `keep`."""
_ORIGINS = {"listed": LISTED, "guessed": GUESSED, "supplied": SUPPLIED}


class CompiledPack:
    """Row n of `tables.table` is constraint n.

    The pack's constraints are there once for each level of trust, and then that of a boundary.
    """

    def __init__(self, pack: Pack, constraints: Sequence[Constraint], catalog: Catalog) -> None:
        self.pack, self.catalog, self.dictionary = pack, catalog, catalog.dictionary
        self.constraints = list(constraints) * len(TRUSTS)
        self.boundary, self._per_trust = len(self.constraints), len(constraints)
        self.rule_numbers = np.array([constraint.rule for constraint in self.constraints], int)
        rule_ids = [pack.rules[number].id for number in self.rule_numbers.tolist()]
        self.rule_ids = np.array([*rule_ids, ANALYZER], object)
        """The id of each constraint's rule. NONE, as an index, gives the analyzer's."""
        self.is_hard = np.array([rule.is_hard for rule in pack.rules], bool)[self.rule_numbers]
        self.builder = Builder(pack, self.constraints, catalog)
        self._strings: dict[str, int] = {}
        self._patterns: list[tuple[int, ...]] = []
        self._globs = Globs()
        self._tag_sets: dict[bytes, int] = {}
        self._meeting = cache(self._full_tags_meeting)
        self._field_values = cache(self._distinct_values)
        self._to_supply = cache(self._entries_to_supply)
        self._type_numbers = {name: number for number, name in enumerate(pack.inflections, 1)}
        self._entries = np.full((self.boundary, len(self._type_numbers) + 1), NONE, np.int32)
        """For each constraint and source inflection type, the entry for a word that it supplies."""
        table = np.array([BOUNDARY_CONSTRAINT], CONSTRAINT).repeat(self.boundary + 1)
        for number, constraint in enumerate(constraints):
            fields = self._fields(constraint)
            for level, trust in enumerate(TRUSTS):
                at = self.at_trust(number, level)
                table[at] = row(CONSTRAINT, **fields, **self._costs(at, constraint, trust))
        patterns = np.array(self._patterns, WORD_PATTERN)
        flags = np.frombuffer(bytearray().join(self._tag_sets), np.bool_)
        tag_sets = flags.reshape(-1, len(catalog.full_tags))
        might_pay = may_apply(table, patterns, tag_sets)
        tag_bits = np.uint64(1) << (self._field_values("tag")[1] % 64).astype(np.uint64)
        self.tables = no_constraints()._replace(
            table=table,
            patterns=patterns,
            tag_sets=tag_sets,
            may_apply=might_pay,
            tag_bits=tag_bits,
            outlines=outlines(table, might_pay, tag_bits),
            entry_info=catalog.entry_info,
            globs=self._globs.table(),
        )
        """`Constraints` with no placements yet."""
        self._pack_strings = encode(
            "".join(f"{_storable(text)}\0" for text in self._strings), self.dictionary.charset
        )
        kept = (self.rule_of(number).keep for number in range(self.boundary))
        strings = np.array([_STRINGS.index(keep) if keep in _STRINGS else 0 for keep in kept], int)
        self.kinds = Kinds(self.is_hard, strings, self._entries)

    def at_trust(self, constraints: Any, levels: Any) -> Any:
        """The row of one of the pack's constraints at a level of trust; or arrays of both."""
        return constraints + levels * self._per_trust

    def rule_of(self, constraint: int) -> Rule:
        return self.pack.rules[self.constraints[constraint].rule]

    def target_word(self, constraint: int, surface: str) -> Word:
        """The cheapest listed word that a constraint asks for, or else the word as it writes it."""
        target, dictionary = self.constraints[constraint].word or WordPattern(()), self.dictionary
        entries = sorted(dictionary.entries_of(surface), key=dictionary.cost)
        listed = (dictionary.word(surface, entry) for entry in entries)
        fields = map(target.value, ("tag", "type", "form", "lemma", "reading"))
        return next(filter(target.matches, listed), Word(surface, *fields))

    def source_table(self, tokens: Tokens, trusts: Array) -> tuple[Array, Sources]:
        """The strings are the pack's own, and then those of each word in use."""
        numbers, which = tokens.in_use()
        words = tokens.vocabulary.facts(self._lemma_and_readings, numbers, object).tolist()
        strings = np.frombuffer(b"".join([self._pack_strings, *words]), np.uint8)
        lemmas = len(self._strings) + len(_STRINGS) * which
        return strings, Sources(self.at_trust(0, trusts), lemmas, tokens.of(self._type_of))

    def _type_of(self, word: Word) -> int:
        return self._type_numbers.get(field_of(word, "type"), 0)

    def _lemma_and_readings(self, word: Word) -> bytes:
        readings = kana_readings(word.reading)
        whole = in_parts = "/".join(readings)
        if len(word.surface) > 1 and word.surface not in (word.reading, whole):  # it may be cut
            in_parts = "/".join(chain(readings, *map(sounds().parted_forms, readings)))
        kana = self.dictionary.tagset.in_kana(f"{whole}\0{in_parts}")
        return encode(f"{_storable(word.base_form)}\0{kana}\0", self.dictionary.charset)

    def _fields(self, constraint: Constraint) -> dict[str, int]:
        """All but the costs."""
        rule = self.pack.rules[constraint.rule]
        if constraint.word:
            fields = self._pattern_fields(only=[((constraint.word,),)], unless=[])
            fields["where"] = NOWHERE if rule.action.adds_words else WHOLE
        elif rule.action.targets is Targets.EXEMPT:
            fields = self._pattern_fields(only=[], unless=[*rule.targets, *rule.unless])
        else:
            fields = self._pattern_fields(only=rule.targets, unless=rule.unless)
        if rule.action.compares:
            fields |= _KEEP[rule.keep]
        elif rule.action.weighs_words:
            fields["where"] = _WHERE[rule.where]
        return {"starts_edge": constraint.starts_edge, "ends_edge": constraint.ends_edge, **fields}

    def _costs(self, number: int, constraint: Constraint, trust: str) -> dict[str, int]:
        rule, word = self.pack.rules[constraint.rule], constraint.word
        cost, is_offer = rule.cost(trust), rule.action.adds_words
        if word is None:
            return {"cost": cost}
        rewards_new_word = cost < 0 and _origins(word) & SUPPLIED
        if not (rule.is_hard or is_offer or rewards_new_word):
            return {"cost": cost}
        self._entries[number] = self._to_supply(word)
        usual_cost = self.catalog.typical_cost(self._entries[number, 0])
        if is_offer:
            return {"supply_cost": usual_cost + cost}
        return {"cost": cost, "supply_cost": usual_cost}

    def _entries_to_supply(self, word: WordPattern) -> list[int]:
        """The usual one and, if the inflection type is open, one for each type of the source."""
        tag_set, usual = self._tag_set(word), self.catalog.commonest(self._tag_set(word))
        usual = self.dictionary.tables.first_unknown if usual is None else usual
        if word.values("type") or not field_of(self.catalog.full_tag_of(usual), "type"):
            return [usual]
        types = (self._meeting(Condition("type", (t,))) for t in self.pack.inflections.values())
        return [usual, *(self.catalog.commonest(tag_set & typed) or usual for typed in types)]

    def _pattern_fields(self, only: Sequence[Pattern], unless: Sequence[Pattern]) -> dict[str, int]:
        fields = {}
        for name, patterns in ("only", only), ("unless", unless):
            fields[name] = len(self._patterns)
            for (element,) in patterns:
                for word in element:
                    self._add_patterns(word)
            fields[f"{name}_end"] = len(self._patterns)
        return fields

    def _add_patterns(self, word: WordPattern) -> None:
        """A row for each combination of the values that a word pattern allows."""
        tag_set = self._tag_sets.setdefault(self._tag_set(word).tobytes(), len(self._tag_sets))
        in_kana, origins = self.dictionary.tagset.in_kana, _origins(word)
        readings = [
            "" if value == NO_VALUE else in_kana(to_katakana(value))
            for value in word.values("reading")
        ]
        globs = list(map(self._globs.add, word.values("like") or [""]))
        self._patterns += [
            row(
                WORD_PATTERN,
                tag_set=tag_set,
                surface=surface,
                lemma=lemma,
                reading=reading,
                shortest=lengths.start,
                longest=lengths.stop - 1,
                origins=origins,
                like=like,
                like_end=like_end,
            )
            for surface in self._numbers(word.values("surface"))
            for lemma in self._numbers(word.values("lemma"))
            for reading in self._numbers(readings)
            for lengths in map(length_range, word.values("length") or ["1-"])
            for like, like_end in globs
        ]

    def _numbers(self, texts: Sequence[str]) -> list[int]:
        return [self._strings.setdefault(text, len(self._strings)) for text in texts] or [ANY]

    def _tag_set(self, word: WordPattern) -> Array:
        tag_set = np.ones(len(self.catalog.full_tags), np.bool_)
        for condition in word.conditions:
            if condition.name in ("tag", "type", "form"):
                tag_set &= self._meeting(condition)
        return tag_set

    def _full_tags_meeting(self, condition: Condition) -> Array:
        values, which = self._field_values(condition.name)
        return np.array(list(map(condition.holds, values)), np.bool_)[which]

    def _distinct_values(self, name: str) -> tuple[list[str], Array]:
        """The values that the full tags have in a field, and which of them each has."""
        fields = [field_of(full_tag, name) for full_tag in self.catalog.full_tags]
        values, which = np.unique(np.array(fields, object), return_inverse=True)
        return values.tolist(), which


def _storable(text: str) -> str:
    """A zero byte ends each string."""
    return text.replace("\0", "\1")


def _origins(word: WordPattern) -> int:
    conditions = [condition for condition in word.conditions if condition.name == "origin"]
    return sum(bit for name, bit in _ORIGINS.items() if all(c.holds(name) for c in conditions))
