"""Each kind of result as text."""

from collections.abc import Iterable, Sequence
from itertools import islice

from hinshi.converter.reports.tables import Cell, sections, table
from hinshi.converter.scoring import Evaluation
from hinshi.converter.validation.findings import SUSPECT, Finding, Report
from hinshi.converter.workbench.comparison import Change
from hinshi.converter.workbench.explanation import Explanation, Route
from hinshi.converter.workbench.statistics import Statistics
from hinshi.corpora.errors import counted, printable
from hinshi.corpora.sentence import Sentence, Word, show


def evaluation_text(evaluation: Evaluation, top: int) -> str:
    scores = "precision", "recall", "F"
    confusions = evaluation.as_json(top)["confusions"]
    return sections(
        table(
            ["level", *scores],
            [(name, s.precision, s.recall, s.f) for name, s in evaluation.levels.items()],
        ),
        table(
            ["tag", "words", *scores],
            [(tag, s.reference, s.precision, s.recall, s.f) for tag, s in evaluation.tags.items()],
        ),
        table(
            ["count", "reference", "system", "example"],
            [(c["count"], c["reference"], c["system"], c["examples"][0]) for c in confusions],
        ),
    )


def _finding_text(found: Finding) -> str:
    score = f" {found.score:.2f}" * (found.severity == SUSPECT)
    before, span, after = found.context
    lines = [f"{found.file}:{found.line}: {found.severity}{score} [{found.check}] {found.message}"]
    if found.sentence:
        lines.append(f"    {found.sentence}  {before}【{span}】{after}")
    if found.runner_up:
        full = [word[:2] for word in found.target] == [word[:2] for word in found.runner_up]
        lines += [
            f"    has        {show(found.target, full)}",
            f"    runner-up  {show(found.runner_up, full)}",
        ]
        lines.append(f"    to take it {found.correction}")
    return "\n".join(map(printable, lines))


def report_text(report: Report, top: int) -> str:
    faults = [found for found in report.findings if found.severity != SUSPECT]
    suspects = report.findings[len(faults) :]
    shown = [*faults[: 5 * top], *suspects[:top]]
    hidden = len(report.findings) - len(shown)
    counts = report.counts()
    return sections(
        "\n".join(map(_finding_text, shown)),
        f"{hidden:,} more are not shown; see --top, --json and --html." * bool(hidden),
        table(["severity", "check", "findings"], [(*key, count) for key, count in counts]),
        report.tally(),
    )


def statistics_text(statistics: Statistics, top: int) -> str:
    used = [
        (name, use.matched, use.won, use.changed)
        for name, use in statistics.rules.items()
        if use.matched
    ]
    return sections(
        table(["rule", "matched", "won", "changed"], sorted(used, key=lambda row: -row[3])),
        printable(f"Never used: {', '.join(statistics.unused)}") * bool(statistics.unused),
        table(
            ["count", "no rule names a target for"],
            [(n, words) for words, n in statistics.uncovered.most_common(top)],
        ),
        f"In {counted(statistics.sentences, 'sentence')}.",
    )


def concordance_text(matches: Iterable[tuple[Sentence, int, int, list[Word]]], top: int) -> str:
    rest = iter(matches)
    rows = [
        (
            f"{s.file}:{s.line}",
            s.text[max(start - 12, 0) : start],
            f"【{s.text[start:end]}】",
            s.text[end : end + 12],
            show(words),
        )
        for s, start, end, words in islice(rest, top)
    ]
    count = len(rows) + sum(1 for _ in rest)
    return sections(
        table(["place", "", "match", "", "words"], rows, right=[1]),
        f"{count:,} matches, {len(rows):,} shown.",
    )


def changes_text(changes: Sequence[Change], judged: bool, top: int) -> str:
    def counts(own: Sequence[Change]) -> str:
        count, fixes, breaks = (
            sum(getattr(c, name) for c in own) for name in ("count", "fixes", "breaks")
        )
        return f"{count:,} changed" + f", {fixes:,} fixed, {breaks:,} broken" * judged

    groups = [
        [f"{counts([c])}: {c.old} → {c.new}", *(f"    {e}" for e in c.examples)]
        for c in changes[:top]
    ]
    lines = (printable(line) for group in groups for line in group)
    more = f"{len(changes) - top:,} more groups are not shown; see --top." * (len(changes) > top)
    return sections("\n".join(lines), more, f"In all: {counts(changes)}.")


def route_rows(route: Route, best: Route) -> list[tuple[Cell, ...]]:
    """Every word of the best path; of another, only where its words or their costs differ."""
    known = {(*word[:3], link) for word, link in zip(best.words, best.connections, strict=False)}
    rows: list[tuple[Cell, ...]] = [
        (
            c.word.surface,
            c.word.tag,
            c.word.lemma,
            c.word.reading,
            c.cost,
            link,
            sum(c.charges.values()),
            c.remarks(),
        )
        for c, link in zip(route.words, route.connections, strict=False)
        if route is best or (*c[:3], link) not in known
    ]
    ends = route is best or route.connections[-1] != best.connections[-1]
    return [*rows, *[("(end)", "", "", "", "", route.connections[-1], "", "")] * ends]


ROUTE_COLUMNS = "word", "tag", "lemma", "reading", "word cost", "connection", "evidence", "rules"


def explanation_text(explanation: Explanation) -> str:
    source, routes = explanation.source, explanation.routes
    text, verdicts = source.text, ["", *explanation.verdicts()]
    matches = [
        (
            f"{m.start}-{m.end}",
            text[m.start : m.end],
            m.rule,
            f"blocked by {m.blocked_by}" if m.blocked_by else m.does,
        )
        for m in explanation.matches
    ]
    candidates = [
        (f"{c.start}-{c.end}", show([c.word], True), c.behind or "best")
        for c in explanation.candidates
    ]
    paths = [
        printable(f"Path {number}, cost {route.cost:,}" + f": {verdict}" * bool(verdict))
        + "\n"
        + table(ROUTE_COLUMNS, route_rows(route, routes[0]))
        for number, (route, verdict) in enumerate(zip(routes, verdicts, strict=True), 1)
    ]
    return sections(
        "\n".join(
            map(printable, [f"Sentence {source.id}: {text}", f"Source: {show(source.words)}"])
        ),
        "Rules matched\n" + (table(["span", "text", "rule", "does"], matches) or "(none)"),
        "Lattice of hard rules\n"
        + table(["span", "edge"], [(f"{s}-{e}", label) for s, e, label in explanation.edges]),
        "\n".join(["Encoded input", *map(printable, explanation.encoded)]),
        "Near candidates\n" + table(["span", "word", "behind by"], candidates),
        *paths,
    )
