"""The paths of a word lattice in order of cost, by A* search from the end."""

from collections.abc import Iterator
from heapq import heappop, heappush

from hinshi.analyzer.search.lattice import START
from hinshi.support.kernels import NONE, Array


class _Tail:
    """The end of a path. Tails compare by cost alone, which orders ties as MeCab does."""

    __slots__ = ("ahead", "estimate", "node", "rest")

    def __init__(self, estimate: int, ahead: int, node: int, rest: "_Tail | None") -> None:
        self.estimate, self.ahead, self.node, self.rest = estimate, ahead, node, rest

    def __lt__(self, other: "_Tail") -> bool:
        return self.estimate < other.estimate

    def words(self) -> list[int]:
        """The nodes after its first, without the sentence's end."""
        nodes, rest = [], self.rest
        while rest and rest.rest:
            nodes.append(rest.node)
            rest = rest.rest
        return nodes


def ranked_paths(nodes: Array, matrix: Array) -> Iterator[tuple[int, list[int]]]:
    """Each path's cost and nodes, without the sentence's start and end."""
    total, first_previous, sibling, left, right = (
        nodes[name].tolist() for name in ("total", "first_previous", "sibling", "left", "right")
    )
    node_cost = (nodes["word_cost"] + nodes["rule_cost"]).tolist()
    agenda = [_Tail(estimate=0, ahead=0, node=len(nodes) - 1, rest=None)]
    while agenda:
        tail = heappop(agenda)
        if tail.node == START:
            yield tail.ahead, tail.words()
        predecessors, node = [], first_previous[tail.node]
        while node != NONE:
            predecessors.append(node)
            node = sibling[node]
        for node in reversed(predecessors):
            ahead = tail.ahead + node_cost[tail.node] + matrix.item(left[tail.node], right[node])
            heappush(agenda, _Tail(total[node] + ahead, ahead, node, tail))
