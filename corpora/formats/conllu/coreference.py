"""`Entity=` and `Bridge=` in MISC: coreference as CorefUD writes it.

The source links base phrases. A mention runs from the first word that modifies the phrase's head
word up to that word, but takes in no earlier member of a list. An entity is named after its first
mention, so no name depends on the batch.
"""

import re
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from typing import Any, NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.links.documents import Document
from hinshi.corpora.formats.conllu.mentions import Coreference, Mention
from hinshi.corpora.formats.conllu.rows import Rows, from_treebanks
from hinshi.support.kernels import NONE, Array
from hinshi.support.yaml_files import table_beside

_OUTSIDE_MENTIONS = "nsubj", "csubj", "advcl", "cc", "discourse"
"""These belong to a noun's clause, where it is a predicate, and not to its mention."""
_IN_COMPOUND = "compound", "nummod"


class _Phrase(NamedTuple):
    row: int
    start: int


_Referent = _Phrase | tuple[Document, str]
"""A phrase, or the name of something outside the text of a document."""
_IDENTITY, _BRIDGING, _UNSURE = range(3)


class _Tree(NamedTuple):
    """Some columns of `Rows`, as lists."""

    heads: list[int]
    relations: list[str]
    are_listed: list[bool]
    """Whether each is in a member of a list, and its head is in a later one."""


@cache
def _kinds() -> dict[str, Any]:
    return table_beside(__file__)


def find_coreference(batch: Batch, rows: Rows, ours: Array, theirs: Array) -> Coreference:
    """`ours` and `theirs` have the row of each end of each relation, or NONE."""
    groups, identities, bridges = _Groups(), [], []
    tree = _Tree(rows.heads.tolist(), rows.relations.tolist(), _are_listed(batch, rows).tolist())
    for sort, phrase, target in _links(batch, rows, ours, theirs):
        if sort == _IDENTITY:
            groups.join(phrase, target)
            identities.append((phrase, target))
        elif isinstance(target, _Phrase) and not _is_plain_from_tree(phrase.row, target.row, tree):
            groups.join(phrase, phrase)
            groups.join(target, target)
            if sort == _BRIDGING:
                bridges.append((phrase, target))
    # Where a word takes in several phrases, as 日本人 does, it is a mention of the last.
    phrases = sorted(member for member in groups.members if isinstance(member, _Phrase))
    mentions = {phrase: groups.find(phrase) for phrase in {p.row: p for p in phrases}.values()}
    names, types = _names_and_types(batch, rows, mentions)
    found, first_rows = Coreference(), _FirstRows(rows, tree)
    for (last, _), entity in mentions.items():
        first = first_rows.of(last)
        label = f"{names[entity]}-{types[entity]}-{last - first + 1}"
        found.mentions.append(Mention(first, last, label))
    for phrase, target in bridges:
        entity, antecedent = groups.find(phrase), groups.find(target)
        if phrase in mentions and antecedent != entity and antecedent in names:
            link = f"{names[antecedent]}<{names[entity]}"
            found.add_link("Bridge", first_rows.of(phrase.row), link)
    found.lost = rows.sentences[_lost_rows(identities, mentions, groups)].tolist()
    return found


def _lost_rows(
    identities: list[tuple[_Phrase, _Referent]],
    mentions: Mapping[_Phrase, _Referent],
    groups: "_Groups",
) -> list[int]:
    """Where the links of identity start that do not come out as two mentions of one entity."""
    entities = {phrase.row: entity for phrase, entity in mentions.items()}

    def is_kept(phrase: _Phrase, target: _Referent) -> bool:
        if isinstance(target, _Phrase):
            return target.row != phrase.row and entities[target.row] == entities[phrase.row]
        return entities[phrase.row] == groups.find(target)

    return [phrase.row for phrase, target in identities if not is_kept(phrase, target)]


def _are_listed(batch: Batch, rows: Rows) -> Array:
    phrases = batch.phrases
    if not len(phrases.starts):
        return np.zeros(len(rows.starts), bool)
    owners = phrases.starts.searchsorted(rows.starts, "right") - 1
    is_member = (phrases.kinds[owners] == "P") & (rows.starts < phrases.ends[owners])
    return np.asarray(is_member & (owners[rows.heads] > owners))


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
            document = batch.headers.documents[sentence]
            copy = f"d{document.start}" if document.is_repeat else ""
            names[entity] = f"e{_in_name(batch.headers.ids[sentence])}w{id}{copy}"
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
) -> Iterator[tuple[int, _Phrase, _Referent]]:
    """The relations of identity and of bridging whose two ends are known, in one document."""
    relations, headers, kinds = batch.relations, batch.headers, _kinds()
    sorts = dict.fromkeys(kinds["identity"], _IDENTITY) | dict.fromkeys(
        kinds["bridging"], _BRIDGING
    )
    is_definite, sentence_of = re.compile(kinds["definite"]).fullmatch, rows.sentences.tolist()
    is_treebank = from_treebanks(batch).tolist()
    is_of_kind = np.fromiter(map(sorts.__contains__, relations.kinds.tolist()), bool, len(ours))
    fields = relations.kinds, relations.modes, ours, relations.starts, theirs
    columns = (*fields, relations.target_starts, relations.target_sentences, relations.targets)
    chosen = zip(*(c[is_of_kind & (ours != NONE)].tolist() for c in columns), strict=True)
    for kind, mode, row, start, target_row, target_start, target_id, name in chosen:
        number, sort = sentence_of[row], sorts[kind]
        if is_treebank[number]:
            continue  # it keeps the entities that its file gives
        if sort == _IDENTITY and mode in kinds["unsure"]:
            sort = _UNSURE
        document = headers.documents[number]
        if not target_id and is_definite(name):
            yield sort, _Phrase(row, start), (document, name)
        elif target_row != NONE and headers.documents[sentence_of[target_row]] == document:
            yield sort, _Phrase(row, start), _Phrase(target_row, target_start)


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
        first, (heads, relations, are_listed) = row, self._tree
        while (modifier := self._modifier_before(row, first)) != NONE:
            if are_listed[modifier] or relations[modifier].partition(":")[0] in _OUTSIDE_MENTIONS:
                break
            first = self._reach(modifier)
        while relations[first] == "punct" and heads[first] == row:
            first += 1
        return first

    def _reach(self, row: int) -> int:
        """The first row of all the words that modify it."""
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
        """The head of the words that end before `first`, if they modify a row."""
        if first == self._sentence_starts[row]:
            return NONE
        (heads, relations, _), top = self._tree, first - 1
        while 0 <= heads[top] < top:
            top = heads[top]
        if heads[top] == row:
            return top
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
