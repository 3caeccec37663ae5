"""What bears on the choice of one word, and what would turn it, as text."""

from collections.abc import Iterator, Sequence

from hinshi.converter.workbench.explain.explanation import Candidate, Explanation, Route
from hinshi.corpora.alignment import in_context
from hinshi.corpora.word import show
from hinshi.support.errors import printable
from hinshi.support.tables import sections, table

MAX_TURNS = 3


def word_text(explanation: Explanation, start: int, end: int) -> str:
    source, best, others = explanation.source, explanation.routes[0], explanation.others_there
    text = source.text
    ours = [
        candidate for candidate in best.words if candidate.start < end and candidate.end > start
    ]
    heading = [
        f"Sentence {source.id}: {in_context(text, start, end)}",
        f"Source: {show([word for s, e, word in source.spans() if s < end and e > start])}",
        f"Result: {show([candidate.word for candidate in ours])}",
    ]
    at_stake = [*ours, *(candidate for other in others for candidate in _differing(other, best))]
    at_stake += [candidate for other in others for candidate in _differing(best, other)]
    matches = [
        (text[match.start : match.end], match.rule, match.does)
        for match in explanation.matches
        if (match.decides and match.start < end and match.end > start)
        or any(
            match.rule in candidate.payments
            and match.start < candidate.end
            and match.end > candidate.start
            for candidate in at_stake
        )
    ]
    costs = {match.rule: match.cost for match in explanation.matches}
    lines: list[str] = []
    for other, name in zip(others, _names(best, others), strict=True):
        lines += _comparison(name, best, other, costs)
    return sections(
        "\n".join(map(printable, heading)),
        table(["text", "rule", "does"], matches) or "No rule bears on it.",
        "\n".join(map(printable, lines)) or "There is no other candidate; `offer` can add one.",
    )


def _differing(route: Route, other: Route) -> list[Candidate]:
    return [candidate for candidate in route.words if candidate not in other.words]


def _names(best: Route, others: Sequence[Route]) -> list[str]:
    """The words that each other path has in place of the best's, in full where tags do not tell."""
    theirs = [[candidate.word for candidate in _differing(other, best)] for other in others]
    ours = [show([candidate.word for candidate in _differing(best, other)]) for other in others]
    brief = list(map(show, theirs))
    return [show(words, (brief + ours).count(show(words)) > 1) for words in theirs]


def _comparison(name: str, best: Route, other: Route, costs: dict[str, int]) -> Iterator[str]:
    gap, gaps = other.cost - best.cost, other.parts()
    gaps.subtract(best.parts())
    parts = ", ".join(f"{name} {part:+}" for name, part in gaps.most_common() if part)
    yield f"{name} is behind by {gap}"
    yield f"    because of {parts or 'a tie, broken as MeCab does'}"
    yield f"    it gets ahead with {', or '.join(_turns(best, other, costs))}"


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
                side = "less" if times > 0 else "more"
                turns.append(f"{rule} at {needed} or {side} (now {costs[rule]})")
    return [*turns[:MAX_TURNS], f"a new cost of {gap + 1} on the result"]
