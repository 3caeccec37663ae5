"""Suspects whose reading the dictionary does not know. The source's slips arrive as these."""

from collections import Counter
from collections.abc import Iterator, Sequence
from operator import attrgetter

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.converter.validation.checks import Check, Doubt
from hinshi.converter.validation.findings import SUSPECT
from hinshi.converter.validation.review import Review
from hinshi.corpora.lexical.scripts import BITS, kana_readings, script_mask, to_katakana
from hinshi.corpora.lexical.sounds import sounds
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.rules.model import Pack
from hinshi.support.wording import say

_USUAL = 3
"""A reading is the corpus's usual one for a word if it is this many times as common as another."""
_MAX_COUNTED = 200_000


class ReadingUnlisted(Check):
    name, severity = "reading-unlisted", SUSPECT

    def __init__(self, patterns: Pack) -> None:
        self._counts = Counter[tuple[str, str]]()
        """How often each surface has had each reading so far."""

    def doubts(self, review: Review) -> Iterator[Doubt]:
        if len(self._counts) > _MAX_COUNTED:
            self._counts.clear()
        self._counts.update(map(attrgetter("surface", "reading"), review.words))
        self._dictionary = review.conversion.dictionary
        for token in np.flatnonzero(review.tokens.of(self._is_unlisted, bool)).tolist():
            word = review.words[token]
            entries = _read_otherwise(word, self._dictionary)
            reason = say("doubt.listed-reading", listed=entries[0].reading, reading=word.reading)
            yield Doubt(token, self._chance(word, entries, review.tagset), reason, entries[:1])

    def _is_unlisted(self, word: Word) -> bool:
        return bool(_read_otherwise(word, self._dictionary))

    def _chance(self, word: Word, entries: Sequence[Word], tagset: Tagset) -> float:
        has_kanji = script_mask(word.surface) & BITS["kanji"]
        if tagset.kind_of_name(word.tag) or len(word.surface) == 1 or not has_kanji:
            return 0.03  # no dictionary has all the readings of names, single kanji or initials
        if any(word.reading.startswith(entry.reading) for entry in entries):
            return 0.7  # it has run on into the next word
        listed = sum(
            self._counts[word.surface, reading] for reading in {e.reading for e in entries}
        )
        return 0.5 if listed >= _USUAL * self._counts[word.surface, word.reading] else 0.2


def _read_otherwise(word: Word, dictionary: Dictionary) -> list[Word]:
    """The entries for its surface, the likeliest first. There are none if one has its reading."""
    if not kana_readings(word.reading) or sounds().is_numeral(word.surface):
        return []
    numbers = sorted(dictionary.entries_of(word.surface), key=dictionary.cost)
    entries = [dictionary.word(word.surface, number) for number in numbers]
    entries = [entry for entry in entries if kana_readings(entry.reading)]
    plain = {to_katakana(entry.reading) for entry in entries} | {*kana_readings(word.surface)}
    own, sound_of = to_katakana(word.reading), sounds().sound_of
    if own in plain:
        return []
    forms = plain.union(*map(sounds().joined_forms, plain))
    if sound_of(own) in map(sound_of, forms):
        return []
    return sorted(entries, key=lambda entry: entry.tag != word.tag)


CHECKS = [ReadingUnlisted]
