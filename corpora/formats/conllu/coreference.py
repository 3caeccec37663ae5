"""`Entity=` and `Bridge=` in MISC: coreference as CorefUD writes it.

The source links base phrases. A mention runs from the first word that modifies the phrase's head
word up to that word. An entity is named after its first mention, so no name depends on the batch.
"""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import yaml

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.formats.conllu.rows import Rows
from hinshi.corpora.sentence import document_of
from hinshi.corpora.sounds import SafeLoader
from hinshi.support.kernels import NONE, Array

_OUTSIDE_MENTIONS = "nsubj", "csubj", "advcl", "cc", "discourse"
"""These belong to a noun's clause, where it is a predicate, and not to its mention."""
_IN_COMPOUND = "compound", "nummod"


class _Phrase(NamedTuple):
    row: int
    start: int


_Referent = _Phrase | tuple[str, str, str]
"""A phrase, or the file, the document and the name of something outside the text."""


class Coreference(NamedTuple):
    """The values of `Entity` and of `Bridge`, for the rows that have them."""

    entities: dict[int, str]
    bridges: dict[int, str]


class _Tree(NamedTuple):
    """Some columns of `Rows`, as lists."""

    heads: list[int]
    relations: list[str]


@cache
def _kinds() -> dict[str, Any]:
    return dict(yaml.load(Path(__file__).with_suffix(".yaml").read_text("utf-8"), SafeLoader))


def find_coreference(batch: Batch, rows: Rows, ours: Array, theirs: Array) -> Coreference:
    """`ours` and `theirs` have the row of each end of each relation, or NONE."""
    groups, bridges, tree = _Groups(), [], _Tree(rows.heads.tolist(), rows.relations.tolist())
    identity = set(_kinds()["identity"])
    for kind, phrase, target in _links(batch, rows, ours, theirs):
        if kind in identity:
            groups.join(phrase, target)
        elif isinstance(target, _Phrase) and not _is_plain_from_tree(phrase.row, target.row, tree):
            groups.join(phrase, phrase)
            groups.join(target, target)
            bridges.append((phrase, target))
    # Where a word takes in several phrases, as 日本人 does, it is a mention of the last.
    phrases = sorted(member for member in groups.members if isinstance(member, _Phrase))
    mentions = {phrase: groups.find(phrase) for phrase in {p.row: p for p in phrases}.values()}
    names, types = _names_and_types(batch, rows, mentions)
    found, first_rows = Coreference(defaultdict(str), defaultdict(str)), _FirstRows(rows, tree)
    for (last, _), entity in reversed(mentions.items()):  # so that the longer of two opens first
        first = first_rows.of(last)
        found.entities[first] += f"({names[entity]}-{types[entity]}-{last - first + 1}"
        found.entities[last] += f"{names[entity] * (first < last)})"
    pairs = ((p, mentions[p], groups.find(target)) for p, target in bridges if p in mentions)
    for phrase, entity, antecedent in dict.fromkeys(pairs):
        if antecedent != entity and antecedent in names:
            first, bridge = first_rows.of(phrase.row), f"{names[antecedent]}<{names[entity]}"
            if bridge not in (earlier := found.bridges[first]).split(","):
                found.bridges[first] += "," * bool(earlier) + bridge
    return found


def _names_and_types(
    batch: Batch, rows: Rows, mentions: Mapping[_Phrase, _Referent]
) -> tuple[dict[_Referent, str], dict[_Referent, str]]:
    """An entity's type is that of the first named entity that one of its mentions ends with."""
    last_rows = np.array([mention.row for mention in mentions], int)
    named = batch.entities
    kinds = dict(zip(named.ends[::-1].tolist(), named.kinds[::-1].tolist(), strict=True))
    fields = rows.sentences[last_rows], rows.ids(last_rows), rows.ends[last_rows]
    names, types = dict[_Referent, str](), dict[_Referent, str]()
    for entity, sentence, id, end in zip(
        mentions.values(), *(f.tolist() for f in fields), strict=True
    ):
        if entity not in names:
            names[entity] = f"e{_in_name(batch.headers.ids[sentence])}w{id}"
        types[entity] = types.get(entity) or _kinds()["types"].get(kinds.get(end), "")
    return names, types


