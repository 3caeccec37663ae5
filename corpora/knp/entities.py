"""Named entities, which KNP puts on base phrases and JUMAN's taggers on words."""

import re
from collections.abc import Iterator

import numpy as np

from hinshi.corpora.batches.spans import Spans, no_spans
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.knp.lines import NAMING_PHRASE, Lines
from hinshi.corpora.knp.words import unescape
from hinshi.corpora.structure import entities_from
from hinshi.corpora.word import Word
from hinshi.support.kernels import Array

# A > in a feature is escaped, but a " in an attribute is not.
ENTITY = re.compile(
    r'<(?:NE:(\w+):((?:\\>|[^>])+)>|ne type="([^"]+)" target="(.+?)"(?= \w+="| ?/>))'
)
_WORD_ENTITY = re.compile(r"<NE:([A-Z_]+):(head|middle|tail|single|[BIES])>").search
_Found = tuple[int, int, int, str]
"""A sentence, a start, an end and a kind."""


def find_entities(lines: Lines, tokens: Tokens) -> Spans:
    """In a sentence whose base phrases name entities, the marks on its words are not read."""
    naming = lines.where(NAMING_PHRASE)
    labelled = tokens.sentence_of(np.flatnonzero(tokens.of(_is_labelled, bool)))
    found = list(_on_phrases(lines, naming, tokens))
    if len(labelled):
        for sentence in np.setdiff1d(labelled, lines.blocks(naming)).tolist():
            found += _on_words(sentence, tokens)
        found.sort(key=lambda entity: entity[0])
    if not found:
        return no_spans(len(tokens.edges) - 1)
    sentences, starts, ends, kinds = zip(*found, strict=True)
    bounds = np.searchsorted(sentences, np.arange(len(tokens.edges)))
    return Spans(bounds, np.array(starts), np.array(ends), np.array(kinds, object))


def _is_labelled(word: Word) -> bool:
    return "<NE:" in word.features


def _on_phrases(lines: Lines, naming: Array, tokens: Tokens) -> Iterator[_Found]:
    """A base phrase names, by their text, the entities that end in it."""
    positions, phrases = lines.positions, lines.base_phrases()
    text, bounds = tokens.text, tokens.bounds
    sentences = lines.blocks(naming)
    next_starts = np.append(positions[phrases], len(text))[phrases.searchsorted(naming, "right")]
    ends = np.minimum(next_starts, bounds[sentences + 1])
    places = np.stack([sentences, bounds[sentences], positions[naming], ends], axis=1).tolist()
    for line, (sentence, base, start, end) in zip(lines.texts(naming), places, strict=True):
        for found in ENTITY.findall(line):
            kind, name = found[:2] if found[0] else found[2:]
            at = text.find(name, max(base, start + 1 - len(name)), end)
            if at < 0:
                name = unescape(name.replace("\\>", ">"))
                at = text.find(name, max(base, start + 1 - len(name)), end)
            if at >= 0:
                yield sentence, at, at + len(name), kind


def _on_words(sentence: int, tokens: Tokens) -> Iterator[_Found]:
    first, stop = tokens.edges.item(sentence) + 1, tokens.edges.item(sentence + 1)
    labels = ["O"]
    for token in range(first, stop):
        labels.append(_label(tokens.word(token), labels[-1]))
    for entity in entities_from(labels[1:], tokens.offsets[first : stop + 1].tolist()):
        yield sentence, *entity


def _label(word: Word, label_before: str) -> str:
    """The word's BIO label. A mark that continues an entity which never began makes none."""
    found = _WORD_ENTITY(word.features)
    if not found:
        return "O"
    kind, part = found.groups()
    if part in ("head", "single", "B", "S"):
        return f"B-{kind}"
    return f"I-{kind}" if label_before[2:] == kind else "O"
