"""Step 5, decode: the nodes of the best paths become words, under the source's structure."""

from functools import partial
from itertools import pairwise

import numpy as np

from hinshi.analyzer.search.constraints import GUESSED, LISTED, SUPPLIED, Constraints
from hinshi.analyzer.search.viterbi import Paths
from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.lattice import Batch
from hinshi.converter.unlisted import Unlisted, make_word
from hinshi.corpora.sentence import ANALYZER, Sentence, Word
from hinshi.corpora.structure import carry_phrases
from hinshi.corpora.tokens import Tokens
from hinshi.support.kernels import NONE, Array
from hinshi.support.memo import Memo

_MAX_KEPT = 60_000
"""Listed words that are kept for reuse. Past it they are dropped, so that memory stays flat."""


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
        self._rule_ids = np.array(ids, object)
        self._listed = np.empty(len(self._dictionary.tables.entries), object)
        self._is_kept = np.zeros(len(self._listed), bool)
        self._unlisted = Memo(partial(make_word, compiled), 20_000)

    def sentences(self, batch: Batch, paths: Paths) -> list[Sentence]:
        bounds = batch.text.bounds
        nodes, cuts = _with_spaces(paths, bounds, self._dictionary.unknown_entries(" ")[0])
        words, rule_ids = self.words(batch, nodes)
        starts = (nodes["start"] - np.repeat(bounds[:-1], np.diff(cuts))).tolist()
        return [
            Sentence(
                words[first:stop],
                carry_phrases(source.phrases, set(starts[first:stop])),
                source.entities,
                id=source.id,
                comments=source.comments,
                file=source.file,
                line=source.line,
                source=source,
                decided_by=rule_ids[first:stop],
            )
            for source, (first, stop) in zip(batch.sentences, pairwise(cuts.tolist()), strict=True)
        ]

    def words(self, batch: Batch, nodes: Array) -> tuple[list[Word], list[str]]:
        """The word of each node, and the id of the rule that decided it.

        A listed word is as its entry says. Any other takes what it can from the source.
        """
        tokens, constraints = batch.matches.tokens, deciding(nodes, batch.constraints, "constraint")
        words = self._listed_words(nodes, tokens.text)
        rest = np.flatnonzero(nodes["origin"] != LISTED)
        unlisted = self._unlisted_words(nodes[rest], constraints[rest], tokens)
        for index, word in zip(rest.tolist(), unlisted, strict=True):
            words[index] = word
        rule_ids, is_decided = np.full(len(nodes), ANALYZER, object), constraints != NONE
        rule_ids[is_decided] = self._rule_ids[constraints[is_decided]]
        return words, rule_ids.tolist()

    def _listed_words(self, nodes: Array, text: str) -> list[Word]:
        """What it has for the other nodes is to be replaced."""
        if np.count_nonzero(self._is_kept) > _MAX_KEPT:
            self._listed[:], self._is_kept[:] = None, False
        is_new = (nodes["origin"] == LISTED) & ~self._is_kept[nodes["entry"]]
        new = nodes[["entry", "start", "end"]][is_new]
        for entry, start, end in new.tolist():
            if self._listed[entry] is None:
                self._listed[entry] = self._dictionary.word(text[start:end], entry)
        self._is_kept[new["entry"]] = True
        words: list[Word] = self._listed[nodes["entry"]].tolist()
        return words

    def _unlisted_words(self, nodes: Array, constraints: Array, tokens: Tokens) -> list[Word]:
        firsts = np.searchsorted(tokens.offsets, nodes["start"], "right") - 1
        stops, bases = np.searchsorted(tokens.offsets, nodes["end"]), tokens.offsets[firsts]
        suppliers = np.where(nodes["origin"] == SUPPLIED, constraints, NONE)
        starts, ends = nodes["start"] - bases, nodes["end"] - bases
        rows = np.stack([firsts, stops, starts, ends, nodes["entry"], suppliers], axis=1).tolist()
        return [
            self._unlisted[Unlisted(tuple(tokens.words[first:stop]), start, end, entry, supplier)]
            for first, stop, start, end, entry, supplier in rows
        ]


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
