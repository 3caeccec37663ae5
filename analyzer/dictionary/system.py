"""The fixed parts of a dictionary: those in its compiled files, or those of an empty one."""

from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.charset import UTF8
from hinshi.analyzer.dictionary.lexicon import (
    Lexicon,
    Row,
    build_lexicon,
    damaged,
    map_file,
    read_lexicon,
)
from hinshi.corpora.word import SKIPPED
from hinshi.support.kernels import Array, shared_step, step

FILES = ("sys.dic", "unk.dic", "matrix.bin", "char.bin")
# The bit fields of a character's record in char.bin.
CLASS_MASK = (1 << 18) - 1  # a bit for each class that it belongs to
CLASS_SHIFT = 18  # eight bits for the number of its main class
LENGTH_SHIFT = 26  # four bits for the length up to which unknown words are guessed
GROUP = 1 << 30  # whether a whole run of its class is guessed as one word
INVOKE = 1 << 31  # whether words are guessed even where the lexicon has some
_CHARACTERS = 0xFFFF
WORD_COST, UNCOVERED_COST = 1000, 30_000
"""Where there is no dictionary, what a rule's word costs, and what a character in no word does."""


class System(NamedTuple):
    lexicon: Lexicon
    unknown: Lexicon
    class_entries: Array
    """For each character class, the range of its entries in `unknown`."""
    characters: Array
    matrix: Array


@shared_step
def class_of(character: Any) -> Any:
    """The main class, from a character's record or an array of them."""
    return character >> CLASS_SHIFT & 0xFF


@step
def guess_length_of(character: int) -> int:
    return character >> LENGTH_SHIFT & 0xF


def read_system(folder: Path) -> System:
    lexicon, unknown = read_lexicon(folder / "sys.dic"), read_lexicon(folder / "unk.dic")
    names, characters = _read_characters(folder / "char.bin")
    matrix = _read_matrix(folder / "matrix.bin")
    ranges = [unknown.entries_of(name) for name in names]
    if not all(ranges):
        raise damaged(folder / "unk.dic", "a character class has no entry")
    class_entries = np.array([(found.start, found.stop) for found in ranges], np.int64)
    return System(lexicon, unknown, class_entries, characters, matrix)


def empty_system(width: int) -> System:
    """It lists no word, and guesses single characters with no tag. Connections cost nothing."""
    untagged = build_lexicon([Row("", 0, 0, UNCOVERED_COST, ",".join("*" * width))], UTF8)
    characters = np.ones(_CHARACTERS, "<u4")
    characters[list(map(ord, SKIPPED))] = 2
    matrix = np.frombuffer(bytes(2), "<i2").reshape(1, 1)
    untagged.features.flags.writeable = False  # like a mapped one, so one kernel serves both
    return System(untagged, untagged, np.array([(0, 1)], np.int64), characters, matrix)


def _read_matrix(path: Path) -> Array:
    data = map_file(path)
    rights, lefts = (int.from_bytes(data[at : at + 2].tobytes(), "little") for at in (0, 2))
    if len(data) != 4 + 2 * rights * lefts or not rights * lefts:
        raise damaged(path, "its size is not the one that its header gives")
    return data[4:].view("<i2").reshape(lefts, rights)


def _read_characters(path: Path) -> tuple[list[str], Array]:
    data = map_file(path)
    count = int.from_bytes(data[:4].tobytes(), "little")
    if len(data) != 4 + 32 * count + 4 * _CHARACTERS:
        raise damaged(path, "its size is not the one that its header gives")
    names = data[4 : 4 + 32 * count].view("S32").tolist()
    characters = data[4 + 32 * count :].view("<u4")
    if class_of(characters).max() >= count:
        raise damaged(path, "a character has no class")
    return [name.decode("ascii", "replace") for name in names], characters
