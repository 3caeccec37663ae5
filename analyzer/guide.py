"""What a caller knows about a text: words that must be there, and costs on the others."""

from typing import NamedTuple

import numpy as np

from hinshi.analyzer.catalog import FACTS
from hinshi.analyzer.dictionary import Tables
from hinshi.analyzer.text import Text
from hinshi.corpora.compiled import Array, Record, record, step

# How a word can lie against a marked span. An effect's scope is a sum of these.
WHOLE, FIRST, MIDDLE, LAST, AROUND, ACROSS = (1 << bit for bit in range(6))
INSIDE = WHOLE | FIRST | MIDDLE | LAST
# What must differ from the mark's own text for an effect to apply.
NOTHING, LEMMA, READING = range(3)
# Where a word comes from.
LISTED, GUESSED, SUPPLIED = 1, 2, 4
ANY = -1
NEVER = 1 << 29
"""The cost of an edge that is only there as a boundary."""

CHOICE = record(
    kinds="i4", surface="i4", lemma="i4", reading="i4", shortest="i4", longest="i4", origins="i4"
)
"""A description of words: a row of `Guide.kinds`, three `Guide.strings` or ANY, and so on."""
EFFECT = record(
    scope="i4",
    only="i4",
    only_end="i4",
    unless="i4",
    unless_end="i4",
    differs="i4",
    cost="i4",
    supply_cost="i4",
    opens="?",
    closes="?",
)
"""A cost on words in a scope that fit one of the choices `only` and none of `unless`."""
MARK = record(start="i4", end="i4", effect="i4", string="i4", entry="i4", match="i4")
"""An effect on a span. If no listed word there fits, one is supplied with the ids of `entry`.

`match` is for the caller's own use.
"""


class Guide(NamedTuple):
    marks: Array
    """In order of their starts."""
    fixed: Array
    """Marks for the words of tagged edges, each edge from one that `opens` to one that `closes`.

    The edges are in order of their starts. No other word crosses the start of one.
    """
    closed: Array
    """For each position, whether only tagged edges may start there."""
    effects: Array
    choices: Array
    kinds: Array
    reach: Array
    """For each effect and kind, the origins of the words that it might apply to: a shortcut."""
    facts: Array
    strings: Array
    """Bytes, cut at `cuts`. A string is followed by one byte that is no part of it."""
    cuts: Array


def no_guide() -> Guide:
    marks, nothing = np.empty(0, MARK), np.empty(0, np.bool_)
    tables = (
        np.empty(0, EFFECT),
        np.empty(0, CHOICE),
        nothing.reshape(0, 0),
        np.empty((0, 0), np.uint8),
    )
    strings = np.frombuffer(b"", np.uint8), np.zeros(1, int)
    return Guide(marks, marks, nothing, *tables, np.empty(0, FACTS), *strings)


def with_reach(guide: Guide) -> Guide:
    """The guide with `reach` worked out from its effects and choices."""
    choices = guide.choices
    fitting = guide.kinds[choices["kinds"]] * choices["origins"].astype(np.uint8)[:, None]
    named = (choices["surface"] != ANY) | (choices["lemma"] != ANY) | (choices["reading"] != ANY)
    surely = fitting * ~(named | (choices["shortest"] > 1) | (choices["longest"] < NEVER))[:, None]
    reach = np.full(
        (len(guide.effects), guide.kinds.shape[1]), LISTED | GUESSED | SUPPLIED, np.uint8
    )
    for row, (_, only, only_end, unless, unless_end, *_) in zip(
        reach, guide.effects.tolist(), strict=True
    ):
        if only < only_end:
            row &= np.bitwise_or.reduce(fitting[only:only_end])
        if unless < unless_end:
            row &= ~np.bitwise_or.reduce(surely[unless:unless_end])
    return guide._replace(reach=reach)


