"""What words pay for soft placements.

The search adds the costs up in each node's `rule_cost`. `payments` itemises them afterwards: if
node 4 pays for placements 0 and 2, its rows are (node=4, placement=0) and (node=4, placement=2).
"""

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.search.constraints import SURELY, Constraints
from hinshi.analyzer.search.text import Text
from hinshi.analyzer.search.word_tests import pays, where_lies
from hinshi.support.kernels import NONE, Array, Record, collected, kernel, record, step, unsigned

PAYMENT = record(node="i8", placement="i8")


@step
def add_rule_costs(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    nodes: Array,
    new: tuple[int, int],
    first_soft: int,
) -> None:
    """Charge some new nodes with one start. Placements before `first_soft` have ended."""
    first, count = new
    while first < count and first_soft < len(constraints.soft):
        stop, end, tag_bits, origins = first, nodes[unsigned(first)].end, np.uint64(0), 0
        while stop < count and nodes[unsigned(stop)].end == end:
            node = nodes[unsigned(stop)]
            node.full_tag = constraints.entry_info[unsigned(node.entry)].full_tag
            tag_bits |= constraints.tag_bits[unsigned(node.full_tag)]
            stop, origins = stop + 1, origins | node.origin
        for number in range(first_soft, len(constraints.soft)):
            placement = constraints.soft[unsigned(number)]
            if placement.start >= end:
                break
            outline = constraints.outlines[unsigned(placement.constraint)]
            where = where_lies(nodes[unsigned(first)], placement) & outline.where
            if _might_pay(outline, where, tag_bits, origins):
                _add_cost(tables, text, constraints, nodes, (first, stop), number, where)
        first = stop


@step
def _might_pay(outline: Record, where: int, tag_bits: np.uint64, origins: int) -> bool:
    """Whether some words lie where a constraint asks, and have a tag and an origin that it does."""
    return bool(where and outline.tag_bits & tag_bits and outline.origins & origins)


@step
def _add_cost(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    nodes: Array,
    alike: tuple[int, int],
    number: int,
    where: int,
) -> None:
    """Add the cost of one placement to those that pay it, of a range of nodes with one span."""
    placement = constraints.soft[unsigned(number)]
    constraint = constraints.table[unsigned(placement.constraint)]
    cost, shortcuts = constraint.cost, constraints.may_apply[unsigned(placement.constraint)]
    for index in range(*alike):
        node = nodes[unsigned(index)]
        origins = shortcuts[unsigned(node.full_tag)]
        does_pay = (origins >> SURELY & node.origin) != 0
        is_in_doubt = origins & ~(origins >> SURELY) & node.origin
        if is_in_doubt:
            does_pay = pays(tables, text, constraints, node, placement, where)
        if does_pay:
            node.rule_cost += cost
            if cost < 0 and node.placement == NONE:
                node.placement = number


def payments(tables: Tables, text: Text, constraints: Constraints, nodes: Array) -> Array:
    """Each of some nodes, with each soft placement that it pays for."""
    ends_so_far = np.maximum.accumulate(constraints.soft["end"])
    first_soft = np.searchsorted(ends_so_far, nodes["start"], "right")

    def fill(out: Array) -> int:
        return _list_payments(tables, text, constraints, nodes, first_soft, out)

    return collected(fill, 2 * len(nodes), PAYMENT)


@kernel
def _list_payments(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    nodes: Array,
    first_soft: Array,
    out: Array,
) -> int:
    count = 0
    for index in range(len(nodes)):
        node = nodes[index]
        node.full_tag = constraints.entry_info[node.entry].full_tag
        for number in range(first_soft[index], len(constraints.soft)):
            placement = constraints.soft[number]
            if placement.start >= node.end:
                break
            where = where_lies(node, placement) & constraints.table[placement.constraint].where
            if where and pays(tables, text, constraints, node, placement, where):
                if count < len(out):
                    out[count].node, out[count].placement = index, number
                count += 1
    return count
