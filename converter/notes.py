"""What a conversion has to tell besides its result."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import NamedTuple

import numpy as np

from hinshi.converter.source.unknown_tags import TagCounts
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.phrases import broken_trees
from hinshi.rules.corrections.applying import Fit
from hinshi.support.errors import HinshiError, counted, some_of


@dataclass
class Notes:
    warnings: list[HinshiError] = field(default_factory=list)
    """Warnings about single sentences."""
    unknown_tags: TagCounts = field(default_factory=TagCounts)
    uncovered: TagCounts = field(default_factory=TagCounts)
    """The converted words that have no tag of their tagset."""
    fits: set[Fit] = field(default_factory=set)
    """The corrections that fitted."""
    trusts: set[str] = field(default_factory=set)
    """The levels of trust that sentences were converted at."""
    unread: set[str] = field(default_factory=set)
    """The parts of the input that were not read, and so cannot be written."""
    has_parsed: bool = False
    """Whether a corpus that was not converted has been given any part of a UD tree."""
    lacks_upos: bool = False
    """Whether a UD tree was made for words whose tagset gives its tags no UPOS."""

    def add(self, later: "Notes") -> None:
        """Take in another batch's notes, but for its warnings, which are told as they come."""
        self.unknown_tags.add(later.unknown_tags)
        self.uncovered.add(later.uncovered)
        self.fits |= later.fits
        self.trusts |= later.trusts
        self.unread |= later.unread
        self.has_parsed |= later.has_parsed
        self.lacks_upos |= later.lacks_upos


class Done(NamedTuple):
    batch: Batch
    notes: Notes


def tree_warnings(source: Batch) -> list[HinshiError]:
    return [
        remark_on(source, number, f"has a broken dependency tree: {why}")
        for number, why in broken_trees(source)
    ]


def remark_on(source: Batch, sentence: int, remark: str) -> HinshiError:
    return source.error(sentence, f"sentence {source.headers.ids[sentence]} {remark}")


def dangling_warnings(batch: Batch) -> list[HinshiError]:
    """One for each sentence that has links whose targets were not found."""
    relations, lost = batch.relations, defaultdict(list)
    rows = np.flatnonzero(relations.is_dangling)
    for row, sentence in zip(rows.tolist(), relations.sentences[rows].tolist(), strict=True):
        kind, target = relations.kinds[row], relations.targets[row]
        lost[sentence].append(
            f"{kind} to {target or 'a word'} in {relations.target_sentences[row]}"
        )
    return [remark_on(batch, sentence, _of_missing(links)) for sentence, links in lost.items()]


def _of_missing(links: list[str]) -> str:
    return f"has {counted(len(links), 'link')} to a missing target: {some_of(links, 1)}"
