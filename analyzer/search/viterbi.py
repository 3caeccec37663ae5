"""The lowest-cost search. Of equal paths it takes the one that MeCab takes.

It builds each sentence's word lattice (`lattice.py`) from left to right, and follows
`best_previous` back from the end. The best paths of a batch lie end to end in `Paths`.
For 猫だ and 犬:

    nodes  猫  だ  犬
    cuts   0       2   3
"""

from typing import NamedTuple

from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.search.candidates import add_tagged_word, add_untagged_words
from hinshi.analyzer.search.constraints import Constraints
from hinshi.analyzer.search.lattice import (
    START,
    WordLattice,
    connect,
    insert_end,
    insert_start,
    is_full,
    list_by_end,
    list_together,
)
from hinshi.analyzer.search.rule_costs import add_rule_costs
from hinshi.analyzer.search.text import Text
from hinshi.support.kernels import NONE, Array, kernel, step


class Paths(NamedTuple):
    nodes: Array
    cuts: Array
    """Where each sentence's nodes start, and then the end."""


@kernel
def search(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    lattice: WordLattice,
    paths: Paths,
    first: int,
    stop: int,
) -> int:
    """Write the best paths of a range of sentences.

    Returns the first sentence not done, which is before `stop` if the lattice was too small.
    """
    for sentence in range(first, stop):
        start, end = text.bounds[sentence], text.bounds[sentence + 1]
        if not _build_lattice(tables, text, constraints, lattice, start, end):
            return sentence
        write_best_path(lattice, paths, sentence)
    return stop


@step
def write_best_path(lattice: WordLattice, paths: Paths, sentence: int) -> None:
    nodes = lattice.nodes
    last_word = nodes[lattice.size[0] - 1].best_previous
    stop, index = paths.cuts[sentence], last_word
    while index != START:
        stop, index = stop + 1, nodes[index].best_previous
    paths.cuts[sentence + 1], index = stop, last_word
    for place in range(stop - 1, paths.cuts[sentence] - 1, -1):
        paths.nodes[place] = nodes[index]
        index = nodes[index].best_previous


@step
def _build_lattice(
    tables: Tables, text: Text, constraints: Constraints, lattice: WordLattice, start: int, end: int
) -> bool:
    """Returns whether there was room for it."""
    soft, hard = constraints.soft, constraints.hard
    first_soft, edge = _first_in_sentence(soft, start), _first_in_sentence(hard, start)
    _find_spaces(tables, text, constraints, lattice, start, end)
    count = insert_start(tables, lattice, start, end)
    for at in range(start, end):
        while first_soft < len(soft) and soft[first_soft].end <= at:
            first_soft += 1
        is_reached = lattice.ending[at - start] != NONE
        while edge < len(hard) and hard[edge].start == at:
            if is_reached:
                count = _insert_tagged_edge(
                    tables, text, constraints, lattice, count, edge, first_soft
                )
            edge = _edge_stop(constraints, edge)
        if is_reached and not (len(hard) and constraints.tagged_only[at]):
            span = at, min(hard[edge].start, end) if edge < len(hard) else end
            count = _insert_untagged(tables, text, constraints, lattice, count, span, first_soft)
        if is_full(lattice.nodes, count):
            return False
    insert_end(tables, lattice, count, end)
    return True


@step
def _first_in_sentence(placements: Array, sentence_start: int) -> int:
    low, high = 0, len(placements)
    while low < high:
        middle = (low + high) // 2
        if placements[middle].start < sentence_start:
            low = middle + 1
        else:
            high = middle
    return low


@step
def _edge_stop(constraints: Constraints, number: int) -> int:
    """The hard placement after the last word of a tagged edge."""
    while not constraints.table[constraints.hard[number].constraint].ends_edge:
        number += 1
    return number + 1


@step
def _find_spaces(
    tables: Tables, text: Text, constraints: Constraints, lattice: WordLattice, start: int, end: int
) -> None:
    """Fill in `after_spaces`. A space where a tagged edge starts is not skipped."""
    after_spaces, hard = lattice.after_spaces, constraints.hard
    for at in range(start, end):
        after_spaces[at - start] = NONE if text.characters[at] & tables.space else at - start
    after_spaces[end - start] = end - start
    for number in range(_first_in_sentence(hard, start), _first_in_sentence(hard, end)):
        if constraints.table[hard[number].constraint].starts_edge:
            after_spaces[hard[number].start - start] = hard[number].start - start
    for position in range(end - start - 1, -1, -1):
        if after_spaces[position] == NONE:
            after_spaces[position] = after_spaces[position + 1]


@step
def _insert_tagged_edge(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    lattice: WordLattice,
    count: int,
    edge: int,
    first_soft: int,
) -> int:
    """The words of the edge that starts with a hard placement. Returns the count of nodes."""
    nodes, stop = lattice.nodes, _edge_stop(constraints, edge)
    previous = lattice.ending[constraints.hard[edge].start - nodes[START].start]
    for number in range(edge, stop):
        first = count
        count = add_tagged_word(tables, text, constraints, nodes, first, number)
        if is_full(nodes, count):
            break
        add_rule_costs(tables, text, constraints, nodes, (first, count), first_soft)
        connect(tables, nodes, first, count, previous)
        if number + 1 == stop:
            list_by_end(lattice, first, count)
        else:
            list_together(nodes, first, count)
        previous = first
    return count


@step
def _insert_untagged(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    lattice: WordLattice,
    first: int,
    span: tuple[int, int],
    first_soft: int,
) -> int:
    """The words that start where a span does, and stay inside it. Returns the count of nodes."""
    nodes = lattice.nodes
    count = add_untagged_words(tables, text, constraints, nodes, first, span, first_soft)
    add_rule_costs(tables, text, constraints, nodes, (first, count), first_soft)
    connect(tables, nodes, first, count, lattice.ending[span[0] - nodes[START].start])
    list_by_end(lattice, first, count)
    return count
