"""A batch of sentences under review, with what the checks want to know of it."""

from bisect import bisect_right
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from hinshi.analyzer.rivals import MAX_RIVAL, Given, weigh_words
from hinshi.converter.conversion import Batch, Conversion
from hinshi.converter.validation.findings import Finding, finding
from hinshi.corpora.compiled import Array
from hinshi.corpora.sentence import Sentence, Word
from hinshi.corpora.tagset import Tagset
from hinshi.rules.tokens import make_tokens

MAX_SHOWN = 20
"""Words on each side of a finding."""


class Review:
    """Sources with their conversions. A token is the index of a word in `words`."""

    def __init__(
        self, sources: Sequence[Sentence], targets: Sequence[Sentence], conversion: Conversion
    ) -> None:
        self.targets, self.conversion = targets, conversion
        self.pairs = list(zip(sources, targets, strict=True))
        self.batch: Batch = conversion.prepare(sources)
        self.source_tokens, self.tokens = self.batch.matches.tokens, make_tokens(targets)
        self.source_words, self.source_offsets = (
            self.source_tokens.words,
            self.source_tokens.offsets,
        )
        self.words, self.offsets = self.tokens.words, self.tokens.offsets
        self.edges: list[int] = self.tokens.edges.tolist()
        starts, ends, theirs = self.offsets[:-1], self.offsets[1:], self.source_offsets
        self.under = np.minimum(np.searchsorted(theirs, starts, "right") - 1, len(theirs) - 2)
        """For each token, the source token that it starts in."""
        self.opens = (theirs[self.under] == starts) & (starts < ends)
        """Whether it starts where that does."""
        self.same = self.opens & (theirs[self.under + 1] == ends)
        """Whether it has that one's span."""

    @property
    def tagset(self) -> Tagset:
        return self.conversion.pack.target

    def with_sources(self, chosen: Array) -> list[tuple[int, Word, Word]]:
        """Some tokens, each with the source word that it starts in and its own word."""
        tokens = np.flatnonzero(chosen).tolist()
        sources = map(self.source_words.__getitem__, self.under[chosen].tolist())
        return list(zip(tokens, sources, map(self.words.__getitem__, tokens), strict=True))

    @cached_property
    def word_pairs(self) -> list[tuple[Word, Word, Array]]:
        """Each distinct source and target word that start together, and the tokens there."""
        ours, theirs, tokens = self.tokens, self.source_tokens, np.flatnonzero(self.opens)
        keys = theirs.which[self.under[tokens]] * len(ours.distinct) + ours.which[tokens]
        order = np.argsort(keys, kind="stable")
        distinct, firsts = np.unique(keys[order], return_index=True)
        tokens, spans = tokens[order], pairwise([*firsts.tolist(), len(tokens)])
        return [
            (
                theirs.distinct[key // len(ours.distinct)],
                ours.distinct[key % len(ours.distinct)],
                tokens[low:high],
            )
            for key, (low, high) in zip(distinct.tolist(), spans, strict=True)
        ]

    def finding(
        self, token: int, end: int, check: str, message: str, severity: str, score: float
    ) -> Finding:
        """A finding from a token up to a position, with the words of both sides around it."""
        number = bisect_right(self.edges, token) - 1
        base, (first, last) = self.offsets.item(self.edges[number]), self._around(token)
        span = self.offsets.item(token) - base, end - base
        found = finding(
            self.targets[number], check, message, span, severity, score, self._texts[number]
        )
        found.target, found.words_start = self.words[first:last], self.offsets.item(first) - base
        if self.opens[first]:
            stop = self.source_offsets.searchsorted(self.offsets[last])
            found.source = self.source_words[self.under[first] : stop][:MAX_SHOWN]
        return found

    @cached_property
    def _texts(self) -> list[str]:
        bounds = self.batch.text.bounds.tolist()
        return [self.batch.string[start:end] for start, end in pairwise(bounds)]

    def _around(self, token: int) -> tuple[int, int]:
        """The tokens between the nearest boundaries that both sides share, if they are near."""
        first, last = token, token + 1
        while not self.opens[first] and token - first < MAX_SHOWN:
            first -= 1
        while self.words[last].surface and not self.opens[last] and last - token < MAX_SHOWN:
            last += 1
        return first, last

    @cached_property
    def tags(self) -> Array:
        """The number of each token's tag in the dictionary, or -1."""
        numbers = self.conversion.evidence.catalog.tag_numbers
        return self.tokens.each(lambda word: numbers.get(word.tag, -1))

    @property
    def evidence(self) -> Array:
        """What the rules add to the cost of each word."""
        return self._weighed.verdicts["evidence"]

    @cached_property
    def _weighed(self) -> Given:
        searcher, catalog = self.conversion.searcher, self.conversion.evidence.catalog
        words = np.stack([self.offsets[:-1], self.offsets[1:], self.tags], axis=1)
        return weigh_words(searcher, self.batch.text, self.batch.guide, catalog.entry_tags, words)

    @cached_property
    def margins(self) -> Array:
        """How much dearer the best path without each word is. Below 0 if it is cheaper."""
        return np.asarray(self._weighed.verdicts["rival"] - self._weighed.verdicts["own"])

    def runners_up(self, tokens: list[int]) -> list[tuple[int, list[Word]]]:
        """For each token, where its runner-up starts, and the words of that."""
        *_, verdicts, rivals = self._weighed
        lengths, chosen = verdicts["length"][tokens], rivals[tokens]
        words, _ = self.conversion.words(
            self.batch, chosen[np.arange(MAX_RIVAL) < lengths[:, None]]
        )
        spans = zip(
            chosen["start"][:, 0].tolist(), lengths.tolist(), lengths.cumsum().tolist(), strict=True
        )
        found = [(start, words[stop - length : stop]) for start, length, stop in spans]
        text = self.batch.string  # one that skips a space would not spell the text
        return [
            (at, own if text.startswith("".join([w.surface for w in own]), at) else [])
            for at, own in found
        ]
