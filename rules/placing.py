"""Where in the text each target word of a match falls."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, product
from typing import NamedTuple

import numpy as np

from hinshi.corpora.compiled import Array, Record, kernel, record, step
from hinshi.rules.model import Rule
from hinshi.rules.patterns import Element, WordPattern

_END = -1
_SLOT = record(
    word="i4", shift="i4", end_word="i4", end_shift="i4", text="i4", text_end="i4", stop="i4"
)
"""Both ends lie some characters from the start of a matched word, or from the match's `_END`."""
PLACED = record(start="i4", end="i4", piece="i4", token="i4", match="i4")


class Piece(NamedTuple):
    """A word of one of a rule's target sequences or, with no `word`, a rule's whole match."""

    rule: int
    word: WordPattern | None
    opens: bool = True
    closes: bool = True


class Layout(NamedTuple):
    slots: Array
    """One for each piece. `stop` is the piece after the last of its sequence."""
    first_slot: Array
    """Of each rule, and then the end."""
    literals: Array


def lay_out(rules: Sequence[Rule]) -> tuple[list[Piece], Layout]:
    pieces: list[Piece] = []
    slots, first_slot, literals = [], [0], ""
    for number, rule in enumerate(rules):
        if not rule.spells:
            pieces.append(Piece(number, None))
            slots.append((0, 0, _END, 0, 0, 0, len(pieces)))
        for target in rule.targets if rule.spells else ():
            for words in product(*map(_spellings, target)):
                texts, stop = [word.value("surface") for word in words], len(pieces) + len(words)
                cuts = _cuts(texts)
                for index, (word, text) in enumerate(zip(words, texts, strict=True)):
                    pieces.append(Piece(number, word, index == 0, index == len(words) - 1))
                    span = len(literals), len(literals := literals + text)
                    slots.append((*cuts[index], *cuts[index + 1], *span, stop))
        first_slot.append(len(slots))
    return pieces, Layout(np.array(slots, _SLOT), np.array(first_slot), code_points(literals))


def code_points(text: str) -> Array:
    return np.frombuffer(text.encode("utf-32-le"), "<u4")


def _spellings(element: Element) -> Iterator[WordPattern]:
    """The alternatives, with one surface each."""
    for word in element:
        for surface in word.values("surface") or [""]:
            yield WordPattern(
                tuple(
                    replace(c, values=(surface,)) if c.name == "surface" else c
                    for c in word.conditions
                )
            )


def _cuts(texts: list[str]) -> list[tuple[int, int]]:
    """One _ takes the text that the other words leave. With several, each word is a source word."""
    if texts.count("") > 1:
        return [(index, 0) for index in range(len(texts) + 1)]
    blank = texts.index("") if "" in texts else len(texts) - 1
    sums = list(accumulate(map(len, texts), initial=0))
    return [(0, at) if index <= blank else (_END, at - sums[-1]) for index, at in enumerate(sums)]


@step
def _span(slot: Record, offsets: Array, first: int, last: int) -> tuple[int, int]:
    start = offsets[last if slot.word == _END else first + slot.word] + slot.shift
    return start, offsets[last if slot.end_word == _END else first + slot.end_word] + slot.end_shift


@step
def spells(layout: Layout, slot: int, codes: Array, offsets: Array, first: int, last: int) -> bool:
    """Whether the sequence that starts at a slot spells the words from `first` up to `last`."""
    for index in range(slot, layout.slots[slot].stop):
        own = layout.slots[index]
        start, end = _span(own, offsets, first, last)
        if not offsets[first] <= start < end <= offsets[last]:
            return False
        if own.text < own.text_end and own.text_end - own.text != end - start:
            return False
        for at in range(own.text, own.text_end):
            if layout.literals[at] != codes[start + at - own.text]:
                return False
    return True


@kernel
def place(layout: Layout, matches: Array, codes: Array, offsets: Array, out: Array) -> int:
    """Write the pieces of the matches that stand. Returns their number, even if `out` is short."""
    count = 0
    for number in range(len(matches)):
        match = matches[number]
        slot = layout.first_slot[match.rule]
        while match.cancelled_by < 0 and slot < layout.first_slot[match.rule + 1]:
            stop = layout.slots[slot].stop
            if spells(layout, slot, codes, offsets, match.first, match.last):
                for piece in range(slot, stop):
                    if count < len(out):
                        own, placed = layout.slots[piece], out[count]
                        placed.start, placed.end = _span(own, offsets, match.first, match.last)
                        placed.piece, placed.match = piece, number
                        placed.token = match.first + max(own.word, 0)
                    count += 1
            slot = stop
    return count
