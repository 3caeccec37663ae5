"""Character types, by Unicode block."""

import re

SCRIPTS = {
    "hiragana": "ぁ-ゟ",
    "katakana": "ァ-ヺヽ-ヿㇰ-ㇿｦ-ｯｱ-ﾟ",
    "kanji": "々-〇㐀-鿿\uf900-\ufaff\U00020000-\U0003ffff",
    "upper": "A-ZＡ-ＺÀ-ÖØ-ÞΑ-ΩЀ-Я",
    "lower": "a-zａ-ｚß-öø-ɏά-ώа-џ",
    "digit": "0-9０-９",
    "space": r"\s",
}
SCRIPTS["symbol"] = "^ーｰ" + "".join(SCRIPTS.values())
BITS = {name: 1 << index for index, name in enumerate(SCRIPTS)}
_LONG_VOWEL = "ーｰ"  # has the script of the word that it is in
_KATAKANA = {code: code + 0x60 for code in range(ord("ぁ"), ord("ゖ") + 1)}
_HIRAGANA = {katakana: code for code, katakana in _KATAKANA.items()}
_bits: dict[str, int] = dict.fromkeys(_LONG_VOWEL, 0)


def script_mask(text: str) -> int:
    """The scripts that the text holds, as a sum of `BITS`."""
    mask = 0
    for char in text:
        if char not in _bits:
            _bits[char] = next(BITS[n] for n, s in SCRIPTS.items() if re.match(f"[{s}]", char))
        mask |= _bits[char]
    return mask or BITS["symbol"]


def to_katakana(text: str) -> str:
    return text.translate(_KATAKANA)


def to_hiragana(text: str) -> str:
    return text.translate(_HIRAGANA)


is_katakana = re.compile("[ァ-ヺー]+").fullmatch


def kana_readings(reading: str) -> list[str]:
    """The alternatives of a reading such as にっぽん/にほん, in katakana. None if not kana."""
    return [kana for kana in to_katakana(reading).split("/") if is_katakana(kana)]
