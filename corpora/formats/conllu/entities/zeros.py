"""Omitted arguments. One that the tree does not express at all is a *zero*, and gets an empty node.

猫が 来て、 鳴いた。    the subject of 鳴い is shared: an enhanced arc to 猫
猫が 来た。 鳴いた。    it is omitted: a zero, in the entity of 猫
"""

from collections import defaultdict
from typing import NamedTuple

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.formats.conllu.entities.extents import Tree
from hinshi.corpora.formats.conllu.entities.links import (
    End,
    Link,
    LinksInRows,
    Referent,
    link_kinds,
)
from hinshi.corpora.formats.conllu.rows import Rows
from hinshi.support.kernels import NONE

_OF_CLAUSES = "root", "acl", "advcl", "ccomp", "csubj", "parataxis"
_IN_NOUN_PHRASE = "compound", "nummod", "conj", "appos", "flat"
_MODIFYING_NOUNS = "acl", "amod", "nmod", "compound"


class Arc(NamedTuple):
    """From a predicate to its argument. Both are rows."""

    predicate: int
    relation: str
    argument: int


class Zero(NamedTuple):
    predicate: int
    relation: str
    antecedent: Referent


def find_omitted(
    batch: Batch, rows: Rows, tree: Tree, links: LinksInRows
) -> tuple[list[Zero], list[Arc]]:
    assert batch.trees
    upos = batch.trees.upos[rows.tokens].tolist()
    with_copulas = set(rows.heads[rows.relations == "cop"].tolist())
    slots: dict[tuple[int, str], list[Link]] = defaultdict(list)
    for link in links.of_kinds(relations := link_kinds()["omitted"]):
        row = link.phrase.row
        if (
            upos[row] in ("VERB", "ADJ")
            or row in with_copulas
            or tree.relations[row] in _OF_CLAUSES
        ):
            slots[row, relations[link.kind]].append(link)
    zeros, arcs = list[Zero](), list[Arc]()
    for (predicate, relation), fillers in sorted(slots.items()):
        for _, _, _, target in [link for link in fillers if link.is_sure] or fillers[:1]:
            if not isinstance(target, End):
                if target[1] in link_kinds()["participants"]:
                    zeros.append(Zero(predicate, relation, target))
            elif _is_dependent(target.row, predicate, tree):
                continue
            elif _is_implied(target.row, predicate, relation, tree):
                arcs.append(Arc(predicate, relation, target.row))
            else:
                zeros.append(Zero(predicate, relation, target))
    return list(dict.fromkeys(zeros)), arcs


def _with_phrase_heads(row: int, tree: Tree) -> list[int]:
    """A word, and then the heads of the compounds and the lists that it is in."""
    found = [row]
    while tree.heads[row] != NONE and (
        tree.relations[row] in _IN_NOUN_PHRASE or tree.are_listed[row]
    ):
        found.append(row := tree.heads[row])
    return found


def _is_dependent(argument: int, predicate: int, tree: Tree) -> bool:
    if tree.phrases[argument] == tree.phrases[predicate]:
        return True
    heads = (tree.heads[row] for row in _with_phrase_heads(argument, tree))
    return any(head != NONE and tree.phrases[head] == tree.phrases[predicate] for head in heads)


def _is_implied(argument: int, predicate: int, relation: str, tree: Tree) -> bool:
    """Whether it is the noun that the clause modifies, or the subject of a clause joined to it."""
    main, nouns = _main_clause(predicate, tree), _with_phrase_heads(argument, tree)
    if tree.relations[main] in _MODIFYING_NOUNS:
        modified = _with_phrase_heads(tree.heads[main], tree)
        if modified[0] in nouns or argument in modified:
            return True
    subjects = (row for row in nouns if tree.relations[row].startswith(("nsubj", "csubj")))
    is_shared = any(_main_clause(tree.heads[row], tree) == main for row in subjects)
    return relation == "nsubj" and is_shared


def _main_clause(predicate: int, tree: Tree) -> int:
    while tree.relations[predicate] == "advcl":
        predicate = tree.heads[predicate]
    return predicate
