"""What a caller knows about a text: words that must be there, and costs on the others.

A *constraint* says which words it is about, and what they pay. A *placement* puts a constraint on
a span of the text. The rule "a word inside a source noun pays 3000 unless it is a noun" is one
constraint, and in 猫と犬 it has two placements:

    patterns   0: any word whose full tag is in tag set 0, which holds the nouns
    table      0: where=INSIDE, unless=patterns 0 to 1, cost=3000
    soft       0: start=0, end=1, constraint=0
               1: start=2, end=3, constraint=0

A hard placement is a word of a tagged edge: the search takes that word, or another tagged edge.
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.catalog import ENTRY_INFO
from hinshi.support.globs import Globs, code_points
from hinshi.support.kernels import Array, record, row

# How a word can lie against a placement's span. A constraint's `where` is a sum of these.
NOWHERE = 0
WHOLE, FIRST, MIDDLE, LAST, AROUND, ACROSS = (1 << bit for bit in range(6))
INSIDE = WHOLE | FIRST | MIDDLE | LAST
# What must differ from the source word's for a word to pay.
NOTHING, LEMMA, READING = range(3)
# Where a word comes from: the lexicon, the unknown-word processing, or a constraint.
LISTED, GUESSED, SUPPLIED = 1, 2, 4
ANY_ORIGIN = LISTED | GUESSED | SUPPLIED
SURELY = 4
ANY = -1
"""The string of a pattern that any string fits."""
NEVER = 1 << 29
"""A cost that no best path pays."""

WORD_PATTERN = record(
    tag_set="i4",  # a row of `Constraints.tag_sets`
    surface="i4",  # these three are numbers of strings, or ANY
    lemma="i4",
    reading="i4",
    shortest="i4",
    longest="i4",
    origins="i4",
    like="i4",  # the rows of `Constraints.globs` that the surface must fit, unless there are none
    like_end="i4",
)
CONSTRAINT = record(
    where="i4",
    only="i4",  # if this range of patterns is not empty, a word must fit one to pay
    only_end="i4",
    unless="i4",  # a word that fits one of this range does not pay
    unless_end="i4",
    differs="i4",
    cost="i4",
    supply_cost="i4",  # the word cost of a word that it supplies
    starts_edge="?",  # for a hard one: whether it is the first word of its tagged edge
    ends_edge="?",
)
PLACEMENT = record(
    start="i4",
    end="i4",
    constraint="i4",
    string="i4",  # the source word's lemma or readings, for a constraint with `differs`
    entry="i4",  # if no listed word fits, one is supplied with this entry's ids; or NONE
    match="i4",  # for the caller's own use
)
OUTLINE = record(tag_bits="u8", origins="u4", where="u4")
"""A summary of the words that might pay a constraint. One look at it rules out most words."""
BOUNDARY_CONSTRAINT = row(CONSTRAINT, supply_cost=NEVER, starts_edge=True, ends_edge=True)
"""A tagged edge that is never taken. No word crosses its start, so it makes a boundary."""


class Constraints(NamedTuple):
    soft: Array
    """Placements, in order of their starts."""
    hard: Array
    """Placements, edge by edge in order of the edges' starts. No word crosses such a start."""
    tagged_only: Array
    """For each position, whether only tagged edges may start there."""
    table: Array
    patterns: Array
    tag_sets: Array
    """Rows that say, for each full tag of the dictionary, whether it is in the set."""
    may_apply: Array
    """For each constraint and full tag, the origins of the words that might pay: a shortcut.

    Shifted left by `SURELY`, it also has those of the words that pay with no further test.
    """
    tag_bits: Array
    """For each full tag, one of 64 bits. Those with one tag share theirs."""
    outlines: Array
    """An `OUTLINE` for each constraint."""
    entry_info: Array
    strings: Array
    """The strings as bytes, each followed by one byte that is no part of it."""
    string_starts: Array
    globs: Array
    codes: Array
    """The text as code points, which only globs look at."""


def no_constraints() -> Constraints:
    return Constraints(
        soft=np.empty(0, PLACEMENT),
        hard=np.empty(0, PLACEMENT),
        tagged_only=np.empty(0, np.bool_),
        table=np.empty(0, CONSTRAINT),
        patterns=np.empty(0, WORD_PATTERN),
        tag_sets=np.empty((0, 0), np.bool_),
        may_apply=np.empty((0, 0), np.uint8),
        tag_bits=np.empty(0, np.uint64),
        outlines=np.empty(0, OUTLINE),
        entry_info=np.empty(0, ENTRY_INFO),
        strings=np.frombuffer(b"", np.uint8),
        string_starts=np.zeros(1, int),
        globs=Globs().table(),
        codes=code_points(""),
    )


def may_apply(table: Array, patterns: Array, tag_sets: Array) -> Array:
    """`Constraints.may_apply`: what can be told of a word from its full tag and origin alone."""
    pattern_origins = patterns["origins"].astype(np.uint8)[:, None]
    may_fit = np.where(tag_sets[patterns["tag_set"]], pattern_origins, np.uint8(0))
    asks_more = (patterns["shortest"] > 1) | (patterns["longest"] < NEVER)
    asks_more |= patterns["like"] < patterns["like_end"]
    for string in "surface", "lemma", "reading":
        asks_more |= patterns[string] != ANY
    surely_fits = np.where(asks_more[:, None], np.uint8(0), may_fit)
    result, union = np.empty((len(table), tag_sets.shape[1]), np.uint8), np.bitwise_or.reduce
    rows = table[["only", "only_end", "unless", "unless_end", "differs"]].tolist()

    @cache
    def origins(only: int, only_end: int, unless: int, unless_end: int, differs: int) -> Array:
        maybe = surely = np.full(tag_sets.shape[1], ANY_ORIGIN, np.uint8)
        if only < only_end:
            maybe, surely = (union(fits[only:only_end]) for fits in (may_fit, surely_fits))
        if unless < unless_end:
            maybe = maybe & ~union(surely_fits[unless:unless_end])
            surely = surely & ~union(may_fit[unless:unless_end])
        return maybe | surely << SURELY if differs == NOTHING else maybe & LISTED

    for number, fields in enumerate(rows):
        result[number] = origins(*fields)
    return result


def outlines(table: Array, might_pay: Array, tag_bits: Array) -> Array:
    """`Constraints.outlines`, from `Constraints.may_apply`."""
    result, origins = np.empty(len(table), OUTLINE), might_pay & ANY_ORIGIN
    result["tag_bits"] = np.bitwise_or.reduce(np.where(origins, tag_bits, np.uint64(0)), axis=1)
    result["origins"], result["where"] = np.bitwise_or.reduce(origins, axis=1), table["where"]
    return result
