"""An explanation as a page that needs no other file."""

from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from hinshi.converter.workbench.explain.bunsetsu import (
    BUNSETSU_COLUMNS,
    CUT_COLUMNS,
    cut_rows,
    link_rows,
)
from hinshi.converter.workbench.explain.choice import Choice, choice_at
from hinshi.converter.workbench.explain.explanation import Explanation, LatticeWord
from hinshi.converter.workbench.explain.text import ROUTE_COLUMNS, route_rows
from hinshi.converter.workbench.explain.tree import TREE_COLUMNS
from hinshi.corpora.word import show
from hinshi.support.pages import render_page
from hinshi.support.wording import columns, joined

CONTEXT = 20
"""How many characters are shown on each side of the word."""
MAX_NEAR = 12
"""The most candidates that are drawn around the word, besides those of its rivals."""


class Drawing(NamedTuple):
    """A part of the word lattice, laid out."""

    columns: dict[int, int]
    """The column of each position where a word starts or ends."""
    placed: list[tuple[LatticeWord, int]]
    """Each word with its lane."""
    lanes: int


def _drawing(best: Sequence[LatticeWord], candidates: Iterable[LatticeWord]) -> Drawing:
    """The best path takes the top lane, and each other candidate the first lane with room."""
    others = sorted((c for c in candidates if c not in best), key=lambda c: (c.start, c.behind))
    cuts = sorted({at for c in (*best, *others) for at in (c.start, c.end)})
    placed, ends = [(candidate, 0) for candidate in best], list[int]()
    for candidate in others:
        lane = next((lane for lane, end in enumerate(ends) if end <= candidate.start), len(ends))
        ends[lane : lane + 1] = [candidate.end]
        placed.append((candidate, lane + 1))
    return Drawing({at: number for number, at in enumerate(cuts)}, placed[::-1], len(ends) + 1)


def _drawing_around(explanation: Explanation, choice: Choice) -> Drawing:
    """The words at stake, with one word of the best path on each side."""
    start = min((word.start for word in choice.at_stake), default=0)
    end = max((word.end for word in choice.at_stake), default=0)
    best = [word for word in explanation.routes[0].words if word.end >= start and word.start <= end]
    inside = [c for c in explanation.candidates if start <= c.start and c.end <= end]
    near = sorted((c for c in inside if c not in choice.at_stake), key=lambda c: c.behind)
    return _drawing(best, [*choice.at_stake, *near[:MAX_NEAR]])


def explanation_page(explanation: Explanation) -> Iterator[bytes]:
    best, text, focus = explanation.routes[0], explanation.source.text, explanation.focus
    start, end = focus or (0, 0)
    choice = choice_at(explanation, start, end)
    return render_page(
        Path(__file__).with_suffix(".html"),
        explanation=explanation,
        source=explanation.source,
        context=(text[:start][-CONTEXT:], text[start:end], text[end:][:CONTEXT]),
        choice=choice if focus else None,
        show=show,
        columns=columns,
        joined=joined,
        around=_drawing_around(explanation, choice),
        whole=_drawing(best.words, explanation.candidates),
        header=ROUTE_COLUMNS,
        routes=[(route, route_rows(route, best)) for route in explanation.routes],
        structure=[
            ("explain.bunsetsu", CUT_COLUMNS, cut_rows(explanation.bunsetsu)),
            (
                "explain.dependencies",
                BUNSETSU_COLUMNS,
                link_rows(explanation.bunsetsu, explanation.bunsetsu),
            ),
            ("explain.universal", TREE_COLUMNS, explanation.tree),
        ],
        verdicts=["", *explanation.verdicts()],
    )
