"""Looking into a search: what each word was charged for, and what came second."""

import numpy as np

from hinshi.analyzer.dictionary import Tables
from hinshi.analyzer.guide import Guide, applies, place_of
from hinshi.analyzer.text import Text
from hinshi.analyzer.viterbi import NONE, UNREACHED
from hinshi.corpora.compiled import Array, kernel, record

MAX_RIVAL = 6
"""Words in a runner-up."""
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


@kernel
def look_back(matrix: Array, nodes: Array, ahead: Array) -> None:
    """For each node, write the lowest cost from it to the end, and the next node on that path."""
    for index in range(len(nodes)):
        ahead[index, 0] = UNREACHED if index < len(nodes) - 1 else 0
    for index in range(len(nodes) - 1, 0, -1):
        node, other = nodes[index], nodes[index].before
        rest, row = ahead[index, 0] + node.cost + node.evidence, matrix[node.left]
        while other != NONE:
            if rest + row[nodes[other].right] < ahead[other, 0]:
                ahead[other, 0], ahead[other, 1] = rest + row[nodes[other].right], index
            other = nodes[other].next


@kernel
def find_rivals(
    matrix: Array,
    nodes: Array,
    ahead: Array,
    entry_tags: Array,
    words: Array,
    word_at: Array,
    verdicts: Array,
    rivals: Array,
) -> None:
    """Weigh the given words of one sentence against its lattice.

    `words` has rows of a start, an end and a tag. A runner-up differs in its span or its tag, and
    runs from one boundary of the given words to another.
    """
    look_back(matrix, nodes, ahead)
    for index in range(1, len(nodes) - 1):
        node = nodes[index]
        cost = node.total + ahead[index, 0]
        for word in range(word_at[node.start], word_at[node.end - 1] + 1):
            verdict, same = (
                verdicts[word],
                node.start == words[word, 0] and node.end == words[word, 1],
            )
            if same and entry_tags[node.entry] == words[word, 2]:
                if cost < verdict.own:
                    verdict.own, verdict.evidence = cost, node.evidence
            elif cost < verdict.rival:
                verdict.rival, verdict.node = cost, index
    start, end = nodes[0].start, nodes[len(nodes) - 1].end
    for word in range(word_at[start], word_at[end - 1] + 1) if start < end else range(0):
        verdict, steps = verdicts[word], 0
        if verdict.rival >= UNREACHED:
            continue
        index = verdict.node
        while nodes[index].back and steps < MAX_RIVAL:
            at = nodes[index].start
            if at <= words[word, 0] and at == words[word_at[at], 0]:
                break
            index, steps = nodes[index].back, steps + 1
        for place in range(steps, -1, -1):  # the path back from the rival, written in order
            index = verdict.node
            for _ in range(place):
                index = nodes[index].back
            if steps - place < MAX_RIVAL:
                rivals[word, steps - place] = nodes[index]
        length = steps + 1
        while length <= MAX_RIVAL and ahead[index, 1] < len(nodes) - 1:
            at = nodes[index].end
            if at >= words[word, 1] and at == words[word_at[at - 1], 1]:
                break
            index, length = ahead[index, 1], length + 1
            if length <= MAX_RIVAL:
                rivals[word, length - 1] = nodes[index]
        verdict.length = length if length <= MAX_RIVAL else 0
