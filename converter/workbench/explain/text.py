"""An explanation as text."""

from collections.abc import Sequence

from hinshi.converter.workbench.explain.bunsetsu import (
    BUNSETSU_COLUMNS,
    CUT_COLUMNS,
    ExplainedBunsetsu,
    cut_rows,
    link_rows,
)
from hinshi.converter.workbench.explain.choice import choice_at
from hinshi.converter.workbench.explain.explanation import Explanation, Route
from hinshi.converter.workbench.explain.tree import TREE_COLUMNS, ExplainedWord
from hinshi.corpora.alignment import in_context
from hinshi.corpora.word import show
from hinshi.support.errors import printable
from hinshi.support.tables import Cell, sections, table
from hinshi.support.wording import columns, say


def route_rows(route: Route, best: Route) -> list[tuple[Cell, ...]]:
    """Every word of the best path; of another, only where its words or their costs differ."""
    known = {
        (c.start, c.end, c.word, link)
        for c, link in zip(best.words, best.connections, strict=False)
    }
    rows: list[tuple[Cell, ...]] = [
        (
            c.word.surface,
            c.word.tag,
            c.word.lemma,
            c.word.reading,
            c.word_cost,
            link,
            sum(c.rule_costs.values()),
            c.remarks(),
        )
        for c, link in zip(route.words, route.connections, strict=False)
        if route is best or (c.start, c.end, c.word, link) not in known
    ]
    ends = route is best or route.connections[-1] != best.connections[-1]
    return [*rows, *[(say("cell.end"), "", "", "", "", route.connections[-1], "", "")] * ends]


ROUTE_COLUMNS = columns("word tag lemma reading word-cost connection rule-cost rules")


def explanation_text(explanation: Explanation, show_all: bool = False) -> str:
    if not explanation.span:
        return _sentence_text(explanation)
    start, end = explanation.span
    there = [phrase for phrase in explanation.bunsetsu if phrase.start < end and phrase.end > start]
    text = sections(
        _word_text(explanation, start, end).rstrip("\n"), *_bunsetsu_tables(there, explanation)
    )
    return f"{text}\n{_sentence_text(explanation)}" if show_all else text


def _word_text(explanation: Explanation, start: int, end: int) -> str:
    source, choice = explanation.source, choice_at(explanation, start, end)
    heading = [
        f"Sentence {source.id}: {in_context(source.text, start, end)}",
        f"Source: {show(choice.sources)}",
        f"Result: {show(choice.result)}",
    ]
    matches = [(source.text[m.start : m.end], m.rule, m.cost_place, m.does) for m in choice.matches]
    lines = []
    for rival in choice.rivals:
        lines += [
            f"{rival.name} is behind by {rival.behind}",
            f"    because of {rival.reasons}",
            f"    it gets ahead with {', or '.join(rival.turns)}",
        ]
    return sections(
        "\n".join(map(printable, heading)),
        table(["text", "rule", "cost set at", "does"], matches) or "No rule bears on it.",
        "\n".join(map(printable, lines)) or choice.why_no_rival,
    )


def _bunsetsu_tables(shown: Sequence[ExplainedBunsetsu], explanation: Explanation) -> list[str]:
    if not shown:
        return []
    return [
        "Bunsetsu (one starts where the sum is above 0)\n" + table(CUT_COLUMNS, cut_rows(shown)),
        "Dependencies\n" + table(BUNSETSU_COLUMNS, link_rows(shown, explanation.bunsetsu)),
    ]


def _tree_table(words: Sequence[ExplainedWord]) -> str:
    return "Universal Dependencies\n" + (table(TREE_COLUMNS, words) or "(none)")


def _sentence_text(explanation: Explanation) -> str:
    source, routes = explanation.source, explanation.routes
    text, verdicts = source.text, ["", *explanation.verdicts()]
    matches = [
        (f"{m.start}-{m.end}", text[m.start : m.end], m.rule, m.cost_place, m.does)
        for m in explanation.matches
    ]
    candidates = [
        (f"{c.start}-{c.end}", show([c.word], True), c.behind or "best")
        for c in explanation.candidates
    ]
    paths = [
        printable(f"Path {number}, cost {route.cost:,}" + (f": {verdict}" if verdict else ""))
        + "\n"
        + table(ROUTE_COLUMNS, route_rows(route, routes[0]))
        for number, (route, verdict) in enumerate(zip(routes, verdicts, strict=True), 1)
    ]
    return sections(
        "\n".join(
            map(printable, [f"Sentence {source.id}: {text}", f"Source: {show(source.words)}"])
        ),
        "Rules matched\n"
        + (table(["span", "text", "rule", "cost set at", "does"], matches) or "(none)"),
        "Rule lattice\n"
        + table(["span", "edge"], [(f"{s}-{e}", label) for s, e, label in explanation.edges]),
        "\n".join(["Encoded input", *map(printable, explanation.encoded)]),
        "Near candidates\n" + table(["span", "word", "behind by"], candidates),
        *paths,
        *_bunsetsu_tables(explanation.bunsetsu, explanation),
        _tree_table(explanation.tree),
    )
