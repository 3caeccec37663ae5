"""From the matcher's placements to those that the search reads: hard ones, and soft ones in order.

A placement takes from its source token the level of trust, the strings to compare and the
inflection type. `Sources` has those for each token, and `Kinds` how constraints use them.
"""

from typing import NamedTuple

import numpy as np

from hinshi.analyzer.search.constraints import PLACEMENT
from hinshi.support.kernels import Array, Record, kernel, step, unsigned


class Sources(NamedTuple):
    shifts: Array
    """What to add to a constraint's number to get its row at the token's level of trust."""
    lemmas: Array
    """The number of the token's lemma among the strings. Its other strings come next."""
    types: Array
    """Its inflection type, as a column of `Kinds.entries`."""


class Kinds(NamedTuple):
    is_hard: Array
    strings: Array
    """Which of a source word's strings the constraint compares, counted from its lemma."""
    entries: Array
    """For each source inflection type, the entry for a word that the constraint supplies."""


def split_placements(
    placements: Array, sources: Sources, kinds: Kinds, length: int
) -> tuple[Array, Array]:
    """The soft ones in order of their starts, and the hard ones as they come."""
    out = np.empty(len(placements), PLACEMENT)
    soft_count = _split(placements, sources, kinds, np.zeros(length + 2, np.int32), out)
    return out[:soft_count], out[soft_count:]


@kernel
def _split(placements: Array, sources: Sources, kinds: Kinds, next_place: Array, out: Array) -> int:
    """A counting sort by start, where all hard ones start at the text's end."""
    text_end = len(next_place) - 2
    for index in range(len(placements)):
        next_place[_key(placements[index], kinds, text_end) + unsigned(1)] += 1
    for position in range(text_end):
        next_place[position + 1] += next_place[position]
    soft_count: int = next_place[text_end]
    for index in range(len(placements)):
        key = _key(placements[index], kinds, text_end)
        _write(out[unsigned(next_place[key])], placements[index], sources, kinds)
        next_place[key] += 1
    return soft_count


@step
def _key(placement: Record, kinds: Kinds, text_end: int) -> np.uint64:
    return unsigned(text_end if kinds.is_hard[unsigned(placement.constraint)] else placement.start)


@step
def _write(out: Record, placement: Record, sources: Sources, kinds: Kinds) -> None:
    token = unsigned(placement.token)
    constraint = unsigned(placement.constraint + sources.shifts[token])
    out.start, out.end, out.match = placement.start, placement.end, placement.match
    out.constraint = constraint
    out.string = sources.lemmas[token] + kinds.strings[constraint]
    out.entry = kinds.entries[constraint, unsigned(sources.types[token])]
