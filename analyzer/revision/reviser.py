"""Revision (Nakagawa et al.): SVMs accept or reject the lattice's candidates in order of cost.

A sentence is walked from its end. The candidates are the words that can come before the last one
chosen, and `ranking` has them by the cost of the best path through them. Before は in 今日は:

    ranking  0: node=2 (今日), cost=5000
             1: node=3 (日),   cost=9000

A candidate's atoms (`features.py`) make its features, and its score is the sum of their weights.
"""

from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.revision.features import (
    AFTER,
    ATOMS,
    FAR_AFTER,
    GAP,
    RANK,
    RUNNER_UP,
    TagHashes,
    describe,
    describe_candidate,
    feature,
)
from hinshi.analyzer.search.constraints import Constraints
from hinshi.analyzer.search.lattice import START, UNREACHED, WordLattice
from hinshi.analyzer.search.text import Text
from hinshi.analyzer.search.viterbi import Paths, search, write_best_path
from hinshi.support.kernels import NONE, Array, kernel, record, step

MAX_RANK = 24
ACCEPTED = -0.2
"""The score that accepts a candidate. Below 0, since the SVMs have seen few of low rank."""
CONFIDENT = 10_000
"""A first candidate that is this much cheaper than the second is taken without asking."""
RANKED = record(node="i8", cost="i8")
RIGHT_WORD = record(start="i8", label="i8", number="i8")
"""For each position, the corpus's word that ends there. Where none does, `start` is NONE."""
EXAMPLE = record(word="i8", is_positive="?")
"""The `number` of the right word at a candidate's place, and whether the candidate is that word."""
# The atoms RANK and GAP are coarse. Stored models depend on these.
_TOP_RANKS, _GAP_STEP, _GAP_STEPS = 3, 700, 15


class Reviser(NamedTuple):
    hashes: TagHashes
    templates: Array
    weights: Array
    atoms: Array
    ranking: Array


def make_reviser(hashes: TagHashes, templates: Array, weights: Array) -> Reviser:
    atoms, ranking = np.zeros(ATOMS, np.int64), np.zeros(MAX_RANK + 1, RANKED)
    return Reviser(hashes, templates, weights, atoms, ranking)


@step
def _rank(tables: Tables, reviser: Reviser, nodes: Array, after: int) -> int:
    """Rank the candidates before a node. Those of one span and full tag count once."""
    ranking, count, index = reviser.ranking, 0, nodes[after].first_previous
    ranking[1].node, ranking[1].cost = START, UNREACHED
    while index != NONE:
        cost = nodes[index].total + tables.matrix[nodes[after].left, nodes[index].right]
        place = _place_of_twin(reviser, nodes, index, count)
        if place == count or cost < ranking[place].cost:
            if place == count:
                count = min(count + 1, MAX_RANK)
            while place and cost < ranking[place - 1].cost:
                ranking[place] = ranking[place - 1]
                place -= 1
            ranking[place].node, ranking[place].cost = index, cost
        index = nodes[index].sibling
    return count


@step
def _place_of_twin(reviser: Reviser, nodes: Array, index: int, count: int) -> int:
    """The rank of the candidate with this one's span and full tag, or else `count`."""
    node, full_tags = nodes[index], reviser.hashes.full_tags
    for place in range(count):
        other = nodes[reviser.ranking[place].node]
        if other.start == node.start and full_tags[other.entry] == full_tags[node.entry]:
            return place
    return count


@step
def _is_close(ranking: Array) -> bool:
    return bool(ranking[1].cost - ranking[0].cost < CONFIDENT)


