"""Variation selectors and joiners, which belong to the character before them.

The analyzer gets the text without them, so that it still finds the word that they stand in.
"""

import re
from collections.abc import Sequence

from hinshi.corpora.word import Word

_JOINER = "\u200d"
_CHARACTERS = "\u200c\u200d\ufe00-\ufe0f\U000e0100-\U000e01ef\U0001f3fb-\U0001f3ff\u20e3"
"""The last are an emoji's skin tones, and the frame of a keycap."""
_SELECTORS = re.compile(f"(?<=[^\\s{_CHARACTERS}])[{_CHARACTERS}]+")
has_selectors = re.compile(f"[{_CHARACTERS}]").search


def without_selectors(text: str) -> str:
    return _SELECTORS.sub("", text)


def with_selectors(words: Sequence[Word], text: str) -> list[Word]:
    """Words of the text without them, made to spell the text. Emoji that a joiner links are one."""
    whole, at = list[Word](), 0
    for word in words:
        start = at
        for _ in word.surface:
            at = found.end() if (found := _SELECTORS.match(text, at + 1)) else at + 1
        surface = text[start:at]
        is_joined = whole and whole[-1].surface.endswith(_JOINER)
        if is_joined and not (surface[0].isalnum() or surface[0].isspace()):
            word, surface = whole[-1], whole.pop().surface + surface
        whole.append(word if surface == word.surface else word._replace(surface=surface))
    return whole
