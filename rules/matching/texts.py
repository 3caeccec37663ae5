"""Finding the runs of whole words that spell a rule's `text`, however a tagger has cut them."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.lexical.scripts import LONG_VOWEL_MARKS
from hinshi.corpora.word import Word
from hinshi.rules.model import Rule

_LENGTHENING = re.compile(f"[{LONG_VOWEL_MARKS}]+")
_MAX_WORDS = 60
_ALL_BITS = -1


def plain(text: str) -> str:
    """The text with each run of long-vowel marks and wave dashes as one long-vowel mark."""
    return _LENGTHENING.sub(LONG_VOWEL_MARKS[0], text)


class TextFinder:
    def __init__(self, rules: Sequence[Rule]) -> None:
        self._rules_of: dict[str, list[int]] = defaultdict(list)
        for number, rule in enumerate(rules):
            for text in dict.fromkeys(map(plain, rule.texts)):
                self._rules_of[text].append(number)
        self._prefixes = {text[:end] for text in self._rules_of for end in range(1, len(text) + 1)}
        self._next_bits: dict[str, int] = defaultdict(int)
        for prefix in self._prefixes:
            self._next_bits[prefix[:-1]] |= _bit(prefix[-1])
            if prefix[-1] in LONG_VOWEL_MARKS:
                self._next_bits[prefix] |= _bit(prefix[-1])
        self._next_bits.update(dict.fromkeys(self._rules_of, _ALL_BITS))

    def _wanted_next(self, word: Word) -> int:
        return self._next_bits.get(plain(word.surface) or "\0", 0)

    def find(self, tokens: Tokens) -> Iterator[tuple[int, int, int]]:
        """A rule, a first token and the token after the last, in order of the first."""
        if not self._prefixes:
            return
        may_start = tokens.of(self._wanted_next)[:-1] & tokens.of(_first_bit)[1:]
        for first in np.flatnonzero(may_start).tolist():
            text = ""
            for last in range(first, first + _MAX_WORDS):
                surface = tokens.word(last).surface
                text = plain(text + surface)
                if not surface or text not in self._prefixes:
                    break
                for rule in self._rules_of.get(text, ()):
                    yield rule, first, last + 1


def _first_bit(word: Word) -> int:
    return _bit(word.surface[:1])


def _bit(char: str) -> int:
    """Characters share a few bits, which rule out most pairs of words at a glance."""
    return 1 << (0 if char in LONG_VOWEL_MARKS else ord(char) % 61 + 1)
