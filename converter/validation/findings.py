"""What validation reports."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

from hinshi.corpora.sentence import Sentence, Word, show
from hinshi.rules.corrections import correction_line
from hinshi.support.errors import counted

ERROR, WARNING, SUSPECT = SEVERITIES = "error", "warning", "suspect"
CONTEXT = 25
"""Characters kept on each side of a finding."""


@dataclass(slots=True)
class Finding:
    """Something wrong or doubtful in a span of a sentence."""

    file: str
    line: int
    sentence: str
    start: int
    end: int
    check: str
    severity: str
    score: float
    message: str
    context: tuple[str, str, str] = ("", "", "")
    """The text before the span, in it, and after it."""
    source: Sequence[Word] = ()
    target: Sequence[Word] = ()
    """The words of both that cover the span, between boundaries that they share."""
    words_start: int = 0
    runner_up: Sequence[Word] = ()
    runner_up_start: int = 0

    @property
    def correction(self) -> str:
        """The line for a corrections file that makes the runner-up the result."""
        return (
            correction_line(self.sentence, self.runner_up_start, self.runner_up)
            if self.runner_up
            else ""
        )

    def as_json(self) -> dict[str, Any]:
        names = "file", "line", "sentence", "start", "end", "check", "severity", "score", "message"
        words = {name: show(getattr(self, name)) for name in ("source", "target", "runner_up")}
        more = {"text": self.context[1], **words, "correction": self.correction}
        return {name: getattr(self, name) for name in names} | more


def finding(
    sentence: Sentence,
    check: str,
    message: str,
    span: tuple[int, int] | None = None,
    severity: str = ERROR,
    score: float = 1.0,
    text: str = "",
) -> Finding:
    """Give the sentence's `text` where it may have many findings, to save joining it for each."""
    text = text or sentence.text
    start, end = span or (0, len(text))
    context = (
        text[max(start - CONTEXT, 0) : start],
        text[start:end][:200],
        text[end : end + CONTEXT],
    )
    return Finding(
        sentence.file,
        sentence.line,
        sentence.id,
        start,
        end,
        check,
        severity,
        score,
        message,
        context,
    )


@dataclass
class Report:
    findings: list[Finding] = field(default_factory=list)
    """Errors, warnings, and then suspects from the highest score down."""
    sentences: int = 0
    words: int = 0
    tags: Counter[tuple[str, str]] = field(default_factory=Counter)
    """How often a target word with the second tag starts in a source word with the first."""

    def counts(self) -> list[tuple[tuple[str, str], int]]:
        """By severity and check, the gravest and then the commonest first."""
        counts = Counter((found.severity, found.check) for found in self.findings)
        return sorted(counts.most_common(), key=lambda item: SEVERITIES.index(item[0][0]))

    def tally(self) -> str:
        counts = Counter(found.severity for found in self.findings)
        found = ", ".join(counted(counts[name], name) for name in SEVERITIES)
        return f"{counted(self.sentences, 'sentence')}, {counted(self.words, 'word')}: {found}."

    def passed(self, threshold: float | None = None) -> bool:
        """Whether there is no error, and no suspect with a score of `threshold` or more."""
        return not any(
            found.severity == ERROR
            or (found.severity == SUSPECT and threshold is not None and found.score >= threshold)
            for found in self.findings
        )
