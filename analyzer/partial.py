"""Text that is partly analysed: split into words, or in MeCab's input format for `-p`.

In that format a line is some text, or a word, a tab and its features.
"""

from collections.abc import Iterable, Sequence
from itertools import accumulate, chain

import numpy as np

from hinshi.analyzer.dictionary import CLASS_MASK, INVOKE, Dictionary
from hinshi.analyzer.guide import EFFECT, MARK, NEVER, Guide, no_guide
from hinshi.corpora.memo import Memo
from hinshi.corpora.tagset import split_csv

BOUNDARY = -1


def read_partial(lines: Sequence[str], dictionary: Dictionary) -> tuple[str, Guide, list[str]]:
    """A sentence's text, the guide to its words, and the features given for each fixed mark."""
    text, edges, given = "", [], []
    for line in lines:
        surface, _, features = line.lstrip(" ").partition("\t")
        start, text = len(text), text + surface
        if surface and features:
            entries = _entries(surface, features, dictionary)
        else:
            entries = [BOUNDARY] * bool(surface and start)
        edges += [(start, len(text), entry) for entry in entries]
        given += [features] * len(entries)
    return text, entry_guide(edges, len(text), dictionary), given


def split_guide(sentences: Iterable[Sequence[str]], dictionary: Dictionary) -> Guide:
    """The guide to text that is split into words already, and joined with nothing between."""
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
    return entry_guide(edges, cuts[-1], dictionary)


def entry_guide(
    edges: Sequence[tuple[int, int, int]], length: int, dictionary: Dictionary
) -> Guide:
    """From the start, end and entry of each edge. One for `BOUNDARY` is too dear to be taken."""
    starts, ends, entries = np.array(edges, int).reshape(-1, 3).T
    fixed, effects, real = np.zeros(len(edges), MARK), np.zeros(len(edges), EFFECT), entries >= 0
    fixed["start"], fixed["end"], fixed["effect"] = starts, ends, np.arange(len(edges))
    fixed["entry"] = np.where(real, entries, dictionary.blank)
    effects["supply_cost"] = np.where(
        real, dictionary.tables.entries["cost"][entries].astype(int), NEVER
    )
    effects["opens"] = effects["closes"] = True
    closed = np.zeros(length, np.bool_)
    closed[starts[real]] = True
    return no_guide()._replace(fixed=fixed, effects=effects, closed=closed)


def _entries(surface: str, features: str, dictionary: Dictionary) -> list[int]:
    """The entries that the features allow, or else the blank one."""
    wanted = split_csv(features)

    def allowed(entries: Sequence[int]) -> list[int]:
        return [
            entry
            for entry in entries
            if all(
                field in ("*", own)
                for field, own in zip(wanted, split_csv(dictionary.features(entry)), strict=False)
            )
        ]

    entries, first = allowed(dictionary.entries_of(surface)), dictionary.character(surface[0])
    uniform = all(dictionary.character(char) & first & CLASS_MASK for char in surface)
    if uniform and (first & INVOKE or not entries):
        entries += allowed(dictionary.unknown_entries(surface[0]))
    return entries or allowed(dictionary.unknown_entries(surface[-1])) or [dictionary.blank]
