"""The word lattice: every candidate word of a sentence, linked to those that can come before it.

Each row of `nodes` is a word. The first is the sentence's start, and the last is its end. Words
that end at one position form a list: `ending` has its first node, and `sibling` leads on.
For 今日は:

    node  word     start  end  first_previous  sibling
    0     (start)  0      0    NONE            NONE
    1     今       0      1    0               NONE
    2     今日     0      2    0               NONE
    3     日       1      2    1               2
    4     は       2      3    3               NONE
    5     (end)    3      3    4

So は can follow 日 (3) and its sibling 今日 (2), and `best_previous` says which is cheaper.
"""

from typing import NamedTuple

from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.search.constraints import LISTED
from hinshi.support.kernels import NONE, Array, record, step, unsigned

START = 0
"""The node for the start of the sentence."""
UNREACHED = 1 << 60
"""The cost of a path that does not exist."""
NODE = record(
    total="i8",  # the lowest cost from the start of the sentence through this word
    start="i4",
    end="i4",
    entry="i4",
    word_cost="i4",
    rule_cost="i4",  # the sum of what it pays for soft placements
    best_previous="i4",
    first_previous="i4",
    sibling="i4",
    placement="i4",  # the one that fixed, supplied or favoured it, or NONE
    full_tag="i4",  # filled in only when a constraint asks
    left="u2",  # the connection ids
    right="u2",
    origin="u1",
    is_hard="?",  # whether `placement` is an index into the hard ones
)


class WordLattice(NamedTuple):
    """A search's scratch space. After the search it holds the last sentence."""

    nodes: Array
    ending: Array
    """For each position, counted from the sentence's start, the first node that leads to it."""
    after_spaces: Array
    """For each position, counted so too, the next one that is not a space between words."""
    size: Array
    """Its one element is the number of nodes in use."""


@step
def add_node(
    tables: Tables, nodes: Array, count: int, start: int, end: int, entry: int, origin: int
) -> int:
    """Append a word, and return the new count. In a full array, the last node is overwritten."""
    node, listed = nodes[unsigned(count)], tables.entries[unsigned(entry)]
    node.start, node.end = start, end
    node.entry, node.origin = entry, origin
    node.left, node.right = listed.left, listed.right
    node.word_cost, node.rule_cost = listed.cost, 0
    node.placement, node.is_hard = NONE, False
    return min(count + 1, len(nodes) - 1)


@step
def is_full(nodes: Array, count: int) -> bool:
    return count == len(nodes) - 1


@step
def connect(tables: Tables, nodes: Array, first: int, stop: int, first_previous: int) -> None:
    """Give each of a range of nodes its cheapest predecessor in a list."""
    left, best_total, best_previous = NONE, 0, 0
    for index in range(first, stop):
        node = nodes[unsigned(index)]
        if node.left != left:  # else the answer is that for the node before
            left = node.left
            best_total, best_previous = _cheapest(
                nodes, first_previous, tables.matrix[unsigned(left)]
            )
        node.total = best_total + node.word_cost + node.rule_cost
        node.best_previous, node.first_previous = best_previous, first_previous


@step
def _cheapest(nodes: Array, index: int, connection_costs: Array) -> tuple[int, int]:
    """The lowest total through a node of a list, and that node. Of equals, the first."""
    best_total, best = UNREACHED, START
    while index != NONE:
        node = nodes[unsigned(index)]
        total = node.total + connection_costs[node.right]
        best = index if total < best_total else best
        best_total, index = min(best_total, total), node.sibling
    return best_total, best


@step
def list_by_end(lattice: WordLattice, first: int, stop: int) -> None:
    """Put a range of nodes, in their order, at the front of the lists for their ends."""
    sentence_start = lattice.nodes[START].start
    for index in range(stop - 1, first - 1, -1):
        node = lattice.nodes[unsigned(index)]
        position = unsigned(lattice.after_spaces[unsigned(node.end - sentence_start)])
        node.sibling, lattice.ending[position] = lattice.ending[position], index


@step
def list_together(nodes: Array, first: int, stop: int) -> None:
    """Make a range of nodes a list of their own, which only the next word of their edge sees."""
    for index in range(first, stop):
        nodes[index].sibling = index + 1 if index + 1 < stop else NONE


@step
def insert_start(tables: Tables, lattice: WordLattice, start: int, end: int) -> int:
    """Empty the lattice but for the sentence's start. Returns the count of nodes."""
    for position in range(end - start + 1):
        lattice.ending[position] = NONE
    count = add_node(tables, lattice.nodes, START, start, start, tables.blank, LISTED)
    lattice.nodes[START].total, lattice.nodes[START].first_previous = 0, NONE
    list_by_end(lattice, START, count)
    return count


@step
def insert_end(tables: Tables, lattice: WordLattice, count: int, end: int) -> None:
    nodes = lattice.nodes
    add_node(tables, nodes, count, end, end, tables.blank, LISTED)
    connect(tables, nodes, count, count + 1, lattice.ending[end - nodes[START].start])
    lattice.size[0] = count + 1
