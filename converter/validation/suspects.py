"""Joining the doubts about each word into one ranked finding."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from heapq import nlargest
from math import inf, prod

from hinshi.converter.validation.candidates.choosing import candidates_for
from hinshi.converter.validation.checks import Check, Doubt
from hinshi.converter.validation.findings import SUSPECT, Candidate, Finding
from hinshi.converter.validation.review import Review
from hinshi.support.wording import joined

Doubts = list[tuple[Check, Doubt]]


class Top:
    """Knows which suspects may yet be among the highest, if only so many will be shown."""

    def __init__(self, count: int | None) -> None:
        self._count, self._scores = count, list[float]()

    def lowest_after(self, scores: Iterable[float]) -> float:
        """The least score that can be shown, once some more are counted."""
        if self._count is None:
            return 0
        self._scores = nlargest(self._count, [*self._scores, *scores])
        return min(self._scores, default=inf) if len(self._scores) == self._count else 0


def suspects(review: Review, checks: Sequence[Check], lowest: float, top: Top) -> Iterator[Finding]:
    """The doubts count as independent. A finding is named after the check with the strongest.

    Most of the work is in the candidates. So a suspect that cannot be shown is only counted: its
    finding has a place, a check and a score.
    """
    doubts: dict[int, Doubts] = defaultdict(list)
    is_reviewed = review.is_reviewed.tolist()
    for check in checks:
        for doubt in check.doubts(review):
            word = review.words[doubt.token]  # CoNLL-U keeps spaces, but not their tags
            if not (is_reviewed[doubt.token] or (word.surface.isspace() and not word.tag)):
                doubts[doubt.token].append((check, doubt))
    scores = {}
    for token in sorted(doubts):
        if (score := 1 - prod([1 - doubt.chance for _, doubt in doubts[token]])) >= lowest:
            scores[token] = round(score, 4)
            doubts[token].sort(key=lambda pair: -pair[1].chance)
    least_shown = top.lowest_after(scores.values())
    shown = [token for token, score in scores.items() if score >= least_shown]
    candidates = _candidates(
        review, {token: doubts[token] for token in shown}, len(shown) < len(scores)
    )
    for token, score in scores.items():
        name, end = doubts[token][0][0].name, review.offsets.item(token + 1)
        if token not in candidates:
            yield review.bare_finding(token, name, score)
            continue
        reasons = [check.reason(doubt, candidates[token]) for check, doubt in doubts[token]]
        found = review.finding(token, end, name, joined("join.semicolon", reasons), SUSPECT, score)
        found.candidates = candidates[token]
        yield found


def _candidates(
    review: Review, doubts: Mapping[int, Doubts], are_few: bool
) -> dict[int, list[Candidate]]:
    if not doubts:
        return {}
    part, tokens = review.narrowed(list(doubts)) if are_few else (review, list(doubts))
    wanted = {
        token: doubt.instead[0]
        for token, about_token in zip(tokens, doubts.values(), strict=True)
        for _, doubt in reversed(about_token)
        if doubt.instead
    }
    return dict(zip(doubts, candidates_for(part, tokens, wanted), strict=True))
