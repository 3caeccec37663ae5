"""Writing CoNLL-U, for a batch that has its trees."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Sequence
from itertools import count, pairwise
from typing import Any

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.entities import labelled_tokens
from hinshi.corpora.batches.links.documents import Document
from hinshi.corpora.formats import Rendered
from hinshi.corpora.formats.conllu.bunsetsu import base_phrase_items, bunsetsu_items
from hinshi.corpora.formats.conllu.enhanced import add_empty_nodes, deps_column
from hinshi.corpora.formats.conllu.entities.finding import find_coreference
from hinshi.corpora.formats.conllu.entities.mentions import add_carried
from hinshi.corpora.formats.conllu.links import link_values
from hinshi.corpora.formats.conllu.long_units import long_unit_items, position_items
from hinshi.corpora.formats.conllu.misc import (
    ENTITY_FIELDS,
    OUR_STRUCTURE,
    STRUCTURE_KEYS,
    as_id,
    escape,
    items_of,
)
from hinshi.corpora.formats.conllu.rows import Rows, from_treebanks, has_misc, make_rows
from hinshi.corpora.formats.conllu.words import WORD_KEYS, WordTexts, word_texts
from hinshi.corpora.word import is_space
from hinshi.support.kernels import NONE

_OPENINGS = "# newdoc", "# newpar", "# global."
_EXPRESSIONS = {
    "case": "ADP",
    "mark": "SCONJ",
    "cc": "CCONJ",
    "aux": "AUX",
    "cop": "AUX",
    "compound": "AUX",
}


def render(batch: Batch, cuts: Sequence[int]) -> list[bytes]:
    texts = [sentence.data for sentence in render_each(batch, cuts[0])]
    return [b"".join(texts[first:stop]) for first, stop in pairwise(cuts)]


def render_each(batch: Batch, first_used: int) -> list[Rendered]:
    """MISC is put together from columns, in the order of their keys. Each item ends in a |."""
    rows, relations = make_rows(batch), batch.relations
    ours = rows.of_words(batch, relations.sentences, relations.words)
    theirs = rows.of_words(batch, relations.target_numbers, relations.target_words)
    coreference = find_coreference(batch, rows, ours, theirs)
    add_carried(coreference, batch, rows)
    entities = coreference.values("Entity")
    links = link_values(relations, ours, rows.ids(theirs))
    tags, first_items, lexemes, middle_items, last_items = _word_columns(batch, rows)
    misc_columns = (
        base_phrase_items(batch, rows).tolist(),
        _items("Bridge", coreference.values("Bridge"), rows),
        bunsetsu_items(batch, rows).tolist(),
        position_items(batch, rows).tolist(),
        _items("Entity", entities, rows),
        _items("ExtPos", _expression_classes(batch, rows), rows),
        first_items,
        long_unit_items(batch, rows).tolist(),
        lexemes,
        _items("Links", links, rows),
        _items("NE", _entity_labels(batch, rows), rows),
        middle_items,
        _space_items(batch, rows),
        _items("SplitAnte", coreference.values("SplitAnte"), rows),
        last_items,
    )
    miscs = _with_own_items(batch, rows, list(map("".join, zip(*misc_columns, strict=True))))
    numbers = rows.ids(np.arange(len(miscs))), rows.ids(rows.heads), rows.relations
    deps = deps_column(batch, rows, coreference)
    lines = [
        f"{id}\t{columns}\t{head}\t{relation}\t{arcs}\t{misc[:-1] or '_'}\n"
        for id, head, relation, columns, arcs, misc in zip(
            *(n.tolist() for n in numbers), tags, deps, miscs, strict=True
        )
    ]
    add_empty_nodes(lines, batch, rows, coreference)
    linked = [row for row, line in enumerate(lines) if "Entity=" in line or "Links=" in line]
    with_links = {number for number in rows.sentences[linked].tolist() if number >= first_used}
    texts = [
        "".join([comments, *lines[first:stop], "\n"]).encode() if first < stop else b""
        for comments, (first, stop) in zip(
            _comments(batch, with_links), pairwise(rows.bounds.tolist()), strict=True
        )
    ]
    documents = _marked_documents(batch)
    lost = np.bincount(np.array(coreference.lost, int), minlength=len(batch)).tolist()
    return list(map(Rendered, texts, documents, documents, lost))


def _marked_documents(batch: Batch) -> list[Document]:
    """A treebank that declares no documents gets no `# newdoc` on the strength of its ids."""
    pairs = zip(batch.headers.documents, from_treebanks(batch).tolist(), strict=True)
    return [
        document._replace(name="") if is_treebank and not document.is_declared else document
        for document, is_treebank in pairs
    ]


def _comments(batch: Batch, with_links: set[int]) -> Iterator[str]:
    """The lines before each sentence's rows. A document declares its entities before the first."""
    headers, declared = batch.headers, None
    is_ours = batch.has_our_bunsetsu.tolist()
    for number, (id, text) in enumerate(zip(headers.ids, batch.texts(), strict=True)):
        comments = [line.rstrip() for line in headers.comments[number] if line.startswith("#")]
        had_entities = headers.formats[number] == "conllu" and ENTITY_FIELDS in headers.raws[number]
        document, declares = headers.documents[number], False
        if any(line.startswith("# global.Entity") for line in comments):
            declared = document  # with fields of its own
        elif document != declared and (number in with_links or had_entities):
            declared, declares = document, True
        lines = [
            *(line for line in comments if line.startswith(_OPENINGS)),
            *([ENTITY_FIELDS] if declares else []),
            f"# sent_id = {as_id(id) or 1}",
            "# text = " + re.sub(r"[^\S\u3000]", " ", text.strip()),
            *([OUR_STRUCTURE] if is_ours[number] else []),
            *(line for line in comments if not line.startswith(_OPENINGS)),
        ]
        yield "\n".join(lines) + "\n"


