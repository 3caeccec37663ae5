"""Word and connection costs from counts: a smoothed bigram over tags and inflections."""

from collections import Counter, defaultdict
from collections.abc import Container, Iterator
from math import log
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary import trie
from hinshi.analyzer.dictionary.charset import decode
from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.dictionary.lexicon import Row, entry_range
from hinshi.analyzer.training.character_classes import CLASSES, class_of
from hinshi.analyzer.training.counts import EDGE, Counts
from hinshi.corpora.lexical.entries import bare_row
from hinshi.corpora.word import FullTag, Word, full_tag_of, without_features
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array

SCALE = 700
"""The cost of dividing a probability by e, much as in MeCab's dictionaries."""
MAX_STATES = 8000
MAX_GUESSES = 8
"""Tags tried for an unknown word of one character class."""


class Estimate(NamedTuple):
    words: list[Row]
    unknown: list[Row]
    matrix: Array
    pairs: Array
    """The counts that the matrix was made from, laid out like it."""


def _cost(probability: float) -> int:
    return min(round(-SCALE * log(probability)), 32767)


def estimate(counts: Counts, hidden: Container[Word] = ()) -> Estimate:
    """`hidden` words are treated as if they had not been seen."""
    if not counts.words:
        raise HinshiError("the corpus has no tagged words to train on")
    tagset, listed = counts.tagset, dict(_lexicon_words(counts))
    states = sorted({EDGE, *(full_tag_of(word) for word in (*counts.words, *listed))})
    if len(states) > MAX_STATES:
        raise HinshiError(
            f"{len(states):,} tags and inflections are over the limit of {MAX_STATES:,}"
        )
    ids = {state: number for number, state in enumerate(states)}
    totals, surfaces = Counter[FullTag](), Counter[str]()
    for word, count in counts.words.items():
        totals[full_tag_of(word)] += count
        surfaces[word.surface] += count
    # Words seen once show how much of a state's probability belongs to words never seen.
    once = Counter(full_tag_of(word) for word, count in counts.words.items() if count == 1)
    unseen = Counter(full_tag_of(word) for word in listed if word not in counts.words)
    rows = []
    for word in sorted({*counts.words, *listed}):
        state, count = full_tag_of(word), 0 if word in hidden else counts.words[word]
        if count or word in listed:
            share = count or min((once[state] + 0.5) / (unseen[state] + 1), 0.5)
            cost = _cost(share / (totals[state] + once[state] + 1))
            features = listed.get(word) or bare_row(word, tagset).features
            rows.append(Row(word.surface, ids[state], ids[state], cost, features))
    known = {word.surface for word in listed}
    rare = [
        word for word in counts.words if surfaces[word.surface] == 1 and word.surface not in known
    ]
    unknown = [
        Row(
            name,
            ids[state],
            ids[state],
            _cost(share / (totals[state] + 1)),
            bare_row(Word("", *state), tagset).features,
        )
        for name, state, share in _guesses(sorted(rare or counts.words))
    ]
    pairs = np.zeros((len(states), len(states)))
    for (first, second), count in counts.pairs.items():
        pairs[ids.get(second, 0), ids.get(first, 0)] = count
    return Estimate(rows, unknown, _connection_costs(pairs, states), pairs)


def _lexicon_words(counts: Counts) -> Iterator[tuple[Word, str]]:
    if not counts.lexicon:
        return
    base = Dictionary(counts.lexicon, expected=counts.tagset)
    if base.tagset.name != counts.tagset_name and counts.tagset.tags:
        theirs = base.tagset.name or "another"
        raise HinshiError(
            f"the corpus is in the {counts.tagset_name} tagset, but --dict is in {theirs}"
        )
    counts.tagset_name = base.tagset.name
    counts.declared = base.tagset if base.tagset.is_declared else None
    for spelling, value in trie.items(base.system.trie):
        surface, (first, stop) = decode(spelling, base.charset), entry_range(value)
        for entry in range(first, min(stop, base.tables.first_user)):
            if "\ufffd" not in surface:
                word = base.word(surface, entry)
                yield without_features(word), word.features


def _guesses(rare: list[Word]) -> Iterator[tuple[str, FullTag, float]]:
    """For each character class, states that new words take, and a count for one such word."""
    seen: dict[str, Counter[FullTag]] = defaultdict(Counter)
    for word in rare:
        seen[class_of(word.surface[0])][full_tag_of(word)] += 1
    overall = Counter(full_tag_of(word) for word in rare)
    for name, character_class in CLASSES.items():
        found = seen[name].most_common(MAX_GUESSES) or [(overall.most_common(1)[0][0], 1)]
        for state, count in found:
            yield name, state, count / character_class.spellings


def _connection_costs(pairs: Array, states: list[FullTag]) -> Array:
    """Witten-Bell smoothing: from the state before, to its tag and form, to no context."""

    def smooth(counts: Array, fallback: Array) -> Array:
        distinct = (counts > 0).sum(axis=0) + 1
        return np.asarray((counts + distinct * fallback) / (counts.sum(axis=0) + distinct))

    alone = (pairs.sum(axis=1, keepdims=True) + 0.5) / (pairs.sum() + 0.5 * len(states))
    _, group = np.unique([f"{tag}\t{form}" for tag, _, form in states], return_inverse=True)
    grouped = np.zeros((group.max() + 1, len(states)))
    np.add.at(grouped, group, pairs.T)
    probabilities = smooth(pairs, smooth(grouped.T, alone)[:, group])
    return np.asarray(np.minimum(-SCALE * np.log(probabilities), 32767).round().astype("<i2"))
