"""Suspects that disagree with the source. docs/validation.md says how the chances were set."""

from collections.abc import Callable, Iterator

import numpy as np

from hinshi.converter.validation.checks import Check, Doubt
from hinshi.converter.validation.findings import SUSPECT
from hinshi.converter.validation.review import Review
from hinshi.corpora.lexical.scripts import kana_readings, to_katakana
from hinshi.corpora.word import Word, analysis_of, show, surface_and_tag
from hinshi.rules.model import Pack
from hinshi.support.wording import say


def _other_entry(review: Review, word: Word, wanted: Callable[[Word], bool]) -> list[Word]:
    entries = review.conversion.dictionary.words(word.surface)
    return sorted(filter(wanted, entries), key=lambda entry: entry.tag != word.tag)[:1]


class _WordCheck(Check):
    """Judges each distinct pair of a source word and a target word once."""

    severity = SUSPECT
    whole = True
    """Whether the two must have the same span, or only the same start."""

    def doubts(self, review: Review) -> Iterator[Doubt]:
        for source, word, tokens in review.word_pairs:
            comparable = source.surface == word.surface or not self.whole
            if comparable and (doubt := self.judge(review, source, word)):
                yield from (doubt._replace(token=token) for token in tokens.tolist())

    def judge(self, review: Review, source: Word, word: Word) -> Doubt | None:
        raise NotImplementedError


class ReadingDiffers(_WordCheck):
    name = "reading-differs"

    def judge(self, review: Review, source: Word, word: Word) -> Doubt | None:
        reading = to_katakana(word.reading)
        if reading in ("", to_katakana(source.reading)):
            return None
        readings = kana_readings(source.reading)
        if not readings or reading in readings:
            return None
        other = _other_entry(review, word, lambda entry: to_katakana(entry.reading) in readings)
        return Doubt(
            0, 0.08 if other else 0.04, say("doubt.reading", reading=source.reading), other
        )


class LemmaDiffers(_WordCheck):
    name, whole = "lemma-differs", False

    def judge(self, review: Review, source: Word, word: Word) -> Doubt | None:
        if not (source.inflection_form and word.inflection_form) or source.lemma == word.lemma:
            return None
        if "function" in (
            review.tagset.role(word.tag),
            review.conversion.pack.source.role(source.tag),
        ):
            return None
        other = _other_entry(review, word, lambda entry: entry.base_form == source.lemma)
        if other and (other[0].tag, other[0].lemma) == (word.tag, word.lemma):
            return None  # it is the same word, and only its lemma is spelt otherwise
        return Doubt(0, 0.3 if other else 0.05, say("doubt.lemma", lemma=source.lemma), other)


class NameDiffers(_WordCheck):
    name = "name-differs"

    def judge(self, review: Review, source: Word, word: Word) -> Doubt | None:
        kind = review.conversion.pack.source.kind_of_name(source.tag)
        both_tell = review.conversion.pack.source.names and review.tagset.names
        if kind == review.tagset.kind_of_name(word.tag) or not both_tell:
            return None
        return Doubt(0, 0.25, say("doubt.name", tag=source.tag))


class BoundaryDiffers(Check):
    name, severity = "boundary-differs", SUSPECT

    def doubts(self, review: Review) -> Iterator[Doubt]:
        ends, theirs = review.offsets[1:], review.source_offsets
        inside, closes = ends <= theirs[review.under + 1], np.isin(ends, theirs)
        part = inside & ~review.same & (review.offsets[:-1] < ends)
        for token, source, word in review.with_sources(part):
            if not source.inflection_form and review.tagset.universal_tag(word.tag) != "NUM":
                yield Doubt(token, 0.12, say("doubt.part", word=source.surface))
        for token, _, word in review.with_sources(~inside & ~(review.opens & closes)):
            yield Doubt(token, 0.04 if word.inflection_form else 0.3, say("doubt.across"))


def _digest(word: Word) -> int:
    return hash(analysis_of(word))


class Inconsistent(Check):
    name, severity = "inconsistent", SUSPECT
    LIMIT = 1_000_000

    def __init__(self, patterns: Pack) -> None:
        self.usual: dict[int, Word] = {}
        self.lead: dict[int, int] = {}
        """By how much the usual outcome is ahead, where that is more than 1."""

    def doubts(self, review: Review) -> Iterator[Doubt]:
        usual, lead = self.usual, self.lead
        if len(usual) > self.LIMIT:
            usual.clear()
            lead.clear()
        hashes = review.source_tokens.of(_digest)
        keys = (np.roll(hashes, 1) * 31 + hashes) * 31 + np.roll(hashes, -1)
        tokens = np.flatnonzero(review.opens)
        for token, key in zip(tokens.tolist(), keys[review.under[tokens]].tolist(), strict=True):
            word, other = review.words[token], usual.get(key)
            if other is None:
                usual[key] = word
            elif other is word or surface_and_tag(other) == surface_and_tag(word):
                lead[key] = lead.get(key, 1) + 1
            else:
                instead = [other] if other.surface == word.surface else []
                yield Doubt(token, 0.1, say("doubt.inconsistent", words=show([other])), instead)
                lead[key] = lead.get(key, 1) - 1
                if not lead[key]:
                    usual[key], lead[key] = word, 1


CHECKS = [ReadingDiffers, LemmaDiffers, NameDiffers, BoundaryDiffers, Inconsistent]
