"""Finding the matches of a pack's rules in a batch of sentences."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from hinshi.corpora.compiled import Array, collected, kernel, record, step
from hinshi.corpora.sentence import Sentence
from hinshi.rules.facts import Facts
from hinshi.rules.model import Pack, Rule
from hinshi.rules.patterns import Pattern, WordPattern
from hinshi.rules.placing import PLACED, Layout, code_points, lay_out, place, spells
from hinshi.rules.tokens import Tokens, make_tokens

MATCH = record(rule="i4", first="i4", last="i4", cancelled_by="i4")
"""A rule on the tokens from `first` up to `last`, and the rule that cancels it or -1."""
_TEST = record(at_head="?", offset="i4", pattern="i4", passed="i4", failed="i4")
"""Tests one word near the match or near its head word, and names the test to go on with."""
_ACCEPT, _REJECT = -1, -2
_START = record(rule="i4", length="i4", test="i4")


class Matches(NamedTuple):
    tokens: Tokens
    found: Array
    """In order of their first tokens."""
    placed: Array
    """The pieces of those that are not cancelled, in the same order."""


class _Batch(NamedTuple):
    rows: Array
    row_table: Array
    settings: Array
    setting_table: Array
    heads: Array
    codes: Array
    offsets: Array


class Matcher:
    """A pack, compiled into tests. A word is tried only against rules that can start with it."""

    def __init__(self, pack: Pack) -> None:
        self.pieces, self.layout = lay_out(pack.rules)
        self._patterns: dict[WordPattern, int] = {}
        self._tests: list[tuple[bool, int, int, int, int]] = []
        self._starting: dict[int, list[tuple[int, int, int]]] = defaultdict(list)
        for number, rule in enumerate(pack.rules):
            for source in rule.sources:
                start = number, len(source), self._compile(rule, source)
                for word in source[0]:
                    self._starting[self._patterns[word]].append(start)
        self.tests, self.facts = np.array(self._tests, _TEST), Facts([*self._patterns], pack.source)
        self._anchors = sum(1 << pattern for pattern in self._starting)
        self._cancellers, self._cancels = _cancel_table(pack.rules)
        self._longest = max((len(p) for rule in pack.rules for p in rule.sources), default=0)
        # For each row of `facts`: its patterns, its role, and the rules that can start with it.
        self._table, self._roles = self.facts.table([]), np.empty(0, int)
        self._starts, self._cuts = np.empty(0, _START), np.zeros(1, int)

    def match(self, sentences: Sequence[Sentence], without: int = -1) -> Matches:
        """`without` is the number of a rule to leave out."""
        tokens = make_tokens(sentences)
        rows = tokens.each(self.facts.row_of.__getitem__)
        self._add_rows()
        settings = self.facts.settings(sentences, tokens, self._roles[rows])
        codes = code_points(tokens.text)
        batch = _Batch(rows, self._table, *settings, codes, tokens.offsets)
        program = self._starts, self._cuts, self.tests, self.layout
        found = collected(lambda out: _match(*program, batch, out), 16 * len(rows), MATCH)
        found = found[found["rule"] != without] if without >= 0 else found
        _cancel(found, self._cancellers, self._cancels, self._longest)
        text = codes, tokens.offsets
        placed = collected(
            lambda out: place(self.layout, found, *text, out), 2 * len(found), PLACED
        )
        return Matches(tokens, found, placed)

    def _compile(self, rule: Rule, source: Pattern) -> int:
        """The first test of a rule. Tests are made last first, each pointing at those after it."""
        following = _ACCEPT
        for key, patterns in rule.context.items():
            negated, side = key.startswith("not_"), key.removeprefix("not_")
            passed, failed = (_REJECT, following) if negated else (following, _REJECT)
            for pattern in patterns:
                offset = {"after": -len(pattern), "before": len(source), "head": 1 - len(pattern)}
                failed = self._sequence(pattern, side == "head", offset[side], passed, failed)
            following = failed
            if key == "not_head":  # no more true than `head` where there is no head word
                following = self._sequence(((WordPattern(()),),), True, 0, following, _REJECT)
        return self._sequence(source, False, 0, following, _REJECT)

    def _sequence(
        self, pattern: Pattern, at_head: bool, offset: int, passed: int, failed: int
    ) -> int:
        for index in reversed(range(len(pattern))):
            other = failed
            for word in pattern[index]:
                number = self._patterns.setdefault(word, len(self._patterns))
                self._tests.append((at_head, offset + index, number, passed, other))
                other = len(self._tests) - 1
            passed = other
        return passed

    def _add_rows(self) -> None:
        new = list(islice(self.facts.rows, len(self._roles), None))
        starts = [
            sorted({start for bit in _bits(bits & self._anchors) for start in self._starting[bit]})
            for bits, _ in new
        ]
        if new:
            self._table = np.concatenate([self._table, self.facts.table(bits for bits, _ in new)])
            self._roles = np.append(self._roles, [role for _, role in new])
            flat = np.array([start for row in starts for start in row], _START)
            self._starts = np.concatenate([self._starts, flat])
            self._cuts = np.append(self._cuts, self._cuts[-1] + np.cumsum(list(map(len, starts))))


def _bits(number: int) -> Iterator[int]:
    while number:
        yield (highest := number.bit_length() - 1)
        number ^= 1 << highest


def _cancel_table(rules: Sequence[Rule]) -> tuple[Array, Array]:
    """Each rule's row in a table of the rules that it cancels, or -1. Blocks have row 0 first."""
    rows, table = np.full((2, len(rules)), -1), list[list[bool]]()
    known: dict[object, int] = {}
    for number, rule in enumerate(rules):
        if rule.is_hard or rule.action == "block":
            key = rule.action, rule.layer, *rule.blocks
            if key not in known:
                known[key] = len(table)
                table.append(list(map(rule.cancels, rules)))
            rows[int(rule.is_hard), number] = known[key] if any(table[known[key]]) else -1
    return rows, np.array(table, np.bool_).reshape(len(table), len(rules))


