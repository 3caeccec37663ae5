"""Paths as the lines that MeCab prints."""

import numpy as np

from hinshi.analyzer.charset import UTF8, decode
from hinshi.analyzer.dictionary import Dictionary, Tables
from hinshi.analyzer.searcher import Paths
from hinshi.analyzer.text import Text
from hinshi.corpora.compiled import Array, kernel, unsigned

_EOS = np.frombuffer(b"EOS\n", np.uint8)


def print_paths(paths: Paths, text: Text, dictionary: Dictionary) -> bytes:
    """The lines in UTF-8."""
    size, room = -1, len(text.data) + 100 * len(paths.nodes) + 4 * len(paths.cuts)
    while size < 0:
        out, room = np.empty(room, np.uint8), room * 4
        size = _print(dictionary.tables, text, paths.nodes, paths.cuts, out)
    data = out[:size].tobytes()
    return data if dictionary.charset == UTF8 else decode(data, dictionary.charset).encode()


@kernel
def _print(tables: Tables, text: Text, nodes: Array, cuts: Array, out: Array) -> int:
    """Returns the number of bytes written, or -1 if they might not fit."""
    size, room, one = (
        unsigned(0),
        unsigned(len(out) - len(text.data) - 4 * len(cuts)),
        unsigned(1),
    )
    for sentence in range(len(cuts) - 1):
        for index in range(cuts[sentence], cuts[sentence + 1]):
            node = nodes[index]
            for at in range(text.offsets[node.start], text.offsets[node.end]):
                out[size], size = text.data[unsigned(at)], size + one
            out[size], size = ord("\t"), size + one
            features = tables.features if node.entry < tables.first_user else tables.more_features
            source = unsigned(tables.entries[node.entry].features)
            while features[source] and size < room:
                out[size], size, source = features[source], size + one, source + one
            if size >= room:
                return -1
            out[size], size = ord("\n"), size + one
        for byte in _EOS:
            out[size], size = byte, size + one
    return np.int64(size)  # type: ignore[return-value]
