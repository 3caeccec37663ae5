"""Step 5, decode: the nodes of the best paths become words."""

import threading
from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.search.constraints import GUESSED, LISTED, SUPPLIED, Constraints
from hinshi.analyzer.search.viterbi import Paths
from hinshi.corpora.batches.tokens import Tokens, tokens_of
from hinshi.corpora.batches.vocabulary import current_vocabulary
from hinshi.corpora.word import Word
from hinshi.support.kernels import NONE, Array
from hinshi.support.memo import Memo

SPACES = 0
"""The origin of a node that stands for spaces which the analyzer has skipped."""
_MAX_UNLISTED = 30_000


class Unlisted(NamedTuple):
    """All that decides a word that the lexicon lacks. Its span counts from its first source."""

    sources: Sequence[Word]
    start: int
    end: int
    entry: int
    origin: int
    supplier: int
    """The constraint that supplied it, or NONE."""


def deciding(nodes: Array, constraints: Constraints, field: str) -> Array:
    """A field of the placement that fixed, supplied or favoured each node, or NONE."""
    values, placement, is_hard = np.full(len(nodes), NONE), nodes["placement"], nodes["is_hard"]
    is_soft = ~is_hard & (placement != NONE)
    values[is_hard] = constraints.hard[field][placement[is_hard]]
    values[is_soft] = constraints.soft[field][placement[is_soft]]
    return values


class Decoder(threading.local):
    """A listed word is as its entry says, and a function makes any other.

    It remembers the words that it has made. Each thread has its own.
    """

    def __init__(self, dictionary: Dictionary, make_word: Callable[[Unlisted], Word]) -> None:
        self._dictionary, self._make_word = dictionary, make_word
        self._start_afresh()

    def _start_afresh(self) -> None:
        self._vocabulary = current_vocabulary()
        self._listed = np.zeros(len(self._dictionary.tables.entries), np.int32)
        """The number of each entry's word, or 0."""
        self._unlisted = Memo[tuple[Any, ...], int](
            lambda key: self._vocabulary.number(self._make_word(Unlisted(*key))), _MAX_UNLISTED
        )

    def tokens(
        self, source: Tokens, paths: Paths, constraints: Constraints
    ) -> tuple[Tokens, Array]:
        """The words of the paths, and for each token the constraint that decided it, or NONE."""
        space_entry = self._dictionary.unknown_entries(" ")[0]
        if self._dictionary.is_empty:
            paths = _with_whole_guesses(paths, source)
        nodes, cuts = _with_spaces(paths, source.bounds, space_entry)
        numbers, deciders = self._numbers(source, nodes, constraints)
        tokens = tokens_of(self._vocabulary, numbers, nodes["start"].astype(int), cuts, source.text)
        return tokens, np.insert(deciders, cuts, NONE)

    def words(self, source: Tokens, nodes: Array, constraints: Constraints) -> list[Word]:
        """The word of each of some nodes, which need not make a path."""
        numbers, _ = self._numbers(source, nodes, constraints)
        return list(map(self._vocabulary.words.__getitem__, numbers.tolist()))

    def _numbers(
        self, source: Tokens, nodes: Array, constraints: Constraints
    ) -> tuple[Array, Array]:
        """The number of each node's word in the vocabulary, and the constraint that decided it."""
        if self._vocabulary is not current_vocabulary():
            self._start_afresh()
        deciders = deciding(nodes, constraints, "constraint")
        is_listed, entries = nodes["origin"] == LISTED, nodes["entry"]
        is_new = is_listed & (self._listed[entries] == 0)
        self._add_listed(nodes.take(np.flatnonzero(is_new)), source.text)
        numbers, rest = self._listed[entries].astype(int), np.flatnonzero(~is_listed)
        numbers[rest] = self._unlisted_numbers(nodes.take(rest), deciders[rest], source)
        return numbers, deciders

    def _add_listed(self, nodes: Array, text: str) -> None:
        entries, firsts = np.unique(nodes["entry"], return_index=True)
        spans = map(slice, nodes["start"][firsts].tolist(), nodes["end"][firsts].tolist())
        words = map(self._dictionary.word, map(text.__getitem__, spans), entries.tolist())
        self._listed[entries] = list(map(self._vocabulary.number, words))

    def _unlisted_numbers(self, nodes: Array, deciders: Array, tokens: Tokens) -> list[int]:
        firsts = np.searchsorted(tokens.offsets, nodes["start"], "right") - 1
        stops, bases = np.searchsorted(tokens.offsets, nodes["end"]), tokens.offsets[firsts]
        suppliers = np.where(nodes["origin"] == SUPPLIED, deciders, NONE)
        words = map(tokens.vocabulary.words.__getitem__, tokens.which[firsts].tolist())
        sources: list[tuple[Word, ...]] = list(zip(words))
        for index in np.flatnonzero(stops - firsts != 1).tolist():
            sources[index] = tuple(map(tokens.word, range(firsts[index], stops[index])))
        spans = nodes["start"] - bases, nodes["end"] - bases
        fields = *spans, nodes["entry"], nodes["origin"], suppliers
        keys = zip(sources, *(field.tolist() for field in fields), strict=True)
        return list(map(self._unlisted.__getitem__, keys))


def _with_whole_guesses(paths: Paths, source: Tokens) -> Paths:
    """An empty dictionary guesses single characters. Those of one source word become one node."""
    nodes = paths.nodes
    is_guessed = nodes["origin"] == GUESSED
    goes_on = is_guessed & np.roll(is_guessed, 1) & ~np.isin(nodes["start"], source.offsets)
    firsts = np.flatnonzero(~goes_on)
    joined = nodes[firsts]
    joined["end"] = nodes["end"][np.append(firsts, len(nodes))[1:] - 1]
    return Paths(joined, firsts.searchsorted(paths.cuts))


def _with_spaces(paths: Paths, bounds: Array, space_entry: int) -> Paths:
    """The paths with a node for each run of the spaces that the analyzer skips."""
    nodes = paths.nodes
    starts_word = np.zeros(bounds[-1] + 1, bool)
    starts_word[nodes["start"]] = True
    after_words, at_bounds = nodes["end"][~starts_word[nodes["end"]]], bounds[~starts_word[bounds]]
    starts = np.union1d(after_words, at_bounds)[:-1]  # the last is the end of the batch
    if not len(starts):
        return paths
    spaces = np.zeros(len(starts), nodes.dtype)
    spaces["start"], spaces["entry"] = starts, space_entry
    spaces["origin"], spaces["placement"] = SPACES, NONE
    nodes = np.insert(nodes, np.searchsorted(nodes["start"], starts), spaces)
    nodes["end"] = np.append(nodes["start"][1:], bounds[-1])
    return Paths(nodes, np.searchsorted(nodes["start"], bounds))
