"""Reading a corpus as a stream: its text is cut into chunks, which any process can parse."""

from collections.abc import Iterable, Iterator
from itertools import chain
from typing import NamedTuple

from hinshi.corpora.files.detection import detect_format, first_lines
from hinshi.corpora.files.encodings import Progress, check_decoded, display_name, read_text
from hinshi.corpora.files.spreadsheets import may_have_quoted_cells, without_cell_quotes
from hinshi.corpora.formats import Format, get_format, is_comment, mecab
from hinshi.corpora.guessing import guess_layout
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import get_tagset
from hinshi.support.errors import HinshiError, warn

MAX_SENTENCE = 200_000
"""Characters in a sentence's text."""
MAX_BLOCK = 64_000_000
"""Characters in all the lines of a sentence."""


class Chunk(NamedTuple):
    """Consecutive sentences of a file, each as a block of unparsed lines."""

    file: str
    format: str
    tagset: str
    """Whose layout MeCab's features are in."""
    line: int
    number: int
    """Of the first sentence, from 1."""
    blocks: list[str]


class Rejected(NamedTuple):
    """A sentence that could not be read or converted."""

    error: HinshiError
    raw: str


def strictly(results: Iterable[Sentence | Rejected]) -> list[Sentence]:
    """The sentences, or the error of the first that was rejected."""
    sentences = []
    for result in results:
        if isinstance(result, Rejected):
            raise result.error
        sentences.append(result)
    return sentences


def read_chunks(
    path: str, format: str | None = None, encoding: str | None = None, progress: Progress = None
) -> Iterator[Chunk]:
    file, pieces, head = display_name(path), read_text(path, encoding, progress), ""
    for piece in pieces:
        head += piece
        if head.count("\n") > 20 or len(head) > 2_000_000:
            break
    lines = first_lines(head)
    format = format or detect_format(lines, file)
    tagset = _tagset_of_features(lines, file)
    layout, line, number, rest = get_format(format), 1, 1, ""
    for more in chain([head], pieces, [None]):
        text = rest + (more or "")
        blocks, rest = _split(text, layout, final=more is None)
        if blocks:
            yield Chunk(file, format, tagset, line, number, blocks)
            line += text.count("\n", 0, len(text) - len(rest))
            number += len(blocks)
        if len(rest) - rest.rfind("\n") > layout.max_line + 1:
            raise _long_line(layout, file, line + rest.count("\n"))
        if len(rest) > MAX_BLOCK:
            raise HinshiError(f"no sentence ends within {MAX_BLOCK:,} characters", file, line)


def _tagset_of_features(lines: list[str], file: str) -> str:
    features = [line.split("\t")[1].rstrip() for line in lines if mecab.is_word(line)]
    if not features:
        return ""
    layout = guess_layout(features)
    if layout.doubt:
        warn(HinshiError(layout.doubt, file))
    return layout.tagset.name


def _long_line(layout: Format, file: str, line: int) -> HinshiError:
    return HinshiError(f"the line is over the limit of {layout.max_line:,} characters", file, line)


def _split(text: str, layout: Format, final: bool) -> tuple[list[str], str]:
    """The whole sentences that a text starts with, and the rest."""
    ends = [found.end() for found in layout.end.finditer(text)]
    blocks, start = [], 0
    for end in [*ends, len(text)] if final else ends:
        if layout.start:
            for found in layout.start.finditer(text, start + 1, end):
                if _has_content(text[start : found.start()]):
                    blocks.append(text[start : found.start()])
                    start = found.start()
        block = text[start:end]
        if _has_content(block) if end == len(text) and final else block.lstrip("\ufeff \t\n"):
            blocks.append(block)
            start = end
    return blocks, text[start:]


def _has_content(block: str) -> bool:
    lines = (line.strip("\ufeff \t") for line in block.split("\n"))
    return any(line and not is_comment(line) for line in lines)


def parse_chunk(chunk: Chunk) -> list[Sentence | Rejected]:
    layout, tagset, line = get_format(chunk.format), get_tagset(chunk.tagset), chunk.line
    results: list[Sentence | Rejected] = []
    for number, block in enumerate(chunk.blocks, chunk.number):
        raw = _without_marks(block) if "\ufeff" in block else block
        lines = raw.split("\n")
        if may_have_quoted_cells(raw):
            lines = list(map(without_cell_quotes, lines))
        try:
            check_decoded(raw, "", 1)
            if len(raw) > layout.max_line and len(longest := max(lines, key=len)) > layout.max_line:
                raise _long_line(layout, "", lines.index(longest) + 1)
            sentence = layout.parse(lines, tagset)
            if len(raw) > MAX_SENTENCE and len(sentence.text) > MAX_SENTENCE:
                raise HinshiError(f"the sentence is over the limit of {MAX_SENTENCE:,} characters")
        except HinshiError as error:
            place = line + max(error.line - 1, 0)
            results.append(Rejected(HinshiError(error.cause, chunk.file, place), raw))
        else:
            sentence.id = sentence.id or str(number)
            sentence.file, sentence.format, sentence.raw = chunk.file, chunk.format, raw
            sentence.line = line if lines[0] else line + len(raw) - len(raw.lstrip("\n"))
            results.append(sentence)
        line += len(lines) - 1
    return results


def _without_marks(block: str) -> str:
    """A block without the byte order marks that joining files leaves at its two ends."""
    body = block.lstrip("\n")
    if body.startswith("\ufeff") and body[1:2] not in (" ", "\t"):
        block = block.replace("\ufeff", "", 1)
    body = block.rstrip("\n")
    return body.removesuffix("\ufeff") + block[len(body) :]
