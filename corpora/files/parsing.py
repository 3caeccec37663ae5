"""From the blocks of some chunks to a batch, and to the faults of those that cannot be read."""

from bisect import bisect_left
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.files.encodings import check_decoded
from hinshi.corpora.files.holding import Block, first_line_of
from hinshi.corpora.files.reading import Chunk, long_line
from hinshi.corpora.formats import Faults, Format, get_format
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE

MAX_SENTENCE = 200_000
"""The most characters in a sentence's text."""


class Rejected(NamedTuple):
    """A sentence that could not be read or converted."""

    error: HinshiError
    raw: str


def parse_chunks(chunks: Sequence[Chunk]) -> tuple[Batch, list[Rejected]]:
    """The chunks have one format and one tagset, but may be from several files."""
    blocks = [block for chunk in chunks for block in map(_without_marks, chunk.blocks)]
    format, tagset = get_format(chunks[0].format), chunks[0].tagset
    faults = _faults_of_text([block.text for block in blocks], format)
    numbers = [number for number in range(len(blocks)) if number not in faults]
    batch, unreadable = format.parse(
        [blocks[number].text for number in numbers],
        [blocks[number].document for number in numbers],
        tagset,
    )
    faults |= {numbers[index]: error for index, error in unreadable.items()}
    numbers = [number for number in numbers if number not in faults]
    is_too_long = np.diff(batch.tokens.bounds) > MAX_SENTENCE
    if is_too_long.any():
        too_long = HinshiError(f"the sentence is over the limit of {MAX_SENTENCE:,} characters")
        faults |= {numbers[index]: too_long for index in np.flatnonzero(is_too_long)}
        batch = batch.take(np.flatnonzero(~is_too_long).tolist())
    sound = [block for number, block in enumerate(blocks) if number not in faults]
    rejected = [_rejected(blocks[n], faults[n]) for n in sorted(faults) if not blocks[n].is_context]
    return _placed(batch, sound, chunks[0].format), rejected


def _rejected(block: Block, fault: HinshiError) -> Rejected:
    line = block.line + max(fault.line - 1, 0)
    return Rejected(HinshiError(fault.cause, block.document.file, line), block.text)


def _placed(batch: Batch, blocks: Sequence[Block], format: str) -> Batch:
    """The batch with the place and the lines of each sentence. One with no id takes its number."""
    pairs = zip(batch.headers.ids, blocks, strict=True)
    headers = batch.headers._replace(
        ids=[id or str(block.number) for id, block in pairs],
        files=[block.document.file for block in blocks],
        lines=[first_line_of(block.text, block.line) for block in blocks],
        formats=[format] * len(blocks),
        raws=[block.text for block in blocks],
    )
    relations = batch.relations
    if not all(batch.headers.ids):  # a link inside such a sentence names it by that number
        numbers = relations.target_numbers
        names = np.array(headers.ids, object)[numbers]
        relations = relations._replace(
            target_sentences=np.where(numbers == NONE, relations.target_sentences, names)
        )
    return replace(batch, headers=headers, relations=relations)


def _faults_of_text(texts: Sequence[str], format: Format) -> Faults:
    """The faults that show in any format."""
    faults = {}
    for number, text in enumerate(texts):
        try:
            check_decoded(text, "", 1)
        except HinshiError as error:
            faults[number] = error
        if len(text) > format.max_line and number not in faults:
            lengths = list(map(len, text.split("\n")))
            if max(lengths) > format.max_line:
                faults[number] = long_line(format, "", lengths.index(max(lengths)) + 1)
    return faults


def _without_marks(block: Block) -> Block:
    """A block without the byte order marks that joining files leaves at its two ends."""
    text = block.text
    if "\ufeff" not in text:
        return block
    body = text.lstrip("\n")
    if body.startswith("\ufeff") and body[1:2] not in (" ", "\t"):
        text = text.replace("\ufeff", "", 1)
    body = text.rstrip("\n")
    return block._replace(text=body.removesuffix("\ufeff") + text[len(body) :])


def context_size(batch: Batch, chunk: Chunk) -> int:
    """How many sentences at the start of a chunk's batch are only the context of the others."""
    return bisect_left(batch.headers.lines, chunk.first_line)


def parse_chunk(chunk: Chunk) -> tuple[Batch, list[Rejected]]:
    """A chunk's own sentences. Their links have been followed into its context."""
    batch, rejected = parse_chunks([chunk])
    size = context_size(batch, chunk)
    return batch[size:] if size else batch, rejected
