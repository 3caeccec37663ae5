"""A batch of sentences as columns, with no object for each word or bunsetsu.

For 猫が|鳴く and 犬, where | parts the bunsetsu:

    phrases.bounds  0        2  3
    phrases.starts  0  2     4
    phrases.ends    2  4     5
    heads           1  NONE  NONE
"""

from collections.abc import Sequence
from itertools import chain
from typing import NamedTuple

import numpy as np

from hinshi.corpora.sentence import Entity, Phrase, Sentence
from hinshi.corpora.tokens import Tokens, make_tokens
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


def no_spans(sentence_count: int) -> Spans:
    nothing = np.empty(0, int)
    return Spans(np.zeros(sentence_count + 1, int), nothing, nothing, np.empty(0, object))


def make_columns(sentences: Sequence[Sentence]) -> Columns:
    tokens = make_tokens(sentences)
    phrases, entities = [s.phrases for s in sentences], [s.entities for s in sentences]
    heads = np.array([phrase.head for own in phrases for phrase in own], int)
    return Columns(tokens, _spans(phrases, tokens), heads, _spans(entities, tokens))


def _spans(lists: Sequence[Sequence[Phrase | Entity]], tokens: Tokens) -> Spans:
    if not any(lists):
        return no_spans(len(lists))
    starts, ends, *_, kinds = zip(*chain.from_iterable(lists), strict=True)
    counts = list(map(len, lists))
    bases = np.repeat(tokens.bounds[:-1], counts)
    return Spans(np.cumsum([0, *counts]), bases + starts, bases + ends, np.array(kinds, object))
