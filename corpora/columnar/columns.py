"""A batch of sentences as columns, with no object for each word or bunsetsu.

For 猫が|鳴く and 犬, where | parts the bunsetsu:

    phrases.bounds  0        2  3
    phrases.starts  0  2     4
    phrases.ends    2  4     5
    heads           1  NONE  NONE
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cached_property, partial
from itertools import chain
from typing import Any, NamedTuple, overload

import numpy as np

from hinshi.corpora.columnar.tokens import Tokens, make_tokens
from hinshi.corpora.sentence import Entity, Phrase, Sentence
from hinshi.support.kernels import Array


class Spans(NamedTuple):
    """Bunsetsu or named entities, between positions of the batch's text."""

    bounds: Array
    """The first span of each sentence, and then the number of spans."""
    starts: Array
    ends: Array
    kinds: Array
    """Of strings."""

    @property
    def sentences(self) -> Array:
        """For each span."""
        return np.repeat(np.arange(len(self.bounds) - 1), np.diff(self.bounds))


class Columns(NamedTuple):
    tokens: Tokens
    phrases: Spans
    heads: Array
    """For each bunsetsu, the one that it depends on, counted in its sentence."""
    entities: Spans
    doubts: Array | None = None
    """If hinshi found some bunsetsu: for each of those its doubt, and None for any other."""


class ColumnSentences(Sequence[Sentence]):
    """Columns that serve as sentences. One is made only when it is asked for.

    `complete` gives it what columns do not hold, such as its id, from its number in the batch.
    """

    def __init__(
        self,
        columns: Columns,
        complete: Callable[[int, Sentence], None] = lambda *_: None,
        has_comments: bool = False,
    ) -> None:
        self.columns, self.complete, self.has_comments = columns, complete, has_comments

    def __len__(self) -> int:
        return len(self.columns.tokens.edges) - 1

    @overload
    def __getitem__(self, index: int) -> Sentence: ...
    @overload
    def __getitem__(self, index: slice) -> list[Sentence]: ...
    def __getitem__(self, index: int | slice) -> Sentence | list[Sentence]:
        if "_all" in vars(self):
            return self._all[index]
        chosen = range(len(self))[index]
        return (
            list(self._made(chosen)) if isinstance(chosen, range) else self[chosen : chosen + 1][0]
        )

    def __iter__(self) -> Iterator[Sentence]:
        return iter(self._all)

    @cached_property
    def _all(self) -> list[Sentence]:
        return list(self._made(range(len(self))))

    @cached_property
    def _bounds(self) -> Array:
        return self.columns.tokens.bounds

    def _made(self, numbers: range) -> Iterator[Sentence]:
        if not numbers:
            return
        tokens, phrases, heads, entities, doubts = self.columns
        first, stop = min(numbers), max(numbers) + 1
        edges = tokens.edges[first : stop + 1]
        words = list(
            map(tokens.vocabulary.__getitem__, tokens.which[edges[0] : edges[-1]].tolist())
        )
        cuts = (edges - edges[0]).tolist()
        own_phrases = self._objects(Phrase, phrases, first, stop, heads)
        own_entities = self._objects(Entity, entities, first, stop)
        for number in numbers:
            at = number - first
            sentence = Sentence(words[cuts[at] + 1 : cuts[at + 1]], own_phrases[at])
            sentence.entities = own_entities[at] or ()
            if doubts is not None and sentence.phrases:
                own = doubts[phrases.bounds[number] : phrases.bounds[number + 1]].tolist()
                sentence.doubts = () if own[0] is None else own
            self.complete(number, sentence)
            yield sentence

    def _objects(self, kind: type, spans: Spans, first: int, stop: int, *more: Array) -> list[Any]:
        """A list of spans for each of a range of sentences."""
        bounds = spans.bounds[first : stop + 1]
        own, bases = (
            slice(bounds[0], bounds[-1]),
            np.repeat(self._bounds[first:stop], np.diff(bounds)),
        )
        fields = spans.starts[own] - bases, spans.ends[own] - bases, *(a[own] for a in more)
        rows = zip(*(field.tolist() for field in fields), spans.kinds[own].tolist(), strict=True)
        objects = list(map(partial(tuple.__new__, kind), rows))  # quicker than calling the class
        cuts = (bounds - bounds[0]).tolist()
        return list(map(objects.__getitem__, map(slice, cuts, cuts[1:])))


def has_comments(sentences: Sequence[Sentence]) -> bool:
    if isinstance(sentences, ColumnSentences):
        return sentences.has_comments
    return any(sentence.comments for sentence in sentences)


def no_spans(sentence_count: int) -> Spans:
    nothing = np.empty(0, int)
    return Spans(np.zeros(sentence_count + 1, int), nothing, nothing, np.empty(0, object))


def make_columns(sentences: Sequence[Sentence]) -> Columns:
    if isinstance(sentences, ColumnSentences):
        return sentences.columns
    tokens = make_tokens(sentences)
    phrases, entities = [s.phrases for s in sentences], [s.entities for s in sentences]
    heads = np.array([phrase.head for own in phrases for phrase in own], int)
    doubts = None
    if any(sentence.doubts for sentence in sentences):
        lists = (
            s.doubts if len(s.doubts) == len(s.phrases) else [None] * len(s.phrases)
            for s in sentences
        )
        doubts = np.array(list(chain.from_iterable(lists)), object)
    return Columns(tokens, _spans(phrases, tokens), heads, _spans(entities, tokens), doubts)


def _spans(lists: Sequence[Sequence[Phrase | Entity]], tokens: Tokens) -> Spans:
    if not any(lists):
        return no_spans(len(lists))
    starts, ends, *_, kinds = zip(*chain.from_iterable(lists), strict=True)
    counts = list(map(len, lists))
    bases = np.repeat(tokens.bounds[:-1], counts)
    return Spans(np.cumsum([0, *counts]), bases + starts, bases + ends, np.array(kinds, object))
