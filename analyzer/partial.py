"""Text that is partly analysed: split into words, or in MeCab's input format for `-p`.

In that format a line is some text, or a word, a tab and its features.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate, chain

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.dictionary.system import CLASS_MASK, INVOKE
from hinshi.analyzer.search.constraints import (
    BOUNDARY_CONSTRAINT,
    CONSTRAINT,
    PLACEMENT,
    Constraints,
    no_constraints,
)
from hinshi.corpora.lexical.rows import split_csv
from hinshi.support.memo import Memo

BOUNDARY = -1


def read_partial(
    lines: Sequence[str], dictionary: Dictionary
) -> tuple[str, Constraints, list[str]]:
    """A sentence's text, its constraints, and the features given for each hard placement."""
    text, edges, given = "", [], []
    for line in lines:
        surface, features, *_ = *line.lstrip(" ").split("\t"), ""
        start, text = len(text), text + surface
        if surface and features:
            entries = _entries(surface, features, dictionary)
        else:
            entries = [BOUNDARY] if surface and start else []
        edges += [(start, len(text), entry) for entry in entries]
        given += [features] * len(entries)
    return text, _edge_constraints(edges, len(text), dictionary), given


def split_constraints(sentences: Iterable[Sequence[str]], dictionary: Dictionary) -> Constraints:
    """For text that is split into words already, and joined with nothing between."""
    known = Memo[str, Sequence[int]](
        lambda word: dictionary.entries_of(word) or dictionary.unknown_entries(word[0])
    )
    words = list(chain.from_iterable(sentences))
    cuts = list(accumulate(map(len, words), initial=0))
    edges = [
        (cuts[index], cuts[index + 1], entry)
        for index, word in enumerate(words)
        for entry in known[word]
    ]
    return _edge_constraints(edges, cuts[-1], dictionary)


def _edge_constraints(
    edges: Sequence[tuple[int, int, int]], length: int, dictionary: Dictionary
) -> Constraints:
    """A constraint for each edge, which is a start, an end and an entry."""
    starts, ends, entries = np.array(edges, int).reshape(-1, 3).T
    is_word = entries != BOUNDARY
    hard = np.zeros(len(edges), PLACEMENT)
    hard["start"], hard["end"], hard["constraint"] = starts, ends, np.arange(len(edges))
    hard["entry"] = np.where(is_word, entries, dictionary.blank)
    table = np.array([BOUNDARY_CONSTRAINT], CONSTRAINT).repeat(len(edges))
    table["supply_cost"][is_word] = dictionary.tables.entries["cost"][entries[is_word]]
    tagged_only = np.zeros(length, np.bool_)
    tagged_only[starts[is_word]] = True
    return no_constraints()._replace(hard=hard, table=table, tagged_only=tagged_only)


def _entries(surface: str, features: str, dictionary: Dictionary) -> list[int]:
    """The entries that the features allow, or else the blank one."""
    wanted = split_csv(features)

    def allowed(entries: Sequence[int]) -> list[int]:
        return [
            entry
            for entry in entries
            if all(
                field in ("*", listed)
                for field, listed in zip(
                    wanted, split_csv(dictionary.features(entry)), strict=False
                )
            )
        ]

    entries, first = allowed(dictionary.entries_of(surface)), dictionary.character(surface[0])
    uniform = all(dictionary.character(char) & first & CLASS_MASK for char in surface)
    if uniform and (first & INVOKE or not entries):
        entries += allowed(dictionary.unknown_entries(surface[0]))
    return entries or allowed(dictionary.unknown_entries(surface[-1])) or [dictionary.blank]
