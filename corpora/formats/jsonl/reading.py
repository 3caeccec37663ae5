"""Reading JSON Lines."""

import json
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
from operator import itemgetter
from typing import Any, TypeVar

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.links.documents import Document
from hinshi.corpora.batches.links.link_ends import on_new_words, parts_by_tag
from hinshi.corpora.batches.trees import NO_HEAD
from hinshi.corpora.formats import Faults, parsing_each
from hinshi.corpora.knp.base_phrases import raw_lines
from hinshi.corpora.knp.relations import find_relations
from hinshi.corpora.sentence import (
    CLOSE,
    FORCED,
    BasePhrase,
    Entity,
    Node,
    Phrase,
    Relation,
    Sentence,
)
from hinshi.corpora.tagset import Tagset, get_tagset
from hinshi.corpora.word import Details, Word
from hinshi.support.errors import HinshiError
from hinshi.support.memo import Memo

VERSION = 2
"""Format 1 lacked a word's details, a sentence's own base phrases, and trees with gaps."""
Json = dict[str, Any]
T = TypeVar("T")


def parse(
    blocks: Sequence[str], documents: Sequence[Document], tagset: Tagset
) -> tuple[Batch, Faults]:
    """A source's relations are read again from its lines.

    A conversion that was stored before it had relations of its own gets them from there too.
    """
    phrases: list[Sequence[BasePhrase]] = []
    first = _first_record(blocks)
    batch, faults = parsing_each(partial(_parse_line, phrases))(blocks, documents, tagset)
    name = first.get("tagset")
    if not batch.tagset.name and isinstance(name, str) and name.isprintable():
        batch = replace(batch, tagset=get_tagset(name))
    batch = _with_details(replace(batch, headers=batch.headers._replace(base_phrases=phrases)))
    if batch.source is not None:
        batch = replace(batch, source=(source := _with_details(batch.source)))
        lines = raw_lines(source)
        if lines.positions[-1] == len(source.tokens.text):  # else they are not its words' lines
            relations = find_relations(
                lines, source.tokens, source.headers.ids, source.headers.documents
            )
            batch = replace(batch, source=replace(source, relations=relations))
            if len(relations.kinds) and not len(batch.relations.kinds) and "relations" not in first:
                parts = parts_by_tag(batch.tokens, batch.tagset)
                moved = on_new_words(relations, source.tokens, batch.tokens, parts)
                batch = replace(batch, relations=moved)
    return batch, faults


def _first_record(blocks: Sequence[str]) -> Json:
    """That of the first sound line."""
    for block in blocks:
        with suppress(ValueError, TypeError, RecursionError):
            return dict(json.loads(block))
    return {}


def _with_details(batch: Batch) -> Batch:
    return replace(batch, tokens=batch.tokens.mapped(batch.tagset.rows.with_details))


def _parse_line(
    all_phrases: list[Sequence[BasePhrase]], lines: list[str], tagset: Tagset
) -> Sentence:
    """A `Sentence` has no place for base phrases, so they are added to a list."""
    number, line = next((n, line) for n, line in enumerate(lines, 1) if line.strip())
    try:
        record = json.loads(line)
        if record["format"] not in (1, VERSION):
            raise HinshiError(
                f"format {record['format']!r} is not one that this hinshi reads; upgrade hinshi",
                line=number,
            )
        sentence = _sentence(record, record["id"])
        sentence.relations = _relations(record.get("relations", ()), sentence)
        sentence.tree = _tree(record.get("tree", ()), len(sentence.words))
        if record["format"] == 1 and sentence.tree:
            sentence.words = list(map(_with_misc, sentence.words))
        phrases = _typed(BasePhrase, record.get("base_phrases", ()))
        if "structure" in record:
            doubts = (phrase.get("doubt") for phrase in record["bunsetsu"])
            sentence.doubts = [doubt if doubt in (CLOSE, FORCED) else "" for doubt in doubts]
        if "source" in record:
            source = sentence.source = _sentence(record["source"], record["id"])
            source.format, source.raw = (_text(record["source"][k]) for k in ("format", "raw"))
            if record["format"] == 1 and source.format == "conllu":
                source.words = list(map(_with_misc, source.words))
            sentence.decided_by = [_text(word["rule"] or "") for word in record["words"]]
    except (ValueError, TypeError, LookupError, AttributeError, RecursionError) as error:
        cause = f"it has no {error}" if isinstance(error, KeyError) else str(error)
        raise HinshiError(f"not a sentence of hinshi's JSON Lines: {cause}", line=number) from None
    all_phrases.append(phrases)
    return sentence


