"""Doubtful links among those that hinshi found, where the source has none."""

from collections.abc import Iterator

from hinshi.converter.validation.checks import Check
from hinshi.converter.validation.findings import WARNING, Finding, finding
from hinshi.converter.validation.review import Review
from hinshi.corpora.sentence import CLOSE, FORCED


class ForcedLink(Check):
    """hinshi found the bunsetsu, and no head of a kind that this one seeks was in reach."""

    name, severity = "forced-link", WARNING
    doubt, remark = FORCED, "no head of a kind that it seeks was in reach"

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        for target, ours in review.found_structures:
            text, kept = target.text, {phrase.end: phrase.head for phrase in target.phrases}
            for (start, end, head, _), doubt in zip(ours.phrases, ours.doubts, strict=True):
                if doubt == self.doubt and kept.get(end) == head:
                    governor = text[ours.phrases[head].start : ours.phrases[head].end]
                    cause = f"it depends on {governor}, but {self.remark}"
                    yield finding(target, self.name, cause, (start, end), WARNING, text=text)


class CloseLink(ForcedLink):
    """With `--only close-link`: hinshi found the bunsetsu, and another head was nearly as good."""

    name, is_on_request = "close-link", True
    doubt, remark = CLOSE, "another head was nearly as good"


CHECKS = [ForcedLink, CloseLink]
