"""What the reviser's SVMs see of a candidate word.

`atoms` holds a number for each thing known of it, such as a hash of its text or of the next word's
tag. A row of `templates` names three atoms, and their hash is a feature: an index into `SIZE`
weights. The template (OWN + TAG, AFTER + WORD, NOTHING) gives "a noun before は" its own weight.

Stored models depend on every detail here: a change needs a new model format.
"""

from typing import NamedTuple
from zlib import crc32

import numpy as np

from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.dictionary.system import class_of
from hinshi.analyzer.search.lattice import START
from hinshi.analyzer.search.text import Text
from hinshi.corpora.word import full_tag_of
from hinshi.support.kernels import NONE, Array, step

SIZE = 1 << 22
# The atoms that features are made of. For each of five words, from two before the candidate to two
# after it, there are its text, its tag, and its tag with its inflection.
WORD, TAG, FULL_TAG = range(3)
FAR_BEFORE, BEFORE, OWN, AFTER, FAR_AFTER = range(0, 15, 3)
# Then come the candidate's first and last characters, from one up to `_AFFIXES`, and the rest.
_AFFIXES = 4
PREFIX, SUFFIX = 15, 19
SHAPE, LENGTH, UNKNOWN, RANK, GAP, RUNNER_UP, SEAM, NOTHING, ATOMS = range(23, 32)
_LONG = 9
"""Words of this length and more count as alike."""
_IN_SYSTEM, _IN_USER, _IN_NEITHER = range(3)
"""The values of the atom UNKNOWN."""

_SINGLE = [(atom, NOTHING) for atom in range(ATOMS) if atom != OWN + TAG]
_PAIRED = [
    *((OWN + WORD, near + part) for near in (BEFORE, AFTER) for part in (WORD, FULL_TAG)),
    *((OWN + FULL_TAG, near + part) for near in (BEFORE, AFTER) for part in (WORD, FULL_TAG)),
    *((BEFORE + one, AFTER + other) for one in (WORD, TAG) for other in (WORD, TAG)),
    *(
        (near + part, far + part)
        for near, far in ((BEFORE, FAR_BEFORE), (AFTER, FAR_AFTER))
        for part in (WORD, TAG)
    ),
    *(
        (UNKNOWN, atom)
        for atom in (SHAPE, LENGTH, SUFFIX, SUFFIX + 1, SUFFIX + 2, BEFORE + TAG, AFTER + TAG)
    ),
    (OWN + WORD, RUNNER_UP),
    (OWN + WORD, FAR_AFTER + WORD),
    (SUFFIX, AFTER + WORD),
    (SUFFIX, BEFORE + TAG),
    (SHAPE, AFTER + WORD),
    (SHAPE, BEFORE + WORD),
    (GAP, RUNNER_UP),
    (UNKNOWN, RUNNER_UP),
    (SHAPE, LENGTH),
    (SHAPE, BEFORE + TAG),
    (SHAPE, AFTER + TAG),
]
_SHARED = [
    (RANK, GAP),
    (GAP, UNKNOWN),
    (SHAPE, LENGTH),
    (OWN + WORD, NOTHING),
    (SHAPE, UNKNOWN),
    (SEAM, NOTHING),
    (BEFORE + WORD, OWN + WORD),
]


def templates(pairs: bool) -> Array:
    """Three atoms for each feature. The candidate's tag, as one, gives each tag its own SVM."""
    by_tag = [(OWN + TAG, *atoms) for atoms in _SINGLE + _PAIRED * pairs]
    return np.array(by_tag + [(NOTHING, *atoms) for atoms in _SHARED], np.int64)


class TagHashes(NamedTuple):
    full_tags: Array
    """The number of each entry's full tag."""
    tag_hashes: Array
    """For each full tag."""
    full_tag_hashes: Array


def label_hash(*parts: str) -> int:
    return crc32("\t".join(parts).encode())


def make_tag_hashes(catalog: Catalog) -> TagHashes:
    return TagHashes(
        full_tags=catalog.entry_info["full_tag"].copy(),
        tag_hashes=np.array([label_hash(word.tag) for word in catalog.full_tags]),
        full_tag_hashes=np.array([label_hash(*full_tag_of(word)) for word in catalog.full_tags]),
    )


@step
def _mix(digest: int, value: int) -> int:
    digest = (digest ^ value) * 0x2545F4914F6CDD1D
    return digest ^ (digest >> 29)


@step
def _text_hash(text: Text, start: int, end: int) -> int:
    digest = 1
    for at in range(text.offsets[start], text.offsets[end]):
        digest = _mix(digest, text.data[at])
    return digest


@step
def describe(
    text: Text, hashes: TagHashes, nodes: Array, index: int, atoms: Array, place: int
) -> None:
    node = nodes[index]
    atoms[place + WORD] = _text_hash(text, node.start, node.end)
    atoms[place + TAG] = hashes.tag_hashes[hashes.full_tags[node.entry]]
    atoms[place + FULL_TAG] = hashes.full_tag_hashes[hashes.full_tags[node.entry]]


@step
def _shape(text: Text, start: int, end: int) -> int:
    """A hash of the character classes in a word, each run counted once."""
    shape, previous = 0, NONE
    for at in range(start, end):
        character_class = class_of(text.characters[at])
        if character_class != previous:
            shape, previous = _mix(shape, character_class + 1), character_class
    return shape


@step
def describe_candidate(
    tables: Tables, text: Text, hashes: TagHashes, nodes: Array, index: int, atoms: Array
) -> None:
    """The words before it are those of its own best path."""
    node, other = nodes[index], index
    for place in OWN, BEFORE, FAR_BEFORE:
        describe(text, hashes, nodes, other, atoms, place)
        other = START if other == START else nodes[other].best_previous
    for size in range(1, _AFFIXES + 1):
        atoms[PREFIX + size - 1] = _text_hash(text, node.start, min(node.start + size, node.end))
        atoms[SUFFIX + size - 1] = _text_hash(text, max(node.end - size, node.start), node.end)
    atoms[SHAPE] = _shape(text, node.start, node.end)
    atoms[LENGTH] = min(node.end - node.start, _LONG)
    if node.entry < tables.first_user:
        atoms[UNKNOWN] = _IN_SYSTEM
    else:
        atoms[UNKNOWN] = _IN_USER if node.entry < tables.first_unknown else _IN_NEITHER
    atoms[SEAM] = _text_hash(text, max(node.start - 1, nodes[START].start), node.start + 1)


@step
def feature(templates: Array, number: int, atoms: Array) -> int:
    digest = number + 1
    for atom in templates[number]:
        digest = _mix(digest, atoms[atom])
    return digest & (SIZE - 1)
