"""Suspects that `suspect` rules point to."""

from collections.abc import Iterator

from hinshi.converter.validation.checks import Check, Doubt
from hinshi.converter.validation.findings import SUSPECT
from hinshi.converter.validation.review import Review
from hinshi.rules.actions import Stage
from hinshi.rules.matching.matcher import Matcher
from hinshi.rules.model import Pack
from hinshi.support.kernels import NONE


class Pattern(Check):
    """The converted words match a `suspect` rule."""

    name, severity = "pattern", SUSPECT

    def __init__(self, patterns: Pack) -> None:
        self.rules, self.matcher = patterns.rules, Matcher(patterns)

    def doubts(self, review: Review) -> Iterator[Doubt]:
        for number, first, last, cancelled_by in self.matcher.match(review.batch).found.tolist():
            rule = self.rules[number]
            if rule.action.stage is Stage.VALIDATION and cancelled_by == NONE:
                reason = f"{rule.why or 'it matches a suspect pattern'} ({rule.id})"
                yield from (Doubt(token, rule.score, reason) for token in range(first, last))


CHECKS = [Pattern]
