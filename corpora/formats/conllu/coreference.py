"""`Entity=` and `Bridge=` in MISC: coreference as CorefUD writes it.

The source links base phrases. A mention runs from the first word that modifies the phrase's head
word up to that word. An entity is named after its first mention, so no name depends on the batch.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from hinshi.corpora.formats.conllu.rows import Row, Rows
from hinshi.corpora.sentence import Relation, Sentence, document_of
from hinshi.corpora.sounds import SafeLoader

Notes = dict[tuple[int, int], dict[str, str]]
"""The items of MISC for some rows, by their sentences and their indices."""


_OUTSIDE_MENTIONS = "nsubj", "csubj", "advcl", "cc", "discourse"
"""These belong to a noun's clause, where it is a predicate, and not to its mention."""


class _Phrase(NamedTuple):
    sentence: int
    row: int
    start: int


_Referent = _Phrase | tuple[str, str, str]
"""A phrase, or the file, the document and the name of something outside the text."""


@cache
def _kinds() -> dict[str, Any]:
    return dict(yaml.load(Path(__file__).with_suffix(".yaml").read_text("utf-8"), SafeLoader))


def coreference_notes(
    sentences: Sequence[Sentence], rows: Sequence[Rows], targets: Sequence[Sequence[int]]
) -> Notes:
    """`targets` has the number of the sentence that each relation leads to, or -1."""
    groups, bridges = _Groups(), []
    for relation, phrase, target in _links(sentences, rows, targets):
        if relation.kind in _kinds()["identity"]:
            groups.join(phrase, target)
        elif isinstance(target, _Phrase) and not _is_plain_from_tree(phrase, target, rows):
            groups.join(phrase, phrase)
            groups.join(target, target)
            bridges.append((phrase, target))
    # Where a word takes in several phrases, as 日本人 does, it is a mention of the last.
    phrases = sorted(member for member in groups.members if isinstance(member, _Phrase))
    mentions = list({(phrase.sentence, phrase.row): phrase for phrase in phrases}.values())
    names, types = dict[_Referent, str](), dict[_Referent, str]()
    for mention in mentions:
        sentence, entity = sentences[mention.sentence], groups.find(mention)
        names.setdefault(
            entity, f"e{re.sub(r'[^0-9A-Za-z]', _spelt, sentence.id)}w{mention.row + 1}"
        )
        types[entity] = types.get(entity) or _type_at(
            sentence, rows[mention.sentence].rows[mention.row]
        )
    first_rows = {
        number: _first_rows(rows[number].rows) for number in {m.sentence for m in mentions}
    }
    notes: Notes = defaultdict(dict)
    for mention in reversed(mentions):  # so that the longer of two opens first
        first, entity = first_rows[mention.sentence][mention.row], groups.find(mention)
        opening = f"({names[entity]}-{types[entity]}-{mention.row - first + 1}"
        _append(notes[mention.sentence, first], "Entity", opening)
        _append(
            notes[mention.sentence, mention.row],
            "Entity",
            f"{names[entity] * (first < mention.row)})",
        )
    are_written = set(mentions)
    pairs = ((p, groups.find(p), groups.find(t)) for p, t in bridges if p in are_written)
    for phrase, entity, antecedent in dict.fromkeys(pairs):
        if antecedent != entity and antecedent in names:
            note = notes[phrase.sentence, first_rows[phrase.sentence][phrase.row]]
            bridge, earlier = f"{names[antecedent]}<{names[entity]}", note.get("Bridge", "")
            if bridge not in earlier.split(","):
                _append(note, "Bridge", "," * bool(earlier) + bridge)
    return notes


def _spelt(found: re.Match[str]) -> str:
    """A character of a sentence's id, as an entity's name may have it."""
    return "_" if found[0] == "-" else f".{ord(found[0]):x}."


def _append(note: dict[str, str], key: str, text: str) -> None:
    note[key] = note.get(key, "") + text


def _links(
    sentences: Sequence[Sentence], rows: Sequence[Rows], targets: Sequence[Sequence[int]]
) -> Iterator[tuple[Relation, _Phrase, _Referent]]:
    """The relations of identity and of bridging whose two ends are known, in one document."""
    kinds = {*_kinds()["identity"], *_kinds()["bridging"]}
    documents = [document_of(sentence.id) for sentence in sentences]
    for number, sentence in enumerate(sentences):
        if sentence.format == "conllu":  # it keeps the entities that its file gives
            continue
        for relation, other in zip(sentence.relations, targets[number], strict=True):
            if relation.kind not in kinds or not _has_row(rows[number], relation.word):
                continue
            phrase = _Phrase(number, rows[number].of_words[relation.word], relation.start)
            if not relation.target_sentence:
                if re.fullmatch(_kinds()["definite"], relation.target):
                    document = documents[number] or sentence.id
                    yield relation, phrase, (sentence.file, document, relation.target)
            elif (
                other >= 0
                and documents[other] == documents[number]
                and _has_row(rows[other], relation.target_word)
            ):
                row = rows[other].of_words[relation.target_word]
                yield relation, phrase, _Phrase(other, row, relation.target_start)


def _has_row(rows: Rows, word: int) -> bool:
    return bool(rows.rows) and 0 <= word < len(rows.of_words)


def _is_plain_from_tree(phrase: _Phrase, target: _Phrase, rows: Sequence[Rows]) -> bool:
    """In 家の屋根, or in a compound, the target is a part of the mention, and no antecedent."""
    if phrase.sentence != target.sentence:
        return False
    ours, theirs = (rows[phrase.sentence].rows[end.row] for end in (phrase, target))
    is_in_compound = theirs.relation == "compound" and theirs.head == ours.head
    return target.row == phrase.row or theirs.head == phrase.row or is_in_compound


def _type_at(sentence: Sentence, row: Row) -> str:
    kinds = (entity.kind for entity in sentence.entities if entity.end == row.end)
    return str(_kinds()["types"].get(next(kinds, ""), ""))


def _first_rows(rows: Sequence[Row]) -> list[int]:
    """Where the mention starts that each row would head."""
    reaches: list[int] = []
    firsts: list[int] = []
    for index, row in enumerate(rows):
        first = index
        while first > 0:
            top = first - 1
            while 0 <= rows[top].head < top:
                top = rows[top].head
            is_in_compound = rows[top].head == row.head and {rows[top].relation, row.relation} <= {
                "compound",
                "nummod",
            }
            if rows[top].head != index and not (is_in_compound and row.head > index):
                break
            if rows[top].relation.partition(":")[0] in _OUTSIDE_MENTIONS:
                break
            first = reaches[top]
        reaches.append(first)
        while rows[first].relation == "punct" and rows[first].head == index:
            first += 1
        firsts.append(first)
    return firsts


class _Groups:
    """Disjoint sets."""

    def __init__(self) -> None:
        self.members: dict[_Referent, _Referent] = {}

    def find(self, member: _Referent) -> _Referent:
        while (parent := self.members.setdefault(member, member)) != member:
            self.members[member] = member = self.members[parent]
        return member

    def join(self, one: _Referent, other: _Referent) -> None:
        self.members[self.find(one)] = self.find(other)
