"""Which word patterns each word of a batch fits, worked out once for each distinct word."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import chain
from operator import attrgetter
from typing import Any

import numpy as np

from hinshi.corpora.compiled import Array
from hinshi.corpora.memo import Memo
from hinshi.corpora.scripts import kana_readings, script_mask, to_hiragana, to_katakana
from hinshi.corpora.sentence import Sentence, Word
from hinshi.corpora.tagset import Tagset
from hinshi.rules.patterns import Condition, WordPattern
from hinshi.rules.tokens import Tokens

CONTENT, FUNCTION, PUNCTUATION = range(3)
_ROLES = ("content", "function", "punctuation")
_PLACES = ("first", "head", "last")
_PARTS = ("none", "middle", "first", "last", "whole")
_DEPS = ("", "D", "P", "A", "I", "root")
_DEP_NUMBERS = {name: number for number, name in enumerate(_DEPS) if name}


class Facts:
    """A set of patterns is an integer with a bit for each. Distinct sets are numbered as rows."""

    def __init__(self, patterns: Sequence[WordPattern], tagset: Tagset) -> None:
        self.tagset, self.everything = tagset, (1 << len(patterns)) - 1
        self.width = len(patterns) // 8 + 1
        self.conditions: dict[str, list[tuple[int, Condition]]] = defaultdict(list)
        for index, pattern in enumerate(patterns):
            for condition in pattern.conditions:
                self.conditions[condition.name].append((1 << index, condition))
        self.edges = sum(bit for bit, _ in self.conditions["edge"])
        self.rows: dict[tuple[int, int], int] = {}
        self.by_name = [self._by_value(name) for name in ("surface", "lemma", "reading")]
        self.by_fact = Memo[tuple[str, str], int](lambda fact: self._passing(**{fact[0]: fact[1]}))
        self.by_kind = Memo(self._by_kind)
        self.by_shape: dict[tuple[int, int], int] = {}
        self.by_setting = Memo(self._by_setting)
        self.row_of = Memo(self._row_of)
        named = {value for _, condition in self.conditions["entity"] for value in condition.values}
        self.entity_kinds = ["none", *sorted(named - {"none"})]

    def table(self, sets: Iterable[int]) -> Array:
        data = b"".join(bits.to_bytes(self.width, "little") for bits in sets)
        return np.frombuffer(data, np.uint8).reshape(-1, self.width)

    def _passing(self, **facts: str) -> int:
        failing = 0
        for name, fact in facts.items():
            for bit, condition in self.conditions[name]:
                if not (condition.holds(fact) and (fact or name != "dep")):
                    failing |= bit
        return self.everything & ~failing

    def _by_value(self, name: str) -> tuple[dict[str, int], int]:
        """The patterns that each value named in a condition passes, and those that others do."""
        own, named = defaultdict(list), defaultdict(set)
        for bit, condition in self.conditions[name]:
            values = set(condition.values)
            if name == "reading":
                values = {kana(value) for value in values for kana in (to_hiragana, to_katakana)}
            own[bit].append((values, condition.negated))
            for value in values:
                named[value].add(bit)
        others = self._passing(**{name: "\0"})
        passing = dict.fromkeys(named, others)
        for value, bits in named.items():
            for bit in bits:
                holds = all((value in values) != negated for values, negated in own[bit])
                passing[value] = passing[value] | bit if holds else passing[value] & ~bit
        return passing, others

    def _by_kind(self, kind: tuple[str, ...]) -> tuple[int, int]:
        bits = ~self.edges
        for fact in zip(("tag", "type", "form"), kind, strict=True):
            bits &= self.by_fact[fact]
        return bits, _ROLES.index(self.tagset.role(kind[0]))

    def _row_of(self, word: Word) -> int:
        surface, (surfaces, lemmas, readings) = word.surface, self.by_name
        shape = script_mask(surface), len(surface)
        if shape not in self.by_shape:
            self.by_shape[shape] = self._passing(script=surface, has=surface, length=surface)
        bits, role = self.by_kind[word[1:4]]
        bits &= self.by_shape[shape] & surfaces[0].get(surface, surfaces[1])
        bits &= lemmas[0].get(word.lemma, lemmas[1])
        if "/" in word.reading:
            named = [kana for kana in kana_readings(word.reading) if kana in readings[0]]
            bits &= readings[0][named[0]] if named else readings[1]
        else:
            bits &= readings[0].get(word.reading, readings[1])
        key = (bits, role) if surface else (self.edges, PUNCTUATION)
        return self.rows.setdefault(key, len(self.rows))

    def _by_setting(self, setting: int) -> int:
        """The patterns that a word passes by its place in a bunsetsu and in a named entity."""
        place = " ".join(name for bit, name in enumerate(_PLACES) if setting >> bit & 1)
        dep, part, kind = _DEPS[setting >> 3 & 7], _PARTS[setting >> 6 & 7], setting >> 9
        entity = self.entity_kinds[kind] if kind < len(self.entity_kinds) else "other"
        bits = self._passing(place=place, dep=dep, part=part, entity=entity)
        return bits if dep else bits & ~sum({bit for bit, _ in self.conditions["place"]})

    def settings(
        self, sentences: Sequence[Sentence], tokens: Tokens, roles: Array
    ) -> tuple[Array, Array, Array]:
        """Each token's setting, the table of what settings pass, and each token's head word."""
        codes, heads = _bunsetsu_facts(sentences, tokens, roles)
        number = {kind: index for index, kind in enumerate(self.entity_kinds)}
        if found := _spans(sentences, tokens, "entities"):
            owner, inside, starts, ends, (kinds,) = found
            first, last = (
                tokens.offsets[inside] == starts[owner],
                tokens.offsets[inside + 1] == ends[owner],
            )
            kind = np.array([number.get(kind, len(number)) for kind in kinds])
            codes[inside] |= (1 + first + 2 * last) << 6 | kind[owner] << 9
        distinct, settings = np.unique(codes, return_inverse=True)
        return settings, self.table(map(self.by_setting.__getitem__, distinct.tolist())), heads


def _spans(
    sentences: Sequence[Sentence], tokens: Tokens, layer: str
) -> tuple[Array, Array, Array, Array, list[tuple[Any, ...]]] | None:
    """For a layer: the span of each token that is in one, those tokens, and the spans' fields."""
    lists = list(map(attrgetter(layer), sentences))
    if not any(lists):
        return None
    starts, ends, *rest = zip(*chain.from_iterable(lists), strict=True)
    shift = np.repeat(tokens.offsets[tokens.edges[:-1]], list(map(len, lists)))
    starts, ends, at = shift + starts, shift + ends, tokens.offsets[:-1]
    order = np.argsort(starts, kind="stable")
    owner = order[np.searchsorted(starts[order], at, "right") - 1]
    inside = np.flatnonzero((starts[owner] <= at) & (at < ends[owner]) & (at < tokens.offsets[1:]))
    return owner[inside], inside, starts, ends, rest


