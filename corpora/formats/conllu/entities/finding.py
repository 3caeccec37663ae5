"""`Entity=`, `Bridge=` and `SplitAnte=`, from the source's links between base phrases.

An entity is named after its first mention, so no name depends on the batch.
"""

import re
from bisect import bisect_left
from collections import defaultdict
from functools import lru_cache

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.formats.conllu.entities.extents import MentionExtents, Tree
from hinshi.corpora.formats.conllu.entities.links import (
    End,
    Link,
    LinksInRows,
    Referent,
    link_kinds,
)
from hinshi.corpora.formats.conllu.entities.mentions import Coreference, EmptyNode, Mention
from hinshi.corpora.formats.conllu.entities.zeros import Zero, find_omitted
from hinshi.corpora.formats.conllu.rows import Rows
from hinshi.support.kernels import NONE, Array


def find_coreference(batch: Batch, rows: Rows, ours: Array, theirs: Array) -> Coreference:
    """`ours` and `theirs` have the row of each end of each relation, or NONE."""
    if not len(ours):
        return Coreference()
    return _Finder(batch, rows, LinksInRows(batch, rows, ours, theirs)).found


class _Finder:
    def __init__(self, batch: Batch, rows: Rows, links: LinksInRows) -> None:
        self._batch, self._rows, self._tree = batch, rows, Tree(batch, rows)
        self._groups, self.found = _Groups(), Coreference()
        identities, bridges, splits = self._sorted_links(links)
        zeros, self.found.arcs = (
            find_omitted(batch, rows, self._tree, links) if batch.shows_zeros else ([], [])
        )
        for zero in zeros:
            self._groups.find(zero.antecedent)
        # Where a word takes in several phrases, as 日本人 does, it is a mention of the last.
        ends = sorted(member for member in self._groups.members if isinstance(member, End))
        self._entities = {end: self._groups.find(end) for end in {e.row: e for e in ends}.values()}
        self._names, self._types = self._names_and_types()
        self._first_rows: dict[int, int] = {}
        self._add_zeros(zeros)
        self._add_mentions()
        self._add_links(bridges, splits)
        self.found.lost += rows.sentences[self._lost_rows(identities)].tolist()

    def _sorted_links(self, links: LinksInRows) -> tuple[list[Link], list[Link], list[Link]]:
        """Those of identity, of bridging, and of split antecedents. Their ends become mentions."""
        kinds, groups, are_split = link_kinds(), self._groups, self._split_phrases()
        identities, bridges, splits = list[Link](), list[Link](), list[Link]()
        for link in links.of_kinds({*kinds["identity"], *kinds["bridging"]}):
            kind, is_sure, phrase, target = link
            if is_sure and kind in kinds["identity"]:
                groups.join(phrase, target)
                identities.append(link)
            elif isinstance(target, End):
                is_split = kind == kinds["split"]["kind"] and self._place(phrase) in are_split
                if is_split or not _is_plain_from_tree(phrase.row, target.row, self._tree):
                    groups.find(phrase)
                    groups.find(target)
                    if kind in kinds["bridging"]:
                        (splits if is_split and is_sure else bridges).append(link)
        return identities, bridges, splits

    def _place(self, end: End) -> int:
        return int(self._batch.tokens.bounds[self._rows.sentences[end.row]]) + end.start

    def _split_phrases(self) -> set[int]:
        """Where the base phrases start that have split antecedents."""
        if not self._batch.base_phrases:
            return set()
        (spans, _, features), memo = self._batch.base_phrases, link_kinds()["split"]["memo"]
        return {spans.starts.item(n) for n, text in enumerate(features.tolist()) if memo in text}

    def _names_and_types(self) -> tuple[dict[Referent, str], dict[Referent, str]]:
        """An entity's type is that of the first named entity that one of its mentions ends with."""
        rows, named = self._rows, self._batch.entities
        heads = np.array([end.row for end in self._entities], int)
        kinds = dict(zip(named.ends[::-1].tolist(), named.kinds[::-1].tolist(), strict=True))
        fields = rows.sentences[heads], rows.ids(heads), rows.ends[heads]
        names, types = dict[Referent, str](), dict[Referent, str]()
        for entity, sentence, id, end in zip(
            self._entities.values(), *(field.tolist() for field in fields), strict=True
        ):
            if entity not in names:
                names[entity] = self._name(sentence, f"w{id}")
            types[entity] = types.get(entity) or link_kinds()["types"].get(kinds.get(end), "")
        return names, types

    def _name(self, sentence: int, word: str) -> str:
        document = self._batch.headers.documents[sentence]
        copy = f"d{document.start}" if document.is_repeat else ""
        return f"e{_in_name(self._batch.headers.ids[sentence])}{word}{copy}"

    def _add_zeros(self, zeros: list[Zero]) -> None:
        """The writer and the reader may have no other mention. Any other antecedent must."""
        for predicate, relation, antecedent in zeros:
            entity, sentence = self._groups.find(antecedent), self._rows.sentences.item(predicate)
            nodes = self.found.empty_nodes[predicate]
            if entity not in self._names and not isinstance(antecedent, End):
                id = predicate - self._rows.bounds[sentence] + 1
                self._names[entity] = self._name(sentence, f"w{id}z{len(nodes) + 1}")
            if entity not in self._names:
                self.found.lost.append(sentence)
                continue
            node = EmptyNode(relation, f"{self._names[entity]}-{self._types.get(entity, '')}-1")
            nodes += [node] * (node not in nodes)

    def _add_mentions(self) -> None:
        """The empty nodes in a mention count among its words."""
        extents = MentionExtents(self._batch, self._rows, self._tree)
        empty = sorted(row for row, nodes in self.found.empty_nodes.items() for _ in nodes)
        for (head, _), entity in self._entities.items():
            first, last = extents.of(head)
            place = head - first + 1 + bisect_left(empty, head) - bisect_left(empty, first)
            label = f"{self._names[entity]}-{self._types[entity]}-{place}"
            self.found.mentions.append(Mention(first, last, label))
            self._first_rows[head] = first

    def _add_links(self, bridges: list[Link], splits: list[Link]) -> None:
        """An entity has one set of split antecedents, and a single one is only a bridge."""
        sets: dict[End, dict[str, None]] = defaultdict(dict)
        for link in splits:
            sets[link.phrase] |= dict.fromkeys(self._written(link))
        are_split: set[Referent] = set()
        for phrase, links in sets.items():
            is_split = len(links) > 1 and self._entities[phrase] not in are_split
            are_split |= {self._entities[phrase]} if is_split else set()
            for text in links:
                key = "SplitAnte" if is_split else "Bridge"
                self.found.add_link(key, self._first_rows[phrase.row], text)
        for link in bridges:
            for text in self._written(link):
                self.found.add_link("Bridge", self._first_rows[link.phrase.row], text)

    def _written(self, link: Link) -> list[str]:
        """The link as MISC has it, or nothing unless it joins the mentions of two entities."""
        entity, antecedent = self._groups.find(link.phrase), self._groups.find(link.target)
        if link.phrase in self._entities and antecedent != entity and antecedent in self._names:
            return [f"{self._names[antecedent]}<{self._names[entity]}"]
        return []

    def _lost_rows(self, identities: list[Link]) -> list[int]:
        """Where the links of identity start that do not come out as two mentions of one entity."""
        entities = {end.row: entity for end, entity in self._entities.items()}

        def is_kept(phrase: End, target: Referent) -> bool:
            if isinstance(target, End):
                return target.row != phrase.row and entities[target.row] == entities[phrase.row]
            return entities[phrase.row] == self._groups.find(target)

        return [link.phrase.row for link in identities if not is_kept(link.phrase, link.target)]


@lru_cache(maxsize=16)
def _in_name(sentence_id: str) -> str:
    return re.sub("[^0-9A-Za-z]", _spelt, sentence_id)


def _spelt(found: re.Match[str]) -> str:
    """A character of a sentence's id, as an entity's name may have it."""
    return "_" if found[0] == "-" else f".{ord(found[0]):x}."


def _is_plain_from_tree(row: int, target: int, tree: Tree) -> bool:
    """In 家の屋根, or in a compound, the target is a part of the mention, and no antecedent."""
    is_in_compound = (
        tree.relations[target] == "compound" and tree.heads[target] == tree.heads[row] != NONE
    )
    return target == row or tree.heads[target] == row or is_in_compound


class _Groups:
    """Disjoint sets. Asking for a new member's set makes one."""

    def __init__(self) -> None:
        self.members: dict[Referent, Referent] = {}

    def find(self, member: Referent) -> Referent:
        while (parent := self.members.setdefault(member, member)) != member:
            self.members[member] = member = self.members[parent]
        return member

    def join(self, one: Referent, other: Referent) -> None:
        self.members[self.find(one)] = self.find(other)
