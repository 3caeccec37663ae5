"""The lowest-cost search. Of equal paths it takes the one that MeCab takes."""

from typing import NamedTuple

from hinshi.analyzer.candidates import NO_MARK, add, fills, guessed_words, listed_words, supply
from hinshi.analyzer.dictionary import Tables
from hinshi.analyzer.guide import LISTED, Guide, applies, place_of
from hinshi.analyzer.text import Text
from hinshi.corpora.compiled import Array, kernel, step, unsigned

FULL = -1
NONE = -1
UNREACHED = 1 << 60


class Work(NamedTuple):
    """Reusable space. After a search, `nodes` holds the lattice of the last sentence."""

    nodes: Array
    ending: Array
    """For each position in the sentence, the first of the nodes that lead to it."""
    landing: Array
    """For each position, the next one that is not a space between words."""
    sizes: Array
    """How many nodes that lattice has, from the sentence's start (the first) to its end."""


@step
def _connect(tables: Tables, nodes: Array, first: int, count: int, before: int) -> None:
    """Give each new node its cheapest way from the start."""
    left, best, back = -1, 0, 0
    for index in range(first, count):
        node = nodes[unsigned(index)]
        if node.left != left:
            left, best, other = node.left, UNREACHED, before
            row = tables.matrix[unsigned(left)]
            while other != NONE:
                previous = nodes[unsigned(other)]
                total = previous.total + row[previous.right]
                back = other if total < best else back
                best, other = min(best, total), previous.next
        node.total, node.back, node.before = best + node.cost + node.evidence, back, before


@step
def _weigh(
    tables: Tables, text: Text, guide: Guide, nodes: Array, first: int, count: int, live: int
) -> None:
    """Add to new nodes the costs of the marks that they overlap, from mark `live` on."""
    while first < count and live < len(guide.marks):
        stop = first
        while stop < count and nodes[stop].end == nodes[first].end:  # these lie alike
            nodes[stop].kind, stop = guide.facts[nodes[stop].entry].kind, stop + 1
        for number in range(live, len(guide.marks)):
            mark = guide.marks[unsigned(number)]
            if mark.start >= nodes[first].end:
                break
            effect, place = guide.effects[unsigned(mark.effect)], place_of(nodes[first], mark)
            for index in range(first, stop if effect.scope & place else first):
                node = nodes[unsigned(index)]
                near = guide.reach[unsigned(mark.effect), unsigned(node.kind)] & node.origin
                if near and applies(tables, text, guide, node, mark, place):
                    node.evidence += effect.cost
                    if effect.cost < 0 and node.mark == NO_MARK:
                        node.mark = number
        first = stop


@step
def _open_words(
    tables: Tables,
    text: Text,
    guide: Guide,
    nodes: Array,
    first: int,
    at: int,
    limit: int,
    live: int,
) -> int:
    count = listed_words(tables, text, nodes, first, at, limit)
    count = guessed_words(tables, text, nodes, first, count, at, limit)
    for number in range(live, len(guide.marks)):
        mark = guide.marks[number]
        if mark.start > at:
            break
        if mark.entry >= 0 and mark.start == at and mark.end <= limit:
            for index in range(first, count):
                if fills(tables, text, guide, nodes[index], mark):
                    break
            else:
                count = supply(tables, guide, nodes, count, mark, number)
    return count


@step
def _fixed_words(
    tables: Tables, text: Text, guide: Guide, nodes: Array, first: int, number: int
) -> int:
    """The entries that a word of a tagged edge can be, or else the word as its mark supplies it."""
    mark, count = guide.fixed[number], first
    if guide.effects[mark.effect].only < guide.effects[mark.effect].only_end:
        for index in range(first, listed_words(tables, text, nodes, first, mark.start, mark.end)):
            if fills(tables, text, guide, nodes[index], mark):
                count = add(tables, nodes, count, mark.start, mark.end, nodes[index].entry, LISTED)
                nodes[count - 1].mark = ~number
    return count if count > first else supply(tables, guide, nodes, count, mark, ~number)


