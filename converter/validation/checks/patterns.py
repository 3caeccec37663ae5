"""Suspects that `suspect` rules point to."""

from collections.abc import Iterator

from hinshi.converter.validation.checks import Check, Doubt
from hinshi.converter.validation.findings import SUSPECT
from hinshi.converter.validation.review import Review
from hinshi.rules.actions import Stage
from hinshi.rules.matching.matcher import Matcher
from hinshi.rules.model import Pack, Rule, is_shipped
from hinshi.support.kernels import NONE
from hinshi.support.wording import say, wording


class Pattern(Check):
    name, severity = "pattern", SUSPECT

    def __init__(self, patterns: Pack) -> None:
        self.rules, self.matcher = patterns.rules, Matcher(patterns)

    def doubts(self, review: Review) -> Iterator[Doubt]:
        for number, first, last, cancelled_by in self.matcher.match(review.batch).found.tolist():
            rule = self.rules[number]
            if rule.action.stage is Stage.VALIDATION and cancelled_by == NONE:
                reason = say("doubt.pattern", why=_why(rule), rule=rule.id)
                yield from (Doubt(token, rule.score, reason) for token in range(first, last))


def _why(rule: Rule) -> str:
    """The reason of a user's rule is shown as it is written."""
    if is_shipped(rule.file) and f"pattern.{rule.id}" in wording("en"):
        return say(f"pattern.{rule.id}", why=rule.why)
    return rule.why or say("doubt.some-pattern")


CHECKS = [Pattern]
