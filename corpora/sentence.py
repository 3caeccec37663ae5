"""The sentence model. Every span is a pair of character offsets into the text."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from hinshi.corpora.notebook import table
from hinshi.corpora.word import Word, get_surface, offsets_of

ANALYZER = ""
"""Stands in `Sentence.decided_by` for a word that no rule decided."""
CLOSE, FORCED = "close", "forced"
"""In `Sentence.doubts`: another head was nearly as good; no head of the right kind was in reach."""
_REPR_LENGTH = 40


class Phrase(NamedTuple):
    """A bunsetsu. `head` is the index of the one it depends on, or -1."""

    start: int
    end: int
    head: int
    kind: str = "D"


class BasePhrase(NamedTuple):
    """A `Phrase` of KNP's finer kind, with the text of its features, such as its <rel> tags."""

    start: int
    end: int
    head: int
    kind: str
    features: str


class Entity(NamedTuple):
    """A named entity."""

    start: int
    end: int
    kind: str


class Relation(NamedTuple):
    """A link from one base phrase to another, such as from a predicate to its subject.

    Each end has its base phrase's span, and the index of that phrase's head word.
    """

    kind: str
    """As the source has it: a case such as ガ, or = for coreference."""
    word: int
    start: int
    end: int
    target: str
    """The text that the source gives for the other end, such as 猫, or 著者 for the writer."""
    target_sentence: str = ""
    """The id of the other end's sentence. It is empty if that end is not in the text."""
    target_word: int = -1
    """This and the span are -1 if the other end is not in the text, or was not found."""
    target_start: int = -1
    target_end: int = -1
    mode: str = ""
    """AND, OR or ？, where a predicate has several arguments of one kind."""


class Node(NamedTuple):
    """A word's place in a tree of Universal Dependencies. A space has none, and so no `upos`."""

    upos: str
    head: int
    """The index of the word that it depends on, or -1."""
    relation: str
    feats: str = ""
    lemma: str = ""
    """The LEMMA column, which may differ from the dictionary's lemma."""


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
    relations: Sequence[Relation] = ()
    """The links that start in this sentence: predicates' arguments, coreference and the like."""
    tree: Sequence[Node] = ()
    """A node for each word, if it was read from CoNLL-U that has relations."""
    document: str = ""
    """The name of the document that it is in, if anything names that."""

    def __repr__(self) -> str:
        words = "|".join(map(get_surface, self.words))
        shown = words if len(words) <= _REPR_LENGTH else f"{words[:_REPR_LENGTH]}…"
        id = f"{self.id[:_REPR_LENGTH]} " if self.id else ""
        return f"<Sentence {id}{shown!r}>"

    def _repr_html_(self) -> str:
        """What a notebook shows."""
        if self.source and self.source.text == self.text:
            return table(self.id, self.words, self.source.words)
        return table(self.id, self.words)

    @property
    def text(self) -> str:
        return "".join(map(get_surface, self.words))

    def offsets(self) -> list[int]:
        """Where each word starts, and then where the text ends."""
        return offsets_of(self.words)

    def spans(self) -> Iterator[tuple[int, int, Word]]:
        """Each word with its start and end."""
        offsets = self.offsets()
        return zip(offsets, offsets[1:], self.words, strict=False)
