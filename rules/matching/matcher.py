"""Finding the matches of a pack's rules in a batch of sentences.

Each source pattern, with its rule's context, is a chain of `tests`. A test asks whether one word
fits one word pattern, and names the test to go on with. For `from: と, before: いう`:

    tests  1: offset=0, pattern=と,   passed=0,      failed=REJECT
           0: offset=1, pattern=いう, passed=ACCEPT, failed=REJECT

`attempts` lists, for each class of word, the chains that can start with such a word.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

import numpy as np

from hinshi.corpora.sentence import Sentence
from hinshi.rules.matching.cancelling import Canceller
from hinshi.rules.matching.pattern_sets import PatternSets
from hinshi.rules.matching.placements import PLACEMENT, Layout, code_points, lay_out, place, spells
from hinshi.rules.matching.tokens import Tokens, make_tokens
from hinshi.rules.model import Pack, Rule
from hinshi.rules.patterns import Pattern, WordPattern
from hinshi.support.kernels import NONE, Array, collected, kernel, record, row, step

MATCH = record(rule="i4", first="i4", last="i4", cancelled_by="i4")
"""A rule on the tokens from `first` up to `last`, and the rule that cancels it or NONE."""
_TEST = record(at_head="?", offset="i4", pattern="i4", passed="i4", failed="i4")
"""The offset counts from the match's first token or, if `at_head`, from that token's head word."""
_ACCEPT, _REJECT = -1, -2
_ATTEMPT = record(rule="i4", length="i4", test="i4")
_ANY_WORD: Pattern = ((WordPattern(()),),)


class Matches(NamedTuple):
    tokens: Tokens
    found: Array
    """In order of their first tokens."""
    placements: Array
    """Of those that are not cancelled, in the same order."""


class _Program(NamedTuple):
    tests: Array
    attempts: Array
    first_attempt: Array
    """Of each word class, and then the end."""
    class_patterns: Array
    """The set of patterns that each word class passes."""


class _Batch(NamedTuple):
    word_classes: Array
    structures: Array
    structure_patterns: Array
    head_words: Array
    codes: Array
    offsets: Array


class Matcher:
    """A pack, compiled into tests. A word is tried only against rules that can start with it."""

    def __init__(self, pack: Pack) -> None:
        self.constraints, self._layout = lay_out(pack.rules)
        self._patterns: dict[WordPattern, int] = {}
        self._tests: list[tuple[int, ...]] = []
        self._starting: dict[int, list[tuple[int, ...]]] = defaultdict(list)
        for number, rule in enumerate(pack.rules):
            for source in rule.sources:
                test = self._compile(rule, source)
                attempt = row(_ATTEMPT, rule=number, length=len(source), test=test)
                for word in source[0]:
                    self._starting[self._patterns[word]].append(attempt)
        self._first_patterns = sum(1 << pattern for pattern in self._starting)
        self._sets = PatternSets(list(self._patterns), pack.source)
        self._canceller, self._roles = Canceller(pack.rules), np.empty(0, int)
        self._program = _Program(
            tests=np.array(self._tests, _TEST),
            attempts=np.empty(0, _ATTEMPT),
            first_attempt=np.zeros(1, int),
            class_patterns=self._sets.table([]),
        )

    def match(self, sentences: Sequence[Sentence], without: int = NONE) -> Matches:
        """`without` is the number of a rule to leave out."""
        tokens = make_tokens(sentences)
        codes = code_points(tokens.text)
        found = self._find(sentences, tokens, codes)
        if without != NONE:
            found = found[found["rule"] != without]
        self._canceller.cancel(found)

        def fill(out: Array) -> int:
            return place(self._layout, found, codes, tokens.offsets, out)

        return Matches(tokens, found, collected(fill, 2 * len(found), PLACEMENT))

    def _find(self, sentences: Sequence[Sentence], tokens: Tokens, codes: Array) -> Array:
        classes = tokens.each(self._sets.class_of.__getitem__)
        self._add_new_classes()
        structures = self._sets.structures(sentences, tokens, self._roles[classes])
        batch = _Batch(classes, *structures, codes, tokens.offsets)
        return collected(
            lambda out: _match(self._program, self._layout, batch, out), 16 * len(classes), MATCH
        )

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
                following = self._sequence(_ANY_WORD, True, 0, following, _REJECT)
        return self._sequence(source, False, 0, following, _REJECT)

    def _sequence(
        self, pattern: Pattern, at_head: bool, offset: int, passed: int, failed: int
    ) -> int:
        for index in reversed(range(len(pattern))):
            alternative = failed
            for word in pattern[index]:
                test = row(
                    _TEST,
                    at_head=at_head,
                    offset=offset + index,
                    pattern=self._patterns.setdefault(word, len(self._patterns)),
                    passed=passed,
                    failed=alternative,
                )
                alternative = len(self._tests)
                self._tests.append(test)
            passed = alternative
        return passed

    def _add_new_classes(self) -> None:
        new, old = list(islice(self._sets.classes, len(self._roles), None)), self._program
        if not new:
            return
        lists = [self._attempts(word_class.patterns) for word_class in new]
        attempts = np.array([attempt for own in lists for attempt in own], _ATTEMPT)
        stops = len(old.attempts) + np.cumsum(list(map(len, lists)))
        patterns = self._sets.table(word_class.patterns for word_class in new)
        self._roles = np.append(self._roles, [word_class.role for word_class in new])
        self._program = old._replace(
            attempts=np.concatenate([old.attempts, attempts]),
            first_attempt=np.append(old.first_attempt, stops),
            class_patterns=np.concatenate([old.class_patterns, patterns]),
        )

    def _attempts(self, patterns: int) -> list[tuple[int, ...]]:
        firsts = _members(patterns & self._first_patterns)
        return sorted({attempt for first in firsts for attempt in self._starting[first]})


def _members(pattern_set: int) -> Iterator[int]:
    while pattern_set:
        highest = pattern_set.bit_length() - 1
        yield highest
        pattern_set ^= 1 << highest


@step
def _fits(program: _Program, batch: _Batch, token: int, pattern: int) -> bool:
    byte, bit = pattern >> 3, pattern & 7
    as_word = program.class_patterns[batch.word_classes[token], byte]
    in_structure = batch.structure_patterns[batch.structures[token], byte]
    return bool((as_word & in_structure) >> bit & 1)


@step
def _passes(program: _Program, batch: _Batch, token: int, number: int) -> bool:
    while number != _ACCEPT and number != _REJECT:
        test = program.tests[number]
        origin = batch.head_words[token] if test.at_head else token
        at = origin + test.offset
        exists = origin != NONE and 0 <= at < len(batch.word_classes)
        number = test.passed if exists and _fits(program, batch, at, test.pattern) else test.failed
    return number == _ACCEPT


@step
def _some_target_spells(layout: Layout, batch: _Batch, rule: int, first: int, last: int) -> bool:
    constraint = layout.first_constraint[rule]
    while constraint < layout.first_constraint[rule + 1]:
        if spells(layout, constraint, batch.codes, batch.offsets, first, last):
            return True
        constraint = layout.spans[constraint].sequence_stop
    return False


@kernel
def _match(program: _Program, layout: Layout, batch: _Batch, out: Array) -> int:
    """Returns the number of matches, even if `out` is too short for them."""
    count = 0
    for first in range(len(batch.word_classes)):
        word_class, latest = batch.word_classes[first], (NONE, NONE)
        for index in range(
            program.first_attempt[word_class], program.first_attempt[word_class + 1]
        ):
            attempt = program.attempts[index]
            rule, last = attempt.rule, first + attempt.length
            if (rule, last) == latest or not _passes(program, batch, first, attempt.test):
                continue
            if _some_target_spells(layout, batch, rule, first, last):
                latest = rule, last  # another source of the rule must not match here again
                if count < len(out):
                    match = out[count]
                    match.rule, match.first, match.last = rule, first, last
                    match.cancelled_by = NONE
                count += 1
    return count
