"""Findings as a page that needs no other file."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from operator import attrgetter
from pathlib import Path

from hinshi.converter.validation.findings import SUSPECT, Report
from hinshi.converter.validation.validator import describe_checks
from hinshi.corpora.sentence import Word
from hinshi.support.pages import render_page

BINS = 10
_PLAIN_FIELDS = attrgetter(  # in the order of FIELDS in page.js
    *("file", "line", "sentence", "check", "severity", "score", "message", "context"),
    *("start", "end", "words_start", "runner_up_start", "correction"),
)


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
    return render_page(
        Path(__file__).with_suffix(".html"),
        title=title,
        report=report,
        counts=report.counts(),
        checks=describe_checks(),
        bins=[bins[number] for number in range(BINS)],
        tags=sorted(tags.items(), key=lambda item: -item[1].total()),
        data={"words": list(words), "findings": findings},
    )
