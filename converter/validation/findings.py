"""What validation reports."""

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import accumulate
from typing import Any, NamedTuple

from hinshi.corpora.sentence import Sentence
from hinshi.corpora.word import ANALYSIS_FIELDS, Word, analysis_of, show, surface_and_tag
from hinshi.rules.corrections.lines import Address, correction_line, text_digest
from hinshi.support.wording import as_json, joined, say

ERROR, WARNING, SUSPECT = SEVERITIES = "error", "warning", "suspect"
CONTEXT = 25
"""How many characters are shown on each side of a finding."""
_MAX_SPAN = 200
_NOWHERE = Address("")


class Candidate(NamedTuple):
    """Another analysis of a part of a sentence."""

    start: int
    words: Sequence[Word]
    cost: int | None
    """How much dearer it is than what is there. None if no lattice has weighed it."""

    @property
    def end(self) -> int:
        return self.start + sum(len(word.surface) for word in self.words)

    def outline(self) -> tuple[object, ...]:
        return self.start, *map(surface_and_tag, self.words)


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
    """A `Message`, which has its kind and its values too."""
    sentence_text: str = ""
    source: Sequence[Word] = ()
    target: Sequence[Word] = ()
    """The words of both that cover the span, between boundaries that they share."""
    words_start: int = 0
    candidates: Sequence[Candidate] = ()
    address: Address = _NOWHERE
    source_file: str = ""
    sides: tuple[Sequence[Word], Sequence[Word]] = ((), ())
    """All the words of the source's sentence, and of the target's."""
    corrected: Sequence[tuple[int, int, int]] = ()
    """The spans of the sentence that the corrections file has settled, each with its line there."""
    tree: Sequence[tuple[str, int]] = ()
    """For a broken tree, the text and the head of each bunsetsu."""

    @property
    def context(self) -> tuple[str, str, str]:
        """The text before the span, in it, and after it."""
        text, start, end = self.sentence_text, self.start, self.end
        before, after = text[max(start - CONTEXT, 0) : start], text[end : end + CONTEXT]
        return before, text[start : min(end, start + _MAX_SPAN)], after

    @property
    def word(self) -> Word:
        """The target word that starts the span."""
        starts = accumulate((len(word.surface) for word in self.target), initial=self.words_start)
        return dict(zip(starts, self.target, strict=False)).get(self.start, Word("", ""))

    @property
    def runner_up(self) -> Sequence[Word]:
        return self.candidates[0].words if self.candidates else ()

    @property
    def correction(self) -> str:
        """The line for a corrections file that makes the runner-up the result."""
        return self.correction_to(self.candidates[0]) if self.candidates else ""

    @property
    def confirmation(self) -> str:
        """The line that keeps a suspect as it is."""
        return correction_line(self.address, self.start, [self.word])

    def correction_to(self, candidate: Candidate) -> str:
        return correction_line(self.address, candidate.start, candidate.words)

    def as_json(self) -> dict[str, Any]:
        names = "file", "line", "sentence", "start", "end", "check", "severity", "score", "message"
        fields = {name: getattr(self, name) for name in names} | {"text": self.context[1]}
        fields |= {name: show(getattr(self, name)) for name in ("source", "target", "runner_up")}
        fields["reason"] = as_json(self.message)
        fields["correction"] = self.correction
        if self.severity == SUSPECT:
            fields["confirmation"] = self.confirmation
            fields["candidates"] = list(map(self._candidate_json, self.candidates))
        return fields

    def _candidate_json(self, candidate: Candidate) -> dict[str, Any]:
        return {
            "start": candidate.start,
            "end": candidate.end,
            "words": [
                dict(zip(ANALYSIS_FIELDS, analysis_of(word), strict=True))
                for word in candidate.words
            ],
            "cost": candidate.cost,
            "correction": self.correction_to(candidate),
        }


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
        text,
        address=Address(sentence.id, text_digest(text) if severity == SUSPECT else ""),
    )


@dataclass
class Setup:
    """What the page needs, to write corrections and rules for this conversion."""

    source: str = ""
    target: str = ""
    """The names of the tagsets."""
    rules: Sequence[str] = ()
    rule_files: Sequence[str] = ()
    rule_ids: Sequence[str] = ()
    """The names that the user's own rules have taken, which a draft must not have."""
    examples: Sequence[Sequence[Sequence[str]]] = ()
    """The source words of the rules' examples, which a draft must leave passing."""
    tags: Sequence[str] = ()
    inflections: Mapping[str, Sequence[tuple[str, str]]] = field(default_factory=dict)
    """The inflection types and forms that the dictionary has, for each tag that inflects."""
    kana: str = ""
    """The script of the target's readings."""
    function_tags: Sequence[str] = ()
    """The source's tags for function words."""
    corrections: Sequence[str] = ()
    """The lines of the corrections file."""
    shared_lines: Sequence[int] = ()
    """The numbers of those that fit several sentences."""


@dataclass
class Report:
    findings: list[Finding] = field(default_factory=list)
    """Errors, warnings, and then suspects from the highest score down."""
    sentences: int = 0
    words: int = 0
    tags: Counter[tuple[str, str]] = field(default_factory=Counter)
    """How often a target word with the second tag starts in a source word with the first."""
    reviewed: int | None = None
    """Words that corrections cover. None if there was no corrections file."""
    setup: Setup = field(default_factory=Setup)

    def counts(self) -> list[tuple[tuple[str, str], int]]:
        """How many findings each severity and check has, the gravest and then commonest first."""
        counts = Counter((found.severity, found.check) for found in self.findings)
        return sorted(counts.most_common(), key=lambda item: SEVERITIES.index(item[0][0]))

    def tally(self) -> str:
        counts = Counter(found.severity for found in self.findings)
        found = joined(
            "join.comma", (say(f"count.{name}", count=counts[name]) for name in SEVERITIES)
        )
        if self.reviewed is not None:
            found = say("tally.left", found=found, words=say("count.word", count=self.reviewed))
        sentences = say("count.sentence", count=self.sentences)
        return say(
            "tally.all", sentences=sentences, words=say("count.word", count=self.words), found=found
        )

    def passed(self, threshold: float | None = None) -> bool:
        """Whether there is no error, and no suspect with a score of `threshold` or more."""
        return not any(
            found.severity == ERROR
            or (found.severity == SUSPECT and threshold is not None and found.score >= threshold)
            for found in self.findings
        )
