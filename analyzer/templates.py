"""MeCab's templates for output, such as `%m\\t%f[6]\\n`, and the fields that they can name."""

import re
from collections.abc import Callable
from operator import attrgetter
from typing import NamedTuple

from hinshi.corpora.lexical.rows import split_csv
from hinshi.support.errors import HinshiError

LISTED, GUESSED, SENTENCE_START, SENTENCE_END, NBEST_END = range(5)
"""MeCab's numbers for the kinds of node."""


class Entry(NamedTuple):
    """What is the same for every occurrence of a word."""

    surface: str
    features: str
    kind: int
    tag_number: int = 0
    cost: int = 0
    left: int = 0
    right: int = 0
    character_class: int = 0
    size: int = 0
    """In bytes of the dictionary's character set, as are all places and sizes here."""


class Place(NamedTuple):
    """What differs between them."""

    sentence: str
    sentence_size: int
    spaces: str = ""
    """The spaces before the word."""
    start: int = 0
    total: int = 0
    total_before: int = 0


class _Node(NamedTuple):
    entry: Entry
    place: Place


_Part = Callable[[_Node], object]
NOWHERE = Place("", 0)

_OF_ENTRY: dict[str, _Part] = {
    "m": attrgetter("entry.surface"),
    "H": attrgetter("entry.features"),
    "s": attrgetter("entry.kind"),
    "h": attrgetter("entry.tag_number"),
    "c": attrgetter("entry.cost"),
    "t": attrgetter("entry.character_class"),
    "pw": attrgetter("entry.cost"),
    "pl": attrgetter("entry.size"),
    "phl": attrgetter("entry.left"),
    "phr": attrgetter("entry.right"),
    "%": lambda node: "%",
}
_OF_PLACE: dict[str, _Part] = {
    "S": attrgetter("place.sentence"),
    "L": attrgetter("place.sentence_size"),
    "M": lambda node: node.place.spaces + node.entry.surface,
    "pS": attrgetter("place.spaces"),
    "ps": attrgetter("place.start"),
    "pe": lambda node: node.place.start + node.entry.size,
    "pL": lambda node: len(node.place.spaces.encode()) + node.entry.size,
    "pc": attrgetter("place.total"),
    "pn": lambda node: node.place.total - node.place.total_before,
    "pC": lambda node: node.place.total - node.place.total_before - node.entry.cost,
}
_ESCAPES = dict(zip("0abtnvfrs\\", "\0\a\b\t\n\v\f\r \\", strict=True))
_PIECE = re.compile(
    r"%(?:f|F(?P<separator>\\.|.))\[(?P<columns>\d{1,4}(?:,\d{1,4})*)\]"
    r"|%(?P<field>ph.|p.|.|$)"
    r"|(?P<text>\\.?|[^%\\]+)",
    re.DOTALL,
)


class Template:
    def __init__(self, text: str, name: str) -> None:
        """`name` tells the user where it came from."""
        self.name, pieces = name, list(_PIECE.finditer(text))
        self.needs_place = any(piece["field"] in _OF_PLACE for piece in pieces)
        self._parts = list(map(self._part, pieces))

    def filled(self, entry: Entry, place: Place = NOWHERE) -> str:
        node = _Node(entry, place)
        return "".join([str(part(node)) for part in self._parts])

    def _part(self, piece: re.Match[str]) -> _Part:
        if piece["text"]:
            text = self._unescaped(piece["text"])
            return lambda node: text
        if piece["columns"]:
            columns = list(map(int, piece["columns"].split(",")))
            separator = self._unescaped(piece["separator"] or "\t")
            return lambda node: self._features(node.entry, columns, separator)
        fields = _OF_ENTRY | _OF_PLACE
        if piece["field"] not in fields:
            known = " ".join(f"%{name}" for name in [*fields, "f[N,N]", "F-[N,N]"])
            raise HinshiError(f"{self.name}: hinshi lacks the field {piece[0]}; it has {known}")
        return fields[piece["field"]]

    def _unescaped(self, text: str) -> str:
        if not text.startswith("\\"):
            return text
        if text[1:] not in _ESCAPES:
            raise HinshiError(f"{self.name}: there is no escape {text}; write \\\\ for a backslash")
        return _ESCAPES[text[1:]]

    def _features(self, entry: Entry, columns: list[int], separator: str) -> str:
        """As in MeCab, a field that starts with * is left out, and so is the separator after it."""
        fields, text, is_due = split_csv(entry.features), "", False
        for column in columns:
            if column >= len(fields):
                cause = f"{entry.surface or 'the sentence'} has no field {column}"
                if entry.kind == GUESSED:
                    cause += "; give unknown words a template of their own, with -U"
                raise HinshiError(f"{self.name}: {cause}")
            is_shown = not fields[column].startswith("*")
            if is_shown:
                text += (separator if is_due else "") + fields[column].lstrip(" \t")
            is_due = is_shown
        return text
