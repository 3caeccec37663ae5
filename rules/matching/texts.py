"""Finding the runs of whole words that spell a rule's `text`, however a tagger has cut them."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from hinshi.corpora.scripts import LONG_VOWEL_MARKS
from hinshi.corpora.tokens import Tokens
from hinshi.rules.model import Rule

_LENGTHENING = re.compile(f"[{LONG_VOWEL_MARKS}]+")
_MAX_WORDS = 60


def plain(text: str) -> str:
    """With each run of long-vowel marks and wave dashes as one long-vowel mark."""
    return _LENGTHENING.sub(LONG_VOWEL_MARKS[0], text)


class TextFinder:
    def __init__(self, rules: Sequence[Rule]) -> None:
        self._rules_of: dict[str, list[int]] = defaultdict(list)
        for number, rule in enumerate(rules):
            for text in dict.fromkeys(map(plain, rule.texts)):
                self._rules_of[text].append(number)
        self._prefixes = {text[:end] for text in self._rules_of for end in range(1, len(text) + 1)}
        self._initials = {text[0] for text in self._rules_of}
        if LONG_VOWEL_MARKS[0] in self._initials:
            self._initials.update(LONG_VOWEL_MARKS)

    def find(self, tokens: Tokens) -> Iterator[tuple[int, int, int]]:
        """A rule, a first token and the token after the last, in order of the first."""
        if not self._prefixes:
            return
        words = tokens.words
        for first in np.flatnonzero(
            tokens.each(lambda word: self._can_start(word.surface))
        ).tolist():
            text = ""
            for last in range(first, first + _MAX_WORDS):
                text = plain(text + words[last].surface)
                if not words[last].surface or text not in self._prefixes:
                    break
                for rule in self._rules_of.get(text, ()):
                    yield rule, first, last + 1

    def _can_start(self, surface: str) -> bool:
        return surface[:1] in self._initials and plain(surface) in self._prefixes
