"""What each line of some sentences is: a word, the start of a bunsetsu, a comment, and so on."""

import re
import threading
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.vocabulary import Vocabulary, current_vocabulary
from hinshi.corpora.files.spreadsheets import without_cell_quotes
from hinshi.corpora.formats import is_eos
from hinshi.corpora.knp.numbering import new_table, number_lines
from hinshi.corpora.knp.older import modernised
from hinshi.corpora.knp.words import read_word
from hinshi.support.kernels import Array, record

COMMENT, BASE_PHRASE, NAMING_PHRASE, BUNSETSU, WORD, IDLE, UNREADABLE = range(7)
"""The sorts of line. A naming phrase is a base phrase with named entities."""
_LINK_LETTERS = "DPAI"
LINK_KINDS = np.array(list(_LINK_LETTERS), object)
MEANING = record(sort="i4", value="i4", length="i4", link_kind="i4")
"""`value` is a word's number or a bunsetsu's head, and `length` that of a word's surface."""
_USUAL_LINES, _USUAL_BYTES = 60_000, 16_000_000
"""The distinct lines that are kept. Past them all are dropped, so that memory stays flat."""
_BASE_PHRASE = frozenset(f"+ {char}" for char in "-0123456789")

_id = re.compile(r"#\s?S-ID:\s?(\S+)").match
read_link = re.compile(r"[*+] +(?:\d{1,9} +)?(-?\d{1,9})([DPAI])(?:@\S*)?(?:\s|$|(?=<))").match


class Lines(NamedTuple):
    data: bytes
    starts: Array
    """Where each line starts in the data, and then the end."""
    positions: Array
    """Where each line stands in the text that the words spell, and then the end."""
    bounds: Array
    """The first line of each block, and then the number of lines."""
    sorts: Array
    meanings: Array
    vocabulary: Vocabulary

    def where(self, sort: int) -> Array:
        return np.flatnonzero(self.sorts == sort)

    def base_phrases(self) -> Array:
        return np.flatnonzero((self.sorts == BASE_PHRASE) | (self.sorts == NAMING_PHRASE))

    def blocks(self, chosen: Array) -> Array:
        """The number of the block that each of some lines is in."""
        return np.repeat(np.arange(len(self.bounds) - 1), np.diff(chosen.searchsorted(self.bounds)))

    def texts(self, chosen: Array) -> list[str]:
        spans = map(slice, self.starts[chosen].tolist(), self.starts[chosen + 1].tolist())
        texts = b"".join(map(self.data.__getitem__, spans)).decode().split("\n")[:-1]
        return [text if text.startswith("+") else without_cell_quotes(text) for text in texts]


def id_in(comments: Sequence[str]) -> str:
    return next((found[1] for found in map(_id, comments) if found), "")


def _is_base_phrase(line: str) -> bool:
    return line[:3] in _BASE_PHRASE or (line[:3] == "+  " and bool(read_link(line)))


def _unquoted(block: bytes) -> bytes:
    """The block without the quotes that a spreadsheet puts around a base phrase's line."""
    if b'"+ ' not in block:
        return block
    lines = block.decode().split("\n")
    return "\n".join(without_cell_quotes(s) if s.startswith('"+ ') else s for s in lines).encode()


def _joined(blocks: Sequence[bytes]) -> tuple[bytes, Array, Array]:
    """The blocks as bytes and as an array, and the place of each line break."""
    data = b"".join(blocks)
    codes = np.frombuffer(data, np.uint8)
    return data, codes, np.flatnonzero(codes == ord("\n"))


class _LineReader(threading.local):
    """Remembers what each distinct line means."""

    def __init__(self) -> None:
        self._start_afresh(_USUAL_LINES, _USUAL_BYTES)

    def _start_afresh(self, lines: int, size: int) -> None:
        self.table, self.vocabulary = new_table(lines, size), current_vocabulary()
        sorts = COMMENT, BASE_PHRASE, NAMING_PHRASE  # of the lines that the table does not keep
        self.meanings = np.array([(sort, 0, 0, 0) for sort in sorts], MEANING)

    def read(self, blocks: Sequence[str]) -> Lines:
        if self.vocabulary is not current_vocabulary():
            self._start_afresh(_USUAL_LINES, _USUAL_BYTES)
        texts = (block if block.endswith("\n") else f"{block}\n" for block in blocks)
        ended = [modernised(text).encode() for text in texts]
        data, codes, ends = _joined(ended)
        if data.startswith(b'"') or (codes[ends[:-1] + 1] == ord('"')).any():
            data, codes, ends = _joined(ended := list(map(_unquoted, ended)))
        numbers = np.empty(len(ends), np.int32)
        while not number_lines(self.table, codes, ends, numbers):
            self._start_afresh(_USUAL_LINES + len(ends), _USUAL_BYTES + len(data))
        if new := self.table.texts(len(self.meanings)):
            more = np.array(list(map(self._meaning, new)), MEANING)
            self.meanings = np.concatenate([self.meanings, more])
        starts, meanings = np.append(0, ends + 1), self.meanings.take(numbers)
        bounds = starts.searchsorted(np.cumsum([0, *map(len, ended)]))
        positions, sorts = np.append(0, meanings["length"].cumsum()), meanings["sort"].copy()
        return Lines(data, starts, positions, bounds, sorts, meanings, self.vocabulary)

    def _meaning(self, line: str) -> tuple[int, int, int, int]:
        line = without_cell_quotes(line)
        if _is_base_phrase(line):
            return NAMING_PHRASE if "<NE:" in line or "<ne " in line else BASE_PHRASE, 0, 0, 0
        if line[:2] == "* " and (link := read_link(line)):
            return BUNSETSU, int(link[1]), 0, _LINK_LETTERS.index(link[2])
        if line[:6] != "# S-ID" and (word := read_word(line)):
            return WORD, self.vocabulary.number(word), len(word.surface), 0
        if line.startswith(("#", ";;")):
            return COMMENT, 0, 0, 0
        is_idle = not line.strip() or is_eos(line) or line[:2] == "@ " or read_link(line)
        return IDLE if is_idle else UNREADABLE, 0, 0, 0


_reader = _LineReader()


def read_lines(blocks: Sequence[str]) -> Lines:
    """The lines of some blocks, each of which is a sentence."""
    return _reader.read(blocks)
