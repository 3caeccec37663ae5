"""A batch of sentences as the flat arrays that kernels read.

The sentences lie end to end, and a *position* is the number of a character in all of them.
For 猫だ and ok, in UTF-8:

    position   0   1   2   3   4
    character  猫  だ  o   k
    offsets    0   3   6   7   8
    bounds     0       2       4
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.charset import UTF8, encode, euc_bytes
from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.support.kernels import Array


class Text(NamedTuple):
    data: Array
    """The bytes, in the dictionary's character set."""
    offsets: Array
    """Where each position is in the bytes."""
    characters: Array
    """Each character's record in char.bin."""
    bounds: Array
    """The position where each sentence starts, and then the end."""


def make_text(sentences: Sequence[str], dictionary: Dictionary) -> Text:
    return joined_text("".join(sentences), np.cumsum([0, *map(len, sentences)]), dictionary)


def joined_text(joined: str, bounds: Array, dictionary: Dictionary) -> Text:
    data = np.frombuffer(encode(joined, dictionary.charset) + b"\0", np.uint8)
    if dictionary.charset == UTF8:
        is_continuation = data & 0b1100_0000 == 0b1000_0000
        offsets = np.flatnonzero(~is_continuation)
    else:
        offsets = np.cumsum([0, *(len(euc_bytes[char]) for char in joined)])
    codes = np.frombuffer(joined.encode("utf-32-le"), "<u4")
    in_table = codes < len(dictionary.characters)
    characters = dictionary.characters.take(np.where(in_table, codes, 0))
    return Text(data, offsets, characters, bounds)
