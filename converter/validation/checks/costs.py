"""Suspects that the analyzer points to. docs/validation.md says how the chances were set."""

from collections.abc import Iterator

import numpy as np

from hinshi.converter.validation.checks import Check, Doubt
from hinshi.converter.validation.findings import SUSPECT
from hinshi.converter.validation.review import Review
from hinshi.corpora.scripts import BITS, script_mask
from hinshi.corpora.sentence import Word
from hinshi.rules.model import Pack
from hinshi.support.memo import Memo

_FAR = 1 << 40


class CloseCall(Check):
    """Another span or tag for the word costs little more, or even less."""

    name, severity = "close-call", SUSPECT

    def doubts(self, review: Review) -> Iterator[Doubt]:
        tokens, tagset = np.flatnonzero(review.margins < 6000), review.tagset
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
                chance = weights[word.tag] * 0.5 ** (margin / 1800)
                yield Doubt(token, chance, f"the runner-up costs only {margin} more")
            else:
                by = f" by {-margin}" * (margin > -_FAR)
                yield Doubt(
                    token,
                    0.8 - 0.5 * 0.5 ** (-margin / 3000),
                    f"the rules prefer the runner-up{by}",
                )


class Overruled(Check):
    """Plain analysis gives another word, or the word stands against a soft rule."""

    name, severity = "overruled", SUSPECT

    def doubts(self, review: Review) -> Iterator[Doubt]:
        conversion, ends = review.conversion, review.offsets[1:]
        plain = conversion.searcher.best_paths(review.batch.text).nodes
        found = np.full((len(review.batch.string) + 1, 2), -1)  # by where the word ends
        found[plain["end"], 0] = plain["start"]
        found[plain["end"], 1] = conversion.catalog.entry_tags[plain["entry"]]
        differs = (found[ends, 0] != review.offsets[:-1]) | (found[ends, 1] != review.tags)
        for token in np.flatnonzero(differs).tolist():
            if review.words[token].surface.strip(" "):
                yield Doubt(token, 0.04, "plain analysis differs")
        for token in np.flatnonzero(review.rule_costs > 2000).tolist():
            yield Doubt(token, 0.08, f"the rules charge it {review.rule_costs[token]}")


class Unlisted(Check):
    """The dictionary has no such word with that tag."""

    name, severity = "unlisted", SUSPECT

    def __init__(self, patterns: Pack) -> None:
        self.chances: Memo[Word, float] | None = None

    def doubts(self, review: Review) -> Iterator[Doubt]:
        catalog, tagset = review.conversion.catalog, review.tagset

        def chance(word: Word) -> float:
            if catalog.lists(word) or tagset.role(word.tag) == "punctuation":
                return 0
            if kind := tagset.kind_of_name(word.tag):
                return {"person": 0.3, "place": 0.2}.get(kind, 0.06)
            if tagset.universal_tag(word.tag) == "NUM":
                return 0
            return 0.08 if script_mask(word.surface) & ~(BITS["katakana"] | BITS["kanji"]) else 0.17

        self.chances = self.chances or Memo(chance)
        chances = np.array(list(map(self.chances.__getitem__, review.tokens.distinct)))
        for token in np.flatnonzero(chances[review.tokens.which]).tolist():
            yield Doubt(token, chances.item(review.tokens.which[token]), "the dictionary lacks it")


CHECKS = [CloseCall, Overruled, Unlisted]
