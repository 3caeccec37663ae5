"""The words that can start at a position: listed, guessed, and supplied by a constraint.

Each step appends rows to the lattice's `nodes` from `count` on, and returns the new count. No word
goes past `limit`. At the start of ネコだ, the lexicon lists ネコ, the unknown-word processing
guesses ネコ with each tag that katakana can have, and a placement on ネコ that asks for a person's
name supplies one, since no listed word fits it.
"""

from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.dictionary.lexicon import entry_range
from hinshi.analyzer.dictionary.system import CLASS_MASK, GROUP, INVOKE, class_of, guess_length_of
from hinshi.analyzer.dictionary.trie import follow, root, value_at
from hinshi.analyzer.search.constraints import GUESSED, LISTED, SUPPLIED, Constraints
from hinshi.analyzer.search.lattice import add_node, is_full
from hinshi.analyzer.search.text import Text
from hinshi.analyzer.search.word_tests import fits_any
from hinshi.support.kernels import NONE, Array, Record, step, unsigned

MAX_GROUP = 25
"""The longest run of one character class that is offered as a single unknown word."""


@step
def _add_from_trie(
    tables: Tables,
    text: Text,
    nodes: Array,
    count: int,
    span: tuple[int, int],
    trie: Array,
    entries: tuple[int, int],
) -> int:
    """The words of one lexicon. `entries` is the range that its own have among all."""
    (start, limit), offsets, state = span, text.offsets, root(trie)
    for end in range(start + 1, limit + 1):
        state = follow(trie, state, text.data, offsets[unsigned(end - 1)], offsets[unsigned(end)])
        if state < 0:
            break
        first, stop = entry_range(value_at(trie, state))
        for entry in range(entries[0] + first, min(entries[0] + stop, entries[1])):
            count = add_node(tables, nodes, count, start, end, entry, LISTED)
    return count


@step
def _add_listed(
    tables: Tables, text: Text, nodes: Array, count: int, start: int, limit: int
) -> int:
    system, user = (0, tables.first_user), (tables.first_user, tables.first_unknown)
    count = _add_from_trie(tables, text, nodes, count, (start, limit), tables.trie, system)
    if tables.first_user < tables.first_unknown:
        count = _add_from_trie(tables, text, nodes, count, (start, limit), tables.user_trie, user)
    return count


@step
def _guess(tables: Tables, text: Text, nodes: Array, count: int, start: int, end: int) -> int:
    first, stop = tables.unknown[class_of(text.characters[start])]
    for entry in range(first, stop):
        count = add_node(tables, nodes, count, start, end, entry, GUESSED)
    return count


@step
def _run_end(characters: Array, start: int, limit: int) -> int:
    """Where the run of characters that each share a class with the one before ends."""
    end = start + 1
    while end < limit and characters[end - 1] & characters[end] & CLASS_MASK:
        end += 1
    return end


@step
def _add_guessed(
    tables: Tables, text: Text, nodes: Array, first: int, count: int, start: int, limit: int
) -> int:
    """Unknown words by character class, as MeCab makes them. Listed ones start at `first`."""
    character, run_end = text.characters[start], NONE
    if count > first and not character & INVOKE:
        return count
    if character & GROUP:
        run_end = _run_end(text.characters, start, min(limit, start + MAX_GROUP + 1))
        if run_end - start <= MAX_GROUP:
            count = _guess(tables, text, nodes, count, start, run_end)
    for end in range(start + 1, min(start + guess_length_of(character), limit) + 1):
        if end == run_end:
            break
        count = _guess(tables, text, nodes, count, start, end)
        if end == limit or not character & text.characters[end] & CLASS_MASK:
            break
    return count if count > first else _guess(tables, text, nodes, count, start, start + 1)


@step
def _is_asked_for(
    tables: Tables, text: Text, constraints: Constraints, node: Record, placement: Record
) -> bool:
    """Whether a word that starts where a placement does is one that it asks for."""
    if node.end != placement.end or node.origin == GUESSED:
        return False
    constraint = constraints.table[placement.constraint]
    node.full_tag = constraints.entry_info[node.entry].full_tag
    return fits_any(tables, text, constraints, node, constraint.only, constraint.only_end)


@step
def _supply(
    tables: Tables, constraints: Constraints, nodes: Array, count: int, placement: Record
) -> int:
    node, start, end = nodes[count], placement.start, placement.end
    count = add_node(tables, nodes, count, start, end, placement.entry, SUPPLIED)
    node.word_cost = constraints.table[placement.constraint].supply_cost
    return count


@step
def _supply_if_lacking(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    nodes: Array,
    new: tuple[int, int],
    number: int,
) -> int:
    """The word of a soft placement. Of two that supply one word, the cheaper stands."""
    (first, count), placement = new, constraints.soft[number]
    at = first
    while at < count and not _is_asked_for(tables, text, constraints, nodes[at], placement):
        at += 1
    cost = constraints.table[placement.constraint].supply_cost
    if at < count and not (nodes[at].origin == SUPPLIED and cost < nodes[at].word_cost):
        return count
    stop = _supply(tables, constraints, nodes, at, placement)
    nodes[at].placement = number
    return max(count, stop)


@step
def add_untagged_words(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    nodes: Array,
    first: int,
    span: tuple[int, int],
    first_soft: int,
) -> int:
    """All three sorts of word. Soft placements before `first_soft` have ended."""
    start, limit = span
    count = _add_listed(tables, text, nodes, first, start, limit)
    count = _add_guessed(tables, text, nodes, first, count, start, limit)
    for number in range(first_soft, len(constraints.soft)):
        placement = constraints.soft[number]
        if placement.start > start:
            break
        if placement.entry != NONE and placement.start == start and placement.end <= limit:
            count = _supply_if_lacking(tables, text, constraints, nodes, (first, count), number)
    return count


@step
def add_tagged_word(
    tables: Tables, text: Text, constraints: Constraints, nodes: Array, first: int, number: int
) -> int:
    """The listed words that a hard placement asks for, or else the one that it supplies."""
    placement, count = constraints.hard[number], first
    constraint = constraints.table[placement.constraint]
    if constraint.only < constraint.only_end:
        listed_stop = _add_listed(tables, text, nodes, first, placement.start, placement.end)
        if is_full(nodes, listed_stop):
            return listed_stop
        for index in range(first, listed_stop):
            if _is_asked_for(tables, text, constraints, nodes[index], placement):
                nodes[count] = nodes[index]
                count += 1
    if count == first:
        count = _supply(tables, constraints, nodes, count, placement)
    for index in range(first, count):
        nodes[index].placement, nodes[index].is_hard = number, True
    return count
