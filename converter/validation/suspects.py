"""Joining the doubts about each word into one ranked finding."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from math import prod

from hinshi.converter.validation.checks import Check, Doubt
from hinshi.converter.validation.findings import SUSPECT, Finding
from hinshi.converter.validation.review import Review


def suspects(review: Review, checks: Sequence[Check], lowest: float) -> Iterator[Finding]:
    """The doubts count as independent. A finding is named after the check with the strongest."""
    doubts: dict[int, list[tuple[str, Doubt]]] = defaultdict(list)
    for check in checks:
        for doubt in check.doubts(review):
            doubts[doubt.token].append((check.name, doubt))
    scores = {
        token: 1 - prod([1 - doubt.chance for _, doubt in own]) for token, own in doubts.items()
    }
    tokens = sorted(token for token, score in scores.items() if score >= lowest)
    for token, (start, words) in zip(
        tokens, review.runners_up(tokens) if tokens else (), strict=True
    ):
        ranked = sorted(doubts[token], key=lambda pair: -pair[1].chance)
        (name, strongest), reasons = ranked[0], "; ".join([doubt.reason for _, doubt in ranked])
        at, end = review.offsets[token : token + 2].tolist()
        found = review.finding(token, end, name, reasons, SUSPECT, round(scores[token], 4))
        if strongest.instead:
            start, words = at, list(strongest.instead)
        found.runner_up_start, found.runner_up = found.start + start - at, words
        yield found
