"""Corpus errors by revision learning (Nakagawa et al.): the words that the SVMs cannot fit."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.revision.learning import Report, fit, make_examples, scratch_dictionary
from hinshi.analyzer.training.counts import Counts, real_words
from hinshi.converter.validation.findings import SUSPECT, Candidate, Finding, finding
from hinshi.corpora.alignment import in_context
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.word import Word, full_tag_of, show, without_features
from hinshi.support.wording import say

NAME = "unlearnable"
SOFTNESS = 0.005
_NEARBY = 300
"""How many occurrences of a surface are searched for a conflict."""


class Occurrence(NamedTuple):
    sentence: Sentence
    start: int
    word: Word


def unlearnable(sentences: Sequence[Sentence], report: Report) -> Iterator[Finding]:
    """An example's weight is at its upper bound just when it lies inside the margin."""
    counts = Counts()
    counts.add(make_batch(sentences, with_sources=False))
    if not counts.words:
        return
    examples = make_examples(sentences, scratch_dictionary(counts), True, True, report)
    if len(set(examples.positive.tolist())) < 2:
        return
    report("fitting the SVMs", 0)
    scores = fit(examples, 0, SOFTNESS)[examples.features].sum(axis=1)
    slack = np.zeros(counts.words.total())
    np.maximum.at(slack, examples.words, 1 - np.where(examples.positive, scores, -scores))
    places = [
        Occurrence(sentence, start, word)
        for sentence in sentences
        for real in [set(real_words(sentence))]
        for start, _, word in sentence.spans()
        if word in real
    ]
    alike: dict[str, list[int]] = defaultdict(list)
    for number, (_, _, word) in enumerate(places):
        alike[word.surface].append(number)
    for number in np.flatnonzero(slack > 1).tolist():  # on the wrong side, not just near the edge
        if other := _conflict(places, number, alike[places[number].word.surface]):
            yield _finding(
                places[number],
                other,
                slack[number] * _support(places[number].word, other.word, counts.words),
            )


def _support(word: Word, other: Word, counts: Counter[Word]) -> float:
    """A weight that is near 1 for a tag that the word seldom has, and less for a usual one."""
    count, other_count = counts[without_features(word)], counts[without_features(other)]
    return float(1 - 0.8 * (count / (count + other_count)) ** 0.25)


def _conflict(places: Sequence[Occurrence], number: int, alike: list[int]) -> Occurrence | None:
    """The same word with another tag, in as similar a context as can be found nearby."""

    def likeness(other: int) -> int:
        pairs = [(places[number + step].word, places[other + step].word) for step in steps(other)]
        return sum((a.surface == b.surface) + (a.tag == b.tag) for a, b in pairs)

    def steps(other: int) -> list[int]:
        return [step for step in (-1, 1) if max(number, other) + step < len(places)]

    middle = int(np.searchsorted(alike, number)) if len(alike) > _NEARBY else 0
    nearby, full_tag = (
        alike[max(middle - _NEARBY // 2, 0) :][:_NEARBY],
        full_tag_of(places[number].word),
    )
    others = [other for other in nearby if full_tag_of(places[other].word) != full_tag]
    return places[max(others, key=likeness)] if others else None


def _finding(place: Occurrence, conflict: Occurrence, strength: float) -> Finding:
    (sentence, start, word), (other, at, tagged) = place, conflict
    example = in_context(other.text, at, at + len(tagged.surface))
    label = " ".join(filter(None, full_tag_of(tagged)))
    where = f"{other.file}:{other.line}"
    cause = say("doubt.unlearnable", word=show([word]), place=where, tag=label, example=example)
    span, score = (start, start + len(word.surface)), round(float(strength / (1 + strength)), 4)
    found = finding(sentence, NAME, cause, span, SUSPECT, score)
    found.target, found.words_start = [word], start
    found.candidates = [Candidate(start, [tagged], None)]
    found.sides = sentence.source.words if sentence.source else (), sentence.words
    found.source_file = (sentence.source or sentence).file
    return found