@step
def _first_from(marks: Array, position: int) -> int:
    """The first mark of the sentence that starts at a position."""
    low, high = 0, len(marks)
    while low < high:
        middle = (low + high) // 2
        low, high = (middle + 1, high) if marks[middle].start < position else (low, middle)
    return low


@step
def _fill(tables: Tables, text: Text, guide: Guide, work: Work, start: int, end: int) -> int:
    """Build the lattice of one sentence. Returns the number of its nodes, or FULL."""
    nodes, ending, landing, fixed = work.nodes, work.ending, work.landing, guide.fixed
    live, edge = _first_from(guide.marks, start), _first_from(fixed, start)
    for at in range(start, end + 1):
        ending[at - start], landing[at - start] = NONE, NONE
    for number in range(edge, _first_from(fixed, end)):
        if guide.effects[fixed[number].effect].opens:
            landing[fixed[number].start - start] = 0
    for at in range(end, start - 1, -1):
        skipped = at < end and landing[at - start] == NONE and text.characters[at] & tables.space
        landing[at - start] = landing[at - start + 1] if skipped else at - start
    count = add(tables, nodes, 0, start, start, len(tables.entries) - 1, LISTED)
    nodes[0].total, nodes[0].next, nodes[0].before, ending[landing[0]] = 0, NONE, NONE, 0
    for at in range(start, end):
        while live < len(guide.marks) and guide.marks[live].end <= at:
            live += 1
        reached, chain, finished = ending[at - start], NONE, False
        while not finished:  # once for each word of the tagged edges here, then for the rest
            first, before, closes = count, reached, True
            if edge < len(fixed) and (chain != NONE or fixed[edge].start == at):
                effect = guide.effects[fixed[edge].effect]
                before, closes = reached if effect.opens else chain, effect.closes
                if reached != NONE:
                    count = _fixed_words(tables, text, guide, nodes, first, edge)
                chain, edge = NONE if closes else first, edge + 1
            else:
                finished = True
                limit = min(fixed[edge].start, end) if edge < len(fixed) else end
                if reached != NONE and not (len(fixed) and guide.closed[at]):
                    count = _open_words(tables, text, guide, nodes, first, at, limit, live)
            if count == len(nodes) - 1:
                return FULL
            _weigh(tables, text, guide, nodes, first, count, live)
            _connect(tables, nodes, first, count, before)
            for index in range(count - 1, first - 1, -1):
                node = nodes[unsigned(index)]
                if closes:
                    slot = unsigned(landing[unsigned(node.end - start)])
                    node.next, ending[slot] = ending[slot], index
                else:
                    node.next = index + 1 if index + 1 < count else NONE
    add(tables, nodes, count, end, end, len(tables.entries) - 1, LISTED)
    _connect(tables, nodes, count, count + 1, ending[end - start])
    return count + 1


@kernel
def search(
    tables: Tables,
    text: Text,
    guide: Guide,
    work: Work,
    first: int,
    stop: int,
    out: Array,
    cuts: Array,
) -> int:
    """Write the best paths of a range of sentences to `out`, each from its place in `cuts`.

    Returns the first sentence not done, which is before `stop` if the nodes ran out.
    """
    nodes = work.nodes
    for sentence in range(first, stop):
        count = _fill(tables, text, guide, work, text.bounds[sentence], text.bounds[sentence + 1])
        if count == FULL:
            return sentence
        work.sizes[0], length, index = count, 0, nodes[count - 1].back
        while index:
            length, index = length + 1, nodes[index].back
        cuts[sentence + 1], index = cuts[sentence] + length, nodes[count - 1].back
        for place in range(cuts[sentence + 1] - 1, cuts[sentence] - 1, -1):
            out[place] = nodes[index]
            index = nodes[index].back
    return stop
