"""Holding back sentences that are not parsed yet, so that both ends of a link go on together."""

import json
import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from enum import Enum, auto
from itertools import groupby
from typing import NamedTuple

from hinshi.corpora.batches.links.documents import REACH, Clues, Document, DocumentFinder
from hinshi.corpora.knp.parentheses import restored
from hinshi.support.errors import HinshiError, warn

MAX_HELD = 8_000_000
"""The most characters of one document's lines that wait for its end. A longer one is cut."""
_HEAD = 2000
"""An id stands within this many characters of the start of its sentence."""
_JSON_STRING = r'"(?:[^"\\]|\\.)*"'
_id = re.compile(r"#\s?S-ID:\s?(\S+)|# *sent_id *= *(.*\S)").search
_newdoc = re.compile(r"^\ufeff?# newdoc\b(?: +id)? *=? *(.*?)\s*$", re.MULTILINE).search
_is_json = re.compile(r'[\ufeff\s]*\{\s*"').match
_json_id = re.compile(rf'"id": ?({_JSON_STRING})').search
_json_document = re.compile(rf'"document": ?({_JSON_STRING})').search
_json_newdoc = re.compile(r'"(# newdoc\b(?:[^"\\]|\\.)*)"').search
_json_targets = re.compile(rf'"target_sentence": ?({_JSON_STRING})').findall
_knp_targets = re.compile(r' sid="([^"]*)"').findall
_conllu_targets = re.compile(r":([^\s:,|]+)#[0-9]").findall


class Need(Enum):
    """What must arrive together, for the sake of what is made from it."""

    SENTENCES = auto()
    LINKS = auto()
    """Each sentence with those that its links lead to."""
    DOCUMENTS = auto()
    """Whole documents, since a later sentence changes what is written for an earlier one."""


class Block(NamedTuple):
    """The lines of one sentence, and where they stand."""

    text: str
    line: int
    number: int
    """Counted in its file, from 1."""
    id: str
    document: Document
    is_context: bool = False
    """Whether it has been given before, and is here only because a link may lead to it."""


class Holder:
    """Takes the sentences of one file after another, and gives them on with their documents."""

    def __init__(
        self,
        need: Need = Need.LINKS,
        tell: Callable[[HinshiError], object] = warn,
        restores: bool = False,
    ):
        """If it `restores` parentheses, it needs whole documents, whatever is made of them."""
        self._need = Need.DOCUMENTS if restores else need
        self._tell, self._restores, self._finder = tell, restores, DocumentFinder()

    def start_file(self, file: str) -> None:
        self._finder.start_file(file)
        self._file, self._line, self._number, self._has_warned = file, 1, 1, False
        self._held: list[tuple[str, int, int, str]] = []
        self._given: list[Block] = []
        """The last that were given, as far back as a link can reach."""
        self._size, self._last_link = 0, -1

    def add(self, texts: list[str]) -> None:
        for text in texts:
            clues = _clues(text, with_targets=self._need is not Need.SENTENCES)
            if clues.targets:
                self._last_link = self._finder.count
            if self._finder.add(clues) and not self._has_warned:
                self._warn_of_repeat(clues.id, text)
            self._held.append((text, self._line, self._number, clues.id))
            self._line += text.count("\n")
            self._number += 1
            self._size += len(text)

    def ready(self, is_paused: bool) -> list[Block]:
        """The sentences that need not wait. When a pipe pauses, as few wait as may."""
        finder = self._finder
        if self._need is Need.SENTENCES or not self._held or self._size > MAX_HELD:
            return self.rest()
        if is_paused:
            last = finder.at(finder.count - 1)
            is_open = self._need is Need.DOCUMENTS and (last.name or last.is_declared)
            waits = is_open or self._last_link >= last.start
            return self._give(last.start if waits else finder.count)
        stop = max(finder.count - REACH, self._first_held)
        is_bound = self._restores or self._last_link >= self._first_held
        return self._give(finder.at(stop).start if is_bound else stop)

    def rest(self) -> list[Block]:
        return self._give(self._finder.count)

    @property
    def _first_held(self) -> int:
        return self._finder.count - len(self._held)

    def _give(self, stop: int) -> list[Block]:
        """The sentences before a place, after those given earlier that their links may lead to."""
        first, count = self._first_held, stop - self._first_held
        if count <= 0:
            return []
        pairs = zip(self._held[:count], self._finder.since(first), strict=False)
        blocks, context = [Block(*fields, document) for fields, document in pairs], []
        size = sum(len(block.text) for block in blocks)
        if self._restores:
            blocks = list(self._with_parentheses(blocks))
        if self._last_link >= first and (begun := first - blocks[0].document.start):
            document = blocks[0].document
            context = [b._replace(document=document, is_context=True) for b in self._given[-begun:]]
        self._held, self._given = self._held[count:], (self._given + blocks)[-REACH:]
        self._size -= size
        self._finder.forget_before(stop)
        return context + blocks

    def _with_parentheses(self, blocks: list[Block]) -> Iterator[Block]:
        for _, group in groupby(blocks, lambda block: block.document.start):
            document = list(group)
            texts, causes = restored([block.text for block in document])
            for number, cause in causes.items():
                line = first_line_of(document[number].text, document[number].line)
                self._tell(HinshiError(cause, self._file, line))
            pairs = zip(document, texts, strict=True)
            yield from (block._replace(text=text) for block, text in pairs if text)

    def _warn_of_repeat(self, id: str, text: str) -> None:
        self._has_warned = True
        cause = f"the sentence id {id} has been used before; a link to it stays in its own document"
        self._tell(HinshiError(cause, self._file, first_line_of(text, self._line)))


def first_line_of(text: str, line: int) -> int:
    """Where a sentence starts, given the line of the blank ones that may stand before it."""
    return line + len(text) - len(text.lstrip("\n"))


def _clues(text: str, with_targets: bool) -> Clues:
    if _is_json(text):
        return _json_clues(text, with_targets)
    id, opening = _id(text, 0, _HEAD), _newdoc(text) if "# newdoc" in text else None
    targets: list[str] = []
    if with_targets and "<rel " in text:
        targets = _knp_targets(text) or [""]  # the writer, say, who is in no sentence
    elif with_targets and "Links=" in text:
        targets = _conllu_targets(text) or [""]
    name = opening[1] if opening else None
    return Clues(id[1] or id[2] if id else "", name, bool(opening), set(targets))


def _json_clues(text: str, with_targets: bool) -> Clues:
    id, document = _json_id(text, 0, _HEAD), _json_document(text, 0, _HEAD)
    comment = _json_newdoc(text) if "# newdoc" in text else None
    opening = _newdoc(_from_json(f'"{comment[1]}"')) if comment else None
    name = _from_json(document[1]) if document else opening[1] if opening else None
    targets = set(map(_from_json, set(_json_targets(text)))) if with_targets else ()
    return Clues(_from_json(id[1]) if id else "", name, bool(opening), targets)


def _from_json(string: str) -> str:
    with suppress(ValueError):  # the parser will report it
        return str(json.loads(string)) if "\\" in string else string[1:-1]
    return ""
