"""The words that can start at a position: listed, guessed, and supplied by a guide."""

from hinshi.analyzer.dictionary import (
    CLASS_MASK,
    CLASS_SHIFT,
    GROUP,
    INVOKE,
    LENGTH_SHIFT,
    Tables,
)
from hinshi.analyzer.guide import GUESSED, LISTED, SUPPLIED, Guide, fits
from hinshi.analyzer.text import Text
from hinshi.analyzer.trie import BASE, follow, value_at
from hinshi.corpora.compiled import Array, Record, record, step, unsigned

MAX_GROUP = 25
"""The longest run of one character class that is offered as a single unknown word."""
NODE = record(
    total="i8",  # the lowest cost from the start of the sentence through this word
    start="i4",
    end="i4",
    entry="i4",
    cost="i4",
    evidence="i4",  # what marks add to the cost
    back="i4",  # the word before, on that lowest-cost path
    before="i4",  # the first of all the words that can come before
    next="i4",  # the next word that ends where this one does
    mark="i4",  # what fixed (as ~index), supplied or favoured it, or NO_MARK
    kind="i4",
    left="u2",
    right="u2",
    origin="i4",
)
NO_MARK = -(1 << 31)


@step
def add(
    tables: Tables, nodes: Array, count: int, start: int, end: int, entry: int, origin: int
) -> int:
    """Append a node. Once the array is full, its last node is overwritten."""
    node, listed = nodes[unsigned(count)], tables.entries[unsigned(entry)]
    node.start, node.end, node.entry, node.origin, node.mark = start, end, entry, origin, NO_MARK
    node.left, node.right, node.cost, node.evidence = listed.left, listed.right, listed.cost, 0
    return min(count + 1, len(nodes) - 1)


@step
def listed_words(
    tables: Tables, text: Text, nodes: Array, count: int, start: int, limit: int
) -> int:
    for user in range(2 if tables.first_user < tables.first_unknown else 1):
        trie = tables.user_trie if user else tables.trie
        base, stop = (tables.first_user, tables.first_unknown) if user else (0, tables.first_user)
        state, offsets = trie[0, BASE], text.offsets
        for end in range(start + 1, limit + 1):
            state = follow(
                trie, state, text.data, offsets[unsigned(end - 1)], offsets[unsigned(end)]
            )
            if state < 0:
                break
            value = value_at(trie, state)
            first = base + (value >> 8)
            for entry in range(first, min(first + (value & 255), stop)):
                count = add(tables, nodes, count, start, end, entry, LISTED)
    return count


@step
def _guess(tables: Tables, text: Text, nodes: Array, count: int, start: int, end: int) -> int:
    group = text.characters[start] >> CLASS_SHIFT & 255
    for entry in range(tables.unknown[group, 0], tables.unknown[group, 1]):
        count = add(tables, nodes, count, start, end, entry, GUESSED)
    return count


@step
def guessed_words(
    tables: Tables, text: Text, nodes: Array, first: int, count: int, start: int, limit: int
) -> int:
    """Unknown words by character class, as MeCab makes them. Listed ones start at `first`."""
    characters, run = text.characters, -1
    own = characters[start]
    if count > first and not own & INVOKE:
        return count
    if own & GROUP:
        run, stop = start + 1, min(limit, start + MAX_GROUP + 1)
        while run < stop and characters[run - 1] & characters[run] & CLASS_MASK:
            run += 1
        if run - start <= MAX_GROUP:
            count = _guess(tables, text, nodes, count, start, run)
    for end in range(start + 1, min(start + (own >> LENGTH_SHIFT & 15), limit) + 1):
        if end == run:
            break
        count = _guess(tables, text, nodes, count, start, end)
        if end == limit or not own & characters[end] & CLASS_MASK:
            break
    return count if count > first else _guess(tables, text, nodes, count, start, start + 1)


@step
def fills(tables: Tables, text: Text, guide: Guide, node: Record, mark: Record) -> bool:
    """Whether a word is one that a mark asks for."""
    effect = guide.effects[mark.effect]
    if node.end != mark.end or node.origin == GUESSED:
        return False
    node.kind = guide.facts[node.entry].kind
    return fits(tables, text, guide, node, effect.only, effect.only_end)


@step
def supply(tables: Tables, guide: Guide, nodes: Array, count: int, mark: Record, name: int) -> int:
    node = nodes[count]
    count = add(tables, nodes, count, mark.start, mark.end, mark.entry, SUPPLIED)
    node.cost, node.mark = guide.effects[mark.effect].supply_cost, name
    return count
