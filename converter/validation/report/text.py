"""Findings as text."""

from hinshi.converter.validation.findings import SUSPECT, Finding, Report
from hinshi.corpora.word import have_same_tags, show
from hinshi.support.errors import printable
from hinshi.support.tables import sections, table


def _finding_text(found: Finding) -> str:
    score = f" {found.score:.2f}" if found.severity == SUSPECT else ""
    before, span, after = found.context
    lines = [f"{found.file}:{found.line}: {found.severity}{score} [{found.check}] {found.message}"]
    if found.sentence:
        lines.append(f"    {found.sentence}  {before}【{span}】{after}")
    if found.runner_up:
        full = have_same_tags(found.target, found.runner_up)
        lines += [
            f"    has        {show(found.target, full)}",
            f"    runner-up  {show(found.runner_up, full)}",
        ]
        lines += [f"    to take it {found.correction}", f"    to confirm {found.confirmation}"]
    return "\n".join(map(printable, lines))


def report_text(report: Report, top: int) -> str:
    faults = [found for found in report.findings if found.severity != SUSPECT]
    suspects = report.findings[len(faults) :]
    shown = [*faults[: 5 * top], *suspects[:top]]
    hidden = len(report.findings) - len(shown)
    counts = report.counts()
    return sections(
        "\n".join(map(_finding_text, shown)),
        f"{hidden:,} more are not shown; see --top, --json and --html." if hidden else "",
        table(["severity", "check", "findings"], [(*key, count) for key, count in counts]),
        report.tally(),
    )
