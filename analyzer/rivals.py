"""Weighing given words against the lattice: what each costs, and what would come in its place."""

from typing import NamedTuple

import numpy as np

from hinshi.analyzer.candidates import NODE
from hinshi.analyzer.dictionary import Tables
from hinshi.analyzer.guide import Guide
from hinshi.analyzer.searcher import Searcher
from hinshi.analyzer.text import Text
from hinshi.analyzer.viterbi import NONE, UNREACHED, Work, search
from hinshi.corpora.compiled import Array, kernel, record, step

MAX_RIVAL = 6
"""Words in a runner-up."""
VERDICT = record(
    own="i8",  # the cost of the best path with the word
    rival="i8",  # and without it
    evidence="i4",  # what marks add to the word's own cost
    node="i4",  # the rival word
    length="i4",  # how many words the runner-up has, or 0 if too many
)


class Given(NamedTuple):
    entry_tags: Array
    words: Array
    """Rows of a start, an end and a tag. They cover the text."""
    word_at: Array
    verdicts: Array
    runners_up: Array
    """For each word, the nodes around its rival, from one boundary of the words to another."""


def weigh_words(
    searcher: Searcher, text: Text, guide: Guide, entry_tags: Array, words: Array
) -> Given:
    word_at = np.repeat(np.arange(len(words)), words[:, 1] - words[:, 0])
    verdicts = np.zeros(len(words), VERDICT)
    verdicts["own"] = verdicts["rival"] = UNREACHED
    given = Given(entry_tags, words, word_at, verdicts, np.empty((len(words), MAX_RIVAL), NODE))

    def run(work: Work, first: int, stop: int, out: Array, cuts: Array) -> int:
        known, ahead = (
            (searcher.dictionary.tables, text, guide),
            np.empty((len(work.nodes), 2), int),
        )
        return _weigh(*known, given, ahead, work, first, stop, out, cuts)

    searcher.run(text, run)
    return given


@kernel
def _weigh(
    tables: Tables,
    text: Text,
    guide: Guide,
    given: Given,
    ahead: Array,
    work: Work,
    first: int,
    stop: int,
    out: Array,
    cuts: Array,
) -> int:
    for sentence in range(first, stop):
        if search(tables, text, guide, work, sentence, sentence + 1, out, cuts) == sentence:
            return sentence
        nodes, start, end = (
            work.nodes[: work.sizes[0]],
            text.bounds[sentence],
            text.bounds[sentence + 1],
        )
        look_back(tables.matrix, nodes, ahead)
        _compare(nodes, ahead, given)
        for word in (
            range(given.word_at[start], given.word_at[end - 1] + 1) if start < end else range(0)
        ):
            if given.verdicts[word].rival < UNREACHED:
                given.verdicts[word].length = _runner_up(nodes, ahead, given, word)
    return stop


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


@step
def _compare(nodes: Array, ahead: Array, given: Given) -> None:
    """Find each word's own best path, and the best through another span or tag."""
    entry_tags, words, word_at, verdicts, _ = given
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


@step
def _runner_up(nodes: Array, ahead: Array, given: Given, word: int) -> int:
    """Follow the rival's path back, and then on, to boundaries of the given words."""
    words, word_at, row = given.words, given.word_at, given.runners_up[word]
    rival = index = given.verdicts[word].node
    length, at = 1, nodes[index].start
    while nodes[index].back and (at > words[word, 0] or at != words[word_at[at], 0]):
        index, length = nodes[index].back, length + 1
        at = nodes[index].start
        if length > MAX_RIVAL:
            return 0
    index = rival
    for place in range(length - 1, -1, -1):
        row[place] = nodes[index]
        index = nodes[index].back
    index, at = rival, nodes[rival].end
    while ahead[index, 1] < len(nodes) - 1 and (
        at < words[word, 1] or at != words[word_at[at - 1], 1]
    ):
        if length == MAX_RIVAL:
            return 0
        index = ahead[index, 1]
        row[length] = nodes[index]
        length, at = length + 1, nodes[index].end
    return length
