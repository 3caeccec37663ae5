"""Character types, by Unicode block."""

import re
import unicodedata

from hinshi.support.memo import Memo

SCRIPTS = {
    "hiragana": "ぁ-ゟ",
    "katakana": "ァ-ヺヽ-ヿㇰ-ㇿｦ-ｯｱ-ﾟ",
    "kanji": "々-〇㐀-鿿\uf900-\ufaff\U00020000-\U0003ffff",
    "upper": "A-ZＡ-ＺÀ-ÖØ-ÞΑ-ΩЀ-Я",
    "lower": "a-zａ-ｚß-öø-ɏά-ώа-џ",
    "digit": "0-9０-９",
    "space": r"\s",
}
# The long-vowel mark has the script of the word that it is in.
SCRIPTS["symbol"] = "^ーｰ" + "".join(SCRIPTS.values())
BITS = {name: 1 << index for index, name in enumerate(SCRIPTS)}
LONG_VOWEL_MARKS = "ーｰ〜～~"
"""The long-vowel marks, and the wave dashes that casual writing has in their place."""
_SHIFTED = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_KATAKANA = "".join(chr(_SHIFTED.get(code, code)) for code in range(ord("ゖ") + 1))
"""`str.translate` is quicker with a string than with a dictionary."""
_JOINING_MARKS = {0x309B: 0x3099, 0x309C: 0x309A}
"""JUMAN writes ヴ as う゛, with a voicing mark that stands apart."""
_HIRAGANA = {katakana: code for code, katakana in _SHIFTED.items()}
_SCRIPT = re.compile("|".join(f"(?P<{name}>[{chars}])" for name, chars in SCRIPTS.items())).match


def _bit_of(char: str) -> int:
    found = _SCRIPT(char)
    return BITS[found.lastgroup] if found and found.lastgroup else 0


_bits = Memo(_bit_of)
_SAMPLES = "あア亜Aa0 ."


def script_mask(text: str) -> int:
    """The scripts that the text holds, as a sum of `BITS`."""
    return sum(set(map(_bits.__getitem__, text))) or BITS["symbol"]


def sample_of(mask: int) -> str:
    """A text that holds just the scripts of a mask."""
    return "".join(char for char in _SAMPLES if _bits[char] & mask)


def to_katakana(text: str) -> str:
    return text.translate(_KATAKANA)


def to_hiragana(text: str) -> str:
    return text.translate(_HIRAGANA)


is_katakana = re.compile("[ァ-ヺー]+").fullmatch
_is_plain_kana = re.compile("[ぁ-ゖァ-ヺー]+").fullmatch
_has_other_script = re.compile("[0-9A-Za-z一-鿿]").search


def kana_readings(reading: str) -> list[str]:
    """The alternatives of a reading such as にっぽん/にほん, in katakana. None if not kana."""
    if _is_plain_kana(reading):
        return [reading.translate(_KATAKANA)]
    if "/" not in reading and _has_other_script(reading):
        return []
    katakana = unicodedata.normalize("NFKC", to_katakana(reading).translate(_JOINING_MARKS))
    return list(filter(is_katakana, katakana.split("/")))