@step
def _passes(tests: Array, number: int, batch: _Batch, token: int) -> bool:
    while number >= 0:
        test = tests[number]
        origin = batch.heads[token] if test.at_head else token
        at, byte, passed = origin + test.offset, test.pattern >> 3, False
        if origin >= 0 and 0 <= at < len(batch.rows):
            bits = (
                batch.row_table[batch.rows[at], byte]
                & batch.setting_table[batch.settings[at], byte]
            )
            passed = bits >> (test.pattern & 7) & 1 == 1
        number = test.passed if passed else test.failed
    return number == _ACCEPT


@kernel
def _match(
    starts: Array, cuts: Array, tests: Array, layout: Layout, batch: _Batch, out: Array
) -> int:
    """Returns the number of matches, even if `out` is too short for them."""
    count = 0
    for token in range(len(batch.rows)):
        rule, last = -1, -1
        for index in range(cuts[batch.rows[token]], cuts[batch.rows[token] + 1]):
            start = starts[index]
            end = token + start.length
            if (start.rule, end) == (rule, last) or not _passes(tests, start.test, batch, token):
                continue
            slot, stop = layout.first_slot[start.rule], layout.first_slot[start.rule + 1]
            while slot < stop and not spells(layout, slot, batch.codes, batch.offsets, token, end):
                slot = layout.slots[slot].stop
            if slot < stop:
                rule, last = start.rule, end
                if count < len(out):
                    match = out[count]
                    match.rule, match.first, match.last, match.cancelled_by = rule, token, end, -1
                count += 1
    return count


@kernel
def _cancel(matches: Array, rows: Array, cancels: Array, longest: int) -> None:
    """Blocks act first, and then the hard rules that no block cancels."""
    for turn in range(2):
        for number in range(len(matches)):
            match, other = matches[number], number
            row = rows[turn, match.rule]
            if row < 0 or (match.cancelled_by >= 0 and rows[0, match.cancelled_by] >= 0):
                continue
            while other > 0 and matches[other - 1].first > match.first - longest:
                other -= 1
            while other < len(matches) and matches[other].first < match.last:
                victim = matches[other]
                if (
                    victim.last > match.first
                    and victim.cancelled_by < 0
                    and cancels[row, victim.rule]
                ):
                    victim.cancelled_by = match.rule
                other += 1
