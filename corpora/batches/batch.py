"""The one form in which sentences go from a reader, through every step, to a writer.

A Python object for each word would cost more than the search, so a batch holds arrays. `make_batch`
and `Batch.sentences` go between it and `Sentence`s.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, pairwise
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.links.documents import NO_DOCUMENT, Document, documents_of
from hinshi.corpora.batches.links.relations import Relations, make_relations, no_relations
from hinshi.corpora.batches.spans import Spans, make_spans, no_spans, rows_of, split_list
from hinshi.corpora.batches.tokens import Tokens, make_tokens
from hinshi.corpora.batches.trees import Trees, make_trees
from hinshi.corpora.guessing import guess_tagset
from hinshi.corpora.sentence import ANALYZER, BasePhrase, Entity, Phrase, Sentence
from hinshi.corpora.tagset import UNNAMED, Tagset
from hinshi.corpora.word import Word
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array

GIVEN = "given"
"""In `Batch.doubts`: the bunsetsu came with the corpus, so hinshi has no view on its link."""
_SAMPLE_SENTENCES, _SAMPLE_WORDS = 20, 50


class Headers(NamedTuple):
    """What belongs to whole sentences: a list for each field of `Sentence` with that name."""

    ids: Sequence[str]
    comments: Sequence[Sequence[str]]
    files: Sequence[str]
    lines: Sequence[int]
    formats: Sequence[str]
    raws: Sequence[str]
    have_sources: Sequence[bool]
    documents: Sequence[Document]
    base_phrases: Sequence[Sequence[BasePhrase]]
    """Those that came from JSON Lines. KNP's are read from `raws`, and only when needed."""

    def take(self, sentences: Sequence[int]) -> "Headers":
        return Headers._make([field[number] for number in sentences] for field in self)


class BasePhrases(NamedTuple):
    """The annotators' finer tree. A sentence that has none has no spans here."""

    spans: Spans
    heads: Array
    features: Array

    def take(self, sentences: Array, shifts: Array) -> "BasePhrases":
        rows, _ = rows_of(self.spans.bounds, sentences)
        return BasePhrases(
            self.spans.take(sentences, shifts), self.heads[rows], self.features[rows]
        )


@dataclass(frozen=True)
class Batch:
    tagset: Tagset
    """That of its words. The reader or the conversion settles it."""
    headers: Headers
    tokens: Tokens
    phrases: Spans
    """The bunsetsu."""
    heads: Array
    """For each bunsetsu, the one that it depends on, counted in its sentence."""
    doubts: Array
    """For each bunsetsu, `GIVEN`, or its entry in `Sentence.doubts`."""
    entities: Spans
    relations: Relations
    source: "Batch | None" = None
    """What the sentences were converted from. One that has no source stands for itself there."""
    rules: Array | None = None
    """If there is a source, the id of the rule that decided each token."""
    trees: Trees | None = None
    base_phrases: BasePhrases | None = None
    """Those of its lines or of its source's, once a step has read them for the UD tree."""
    long_units: Spans | None = None
    """Longer words, with their tags for kinds, if its tagset has such and the output holds them."""
    shows_zeros: bool = False
    """Whether its omitted arguments are to be written as words."""

    def __len__(self) -> int:
        return len(self.headers.ids)

    def __getitem__(self, part: slice) -> "Batch":
        return self.take(range(len(self))[part])

    def take(self, sentences: Sequence[int]) -> "Batch":
        """A batch of some of the sentences, in any order, and perhaps more than once."""
        numbers = np.array(sentences, int)
        tokens, token_rows = self.tokens.take(numbers)
        shifts = tokens.bounds[:-1] - self.tokens.bounds[numbers]
        phrase_rows, _ = rows_of(self.phrases.bounds, numbers)
        return Batch(
            tagset=self.tagset,
            headers=self.headers.take(sentences),
            tokens=tokens,
            phrases=self.phrases.take(numbers, shifts),
            heads=self.heads[phrase_rows],
            doubts=self.doubts[phrase_rows],
            entities=self.entities.take(numbers, shifts),
            relations=self.relations.take(numbers),
            source=None if self.source is None else self.source.take(sentences),
            rules=None if self.rules is None else self.rules[token_rows],
            trees=self.trees and self.trees.take(token_rows),
            base_phrases=self.base_phrases and self.base_phrases.take(numbers, shifts),
            long_units=self.long_units and self.long_units.take(numbers, shifts),
            shows_zeros=self.shows_zeros,
        )

    @property
    def is_conversion(self) -> bool:
        """Whether each sentence has a source with the same text."""
        if self.source is None or not all(self.headers.have_sources):
            return False
        return self.source.texts() == self.texts()

    @property
    def has_our_bunsetsu(self) -> Array:
        """For each sentence, whether hinshi has found its bunsetsu."""
        return np.bincount(self.phrases.sentences, self.doubts != GIVEN, len(self)) > 0

    def texts(self) -> list[str]:
        return [self.tokens.text[start:end] for start, end in pairwise(self.tokens.bounds.tolist())]

    def error(self, sentence: int, cause: str) -> HinshiError:
        return HinshiError(cause, self.headers.files[sentence], self.headers.lines[sentence])

    def sentences(self, sources: Sequence[Sentence] | None = None) -> list[Sentence]:
        """The batch as objects. A caller that has its source's sentences may give those."""
        tokens, headers, starts = self.tokens, self.headers, self.tokens.bounds
        phrases = self.phrases.as_lists(Phrase, starts, self.heads)
        entities = self.entities.as_lists(Entity, starts)
        relations = self.relations.as_lists()
        doubts = split_list(self.doubts.tolist(), self.phrases.bounds)
        are_ours = self.has_our_bunsetsu.tolist()
        sentences = [
            Sentence(
                words=words,
                phrases=phrases[number] or (),
                entities=entities[number] or (),
                id=headers.ids[number],
                comments=headers.comments[number],
                file=headers.files[number],
                line=headers.lines[number],
                format=headers.formats[number],
                raw=headers.raws[number],
                doubts=doubts[number] if are_ours[number] else (),
                relations=relations[number] or (),
                document=headers.documents[number].name,
            )
            for number, words in enumerate(tokens.by_sentence(tokens.words()))
        ]
        for number, tree in enumerate(self.trees.as_lists(tokens) if self.trees else ()):
            sentences[number].tree = tree
        if self.source is not None and self.rules is not None:
            sources, rules = (
                sources or self.source.sentences(),
                tokens.by_sentence(self.rules.tolist()),
            )
            for number in np.flatnonzero(headers.have_sources).tolist():
                sentences[number].source, sentences[number].decided_by = (
                    sources[number],
                    rules[number],
                )
        return sentences


