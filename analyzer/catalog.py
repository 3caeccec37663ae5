"""What a dictionary's entries say, in the form that rules are tested against."""

from collections.abc import Callable, Sequence
from functools import cached_property

import numpy as np

from hinshi.analyzer.dictionary import Dictionary, Tables
from hinshi.corpora.compiled import Array, kernel, record
from hinshi.corpora.sentence import Word

FACTS = record(kind="i4", lemma="u2", lemma_end="u2", reading="u2", reading_end="u2")
"""An entry's kind, and where its lemma and reading lie in its features."""
_COMMA, _QUOTE = b',"'


class Catalog:
    """Sorts entries into kinds: those of a kind share their tag and inflection."""

    def __init__(self, dictionary: Dictionary) -> None:
        self.dictionary, tagset, tables = dictionary, dictionary.tagset, dictionary.tables
        columns = tagset.columns
        width = max(tagset.levels, columns["form"] + 1)
        self.facts = np.zeros(len(tables.entries), FACTS)
        hashes = np.empty(len(self.facts), np.uint64)
        _scan(tables, width, columns["lemma"], columns["reading"], self.facts, hashes)
        distinct = np.unique(hashes)
        self.facts["kind"] = kind = np.searchsorted(distinct, hashes)
        # Of each kind, take the commonest connection ids, one entry with them and its mean cost.
        pairs = kind << 16 | tables.entries["left"]
        groups, counts = np.unique(pairs, return_counts=True)
        group = np.searchsorted(groups, pairs)
        example = np.empty(len(groups), np.int64)
        example[group] = np.arange(len(group))
        order = np.lexsort((-counts, groups >> 16))
        best = order[np.searchsorted(groups[order] >> 16, np.arange(len(distinct)))]
        self.counts, self.typical = counts[best], example[best]
        self.costs = (np.bincount(group, tables.entries["cost"]) / counts)[best].astype(np.int32)
        self.kinds = [dictionary.word("", entry) for entry in self.typical.tolist()]

    @cached_property
    def tag_numbers(self) -> dict[str, int]:
        return {kind.tag: number for number, kind in enumerate(self.kinds)}

    @cached_property
    def entry_tags(self) -> Array:
        """The number of each entry's tag."""
        return np.array([self.tag_numbers[kind.tag] for kind in self.kinds]).take(
            self.facts["kind"]
        )

    def typical_entry(self, fits: Callable[[Word], bool]) -> int | None:
        """An entry with the commonest connection ids among the kinds that fit."""
        return self.commonest(np.array(list(map(fits, self.kinds))))

    def commonest(self, kinds: Array) -> int | None:
        return int(self.typical[np.argmax(self.counts * kinds)]) if kinds.any() else None

    def kind_of(self, entry: int) -> Word:
        return self.kinds[int(self.facts["kind"].item(entry))]

    def kinds_of(self, surface: str) -> list[Word]:
        return list(map(self.kind_of, self.dictionary.entries_of(surface)))

    def lists(self, word: Word) -> bool:
        """Whether the dictionary has the word with its tag."""
        return any(kind.tag == word.tag for kind in self.kinds_of(word.surface))

    def knows_most_tags(self, words: Sequence[Word]) -> bool:
        return sum(word.tag in self.tag_numbers for word in words) >= len(words) / 2

    def typical_cost(self, entry: int) -> int:
        return int(self.costs[self.facts["kind"][entry]])


@kernel
def _scan(tables: Tables, width: int, lemma: int, reading: int, out: Array, hashes: Array) -> None:
    """Hash the first `width` fields of each entry, and find its lemma and reading."""
    for entry in range(len(out)):
        features = tables.features if entry < tables.first_user else tables.more_features
        origin = int(tables.entries[entry].features)
        column, start, quoted, digest = 0, 0, False, np.uint64(0xCBF29CE484222325)
        for index in range(min(len(features) - origin, 0xFFFF)):
            byte = features[origin + index]
            if byte == _QUOTE:
                quoted = not quoted
            elif byte == 0 or (byte == _COMMA and not quoted):
                blank = index == start + 1 and features[origin + start] == ord("*")
                if column == lemma and not blank:
                    out[entry].lemma, out[entry].lemma_end = start, index
                elif column == reading and not blank:
                    out[entry].reading, out[entry].reading_end = start, index
                column, start = column + 1, index + 1
                if byte == 0 or column > max(lemma, reading, width):
                    break
            if column < width:
                digest = (digest ^ np.uint64(byte)) * np.uint64(0x100000001B3)
        hashes[entry] = digest
