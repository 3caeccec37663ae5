"""DEPS and empty nodes: those that a treebank came with, and ours for omitted arguments."""

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.formats.conllu.entities.mentions import Coreference
from hinshi.corpora.formats.conllu.rows import Rows
from hinshi.corpora.word import Word
from hinshi.support.kernels import Array

_ZERO = "{id}.{number}\t_\t_\tPRON\t_\t_\t_\t_\t{id}:{relation}\tEntity=({label})\n"
_WORD_ID = re.compile(r"(?<![^|])[0-9]+(?=[.:])")
are_empty_nodes = re.compile(r"(?:[0-9]+\.[0-9]+(?:\t[^\t\r\n]+){9}\n)*").fullmatch


def with_enhanced(
    word: Word, deps: str, nodes: Sequence[Sequence[str]], ids: Mapping[str, str]
) -> Word:
    """A word with its DEPS and its empty nodes, under the ids that will be written."""

    def renumbered(text: str) -> str:
        return _WORD_ID.sub(lambda found: ids.get(found[0], found[0]), text)

    rows = ([renumbered(row[0]), *row[1:8], renumbered(row[8]), row[9]] for row in nodes)
    lines = "".join(["\t".join(row) + "\n" for row in rows])
    details = word.details._replace(deps="" if deps == "_" else renumbered(deps), empty_nodes=lines)
    return word.with_details(details)


def has_enhanced(word: Word) -> bool:
    return bool(word.details.deps or word.details.empty_nodes)


def _own_rows(batch: Batch, rows: Rows) -> list[int]:
    """The rows that came with either. They are given up where a word has become several rows."""
    are_cut = rows.sentences[1:][rows.tokens[1:] == rows.tokens[:-1]]
    has_any: Array = batch.tokens.of(has_enhanced, bool)[rows.tokens]
    return list(np.flatnonzero(has_any & ~np.isin(rows.sentences, are_cut)).tolist())


def deps_column(batch: Batch, rows: Rows, coreference: Coreference) -> list[str]:
    """UD wants every word in the enhanced graph, so with zeros the tree is copied there."""
    deps = ["_"] * len(rows.heads)
    if batch.shows_zeros:
        heads, relations = rows.ids(rows.heads).tolist(), rows.relations.tolist()
        deps = [f"{head}:{relation}" for head, relation in zip(heads, relations, strict=True)]
        ids, more = (
            rows.ids(np.arange(len(deps))).tolist(),
            defaultdict[int, set[tuple[int, str]]](set),
        )
        for predicate, relation, argument in coreference.arcs:
            more[argument] |= {(heads[argument], relations[argument]), (ids[predicate], relation)}
        for row, arcs in more.items():
            deps[row] = "|".join([f"{head}:{relation}" for head, relation in sorted(arcs)])
    for row in _own_rows(batch, rows):
        deps[row] = batch.tokens.word(rows.tokens[row]).details.deps or deps[row]
    return deps


def add_empty_nodes(lines: list[str], batch: Batch, rows: Rows, coreference: Coreference) -> None:
    """Add their lines to those of the rows that they stand beside."""
    for row, nodes in coreference.empty_nodes.items():
        id = lines[row].partition("\t")[0]
        for number, (relation, label) in enumerate(nodes, 1):
            lines[row] += _ZERO.format(id=id, number=number, relation=relation, label=label)
    for row in _own_rows(batch, rows):
        own = batch.tokens.word(rows.tokens[row]).details.empty_nodes.split("\n")[:-1]
        before = [f"{line}\n" for line in own if line.startswith("0.")]
        after = [f"{line}\n" for line in own if not line.startswith("0.")]
        lines[row] = "".join([*before, lines[row], *after])
