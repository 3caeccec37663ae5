"""What each word of a search was charged for."""

import numpy as np

from hinshi.analyzer.dictionary import Tables
from hinshi.analyzer.guide import Guide, applies, place_of
from hinshi.analyzer.text import Text
from hinshi.corpora.compiled import Array, collected, kernel


def charges(tables: Tables, text: Text, guide: Guide, nodes: Array) -> Array:
    """Rows of a node and a mark that puts its cost on that node."""
    reach = np.maximum.accumulate(guide.marks["end"])
    known = tables, text, guide, nodes, np.searchsorted(reach, nodes["start"], "right")
    return collected(lambda out: _charges(*known, out), 2 * len(nodes), (np.int64, 2))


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
