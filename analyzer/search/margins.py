"""Weighing given words against the lattice: what each costs, and what would come in its place.

There is a row of `words` for each given word, and together they cover the text. Its *margin* is
how much dearer the best path without it is, and its *runner-up* is what that path has there.
If 今日 + は is given, and the next best path is 今 + 日 + は:

    words       start=0, end=2, cost_with=5000, cost_without=9000, runner_up_length=2
    runners_up  the nodes of 今 and 日
"""

from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.search.constraints import Constraints
from hinshi.analyzer.search.lattice import NODE, START, UNREACHED, WordLattice
from hinshi.analyzer.search.searcher import Searcher
from hinshi.analyzer.search.text import Text
from hinshi.analyzer.search.viterbi import Paths, search
from hinshi.support.kernels import NONE, Array, kernel, record, step

MAX_RUNNER_UP = 6
"""Words in a runner-up."""
GIVEN_WORD = record(
    start="i8",
    end="i8",
    tag="i8",
    cost_with="i8",  # of the best path with the word
    cost_without="i8",  # and of the best path with another span or tag there
    rule_cost="i4",  # what the word itself pays for soft placements
    other_node="i4",  # that other word
    runner_up_length="i4",  # 0 if it would be too long
)
AHEAD = record(cost="i8", node="i8")
"""For a node: the lowest cost from it to the sentence's end, and the next node on that path."""


class Margins(NamedTuple):
    words: Array
    runners_up: Array
    """For each word, the nodes around `other_node`, from one boundary of the words to another."""
    word_at: Array
    """For each position."""
    entry_tags: Array


def weigh_words(
    searcher: Searcher,
    text: Text,
    constraints: Constraints,
    entry_tags: Array,
    offsets: Array,
    tags: Array,
) -> Margins:
    """The words lie between the `offsets`, and their `tags` are numbered as `entry_tags` are."""
    words = np.zeros(len(tags), GIVEN_WORD)
    words["start"], words["end"], words["tag"] = offsets[:-1], offsets[1:], tags
    words["cost_with"] = words["cost_without"] = UNREACHED
    word_at = np.repeat(np.arange(len(words)), np.diff(offsets))
    margins = Margins(words, np.empty((len(words), MAX_RUNNER_UP), NODE), word_at, entry_tags)

    def run(lattice: WordLattice, paths: Paths, first: int, stop: int) -> int:
        tables, ahead = searcher.dictionary.tables, np.empty(len(lattice.nodes), AHEAD)
        return _weigh(tables, text, constraints, margins, ahead, lattice, paths, first, stop)

    searcher.run(text, run)
    return margins


def costs_through(matrix: Array, nodes: Array) -> Array:
    """For each node of a lattice, the cost of the best path through it."""
    ahead = np.empty(len(nodes), AHEAD)
    _look_ahead(matrix, nodes, ahead)
    return np.asarray(nodes["total"] + ahead["cost"])


@kernel
def _weigh(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    margins: Margins,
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
        start, end = text.bounds[sentence], text.bounds[sentence + 1]
        _look_ahead(tables.matrix, nodes, ahead)
        _compare(nodes, ahead, margins)
        if start < end:
            for number in range(margins.word_at[start], margins.word_at[end - 1] + 1):
                word = margins.words[number]
                if word.cost_without < UNREACHED:
                    word.runner_up_length = _write_runner_up(nodes, ahead, margins, number)
    return stop


@kernel
def _look_ahead(matrix: Array, nodes: Array, ahead: Array) -> None:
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
def _compare(nodes: Array, ahead: Array, margins: Margins) -> None:
    """Find each word's own best path, and the best through another span or tag."""
    for index in range(START + 1, len(nodes) - 1):
        node = nodes[index]
        cost = node.total + ahead[index].cost
        for number in range(margins.word_at[node.start], margins.word_at[node.end - 1] + 1):
            word = margins.words[number]
            same_span = node.start == word.start and node.end == word.end
            if same_span and margins.entry_tags[node.entry] == word.tag:
                if cost < word.cost_with:
                    word.cost_with, word.rule_cost = cost, node.rule_cost
            elif cost < word.cost_without:
                word.cost_without, word.other_node = cost, index


@step
def _write_runner_up(nodes: Array, ahead: Array, margins: Margins, number: int) -> int:
    """Follow the other node's best path back, and then on, to boundaries of the given words."""
    word, runner_up = margins.words[number], margins.runners_up[number]
    length = _words_back(nodes, margins, word.other_node, word.start)
    if length > MAX_RUNNER_UP:
        return 0
    index = word.other_node
    for place in range(length - 1, -1, -1):
        runner_up[place] = nodes[index]
        index = nodes[index].best_previous
    index = word.other_node
    while ahead[index].node < len(nodes) - 1 and not _ends_word(
        margins, nodes[index].end, word.end
    ):
        if length == MAX_RUNNER_UP:
            return 0
        index = ahead[index].node
        runner_up[length] = nodes[index]
        length += 1
    return length


@step
def _words_back(nodes: Array, margins: Margins, index: int, latest: int) -> int:
    """How many nodes there are from the last that starts a given word, up to and with this one."""
    length = 1
    while length <= MAX_RUNNER_UP and nodes[index].best_previous != START:
        at = nodes[index].start
        if at <= latest and at == margins.words[margins.word_at[at]].start:
            break
        index, length = nodes[index].best_previous, length + 1
    return length


@step
def _ends_word(margins: Margins, at: int, earliest: int) -> bool:
    return bool(at >= earliest and at == margins.words[margins.word_at[at - 1]].end)
