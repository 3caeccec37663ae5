"""Joining the doubts about each word into one ranked finding."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import prod

from hinshi.converter.validation.candidates.choosing import candidates_for
from hinshi.converter.validation.checks import Check, Doubt
from hinshi.converter.validation.findings import SUSPECT, Finding
from hinshi.converter.validation.review import Review


def suspects(review: Review, checks: Sequence[Check], lowest: float) -> Iterator[Finding]:
    """The doubts count as independent. A finding is named after the check with the strongest."""
    doubts: dict[int, list[tuple[Check, Doubt]]] = defaultdict(list)
    is_reviewed = review.is_reviewed.tolist()
    for check in checks:
        for doubt in check.doubts(review):
            if not is_reviewed[doubt.token]:
                doubts[doubt.token].append((check, doubt))
    scores = {
        token: 1 - prod([1 - doubt.chance for _, doubt in about_token])
        for token, about_token in doubts.items()
    }
    tokens = sorted(token for token, score in scores.items() if score >= lowest)
    if not tokens:
        return
    for token in tokens:
        doubts[token].sort(key=lambda pair: -pair[1].chance)
    wanted = {
        token: doubt.instead[0]
        for token in tokens
        for _, doubt in reversed(doubts[token])
        if doubt.instead
    }
    for token, candidates in zip(tokens, candidates_for(review, tokens, wanted), strict=True):
        reasons = "; ".join([check.reason(doubt, candidates) for check, doubt in doubts[token]])
        name, end = doubts[token][0][0].name, review.offsets.item(token + 1)
        found = review.finding(token, end, name, reasons, SUSPECT, round(scores[token], 4))
        found.candidates = candidates
        yield found
