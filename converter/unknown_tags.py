"""Counting the source's tags that its tagset lacks. Few rules can match their words."""

from dataclasses import dataclass, field
from functools import cache
from typing import NamedTuple

import numpy as np

from hinshi.converter.lattice import Batch
from hinshi.corpora.columnar.tokens import PerWord
from hinshi.corpora.sentence import Sentence, Word
from hinshi.corpora.tagset import Tagset
from hinshi.support.errors import HinshiError, counted

MAX_WARNINGS = 20


@cache
def is_unknown(tagset: Tagset) -> PerWord:
    """Whether each token has a tag that the tagset lacks."""
    known = tagset.upper_tags | {""}
    return PerWord(lambda word: bool(tagset.tags) and word.tag not in known, bool)


class _Seen(NamedTuple):
    words: int
    file: str
    line: int
    """Of the first."""


@dataclass
class UnknownTags:
    seen: dict[str, _Seen] = field(default_factory=dict)

    def count(self, batch: Batch, tagset: Tagset) -> None:
        tokens = batch.matches.tokens
        for token in np.flatnonzero(is_unknown(tagset)(tokens)).tolist():
            word = tokens.word(token)
            if word.tag in self.seen:
                self._add(word.tag, _Seen(1, "", 0))
            else:
                sentence = batch.sentences[int(tokens.edges.searchsorted(token)) - 1]
                self._add(word.tag, _Seen(1, sentence.file, _line_of(word, sentence)))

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


def _line_of(word: Word, sentence: Sentence) -> int:
    """The first line of the sentence that shows the word with its tag, or else its first line."""
    lines, parts = sentence.raw.lstrip("\n").split("\n"), [word.surface, *word.tag.split("-")]
    found = (number for number, line in enumerate(lines) if all(part in line for part in parts))
    return sentence.line + (next(found, 0) if sentence.line else 0)
