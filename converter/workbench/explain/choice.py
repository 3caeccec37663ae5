"""What bears on the choice of one word, and what would turn it."""

from collections.abc import Sequence
from typing import NamedTuple

from hinshi.converter.workbench.explain.explanation import (
    Explanation,
    LatticeWord,
    Route,
    RuleMatch,
)
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.word import Word, show
from hinshi.support.wording import joined, say

MAX_TURNS = 3


class Rival(NamedTuple):
    """Another analysis of the word."""

    name: str
    behind: int
    reasons: str
    """The parts of that gap."""
    turns: Sequence[str]
    """The changes that would each put it ahead."""


class Choice(NamedTuple):
    sources: Sequence[Word]
    result: Sequence[Word]
    at_stake: Sequence[LatticeWord]
    """The words of the result and of its rivals."""
    matches: Sequence[RuleMatch]
    rivals: Sequence[Rival]

    @property
    def why_no_rival(self) -> str:
        if hard := dict.fromkeys(match.rule for match in self.matches if match.fixes):
            return say("explain.hard-rule", rules=joined("join.and", hard))
        return say("explain.no-rival")


def choice_at(explanation: Explanation, start: int, end: int) -> Choice:
    """The choice in the explanation's focus, which has that span."""
    best, others = explanation.routes[0], explanation.others_there
    ours = [word for word in best.words if word.start < end and word.end > start]
    at_stake = list(ours)
    for other in others:
        at_stake += [
            w for w in _differing(other, best) + _differing(best, other) if w not in at_stake
        ]

    def bears(match: RuleMatch) -> bool:
        paying = [(word.start, word.end) for word in at_stake if match.rule in word.payments]
        spans = [*paying, (start, end)] if match.decides else paying
        return any(match.start < high and match.end > low for low, high in spans)

    def words_there(sentence: Sentence) -> list[Word]:
        return [word for low, high, word in sentence.spans() if low < end and high > start]

    costs = {match.rule: match.cost for match in explanation.matches}
    return Choice(
        sources=words_there(explanation.source),
        result=words_there(explanation.result),
        at_stake=at_stake,
        matches=list(filter(bears, explanation.matches)),
        rivals=[
            Rival(name, other.cost - best.cost, other.behind(best), _turns(best, other, costs))
            for other, name in zip(others, _names(best, others), strict=True)
        ],
    )


def _differing(route: Route, other: Route) -> list[LatticeWord]:
    return [candidate for candidate in route.words if candidate not in other.words]


def _names(best: Route, others: Sequence[Route]) -> list[str]:
    """The words that each other path has in place of the best's, in full where tags do not tell."""
    theirs = [[candidate.word for candidate in _differing(other, best)] for other in others]
    ours = [show([candidate.word for candidate in _differing(best, other)]) for other in others]
    brief = list(map(show, theirs))
    return [show(words, (brief + ours).count(show(words)) > 1) for words in theirs]


def _turns(best: Route, other: Route, costs: dict[str, int]) -> Sequence[str]:
    """The least change to each rule's cost that puts the other path ahead of the best."""
    gap, extra = other.cost - best.cost, other.payments()
    extra.subtract(best.payments())
    turns = []
    for rule, times in sorted(extra.items(), key=lambda item: -abs(item[1])):
        if times:
            change = gap // abs(times) + 1
            needed = costs[rule] - change if times > 0 else costs[rule] + change
            if needed * costs[rule] >= 0:  # else the rule would come to mean its opposite
                kind = "turn.less" if times > 0 else "turn.more"
                turns.append(say(kind, rule=rule, cost=needed, now=costs[rule]))
    return [*turns[:MAX_TURNS], say("turn.new", cost=gap + 1)]