def _items(key: str, values: Mapping[int, str], rows: Rows) -> list[str]:
    items = [""] * len(rows.starts)
    for row, value in values.items():
        items[row] = f"{key}={value}|"
    return items


def _expression_classes(batch: Batch, rows: Rows) -> dict[int, str]:
    """What each fixed expression is as a whole. UD's validator refuses that in Japanese FEATS."""
    heads = np.unique(rows.heads[rows.relations == "fixed"])
    heads = heads[(heads != NONE) & ~batch.tokens.of(has_misc, bool)[rows.tokens[heads]]]
    pairs = zip(heads.tolist(), rows.relations[heads].tolist(), strict=True)
    return {row: _EXPRESSIONS[relation] for row, relation in pairs if relation in _EXPRESSIONS}


def _entity_labels(batch: Batch, rows: Rows) -> dict[int, str]:
    labelled, labels = labelled_tokens(batch)
    of_tokens = np.full(len(batch.tokens.which), "", object)
    of_tokens[labelled] = list(map(escape, labels))
    chosen = np.flatnonzero(of_tokens[rows.tokens] != "")
    return dict(zip(chosen.tolist(), of_tokens[rows.tokens[chosen]].tolist(), strict=True))


def _space_items(batch: Batch, rows: Rows) -> list[str]:
    text, bounds = batch.tokens.text, batch.tokens.bounds
    sentence_ends = bounds[rows.sentences + 1]
    next_starts = np.minimum(np.append(rows.starts[1:], len(text)), sentence_ends)
    items = ["SpaceAfter=No|"] * len(rows.starts)
    for row in np.flatnonzero(rows.ends < next_starts).tolist():
        spaces = text[rows.ends[row] : next_starts[row]]
        is_usual = spaces == " " and next_starts[row] < sentence_ends[row]
        items[row] = "" if is_usual else f"SpacesAfter={escape(spaces)}|"
    for row in rows.bounds[:-1][np.diff(rows.bounds) > 0].tolist():
        if spaces := text[bounds.item(rows.sentences.item(row)) : rows.starts.item(row)]:
            items[row] += f"SpacesBefore={escape(spaces)}|"
    return items


def _with_own_items(batch: Batch, rows: Rows, miscs: list[str]) -> list[str]:
    """A word that was read from CoNLL-U keeps the items that the reader did not take in."""
    lasts = set((rows.bounds[1:] - 1).tolist())
    for row in np.flatnonzero(batch.tokens.of(has_misc, bool)[rows.tokens]).tolist():
        own, items = (
            items_of(batch.tokens.word(rows.tokens[row]).details.misc),
            items_of(miscs[row]),
        )
        if row in lasts and "SpaceAfter" in items:  # no text shows what follows a sentence
            items["SpaceAfter"] = own.get("SpaceAfter", "")
        items |= {k: v for k, v in own.items() if k not in STRUCTURE_KEYS and k not in WORD_KEYS}
        miscs[row] = "".join([f"{key}={items[key]}|" for key in sorted(items) if items[key]])
    return miscs


def _word_columns(batch: Batch, rows: Rows) -> list[list[str]]:
    """The `WordTexts` of each row. Rows that are alike are worked out once."""
    assert batch.trees
    tokens, nodes = batch.tokens, batch.trees.take(rows.tokens)
    fields = tokens.which[rows.tokens], rows.starts - tokens.offsets[rows.tokens]
    keys = zip(*(c.tolist() for c in (*fields, nodes.upos, nodes.feats, nodes.lemmas)), strict=True)
    first_like: dict[tuple[Any, ...], int] = {}
    models = np.array(list(map(first_like.setdefault, keys, count())), int)
    distinct = np.array(list(first_like.values()), int)
    spans = map(slice, rows.starts[distinct].tolist(), rows.ends[distinct].tolist())
    words = (tokens.vocabulary.words[number] for number, *_ in first_like)
    texts = [
        word_texts(word, word.details, tokens.text[span], *node, batch.tagset)
        for word, span, (_, _, *node) in zip(words, spans, first_like, strict=True)
    ]
    return list(
        np.array(texts, object)
        .reshape(-1, len(WordTexts._fields))[distinct.searchsorted(models)]
        .T.tolist()
    )


def losses(batch: Batch) -> set[str]:
    texts, lost = batch.texts(), set()
    if not all(map(str.strip, texts)):
        lost.add("sentences with no words")
    spaces = np.flatnonzero(batch.tokens.of(is_space, bool)).tolist()
    if any(batch.tokens.word(token).tag for token in spaces):
        lost.add("the tags of spaces")
    if not all(unicodedata.is_normalized("NFC", text) for text in texts):
        lost.add("validity for text that is not in Unicode NFC (it is written unchanged)")
    return lost
