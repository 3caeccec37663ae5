"""Paths as the lines that MeCab prints.

The kernel copies bytes from the text and from the entries' features into one array:

    猫 TAB 名詞,一般,*,*,*,*,猫,ネコ,ネコ NEWLINE EOS NEWLINE
"""

import numpy as np

from hinshi.analyzer.dictionary.charset import UTF8, decode
from hinshi.analyzer.dictionary.dictionary import Dictionary, Tables, features_of
from hinshi.analyzer.search.text import Text
from hinshi.analyzer.search.viterbi import Paths
from hinshi.support.kernels import NONE, Array, kernel, step, unsigned

_EOS = np.frombuffer(b"EOS\n", np.uint8)
_TAB, _NEWLINE, _SPACE = b"\t\n "
_USUAL_FEATURES = 100
"""The bytes that are first reserved for one word."""


def print_paths(paths: Paths, text: Text, dictionary: Dictionary) -> bytes:
    """The lines in UTF-8."""
    reserved = len(text.data) + len(_EOS) * len(paths.cuts)
    size, room = NONE, _USUAL_FEATURES * len(paths.nodes)
    while size == NONE:
        out = np.empty(room + reserved, np.uint8)
        size = _print(dictionary.tables, text, paths, dictionary.feature_lengths, out, room)
        room *= 4
    return _in_utf8(out[:size].tobytes(), dictionary)


def print_surfaces(paths: Paths, text: Text, dictionary: Dictionary) -> bytes:
    """What `-Owakati` prints: a line for each path, with a space after each word."""
    lengths = text.offsets[paths.nodes["end"]] - text.offsets[paths.nodes["start"]]
    out = np.empty(lengths.sum() + len(paths.nodes) + len(paths.cuts) - 1, np.uint8)
    _print_surfaces(text, paths, out)
    return _in_utf8(out.tobytes(), dictionary)


def _in_utf8(data: bytes, dictionary: Dictionary) -> bytes:
    return data if dictionary.charset == UTF8 else decode(data, dictionary.charset).encode()


@kernel
def _print_surfaces(text: Text, paths: Paths, out: Array) -> None:
    size = 0
    for sentence in range(len(paths.cuts) - 1):
        for index in range(paths.cuts[sentence], paths.cuts[sentence + 1]):
            node = paths.nodes[index]
            size = _copy(text.data, text.offsets[node.start], text.offsets[node.end], out, size) + 1
            out[size - 1] = _SPACE
        out[size] = _NEWLINE
        size += 1


@kernel
def _print(tables: Tables, text: Text, paths: Paths, lengths: Array, out: Array, room: int) -> int:
    """Returns the number of bytes written, or NONE once a word's line goes past `room`.

    `lengths` keeps that of each entry's features, since a copy of known length is much quicker.
    """
    size = 0
    for sentence in range(len(paths.cuts) - 1):
        for index in range(paths.cuts[sentence], paths.cuts[sentence + 1]):
            node = paths.nodes[index]
            size = _copy(text.data, text.offsets[node.start], text.offsets[node.end], out, size)
            out[unsigned(size)] = _TAB
            features, at = features_of(tables, node.entry)
            length = lengths[unsigned(node.entry)]
            if not length:
                lengths[unsigned(node.entry)] = length = _length_at(features, at)
            if size + length >= room:
                return NONE
            size = _copy(features, at, at + length, out, size + 1)
            out[unsigned(size)] = _NEWLINE
            size += 1
        size = _copy(_EOS, 0, len(_EOS), out, size)
    return size


@step
def _copy(data: Array, start: int, end: int, out: Array, size: int) -> int:
    for at in range(start, end):
        out[unsigned(size + at - start)] = data[unsigned(at)]
    return size + end - start


@step
def _length_at(features: Array, start: int) -> int:
    end = start
    while features[unsigned(end)]:
        end += 1
    return end - start
