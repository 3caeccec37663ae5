"""From a file's bytes to its text: gzip, encodings and line ends."""

import codecs
import gzip
import io
import re
import sys
import zlib
from collections.abc import Callable, Iterator
from contextlib import nullcontext, suppress
from functools import partial
from itertools import chain

from hinshi.corpora.files.inputs import note_input
from hinshi.corpora.scripts import BITS, script_mask
from hinshi.support.errors import HinshiError

STDIN = "-"
PIECE_BYTES = 1 << 21
_BUFFER = 4096
Progress = Callable[[int], object] | None
"""Is told how many more bytes of a file have been read."""
_BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_beyond_ascii = re.compile(rb"[\x80-\xff]").search
GZIP_ERRORS = EOFError, zlib.error, gzip.BadGzipFile
_PACKED = {
    b"PK\x03\x04": "this is a zip archive or an Office document; unpack it, or save it as text",
    b"\xd0\xcf\x11\xe0": "this is an Office document; save it as text",
    b"{\\rtf": "this is rich text; save it as plain text",
    b"BZh9": "this is compressed with bzip2; unpack it, or use gzip",
    b"\xfd7zXZ": "this is compressed with xz; unpack it, or use gzip",
}


class NotTextError(HinshiError):
    """The file is whole, but is no text that we can decode."""


def _keep_bad_bytes(error: UnicodeError) -> tuple[str, int]:
    """Turn bytes that do not decode into lone surrogates, so that only their sentence fails."""
    assert isinstance(error, UnicodeDecodeError)
    return "".join(chr(0xDC80 | b) for b in error.object[error.start : error.end]), error.end


codecs.register_error("hinshi-keep", _keep_bad_bytes)


def display_name(path: str) -> str:
    return "<stdin>" if path == STDIN else path


def read_text(path: str, encoding: str | None = None, progress: Progress = None) -> Iterator[str]:
    """The text of a file or of stdin, in pieces, with every line end as LF.

    Pass what is taken from it through `check_decoded`.
    """
    name = display_name(path)
    if encoding:
        check_encoding(encoding)
    decoder, line = None, 1  # no decoder until something beyond ASCII tells the encoding
    line_ends = io.IncrementalNewlineDecoder(None, translate=True)
    try:
        for piece in chain(_read_bytes(path, progress), [b""]):
            if decoder is None and (encoding or not piece.isascii() or b"\0" in piece):
                make = codecs.getincrementaldecoder(encoding or detect_encoding(piece, name))
                decoder = make("hinshi-keep")
            text = decoder.decode(piece, final=not piece) if decoder else piece.decode("ascii")
            if "\r" in text or line_ends.getstate()[1]:  # the state is a CR that was held back
                text = line_ends.decode(text, final=not piece)
            yield text
            line += text.count("\n")
    except GZIP_ERRORS as error:
        raise HinshiError(f"the gzip data is truncated or damaged ({error})", name, line) from None
    except UnicodeError as error:
        raise HinshiError(f"the file is not in {encoding} ({error})", name, line) from None
    except OSError as error:
        raise HinshiError(f"cannot read it: {error.strerror}", name) from None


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
        raise undecoded(error, file, line) from None


def undecoded(error: UnicodeEncodeError, file: str, line: int) -> HinshiError:
    """For a text that starts at a line, and cannot be encoded again."""
    return HinshiError(
        "bytes that are not in the file's encoding: the file is damaged or mixes encodings,"
        " or --encoding must name the right one",
        file,
        line + error.object.count("\n", 0, error.start),
    )


class _Rejoined(io.RawIOBase):
    """A stream with the bytes that were read from it put back in front."""

    def __init__(self, head: bytes, rest: Callable[[int], bytes]) -> None:
        self.head, self.rest = io.BytesIO(head), rest

    def read(self, size: int = -1) -> bytes:
        return self.head.read(size) or self.rest(size)


def _read_bytes(path: str, progress: Progress) -> Iterator[bytes]:
    opened = nullcontext(sys.stdin.buffer) if path == STDIN else open(path, "rb", _BUFFER)  # noqa: SIM115
    with opened as stream:
        assert isinstance(stream, io.BufferedIOBase)
        with suppress(io.UnsupportedOperation):
            note_input(stream.fileno())
        read_some = stream.read1 if stream.isatty() else stream.read

        def read(size: int) -> bytes:
            data = read_some(size)
            if progress and data:
                progress(len(data))
            return data

        head = read(PIECE_BYTES)
        if head.startswith(b"\x1f\x8b"):
            with gzip.GzipFile(fileobj=_Rejoined(head, read)) as unzipped:
                yield from _unzipped_pieces(unzipped)
        elif head:
            _refuse_packed(head, display_name(path))
            yield head
            yield from iter(partial(read, PIECE_BYTES), b"")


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


def detect_encoding(head: bytes, name: str) -> str:
    """The encoding of a file that starts with these bytes."""
    for mark, encoding in _BOMS.items():
        if head.startswith(mark):
            return encoding
    if b"\0" in head:
        little, big = head[1:4096:2].count(0), head[0:4096:2].count(0)
        if max(little, big) > 2 * min(little, big) + min(len(head), 4096) // 100 + 1:
            return "utf-16-le" if little > big else "utf-16-be"
    first = _beyond_ascii(head)
    sample = head[first.start() : first.start() + 65536] if first else b""
    with suppress(UnicodeDecodeError):
        codecs.utf_8_decode(sample, "strict", False)  # it may end inside a character
        return "utf-8"
    texts = {
        encoding: codecs.getincrementaldecoder(encoding)("replace").decode(sample)
        for encoding in ("utf-8", "euc-jp", "cp932")
    }
    if _share(texts["utf-8"], "[^\ufffd]") > 0.9:
        return "utf-8"
    # Text in the wrong one of these two comes out as bad bytes and half-width katakana.
    fits = [
        encoding
        for encoding in ("euc-jp", "cp932")
        if _share(texts[encoding], "[^\ufffd\uff61-\uff9f\ue000-\uf8ff]") > 0.8
    ]
    if len(fits) == 2:
        fits = [encoding for encoding in fits if script_mask(texts[encoding]) & BITS["hiragana"]]
    if len(fits) != 1:
        raise NotTextError("cannot tell the encoding, or it is not text; give --encoding", name, 1)
    return fits[0]


def _share(text: str, pattern: str) -> float:
    """The share of the characters beyond ASCII that match."""
    beyond = re.sub("[\0-\x7f]+", "", text[:20_000])
    return len(re.findall(pattern, beyond)) / len(beyond) if beyond else 1.0
