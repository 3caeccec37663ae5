"""Sharing the reading of some source words among the target words that spell them.

Each piece takes a share. The cheapest way is taken, where a share costs more the less the
dictionary supports it. For 三 + 百, read サンビャク:

    三  サン    its own reading
    百  ビャク  its own reading, voiced
"""

from collections.abc import Sequence
from functools import cache
from math import inf
from operator import itemgetter
from typing import NamedTuple
from unicodedata import normalize

from hinshi.corpora.lexical.scripts import kana_readings
from hinshi.corpora.lexical.sounds import sounds

_PRESENT, _LISTED, _CHANGED, _SILENT_DIGIT, _FREE, _AGAINST_ENTRY, _SILENT = 0, 2, 3, 7, 8, 20, 60
"""What a share costs. A free one is that of a word which has no reading yet."""
MAX_PIECES, MAX_READING = 40, 200


class Piece(NamedTuple):
    surface: str
    reading: str
    """The reading that it has so far, in katakana, or ""."""
    others: Sequence[str]
    """The readings of the dictionary's other entries for its surface."""
    is_mark: bool
    """Whether it is punctuation, a symbol or a space, which needs no share."""


def share(pieces: Sequence[Piece], readings: Sequence[str]) -> list[str] | None:
    """A share for each piece, of whichever reading suits them best. None if they are too long."""
    if len(pieces) > MAX_PIECES or max(map(len, readings)) > MAX_READING:
        return None
    if len(pieces) == len(readings) == 1:
        return list(readings)
    costs = [
        {"": _cost_unread(pieces, number)} | _known_shares(piece)
        for number, piece in enumerate(pieces)
    ]
    ways = (_cheapest(pieces, costs, reading) for reading in readings)
    return min(ways, key=itemgetter(0))[1]


def _known_shares(piece: Piece) -> dict[str, int]:
    plain = [*kana_readings(piece.surface), *piece.others, *filter(None, [piece.reading])]
    costs = {form: _CHANGED for reading in plain for form in sounds().joined_forms(reading)}
    costs |= dict.fromkeys(plain, _LISTED)
    if piece.reading:
        costs[piece.reading] = _PRESENT
    return costs


def _cost_unread(pieces: Sequence[Piece], number: int) -> int:
    """A digit may go unread in a longer number, such as 20, or in a formula, such as km2."""
    piece, is_numeral = pieces[number], sounds().is_numeral
    if piece.is_mark:
        return _LISTED
    neighbours = [*pieces[max(number - 1, 0) : number], *pieces[number + 1 : number + 2]]
    goes_on = any(one.is_mark or is_numeral(one.surface) or _is_latin(one) for one in neighbours)
    return _SILENT_DIGIT if goes_on and is_numeral(piece.surface) else _SILENT


def _is_latin(piece: Piece) -> bool:
    return normalize("NFKC", piece.surface).isascii()


def _cheapest(
    pieces: Sequence[Piece], costs: Sequence[dict[str, int]], reading: str
) -> tuple[float, list[str]]:
    @cache
    def rest(number: int, start: int) -> tuple[float, list[str]]:
        """The cheapest way for the pieces from a number on to share the reading from `start` on."""
        if number == len(pieces):
            return 0 if start == len(reading) else inf, []
        ends = range(len(reading), len(reading) - 1 if number + 1 == len(pieces) else start - 1, -1)
        shares = _shares(pieces[number], costs[number], reading, start, ends)
        lowest, best = inf, 0
        for cost, end in sorted(shares, key=itemgetter(0)):
            if cost > lowest:  # and so are all that follow
                break
            total = cost + rest(number + 1, end)[0]
            if (total, -end) < (lowest, -best):  # of equals, the longest share
                lowest, best = total, end
        return lowest, [reading[start:best], *rest(number + 1, best)[1]]

    return rest(0, 0)


def _shares(
    piece: Piece, known: dict[str, int], reading: str, start: int, ends: range
) -> list[tuple[int, int]]:
    """The cost and the end of each share of a reading that a piece may take from `start` on."""
    other = _AGAINST_ENTRY if piece.reading or piece.is_mark else _FREE
    if start < len(reading) and reading[start] in sounds().never_first:
        other = _SILENT + _AGAINST_ENTRY
    regular = sounds().numeral_ends(reading, start, piece.surface)
    costs = ((known.get(reading[start:end], other), end) for end in ends)
    return [(min(cost, _LISTED) if end in regular else cost, end) for cost, end in costs]
