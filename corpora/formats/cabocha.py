"""CaboCha's lattice format (`-f1`): MeCab's lines, bunsetsu lines and a named-entity column."""

import re
from collections.abc import Sequence
from typing import Any

import numpy as np

from hinshi.corpora.batches.batch import GIVEN, Batch
from hinshi.corpora.batches.entities import labelled_tokens
from hinshi.corpora.batches.lines import WordLines, in_parts
from hinshi.corpora.batches.phrases import unchunked, with_bunsetsu_everywhere
from hinshi.corpora.batches.scans import latest
from hinshi.corpora.formats import IN_ROWS, Format, chasen, check_wordless, mecab, parsing_each
from hinshi.corpora.sentence import CLOSE, FORCED, Sentence
from hinshi.corpora.structure import entities_from, phrases_from
from hinshi.corpora.tagset import Tagset
from hinshi.support.kernels import Array
from hinshi.support.memo import Memo

_PHRASE = re.compile(r"\* +\d+ +(-?\d{1,9})([A-Z]+)(?:[\s@].*)?$").match  # J.DepP writes @
_is_entity_label = re.compile(r"[BI]-[^,]+").fullmatch
_links = Memo[str, tuple[int, str] | None](
    lambda line: (int(found[1]), found[2]) if (found := _PHRASE(line)) else None, 10_000
)


def parse(lines: list[str], tagset: Tagset) -> Sentence:
    known = mecab.known_words(tagset)
    openings: list[tuple[int, int, str]] = []
    words, labels, comments, offset = [], [], list[str](), 0
    for number, line in enumerate(lines, 1):
        if line[:2] == "* " and (link := _links[line]):
            openings.append((offset if openings else 0, *link))
        elif word := known[line] or chasen.read_word(line):  # as CaboCha 0.5 has them
            words.append(word)
            labels.append(_entity_label(line))
            offset += len(word.surface)
        else:
            check_wordless(line, number, comments, mecab.EXPECTED)
    sentence = Sentence(words, phrases_from(openings, offset), comments=comments)
    if labels.count("O") < len(labels):
        sentence.entities = entities_from(labels, sentence.offsets())
    return sentence


def _entity_label(line: str) -> str:
    """The BIO label in the columns after the word's. Published corpora have others there too."""
    if line.endswith("\tO"):
        return "O"
    word_columns = 2 if mecab.is_word(line) else 6
    labels = (column.strip() for column in line.split("\t")[word_columns:])
    return next((label for label in labels if _is_entity_label(label)), "O")


_SCORES = {GIVEN: "0.000000", "": "1.000000", CLOSE: "0.500000", FORCED: "-1.000000"}
"""A link's score, by the doubt about it."""
_word_lines = WordLines(lambda word: f"{word.surface}\t{word.features}\tO\n")


def _opening_line(fields: tuple[Any, ...]) -> bytes:
    number, head, kind, content, function, doubt = fields
    return f"* {number} {head}{kind} {content}/{function} {_SCORES[doubt]}\n".encode()


_opening_lines = Memo(_opening_line, 20_000)


def render(batch: Batch, cuts: Sequence[int]) -> list[bytes]:
    batch = with_bunsetsu_everywhere(batch)
    lines = _word_lines.of(batch.tokens)
    words = batch.tokens.word_tokens()
    offsets = np.append(batch.tokens.offsets[words], len(batch.tokens.text))
    _label_entities(lines, batch)
    roles = batch.tokens.of(batch.tagset.as_in_cabocha.role_of, object)
    firsts, openings = _openings(batch, roles[words], offsets)
    lines[words[firsts]] = openings + lines[words[firsts]]
    return in_parts(lines, batch.tokens, cuts)


def _label_entities(lines: Array, batch: Batch) -> None:
    if len(batch.entities.starts):
        chosen, labels = labelled_tokens(batch)
        pairs = zip(lines[chosen].tolist(), labels, strict=True)
        lines[chosen] = _objects(
            [line.removesuffix(b"O\n") + f"{label}\n".encode() for line, label in pairs]
        )


def _openings(batch: Batch, roles: Array, offsets: Array) -> tuple[Array, Array]:
    """The first word and the line of each bunsetsu that has words.

    The line has the places of its last content word and of its last function word.
    """
    phrases, heads, owners = batch.phrases, batch.heads, batch.phrases.sentences
    numbers, stops = (
        np.arange(len(heads)) - phrases.bounds[owners],
        offsets.searchsorted(phrases.ends),
    )
    sentence_starts = offsets.searchsorted(batch.tokens.bounds)
    stops = np.minimum(stops, sentence_starts[owners + 1])
    firsts = np.where(numbers == 0, sentence_starts[owners], np.roll(stops, 1))
    kept = np.flatnonzero(firsts < stops)
    firsts, lasts = firsts[kept], stops[kept] - 1
    content, function = (
        np.maximum(latest(roles == role)[lasts] - firsts, 0) for role in ("content", "function")
    )
    doubts = batch.doubts.copy()
    doubts[heads < 0] = GIVEN
    fields = (
        numbers[kept],
        heads[kept],
        phrases.kinds[kept],
        content,
        np.maximum(function, content),
        doubts[kept],
    )
    keys = zip(*(field.tolist() for field in fields), strict=True)
    return firsts, _objects(list(map(_opening_lines.__getitem__, keys)))


def _objects(values: list[bytes]) -> Array:
    return np.fromiter(values, object, len(values))


FORMAT = Format(
    ".cabocha",
    claims=lambda line: _PHRASE(line) or mecab.claims(line) or chasen.claims(line),
    parse=parsing_each(parse),
    render=render,
    holds=("bunsetsu", "entities", *IN_ROWS),
    losses=unchunked,
    needs=("rows",),
)
