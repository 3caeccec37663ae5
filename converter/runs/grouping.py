"""Putting small files together, since a step costs nearly as much for one sentence as for many."""

from collections.abc import Iterable, Iterator
from itertools import chain

from hinshi.converter.runs.tasks import JobPart
from hinshi.corpora.files import encodings
from hinshi.corpora.files.reading import Chunk

MAX_FILES = 500
"""The most files in one group. An interrupted run loses the work on these."""


def grouped(files: Iterable[Iterator[JobPart]]) -> Iterator[list[JobPart]]:
    """The pieces of each file, in order. Whole files of one format and tagset share a group."""
    group: list[JobPart] = []
    kind, size = None, 0
    for pieces in files:
        first = next(pieces)
        chunk = first.chunk if isinstance(first.chunk, Chunk) and first.chunk.is_whole else None
        is_full = size >= encodings.PIECE_BYTES or len(group) >= MAX_FILES
        if group and (is_full or not chunk or (chunk.format, chunk.tagset) != kind):
            yield group
            group, size = [], 0
        if chunk:
            group.append(first)
            kind, size = (chunk.format, chunk.tagset), size + sum(len(b.text) for b in chunk.blocks)
        else:
            yield from ([piece] for piece in chain([first], pieces))
    if group:
        yield group
