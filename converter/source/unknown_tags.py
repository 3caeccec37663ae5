"""Counting the source's tags that its tagset lacks. Few rules can match their words."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.support.errors import HinshiError, counted

MAX_WARNINGS = 20


class _Seen(NamedTuple):
    words: int
    file: str
    line: int
    """The line of the first such word."""


@dataclass
class UnknownTags:
    seen: dict[str, _Seen] = field(default_factory=dict)

    @classmethod
    def of(cls, batch: Batch, tagset: Tagset) -> "UnknownTags":
        tags, unknown = cls(), np.flatnonzero(batch.tokens.of(tagset.lacks_tag, bool))
        for token, sentence in zip(
            unknown.tolist(), batch.tokens.sentence_of(unknown).tolist(), strict=True
        ):
            word = batch.tokens.word(token)
            line = 0 if word.tag in tags.seen else _line_of(word, batch, sentence)
            tags._add(word.tag, _Seen(1, batch.headers.files[sentence], line))
        return tags

    def add(self, later: "UnknownTags") -> None:
        for tag, seen in later.seen.items():
            self._add(tag, seen)

    def warnings(self, tagset: Tagset) -> list[HinshiError]:
        """One for each tag, in order of their first places."""
        warnings = []
        for tag, (count, file, line) in list(self.seen.items())[:MAX_WARNINGS]:
            cause = f"the {tagset.name} tagset has no tag {tag}, so few rules apply to it"
            warnings.append(
                HinshiError(f"{cause}: {counted(count, 'word')}, first here", file, line)
            )
        if len(self.seen) > MAX_WARNINGS:
            more = counted(len(self.seen) - MAX_WARNINGS, "more tag")
            warnings.append(HinshiError(f"it lacks {more}; `hinshi validate` lists them all"))
        return warnings

    def _add(self, tag: str, seen: _Seen) -> None:
        first = self.seen.get(tag)
        self.seen[tag] = first._replace(words=first.words + seen.words) if first else seen


def _line_of(word: Word, batch: Batch, sentence: int) -> int:
    """The first line of the sentence that shows the word with its tag, or else its first line."""
    lines, parts = (
        batch.headers.raws[sentence].lstrip("\n").split("\n"),
        [word.surface, *word.tag.split("-")],
    )
    found = (number for number, line in enumerate(lines) if all(part in line for part in parts))
    first = batch.headers.lines[sentence]
    return first + next(found, 0) if first else 0
