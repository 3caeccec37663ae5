"""The UD trees of a batch, as a column for each field of `Node`, with a row for each token."""

from collections.abc import Sequence
from functools import partial
from itertools import chain
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.sentence import Node, Sentence
from hinshi.corpora.structure import as_tree
from hinshi.support.kernels import NONE, Array

NO_NODE = Node("", NONE, "")
"""What an edge has, and a space, and each word of a sentence that has no tree."""
NO_HEAD = -2
"""The head of a word whose file gives none."""
FUNCTION_RELATIONS = "aux", "case", "cc", "cop", "det", "fixed", "mark", "punct"


class Trees(NamedTuple):
    upos: Array
    heads: Array
    relations: Array
    feats: Array
    lemmas: Array

    def take(self, tokens: Array) -> "Trees":
        return Trees._make(column[tokens] for column in self)

    def head_tokens(self, tokens: Tokens) -> Array:
        """Each token's head as a token of the batch, or NONE."""
        return np.where(self.heads < 0, NONE, self.heads + tokens.spread(tokens.edges[:-1] + 1))

    def with_head_tokens(self, heads: Array, tokens: Tokens) -> "Trees":
        firsts = tokens.spread(tokens.edges[:-1] + 1)
        return self._replace(heads=np.where(heads == NONE, NONE, heads - firsts))

    def are_there(self, tokens: Tokens) -> Array:
        """Whether each sentence has a tree, or any part of one."""
        return _any_in_sentence(self._are_rows, tokens)

    def are_whole(self, tokens: Tokens) -> Array:
        lacks = (self.upos == "") | (self.relations == "") | (self.heads == NO_HEAD)
        return np.asarray(
            self.are_there(tokens) & ~_any_in_sentence(self._are_rows & lacks, tokens)
        )

    @property
    def _are_rows(self) -> Array:
        return np.asarray((self.upos != "") | (self.lemmas != ""))

    def as_lists(self, tokens: Tokens) -> list[Sequence[Node]]:
        """A tree that is not whole is left out."""
        rows = zip(*(column.tolist() for column in self), strict=True)
        lists = tokens.by_sentence(list(map(partial(tuple.__new__, Node), rows)))
        are_whole = self.are_whole(tokens).tolist()
        return [nodes if is_whole else () for nodes, is_whole in zip(lists, are_whole, strict=True)]

    def filled_from(self, other: "Trees", tokens: Tokens) -> "Trees":
        """These trees, with what they lack taken from some whole ones."""
        is_headless = ~self._are_rows | (self.heads == NO_HEAD)
        heads = np.where(is_headless, other.heads, self.heads)
        is_mixed = _any_in_sentence(~is_headless, tokens) & _any_in_sentence(
            self.heads == NO_HEAD, tokens
        )
        for number in np.flatnonzero(is_mixed).tolist():
            words = slice(tokens.edges[number] + 1, tokens.edges[number + 1])
            _mend(heads[words], self.heads[words] == NO_HEAD, self._are_rows[words])
        relations = np.where(heads == other.heads, other.relations, "dep")
        relations[(heads == NONE) & (relations == "dep")] = "root"
        return self._replace(
            upos=np.where(self.upos == "", other.upos, self.upos),
            heads=heads,
            feats=np.where((self.upos == "") & (self.feats == ""), other.feats, self.feats),
            relations=np.where(self.relations == "", relations, self.relations),
        )


def _mend(heads: Array, are_ours: Array, are_rows: Array) -> None:
    """Where our heads make no tree with the given ones, our words hang from the root instead."""
    roots = np.flatnonzero(are_rows & (heads == NONE))
    tree = np.where(are_rows, heads, roots[0] if len(roots) else NONE).tolist()
    if as_tree(tree) != tree:
        root = [*np.flatnonzero(are_ours), *roots[~are_ours[roots]]][-1]
        heads[are_ours], heads[root] = root, NONE


def _any_in_sentence(holds: Array, tokens: Tokens) -> Array:
    return np.diff(np.append(0, holds.cumsum())[tokens.edges]) > 0


def no_trees(token_count: int) -> Trees:
    blank = np.full(token_count, "", object)
    return Trees(blank, np.full(token_count, NONE), blank.copy(), blank.copy(), blank.copy())


def make_trees(sentences: Sequence[Sentence]) -> Trees | None:
    """None if no sentence has a tree."""
    if not any(sentence.tree for sentence in sentences):
        return None
    nodes = [*chain.from_iterable(map(_nodes, sentences)), NO_NODE]
    return Trees(*map(np.array, zip(*nodes, strict=True), (object, int, object, object, object)))


def _nodes(sentence: Sentence) -> list[Node]:
    """Those of the edge before the sentence and of its words. A tree of other words is left out."""
    count = len(sentence.words)
    return [NO_NODE, *(sentence.tree if len(sentence.tree) == count else [NO_NODE] * count)]
