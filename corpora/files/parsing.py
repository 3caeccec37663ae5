"""From the blocks of some chunks to sentences, and to the faults of those that cannot be read."""

from bisect import bisect_right
from collections.abc import Sequence
from itertools import accumulate, chain
from typing import NamedTuple

from hinshi.corpora.columnar.columns import ColumnSentences
from hinshi.corpora.files.encodings import undecoded
from hinshi.corpora.files.reading import Chunk, long_line
from hinshi.corpora.formats import Faults, Format, get_format
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import get_tagset
from hinshi.support.errors import HinshiError

MAX_SENTENCE = 200_000
"""Characters in a sentence's text."""


class Rejected(NamedTuple):
    """A sentence that could not be read or converted."""

    error: HinshiError
    raw: str


class Parsed(NamedTuple):
    sentences: Sequence[Sentence]
    rejected: list[Rejected]
    """In the order of their blocks."""


def parse_chunks(chunks: Sequence[Chunk]) -> Parsed:
    """They have one format and one tagset, but may be from several files."""
    blocks, layout = _Blocks(chunks), get_format(chunks[0].format)
    faults, encoded = _encoded(blocks.texts, layout)
    while True:
        numbers = [number for number in range(len(encoded)) if number not in faults]
        tagset = get_tagset(chunks[0].tagset)
        sentences, own_faults = layout.parse([encoded[number] for number in numbers], tagset)
        faults |= {numbers[index]: error for index, error in own_faults.items()}
        numbers = [number for index, number in enumerate(numbers) if index not in own_faults]
        if not (too_long := _too_long(sentences, numbers, blocks.texts)):
            break
        faults |= too_long
    rejected = [blocks.rejected(number, faults[number]) for number in sorted(faults)]
    return Parsed(blocks.placed(sentences, numbers), rejected)


def _encoded(texts: Sequence[str], layout: Format) -> tuple[Faults, list[bytes]]:
    """The faults that show in any format, and each block in UTF-8."""
    faults, encoded = {}, []
    for number, text in enumerate(texts):
        try:
            encoded.append(text.encode())
        except UnicodeEncodeError as error:
            encoded.append(b"")
            faults[number] = undecoded(error, "", 1)
        if len(text) > layout.max_line and number not in faults:
            lengths = list(map(len, text.split("\n")))
            if max(lengths) > layout.max_line:
                faults[number] = long_line(layout, "", lengths.index(max(lengths)) + 1)
    return faults, encoded


def _too_long(
    sentences: Sequence[Sentence], numbers: Sequence[int], texts: Sequence[str]
) -> Faults:
    return {
        number: HinshiError(f"the sentence is over the limit of {MAX_SENTENCE:,} characters")
        for index, number in enumerate(numbers)
        if len(texts[number]) > MAX_SENTENCE and len(sentences[index].text) > MAX_SENTENCE
    }


class _Blocks:
    """Those of some chunks, end to end, and where each stands in its file."""

    def __init__(self, chunks: Sequence[Chunk]) -> None:
        blocks = chain.from_iterable(chunk.blocks for chunk in chunks)
        self.texts = [_without_marks(block) if "\ufeff" in block else block for block in blocks]
        self._chunks, self._lines = chunks, dict[int, list[int]]()
        self._firsts = list(accumulate((len(chunk.blocks) for chunk in chunks), initial=0))

    def rejected(self, number: int, fault: HinshiError) -> Rejected:
        chunk, _, line = self._place(number)
        error = HinshiError(fault.cause, chunk.file, line + max(fault.line - 1, 0))
        return Rejected(error, self.texts[number])

    def placed(self, sentences: Sequence[Sentence], numbers: Sequence[int]) -> Sequence[Sentence]:
        """The sentences of these blocks, each of which then knows its place and its lines."""
        if not isinstance(sentences, ColumnSentences):
            for number, sentence in zip(numbers, sentences, strict=True):
                self._describe(number, sentence)
            return sentences

        def complete(index: int, sentence: Sentence) -> None:
            sentences.complete(index, sentence)
            self._describe(numbers[index], sentence)

        return ColumnSentences(sentences.columns, complete, sentences.has_comments)

    def _describe(self, number: int, sentence: Sentence) -> None:
        (chunk, index, line), raw = self._place(number), self.texts[number]
        sentence.id = sentence.id or str(chunk.number + index)
        sentence.file, sentence.format, sentence.raw = chunk.file, chunk.format, raw
        sentence.line = line + len(raw) - len(raw.lstrip("\n"))

    def _place(self, number: int) -> tuple[Chunk, int, int]:
        """A block's chunk, its index there, and its first line."""
        owner = bisect_right(self._firsts, number) - 1
        chunk, index = self._chunks[owner], number - self._firsts[owner]
        if owner not in self._lines:
            counts = (block.count("\n") for block in chunk.blocks)
            self._lines[owner] = list(accumulate(counts, initial=chunk.line))
        return chunk, index, self._lines[owner][index]


def _without_marks(block: str) -> str:
    """A block without the byte order marks that joining files leaves at its two ends."""
    body = block.lstrip("\n")
    if body.startswith("\ufeff") and body[1:2] not in (" ", "\t"):
        block = block.replace("\ufeff", "", 1)
    body = block.rstrip("\n")
    return body.removesuffix("\ufeff") + block[len(body) :]
