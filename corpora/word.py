"""A tagged word."""

from collections.abc import Sequence
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple, Self

SKIPPED = " \t\v"
"""The spaces that an analyzer skips."""


class FullTag(NamedTuple):
    """A tag with an inflection type and form."""

    tag: str
    inflection_type: str = ""
    inflection_form: str = ""


class Details(NamedTuple):
    """The further fields of a word, which only some dictionaries and formats have."""

    pronunciation: str = ""
    lexeme_reading: str = ""
    """The reading of the lemma, where that is a lexeme with several spellings, as in UniDic."""
    base_spelling: str = ""
    """The base form as the text would spell it: する, where the lexeme is 為る."""
    base_reading: str = ""
    base_pronunciation: str = ""
    word_form: str = ""
    """UniDic's reading without the voicing or doubling that a neighbour causes."""
    base_word_form: str = ""
    accent: str = ""
    origin: str = ""
    """`GUESSED` if the word is in no dictionary, so that its row has no lemma."""
    misc: str = ""
    """The MISC column of a word that was read from CoNLL-U."""
    xpos: str = ""
    """And its XPOS, which need not be its tag."""
    deps: str = ""
    empty_nodes: str = ""
    """And the lines of the empty nodes after it. A first word also has those before it."""


NO_DETAILS, GUESSED = Details(), "guessed"


class _Tuple(NamedTuple):
    surface: str
    tag: str
    """The levels of the part of speech, joined by hyphens: 名詞-固有名詞-人名."""
    inflection_type: str = ""
    inflection_form: str = ""
    lemma: str = ""
    reading: str = ""
    features: str = ""
    """MeCab's CSV for the word; for other formats, what else the word's line holds."""


class Word(_Tuple):
    """A tagged word. It has no position, so that all its occurrences can share one object.

    Its `details` are no part of the tuple, so they do not count when words are compared.
    """

    details = NO_DETAILS

    @property
    def pronunciation(self) -> str:
        """How it is said, in katakana, if its dictionary or its file tells."""
        return self.details.pronunciation

    @property
    def base_form(self) -> str:
        """The lemma as the text spells it."""
        return self.details.base_spelling or self.lemma

    def with_details(self, details: Details) -> "Word":
        word = tuple.__new__(Word, self)
        if details != NO_DETAILS:
            word.details = details
        return word

    def _replace(self, **changes: str) -> Self:
        word = tuple.__new__(type(self), map(changes.pop, self._fields, self))
        if changes:
            raise ValueError(f"a word has no field {', '.join(changes)}")
        if self.details is not NO_DETAILS:
            word.details = self.details
        return word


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


def is_space(word: Word) -> bool:
    """Whether the word is nothing but spaces of any kind."""
    return word.surface.isspace()


def offsets_of(words: Sequence[Word]) -> list[int]:
    """Where each word starts, and then where the last one ends."""
    return list(accumulate(map(len, map(get_surface, words)), initial=0))


def show(words: Sequence[Word], in_full: bool = False) -> str:
    """The words much as rules write them: 行っ/動詞-自立 + た/助動詞."""

    def details(word: Word) -> str:
        fields = word.inflection_type, word.inflection_form, word.lemma, word.reading
        return f"({' '.join(filter(None, fields))})" if in_full else ""

    return " + ".join(f"{word.surface}/{word.tag}{details(word)}" for word in words)
