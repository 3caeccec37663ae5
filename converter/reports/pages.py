"""Results as HTML pages that need no other file. Templates escape all that they are given."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from operator import attrgetter
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from hinshi.converter.reports.terminal import ROUTE_COLUMNS, route_rows
from hinshi.converter.validation.findings import SUSPECT, Report
from hinshi.converter.validation.validator import describe_checks
from hinshi.converter.workbench.explanation import Explanation
from hinshi.corpora.sentence import Word

BINS = 10
_PLAIN_FIELDS = attrgetter(  # in the order of FIELDS in validation.js
    *("file", "line", "sentence", "check", "severity", "score", "message", "context"),
    *("start", "end", "words_start", "runner_up_start", "correction"),
)


def _render(name: str, **values: Any) -> str:
    loader = FileSystemLoader(Path(__file__).with_name("templates"))
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    environment.filters["count"] = "{:,}".format
    return environment.get_template(name).render(**values)


def report_page(report: Report, title: str) -> str:
    words: dict[tuple[str, ...], int] = {}

    def numbers(own: Sequence[Word]) -> list[int]:
        return [words.setdefault(word[:6], len(words)) for word in own]

    findings = [
        [*_PLAIN_FIELDS(f), numbers(f.source), numbers(f.target), numbers(f.runner_up)]
        for f in report.findings
    ]
    bins = Counter(
        min(int(f.score * BINS), BINS - 1) for f in report.findings if f.severity == SUSPECT
    )
    tags: dict[str, Counter[str]] = defaultdict(Counter)
    for (source, target), count in report.tags.items():
        tags[source][target] = count
    return _render(
        "validation.html",
        title=title,
        report=report,
        counts=report.counts(),
        checks=describe_checks(),
        bins=[bins[number] for number in range(BINS)],
        tags=sorted(tags.items(), key=lambda item: -item[1].total()),
        data={"words": list(words), "findings": findings},
    )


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
    return _render(
        "explanation.html",
        explanation=explanation,
        source=explanation.source,
        columns=columns,
        placed=placed[::-1],
        lanes=len(ends) + 1,
        header=ROUTE_COLUMNS,
        routes=[(route, route_rows(route, best)) for route in explanation.routes],
        verdicts=["", *explanation.verdicts()],
    )
