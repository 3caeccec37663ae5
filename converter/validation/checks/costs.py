"""Suspects that the analyzer points to. docs/validation.md says how the chances were set."""

from collections.abc import Iterator, Sequence

import numpy as np

from hinshi.converter.validation.checks import Check, Doubt
from hinshi.converter.validation.findings import SUSPECT, Candidate
from hinshi.converter.validation.review import Review
from hinshi.corpora.batches.vocabulary import Fact
from hinshi.corpora.lexical.scripts import BITS, script_mask
from hinshi.corpora.word import Word
from hinshi.rules.model import Pack
from hinshi.support.memo import Memo
from hinshi.support.wording import say

_PREFERRED, _CLOSE = say("doubt.preferred"), say("doubt.close")
_PLAIN, _UNLISTED = say("doubt.plain"), say("doubt.unlisted")
_CLOSE_MARGIN, _HEAVY_COST = 6000, 2000
_HALVING_MARGIN = 1800
"""Each time its margin grows by this much, a word is half as likely to be wrong."""
_HALVING_LEAD = 3000
"""The same for how far another analysis is ahead, and for what doubt is left that it is right."""


class CloseCall(Check):
    name, severity = "close-call", SUSPECT

    def doubts(self, review: Review) -> Iterator[Doubt]:
        # With no dictionary the rules' costs have no common scale, so only a tie or a lead tells.
        close = 1 if review.conversion.dictionary.is_empty else _CLOSE_MARGIN
        tokens, tagset = np.flatnonzero(review.margins < close), review.tagset
        # Names are wrong more often than their margins suggest, and function words less often.
        weights = Memo[str, float](
            lambda tag: (
                0.3 if tagset.kind_of_name(tag) else 0.16 if tagset.role(tag) == "content" else 0.1
            )
        )
        for token, margin in zip(tokens.tolist(), review.margins[tokens].tolist(), strict=True):
            word = review.words[token]
            if not word.surface.strip(" "):  # no lattice holds spaces, or the edges of sentences
                continue
            if margin >= 0:
                chance = weights[word.tag] * 0.5 ** (margin / _HALVING_MARGIN)
                yield Doubt(token, chance, _CLOSE)
            else:
                yield Doubt(token, 0.8 - 0.5 * 0.5 ** (-margin / _HALVING_LEAD), _PREFERRED)

    def reason(self, doubt: Doubt, candidates: Sequence[Candidate]) -> str:
        """The reason, with the runner-up's cost."""
        cost = candidates[0].cost if candidates else None
        if cost is None:
            return doubt.reason
        if cost < 0:
            return say("doubt.runner-up-by", cost=-cost)
        if doubt.reason == _PREFERRED:  # the lattice lacks the word, so it has no cost
            return say("doubt.runner-up")
        return say("doubt.close-by", cost=cost)


class Overruled(Check):
    name, severity = "overruled", SUSPECT

    def doubts(self, review: Review) -> Iterator[Doubt]:
        differs = ~review.is_plain(review.offsets[:-1], review.offsets[1:], review.tags)
        for token in (
            [] if review.conversion.dictionary.is_empty else np.flatnonzero(differs).tolist()
        ):
            if review.words[token].surface.strip(" "):
                yield Doubt(token, 0.04, _PLAIN)
        for token in np.flatnonzero(review.rule_costs > _HEAVY_COST).tolist():
            yield Doubt(token, 0.08, say("doubt.charged", cost=review.rule_costs.item(token)))


class NotInDictionary(Check):
    name, severity = "unlisted", SUSPECT

    def __init__(self, patterns: Pack) -> None:
        self._chance: Fact | None = None

    def doubts(self, review: Review) -> Iterator[Doubt]:
        catalog, tagset = review.conversion.catalog, review.tagset
        if catalog.dictionary.is_empty:
            return

        def chance(word: Word) -> float:
            if catalog.lists(word) or tagset.role(word.tag) == "punctuation":
                return 0
            if kind := tagset.kind_of_name(word.tag):
                return {"person": 0.3, "place": 0.2}.get(kind, 0.06)
            if tagset.universal_tag(word.tag) == "NUM":
                return 0
            return 0.08 if script_mask(word.surface) & ~(BITS["katakana"] | BITS["kanji"]) else 0.17

        self._chance = self._chance or chance  # the vocabulary keeps its values while it lives
        chances = review.tokens.of(self._chance, float)
        for token in np.flatnonzero(chances).tolist():
            yield Doubt(token, chances.item(token), _UNLISTED)


CHECKS = [CloseCall, Overruled, NotInDictionary]
