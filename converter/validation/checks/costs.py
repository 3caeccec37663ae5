"""Suspects that the analyzer points to. docs/validation.md says how the chances were set."""

from collections.abc import Iterator

import numpy as np

from hinshi.converter.validation.checks import Check, Doubt
from hinshi.converter.validation.findings import SUSPECT
from hinshi.converter.validation.review import Review
from hinshi.corpora.memo import Memo
from hinshi.corpora.sentence import Word
from hinshi.rules.model import Pack

_FAR = 1 << 40


class CloseCall(Check):
    """Another span or tag for the word costs little more, or even less."""

    name, severity = "close-call", SUSPECT

    def doubts(self, review: Review) -> Iterator[Doubt]:
        margins = review.margins
        for token in np.flatnonzero(margins < 6000).tolist():
            margin = margins.item(token)
            if not review.words[token].surface.strip(" "):
                continue
            if margin >= 0:
                yield Doubt(
                    token, 0.22 * 0.5 ** (margin / 1700), f"the runner-up costs only {margin} more"
                )
            else:
                by = f" by {-margin}" * (margin > -_FAR)
                yield Doubt(
                    token,
                    0.8 - 0.5 * 0.5 ** (-margin / 3000),
                    f"the rules prefer the runner-up{by}",
                )


class Unlisted(Check):
    """The dictionary has no such word with that tag."""

    name, severity = "unlisted", SUSPECT

    def __init__(self, patterns: Pack) -> None:
        self.chances: Memo[Word, float] | None = None

    def doubts(self, review: Review) -> Iterator[Doubt]:
        dictionary, catalog = review.conversion.dictionary, review.conversion.evidence.catalog
        tagset = review.tagset

        def chance(word: Word) -> float:
            tags = [catalog.kind_of(entry).tag for entry in dictionary.entries_of(word.surface)]
            if word.tag in tags or tagset.role(word.tag) == "punctuation":
                return 0
            if tagset.kind_of_name(word.tag):
                return 0.35 if tagset.kind_of_name(word.tag) == "person" else 0.2
            return 0.01 if tagset.universal_tag(word.tag) == "NUM" else 0.15

        self.chances = self.chances or Memo(chance)
        for token, value in enumerate(map(self.chances.__getitem__, review.words)):
            if value:
                yield Doubt(token, value, "the dictionary lacks it")


CHECKS = [CloseCall, Unlisted]
