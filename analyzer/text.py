"""A batch of sentences as the flat arrays that the kernel reads."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.charset import UTF8, encode, euc_bytes
from hinshi.analyzer.dictionary import Dictionary
from hinshi.corpora.compiled import Array


class Text(NamedTuple):
    """Sentences end to end. A position is the number of a character in all of them."""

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
        offsets = np.flatnonzero(data & 0xC0 != 0x80)
    else:
        offsets = np.cumsum([0, *(len(euc_bytes[char]) for char in joined)])
    codes = np.frombuffer(joined.encode("utf-32-le"), "<u4")
    characters = dictionary.characters.take(np.where(codes < 0xFFFF, codes, 0))
    return Text(data, offsets, characters, bounds)
