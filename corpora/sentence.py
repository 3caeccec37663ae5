"""The sentence model. Every span is a pair of character offsets into the text."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate
from operator import attrgetter
from typing import NamedTuple

ANALYZER = ""
"""Stands in `Sentence.decided_by` for a word that no rule decided."""
CLOSE, FORCED = "close", "forced"
"""In `Sentence.doubts`: another head was nearly as good; no head of the right kind was in reach."""
SKIPPED = " \t\v"
"""The spaces that an analyzer skips."""
_REPR_LENGTH = 40
_SENTENCE_NUMBER = re.compile(r"(-[0-9]{1,3})+$")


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


class Phrase(NamedTuple):
    """A bunsetsu or a base phrase. `head` is the index of the one it depends on, or -1."""

    start: int
    end: int
    head: int
    kind: str = "D"


class Entity(NamedTuple):
    """A named entity."""

    start: int
    end: int
    kind: str


get_surface = attrgetter("surface")


@dataclass(slots=True, repr=False)
class Sentence:
    """Words that spell a text with no gaps, and the structure over them."""

    words: Sequence[Word]
    phrases: Sequence[Phrase] = ()
    entities: Sequence[Entity] = ()
    id: str = ""
    """The id that the file gives, or else the sentence's number in the file."""
    comments: Sequence[str] = ()
    file: str = ""
    line: int = 0
    format: str = ""
    raw: str = ""
    """The lines that the sentence was read from."""
    source: "Sentence | None" = None
    """The sentence that this one was converted from."""
    decided_by: Sequence[str] = ()
    """For each word of a converted sentence, the id of a rule, or "" for the analyzer."""
    doubts: Sequence[str] = ()
    """Empty unless hinshi found the bunsetsu. Then for each, the doubt about its link, if any."""

    def __repr__(self) -> str:
        words = "|".join(map(get_surface, self.words))
        shown = words if len(words) <= _REPR_LENGTH else f"{words[:_REPR_LENGTH]}…"
        return f"<Sentence {self.id[:_REPR_LENGTH]}{' ' * bool(self.id)}{shown!r}>"

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        from hinshi.corpora.notebook import table

        return table(self)

    @property
    def text(self) -> str:
        return "".join(map(get_surface, self.words))

    def offsets(self) -> list[int]:
        """Where each word starts, and then where the text ends."""
        return list(accumulate(map(len, map(get_surface, self.words)), initial=0))

    def spans(self) -> Iterator[tuple[int, int, Word]]:
        """Each word with its start and end."""
        offsets = self.offsets()
        return zip(offsets, offsets[1:], self.words, strict=False)


def show(words: Sequence[Word], in_full: bool = False) -> str:
    """Words much as rules write them: 行っ/動詞-自立 + た/助動詞."""
    return " + ".join(
        f"{word.surface}/{word.tag}" + f"({' '.join(filter(None, word[2:6]))})" * in_full
        for word in words
    )


def document_of(sentence_id: str) -> str:
    """An id such as 950101003-001 names a document before its last numbers. Others name none."""
    document, found = _SENTENCE_NUMBER.subn("", sentence_id)
    return document if found else ""
