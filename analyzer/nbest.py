"""The paths of a lattice in order of cost, by A* search from the end."""

from collections.abc import Iterator
from heapq import heappop, heappush

from hinshi.analyzer.viterbi import NONE
from hinshi.corpora.compiled import Array


class _Tail:
    """The end of a path. Tails compare by cost alone, which orders ties as MeCab does."""

    __slots__ = ("ahead", "estimate", "node", "rest")

    def __init__(self, estimate: int, ahead: int, node: int, rest: "_Tail | None") -> None:
        self.estimate, self.ahead, self.node, self.rest = estimate, ahead, node, rest

    def __lt__(self, other: "_Tail") -> bool:
        return self.estimate < other.estimate


def ranked_paths(nodes: Array, matrix: Array) -> Iterator[tuple[int, list[int]]]:
    """Each path's cost and nodes, without the sentence's start and end."""
    total, before, following, left, right = (
        nodes[name].tolist() for name in ("total", "before", "next", "left", "right")
    )
    own = (nodes["cost"] + nodes["evidence"]).tolist()
    agenda = [_Tail(0, 0, len(nodes) - 1, None)]
    while agenda:
        tail = heappop(agenda)
        if tail.node == 0:
            path, rest = [], tail.rest
            while rest and rest.rest:
                path.append(rest.node)
                rest = rest.rest
            yield tail.ahead, path
        others, other = [], before[tail.node]
        while other != NONE:
            others.append(other)
            other = following[other]
        for other in reversed(others):
            ahead = tail.ahead + own[tail.node] + matrix.item(left[tail.node], right[other])
            heappush(agenda, _Tail(total[other] + ahead, ahead, other, tail))
