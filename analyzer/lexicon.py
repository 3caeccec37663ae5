"""A lexicon in MeCab's compiled form, as in `sys.dic` and `unk.dic`."""

import struct
from collections.abc import Iterable
from itertools import groupby
from pathlib import Path
from typing import NamedTuple

import numpy as np

from hinshi.analyzer import trie as tries
from hinshi.analyzer.charset import charset_named, encode
from hinshi.corpora.compiled import Array, record
from hinshi.corpora.errors import HinshiError

ENTRY = record(left="<u2", right="<u2", tag="<u2", cost="<i2", features="<u4", unused="<u4")
_HEADER = struct.Struct("<10I32s")
_MAGIC, _VERSION = 0xEF718F77, 102


class Row(NamedTuple):
    """A line of a dictionary's CSV source."""

    surface: str
    left: int
    right: int
    cost: int
    features: str


class Lexicon(NamedTuple):
    trie: Array
    """The value of a surface is the number of its first entry × 256 + how many it has."""
    entries: Array
    features: Array
    """The entries' CSV, each ended by a zero byte."""
    charset: str

    def entries_of(self, surface: str) -> range:
        first, count = divmod(tries.look_up(self.trie, encode(surface, self.charset)), 256)
        return range(first, min(first + count, len(self.entries)))


def damaged(path: Path, cause: str) -> HinshiError:
    return HinshiError(f"the dictionary is damaged: {cause}", str(path))


def map_file(path: Path) -> Array:
    try:
        return np.asarray(np.memmap(path, np.uint8, "r"))
    except OSError as error:
        raise HinshiError(f"cannot read the dictionary: {error.strerror}", str(path)) from None
    except ValueError:
        raise damaged(path, "the file is empty") from None


def read_lexicon(path: Path) -> Lexicon:
    data = map_file(path)
    header = _HEADER.unpack(data[: _HEADER.size].tobytes().ljust(_HEADER.size, b"\0"))
    size, version, *_, trie_size, entries_size, features_size, _, name = header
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
    return Lexicon(trie.view("<i4").reshape(-1, 2), entries, features, charset)


def build_lexicon(rows: Iterable[Row], charset: str) -> Lexicon:
    keys, values, entries, features = [], [], list[tuple[int, ...]](), bytearray()
    keyed = sorted(((encode(row.surface, charset), row) for row in rows), key=lambda pair: pair[0])
    for key, pairs in groupby(keyed, lambda pair: pair[0]):
        group = [row for _, row in pairs]
        if len(group) > 255:
            raise HinshiError(f"{group[0].surface} has more than 255 entries")
        keys.append(key)
        values.append(len(entries) * 256 + len(group))
        for row in group:
            entries.append((row.left, row.right, 0, row.cost, len(features), 0))
            features += encode(row.features, charset) + b"\0"
    trie = tries.build(keys, values)
    trie.flags.writeable = False  # like a mapped one, so that one compiled kernel serves both
    return Lexicon(trie, np.array(entries, ENTRY), np.frombuffer(features, np.uint8), charset)


def lexicon_bytes(lexicon: Lexicon, kind: int, shape: tuple[int, ...]) -> bytes:
    """The file of a system (0), user (1) or unknown-word (2) lexicon, for a matrix's shape."""
    parts = [part.tobytes() for part in lexicon[:3]]
    sizes = list(map(len, parts))
    fields = (
        (_HEADER.size + sum(sizes)) ^ _MAGIC,
        _VERSION,
        kind,
        len(lexicon.entries),
        *shape[::-1],
    )
    return b"".join([_HEADER.pack(*fields, *sizes, 0, lexicon.charset.encode()), *parts])
