"""What the reviser's SVMs see of a candidate word. Features are hashed into `SIZE` weights.

Stored models depend on every detail here: a change needs a new model format.
"""

from typing import NamedTuple
from zlib import crc32

import numpy as np

from hinshi.analyzer.catalog import Catalog
from hinshi.analyzer.dictionary import CLASS_SHIFT, Tables
from hinshi.analyzer.text import Text
from hinshi.corpora.compiled import Array, step

SIZE = 1 << 22
# The atoms that features are made of. For each of five words, from two before the candidate to two
# after it, there are its text, its tag, and its tag with its inflection.
WORD, TAG, KIND = range(3)
FAR_BEFORE, BEFORE, OWN, AFTER, FAR_AFTER = range(0, 15, 3)
PREFIX, SUFFIX, SHAPE, LENGTH, UNKNOWN, RANK, GAP, RIVAL, SEAM, NOTHING, ATOMS = (
    15,
    19,
    *range(23, 32),
)

_SINGLE = [(atom, NOTHING) for atom in range(ATOMS) if atom != OWN + TAG]
_PAIRED = [
    *((OWN + WORD, near + part) for near in (BEFORE, AFTER) for part in (WORD, KIND)),
    *((OWN + KIND, near + part) for near in (BEFORE, AFTER) for part in (WORD, KIND)),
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
    (OWN + WORD, RIVAL),
    (OWN + WORD, FAR_AFTER + WORD),
    (SUFFIX, AFTER + WORD),
    (SUFFIX, BEFORE + TAG),
    (SHAPE, AFTER + WORD),
    (SHAPE, BEFORE + WORD),
    (GAP, RIVAL),
    (UNKNOWN, RIVAL),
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
    own = [(OWN + TAG, *atoms) for atoms in _SINGLE + _PAIRED * pairs]
    return np.array(own + [(NOTHING, *atoms) for atoms in _SHARED], np.int64)


class Labels(NamedTuple):
    kinds: Array
    """Of each entry."""
    hashes: Array
    """For each kind, of its tag and of its tag with its inflection."""


def label_hash(*parts: str) -> int:
    return crc32("\t".join(parts).encode())


def make_labels(catalog: Catalog) -> Labels:
    hashes = [(label_hash(kind.tag), label_hash(*kind[1:4])) for kind in catalog.kinds]
    return Labels(catalog.facts["kind"].copy(), np.array(hashes, np.int64))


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
    text: Text, labels: Labels, nodes: Array, index: int, atoms: Array, place: int
) -> None:
    node = nodes[index]
    atoms[place + WORD] = _text_hash(text, node.start, node.end)
    for part in range(2):
        atoms[place + TAG + part] = labels.hashes[labels.kinds[node.entry], part]


@step
def describe_candidate(
    tables: Tables, text: Text, labels: Labels, nodes: Array, index: int, atoms: Array
) -> None:
    """The words before it are those of its own best path."""
    node, other = nodes[index], index
    for place in range(OWN, -1, -3):
        describe(text, labels, nodes, other, atoms, place)
        other = nodes[other].back if other else 0
    for size in range(1, 5):
        atoms[PREFIX + size - 1] = _text_hash(text, node.start, min(node.start + size, node.end))
        atoms[SUFFIX + size - 1] = _text_hash(text, max(node.end - size, node.start), node.end)
    shape, last = 0, -1
    for at in range(node.start, node.end):
        group = text.characters[at] >> CLASS_SHIFT & 255
        shape, last = shape if group == last else _mix(shape, group + 1), group
    atoms[SHAPE], atoms[LENGTH] = shape, min(node.end - node.start, 9)
    atoms[UNKNOWN] = np.int64(node.entry >= tables.first_unknown) + (
        node.entry >= tables.first_user
    )
    atoms[SEAM] = _text_hash(text, max(node.start - 1, nodes[0].start), node.start + 1)


@step
def feature(templates: Array, number: int, atoms: Array) -> int:
    digest = number + 1
    for part in range(3):
        digest = _mix(digest, atoms[templates[number, part]])
    return digest & (SIZE - 1)
