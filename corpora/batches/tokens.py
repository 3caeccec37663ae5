"""The words of a batch of sentences, end to end, as numbers in a vocabulary.

For 猫が and 猫:

    vocabulary  EDGE  猫  が
    which       0  1  2  0  1  0
    offsets     0  0  1  2  2  3  3
    edges       0        3     5
"""

from collections.abc import Callable, Mapping, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple, TypeVar

import numpy as np
from numpy.typing import DTypeLike

from hinshi.corpora.batches.spans import rows_of
from hinshi.corpora.batches.vocabulary import EDGE, Fact, Vocabulary, current_vocabulary
from hinshi.corpora.word import Word, get_surface
from hinshi.support.kernels import Array

T = TypeVar("T")


class Tokens(NamedTuple):
    vocabulary: Vocabulary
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
        return self.vocabulary.words[int(self.which.item(token))]

    def words(self) -> list[Word]:
        return list(map(self.vocabulary.words.__getitem__, self.which.tolist()))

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
        occurs = np.zeros(len(self.vocabulary.words), bool)
        occurs[self.which] = True
        return np.flatnonzero(occurs), (occurs.cumsum() - 1)[self.which]

    def of(self, fact: Fact, dtype: DTypeLike = int) -> Array:
        """A fact about the word of each token."""
        return self.vocabulary.facts(fact, self.which, dtype)

    def with_words(self, changes: Mapping[int, Word]) -> "Tokens":
        """The tokens with other words, of the same surfaces, for some of them."""
        which = self.which.copy()
        which[list(changes)] = list(map(self.vocabulary.number, changes.values()))
        return self._replace(which=which)

    def mapped(self, change: Callable[[Word], Word]) -> "Tokens":
        """The tokens with a change, which keeps the surface, made to each word."""
        numbers, which = self.in_use()
        changed = self.vocabulary.facts(change, numbers, object)
        return self._replace(which=np.fromiter(map(self.vocabulary.number, changed), int)[which])


def _is_padded(word: Word) -> bool:
    """A run of symbols and spaces is not: rules see that as the tagger gave it."""
    return word.surface.strip() != word.surface and any(map(str.isalnum, word.surface))


def with_spaces_apart(tokens: Tokens) -> Tokens:
    """The tokens, with the spaces at either end of a word as untagged tokens of their own.

    The analyzer skips spaces, so none of its words would have the span of a word that holds them.
    """
    padded = np.flatnonzero(tokens.of(_is_padded, bool))
    if not len(padded):
        return tokens
    vocabulary, counts = tokens.vocabulary, np.ones(len(tokens.which), int)
    parts = {token: _parts(tokens.word(token)) for token in padded.tolist()}
    counts[padded] = list(map(len, parts.values()))
    firsts = counts.cumsum() - counts
    which, offsets = np.repeat(tokens.which, counts), np.repeat(tokens.offsets, [*counts, 1])
    for token, words in parts.items():
        start = tokens.offsets[token]
        for place, word in enumerate(words, firsts[token]):
            which[place], offsets[place] = vocabulary.number(word), start
            start += len(word.surface)
    return Tokens(vocabulary, which, tokens.text, offsets, firsts[tokens.edges])


def _parts(word: Word) -> list[Word]:
    before, surface, after = word.surface.partition(word.surface.strip())
    bare = word._replace(surface=surface, lemma=word.lemma.strip(), reading=word.reading.strip())
    return [part for part in (Word(before, ""), bare, Word(after, "")) if part.surface]


def tokens_of(
    vocabulary: Vocabulary, numbers: Array, starts: Array, cuts: Array, text: str
) -> Tokens:
    """Tokens from each word's number and position.

    `cuts` has each sentence's first word, then the end.
    """
    starts = np.append(starts, len(text))
    offsets = np.insert(starts, cuts, starts[cuts])
    return Tokens(
        vocabulary, np.insert(numbers, cuts, 0), text, offsets, cuts + np.arange(len(cuts))
    )


def make_tokens(sentences: Sequence[Sequence[Word]]) -> Tokens:
    """Readers share one object among a word's occurrences, so each is looked up only once."""
    words, vocabulary = [EDGE], current_vocabulary()
    for sentence in sentences:
        words += sentence
        words.append(EDGE)
    distinct = dict(zip(map(id, words), words, strict=True))
    numbers = dict(zip(distinct, map(vocabulary.number, distinct.values()), strict=True))
    which = np.fromiter(map(numbers.__getitem__, map(id, words)), int, len(words))
    surfaces = list(map(get_surface, words))
    offsets = np.fromiter(accumulate(map(len, surfaces), initial=0), int, len(words) + 1)
    edges = accumulate((len(sentence) + 1 for sentence in sentences), initial=0)
    return Tokens(vocabulary, which, "".join(surfaces), offsets, np.fromiter(edges, int))
