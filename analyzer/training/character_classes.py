"""The character classes of a trained dictionary, from which it guesses unknown words."""

import re
from functools import cache
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.system import CLASS_SHIFT, GROUP, INVOKE, LENGTH_SHIFT
from hinshi.corpora.lexical.scripts import SCRIPTS
from hinshi.support.kernels import Array


class CharacterClass(NamedTuple):
    characters: str
    flags: int
    lengths: int
    """Words up to this long are tried, besides the whole run if `flags` has GROUP."""
    spellings: float
    """Among how many likely spellings the probability of an unknown word is shared."""
    joins: str = ""
    """A class whose runs these characters continue."""


CLASSES = {
    "DEFAULT": CharacterClass("", 0, 1, 1e2),
    "SPACE": CharacterClass(" \t\n", GROUP, 0, 1e2),
    "HIRAGANA": CharacterClass(SCRIPTS["hiragana"], INVOKE, 6, 3e5),
    "KATAKANA": CharacterClass(SCRIPTS["katakana"] + "ーｰ", INVOKE | GROUP, 0, 1e6),
    "KANJI": CharacterClass(SCRIPTS["kanji"], INVOKE, 2, 1e6),
    "UPPER": CharacterClass(SCRIPTS["upper"], INVOKE | GROUP, 0, 1e3, "LOWER"),
    "LOWER": CharacterClass(SCRIPTS["lower"], INVOKE | GROUP, 0, 1e3),
    "DIGIT": CharacterClass(SCRIPTS["digit"], INVOKE | GROUP, 0, 1e2),
}


@cache
def _class_numbers() -> Array:
    numbers, plane = np.zeros(0xFFFF, np.uint32), "".join(map(chr, range(0xFFFF)))
    for number, character_class in enumerate(CLASSES.values()):
        for run in re.finditer(f"[{character_class.characters}]+", plane) if number else ():
            numbers[run.start() : run.end()] = number
    return numbers


def class_of(char: str) -> str:
    return list(CLASSES)[_class_numbers().item(ord(char)) if ord(char) < 0xFFFF else 0]


def char_file() -> bytes:
    """The contents of char.bin."""
    names = list(CLASSES)
    records = [
        1 << number
        | 1 << names.index(kind.joins or name)
        | number << CLASS_SHIFT
        | kind.lengths << LENGTH_SHIFT
        | kind.flags
        for number, (name, kind) in enumerate(CLASSES.items())
    ]
    table = np.array(records, "<u4")[_class_numbers()]
    return len(names).to_bytes(4, "little") + np.array(names, "S32").tobytes() + table.tobytes()
