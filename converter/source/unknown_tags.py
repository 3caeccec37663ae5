"""Counting the words whose tags their tagset lacks: the source's, and those that no rule covers."""

from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word, is_space
from hinshi.support.errors import HinshiError, counted

MAX_WARNINGS = 20


class _Seen(NamedTuple):
    words: int
    file: str
    line: int
    """The line of the first such word."""
    surface: str


@dataclass
class TagCounts:
    seen: dict[str, _Seen] = field(default_factory=dict)
    """By what is wrong with a tag."""

    @property
    def total(self) -> int:
        return sum(seen.words for seen in self.seen.values())

    def count(self, cause: str, batch: Batch, token: int) -> None:
        word, sentence = batch.tokens.word(token), int(batch.tokens.edges.searchsorted(token)) - 1
        line = 0 if cause in self.seen else _line_of(word, batch, sentence)
        self._add(cause, _Seen(1, batch.headers.files[sentence], line, word.surface))

    def add(self, later: "TagCounts") -> None:
        for cause, seen in later.seen.items():
            self._add(cause, seen)

    def warnings(self) -> list[HinshiError]:
        """One for each tag, in order of their first places."""
        warnings = [
            HinshiError(f"{cause}: {counted(count, 'word')}, first here ({surface})", file, line)
            for cause, (count, file, line, surface) in list(self.seen.items())[:MAX_WARNINGS]
        ]
        if len(self.seen) > MAX_WARNINGS:
            more = counted(len(self.seen) - MAX_WARNINGS, "more tag")
            warnings.append(HinshiError(f"so it is with {more}; `hinshi validate` lists them all"))
        return warnings

    def _add(self, cause: str, seen: _Seen) -> None:
        first = self.seen.get(cause)
        self.seen[cause] = first._replace(words=first.words + seen.words) if first else seen


def unknown_source_tags(source: Batch, tagset: Tagset) -> TagCounts:
    counts = TagCounts()
    for token in np.flatnonzero(source.tokens.of(tagset.lacks_tag, bool)).tolist():
        tag = source.tokens.word(token).tag
        cause = f"the {tagset.name} tagset has no tag {tag}, so few rules apply to it"
        counts.count(cause, source, token)
    return counts


def uncovered_words(converted: Batch) -> TagCounts:
    """The words that got no tag of the target tagset. Each is placed by its source word."""
    counts, tokens, source, tagset = (
        TagCounts(),
        converted.tokens,
        converted.source,
        converted.tagset,
    )
    assert source is not None
    is_uncovered = tokens.of(_is_untagged, bool) | tokens.of(tagset.lacks_tag, bool)
    for token in np.flatnonzero(is_uncovered).tolist():
        origin = int(source.tokens.offsets.searchsorted(tokens.offsets[token], "right")) - 1
        if tag := tokens.word(token).tag:
            cause = f"the result has the tag {tag}, which the {tagset.name} tagset lacks"
        else:
            theirs = source.tokens.word(origin).tag or "a word with no tag"
            cause = f"no rule gives {theirs} a tag of {tagset.name}, so it is left with none"
        counts.count(cause, source, origin)
    return counts


def _is_untagged(word: Word) -> bool:
    return bool(word.surface) and not (word.tag or is_space(word))


def _line_of(word: Word, batch: Batch, sentence: int) -> int:
    """The first line of the sentence that shows the word with its tag, or else its first line."""
    lines = batch.headers.raws[sentence].lstrip("\n").split("\n")
    parts = [word.surface, *word.tag.split("-")]
    found = (number for number, line in enumerate(lines) if all(part in line for part in parts))
    first = batch.headers.lines[sentence]
    return first + next(found, 0) if first else 0
