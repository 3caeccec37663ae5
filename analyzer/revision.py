"""Revision (Nakagawa et al.): SVMs accept or reject the lattice's candidates in order of cost.

A sentence is walked from its end. The candidates are the words that can come before the last one
chosen, ranked by the cost of the best path through them.
"""

from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary import Tables
from hinshi.analyzer.features import (
    AFTER,
    ATOMS,
    FAR_AFTER,
    GAP,
    RANK,
    RIVAL,
    Labels,
    describe,
    describe_candidate,
    feature,
)
from hinshi.analyzer.guide import Guide
from hinshi.analyzer.text import Text
from hinshi.analyzer.viterbi import NONE, UNREACHED, Work, search
from hinshi.corpora.compiled import Array, kernel, step

MAX_RANK = 24
ACCEPTED = -0.2
"""The score that accepts a candidate. Below 0, since the SVMs have seen few of low rank."""
CONFIDENT = 10_000
"""A first candidate that is this much cheaper than the second is taken without asking."""


class Judge(NamedTuple):
    labels: Labels
    templates: Array
    weights: Array
    atoms: Array
    ranked: Array
    """Rows of a node and its cost."""


def make_judge(labels: Labels, templates: Array, weights: Array) -> Judge:
    space = np.zeros(ATOMS, np.int64), np.zeros((MAX_RANK + 1, 2), np.int64)
    return Judge(labels, templates, weights, *space)


@step
def _rank(tables: Tables, judge: Judge, nodes: Array, after: int) -> int:
    """Rank the candidates before a node. Those of one span and kind count once."""
    ranked, kinds, count = judge.ranked, judge.labels.kinds, 0
    ranked[1, 0], ranked[1, 1], index = 0, UNREACHED, nodes[after].before
    while index != NONE:
        node, place = nodes[index], count
        cost = node.total + tables.matrix[nodes[after].left, node.right]
        for other in range(count):
            twin = nodes[ranked[other, 0]]
            if twin.start == node.start and kinds[twin.entry] == kinds[node.entry]:
                place = other
        if place == count or cost < ranked[place, 1]:
            count = min(count + (place == count), MAX_RANK)
            while place and cost < ranked[place - 1, 1]:
                ranked[place, 0], ranked[place, 1] = ranked[place - 1, 0], ranked[place - 1, 1]
                place -= 1
            ranked[place, 0], ranked[place, 1] = index, cost
        index = node.next
    return count


@step
def _look_at(tables: Tables, text: Text, judge: Judge, nodes: Array, rank: int) -> None:
    ranked = judge.ranked
    describe_candidate(tables, text, judge.labels, nodes, ranked[rank, 0], judge.atoms)
    rival = nodes[ranked[0 if rank else 1, 0]]
    longer = np.sign(rival.start - nodes[ranked[rank, 0]].start)
    judge.atoms[RIVAL] = judge.labels.hashes[judge.labels.kinds[rival.entry], 0] + longer
    gap = ranked[max(rank, 1), 1] - ranked[0, 1]
    judge.atoms[RANK], judge.atoms[GAP] = min(rank, 3), min(gap // 700, 15) * (1 if rank else -1)


@step
def _look_ahead(text: Text, judge: Judge, nodes: Array, after: int, far_after: int) -> None:
    describe(text, judge.labels, nodes, after, judge.atoms, AFTER)
    describe(text, judge.labels, nodes, far_after, judge.atoms, FAR_AFTER)


@step
def _choose(tables: Tables, text: Text, judge: Judge, nodes: Array, after: int, far: int) -> int:
    """The first candidate that is accepted or, if none is, the one that comes nearest."""
    count = _rank(tables, judge, nodes, after)
    best, highest = 0, -np.inf
    if judge.ranked[1, 1] - judge.ranked[0, 1] < CONFIDENT:
        _look_ahead(text, judge, nodes, after, far)
        for rank in range(count):
            _look_at(tables, text, judge, nodes, rank)
            score = 0.0
            for number in range(len(judge.templates)):
                score += judge.weights[feature(judge.templates, number, judge.atoms)]
            if score > highest:
                best, highest = rank, score
            if score > ACCEPTED:
                break
    return judge.ranked[best, 0]  # type: ignore[no-any-return]


@kernel
def revise(
    tables: Tables,
    text: Text,
    guide: Guide,
    judge: Judge,
    work: Work,
    first: int,
    stop: int,
    out: Array,
    cuts: Array,
) -> int:
    """Like `search`, with each sentence's path revised."""
    nodes = work.nodes
    for sentence in range(first, stop):
        if search(tables, text, guide, work, sentence, sentence + 1, out, cuts) == sentence:
            return sentence
        after = far = work.sizes[0] - 1
        length = 0
        while nodes[after].before:
            after, far = _choose(tables, text, judge, nodes, after, far), after
            if after == 0:
                break
            nodes[after].next, length = far, length + 1  # its list is not needed again
        for place in range(cuts[sentence], cuts[sentence] + length):
            after = after if after else far
            out[place], after = nodes[after], nodes[after].next
        cuts[sentence + 1] = cuts[sentence] + length
    return stop


@kernel
def collect(
    tables: Tables, text: Text, judge: Judge, nodes: Array, gold: Array, rows: Array, notes: Array
) -> int:
    """Write one sentence's examples: the candidates ranked down to the right one.

    `gold` has, at each position where a right word ends, its start and its label. A note is the
    position and whether the example is positive. Returns the number of examples.
    """
    after, far, size = len(nodes) - 1, len(nodes) - 1, 0
    while after:
        count, right = _rank(tables, judge, nodes, after), NONE
        end = nodes[judge.ranked[0, 0]].end
        for rank in range(count):
            node = nodes[judge.ranked[rank, 0]]
            label = judge.labels.hashes[judge.labels.kinds[node.entry], 1]
            if node.start == gold[node.end, 0] and label == gold[node.end, 1]:
                right = rank
        doubtful = right != 0 or judge.ranked[1, 1] - judge.ranked[0, 1] < CONFIDENT
        if doubtful and gold[end, 0] != NONE and judge.ranked[0, 0]:
            _look_ahead(text, judge, nodes, after, far)
            for rank in range(right + 1 if right != NONE else 0):
                _look_at(tables, text, judge, nodes, rank)
                for number in range(len(judge.templates)):
                    rows[size, number] = feature(judge.templates, number, judge.atoms)
                notes[size, 0], notes[size, 1] = end, rank == right
                size += 1
        after, far = judge.ranked[max(right, 0), 0], after
    return size
