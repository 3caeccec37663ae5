"""From the blocks of some chunks to a batch, and to the faults of those that cannot be read."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.files.encodings import undecoded
from hinshi.corpora.files.reading import Chunk, long_line
from hinshi.corpora.formats import Faults, Format, get_format
from hinshi.corpora.tagset import get_tagset
from hinshi.support.errors import HinshiError

MAX_SENTENCE = 200_000
"""The most characters in a sentence's text."""


class Rejected(NamedTuple):
    """A sentence that could not be read or converted."""

    error: HinshiError
    raw: str


class _Block(NamedTuple):
    """The lines of one sentence, and where they stand."""

    text: str
    file: str
    line: int
    number: int


def parse_chunks(chunks: Sequence[Chunk]) -> tuple[Batch, list[Rejected]]:
    """The chunks have one format and one tagset, but may be from several files."""
    blocks = [block for chunk in chunks for block in _blocks(chunk)]
    format, tagset = get_format(chunks[0].format), get_tagset(chunks[0].tagset)
    faults, encoded = _encoded([block.text for block in blocks], format)
    numbers = [number for number in range(len(blocks)) if number not in faults]
    batch, unreadable = format.parse(
        [encoded[number] for number in numbers], [blocks[number].file for number in numbers], tagset
    )
    faults |= {numbers[index]: error for index, error in unreadable.items()}
    numbers = [number for number in numbers if number not in faults]
    is_too_long = np.diff(batch.tokens.bounds) > MAX_SENTENCE
    if is_too_long.any():
        too_long = HinshiError(f"the sentence is over the limit of {MAX_SENTENCE:,} characters")
        faults |= {numbers[index]: too_long for index in np.flatnonzero(is_too_long)}
        batch = batch.take(np.flatnonzero(~is_too_long).tolist())
    sound = [block for number, block in enumerate(blocks) if number not in faults]
    rejected = [_rejected(blocks[number], faults[number]) for number in sorted(faults)]
    return _placed(batch, sound, chunks[0].format), rejected


def _blocks(chunk: Chunk) -> list[_Block]:
    lines = accumulate((text.count("\n") for text in chunk.blocks), initial=chunk.line)
    return [
        _Block(_without_marks(text) if "\ufeff" in text else text, chunk.file, line, number)
        for number, (text, line) in enumerate(zip(chunk.blocks, lines, strict=False), chunk.number)
    ]


def _rejected(block: _Block, fault: HinshiError) -> Rejected:
    line = block.line + max(fault.line - 1, 0)
    return Rejected(HinshiError(fault.cause, block.file, line), block.text)


def _placed(batch: Batch, blocks: Sequence[_Block], format: str) -> Batch:
    """The batch with the place and the lines of each sentence. One with no id takes its number."""
    ids = zip(batch.headers.ids, blocks, strict=True)
    headers = batch.headers._replace(
        ids=[id or str(block.number) for id, block in ids],
        files=[block.file for block in blocks],
        lines=[block.line + len(block.text) - len(block.text.lstrip("\n")) for block in blocks],
        formats=[format] * len(blocks),
        raws=[block.text for block in blocks],
    )
    return replace(batch, headers=headers)


def _encoded(texts: Sequence[str], format: Format) -> tuple[Faults, list[bytes]]:
    """The faults that show in any format, and each block in UTF-8."""
    faults, encoded = {}, []
    for number, text in enumerate(texts):
        try:
            encoded.append(text.encode())
        except UnicodeEncodeError as error:
            encoded.append(b"")
            faults[number] = undecoded(error, "", 1)
        if len(text) > format.max_line and number not in faults:
            lengths = list(map(len, text.split("\n")))
            if max(lengths) > format.max_line:
                faults[number] = long_line(format, "", lengths.index(max(lengths)) + 1)
    return faults, encoded


def _without_marks(block: str) -> str:
    """A block without the byte order marks that joining files leaves at its two ends."""
    body = block.lstrip("\n")
    if body.startswith("\ufeff") and body[1:2] not in (" ", "\t"):
        block = block.replace("\ufeff", "", 1)
    body = block.rstrip("\n")
    return body.removesuffix("\ufeff") + block[len(body) :]
