"""From the matches of rules to a guide for the analyzer: tagged edges, and costs on spans."""

from collections.abc import Sequence
from functools import cache

import numpy as np

from hinshi.analyzer import guide as g
from hinshi.analyzer.catalog import Catalog
from hinshi.analyzer.charset import encode
from hinshi.converter.lattice import closed_positions
from hinshi.corpora.compiled import Array
from hinshi.corpora.memo import Memo
from hinshi.corpora.scripts import kana_readings, to_katakana
from hinshi.corpora.sentence import Word
from hinshi.rules.model import Pack, Rule
from hinshi.rules.patterns import WORD_FACTS, Condition, Pattern, WordPattern, length_range
from hinshi.rules.placing import Piece
from hinshi.rules.tokens import Tokens

_PARTS = g.FIRST | g.MIDDLE | g.LAST
_WHERE = {
    "inside": g.INSIDE,
    "whole": g.WHOLE,
    "first": g.WHOLE | g.FIRST,
    "last": g.WHOLE | g.LAST,
    "parts": _PARTS,
    "around": g.AROUND,
    "touching": g.INSIDE | g.AROUND | g.ACROSS,
}
_KEEP = {
    "whole": (_PARTS, g.NOTHING),
    "apart": (g.AROUND, g.NOTHING),
    "edges": (g.ACROSS, g.NOTHING),
    "reading": (g.INSIDE | g.AROUND, g.READING),
    "lemma": (g.WHOLE | g.FIRST, g.LEMMA),
}
_ORIGINS = {"listed": g.LISTED, "guessed": g.GUESSED, "supplied": g.SUPPLIED}


