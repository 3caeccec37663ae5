"""What a dictionary's entries say, in the form that rules are tested against.

A *full tag* is a tag with an inflection type and form. They are numbered, and each entry has a row
of `entry_info` with that number and with where, in the bytes of its features, some fields lie:

    名詞,一般,*,*,*,*,猫,ネコ,ネコ     lemma=22, lemma_end=25, reading=26, reading_end=32

The *base* is the base form as the word spells it. It is the lemma, except in UniDic, whose lemma
is one spelling for all the variants of a word.
"""

from collections.abc import Callable, Sequence
from functools import cached_property, partial
from pathlib import Path
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.dictionary import PACKAGES, Dictionary, Tables, features_of
from hinshi.analyzer.dictionary.system import WORD_COST
from hinshi.corpora.word import Word
from hinshi.support.disk_cache import kept_on_disk
from hinshi.support.kernels import NONE, Array, Record, kernel, record, step

ENTRY_INFO = record(
    full_tag="i4",
    lemma="u2",
    lemma_end="u2",
    base="u2",
    base_end="u2",
    reading="u2",
    reading_end="u2",
)
_MAX_OFFSET = 0xFFFF
_ID_COUNT = 1 << 16
"""More than any connection id."""
_COMMA, _QUOTE, _BLANK, _END = b',"*\0'
_FNV_START, _FNV_PRIME = np.uint64(0xCBF29CE484222325), np.uint64(0x100000001B3)


class _Columns(NamedTuple):
    levels: int
    type: int
    form: int
    lemma: int
    base: int
    reading: int


class Catalog:
    def __init__(self, dictionary: Dictionary) -> None:
        self.dictionary, tagset = dictionary, dictionary.tagset
        places = {**tagset.columns, **tagset.rows.columns(dictionary.layout.width)}
        columns = _Columns(
            levels=tagset.levels,
            base=places.get("base_spelling", places.get("lemma", NONE)),
            **{name: places.get(name, NONE) for name in ("type", "form", "lemma", "reading")},
        )
        survey = partial(_survey, dictionary.tables, columns)
        if dictionary.name in PACKAGES and not len(dictionary.user.entries):
            files = [Path(__file__), *dictionary.files]
            survey = partial(kept_on_disk, f"{dictionary.name}-catalog", files, columns, survey)
        self.entry_info, self.typical_entries, self._counts, self._costs = survey()
        self.full_tags = [dictionary.word("", entry) for entry in self.typical_entries.tolist()]
        """Each full tag, as a word with no surface."""

    @cached_property
    def tag_numbers(self) -> dict[str, int]:
        return {full_tag.tag: number for number, full_tag in enumerate(self.full_tags)}

    @cached_property
    def entry_tags(self) -> Array:
        """The number of each entry's tag."""
        numbers = np.array([self.tag_numbers[full_tag.tag] for full_tag in self.full_tags])
        return numbers.take(self.entry_info["full_tag"])

    @cached_property
    def tag_counts(self) -> Array:
        """How many entries have each tag, by its number."""
        return np.bincount(self.entry_tags, minlength=len(self.full_tags))

    def typical_entry(self, fits: Callable[[Word], bool]) -> int | None:
        """An entry with the commonest connection ids among the full tags that fit."""
        return self.commonest(np.array(list(map(fits, self.full_tags))))

    def commonest(self, tag_set: Array) -> int | None:
        if not tag_set.any():
            return None
        return int(self.typical_entries[np.argmax(self._counts * tag_set)])

    def full_tag_of(self, entry: int) -> Word:
        return self.full_tags[int(self.entry_info["full_tag"].item(entry))]

    def full_tags_of(self, surface: str) -> list[Word]:
        return list(map(self.full_tag_of, self.dictionary.entries_of(surface)))

    def lists(self, word: Word) -> bool:
        """Whether the dictionary has the word with its tag."""
        return any(listed.tag == word.tag for listed in self.full_tags_of(word.surface))

    def knows_most_tags(self, words: Sequence[Word]) -> bool:
        return sum(word.tag in self.tag_numbers for word in words) >= len(words) / 2

    def typical_cost(self, entry: int) -> int:
        if self.dictionary.is_empty:
            return WORD_COST
        return int(self._costs[self.entry_info["full_tag"][entry]])


def _survey(tables: Tables, columns: _Columns) -> tuple[Array, Array, Array, Array]:
    """`entry_info`, and what `_typical` gives."""
    entry_info = np.zeros(len(tables.entries), ENTRY_INFO)
    hashes = np.empty(len(tables.entries), np.uint64)
    _scan(tables, columns, entry_info, hashes)
    entry_info["full_tag"] = full_tags = np.searchsorted(np.unique(hashes), hashes)
    return entry_info, *_typical(full_tags, tables.entries)


def _typical(full_tags: Array, entries: Array) -> tuple[Array, Array, Array]:
    """For each full tag: one of its entries with the commonest left id, their count, their cost."""
    keys = full_tags * _ID_COUNT + entries["left"]
    groups, counts = np.unique(keys, return_counts=True)
    group_of, group_tags = np.searchsorted(groups, keys), groups // _ID_COUNT
    example = np.empty(len(groups), np.int64)
    example[group_of] = np.arange(len(group_of))
    order = np.lexsort((-counts, group_tags))
    largest = order[np.searchsorted(group_tags[order], np.arange(group_tags[-1] + 1))]
    mean_costs = np.bincount(group_of, entries["cost"]) / counts
    return example[largest], counts[largest], mean_costs[largest].astype(np.int32)


@kernel
def _scan(tables: Tables, columns: _Columns, entry_info: Array, hashes: Array) -> None:
    for entry in range(len(entry_info)):
        features, at = features_of(tables, entry)
        hashes[entry] = _scan_entry(features[at : at + _MAX_OFFSET], columns, entry_info[entry])


@step
def _scan_entry(features: Array, columns: _Columns, info: Record) -> np.uint64:
    """Note where the fields lie. Returns a hash of the fields of the full tag."""
    column, start, is_quoted, digest = 0, 0, False, _FNV_START
    for index in range(len(features)):
        byte = features[index]
        if byte == _QUOTE:
            is_quoted = not is_quoted
        elif byte == _END or (byte == _COMMA and not is_quoted):
            is_blank = index == start + 1 and features[start] == _BLANK
            if column == columns.lemma and not is_blank:
                info.lemma, info.lemma_end = start, index
            if column == columns.base and not is_blank:
                info.base, info.base_end = start, index
            if column == columns.reading and not is_blank:
                info.reading, info.reading_end = start, index
            column, start = column + 1, index + 1
            if byte == _END or column > max(columns):
                break
        if column < columns.levels or column == columns.type or column == columns.form:
            digest = (digest ^ np.uint64(byte)) * _FNV_PRIME
    return digest
