"""Weighing given words against the lattice.

There is a row for each given word, and together they cover the text. A word's *margin* is how much
dearer the best path without it is. If 今日 + は is given, and the next best path is 今 + 日 + は:

    start=0, end=2, cost_with=5000, cost_without=9000
"""

from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.search.constraints import Constraints
from hinshi.analyzer.search.lattice import START, UNREACHED, WordLattice
from hinshi.analyzer.search.searcher import run_search
from hinshi.analyzer.search.text import Text
from hinshi.analyzer.search.viterbi import Paths, search
from hinshi.support.kernels import NONE, Array, kernel, record, step

GIVEN_WORD = record(
    start="i8",
    end="i8",
    tag="i8",
    cost_with="i8",  # of the best path with the word
    cost_without="i8",  # and of the best path with another span or tag there
    rule_cost="i4",  # what the word itself pays for soft placements
)
AHEAD = record(cost="i8", node="i8")
"""For a node: the lowest cost from it to the sentence's end, and the next node on that path."""


class _Given(NamedTuple):
    words: Array
    word_at: Array
    """The number of the word at each position."""
    entry_tags: Array


def weigh_words(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    entry_tags: Array,
    offsets: Array,
    tags: Array,
) -> Array:
    """The words lie between the `offsets`, and their `tags` are numbered as `entry_tags` are."""
    words = np.zeros(len(tags), GIVEN_WORD)
    words["start"], words["end"], words["tag"] = offsets[:-1], offsets[1:], tags
    words["cost_with"] = words["cost_without"] = UNREACHED
    given = _Given(words, np.repeat(np.arange(len(words)), np.diff(offsets)), entry_tags)

    def run(lattice: WordLattice, paths: Paths, first: int, stop: int) -> int:
        ahead = np.empty(len(lattice.nodes), AHEAD)
        return _weigh(tables, text, constraints, given, ahead, lattice, paths, first, stop)

    run_search(text, run)
    return words


@kernel
def _weigh(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    given: _Given,
    ahead: Array,
    lattice: WordLattice,
    paths: Paths,
    first: int,
    stop: int,
) -> int:
    for sentence in range(first, stop):
        if search(tables, text, constraints, lattice, paths, sentence, sentence + 1) == sentence:
            return sentence
        nodes = lattice.nodes[: lattice.size[0]]
        look_ahead(tables.matrix, nodes, ahead)
        _compare(nodes, ahead, given)
    return stop


@step
def look_ahead(matrix: Array, nodes: Array, ahead: Array) -> None:
    for index in range(len(nodes) - 1):
        ahead[index].cost = UNREACHED
    ahead[len(nodes) - 1].cost = 0
    for index in range(len(nodes) - 1, START, -1):
        node, previous = nodes[index], nodes[index].first_previous
        from_here = ahead[index].cost + node.word_cost + node.rule_cost
        while previous != NONE:
            cost = from_here + matrix[node.left, nodes[previous].right]
            if cost < ahead[previous].cost:
                ahead[previous].cost, ahead[previous].node = cost, index
            previous = nodes[previous].sibling


@step
def _compare(nodes: Array, ahead: Array, given: _Given) -> None:
    """Find each word's own best path, and the best through another span or tag."""
    for index in range(START + 1, len(nodes) - 1):
        node = nodes[index]
        cost = node.total + ahead[index].cost
        for number in range(given.word_at[node.start], given.word_at[node.end - 1] + 1):
            word = given.words[number]
            same_span = node.start == word.start and node.end == word.end
            if not (same_span and given.entry_tags[node.entry] == word.tag):
                word.cost_without = min(word.cost_without, cost)
            elif cost < word.cost_with:
                word.cost_with, word.rule_cost = cost, node.rule_cost