def _bunsetsu_facts(
    sentences: Sequence[Sentence], tokens: Tokens, roles: Array
) -> tuple[Array, Array]:
    codes, head_words = np.zeros(len(roles), np.int64), np.full(len(roles), -1)
    found = _spans(sentences, tokens, "phrases")
    if not found:
        return codes, head_words
    owner, inside, starts, _, (links, kinds) = found
    counts = np.array([len(sentence.phrases) for sentence in sentences])
    heads = np.array(links)
    linked = (heads >= 0) & (heads < np.repeat(counts, counts))
    deps = np.array([_DEP_NUMBERS.get(kind, 1) for kind in kinds])
    centres, lasts = np.full((2, len(starts)), -1)
    for table, highest in (centres, FUNCTION), (centres, CONTENT), (lasts, FUNCTION):
        chosen = roles[inside] <= highest
        table[owner[chosen]] = inside[chosen]  # of several words, the last is kept
    codes[inside] = (
        (tokens.offsets[inside] == starts[owner])
        | (inside == centres[owner]) << 1
        | (inside == lasts[owner]) << 2
        | np.where(heads == -1, _DEP_NUMBERS["root"], deps)[owner] << 3
    )
    heads = np.where(linked, heads + np.repeat(counts.cumsum() - counts, counts), 0)
    head_words[inside] = np.where(linked, centres[heads], -1)[owner]
    return codes, head_words
