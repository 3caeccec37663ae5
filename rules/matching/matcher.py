"""Finding the matches of a pack's rules in a batch of sentences.

Each source pattern, with its rule's context, is a chain of `tests`. A test asks whether one word
fits one word pattern, and names the test to go on with. For `from: と, before: いう`:

    tests  1: origin=FIRST, offset=0, pattern=と,   passed=0,      failed=REJECT
           0: origin=LAST,  offset=0, pattern=いう, passed=ACCEPT, failed=REJECT

`attempts` lists, for each class of word, the chains that can start with such a word. A rule
with optional or repeated words has no chain, and is left to `repeats.py`.
"""

import threading
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache, partial
from itertools import chain, islice
from operator import itemgetter
from typing import Any, NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.tokens import Tokens
from hinshi.rules.matching.cancelling import Canceller
from hinshi.rules.matching.pattern_sets import PatternSets, TokenLabels
from hinshi.rules.matching.placements import (
    PLACEMENT,
    Placer,
    make_placer,
    place,
    spells,
)
from hinshi.rules.matching.repeats import Fits, RepeatFinder
from hinshi.rules.matching.structure import heads_and_lasts
from hinshi.rules.matching.texts import TextFinder
from hinshi.rules.model import TRUSTS, Pack, Rule
from hinshi.rules.patterns import Element, Pattern, WordPattern, words_in
from hinshi.support.globs import code_points
from hinshi.support.kernels import NONE, Array, collected, kernel, record, row, step, unsigned

MATCH = record(rule="i4", first="i4", last="i4", cancelled_by="i4")
"""A rule on the tokens from `first` up to `last`, and the rule that cancels it or NONE.

A match that has given way to a longer word is cancelled by its own rule.
"""
_TEST = record(origin="i4", offset="i4", pattern="i4", passed="i4", failed="i4")
# What a test's offset counts from: the match's first token, the token after its last, or the head
# word of its first.
_FIRST, _LAST, _HEAD = range(3)
_ACCEPT, _REJECT = -1, -2
_ATTEMPT = record(rule="i4", length="i4", test="i4")
_Match = tuple[Any, int, Any]
"""A rule, its first token and the one after its last."""
_ANY_WORD: Pattern = ((WordPattern(()),),)


class Matches(NamedTuple):
    tokens: Tokens
    found: Array
    """In order of their first tokens."""
    placements: Array
    """The placements of the matches that are not cancelled, in the same order."""


class _Program(NamedTuple):
    tests: Array
    attempts: Array
    first_attempt: Array
    """The first attempt of each word class, and then the end."""
    class_patterns: Array
    """The set of patterns that each word class passes."""
    context_tests: Array
    """The first of each rule."""
    applies_at: Array
    """For each rule, whether it matches at each level of trust, and then at any."""


class _Input(NamedTuple):
    word_classes: Array
    structures: Array
    structure_patterns: Array
    head_words: Array
    codes: Array
    offsets: Array
    trusts: Array


