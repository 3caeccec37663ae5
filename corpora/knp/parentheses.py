"""Putting back the parentheses that KWDLC and WAC cut out as sentences of their own.

This works on a document's lines, so all that reads them afterwards sees whole sentences.

    未明は | 作家だ    and    みめい, at 2
    未明 →A （みめい）は | 作家だ

The phrase that is cut depends on the parenthesis, as an apposition. The last phrase of the
parenthesis takes the rest of its words, and its link. So the tree stays head-final.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cache
from typing import Any

from hinshi.corpora.formats import is_eos
from hinshi.corpora.knp.entities import ENTITY
from hinshi.corpora.knp.lines import id_in, read_link
from hinshi.corpora.knp.older import modernised
from hinshi.corpora.knp.words import read_word
from hinshi.corpora.tagset import get_tagset
from hinshi.corpora.word import Word
from hinshi.support.yaml_files import table_beside

FEATURE = "<parenthesis:"
"""The first base phrase of a parenthesis gets this feature, with its number of characters."""
_length = re.compile(FEATURE + "([0-9]{1,9})>").search
_TARGET = re.compile(r' sid="([^"]*)" (?:id|tag)="([0-9]{1,9})"')


@cache
def _marks() -> dict[str, Any]:
    return table_beside(__file__)


def restored_length(features: str) -> int:
    return int(found[1]) if (found := _length(features)) else 0


def place_in(text: str) -> re.Match[str] | None:
    """What some lines say of where their sentence was cut from."""
    return re.search(_marks()["place"], text)


@dataclass(eq=False)
class _Phrase:
    """A bunsetsu or a base phrase. `head` is None for the root, and for a head out of range."""

    mark: str
    kind: str = "D"
    features: str = ""
    head: "_Phrase | None" = None
    names: list[tuple[str, int]] = field(default_factory=list)
    """The sentence and the number by which <rel> tags name it."""


@dataclass(eq=False)
class _WordLine:
    word: Word
    line: str


_Item = _Phrase | _WordLine


class _Sentence:
    def __init__(self, text: str) -> None:
        self.comments, self.items, self.is_sound = list[str](), list[_Item](), True
        self.is_changed, heads = False, list[int]()
        for line in modernised(text).split("\n"):
            if line[:2] in ("* ", "+ ") and (link := read_link(line)):
                self.items.append(_Phrase(line[0], link[2], line[link.end() :].strip()))
                heads.append(int(link[1]))
            elif not line.startswith("# S-ID") and (word := read_word(line)):
                self.items.append(_WordLine(word, line))
            elif line.startswith("#"):
                self.comments.append(line)
            elif line.strip() and not is_eos(line) and not line.startswith("@ "):
                self.is_sound = False
        self.id, peers = id_in(self.comments), {mark: self.phrases(mark) for mark in "*+"}
        for phrase, head in zip(self.phrases("*+"), heads, strict=True):
            phrase.head = peers[phrase.mark][head] if 0 <= head < len(peers[phrase.mark]) else None
        for number, phrase in enumerate(peers["+"]):
            phrase.names.append((self.id, number))
            phrase.features = phrase.features.replace(' sid=""', f' sid="{self.id}"')

    def phrases(self, marks: str) -> list[_Phrase]:
        return _phrases(self.items, marks)

    def index_at(self, position: int) -> int | None:
        """The index of the item after the word that ends at a position, if one does."""
        ends = (end for _, end in self._ends())
        return next((index for index, end in enumerate([0, *ends]) if end == position), None)

    def _ends(self) -> Iterator[tuple[_Item, int]]:
        position = 0
        for item in self.items:
            position += len(item.word.surface) if isinstance(item, _WordLine) else 0
            yield item, position

    def insert(self, other: "_Sentence", place: re.Match[str], position: int, index: int) -> None:
        inside, starts = list(other.items), (isinstance(item, _WordLine) for item in other.items)
        inside.insert(list(starts).index(True), _bracket(place, "opening"))
        inside.append(_bracket(place, "closing"))
        self._widen_entities(position, _text_of(inside))
        rest = self.items[index:]
        for mark in "*+":
            hosts = _phrases(self.items[:index], mark)
            if own := other.phrases(mark):
                if not hosts:
                    own[-1].head = self.phrases(mark)[0]
                    continue
                own[0].features += f"{FEATURE}{len(_text_of(inside))}>" if mark == "+" else ""
                self._link(hosts[-1], own[-1], rest)
        self.items[index:], self.is_changed = inside + rest, True

    def _link(self, host: _Phrase, last: _Phrase, rest: list[_Item]) -> None:
        """Link a phrase that is cut through the last one of the parenthesis."""
        end = next((n for n, item in enumerate(rest) if _closes(item, host)), len(rest))
        words = (item.word for item in rest[:end] if isinstance(item, _WordLine))
        heir = last
        if any(get_tagset("kyoto").role_of(word) == "content" for word in words):
            if host.mark == "+":  # the head word is after the parenthesis, and takes the links
                own_mark = found[0] if (found := _length(host.features)) else ""
                heir = _Phrase("+", features=host.features.replace(own_mark, ""), names=host.names)
                host.features, host.names, last.head, last.kind = own_mark, [], heir, "D"
                rest.insert(0, heir)
            for phrase in self.phrases(host.mark):
                phrase.head = heir if phrase.head is host else phrase.head
        heir.head, heir.kind = host.head, host.kind
        host.head, host.kind = last, "A"

    def _widen_entities(self, position: int, inserted: str) -> None:
        """An entity is named by its text, which must now hold what was put inside it."""
        text = _text_of(self.items)
        for phrase, start in self._ends():
            if isinstance(phrase, _Phrase):
                for found in reversed(list(ENTITY.finditer(phrase.features))):
                    group = 2 if found[1] else 4
                    at = text.find(name := found[group], max(0, start + 1 - len(name)))
                    if 0 <= at < position < at + len(name):
                        cut = found.start(group) + position - at
                        phrase.features = phrase.features[:cut] + inserted + phrase.features[cut:]

    def text(self) -> str:
        numbers = {p: number for mark in "*+" for number, p in enumerate(self.phrases(mark))}
        lines = [line.replace(_marks()["remainder"], "") for line in self.comments]
        for item in self.items:
            if isinstance(item, _WordLine):
                lines.append(item.line)
            else:
                head = numbers[item.head] if item.head else -1
                lines.append(f"{item.mark} {head}{item.kind} {item.features}".rstrip(" "))
        return "\n".join([*lines, "EOS\n"])


def _phrases(items: Sequence[_Item], marks: str) -> list[_Phrase]:
    return [item for item in items if isinstance(item, _Phrase) and item.mark in marks]


def _closes(item: _Item, phrase: _Phrase) -> bool:
    return isinstance(item, _Phrase) and item.mark in ("*", phrase.mark)


def _bracket(place: re.Match[str], side: str) -> _WordLine:
    surface = place[side]
    return _WordLine(Word(surface, ""), f"{surface} {surface} {surface} {_marks()[side]}")


def _text_of(items: Sequence[_Item]) -> str:
    return "".join(item.word.surface for item in items if isinstance(item, _WordLine))


def restored(texts: Sequence[str]) -> tuple[list[str], dict[int, str]]:
    """A document's sentences, with "" for each parenthesis that is back in its place.

    It also gives the cause for each that stays apart, by its number. A place counts the characters
    of the earlier parentheses too.
    """
    result, causes, sentences = list(texts), dict[int, str](), dict[int, _Sentence]()
    main, missing = 0, 0
    for number, text in enumerate(texts):
        if not (place := place_in(text)):
            main, missing = number, 0
            continue
        own = _Sentence(text)
        host = sentences.get(main) or sentences.setdefault(main, _Sentence(texts[main]))
        position = int(place["position"]) - missing
        index = host.index_at(position)
        if cause := _misfit(own, host, index):
            causes[number] = f"the parenthesis {own.id or 'here'} stays apart, since {cause}"
            missing += len(place["opening"] + _text_of(own.items) + place["closing"])
        elif index is not None:
            host.insert(own, place, position, index)
            result[number] = ""
    moved: dict[tuple[str, int], str] = {}
    for number, sentence in sentences.items():
        if sentence.is_changed:
            result[number] = sentence.text()
            for index, phrase in enumerate(sentence.phrases("+")):
                moved |= dict.fromkeys(phrase.names, f' sid="{sentence.id}" id="{index}"')
    if moved:
        result = [_TARGET.sub(lambda m: moved.get((m[1], int(m[2])), m[0]), one) for one in result]
    return result, causes


def _misfit(own: _Sentence, host: _Sentence, index: int | None) -> str:
    if not (own.is_sound and own.id):
        return "it is not in KNP's or JUMAN's format"
    if own.id == host.id or own.id.rpartition("-")[0] != host.id.rpartition("-")[0]:
        return "the sentence that it was cut from is not before it"
    if not (host.is_sound and _text_of(own.items) and _text_of(host.items)):
        return "it or its sentence cannot be read"
    if any(bool(own.phrases(mark)) != bool(host.phrases(mark)) for mark in "*+"):
        return "only one of the two has phrases"
    return "" if index is not None else f"its place is not between two words of {host.id}"
