"""An explanation as a page that needs no other file."""

from pathlib import Path

from hinshi.converter.workbench.explain.bunsetsu import (
    BUNSETSU_COLUMNS,
    CUT_COLUMNS,
    cut_rows,
    link_rows,
)
from hinshi.converter.workbench.explain.explanation import Explanation
from hinshi.converter.workbench.explain.text import ROUTE_COLUMNS, route_rows
from hinshi.converter.workbench.explain.tree import TREE_COLUMNS
from hinshi.support.pages import render_page


def explanation_page(explanation: Explanation) -> str:
    """The best path takes the top lane, and each other candidate the first lane with room."""
    best = explanation.routes[0]
    others = [candidate for candidate in explanation.candidates if candidate not in best.words]
    cuts = sorted({0, *(at for c in (*best.words, *others) for at in (c.start, c.end))})
    columns, ends = {at: number for number, at in enumerate(cuts)}, list[int]()
    placed = [(candidate, 0) for candidate in best.words]
    for candidate in others:
        lane = next((lane for lane, end in enumerate(ends) if end <= candidate.start), len(ends))
        ends[lane : lane + 1] = [candidate.end]
        placed.append((candidate, lane + 1))
    return render_page(
        Path(__file__).with_suffix(".html"),
        explanation=explanation,
        source=explanation.source,
        columns=columns,
        placed=placed[::-1],
        lanes=len(ends) + 1,
        header=ROUTE_COLUMNS,
        routes=[(route, route_rows(route, best)) for route in explanation.routes],
        structure=[
            ("Bunsetsu", CUT_COLUMNS, cut_rows(explanation.bunsetsu)),
            (
                "Dependencies",
                BUNSETSU_COLUMNS,
                link_rows(explanation.bunsetsu, explanation.bunsetsu),
            ),
            ("Universal Dependencies", TREE_COLUMNS, explanation.tree),
        ],
        verdicts=["", *explanation.verdicts()],
    )
