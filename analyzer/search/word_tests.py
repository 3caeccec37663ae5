"""Whether a candidate word fits a pattern, and whether it pays for a placement.

The arrays are those of `constraints.py`. Words and strings are compared as bytes, in place: a
surface in `Text.data`, a lemma or a reading in the entry's features. For example, with the source
readings イチバ/シジョウ on 市場, the word 市 read イチ agrees, and 市 read バ does not.
"""

from hinshi.analyzer.dictionary.dictionary import Tables, features_of
from hinshi.analyzer.search.constraints import (
    ACROSS,
    ANY,
    AROUND,
    FIRST,
    LAST,
    LEMMA,
    LISTED,
    MIDDLE,
    NOTHING,
    NOWHERE,
    WHOLE,
    Constraints,
)
from hinshi.analyzer.search.text import Text
from hinshi.support.globs import is_like
from hinshi.support.kernels import Array, Record, step, unsigned

_BETWEEN_READINGS = ord("/")


@step
def _same_bytes(a: Array, a_start: int, b: Array, b_start: int, length: int) -> bool:
    index = length - 1  # kana differ in their last bytes
    while index >= 0 and a[unsigned(a_start + index)] == b[unsigned(b_start + index)]:
        index -= 1
    return index < 0


@step
def _string_span(constraints: Constraints, string: int) -> tuple[int, int]:
    return constraints.string_starts[string], constraints.string_starts[string + 1] - 1


@step
def _is_string(constraints: Constraints, string: int, data: Array, start: int, end: int) -> bool:
    first, stop = _string_span(constraints, string)
    length = stop - first
    return length == end - start and _same_bytes(constraints.strings, first, data, start, length)


@step
def _has_lemma(tables: Tables, constraints: Constraints, node: Record, string: int) -> bool:
    info = constraints.entry_info[unsigned(node.entry)]
    features, at = features_of(tables, node.entry)
    return _is_string(constraints, string, features, at + info.lemma, at + info.lemma_end)


@step
def _has_base(tables: Tables, constraints: Constraints, node: Record, string: int) -> bool:
    info = constraints.entry_info[unsigned(node.entry)]
    features, at = features_of(tables, node.entry)
    return _is_string(constraints, string, features, at + info.base, at + info.base_end)


@step
def _has_reading(tables: Tables, constraints: Constraints, node: Record, string: int) -> bool:
    info = constraints.entry_info[unsigned(node.entry)]
    features, at = features_of(tables, node.entry)
    return _is_string(constraints, string, features, at + info.reading, at + info.reading_end)


@step
def _fits(
    tables: Tables, text: Text, constraints: Constraints, node: Record, pattern: Record
) -> bool:
    if not (
        constraints.tag_sets[unsigned(pattern.tag_set), unsigned(node.full_tag)]
        and pattern.origins & node.origin
    ):
        return False
    if not pattern.shortest <= node.end - node.start <= pattern.longest:
        return False
    if pattern.like < pattern.like_end:
        glob = pattern.like, pattern.like_end
        if not is_like(constraints.globs, glob, constraints.codes, node.start, node.end):
            return False
    start, end = text.offsets[node.start], text.offsets[node.end]
    if not (
        pattern.surface == ANY or _is_string(constraints, pattern.surface, text.data, start, end)
    ):
        return False
    if node.origin != LISTED:  # then it has no lemma or reading yet
        return bool(pattern.lemma == ANY and pattern.reading == ANY)
    if not (pattern.lemma == ANY or _has_lemma(tables, constraints, node, pattern.lemma)):
        return False
    return bool(pattern.reading == ANY or _has_reading(tables, constraints, node, pattern.reading))


@step
def fits_any(
    tables: Tables, text: Text, constraints: Constraints, node: Record, first: int, stop: int
) -> bool:
    """Whether a word fits one of a range of patterns."""
    for index in range(first, stop):
        if _fits(tables, text, constraints, node, constraints.patterns[unsigned(index)]):
            return True
    return False


@step
def _holds_part(
    outer: Array,
    outer_span: tuple[int, int],
    inner: Array,
    inner_span: tuple[int, int],
    at_start: bool,
    at_end: bool,
) -> bool:
    """Whether some bytes occur within others and, if so asked, at their start or their end."""
    length = inner_span[1] - inner_span[0]
    slack = outer_span[1] - outer_span[0] - length
    lowest = max(slack, 0) if at_end else 0
    highest = min(slack, 0) if at_start else slack
    for shift in range(lowest, highest + 1):
        if _same_bytes(outer, outer_span[0] + shift, inner, inner_span[0], length):
            return True
    return False


@step
def _reading_agrees(
    tables: Tables, constraints: Constraints, node: Record, placement: Record, where: int
) -> bool:
    """Whether, for one of the source's readings, the shorter word's lies in the longer word's."""
    info, strings = constraints.entry_info[unsigned(node.entry)], constraints.strings
    features, at = features_of(tables, node.entry)
    reading = at + info.reading, at + info.reading_end
    start, stop = _string_span(constraints, placement.string)
    if reading[0] == reading[1] or start == stop:
        return True
    at_start, at_end = node.start == placement.start, node.end == placement.end
    for end in range(start, stop + 1):
        if end == stop or strings[end] == _BETWEEN_READINGS:
            if where == AROUND:
                agrees = _holds_part(features, reading, strings, (start, end), at_start, at_end)
            else:
                agrees = _holds_part(strings, (start, end), features, reading, at_start, at_end)
            if agrees:
                return True
            start = end + 1
    return False


@step
def where_lies(node: Record, placement: Record) -> int:
    """How a word lies against a placement that starts before the word's end."""
    if placement.end <= node.start:
        return NOWHERE
    if placement.start <= node.start and node.end <= placement.end:
        if node.start == placement.start:
            return WHOLE if node.end == placement.end else FIRST
        return LAST if node.end == placement.end else MIDDLE
    return AROUND if node.start <= placement.start and placement.end <= node.end else ACROSS


@step
def pays(
    tables: Tables,
    text: Text,
    constraints: Constraints,
    node: Record,
    placement: Record,
    where: int,
) -> bool:
    """Whether a word pays for a placement, given that it lies where the constraint asks."""
    constraint = constraints.table[unsigned(placement.constraint)]
    only, only_end = constraint.only, constraint.only_end
    if only < only_end and not fits_any(tables, text, constraints, node, only, only_end):
        return False
    if fits_any(tables, text, constraints, node, constraint.unless, constraint.unless_end):
        return False
    if constraint.differs == NOTHING:
        return True
    if node.origin != LISTED:
        return False
    if constraint.differs == LEMMA:
        return not _has_base(tables, constraints, node, placement.string)
    return not _reading_agrees(tables, constraints, node, placement, where)