def plain_batch(tokens: Tokens, tagset: Tagset) -> Batch:
    """A batch of nothing but words."""
    count = len(tokens.edges) - 1
    blanks, nothings, documents = [""] * count, [()] * count, [NO_DOCUMENT] * count
    places = blanks, [0] * count, blanks, blanks
    headers = Headers(blanks, nothings, *places, [False] * count, documents, nothings)
    return Batch(
        tagset,
        headers,
        tokens,
        no_spans(count),
        np.empty(0, int),
        given(0),
        no_spans(count),
        no_relations(count),
    )


def tagset_of(tokens: Tokens, expected: Tagset) -> Tagset:
    """The tagset that the first words fit. It is for readers of formats that do not say."""
    return guess_tagset(first_words(tokens), expected)


def first_words(tokens: Tokens) -> list[Word]:
    """Some tagged words from the start of each of the first sentences."""
    edges = pairwise(tokens.edges[: _SAMPLE_SENTENCES + 1].tolist())
    chosen = (range(edge + 1, min(stop, edge + 1 + _SAMPLE_WORDS)) for edge, stop in edges)
    return [word for word in map(tokens.word, chain.from_iterable(chosen)) if word.tag]


def given(count: int) -> Array:
    """The doubts of some bunsetsu that came with the corpus."""
    return np.array([GIVEN], object).repeat(count)


def make_batch(
    sentences: Sequence[Sentence],
    tagset: Tagset | None = None,
    with_sources: bool = True,
    documents: Sequence[Document] = (),
    expected: Tagset = UNNAMED,
) -> Batch:
    """The tagset and the documents are found here, unless the caller knows them."""
    tokens = make_tokens([sentence.words for sentence in sentences])
    headers = Headers(
        ids=[sentence.id for sentence in sentences],
        comments=[sentence.comments for sentence in sentences],
        files=[sentence.file for sentence in sentences],
        lines=[sentence.line for sentence in sentences],
        formats=[sentence.format for sentence in sentences],
        raws=[sentence.raw for sentence in sentences],
        have_sources=[with_sources and sentence.source is not None for sentence in sentences],
        documents=documents or documents_of(sentences),
        base_phrases=[()] * len(sentences),
    )
    source = rules = None
    if any(headers.have_sources):
        sources = [sentence.source or sentence for sentence in sentences]
        source = make_batch(sources, None, False, headers.documents)
        rules = np.array([*chain.from_iterable(map(_rules, sentences)), ANALYZER], object)
    return Batch(
        tagset=tagset or tagset_of(tokens, expected),
        headers=headers,
        tokens=tokens,
        phrases=make_spans([sentence.phrases for sentence in sentences], tokens.bounds[:-1]),
        heads=np.array([phrase.head for sentence in sentences for phrase in sentence.phrases], int),
        doubts=np.array(list(chain.from_iterable(map(_doubts, sentences))), object),
        entities=make_spans([sentence.entities for sentence in sentences], tokens.bounds[:-1]),
        relations=make_relations(
            [sentence.relations for sentence in sentences], headers.ids, headers.documents
        ),
        source=source,
        rules=rules,
        trees=make_trees(sentences),
    )


def _doubts(sentence: Sentence) -> Sequence[str]:
    count = len(sentence.phrases)
    return sentence.doubts if len(sentence.doubts) == count else [GIVEN] * count


def _rules(sentence: Sentence) -> Sequence[str]:
    """The rule of the edge before the sentence, and of each of its words."""
    count = len(sentence.words)
    is_known = len(sentence.decided_by) == count
    return [ANALYZER, *(sentence.decided_by if is_known else [ANALYZER] * count)]
