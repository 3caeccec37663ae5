"""Mentions as CorefUD brackets them, and moving those of a treebank to the words of its conversion.

猫 の 家    Entity=(e2-place-3(e1-animal-1)    _    Entity=e2)
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import chain
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.formats.conllu.entities.zeros import Arc
from hinshi.corpora.formats.conllu.misc import items_of
from hinshi.corpora.formats.conllu.rows import Rows, from_treebanks

_BRACKET = re.compile(r"\(([^()]+)(\)?)|([^()]+)\)")
_is_later_part = re.compile(r".*\[(?!1/)\d+/\d+\]").fullmatch
_HEAD = 2
"""The field of a mention that counts to its head word."""
_LINK_KEYS = "Bridge", "SplitAnte"


class Mention(NamedTuple):
    first: int
    last: int
    """Both are rows."""
    label: str
    """Its entity and its other fields, between hyphens."""


class EmptyNode(NamedTuple):
    """An omitted argument, which is a mention by itself."""

    relation: str
    label: str


@dataclass
class Coreference:
    mentions: list[Mention] = field(default_factory=list)
    links: dict[str, dict[int, list[str]]] = field(default_factory=lambda: defaultdict(dict))
    """For `Bridge` and `SplitAnte`, the links between entities that each row has."""
    empty_nodes: dict[int, list[EmptyNode]] = field(default_factory=lambda: defaultdict(list))
    """Those of each predicate's row. They are written after it."""
    arcs: list[Arc] = field(default_factory=list)
    """To the arguments that the tree only implies."""
    lost: list[int] = field(default_factory=list)
    """A sentence's number, for each piece of its coreference that is lost inside one word."""

    def add_link(self, key: str, row: int, link: str) -> None:
        if link not in (links := self.links[key].setdefault(row, [])):
            links.append(link)

    def values(self, key: str) -> dict[int, str]:
        """The value of an item of MISC, for the rows that have it."""
        if key == "Entity":
            return _bracketed(self.mentions)
        return {row: ",".join(links) for row, links in self.links[key].items()}


def _bracketed(mentions: Iterable[Mention]) -> dict[int, str]:
    """Of two mentions, the longer opens first and closes last."""
    openings, singles, closings = (defaultdict[int, str](str) for _ in range(3))
    for first, last, label in sorted(mentions, key=lambda one: (one.first, -one.last)):
        if first == last:
            singles[first] += f"({label})"
        else:
            openings[first] += f"({label}"
            closings[last] = f"{label.partition('-')[0]}){closings[last]}"
    return {
        row: closings[row] + openings[row] + singles[row]
        if row in openings
        else singles[row] + closings[row]
        for row in {*openings, *singles, *closings}
    }


def add_carried(found: Coreference, batch: Batch, rows: Rows) -> None:
    """Add the coreference of each sentence that was converted from CoNLL-U."""
    if (source := batch.source) is None:
        return
    is_carried = from_treebanks(batch) & batch.headers.have_sources & (np.diff(rows.bounds) > 0)
    for number in np.flatnonzero(is_carried).tolist():
        shift = batch.tokens.bounds[number] - source.tokens.bounds[number]
        if "Entity=" in source.headers.raws[number]:
            _carry(found, number, list(_source_words(source.tokens, number, shift, rows)), rows)


class _SourceWord(NamedTuple):
    items: dict[str, str]
    rows: range
    """The new rows that it touches. An empty node has none."""


def _source_words(tokens: Tokens, number: int, shift: int, rows: Rows) -> Iterator[_SourceWord]:
    last_row = rows.bounds[number + 1] - 1
    for token in range(tokens.edges[number] + 1, tokens.edges[number + 1]):
        if (word := tokens.word(token)).surface.strip():
            start, end = tokens.offsets[token : token + 2] + shift
            first = min(rows.ends.searchsorted(start, "right"), last_row)
            stop = np.clip(rows.starts.searchsorted(end), first + 1, last_row + 1)
            nodes = word.details.empty_nodes.splitlines()
            yield from (_empty(node) for node in nodes if node.startswith("0."))
            yield _SourceWord(items_of(word.details.misc), range(first, stop))
            yield from (_empty(node) for node in nodes if not node.startswith("0."))


def _empty(line: str) -> _SourceWord:
    return _SourceWord(items_of(line.rpartition("\t")[2]), range(0))


def _carry(found: Coreference, number: int, words: list[_SourceWord], rows: Rows) -> None:
    """Of several mentions that come to have the same words, the one that ends last stays."""
    mentions = _read_mentions(words)
    moved = [_moved(parts, words, rows) for parts in mentions if _have_rows(parts, words)]
    kept = {tuple((part.first, part.last) for part in parts): parts for parts in moved}
    found.mentions += chain.from_iterable(kept.values())
    found.lost += [number] * (len(mentions) - len(kept))
    openings = {(parts[0].first, _entity_of(parts[0])) for parts in kept.values()}
    gone = {_entity_of(parts[0]) for parts in mentions} - {entity for _, entity in openings}
    for word in words:
        for key in _LINK_KEYS:
            for link in filter(None, word.items.get(key, "").split(",")):
                antecedent, _, entity = link.partition(":")[0].partition("<")
                if word.rows and (word.rows[0], entity) in openings and antecedent not in gone:
                    found.add_link(key, word.rows[0], link)
                else:
                    found.lost.append(number)


def _have_rows(parts: list[Mention], words: list[_SourceWord]) -> bool:
    return all(any(word.rows for word in words[part.first : part.last + 1]) for part in parts)


def _entity_of(mention: Mention) -> str:
    return mention.label.partition("-")[0].partition("[")[0]


def _read_mentions(words: list[_SourceWord]) -> list[list[Mention]]:
    """Each mention as its parts, in the order that they end. Here they count the source's words."""
    mentions, opened = list[list[Mention]](), defaultdict(list)
    last_of: dict[str, list[Mention]] = {}
    for index, word in enumerate(words):
        for label, ends_here, closed in _BRACKET.findall(word.items.get("Entity", "")):
            name = closed or label.partition("-")[0]
            if label:
                opened[name].append(Mention(index, index, label))
            if (ends_here or closed) and opened[name]:
                part = opened[name].pop()._replace(last=index)
                if not (_is_later_part(name) and _entity_of(part) in last_of):
                    last_of[_entity_of(part)] = []
                    mentions.append(last_of[_entity_of(part)])
                last_of[_entity_of(part)].append(part)
    return mentions


def _moved(parts: list[Mention], words: list[_SourceWord], rows: Rows) -> list[Mention]:
    covered = ([row for word in words[p.first : p.last + 1] for row in word.rows] for p in parts)
    spans = [range(some[0], some[-1] + 1) for some in covered]
    old_words = [word for part in parts for word in words[part.first : part.last + 1]]
    places, moved = {str(place): word for place, word in enumerate(old_words, 1)}, []
    for part, span in zip(parts, spans, strict=True):
        fields = part.label.split("-")
        if len(fields) > _HEAD and (head := places.get(fields[_HEAD])):
            pieces = head.rows or span
            tops = [row for row in pieces if rows.heads[row] not in pieces]
            contents = [row for row in tops if not rows.is_function(row)] or tops
            fields[_HEAD] = str(list(chain(*spans)).index(contents[-1]) + 1)
        moved.append(Mention(span[0], span[-1], "-".join(fields)))
    return moved