def _with_misc(word: Word) -> Word:
    """In format 1, a word from CoNLL-U had its MISC only among its `features`."""
    is_misc = "=" in word.features.partition(",")[0] or word.features == "_"
    return word.with_details(Details(misc=word.features, xpos=word.tag)) if is_misc else word


def _text(value: object) -> str:
    if not isinstance(value, str):
        raise TypeError(f"{value!r:.40} is not a string")
    value.encode()  # a lone surrogate could never be written
    return value


_word_fields = itemgetter(*Word._fields)


def _word(key: tuple[tuple[object, ...], tuple[object, ...]]) -> Word:
    fields, details = key
    given = ("" if value is None else _text(value) for value in details)
    return Word(*map(_text, fields)).with_details(Details(*given))


_words = Memo(_word)


def _sentence(record: Json, id: object) -> Sentence:
    words = [
        _words[_word_fields(one), (*map(one.get, Details._fields),)] for one in record["words"]
    ]
    if not all(word.surface for word in words):
        raise ValueError("a word has no surface")
    sentence = Sentence(words, id=_text(id), comments=list(map(_text, record["comments"])))
    length = len(sentence.text)
    sentence.phrases = _spans(Phrase, record["bunsetsu"], ("start", "end", "head"), length)
    sentence.entities = _spans(Entity, record["entities"], ("start", "end"), length)
    edges = [0, *(phrase.end for phrase in sentence.phrases)]
    if sentence.phrases and edges != [*(phrase.start for phrase in sentence.phrases), length]:
        raise ValueError("the bunsetsu do not cover the text")
    return sentence


def _typed(make: type[Relation | Node | BasePhrase], records: list[Json]) -> list[Any]:
    """The records are checked a field at a time, and each distinct value once."""
    lowest = NO_HEAD if make is Node else -1
    rows = list(map(itemgetter(*make._fields), records))
    for (name, kind), values in zip(
        make.__annotations__.items(), zip(*rows, strict=True), strict=False
    ):
        if kind is str:
            for value in set(values):
                _text(value)
        elif set(map(type, values)) != {int} or not lowest <= min(values) <= max(values) < 10**9:
            raise TypeError(f"{name} must be a whole number, from {lowest}")
    return list(map(make._make, rows))


def _relations(records: list[Json], sentence: Sentence) -> list[Relation]:
    relations: list[Relation] = _typed(Relation, records)
    length = len(sentence.text)
    if not all(0 <= one.start <= one.end <= length for one in relations):
        raise ValueError("a relation starts outside the text")
    return relations


def _tree(records: list[Json], word_count: int) -> list[Node]:
    nodes: list[Node] = _typed(Node, records)
    if nodes and (len(nodes) != word_count or max(node.head for node in nodes) >= word_count):
        raise ValueError("the tree does not fit the words")
    return nodes


def _spans(
    make: Callable[..., T], records: list[Json], numbers: Sequence[str], length: int
) -> list[T]:
    for record in records:
        if not all(type(record[name]) is int and abs(record[name]) < 10**9 for name in numbers):
            raise TypeError(f"{' and '.join(numbers)} must be whole numbers")
        if not 0 <= record["start"] <= record["end"] <= length:
            raise ValueError("a span lies outside the text")
    return [make(*[record[name] for name in numbers], _text(record["kind"])) for record in records]
