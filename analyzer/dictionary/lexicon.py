"""A lexicon in MeCab's compiled form, as in `sys.dic` and `unk.dic`."""

import struct
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary import trie as tries
from hinshi.analyzer.dictionary.charset import charset_named, decode, encode
from hinshi.corpora.files.inputs import note_input
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array, record, row, shared_step

ENTRY = record(left="<u2", right="<u2", tag="<u2", cost="<i2", features="<u4", unused="<u4")
_HEADER = struct.Struct("<10I32s")
_MAGIC, _VERSION = 0xEF718F77, 102
SYSTEM, USER, UNKNOWN = range(3)
"""What a lexicon's file is for."""
_COUNT_BITS = 8
_MAX_HOMOGRAPHS = (1 << _COUNT_BITS) - 1


@shared_step
def entry_range(value: int) -> tuple[int, int]:
    """A surface's value in the trie holds its first entry, and in the low bits how many it has."""
    first = value >> _COUNT_BITS
    return first, first + (value & _MAX_HOMOGRAPHS)


class Row(NamedTuple):
    """A line of a dictionary's CSV source."""

    surface: str
    left: int
    right: int
    cost: int
    features: str
    tag: int = 0
    """MeCab's number for the part of speech."""


class Lexicon(NamedTuple):
    trie: Array
    entries: Array
    features: Array
    """The entries' CSV, each ended by a zero byte."""
    charset: str
    purpose: int = USER
    shape: tuple[int, ...] = ()
    """The shape of the matrix that its file was compiled for."""

    def rows(self) -> Iterator[Row]:
        features, entries = self.features.tobytes(), self.entries.tolist()
        for key, value in tries.items(self.trie):
            for left, right, tag, cost, start, _ in entries[slice(*entry_range(value))]:
                text = decode(features[start : features.index(0, start)], self.charset)
                yield Row(decode(key, self.charset), left, right, cost, text, tag)

    def entries_of(self, surface: str) -> range:
        first, stop = entry_range(tries.look_up(self.trie, encode(surface, self.charset)))
        return range(first, min(stop, len(self.entries)))


def damaged(path: Path, cause: str) -> HinshiError:
    return HinshiError(f"the dictionary is damaged: {cause}", str(path))


def map_file(path: Path) -> Array:
    note_input(path)
    try:
        return np.asarray(np.memmap(path, np.uint8, "r"))
    except OSError as error:
        raise HinshiError(f"cannot read the dictionary: {error.strerror}", str(path)) from None
    except ValueError:
        raise damaged(path, "the file is empty") from None


def is_compiled(path: Path) -> bool:
    """Whether a file starts as a compiled lexicon does. A pipe is not looked into."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as file:
                return file.read(8)[4:] == _VERSION.to_bytes(4, "little")
    return False


def read_lexicon(path: Path) -> Lexicon:
    data = map_file(path)
    header = _HEADER.unpack(data[: _HEADER.size].tobytes().ljust(_HEADER.size, b"\0"))
    size, version, purpose, _, rights, lefts, trie_size, entries_size, features_size, _, name = (
        header
    )
    cuts = np.cumsum([_HEADER.size, trie_size, entries_size, features_size])
    if version != _VERSION:
        raise damaged(path, "it is not a compiled MeCab lexicon")
    if not size ^ _MAGIC == len(data) == cuts[-1] or trie_size % 8 or entries_size % 16:
        raise damaged(path, "its size is not the one that its header gives")
    name = name.rstrip(b"\0").decode("ascii", "replace")
    charset = charset_named(name)
    if not charset:
        raise HinshiError(f"the dictionary is in {name!r}; only UTF-8 and EUC-JP work", str(path))
    _, trie, entries, features, _ = np.split(data, cuts)
    entries = entries.view(ENTRY)
    if not (trie_size and entries_size) or entries["features"].max() >= features_size or data[-1]:
        raise damaged(path, "an entry has no features")
    units = trie.view("<i4").reshape(-1, 2)
    return Lexicon(units, entries, features, charset, purpose, (lefts, rights))


def build_lexicon(rows: Iterable[Row], charset: str) -> Lexicon:
    """A row with no surface is an entry that no text finds. It lends a rule's words its tag."""
    keys, values, entries, features = [], [], list[tuple[int, ...]](), bytearray()
    keyed = sorted(
        ((encode(word.surface, charset), word) for word in rows), key=lambda pair: pair[0]
    )
    for key, pairs in groupby(keyed, lambda pair: pair[0]):
        group = [word for _, word in pairs]
        if key and len(group) > _MAX_HOMOGRAPHS:
            raise HinshiError(f"{group[0].surface} has more than {_MAX_HOMOGRAPHS} entries")
        if key:
            keys.append(key)
            values.append(len(entries) << _COUNT_BITS | len(group))
        for _, left, right, cost, text, tag in group:
            at = len(features)
            entries.append(row(ENTRY, left=left, right=right, tag=tag, cost=cost, features=at))
            features += encode(text, charset) + b"\0"
    trie = tries.build(keys, values)
    trie.flags.writeable = False  # like a mapped one, so that one compiled kernel serves both
    return Lexicon(trie, np.array(entries, ENTRY), np.frombuffer(features, np.uint8), charset)


def lexicon_bytes(lexicon: Lexicon, purpose: int, shape: tuple[int, ...]) -> bytes:
    """The file of a SYSTEM, USER or UNKNOWN lexicon, for a matrix's shape."""
    parts = [part.tobytes() for part in (lexicon.trie, lexicon.entries, lexicon.features)]
    sizes = list(map(len, parts))
    fields = (
        (_HEADER.size + sum(sizes)) ^ _MAGIC,
        _VERSION,
        purpose,
        len(lexicon.entries),
        *shape[::-1],
    )
    return b"".join([_HEADER.pack(*fields, *sizes, 0, lexicon.charset.encode()), *parts])
