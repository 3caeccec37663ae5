"""A batch of sentences under review, with what the checks want to know of it."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise

import numpy as np

from hinshi.analyzer.alternatives.margins import weigh_words
from hinshi.analyzer.search.searcher import best_paths
from hinshi.converter.conversion import Conversion
from hinshi.converter.pipeline import Pipeline
from hinshi.converter.validation.findings import SUSPECT, Finding, finding
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.batches.phrases import with_words
from hinshi.corpora.sentence import Phrase, Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.support.kernels import NONE, Array

MAX_SHOWN = 20
"""The most words that are shown on each side of a finding."""


def _spans(sentence: Sentence) -> list[tuple[int, int]]:
    return [phrase[:2] for phrase in sentence.phrases]


class Review:
    """Sources with their conversions. A token is the index of a word in `words`."""

    def __init__(
        self, pairs: Sequence[tuple[Sentence, Sentence]], conversion: Conversion, pipeline: Pipeline
    ) -> None:
        sources, targets = [source for source, _ in pairs], [target for _, target in pairs]
        self.pairs, self.targets, self.conversion = pairs, targets, conversion
        self.pipeline = pipeline
        self.prepared = conversion.prepare(make_batch(sources, conversion.pack.source, False))
        self.batch = make_batch(targets, conversion.tagset, False)
        self.source_tokens, self.tokens = self.prepared.matches.tokens, self.batch.tokens
        self.source_words, self.source_offsets = (
            self.source_tokens.words(),
            self.source_tokens.offsets,
        )
        self.words, self.offsets = self.tokens.words(), self.tokens.offsets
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
        size = len(ours.vocabulary.words)
        keys = theirs.which[self.under[tokens]] * size + ours.which[tokens]
        order = np.argsort(keys, kind="stable")
        distinct, firsts = np.unique(keys[order], return_index=True)
        tokens, spans = tokens[order], pairwise([*firsts.tolist(), len(tokens)])
        return [
            (
                theirs.vocabulary.words[key // size],
                ours.vocabulary.words[key % size],
                tokens[low:high],
            )
            for key, (low, high) in zip(distinct.tolist(), spans, strict=True)
        ]

    @cached_property
    def changed_bunsetsu(self) -> list[tuple[Sentence, Sentence, Sequence[Phrase]]]:
        """Each source and target whose bunsetsu differ by more than merging, and those due."""
        merged = with_words(self.prepared.source, self.tokens).sentences()
        return [
            (source, target, due.phrases)
            for (source, target), due in zip(self.pairs, merged, strict=True)
            if source.phrases and target.phrases not in (source.phrases, due.phrases)
            if any(phrase.head != NONE for phrase in source.phrases)
            or _spans(target) != _spans(due)
        ]

    @cached_property
    def found_structures(self) -> list[tuple[Sentence, Sentence]]:
        """Each target with bunsetsu that its source lacks, and its words with our bunsetsu."""
        targets = [target for source, target in self.pairs if target.phrases and not source.phrases]
        finder = self.pipeline.finder(self.conversion.tagset) if targets else None
        if not finder:
            return []
        ours = [Sentence(target.words, entities=target.entities) for target in targets]
        return list(
            zip(
                targets,
                finder.filled(make_batch(ours, self.conversion.tagset)).sentences(),
                strict=True,
            )
        )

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
        source, target = self.pairs[number]
        found.sides, found.source_file = (source.words, target.words), source.file
        found.corrected = self._corrected.get(number, ())
        if self.opens[first]:
            stop = self.source_offsets.searchsorted(self.offsets[last])
            found.source = self.source_words[self.under[first] : stop][:MAX_SHOWN]
        return found

    def narrowed(self, tokens: Sequence[int]) -> tuple["Review", list[int]]:
        """A review of just the sentences that some tokens are in, and their tokens there."""
        owners = self.tokens.sentence_of(np.array(tokens))
        numbers, which = np.unique(owners, return_inverse=True)
        part = Review(
            [self.pairs[number] for number in numbers.tolist()], self.conversion, self.pipeline
        )
        return part, (tokens - self.tokens.edges[owners] + part.tokens.edges[which]).tolist()

    def bare_finding(self, token: int, check: str, score: float) -> Finding:
        """A suspect that is only counted."""
        sentence = self.targets[bisect_right(self.edges, token) - 1]
        return Finding(sentence.file, sentence.line, "", 0, 0, check, SUSPECT, score, "")

    @cached_property
    def _texts(self) -> list[str]:
        return self.batch.texts()

    @cached_property
    def _corrected(self) -> dict[int, list[tuple[int, int, int]]]:
        """The span and the line of each correction that holds, by the number of its sentence."""
        spans = defaultdict(list)
        for fitting in self.prepared.fittings:
            fix = fitting.correction
            spans[fitting.sentence].append((fix.start, fix.end, fix.line))
        return spans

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
        numbers = self.conversion.catalog.tag_numbers
        return self.tokens.of(lambda word: numbers.get(word.tag, -1))

    @property
    def rule_costs(self) -> Array:
        """What the rules add to the cost of each word."""
        return self._weighed["rule_cost"]

    @cached_property
    def _weighed(self) -> Array:
        tables, entry_tags = self.conversion.dictionary.tables, self.conversion.catalog.entry_tags
        text, constraints = self.prepared.text, self.prepared.constraints
        return weigh_words(tables, text, constraints, entry_tags, self.offsets, self.tags)

    @cached_property
    def margins(self) -> Array:
        """How much dearer the best path without each word is. Below 0 if it is cheaper."""
        return np.asarray(self._weighed["cost_without"] - self._weighed["cost_with"])

    @cached_property
    def is_reviewed(self) -> Array:
        """For each token, whether a correction covers it."""
        hard, is_corrected = (
            self.prepared.constraints.hard,
            np.zeros(len(self.prepared.string) + 1, bool),
        )
        for start, end in hard[["start", "end"]][hard["match"] == NONE].tolist():
            is_corrected[start:end] = True
        starts, ends = self.offsets[:-1], self.offsets[1:]
        return np.asarray((starts < ends) & is_corrected[starts] & is_corrected[ends - 1])

    def is_plain(self, starts: Array, ends: Array, tags: Array) -> Array:
        """For some words, whether plain analysis gives them."""
        plain_starts, plain_tags = self._plain
        return np.asarray((plain_starts[ends] == starts) & (plain_tags[ends] == tags))

    @cached_property
    def _plain(self) -> tuple[Array, Array]:
        """The start and the tag of the word of plain analysis that ends at each position."""
        nodes = best_paths(self.conversion.dictionary.tables, self.prepared.text).nodes
        starts, tags = np.full((2, len(self.prepared.string) + 1), NONE)
        starts[nodes["end"]] = nodes["start"]
        tags[nodes["end"]] = self.conversion.catalog.entry_tags[nodes["entry"]]
        return starts, tags