class Matcher:
    """A pack, compiled into tests. A word is tried only against rules that can start with it."""

    def __init__(self, pack: Pack) -> None:
        self.constraints, self._placer = make_placer(pack.rules)
        self._patterns: dict[WordPattern, int] = {}
        self._tests: list[tuple[int, ...]] = []
        self._starting: dict[int, list[tuple[int, ...]]] = defaultdict(list)
        self._texts = TextFinder(pack.rules)
        self._repeating = {n: rule for n, rule in enumerate(pack.rules) if rule.repeats_anywhere}
        context_tests = np.full(len(pack.rules), _ACCEPT, np.int32)
        for number, rule in enumerate(pack.rules):
            if number in self._repeating:
                for word in words_in(chain(rule.sources, *rule.context.values())):
                    self._patterns.setdefault(word, len(self._patterns))
                continue
            context_tests[number] = self._compile_context(rule)
            for source in rule.sources:
                test = self._sequence(source, _FIRST, 0, context_tests.item(number), _REJECT)
                attempt = row(_ATTEMPT, rule=number, length=len(source), test=test)
                for word in source[0]:
                    self._starting[self._patterns[word]].append(attempt)
        self._first_patterns = sum(1 << pattern for pattern in self._starting)
        self._sets = PatternSets(list(self._patterns), pack.source)
        self._canceller, self._roles = Canceller(pack.rules), np.empty(0, int)
        self._lock = threading.Lock()
        """The classes of words, and what follows from them, grow as new words are met."""
        levels = [[*(rule.trust in ("", trust) for trust in TRUSTS), True] for rule in pack.rules]
        self._program = _Program(
            tests=np.array(self._tests, _TEST),
            attempts=np.empty(0, _ATTEMPT),
            first_attempt=np.zeros(1, int),
            class_patterns=self._sets.table([]),
            context_tests=context_tests,
            applies_at=np.array(levels, bool).reshape(-1, len(TRUSTS) + 1),
        )

    def match(self, batch: Batch) -> Matches:
        return self.settle(batch.tokens, self.find(batch))

    def find(
        self,
        batch: Batch,
        labels: TokenLabels | None = None,
        trusts: Array | None = None,
        roles: Array | None = None,
    ) -> Array:
        """All the matches, before any is cancelled.

        `trusts` numbers each token's level. Without it, the rules of every level match. `roles`
        says which tokens are content words, in place of their tags.
        """
        tokens, classes = batch.tokens, self._classes(batch.tokens)
        roles = self._roles[classes] if roles is None else roles
        structures = self._sets.structures(batch, roles, labels)
        levels = np.full(len(classes), len(TRUSTS)) if trusts is None else trusts
        given = _Input(classes, *structures, code_points(tokens.text), tokens.offsets, levels)
        others = list(self._texts.find(tokens))
        if self._repeating:
            others = self._with_repeats(others, given)
        spans = np.array([(*match, NONE) for match in others], MATCH)
        fill = partial(_match, self._program, self._placer, given, spans)
        return collected(fill, 16 * len(classes), MATCH)

    def _with_repeats(self, spelt: Sequence[_Match], given: _Input) -> list[_Match]:
        """The matches of `text`, and those of the rules that repeat, in order of their starts."""
        finder = RepeatFinder(self._fits_in(given), given.head_words)
        found = [match for match in spelt if match[0] not in self._repeating]
        for number, rule in self._repeating.items():
            own = [match[1:] for match in spelt if match[0] == number]
            found += [(number, *span) for span in finder.matches(rule, own)]
        return sorted(found, key=itemgetter(1))

    def _fits_in(self, given: _Input) -> Fits:
        count = len(given.structure_patterns)
        kinds, which = np.unique(given.word_classes * count + given.structures, return_inverse=True)
        passed = self._program.class_patterns[kinds // count]
        passed &= given.structure_patterns[kinds % count]

        @cache
        def fits(element: Element) -> Array:
            wanted = self._sets.table([sum({1 << self._patterns[word] for word in element})])
            return np.asarray((passed & wanted).any(axis=1)[which])

        return fits

    def heads_and_lasts(self, batch: Batch) -> tuple[Array, Array]:
        """The tokens that are at `place=head` and at `place=last` in each bunsetsu."""
        classes = self._classes(batch.tokens)
        return heads_and_lasts(batch, self._roles[classes])

    def _classes(self, tokens: Tokens) -> Array:
        with self._lock:
            classes = tokens.of(self._sets.class_of)
            self._add_new_classes()
        return classes

    def settle(self, tokens: Tokens, found: Array) -> Matches:
        """Let the matches cancel each other, and place the constraints of those that stand."""
        self._canceller.cancel(found)
        codes = code_points(tokens.text)

        def fill(out: Array) -> int:
            return place(self._placer, found, codes, tokens.offsets, out)

        return Matches(tokens, found, collected(fill, len(found) * 5 // 4, PLACEMENT))

    def _compile_context(self, rule: Rule) -> int:
        """The first test of a rule's context. Each test is made after those that it leads to."""
        following = _ACCEPT
        for key, patterns in rule.context.items():
            negated, side = key.startswith("not_"), key.removeprefix("not_")
            passed, failed = (_REJECT, following) if negated else (following, _REJECT)
            for pattern in patterns:
                origin, offset = {
                    "after": (_FIRST, -len(pattern)),
                    "before": (_LAST, 0),
                    "head": (_HEAD, 1 - len(pattern)),
                }[side]
                failed = self._sequence(pattern, origin, offset, passed, failed)
            following = failed
            if key == "not_head":  # no more true than `head` where there is no head word
                following = self._sequence(_ANY_WORD, _HEAD, 0, following, _REJECT)
        return following

    def _sequence(
        self, pattern: Pattern, origin: int, offset: int, passed: int, failed: int
    ) -> int:
        for index in reversed(range(len(pattern))):
            alternative = failed
            for word in pattern[index]:
                test = row(
                    _TEST,
                    origin=origin,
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
        attempts = np.array([attempt for of_class in lists for attempt in of_class], _ATTEMPT)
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
def _fits(program: _Program, given: _Input, token: int, pattern: int) -> bool:
    at, byte, bit = unsigned(token), unsigned(pattern >> 3), pattern & 7
    as_word = program.class_patterns[unsigned(given.word_classes[at]), byte]
    in_structure = given.structure_patterns[unsigned(given.structures[at]), byte]
    return bool((as_word & in_structure) >> bit & 1)


@step
def _passes(program: _Program, given: _Input, first: int, last: int, number: int) -> bool:
    while number != _ACCEPT and number != _REJECT:
        test = program.tests[unsigned(number)]
        if test.origin == _HEAD:
            origin = given.head_words[first]
        else:
            origin = first if test.origin == _FIRST else last
        at = origin + test.offset
        exists = origin != NONE and 0 <= at < len(given.word_classes)
        number = test.passed if exists and _fits(program, given, at, test.pattern) else test.failed
    return number == _ACCEPT


@step
def _some_target_spells(placer: Placer, given: _Input, rule: int, first: int, last: int) -> bool:
    if placer.is_whole[unsigned(rule)]:
        return bool(given.offsets[unsigned(first)] < given.offsets[unsigned(last)])
    constraint = placer.first_constraint[rule]
    while constraint < placer.first_constraint[rule + 1]:
        if spells(placer, constraint, given.codes, given.offsets, first, last):
            return True
        constraint = placer.spans[constraint].sequence_stop
    return False


@step
def _holds(program: _Program, placer: Placer, given: _Input, match: _Match, test: int) -> bool:
    rule, first, last = match
    return bool(
        program.applies_at[unsigned(rule), unsigned(given.trusts[first])]
        and _passes(program, given, first, last, test)
        and _some_target_spells(placer, given, rule, first, last)
    )


@step
def _write(out: Array, count: int, match: _Match) -> int:
    if count < len(out):
        written = out[unsigned(count)]
        written.rule, written.first, written.last = match
        written.cancelled_by = NONE
    return count + 1


@kernel
def _match(program: _Program, placer: Placer, given: _Input, spans: Array, out: Array) -> int:
    """Returns the number of matches, even if `out` is too short for them.

    `spans` has the matches of `text` and of repeats, in order. They are yet to be tested further.
    """
    count, next_span = 0, 0
    for first in range(len(given.word_classes)):
        word_class, latest = given.word_classes[first], (NONE, NONE)
        for index in range(
            program.first_attempt[word_class], program.first_attempt[word_class + 1]
        ):
            attempt = program.attempts[unsigned(index)]
            rule, last = attempt.rule, first + attempt.length
            is_new = (rule, last) != latest  # another source of the rule may have matched here
            if is_new and _holds(program, placer, given, (rule, first, last), attempt.test):
                count, latest = _write(out, count, (rule, first, last)), (rule, last)
        while next_span < len(spans) and spans[next_span].first == first:
            match = spans[next_span].rule, first, spans[next_span].last
            if _holds(program, placer, given, match, program.context_tests[match[0]]):
                count = _write(out, count, match)
            next_span += 1
    return count
