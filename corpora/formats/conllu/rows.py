"""Words as rows. A FORM may not start or end with a space, so spaces have none."""

import re
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.trees import FUNCTION_RELATIONS
from hinshi.corpora.word import Word
from hinshi.support.kernels import NONE, Array

_FORM = re.compile(r"\S+(?: \S+)*")


class Rows(NamedTuple):
    """The rows of a batch, numbered through all its sentences."""

    bounds: Array
    """The first row of each sentence, and then the number of rows."""
    sentences: Array
    tokens: Array
    """The word that each row is from. It is usually all of that word."""
    starts: Array
    ends: Array
    heads: Array
    """A row, or NONE."""
    relations: Array
    of_tokens: Array
    """The first row of each token. A space has the row after it, or else its sentence's last."""

    def ids(self, rows: Array) -> Array:
        """The ID that each of some rows has in its sentence. That of NONE is 0."""
        firsts = np.append(self.bounds[self.sentences], NONE + 1)
        return np.asarray(rows - firsts[rows] + 1)

    def is_function(self, row: int) -> bool:
        return self.relations[row] in FUNCTION_RELATIONS

    def of_words(self, batch: Batch, sentences: Array, words: Array) -> Array:
        """The row of each of some words of some sentences, or NONE if there is no such row."""
        edges = batch.tokens.edges
        exists = (sentences != NONE) & (words >= 0) & (words < np.diff(edges)[sentences] - 1)
        exists &= np.diff(self.bounds)[sentences] > 0
        return np.where(
            exists, self.of_tokens.take(edges[sentences] + 1 + words, mode="clip"), NONE
        )


def has_misc(word: Word) -> bool:
    """Whether it was read from CoNLL-U, even if it has been stored in JSON Lines since."""
    return bool(word.details.misc)


def from_treebanks(batch: Batch) -> Array:
    """For each sentence, whether it or its source was read from CoNLL-U."""
    tokens = (batch if batch.source is None else batch.source).tokens
    return np.diff(np.append(0, tokens.of(has_misc, bool).cumsum())[tokens.edges]) > 0


def _has_spaces(word: Word) -> bool:
    return word.surface.split() != [word.surface]


def make_rows(batch: Batch) -> Rows:
    """The batch has its trees."""
    assert batch.trees
    tokens, offsets = batch.tokens, batch.tokens.offsets
    is_spaced = tokens.of(_has_spaces, bool)
    is_spaced[tokens.edges] = False
    forms = {
        token: [form.span() for form in _FORM.finditer(tokens.text, *offsets[token : token + 2])]
        for token in np.flatnonzero(is_spaced).tolist()
    }
    counts = np.ones(len(tokens.which), int)
    counts[tokens.edges], counts[is_spaced] = 0, list(map(len, forms.values()))
    firsts, owners = counts.cumsum() - counts, np.arange(len(counts)).repeat(counts)
    starts, ends = offsets[owners], offsets[owners + 1]
    spans = np.array([span for some in forms.values() for span in some], int).reshape(-1, 2)
    starts[is_spaced[owners]], ends[is_spaced[owners]] = spans.T
    bounds, sentences = firsts[tokens.edges], tokens.sentence_of(owners)
    of_tokens = np.minimum(firsts, tokens.spread(bounds[1:]) - 1)
    word_heads, relations = batch.trees.heads[owners], batch.trees.relations[owners]
    head_tokens = tokens.edges[sentences] + 1 + word_heads
    heads = np.where(word_heads < 0, NONE, of_tokens.take(head_tokens, mode="clip"))
    for row in np.flatnonzero(np.arange(len(owners)) != firsts[owners]).tolist():
        if relations[row] not in FUNCTION_RELATIONS:
            heads[row], relations[row] = firsts[owners[row]], "flat"
    return Rows(bounds, sentences, owners, starts, ends, heads, relations, of_tokens)
