"""The words of a batch of sentences, end to end, as numbers in a vocabulary.

For 猫が and 猫:

    vocabulary  EDGE  猫  が
    which       0  1  2  0  1  0
    offsets     0  0  1  2  2  3  3
    edges       0        3     5
"""

from collections.abc import Callable, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import DTypeLike

from hinshi.corpora.batches.spans import rows_of
from hinshi.corpora.word import Word, get_surface
from hinshi.support.kernels import Array
from hinshi.support.memo import Memo

T = TypeVar("T")
EDGE = Word("", "")
"""Stands before, between and after the sentences."""


class Tokens(NamedTuple):
    vocabulary: list[Word]
    """A reader may keep one for many batches, and add to it. It never changes a word's number."""
    which: Array
    """The number of each token's word."""
    text: str
    offsets: Array
    """Where each token starts in the text, and then the end."""
    edges: Array
    """The index of each `EDGE`."""

    @property
    def bounds(self) -> Array:
        """The position where each sentence starts, and then the end."""
        return np.asarray(self.offsets[self.edges])

    def word(self, token: int) -> Word:
        return self.vocabulary[int(self.which.item(token))]

    def words(self) -> list[Word]:
        return list(map(self.vocabulary.__getitem__, self.which.tolist()))

    def word_tokens(self) -> Array:
        """The index of each token that is not an `EDGE`."""
        return np.delete(np.arange(len(self.which)), self.edges)

    def sentence_of(self, tokens: Array) -> Array:
        """The number of the sentence that each of some tokens is in."""
        return self.edges.searchsorted(tokens) - 1

    def spread(self, values: Array) -> Array:
        """Some values, one for each sentence, as one for each token. The last edge has 0."""
        return np.append(np.repeat(values, np.diff(self.edges)), 0)

    def by_sentence(self, values: list[T]) -> list[list[T]]:
        """Some values, one for each token, as a list for each sentence. The edges' are left out."""
        return [values[first + 1 : stop] for first, stop in pairwise(self.edges.tolist())]

    def take(self, sentences: Array) -> tuple["Tokens", Array]:
        """The tokens of some sentences, and the index here of each of them."""
        rows, edges = rows_of(self.edges, sentences)
        rows, bounds = np.append(rows, self.edges[-1]), self.bounds
        offsets = np.append(0, (self.offsets[rows + 1] - self.offsets[rows]).cumsum())
        spans = map(slice, bounds[sentences].tolist(), bounds[sentences + 1].tolist())
        text = "".join(map(self.text.__getitem__, spans))
        return Tokens(self.vocabulary, self.which[rows], text, offsets, edges), rows

    def without(self, is_dropped: Array) -> "Tokens":
        """The other tokens, over the text that they spell."""
        kept = self.absorbed(is_dropped)
        if kept is self:
            return self
        text = "".join(map(get_surface, kept.words()))
        return kept._replace(
            text=text, offsets=np.append(0, np.diff(self.offsets)[~is_dropped].cumsum())
        )

    def absorbed(self, is_dropped: Array) -> "Tokens":
        """The other tokens. The text of one that is dropped goes to the token before it."""
        if not is_dropped.any():
            return self
        kept = np.flatnonzero(~is_dropped)
        return self._replace(
            which=self.which[kept],
            offsets=np.append(self.offsets[kept], self.offsets[-1]),
            edges=kept.searchsorted(self.edges),
        )

    def in_use(self) -> tuple[Array, Array]:
        """The numbers of the words that occur, and each token's index among those."""
        occurs = np.zeros(len(self.vocabulary), bool)
        occurs[self.which] = True
        return np.flatnonzero(occurs), (occurs.cumsum() - 1)[self.which]

    def each(self, number_of: Callable[[Word], int]) -> Array:
        """A number for each token, worked out once for each word that occurs."""
        numbers, which = self.in_use()
        words = map(self.vocabulary.__getitem__, numbers.tolist())
        return np.asarray(np.fromiter(map(number_of, words), int, len(numbers))[which])