@step
def _describe_ranked(tables: Tables, text: Text, reviser: Reviser, nodes: Array, rank: int) -> None:
    """The first candidate is compared with the second, and every other with the first."""
    ranking, hashes, atoms = reviser.ranking, reviser.hashes, reviser.atoms
    describe_candidate(tables, text, hashes, nodes, ranking[rank].node, atoms)
    other = nodes[ranking[0 if rank else 1].node]
    is_longer = np.sign(other.start - nodes[ranking[rank].node].start)
    atoms[RUNNER_UP] = hashes.tag_hashes[hashes.full_tags[other.entry]] + is_longer
    gap = min((ranking[max(rank, 1)].cost - ranking[0].cost) // _GAP_STEP, _GAP_STEPS)
    atoms[RANK], atoms[GAP] = min(rank, _TOP_RANKS), gap if rank else -gap


@step
def _describe_chosen(text: Text, reviser: Reviser, nodes: Array, after: int, far: int) -> None:
    describe(text, reviser.hashes, nodes, after, reviser.atoms, AFTER)
    describe(text, reviser.hashes, nodes, far, reviser.atoms, FAR_AFTER)


@step
def _score(reviser: Reviser) -> float:
    score = 0.0
    for number in range(len(reviser.templates)):
        score += reviser.weights[feature(reviser.templates, number, reviser.atoms)]
    return score


@step
def _choose(
    tables: Tables, text: Text, reviser: Reviser, nodes: Array, after: int, far: int
) -> int:
    """The first candidate that is accepted or, if none is, the one that comes nearest."""
    count = _rank(tables, reviser, nodes, after)
    best, highest = 0, -np.inf
    if _is_close(reviser.ranking):
        _describe_chosen(text, reviser, nodes, after, far)
        for rank in range(count):
            _describe_ranked(tables, text, reviser, nodes, rank)
            score = _score(reviser)
            if score > highest:
                best, highest = rank, score
            if score > ACCEPTED:
                break
    return reviser.ranking[best].node  # type: ignore[no-any-return]


@kernel
def revise(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    reviser: Reviser,
    lattice: WordLattice,
    paths: Paths,
    first: int,
    stop: int,
) -> int:
    """Like `search`, with each sentence's path revised."""
    nodes = lattice.nodes
    for sentence in range(first, stop):
        if search(tables, text, constraints, lattice, paths, sentence, sentence + 1) == sentence:
            return sentence
        after = far = lattice.size[0] - 1
        while after != START and nodes[after].first_previous != START:
            chosen = _choose(tables, text, reviser, nodes, after, far)
            nodes[after].best_previous = chosen
            after, far = chosen, after
        write_best_path(lattice, paths, sentence)
    return stop


@kernel
def collect_examples(
    tables: Tables,
    text: Text,
    reviser: Reviser,
    nodes: Array,
    right_words: Array,
    features: Array,
    examples: Array,
) -> int:
    """Write one sentence's examples: the candidates ranked down to the right one.

    Each has a row in `features` and one in `examples`. Returns how many there are.
    """
    ranking, size = reviser.ranking, 0
    after = far = len(nodes) - 1
    while after != START:
        right = _right_rank(reviser, nodes, right_words, _rank(tables, reviser, nodes, after))
        right_word = right_words[nodes[ranking[0].node].end]
        is_doubtful = right > 0 or (right == 0 and _is_close(ranking))
        if is_doubtful and right_word.start != NONE and ranking[0].node != START:
            _describe_chosen(text, reviser, nodes, after, far)
            for rank in range(right + 1):
                _describe_ranked(tables, text, reviser, nodes, rank)
                for number in range(len(reviser.templates)):
                    features[size, number] = feature(reviser.templates, number, reviser.atoms)
                examples[size].word, examples[size].is_positive = right_word.number, rank == right
                size += 1
        after, far = ranking[0 if right == NONE else right].node, after
    return size


@step
def _right_rank(reviser: Reviser, nodes: Array, right_words: Array, count: int) -> int:
    hashes = reviser.hashes
    for rank in range(count - 1, -1, -1):
        node = nodes[reviser.ranking[rank].node]
        label, right = hashes.full_tag_hashes[hashes.full_tags[node.entry]], right_words[node.end]
        if node.start == right.start and label == right.label:
            return rank
    return NONE
