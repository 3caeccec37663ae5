"""Doubtful links among those that hinshi found, where the source has none."""

from collections.abc import Iterator

from hinshi.converter.validation.checks import Check
from hinshi.converter.validation.findings import WARNING, Finding, finding
from hinshi.converter.validation.review import Review
from hinshi.corpora.sentence import CLOSE, FORCED
from hinshi.support.wording import say


class ForcedLink(Check):
    name, severity = "forced-link", WARNING
    doubt, wording = FORCED, "fault.forced-link"

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        for target, ours in review.found_structures:
            text, kept = target.text, {phrase.end: phrase.head for phrase in target.phrases}
            for (start, end, head, _), doubt in zip(ours.phrases, ours.doubts, strict=True):
                if doubt == self.doubt and kept.get(end) == head:
                    governor = text[ours.phrases[head].start : ours.phrases[head].end]
                    cause = say(self.wording, head=governor)
                    yield finding(target, self.name, cause, (start, end), WARNING, text=text)


class CloseLink(ForcedLink):
    name, is_on_request = "close-link", True
    doubt, wording = CLOSE, "fault.close-link"


CHECKS = [ForcedLink, CloseLink]
