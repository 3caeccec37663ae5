"""Reading a corpus as a stream: its text is cut into chunks, which any process can parse."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from hinshi.corpora.files import encodings
from hinshi.corpora.files.detection import detect_format, first_lines
from hinshi.corpora.files.encodings import PAUSE, Listener, Source, display_name, read_text
from hinshi.corpora.files.holding import Block, Holder
from hinshi.corpora.formats import EOS, Format, get_format, is_comment, mecab
from hinshi.corpora.guessing import guess_layout
from hinshi.corpora.tagset import UNNAMED, Tagset
from hinshi.support.errors import HinshiError, warn

MAX_BLOCK = 64_000_000
"""The most characters in all the lines of a sentence."""
_ENOUGH, _ENOUGH_LINES = 2_000_000, 20
"""How many characters, or lines, tell a format."""


class Chunk(NamedTuple):
    """Some sentences of a file, in order, each as a block of unparsed lines."""

    file: str
    format: str
    tagset: Tagset
    """The one that its words are expected to be in. MeCab's features are read in its layout."""
    blocks: list[Block]
    is_whole: bool
    """Whether it is all of its file."""
    is_awaited: bool = False
    """Whether a pipe has paused after it, so that its writer may be waiting for the answer."""

    @property
    def first_line(self) -> int:
        """Where its own sentences start. Any before this line are only their context."""
        return next(block.line for block in self.blocks if not block.is_context)


def read_chunks(
    source: Source,
    format: str | None = None,
    encoding: str | None = None,
    listener: Listener = None,
    holder: Holder | None = None,
    expected: Tagset = UNNAMED,
) -> Iterator[Chunk]:
    """The holder says where the file is cut. By default, a chunk has both ends of its links.

    Our own tagsets are known by their tags. A declared one is known only where it is `expected`.
    """
    file, (head, pieces) = display_name(source), _head(read_text(source, encoding, listener))
    name, tagset = format or detect_format(head, file), _tagset_in(head, file, expected)
    holder, is_whole, failure = holder or Holder(), pieces is None, None
    holder.start_file(file)
    try:
        for texts, is_paused in _block_lists(head, pieces, get_format(name), file):
            holder.add(texts)
            if not is_whole and (blocks := holder.ready(is_paused)):
                yield Chunk(file, name, tagset, blocks, is_whole, is_paused)
    except HinshiError as error:  # what comes before the damage is read first
        failure = error
    if blocks := holder.rest():
        yield Chunk(file, name, tagset, blocks, is_whole)
    if failure:
        raise failure


def _block_lists(
    head: str, pieces: Iterator[str] | None, format: Format, file: str
) -> Iterator[tuple[list[str], bool]]:
    """The sentences that end in each piece of a file, and whether that piece is a pause."""
    line, rest = 1, ""
    for more in [head] if pieces is None else chain([head], pieces, [None]):
        text = rest + (more or "")
        blocks, rest = _split(text, format, final=pieces is None or more is None)
        yield blocks, more is PAUSE
        line += text.count("\n", 0, len(text) - len(rest))
        if len(rest) - rest.rfind("\n") > format.max_line + 1:
            raise long_line(format, file, line + rest.count("\n"))
        if len(rest) > MAX_BLOCK:
            raise HinshiError(f"no sentence ends within {MAX_BLOCK:,} characters", file, line)


def _head(pieces: Iterator[str]) -> tuple[str, Iterator[str] | None]:
    """Enough of a file to tell its format, and the other pieces. A small file has none."""
    head = ""
    try:
        for piece in pieces:
            head += piece
            if piece is PAUSE and _has_sentence(head):
                return head, chain([piece], pieces)
            is_large = len(head) > encodings.PIECE_BYTES // 8
            if is_large and (head.count("\n") > _ENOUGH_LINES or len(head) > _ENOUGH):
                return head, pieces
    except HinshiError as error:
        if head.count("\n") <= _ENOUGH_LINES:
            raise
        return head, _failing(error)
    return head, None


def _has_sentence(text: str) -> bool:
    """Whether a sentence ends in it, in whichever format it is."""
    body = text.lstrip("\ufeff\n")
    return bool(EOS.search(body) or "\n\n" in body or (body.startswith("{") and "\n" in body))


def _failing(error: HinshiError) -> Iterator[str]:
    """Pieces that fail when reached, so that what comes before the damage is read first."""
    yield from ()
    raise error


def _tagset_in(head: str, file: str, expected: Tagset) -> Tagset:
    lines = first_lines(head) if "\t" in head else []
    features = [line.split("\t")[1].rstrip() for line in lines if mecab.is_word(line)]
    if not features:
        return expected if expected.is_declared else UNNAMED
    layout = guess_layout(features, expected)
    if layout.doubt:
        warn(HinshiError(layout.doubt, file))
    return layout.tagset


def long_line(format: Format, file: str, line: int) -> HinshiError:
    return HinshiError(f"the line is over the limit of {format.max_line:,} characters", file, line)


def _split(text: str, format: Format, final: bool) -> tuple[list[str], str]:
    """The whole sentences that a text starts with, and the rest."""
    blocks, start = [], 0
    for ending in chain(format.end.finditer(text), [None] if final else []):
        end = ending.end() if ending else len(text)
        if format.start and text.find("#", start + 1, end) >= 0:
            for found in format.start.finditer(text, start + 1, end):
                if _has_content(text[start : found.start()]):
                    blocks.append(text[start : found.start()])
                    start = found.start()
        block = text[start:end]
        if block.lstrip("\ufeff \t\n") and (ending or _has_content(block)):
            blocks.append(block)
            start = end
    return blocks, text[start:]


def _has_content(block: str) -> bool:
    lines = (line.strip("\ufeff \t") for line in block.split("\n"))
    return any(line and not is_comment(line) for line in lines)
