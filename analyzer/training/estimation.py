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
from hinshi.analyzer.training.counts import EDGE, Counts, State
from hinshi.corpora.sentence import Word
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


def estimate(counts: Counts, hidden: Container[tuple[str, ...]] = ()) -> Estimate:
    """`hidden` words are treated as if they had not been seen."""
    if not counts.words:
        raise HinshiError("the corpus has no tagged words to train on")
    tagset, listed = counts.tagset, dict(_lexicon_words(counts))
    states = sorted({EDGE, *(key[1:4] for key in (*counts.words, *listed))})
    if len(states) > MAX_STATES:
        raise HinshiError(
            f"{len(states):,} tags and inflections are over the limit of {MAX_STATES:,}"
        )
    ids = {state: number for number, state in enumerate(states)}
    totals, surfaces = Counter[State](), Counter[str]()
    for key, count in counts.words.items():
        totals[key[1:4]] += count
        surfaces[key[0]] += count
    # Words seen once show how much of a state's probability belongs to words never seen.
    once = Counter(key[1:4] for key, count in counts.words.items() if count == 1)
    unseen = Counter(key[1:4] for key in listed if key not in counts.words)
    rows = []
    for key in sorted({*counts.words, *listed}):
        state, count = key[1:4], counts.words[key] * (key not in hidden)
        if count or key in listed:
            share = count or min((once[state] + 0.5) / (unseen[state] + 1), 0.5)
            cost = _cost(share / (totals[state] + once[state] + 1))
            features = listed.get(key) or tagset.features(Word(*key))
            rows.append(Row(key[0], ids[state], ids[state], cost, features))
    known = {key[0] for key in listed}
    rare = [key for key in counts.words if surfaces[key[0]] == 1 and key[0] not in known]
    unknown = [
        Row(
            name,
            ids[state],
            ids[state],
            _cost(share / (totals[state] + 1)),
            tagset.features(Word("", *state)),
        )
        for name, state, share in _guesses(sorted(rare or counts.words))
    ]
    pairs = np.zeros((len(states), len(states)))
    for (first, second), count in counts.pairs.items():
        pairs[ids.get(second, 0), ids.get(first, 0)] = count
    return Estimate(rows, unknown, _connection_costs(pairs, states), pairs)


def _lexicon_words(counts: Counts) -> Iterator[tuple[tuple[str, ...], str]]:
    if not counts.lexicon:
        return
    base = Dictionary(counts.lexicon)
    if base.tagset.name != counts.tagset_name and counts.tagset.tags:
        theirs = base.tagset.name or "another"
        raise HinshiError(
            f"the corpus is in the {counts.tagset_name} tagset, but --dict is in {theirs}"
        )
    counts.tagset_name = base.tagset.name
    for key, value in trie.items(base.system.trie):
        surface, (first, stop) = decode(key, base.charset), entry_range(value)
        for entry in range(first, min(stop, base.tables.first_user)):
            if "\ufffd" not in surface:
                word = base.word(surface, entry)
                yield word[:6], word.features


def _guesses(rare: list[tuple[str, ...]]) -> Iterator[tuple[str, State, float]]:
    """For each character class, states that new words take, and a count for one such word."""
    seen: dict[str, Counter[State]] = defaultdict(Counter)
    for key in rare:
        seen[class_of(key[0][0])][key[1:4]] += 1
    overall = Counter(key[1:4] for key in rare)
    for name, character_class in CLASSES.items():
        found = seen[name].most_common(MAX_GUESSES) or [(overall.most_common(1)[0][0], 1)]
        for state, count in found:
            yield name, state, count / character_class.spellings


def _connection_costs(pairs: Array, states: list[State]) -> Array:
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
