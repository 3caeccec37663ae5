"""Text as bytes in a dictionary's character set, and back, with nothing lost."""

import codecs
import re

from hinshi.support.memo import Memo

UTF8, EUC_JP = "utf-8", "euc-jp"
_ESCAPE = re.compile(rb"\xff([0-9a-f]{6})")  # no character of either set holds the byte 0xFF


def charset_named(name: str) -> str | None:
    return {"utf8": UTF8, "eucjp": EUC_JP, "euc": EUC_JP}.get(re.sub("[-_]", "", name.lower()))


def _euc_bytes(char: str) -> bytes:
    data = char.encode(EUC_JP, "ignore")
    return data if data.decode(EUC_JP) == char else b"\xff%06x" % ord(char)


def _unescape(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    if found := _ESCAPE.match(error.object, error.start):
        return chr(min(int(found[1], 16), 0x10FFFF)), found.end()
    return "\ufffd", error.end


euc_bytes = Memo(_euc_bytes)
codecs.register_error("hinshi-unescape", _unescape)


def encode(text: str, charset: str) -> bytes:
    return text.encode() if charset == UTF8 else b"".join(map(euc_bytes.__getitem__, text))


def decode(data: bytes, charset: str) -> str:
    return data.decode(charset, "hinshi-unescape")
