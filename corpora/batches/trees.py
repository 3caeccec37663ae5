"""The UD trees of a batch, as a column for each field of `Node`, with a row for each token."""

from collections.abc import Sequence
from functools import partial
from itertools import chain
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.sentence import Node, Sentence
from hinshi.support.kernels import NONE, Array

NO_NODE = Node("", NONE, "")
"""What an edge has, and a space, and each word of a sentence that has no tree."""


class Trees(NamedTuple):
    upos: Array
    heads: Array
    relations: Array
    feats: Array
    lemmas: Array

    def take(self, tokens: Array) -> "Trees":
        return Trees._make(column[tokens] for column in self)

    def are_there(self, tokens: Tokens) -> Array:
        """Whether each sentence has a tree."""
        counts = np.append(0, (self.upos != "").cumsum())
        return np.diff(counts[tokens.edges]) > 0

    def as_lists(self, tokens: Tokens) -> list[Sequence[Node]]:
        rows = zip(*(column.tolist() for column in self), strict=True)
        lists = tokens.by_sentence(list(map(partial(tuple.__new__, Node), rows)))
        are_there = self.are_there(tokens).tolist()
        return [nodes if is_there else () for nodes, is_there in zip(lists, are_there, strict=True)]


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
