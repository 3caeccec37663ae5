"""The <rel> tags of base phrases, which mark predicates' arguments and coreference.

A corpus has about as many of them as it has words, so a kernel finds them. It numbers the value of
each attribute in a `LineTable`, and writes a row for each tag:

    + 2D <rel type="ガ" target="猫" sid="a-1" id="0"/>      phrase=1, values=[3, 0, 4, 5, 6]
"""

from collections.abc import Sequence

import numpy as np

from hinshi.corpora.batches.links.documents import Document
from hinshi.corpora.batches.links.link_ends import Extents
from hinshi.corpora.batches.links.relations import (
    Relations,
    find_sentences,
    no_relations,
)
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.knp.heads import head_words
from hinshi.corpora.knp.lines import Lines
from hinshi.corpora.knp.numbering import NAMING_LINE, LineTable, new_table, number_of, starts_with
from hinshi.support.kernels import NONE, Array, kernel, step, unsigned

_PHRASE, _KIND, _MODE, _TARGET, _SENTENCE, _INDEX, _COLUMNS = range(7)
_OPENING = tuple(b"<rel ")
_TYPE_IS, _MODE_IS, _TARGET_IS = tuple(b'type="'), tuple(b'mode="'), tuple(b'target="')
_SID_IS, _ID_IS, _TAG_IS = tuple(b'sid="'), tuple(b'id="'), tuple(b'tag="')
_QUOTE, _SPACE, _SLASH, _CLOSE, _EQUALS, _NEWLINE, _A, _Z = b'" />=\naz'
_MAX_DIGITS = 9


def find_relations(
    lines: Lines, tokens: Tokens, ids: Sequence[str], documents: Sequence[Document]
) -> Relations:
    """The relations of some sentences. A target is looked for among those of the same document."""
    phrases = lines.base_phrases()
    rows, values = _read_tags(lines, phrases)
    if not len(rows):
        return no_relations(len(ids))
    owners, bounds = lines.blocks(phrases), phrases.searchsorted(lines.bounds)
    positions = np.append(lines.positions[phrases], lines.positions[-1])
    starts = positions[:-1] - tokens.bounds[owners]
    ends = np.minimum(positions[1:], tokens.bounds[owners + 1]) - tokens.bounds[owners]
    phrase, target_ids = rows[:, _PHRASE], values[rows[:, _SENTENCE]]
    sentences = find_sentences(target_ids, owners[phrase], ids, documents)
    indices = _numbers(values, rows[:, _INDEX])
    is_own = (target_ids == "") & (indices != NONE)  # sid="" is the sentence itself
    sentences[is_own] = owners[phrase[is_own]]
    target_ids[is_own] = np.array(ids, object)[sentences[is_own]]
    is_found = (sentences != NONE) & (indices != NONE) & (indices < np.diff(bounds)[sentences])
    target = np.where(is_found, bounds[sentences] + indices, 0)
    heads = head_words(tokens, Extents(owners, starts, ends))
    return Relations(
        bounds=phrase.searchsorted(bounds),
        target_numbers=sentences,
        kinds=values[rows[:, _KIND]],
        words=heads[phrase],
        starts=starts[phrase],
        ends=ends[phrase],
        targets=values[rows[:, _TARGET]],
        target_sentences=target_ids,
        target_words=np.where(is_found, heads[target], NONE),
        target_starts=np.where(is_found, starts[target], NONE),
        target_ends=np.where(is_found, ends[target], NONE),
        modes=values[rows[:, _MODE]],
    )


def _read_tags(lines: Lines, phrases: Array) -> tuple[Array, Array]:
    """A row for each tag, and the strings that the rows number. A missing attribute has ""."""
    count = lines.data.count(bytes(_OPENING))
    rows = np.zeros((count, _COLUMNS), int)
    if not count:
        return rows, np.empty(0, object)
    table, data = (
        new_table(count * _COLUMNS + NAMING_LINE + 2, len(lines.data)),
        np.frombuffer(bytearray(lines.data), np.uint8),
    )
    count = _scan(table, data, lines.starts[phrases], lines.starts[phrases + 1] - 1, rows)
    return rows[:count], np.array([""] * (NAMING_LINE + 1) + table.texts(NAMING_LINE + 1), object)


def _numbers(values: Array, chosen: Array) -> Array:
    """Some of the values as whole numbers, or NONE."""
    numbers = np.full(len(values), NONE)
    for index in np.flatnonzero(np.bincount(chosen)).tolist():
        if values[index].isdecimal() and len(values[index]) <= _MAX_DIGITS:
            numbers[index] = int(values[index])
    return np.asarray(numbers[chosen])


@kernel
def _scan(table: LineTable, data: Array, starts: Array, ends: Array, rows: Array) -> int:
    """Read the tags of some lines. Returns how many there are."""
    count = 0
    for phrase in range(len(starts)):
        at = starts[phrase]
        while at < ends[phrase]:
            if starts_with(data, at, _OPENING):
                rows[count, _PHRASE] = phrase
                at = _read_attributes(table, data, at + len(_OPENING), ends[phrase], rows[count])
                count += 1
            else:
                at += 1
    return count


@step
def _read_attributes(table: LineTable, data: Array, at: int, line_end: int, row: Array) -> int:
    """Returns where the tag's attributes end."""
    while _value_start(data, at) != NONE:
        column, start = _column_of(data, at), _value_start(data, at)
        end = start
        while end < line_end and not _ends_value(data, end):
            end += 1
        if column != NONE:
            data[end] = _NEWLINE  # which ends each text in the table
            row[column] = number_of(table, data, start, end + 1)
        if end == line_end or data[end + 1] != _SPACE:
            return end
        at = end + 2
    return at


@step
def _value_start(data: Array, at: int) -> int:
    """Where the value starts if a name and =" stand here, or else NONE."""
    end = at
    while _A <= data[unsigned(end)] <= _Z:
        end += 1
    return end + 2 if end > at and data[end] == _EQUALS and data[end + 1] == _QUOTE else NONE


@step
def _ends_value(data: Array, at: int) -> bool:
    """A value may hold quotes, so its last is the one before the tag's end or the next name."""
    if data[unsigned(at)] != _QUOTE:
        return False
    after = at + 2 if data[at + 1] == _SPACE else at + 1
    if data[after] == _SLASH and data[after + 1] == _CLOSE:
        return True
    return after == at + 2 and _value_start(data, after) != NONE


@step
def _column_of(data: Array, at: int) -> int:
    if starts_with(data, at, _TYPE_IS):
        return _KIND
    if starts_with(data, at, _TARGET_IS):
        return _TARGET
    if starts_with(data, at, _SID_IS):
        return _SENTENCE
    if starts_with(data, at, _ID_IS) or starts_with(data, at, _TAG_IS):  # the latter in old files
        return _INDEX
    return _MODE if starts_with(data, at, _MODE_IS) else NONE
