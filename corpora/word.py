"""A tagged word."""

from collections.abc import Sequence
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple

SKIPPED = " \t\v"
"""The spaces that an analyzer skips."""


class FullTag(NamedTuple):
    """A tag with an inflection type and form."""

    tag: str
    inflection_type: str = ""
    inflection_form: str = ""


class Word(NamedTuple):
    """A tagged word. It has no position, so that all its occurrences can share one object."""

    surface: str
    tag: str
    """The levels of the part of speech, joined by hyphens: 名詞-固有名詞-人名."""
    inflection_type: str = ""
    inflection_form: str = ""
    lemma: str = ""
    reading: str = ""
    features: str = ""
    """MeCab's CSV for the word; for other formats, what else the word's line holds."""


get_surface = attrgetter("surface")
surface_and_tag = attrgetter("surface", "tag")
ANALYSIS_FIELDS = "surface", "tag", "inflection_type", "inflection_form", "lemma", "reading"
"""The fields that mean the same in every format."""
analysis_of = attrgetter(*ANALYSIS_FIELDS)


def full_tag_of(word: Word) -> FullTag:
    return FullTag(word.tag, word.inflection_type, word.inflection_form)


def without_features(word: Word) -> Word:
    return Word(*analysis_of(word))


def have_same_tags(words: Sequence[Word], others: Sequence[Word]) -> bool:
    """Whether two analyses have the same surfaces with the same tags."""
    return list(map(surface_and_tag, words)) == list(map(surface_and_tag, others))


def is_skipped(word: Word) -> bool:
    """Whether the word is nothing but spaces that an analyzer skips."""
    return bool(word.surface) and not word.surface.strip(SKIPPED)


def offsets_of(words: Sequence[Word]) -> list[int]:
    """Where each word starts, and then where the last one ends."""
    return list(accumulate(map(len, map(get_surface, words)), initial=0))


def show(words: Sequence[Word], in_full: bool = False) -> str:
    """The words much as rules write them: 行っ/動詞-自立 + た/助動詞."""

    def details(word: Word) -> str:
        fields = word.inflection_type, word.inflection_form, word.lemma, word.reading
        return f"({' '.join(filter(None, fields))})" if in_full else ""

    return " + ".join(f"{word.surface}/{word.tag}{details(word)}" for word in words)
