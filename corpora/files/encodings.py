"""From a file's bytes to its text: gzip, encodings and line ends."""

import codecs
import gzip
import io
import sys
import zlib
from collections.abc import Callable, Iterator
from contextlib import AbstractContextManager, nullcontext, suppress
from itertools import chain
from typing import IO, Any

from hinshi.corpora.files.charsets import NotTextError, detect_encoding
from hinshi.corpora.files.inputs import note_input
from hinshi.corpora.files.pipes import pieces_of
from hinshi.support.errors import HinshiError

STDIN = "-"
_STDIN_NAME, _STREAM_NAME = "<stdin>", "<stream>"
NO_FILE = "", _STDIN_NAME, _STREAM_NAME
"""What a sentence has for its file if it was read from none."""
Source = str | IO[Any]
"""A path, `STDIN`, or an open file of text or of bytes."""
PIECE_BYTES = 1 << 20
_BUFFER = 4096


class _Pause(str):
    """An empty text that can be told from any other."""


PAUSE = _Pause()
Listener = Callable[[bytes], object] | None
"""A function that is given the bytes of a file as they are read."""
GZIP_ERRORS = EOFError, zlib.error, gzip.BadGzipFile
_PACKED = {
    b"PK\x03\x04": "this is a zip archive or an Office document; unpack it, or save it as text",
    b"\xd0\xcf\x11\xe0": "this is an Office document; save it as text",
    b"{\\rtf": "this is rich text; save it as plain text",
    b"BZh9": "this is compressed with bzip2; unpack it, or use gzip",
    b"\xfd7zXZ": "this is compressed with xz; unpack it, or use gzip",
}


def _keep_bad_bytes(error: UnicodeError) -> tuple[str, int]:
    """Turn bytes that do not decode into lone surrogates, so that only their sentence fails."""
    assert isinstance(error, UnicodeDecodeError)
    return "".join(chr(0xDC80 | b) for b in error.object[error.start : error.end]), error.end


codecs.register_error("hinshi-keep", _keep_bad_bytes)


def display_name(source: Source) -> str:
    if isinstance(source, str):
        return _STDIN_NAME if source == STDIN else source
    name = getattr(source, "name", "")
    return name if name and isinstance(name, str) else _STREAM_NAME


def read_text(
    source: Source, encoding: str | None = None, listener: Listener = None, keep_cr: bool = False
) -> Iterator[str]:
    """The text in pieces. CRLF and CR become LF, unless `keep_cr` is true.

    `PAUSE` stands among them wherever a pipe has no more waiting. Pass what is taken from the text
    through `check_decoded`.
    """
    name, line = display_name(source), 1
    if encoding:
        check_encoding(encoding)
    texts: Iterator[str]
    line_ends = io.IncrementalNewlineDecoder(None, translate=True)
    try:
        if not isinstance(source, str) and isinstance(source.read(0), str):
            texts = (text or PAUSE for text in pieces_of(source, PIECE_BYTES))
        else:
            texts = _decoded(_read_bytes(source, listener), encoding, name)
        for text in texts:
            holds_back_cr = line_ends.getstate()[1]
            if not keep_cr and text is not PAUSE and ("\r" in text or holds_back_cr):
                text = line_ends.decode(text)
            yield text
            line += text.count("\n")
        yield line_ends.decode("", final=True)
    except GZIP_ERRORS as error:
        raise HinshiError(f"the gzip data is truncated or damaged ({error})", name, line) from None
    except UnicodeError as error:
        expected = encoding or getattr(error, "encoding", "its encoding")
        raise HinshiError(f"the file is not in {expected} ({error})", name, line) from None
    except (OSError, ValueError) as error:  # the latter if it is closed
        raise HinshiError(
            f"cannot read it: {getattr(error, 'strerror', '') or error}", name
        ) from None


def _decoded(pieces: Iterator[bytes], encoding: str | None, name: str) -> Iterator[str]:
    decoder = None  # until something beyond ASCII tells the encoding
    for piece in pieces:
        if not piece:
            yield PAUSE
            continue
        if decoder is None and (encoding or not piece.isascii() or b"\0" in piece):
            is_last = len(piece) < PIECE_BYTES
            make = codecs.getincrementaldecoder(encoding or detect_encoding(piece, name, is_last))
            decoder = make("hinshi-keep")
        yield decoder.decode(piece) if decoder else piece.decode("ascii")
    if decoder:
        yield decoder.decode(b"", final=True)


def read_lines(path: str, encoding: str | None = None) -> list[str]:
    """All the lines of a small file."""
    text = "".join(read_text(path, encoding)).removeprefix("\ufeff")
    check_decoded(text, display_name(path), 1)
    return text.split("\n")


def check_encoding(encoding: str) -> None:
    try:
        "".encode(encoding)
    except (LookupError, ValueError):
        raise HinshiError(f"unknown encoding {encoding}; try utf-8, euc-jp or cp932") from None


def check_decoded(text: str, file: str, line: int) -> None:
    """Refuse text, which starts at the given line, if some of its bytes did not decode."""
    try:
        text.encode("utf-16-le")  # the quickest search for a lone surrogate
    except UnicodeEncodeError as error:
        raise HinshiError(
            "bytes that are not in the file's encoding: the file is damaged or mixes encodings,"
            " or --encoding must name the right one",
            file,
            line + text.count("\n", 0, error.start),
        ) from None


class _Joined(io.RawIOBase):
    """Some pieces as a stream."""

    def __init__(self, pieces: Iterator[bytes]) -> None:
        self._piece, self._rest = io.BytesIO(), filter(None, pieces)

    def read(self, size: int = -1) -> bytes:
        if not (data := self._piece.read(size)):
            self._piece = io.BytesIO(next(self._rest, b""))
        return data or self._piece.read(size)


def _opened(source: Source) -> AbstractContextManager[Any]:
    """A stream that is not ours stays open."""
    if isinstance(source, str) and source != STDIN:
        return open(source, "rb", _BUFFER)
    return nullcontext(sys.stdin.buffer if isinstance(source, str) else source)


def _read_bytes(source: Source, listener: Listener) -> Iterator[bytes]:
    with _opened(source) as stream:
        with suppress(io.UnsupportedOperation, AttributeError):
            note_input(stream.fileno())
        pieces = _heard(pieces_of(stream, PIECE_BYTES), listener)
        head = next(filter(None, pieces), b"")
        if head.startswith(b"\x1f\x8b"):
            with gzip.GzipFile(fileobj=_Joined(chain([head], pieces))) as unzipped:
                yield from _unzipped_pieces(unzipped)
        elif head:
            _refuse_packed(head, display_name(source))
            yield head
            yield from pieces


def _heard(pieces: Iterator[bytes], listener: Listener) -> Iterator[bytes]:
    for piece in pieces:
        if listener and piece:
            listener(piece)
        yield piece


def _unzipped_pieces(file: gzip.GzipFile) -> Iterator[bytes]:
    """If the data is damaged, what comes before the damage is given first."""
    piece = bytearray()
    try:
        while more := file.read1(PIECE_BYTES - len(piece)):
            piece += more
            if len(piece) == PIECE_BYTES:
                yield bytes(piece)
                piece.clear()
    except GZIP_ERRORS:
        yield from filter(None, [bytes(piece)])
        raise
    yield from filter(None, [bytes(piece)])


def _refuse_packed(head: bytes, name: str) -> None:
    for magic, cause in _PACKED.items():
        if head.startswith(magic):
            raise NotTextError(cause, name)
