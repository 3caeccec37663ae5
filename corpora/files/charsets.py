"""Telling a file's encoding from its bytes. Of several that decode, Japanese text wins."""

import codecs
import re
from contextlib import suppress

from hinshi.corpora.lexical.scripts import SCRIPTS
from hinshi.support.errors import HinshiError, warn

_BOMS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF8: "utf-8-sig",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
_LEGACY = "euc-jp", "cp932"
_SAMPLE_BYTES, _UTF16_SAMPLE_BYTES = 65536, 4096
_ENOUGH_CHARACTERS = 20_000
_MOST, _NEARLY_ALL = 0.8, 0.9
_PLENTY_OF_LETTERS = 20
"""With this many ASCII letters, a few accents or signs are what they seem in UTF-8."""
_beyond_ascii = re.compile(rb"[\x80-\xff]").search
_has_hiragana = re.compile(f"[{SCRIPTS['hiragana']}]").search
_has_japanese = re.compile("[\u3000-\u30ff\u4e00-\u9fff\uff01-\uff9f]").search
_ACCENT_IN_WORD = re.compile("(?<=[A-Za-z])[À-ſ]+|[À-ſ]+(?=[A-Za-z])")
_DECODED = "[^\ufffd]"
_USUAL = "[^\0-\x08\x0e-\x1f\x80-\x9f\ufffd\uff61-\uff9f\ue000-\uf8ff]"
"""Text in a wrong encoding has bad bytes, control characters and half-width katakana."""


class NotTextError(HinshiError):
    """The file is whole, but is no text that we can decode."""


def detect_encoding(head: bytes, name: str, is_whole: bool) -> str:
    """The encoding of a file that starts with these bytes. It warns where it has to guess."""
    for mark, encoding in _BOMS.items():
        if head.startswith(mark):
            return encoding
    if b"\0" in head and (encoding := _as_utf16(head[:_UTF16_SAMPLE_BYTES])):
        return encoding
    first = _beyond_ascii(head)
    sample = head[first.start() : first.start() + _SAMPLE_BYTES] if first else b""
    is_whole = is_whole and len(sample) < _SAMPLE_BYTES  # else it may end inside a character
    best, *rivals = _candidates(head, sample, is_whole) or [""]
    if not best:
        raise NotTextError("cannot tell the encoding, or it is not text; give --encoding", name, 1)
    if rivals:
        cause = f"the encoding is a guess: it is read as {best}, but could be {rivals[0]}"
        warn(HinshiError(f"{cause}; --encoding settles it", name))
    return best


def _candidates(head: bytes, sample: bytes, is_whole: bool) -> list[str]:
    """The encodings that fit the sample, the likeliest first."""
    texts = {
        encoding: codecs.getincrementaldecoder(encoding)("replace").decode(sample, is_whole)
        for encoding in ("utf-8", *_LEGACY)
    }
    with suppress(UnicodeDecodeError):
        text, _ = codecs.utf_8_decode(sample, "strict", is_whole)
        is_also_euc = "\ufffd" not in texts["euc-jp"] and _has_japanese(texts["euc-jp"])
        if _has_japanese(text) or not is_also_euc or _is_western(head):
            return ["utf-8"]
        return ["euc-jp", "utf-8"]
    if _share_beyond_ascii(texts["utf-8"], _DECODED) > _NEARLY_ALL:
        return ["utf-8"]
    fits = [
        encoding for encoding in _LEGACY if _share_beyond_ascii(texts[encoding], _USUAL) > _MOST
    ]
    if len(fits) > 1:
        return [encoding for encoding in fits if _has_hiragana(texts[encoding])][:1] or fits
    return fits


def _is_western(head: bytes) -> bool:
    """Whether bytes that are both UTF-8 and EUC-JP read well as UTF-8, as café does."""
    text = head[:_SAMPLE_BYTES].decode(errors="ignore")
    has_plenty = len(re.findall("[A-Za-z]", text)) >= _PLENTY_OF_LETTERS
    return has_plenty or _ACCENT_IN_WORD.sub("", text).isascii()


def _as_utf16(sample: bytes) -> str:
    """The UTF-16 that gives better text than any encoding where a NUL is a character, or ""."""
    texts = {
        encoding: sample.decode(encoding, "replace")
        for encoding in ("utf-8", *_LEGACY, "utf-16-le", "utf-16-be")
    }
    best = max(texts, key=lambda encoding: _share_in_jis(texts[encoding]))
    if not best.startswith("utf-16") or _share_in_jis(texts[best]) <= _MOST:
        return ""
    # Pairs of ASCII letters spell kanji in UTF-16, but seldom kana.
    is_accident = sample.isascii() and not (texts[best].isascii() or _has_hiragana(texts[best]))
    return "" if is_accident else best


def _share_in_jis(text: str) -> float:
    in_jis = text.encode("cp932", "ignore").decode("cp932")
    return len(re.findall(_USUAL, in_jis)) / max(len(text), 1)


def _share_beyond_ascii(text: str, pattern: str) -> float:
    beyond = re.sub("[\0-\x7f]+", "", text[:_ENOUGH_CHARACTERS])
    return len(re.findall(pattern, beyond)) / len(beyond) if beyond else 1.0