@lru_cache(maxsize=16)
def _in_name(sentence_id: str) -> str:
    return re.sub("[^0-9A-Za-z]", _spelt, sentence_id)


def _spelt(found: re.Match[str]) -> str:
    """A character of a sentence's id, as an entity's name may have it."""
    return "_" if found[0] == "-" else f".{ord(found[0]):x}."


def _links(
    batch: Batch, rows: Rows, ours: Array, theirs: Array
) -> Iterator[tuple[str, _Phrase, _Referent]]:
    """The relations of identity and of bridging whose two ends are known, in one document."""
    relations, headers, kinds = (
        batch.relations,
        batch.headers,
        {*_kinds()["identity"], *_kinds()["bridging"]},
    )
    documents, is_definite = (
        list(map(document_of, headers.ids)),
        re.compile(_kinds()["definite"]).fullmatch,
    )
    is_of_kind = np.fromiter(map(kinds.__contains__, relations.kinds.tolist()), bool, len(ours))
    sentence_of = rows.sentences.tolist()
    fields = relations.kinds, ours, relations.starts, theirs, relations.target_starts
    columns = (*fields, relations.target_sentences, relations.targets)
    chosen = (column[is_of_kind & (ours != NONE)].tolist() for column in columns)
    for kind, row, start, target_row, target_start, target_id, name in zip(*chosen, strict=True):
        number = sentence_of[row]
        if headers.formats[number] == "conllu":  # it keeps the entities that its file gives
            continue
        if not target_id and is_definite(name):
            document = documents[number] or headers.ids[number]
            yield kind, _Phrase(row, start), (headers.files[number], document, name)
        elif target_row != NONE and documents[sentence_of[target_row]] == documents[number]:
            yield kind, _Phrase(row, start), _Phrase(target_row, target_start)


def _is_plain_from_tree(row: int, target: int, tree: _Tree) -> bool:
    """In 家の屋根, or in a compound, the target is a part of the mention, and no antecedent."""
    is_in_compound = (
        tree.relations[target] == "compound" and tree.heads[target] == tree.heads[row] != NONE
    )
    return target == row or tree.heads[target] == row or is_in_compound


class _FirstRows:
    """Where the mention starts that a row would head."""

    def __init__(self, rows: Rows, tree: _Tree) -> None:
        self._tree, self._reaches = tree, dict[int, int]()
        self._sentence_starts: list[int] = rows.bounds[rows.sentences].tolist()

    def of(self, row: int) -> int:
        first, (heads, relations) = self._reach(row), self._tree
        while relations[first] == "punct" and heads[first] == row:
            first += 1
        return first

    def _reach(self, row: int) -> int:
        """The first row of the words that modify it, punctuation and all."""
        waiting = [(row, row)]  # each with how far it is known to reach
        while row not in self._reaches:
            head, first = waiting.pop()
            modifier = self._modifier_before(head, first)
            if modifier == NONE:
                self._reaches[head] = first
            elif modifier in self._reaches:
                waiting.append((head, self._reaches[modifier]))
            else:
                waiting += [(head, first), (modifier, modifier)]
        return self._reaches[row]

    def _modifier_before(self, row: int, first: int) -> int:
        """The head of the words that end before `first`, if they are in a row's mention."""
        if first == self._sentence_starts[row]:
            return NONE
        (heads, relations), top = self._tree, first - 1
        while 0 <= heads[top] < top:
            top = heads[top]
        if heads[top] == row:
            return NONE if relations[top].partition(":")[0] in _OUTSIDE_MENTIONS else top
        is_in_compound = relations[top] in _IN_COMPOUND and relations[row] in _IN_COMPOUND
        return top if is_in_compound and heads[top] == heads[row] > row else NONE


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
