"""Corpus errors by revision learning (Nakagawa et al.): the words that the SVMs cannot fit."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from hinshi.analyzer.revision.learning import Report, fit, make_examples, scratch_dictionary
from hinshi.analyzer.training.counts import Counts, real_words
from hinshi.converter.validation.findings import SUSPECT, Candidate, Finding, finding
from hinshi.corpora.alignment import in_context
from hinshi.corpora.sentence import Sentence, Word, show

NAME = "unlearnable"
ABOUT = "With `--learn`: SVMs trained on the corpus itself cannot fit the word's tag."
SOFTNESS = 0.005
Place = tuple[Sentence, int, Word]


def unlearnable(sentences: Sequence[Sentence], report: Report) -> Iterator[Finding]:
    """An example's weight is at its upper bound just when it lies inside the margin."""
    counts = Counts()
    counts.add(sentences)
    counts.settle()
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
        (sentence, start, word)
        for sentence in sentences
        for real in [set(real_words(sentence))]
        for start, _, word in sentence.spans()
        if word in real
    ]
    alike: dict[str, list[int]] = defaultdict(list)
    for number, (_, _, word) in enumerate(places):
        alike[word.surface].append(number)
    for number in np.flatnonzero(slack > 1).tolist():  # on the wrong side, not just near the edge
        if other := _conflict(places, number, alike[places[number][2].surface]):
            yield _finding(
                places[number],
                other,
                slack[number] * _support(places[number][2], other[2], counts.words),
            )


def _support(word: Word, other: Word, counts: Counter[tuple[str, ...]]) -> float:
    """Near 1 for a tag that this word seldom has, and less for one that it often has."""
    return float(1 - 0.8 * (counts[word[:6]] / (counts[word[:6]] + counts[other[:6]])) ** 0.25)


def _conflict(places: Sequence[Place], number: int, alike: list[int]) -> Place | None:
    """The same word with another tag, in as similar a context as can be found nearby."""

    def likeness(other: int) -> int:
        pairs = [(places[number + step][2], places[other + step][2]) for step in steps(other)]
        return sum((a.surface == b.surface) + (a.tag == b.tag) for a, b in pairs)

    def steps(other: int) -> list[int]:
        return [step for step in (-1, 1) if max(number, other) + step < len(places)]

    at, own = int(np.searchsorted(alike, number)) if len(alike) > 300 else 0, places[number][2][1:4]
    others = [other for other in alike[max(at - 150, 0) :][:300] if places[other][2][1:4] != own]
    return places[max(others, key=likeness)] if others else None


def _finding(place: Place, conflict: Place, strength: float) -> Finding:
    (sentence, start, word), (other, at, tagged) = place, conflict
    example = in_context(other.text, at, at + len(tagged.surface))
    label = " ".join(filter(None, tagged[1:4]))
    cause = (
        f"the SVMs cannot fit {show([word])}; {other.file}:{other.line} has {label} in {example}"
    )
    span, score = (start, start + len(word.surface)), round(float(strength / (1 + strength)), 4)
    found = finding(sentence, NAME, cause, span, SUSPECT, score)
    found.target, found.words_start = [word], start
    found.candidates = [Candidate(start, [tagged], None)]
    found.sides = sentence.source.words if sentence.source else (), sentence.words
    found.source_file = (sentence.source or sentence).file
    return found
