"""MeCab's input for partial analysis (`-p`): a line is some text, or a word, a tab and features."""

from collections.abc import Sequence

import numpy as np

from hinshi.analyzer.dictionary import CLASS_MASK, INVOKE, Dictionary
from hinshi.analyzer.guide import EFFECT, MARK, Guide, no_guide
from hinshi.corpora.tagset import split_csv


def read_partial(lines: Sequence[str], dictionary: Dictionary) -> tuple[str, Guide, list[str]]:
    """A sentence's text, the guide to its words, and the features given for each fixed mark."""
    text, marks, given, closed = "", [], [], []
    for line in lines:
        surface, _, features = line.lstrip(" ").partition("\t")
        start, text = len(text), text + surface
        if surface and features:
            entries = _entries(surface, features, dictionary)
            closed.append(start)
        else:  # only a boundary, made by an edge that is too dear to be taken
            entries = [dictionary.blank] * bool(surface and start)
        for entry in entries:
            cost = int(dictionary.tables.entries["cost"][entry]) if features else 1 << 30
            marks.append((start, len(text), entry, cost))
            given.append(features)
    fixed, effects = np.zeros(len(marks), MARK), np.zeros(len(marks), EFFECT)
    columns = np.array(marks, int).reshape(-1, 4).T
    fixed["start"], fixed["end"], fixed["entry"], effects["supply_cost"] = columns
    fixed["effect"], effects["opens"], effects["closes"] = np.arange(len(marks)), True, True
    flags = np.isin(np.arange(len(text)), closed)
    return text, no_guide()._replace(fixed=fixed, effects=effects, closed=flags), given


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