class Evidence:
    """A pack's targets in the terms of one dictionary. Effect number n is that of piece n."""

    def __init__(self, pack: Pack, pieces: Sequence[Piece], catalog: Catalog) -> None:
        self.pack, self.pieces, self.catalog = pack, pieces, catalog
        self.dictionary = catalog.dictionary
        self._strings: dict[str, int] = {}
        self._choices: list[tuple[int, ...]] = []
        self._kind_rows: dict[bytes, int] = {}
        self._meeting = cache(self._kinds_meeting)
        self._types = {kind: number for number, kind in enumerate(pack.inflections, 1)}
        self.entries = np.full((len(pieces), len(self._types) + 1), -1, np.int32)
        """For each piece and source inflection type, the entry whose ids a supplied word takes."""
        effects = [self._effect(number, piece) for number, piece in enumerate(pieces)]
        self.barrier = len(effects)
        """The effect of an edge that is never taken, and so is only a boundary."""
        effects.append((0, 0, 0, 0, 0, g.NOTHING, 0, g.NEVER, True, True))
        self.hard = np.array([pack.rules[piece.rule].is_hard for piece in pieces], bool)
        kinds = np.frombuffer(bytearray().join(self._kind_rows), np.bool_)
        self.base = g.no_guide()._replace(
            effects=np.array(effects, g.EFFECT),
            choices=np.array(self._choices, g.CHOICE),
            kinds=kinds.reshape(-1, len(catalog.kinds)),
            facts=catalog.facts,
        )
        self.base = g.with_reach(self.base)
        self._own_strings = b"".join(map(self._string_bytes, self._strings))
        self._word_strings = Memo(self._lemma_and_readings)

    def guide(self, tokens: Tokens, placed: Array) -> g.Guide:
        """Marks for the placed pieces. Each distinct word has two strings: lemma and readings."""
        marks, piece, token = np.empty(len(placed), g.MARK), placed["piece"], placed["token"]
        marks["start"], marks["end"], marks["effect"] = placed["start"], placed["end"], piece
        marks["match"] = placed["match"]
        is_reading = self.base.effects["differs"] == g.READING
        marks["string"] = len(self._strings) + 2 * tokens.which[token] + is_reading[piece]
        types = tokens.each(lambda word: self._types.get(word.inflection_type, 0))
        marks["entry"] = self.entries[piece, types[token]]
        fixed = marks.compress(self.hard[piece])
        soft = np.flatnonzero(~self.hard[piece])
        data = b"".join([self._own_strings, *map(self._word_strings.__getitem__, tokens.distinct)])
        strings = np.frombuffer(data, np.uint8)
        return self.base._replace(
            marks=marks.take(soft[np.argsort(marks["start"][soft], kind="stable")]),
            fixed=fixed,
            closed=closed_positions(fixed, self.base.effects, tokens.offsets[-1]),
            strings=strings,
            cuts=np.append(0, np.flatnonzero(strings == 0) + 1),
        )

    def rule_of(self, effect: int) -> Rule:
        return self.pack.rules[self.pieces[effect].rule]

    def _string_bytes(self, text: str) -> bytes:
        return encode(text.replace("\0", "\1"), self.dictionary.charset) + b"\0"

    def _lemma_and_readings(self, word: Word) -> bytes:
        readings = self.dictionary.tagset.in_kana("/".join(kana_readings(word.reading)))
        return self._string_bytes(word.lemma) + self._string_bytes(readings)

    def _effect(self, number: int, piece: Piece) -> tuple[int, ...]:
        rule = self.pack.rules[piece.rule]
        cost, differs, supply_cost = rule.cost or 0, g.NOTHING, 0
        only: Sequence[Pattern] = rule.targets
        unless = rule.unless
        if piece.word:
            scope, only = g.WHOLE, [((piece.word,),)]
            wanted = rule.action == "offer" or (cost < 0 and _origins(piece.word) & g.SUPPLIED)
            if wanted or rule.is_hard:
                self.entries[number] = self._supplied_entries(piece.word)
                supply_cost = self.catalog.typical_cost(self.entries[number, 0])
            if rule.action == "offer":
                scope, cost, supply_cost = 0, 0, supply_cost + cost
        elif rule.action == "keep":
            scope, differs = _KEEP[rule.scope]
        elif rule.action == "expect":
            scope, only, unless = _WHERE[rule.scope], [], [*rule.targets, *rule.unless]
        else:
            scope = _WHERE[rule.scope] if rule.action == "avoid" else 0
        ranges = *self._add_choices(only), *self._add_choices(unless)
        return scope, *ranges, differs, cost, supply_cost, piece.opens, piece.closes

    def _supplied_entries(self, word: WordPattern) -> list[int]:
        kinds, tables = self._kinds(word), self.dictionary.tables
        usual = self.catalog.commonest(kinds)
        usual = tables.first_unknown if usual is None else usual
        if word.values("type") or not self.catalog.kind_of(usual).inflection_type:
            return [usual]
        typed = (self._meeting(Condition("type", (t,))) for t in self.pack.inflections.values())
        return [usual, *(self.catalog.commonest(kinds & row) or usual for row in typed)]

    def _add_choices(self, patterns: Sequence[Pattern]) -> tuple[int, int]:
        first, tagset = len(self._choices), self.dictionary.tagset
        for word in (word for (element,) in patterns for word in element):
            row = self._kind_rows.setdefault(self._kinds(word).tobytes(), len(self._kind_rows))
            readings = [tagset.in_kana(to_katakana(value)) for value in word.values("reading")]
            self._choices += [
                (row, surface, lemma, reading, lengths.start, lengths.stop - 1, _origins(word))
                for surface in self._numbers(word.values("surface"))
                for lemma in self._numbers(word.values("lemma"))
                for reading in self._numbers(readings)
                for lengths in map(length_range, word.values("length") or ["1-"])
            ]
        return first, len(self._choices)

    def _numbers(self, texts: Sequence[str]) -> list[int]:
        return [self._strings.setdefault(text, len(self._strings)) for text in texts] or [g.ANY]

    def _kinds(self, word: WordPattern) -> Array:
        kinds = np.ones(len(self.catalog.kinds), np.bool_)
        for condition in word.conditions:
            if condition.name in ("tag", "type", "form"):
                kinds &= self._meeting(condition)
        return kinds

    def _kinds_meeting(self, condition: Condition) -> Array:
        holds, field = Memo(condition.holds), WORD_FACTS[condition.name]
        return np.array([holds[getattr(kind, field)] for kind in self.catalog.kinds])


def _origins(word: WordPattern) -> int:
    conditions = [condition for condition in word.conditions if condition.name == "origin"]
    return sum(bit for name, bit in _ORIGINS.items() if all(c.holds(name) for c in conditions))