@step
def _same(a: Array, a_start: int, b: Array, b_start: int, length: int) -> bool:
    index = length - 1  # kana differ in their last bytes
    while index >= 0 and a[a_start + index] == b[b_start + index]:
        index -= 1
    return index < 0


@step
def _is_string(guide: Guide, string: int, data: Array, start: int, end: int) -> bool:
    first = guide.cuts[string]
    length = guide.cuts[string + 1] - 1 - first
    return length == end - start and _same(guide.strings, first, data, start, length)


@step
def _has_field(tables: Tables, guide: Guide, entry: int, field: int, string: int) -> bool:
    facts, origin = guide.facts[entry], tables.entries[entry].features
    features = tables.features if entry < tables.first_user else tables.more_features
    if field == LEMMA:
        return _is_string(guide, string, features, origin + facts.lemma, origin + facts.lemma_end)
    return _is_string(guide, string, features, origin + facts.reading, origin + facts.reading_end)


@step
def fits(tables: Tables, text: Text, guide: Guide, node: Record, first: int, stop: int) -> bool:
    """Whether a word fits one of a range of choices."""
    for index in range(first, stop):
        choice = guide.choices[index]
        if not (guide.kinds[choice.kinds, node.kind] and choice.origins & node.origin):
            continue
        if not choice.shortest <= node.end - node.start <= choice.longest:
            continue
        start, end = text.offsets[node.start], text.offsets[node.end]
        if choice.surface != ANY and not _is_string(guide, choice.surface, text.data, start, end):
            continue
        for field in range(LEMMA, READING + 1):
            string = choice.lemma if field == LEMMA else choice.reading
            if string != ANY and not (
                node.origin == LISTED and _has_field(tables, guide, node.entry, field, string)
            ):
                break
        else:
            return True
    return False


@step
def _reads_as(tables: Tables, guide: Guide, node: Record, mark: Record, place: int) -> bool:
    """Whether, for one of the mark's readings, the shorter span's lies where it should."""
    facts = guide.facts[node.entry]
    features = tables.features if node.entry < tables.first_user else tables.more_features
    own = np.int64(tables.entries[node.entry].features) + facts.reading
    size = np.int64(facts.reading_end) - facts.reading
    start, stop = guide.cuts[mark.string], guide.cuts[mark.string + 1] - 1
    if size == 0 or start == stop:
        return True
    for end in range(start, stop + 1):
        if end == stop or guide.strings[end] == ord("/"):
            slack = size - (end - start) if place == AROUND else end - start - size
            low = slack if node.end == mark.end else 0
            high = min(slack, 0) if node.start == mark.start else slack
            for shift in range(max(low, 0), high + 1):
                inner, outer = (shift, 0) if place == AROUND else (0, shift)
                if _same(
                    features, own + inner, guide.strings, start + outer, min(size, end - start)
                ):
                    return True
            start = end + 1
    return False


@step
def place_of(node: Record, mark: Record) -> int:
    """How a word lies against a mark that starts before its end, or 0 if they do not overlap."""
    if mark.end <= node.start:
        return 0
    if mark.start <= node.start and node.end <= mark.end:
        if node.start == mark.start:
            return WHOLE if node.end == mark.end else FIRST
        return LAST if node.end == mark.end else MIDDLE
    return AROUND if node.start <= mark.start and mark.end <= node.end else ACROSS


@step
def applies(
    tables: Tables, text: Text, guide: Guide, node: Record, mark: Record, place: int
) -> bool:
    """Whether a mark puts its cost on a word that lies in its scope."""
    effect = guide.effects[mark.effect]
    for side in range(2):
        first, stop = (effect.unless, effect.unless_end) if side else (effect.only, effect.only_end)
        if first < stop and fits(tables, text, guide, node, first, stop) == (side == 1):
            return False
    if effect.differs == NOTHING:
        return True
    if node.origin != LISTED:
        return False
    if effect.differs == LEMMA:
        return not _has_field(tables, guide, node.entry, LEMMA, mark.string)
    return not _reads_as(tables, guide, node, mark, place)
