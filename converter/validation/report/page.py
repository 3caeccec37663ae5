"""Findings as a page that needs no other file, and where the review is done.

The scripts beside this file are its parts: `cases.js` reads the data, `decisions.js` keeps what the
reviewer decides, `ticks.js` says which sentences a decision is for, `typing.js` and `drafting.js`
are the two dialogs, `article.js` draws a group, `page.js` the list, and `keys.js` reads keys.
"""

import hashlib
import json
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import asdict
from pathlib import Path

from hinshi.converter.validation.findings import SUSPECT, Finding, Report
from hinshi.converter.validation.groups import grouped
from hinshi.corpora.word import Word, analysis_of
from hinshi.support.pages import render_page
from hinshi.support.wording import as_json

BINS = 10


def report_page(report: Report, title: str) -> Iterator[bytes]:
    scores = (found.score for found in report.findings if found.severity == SUSPECT)
    bins = Counter(min(int(score * BINS), BINS - 1) for score in scores)
    tags: dict[str, Counter[str]] = defaultdict(Counter)
    for (source, target), count in report.tags.items():
        tags[source][target] = count
    return render_page(
        Path(__file__).with_suffix(".html"),
        title=title,
        report=report,
        counts=report.counts(),
        bins=[bins[number] for number in range(BINS)],
        tags=sorted(tags.items(), key=lambda item: -item[1].total()),
        data=_Data(report),
    )


def _digest(groups: Sequence[Sequence[Finding]]) -> str:
    """The name under which the browser keeps a review. No path of a file goes into it."""
    digest = hashlib.sha256()
    for group in groups:
        cases = [(f.sentence, f.address.digest, f.start, analysis_of(f.word)) for f in group]
        digest.update(json.dumps(cases).encode())
    return digest.hexdigest()


class _Data:
    """What `cases.js` reads. A word, a string or a sentence stands once, and is used by number.

    The rows are made one at a time, as the page is written. The words and the strings are known
    only once all the others have been taken.
    """

    def __init__(self, report: Report) -> None:
        self._groups, self.setup = grouped(report.findings), asdict(report.setup)
        self.digest = _digest(self._groups)
        self.words: dict[tuple[str, ...], int] = {}
        self.strings: dict[str, int] = {}
        self._sentence_numbers: dict[object, int] = {}
        self._first_findings: list[Finding] = []

    def groups(self) -> Iterator[list[object]]:
        return (list(map(self._case, group)) for group in self._groups)

    def sentences(self) -> Iterator[list[object]]:
        for found in self._first_findings:
            place = self._string(found.file), found.line, found.sentence
            address = found.address.digest, found.address.file
            yield [*place, *address, *map(self._numbers, found.sides), found.corrected]

    def messages(self) -> Iterator[object]:
        """The strings. One that is a message is written as its kind and its values."""
        yield from map(as_json, self.strings)

    def _case(self, found: Finding) -> list[object]:
        return [
            self._sentence(found),
            *map(self._string, (found.check, found.severity, found.message)),
            found.score,
            found.start,
            found.end,
            [[other.start, other.cost, self._numbers(other.words)] for other in found.candidates],
            None if any(found.sides) else found.context,
            found.tree,
        ]

    def _sentence(self, found: Finding) -> int:
        key = found.file, found.line, found.address, any(found.sides)
        if key not in self._sentence_numbers:
            self._sentence_numbers[key] = len(self._first_findings)
            self._first_findings.append(found)
        return self._sentence_numbers[key]

    def _string(self, text: str) -> int:
        return self.strings.setdefault(text, len(self.strings))

    def _numbers(self, words: Sequence[Word]) -> list[int]:
        return [self.words.setdefault(analysis_of(word), len(self.words)) for word in words]
