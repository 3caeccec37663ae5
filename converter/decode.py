"""Step 5, decode: the nodes of the best paths become words, under the source's structure."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

import numpy as np

from hinshi.analyzer.search.constraints import GUESSED, LISTED, SUPPLIED, Constraints
from hinshi.analyzer.search.viterbi import Paths
from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.lattice import Batch
from hinshi.converter.unlisted import Unlisted, make_word
from hinshi.corpora.columnar.columns import ColumnSentences, has_comments
from hinshi.corpora.columnar.phrases import carried
from hinshi.corpora.columnar.tokens import EDGE, Tokens, tokens_of
from hinshi.corpora.sentence import ANALYZER, Sentence, Word
from hinshi.support.kernels import NONE, Array
from hinshi.support.memo import Memo

_MAX_KEPT = 80_000
"""Words that are kept for reuse. Past it they are dropped, so that memory stays flat."""


class Converted(ColumnSentences):
    """Sentences that a conversion has made."""

    def __init__(self, batch: Batch, tokens: Tokens, rule_ids: Array) -> None:
        columns = carried(batch.columns, tokens)
        complete = partial(_complete, batch.sentences, tokens.edges, rule_ids)
        super().__init__(columns, complete, has_comments(batch.sentences))
        self._sources, self.rule_ids = batch.sentences, rule_ids
        """For each token."""
        self.merged = len(batch.columns.heads) - len(columns.heads)
        """The bunsetsu that went into a neighbour."""

    def __iter__(self) -> Iterator[Sentence]:
        iter(self._sources)  # has them all made at once, which is quicker than one by one
        return super().__iter__()


def _complete(
    sources: Sequence[Sentence], edges: Array, rule_ids: Array, number: int, sentence: Sentence
) -> None:
    sentence.source = source = sources[number]
    sentence.id, sentence.comments = source.id, source.comments
    sentence.file, sentence.line = source.file, source.line
    sentence.phrases, sentence.entities = sentence.phrases or source.phrases, source.entities
    sentence.decided_by = rule_ids[edges[number] + 1 : edges[number + 1]].tolist()


def deciding(nodes: Array, constraints: Constraints, field: str) -> Array:
    """A field of the placement that fixed, supplied or favoured each node, or NONE."""
    values, placement, is_hard = np.full(len(nodes), NONE), nodes["placement"], nodes["is_hard"]
    is_soft = ~is_hard & (placement != NONE)
    values[is_hard] = constraints.hard[field][placement[is_hard]]
    values[is_soft] = constraints.soft[field][placement[is_soft]]
    return values


class Decoder:
    def __init__(self, compiled: CompiledPack) -> None:
        self._compiled, self._dictionary = compiled, compiled.dictionary
        ids = [compiled.rule_of(number).id for number in range(len(compiled.constraints))]
        self._rule_ids = np.array([*ids, ANALYZER], object)
        """By constraint, so that NONE gives the analyzer."""
        self._start_afresh()

    def _start_afresh(self) -> None:
        self._vocabulary = [EDGE]
        self._listed = np.zeros(len(self._dictionary.tables.entries), np.int32)
        """The number of each entry's word, or 0."""
        self._unlisted = Memo(self._add_unlisted, 30_000)

    def sentences(self, batch: Batch, paths: Paths) -> Converted:
        bounds = batch.text.bounds
        nodes, cuts = _with_spaces(paths, bounds, self._dictionary.unknown_entries(" ")[0])
        numbers, constraints = self._numbers(batch, nodes)
        starts = nodes["start"].astype(int)
        tokens = tokens_of(self._vocabulary, numbers, starts, cuts, batch.string)
        rule_ids = self._rule_ids[np.insert(constraints, cuts, NONE)]
        return Converted(batch, tokens, rule_ids)

    def words(self, batch: Batch, nodes: Array) -> tuple[list[Word], list[str]]:
        """The word of each node, and the id of the rule that decided it."""
        numbers, constraints = self._numbers(batch, nodes)
        words = list(map(self._vocabulary.__getitem__, numbers.tolist()))
        return words, self._rule_ids[constraints].tolist()

    def _numbers(self, batch: Batch, nodes: Array) -> tuple[Array, Array]:
        """Each node's word in the vocabulary, and the constraint that decided it.

        A listed word is as its entry says. Any other takes what it can from the source.
        """
        if len(self._vocabulary) > _MAX_KEPT:
            self._start_afresh()
        tokens, constraints = batch.matches.tokens, deciding(nodes, batch.constraints, "constraint")
        is_listed, entries = nodes["origin"] == LISTED, nodes["entry"]
        self._add_listed(
            nodes.take(np.flatnonzero(is_listed & (self._listed[entries] == 0))), tokens.text
        )
        numbers, rest = self._listed[entries].astype(int), np.flatnonzero(~is_listed)
        numbers[rest] = self._unlisted_numbers(nodes.take(rest), constraints[rest], tokens)
        return numbers, constraints

    def _add_listed(self, nodes: Array, text: str) -> None:
        entries, firsts = np.unique(nodes["entry"], return_index=True)
        spans = map(slice, nodes["start"][firsts].tolist(), nodes["end"][firsts].tolist())
        self._listed[entries] = len(self._vocabulary) + np.arange(len(entries))
        self._vocabulary += map(
            self._dictionary.word, map(text.__getitem__, spans), entries.tolist()
        )

    def _add_unlisted(self, key: tuple[Any, ...]) -> int:
        self._vocabulary.append(make_word(self._compiled, Unlisted(*key)))
        return len(self._vocabulary) - 1

    def _unlisted_numbers(self, nodes: Array, constraints: Array, tokens: Tokens) -> list[int]:
        firsts = np.searchsorted(tokens.offsets, nodes["start"], "right") - 1
        stops, bases = np.searchsorted(tokens.offsets, nodes["end"]), tokens.offsets[firsts]
        suppliers = np.where(nodes["origin"] == SUPPLIED, constraints, NONE)
        words = map(tokens.vocabulary.__getitem__, tokens.which[firsts].tolist())
        sources: list[tuple[Word, ...]] = list(zip(words))
        for index in np.flatnonzero(stops - firsts != 1).tolist():
            sources[index] = tuple(map(tokens.word, range(firsts[index], stops[index])))
        fields = nodes["start"] - bases, nodes["end"] - bases, nodes["entry"], suppliers
        keys = zip(sources, *(field.tolist() for field in fields), strict=True)
        return list(map(self._unlisted.__getitem__, keys))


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
    spaces["origin"], spaces["placement"] = GUESSED, NONE
    nodes = np.insert(nodes, np.searchsorted(nodes["start"], starts), spaces)
    nodes["end"] = np.append(nodes["start"][1:], bounds[-1])
    return Paths(nodes, np.searchsorted(nodes["start"], bounds))
