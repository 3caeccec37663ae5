"""What each word of a search was charged for."""

import numpy as np

from hinshi.analyzer.dictionary import Tables
from hinshi.analyzer.guide import Guide, applies, place_of
from hinshi.analyzer.text import Text
from hinshi.corpora.compiled import Array, kernel, record

VERDICT = record(own="i8", rival="i8", evidence="i4", node="i4", length="i4")
"""For a word, the costs of the best paths with and without it, what marks add to the first,
and the node and the number of words that make the runner-up."""


def charges(tables: Tables, text: Text, guide: Guide, nodes: Array) -> Array:
    """Rows of a node and a mark that puts its cost on that node."""
    reach = np.maximum.accumulate(guide.marks["end"])
    firsts, out = np.searchsorted(reach, nodes["start"], "right"), np.empty((0, 2), np.int64)
    out = np.empty((_charges(tables, text, guide, nodes, firsts, out), 2), np.int64)
    _charges(tables, text, guide, nodes, firsts, out)
    return out


@kernel
def _charges(
    tables: Tables, text: Text, guide: Guide, nodes: Array, firsts: Array, out: Array
) -> int:
    count = 0
    for index in range(len(nodes)):
        node = nodes[index]
        node.kind = guide.facts[node.entry].kind
        for number in range(firsts[index], len(guide.marks)):
            mark = guide.marks[number]
            if mark.start >= node.end:
                break
            place = place_of(node, mark) & guide.effects[mark.effect].scope
            if place and applies(tables, text, guide, node, mark, place):
                if count < len(out):
                    out[count, 0], out[count, 1] = index, number
                count += 1
    return count