class PerWord:
    """A function's value for each word of a vocabulary, kept while the batches share that.

    Batches that are made from `Sentence`s each have a vocabulary. So the values of a function that
    `is_slow` are also kept by word.
    """

    def __init__(
        self, compute: Callable[[Word], object], dtype: DTypeLike = int, is_slow: bool = False
    ) -> None:
        self._compute, self._dtype = compute, dtype
        self._remembering = Memo(compute).__getitem__ if is_slow else compute
        self._known: tuple[list[Word], Array] = [], np.empty(0, dtype)

    def __call__(self, tokens: Tokens) -> Array:
        """The function's value for each token."""
        return self.table(tokens.vocabulary).take(tokens.which)

    def table(self, vocabulary: list[Word]) -> Array:
        known_for, values = self._known
        compute: Callable[[Word], object] = self._compute
        if known_for is not vocabulary:
            values, compute = values[:0], self._remembering
        if new := vocabulary[len(values) :]:
            more = np.fromiter(map(compute, new), self._dtype, len(new))
            values = np.concatenate([values, more])
            self._known = vocabulary, values
        return values


def _is_padded(word: Word) -> bool:
    """A run of symbols and spaces is not: rules see that as the tagger gave it."""
    return word.surface.strip() != word.surface and any(map(str.isalnum, word.surface))


_has_outer_spaces = PerWord(_is_padded, bool)


def with_spaces_apart(tokens: Tokens) -> Tokens:
    """The tokens, with the spaces at either end of a word as untagged tokens of their own.

    The analyzer skips spaces, so none of its words would have the span of a word that holds them.
    """
    padded = np.flatnonzero(_has_outer_spaces(tokens))
    if not len(padded):
        return tokens
    vocabulary, counts = list(tokens.vocabulary), np.ones(len(tokens.which), int)
    parts = {token: _parts(tokens.word(token)) for token in padded.tolist()}
    counts[padded] = list(map(len, parts.values()))
    firsts = counts.cumsum() - counts
    which, offsets = np.repeat(tokens.which, counts), np.repeat(tokens.offsets, [*counts, 1])
    for token, words in parts.items():
        start = tokens.offsets[token]
        for place, word in enumerate(words, firsts[token]):
            which[place], offsets[place] = len(vocabulary), start
            vocabulary.append(word)
            start += len(word.surface)
    return Tokens(vocabulary, which, tokens.text, offsets, firsts[tokens.edges])


def _parts(word: Word) -> list[Word]:
    before, surface, after = word.surface.partition(word.surface.strip())
    bare = word._replace(surface=surface, lemma=word.lemma.strip(), reading=word.reading.strip())
    return [part for part in (Word(before, ""), bare, Word(after, "")) if part.surface]


def tokens_of(
    vocabulary: list[Word], numbers: Array, starts: Array, cuts: Array, text: str
) -> Tokens:
    """Tokens from each word's number and position.

    `cuts` has each sentence's first word, then the end. The vocabulary starts with `EDGE`.
    """
    starts = np.append(starts, len(text))
    offsets = np.insert(starts, cuts, starts[cuts])
    return Tokens(
        vocabulary, np.insert(numbers, cuts, 0), text, offsets, cuts + np.arange(len(cuts))
    )


def make_tokens(sentences: Sequence[Sequence[Word]]) -> Tokens:
    """Readers share one object among a word's occurrences, so the vocabulary is small."""
    words = [EDGE]
    for sentence in sentences:
        words += sentence
        words.append(EDGE)
    vocabulary, which = words, np.arange(len(words))
    if len(sentences) > 1:
        identities = np.fromiter(map(id, words), np.uint64, len(words))
        _, firsts, which = np.unique(identities, return_index=True, return_inverse=True)
        vocabulary = list(map(words.__getitem__, firsts.tolist()))
    surfaces = list(map(get_surface, words))
    offsets = np.fromiter(accumulate(map(len, surfaces), initial=0), int, len(words) + 1)
    edges = accumulate((len(sentence) + 1 for sentence in sentences), initial=0)
    return Tokens(vocabulary, which, "".join(surfaces), offsets, np.fromiter(edges, int))
