"""Deciding which document each sentence is in. This is done once, as the sentences are read.

The evidence, from the best down:

1. What the corpus declares, as with `# newdoc`.
2. The file. No document goes on in another, and a file may be named after its document.
3. The links. Two sentences that a link joins are in one document.
4. The ids. The last number counts the sentences, and an id that comes again starts a new document.
"""

import re
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from itertools import islice
from pathlib import Path
from typing import NamedTuple, TypeVar

from hinshi.corpora.sentence import Sentence

T = TypeVar("T")
REACH = 500
"""A link joins two documents only if its ends are within this many sentences."""
_MAX_IDS = 200_000
"""Past this many ids, the older half is forgotten, so that memory stays flat."""
_MAX_BATCH = 10_000
_CORPORA = r"w\d{6}-\d{10}", r"wiki\d{8}", r"\d{9}"
"""Documents of KWDLC, WAC and the Kyoto Corpus. A second number there counts a sentence's parts."""
_in_known_corpus = re.compile(rf"({'|'.join(_CORPORA)})(?:-\d+)+").fullmatch
_before_last_number = re.compile(r"(.+)-[0-9]+").fullmatch


class Document(NamedTuple):
    name: str = ""
    """It is empty if nothing names the document."""
    file: str = ""
    start: int = 0
    """How many sentences were read before it. Declared documents that a link joins share this."""
    is_declared: bool = False
    is_repeat: bool = False
    """Whether an earlier sentence had the id of its first."""


NO_DOCUMENT = Document()


class Clues(NamedTuple):
    """What a sentence shows of its document."""

    id: str
    declared: str | None = None
    """The name of its document, where the sentence gives one or opens one."""
    opens: bool = False
    """Whether it says that a new document starts with it."""
    targets: Collection[str] = ()
    """The ids of the sentences that its links lead to."""


class DocumentFinder:
    """Takes sentences in order. A sentence's document is settled once `REACH` more have come."""

    def __init__(self) -> None:
        self.count = 0
        """How many sentences have come. A sentence's place is the count before it."""
        self._documents: list[Document] = []
        """Those of the latest sentences."""
        self._places: dict[str, int] = {}
        self.start_file("")

    def start_file(self, file: str) -> None:
        self._file, self._stem = file, file_stem(file)
        self._name: str | None = None
        """The name that the last sentence had by its own clues."""
        self._is_declared = self._goes_on = False
        self._forget_links()

    def add(self, clues: Clues) -> bool:
        """Returns whether an earlier sentence had this one's id."""
        earlier = self._places.pop(clues.id, None)
        if earlier is not None and earlier >= self._floor:
            self._forget_links()
            self._name = None
        self._documents.append(self._own_document(clues, is_repeat=earlier is not None))
        if clues.id:
            self._places[clues.id] = self.count
        self.count += 1
        if clues.targets or self._awaited:
            self._follow_links(clues)
        if len(self._places) > _MAX_IDS:
            self._places = dict(islice(self._places.items(), _MAX_IDS // 2, None))
        return earlier is not None

    def since(self, place: int) -> list[Document]:
        """The document of each sentence from a place on."""
        return self._documents[len(self._documents) - (self.count - place) :]

    def at(self, place: int) -> Document:
        return self._documents[place - self.count]

    def forget_before(self, place: int) -> None:
        """Say that nobody will ask about the sentences before a place."""
        self._documents = self._documents[-max(self.count - place, REACH) :]

    def _forget_links(self) -> None:
        self._floor = self.count
        """No link joins a sentence before this place, since the ids have started afresh."""
        self._awaited: dict[str, int] = {}
        """The ids that links lead forward to, each with the place of such a link."""

    def _own_document(self, clues: Clues, is_repeat: bool) -> Document:
        if clues.declared is not None:
            name, self._is_declared, self._goes_on = clues.declared, True, clues.opens
        elif self._goes_on:  # until the next is opened
            name = self._documents[-1].name
        else:
            name, self._is_declared = name_in_id(clues.id, self._stem), False
        if name == self._name and not clues.opens:
            return self._documents[-1]
        self._name = name
        return Document(name, self._file, self.count, self._is_declared, is_repeat)

    def _follow_links(self, clues: Clues) -> None:
        place = first = self.count - 1
        nearest = max(self._floor, place - REACH + 1)
        for target in clues.targets:
            if (end := self._places.get(target, -1)) >= nearest:
                first = min(first, end)
            elif end < self._floor:
                self._awaited[target] = place
        if (end := self._awaited.pop(clues.id, -1)) >= nearest:
            first = min(first, end)
        if len(self._awaited) > _MAX_IDS:
            self._awaited.clear()
        self._join(self.at(first))

    def _join(self, first: Document) -> None:
        """Make all the documents after one a part of it. A declared one keeps its name."""
        back = -1
        while (document := self._documents[back]).start != first.start:
            is_apart = document.is_declared
            self._documents[back] = document._replace(start=first.start) if is_apart else first
            back -= 1


def file_stem(file: str) -> str:
    return Path(file.removesuffix(".gz")).stem


def name_in_id(id: str, file_name: str = "") -> str:
    """The document that an id such as 950101003-001 names, or nothing."""
    if found := _in_known_corpus(id):
        return found[1]
    if not (found := _before_last_number(id)):
        return ""
    return file_name if file_name and id.startswith(f"{file_name}-") else found[1]


def documents_of(sentences: Sequence[Sentence]) -> list[Document]:
    """The documents of some sentences that a program has read or made."""
    finder, file = DocumentFinder(), ""
    for sentence in sentences:
        if sentence.file != file:
            finder.start_file(file := sentence.file)
        targets = {link.target_sentence for link in sentence.relations}
        finder.add(Clues(sentence.id, sentence.document or None, targets=targets))
    return finder.since(0)


def in_whole_documents(
    items: Iterable[T], size: int, sentence_of: Callable[[T], Sentence]
) -> Iterator[list[T]]:
    """Lists of about a size. Each goes on to the end of its last document, for the links' sake."""
    batch, has_links = list[T](), False
    for item in items:
        sentence = sentence_of(item)
        if len(batch) >= size:
            file, name = _file_and_name(sentence)
            goes_on = (name or has_links) and (file, name) == _file_and_name(sentence_of(batch[-1]))
            if not goes_on or len(batch) >= _MAX_BATCH:
                yield batch
                batch, has_links = [], False
        batch.append(item)
        has_links = has_links or bool(sentence.relations)
    if batch:
        yield batch


def _file_and_name(sentence: Sentence) -> tuple[str, str]:
    return sentence.file, sentence.document or name_in_id(sentence.id)
