"""The words of a batch of sentences, end to end."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from hinshi.corpora.sentence import Sentence, Word, get_surface
from hinshi.support.kernels import Array

EDGE = Word("", "")
"""Stands before, between and after the sentences."""


class Tokens(NamedTuple):
    words: list[Word]
    text: str
    offsets: Array
    """Where each word starts in the text, and then the end."""
    edges: Array
    """The index of each `EDGE`."""
    distinct: list[Word]
    """Readers share one object among a word's occurrences, so there are far fewer of these."""
    which: Array
    """The index of each word in `distinct`."""

    @property
    def bounds(self) -> Array:
        """The position where each sentence starts, and then the end."""
        return np.asarray(self.offsets[self.edges])

    def without(self, is_dropped: Array) -> "Tokens":
        """The text of a word that is dropped goes to the word before it."""
        if not is_dropped.any():
            return self
        kept = np.flatnonzero(~is_dropped)
        return self._replace(
            words=[self.words[token] for token in kept.tolist()],
            offsets=np.append(self.offsets[kept], self.offsets[-1]),
            edges=kept.searchsorted(self.edges),
            which=self.which[kept],
        )

    def each(self, number_of: Callable[[Word], int]) -> Array:
        """A number for each word, worked out for the distinct ones."""
        return np.fromiter(map(number_of, self.distinct), int, len(self.distinct))[self.which]


def make_tokens(sentences: Sequence[Sentence]) -> Tokens:
    words = [EDGE]
    for sentence in sentences:
        words += sentence.words
        words.append(EDGE)
    identities = np.fromiter(map(id, words), np.uint64, len(words))
    _, firsts, which = np.unique(identities, return_index=True, return_inverse=True)
    distinct = list(map(words.__getitem__, firsts.tolist()))
    surfaces = list(map(get_surface, distinct))
    lengths = np.fromiter(map(len, surfaces), int, len(surfaces))[which]
    text = "".join(np.array(surfaces, object)[which].tolist())
    edges = np.cumsum([0, *(len(sentence.words) + 1 for sentence in sentences)])
    return Tokens(words, text, np.append(0, lengths.cumsum()), edges, distinct, which)
