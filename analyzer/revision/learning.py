"""Training the reviser's SVMs."""

import threading
import warnings
from collections.abc import Callable, Container, Iterator, Sequence
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.analyzer.dictionary.dictionary import Dictionary, lasting_name
from hinshi.analyzer.dictionary.lexicon import Row
from hinshi.analyzer.partial import split_constraints
from hinshi.analyzer.revision.features import SIZE, label_hash, make_tag_hashes, templates
from hinshi.analyzer.revision.model import Model, fingerprint
from hinshi.analyzer.revision.reviser import (
    EXAMPLE,
    MAX_RANK,
    RIGHT_WORD,
    collect_examples,
    make_reviser,
)
from hinshi.analyzer.search.searcher import UNCONSTRAINED, word_lattices
from hinshi.analyzer.search.text import make_text
from hinshi.analyzer.training import counts as counting
from hinshi.analyzer.training.building import write_dictionary
from hinshi.analyzer.training.counts import Counts, load_counts, real_words
from hinshi.analyzer.training.estimation import estimate
from hinshi.corpora.files.inputs import note_input
from hinshi.corpora.lexical.entries import bare_row
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.word import Word, full_tag_of, without_features
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array, row

SOFTNESS = 0.05
"""The SVMs' C: the upper bound on the weight of an example."""
PASSAGE = 30
"""A word is rare if all its occurrences lie within this many sentences."""
ADDED_COST = 2000
"""What a word that only the corpus has costs above the usual cost of its tag."""
_BATCH = 500
_ONE_FIT_AT_A_TIME = threading.Lock()
"""liblinear has one random generator for the whole process."""
Report = Callable[[str, float], object]
"""A function that is told the stage of the work, and how much of it is done."""


class Examples(NamedTuple):
    features: Array
    positive: Array
    words: Array
    """For each, the number in the corpus of the right word at its place, not counting spaces."""


def train_reviser(
    sentences: Sequence[Sentence],
    dictionary: Dictionary,
    pairs: bool,
    split: bool,
    seed: int,
    report: Report,
) -> Model:
    report("hiding rare words", 0)
    name, rare = dictionary.name, _rare_words(sentences)
    added = _missing_words(sentences, Catalog(dictionary))
    if (dictionary.folder / counting.FILE).exists():
        note_input(dictionary.folder / counting.FILE)
        seen = scratch_dictionary(load_counts(dictionary.folder), rare)
    else:
        seen = Dictionary(
            name, [word for key, word in added.items() if key not in rare], dictionary.tagset
        )
    examples = make_examples(sentences, seen, pairs, split, report)
    if len(set(examples.positive.tolist())) < 2:
        cause = "the dictionary ranks no right word below a wrong one, so there is nothing to learn"
        raise HinshiError(f"{cause}; is the corpus large enough?")
    report("fitting the SVMs", 0)
    place = lasting_name(name)
    return Model(
        place, fingerprint(dictionary), pairs, split, [*added.values()], fit(examples, seed)
    )


def _rare_words(sentences: Sequence[Sentence]) -> set[Word]:
    """The words of one passage only. Hidden, they show the SVMs what unknown words look like."""
    first: dict[Word, int] = {}
    last: dict[Word, int] = {}
    for number, sentence in enumerate(sentences):
        for word in sentence.words:
            first.setdefault(without_features(word), number)
            last[without_features(word)] = number
    return {
        key
        for key, number in first.items()
        if last[key] - number < min(PASSAGE, len(sentences) // 50)
    }


def _missing_words(sentences: Sequence[Sentence], catalog: Catalog) -> dict[Word, Row]:
    """Entries for the words of the corpus that the dictionary lacks, so that they can be chosen."""
    if not catalog.knows_most_tags([word for s in sentences[:200] for word in real_words(s)]):
        raise HinshiError("the corpus is not in the dictionary's tagset; choose one with --dict")
    dictionary, rows = catalog.dictionary, dict[Word, Row]()
    typical = {
        full_tag_of(word): entry
        for word, entry in zip(catalog.full_tags, catalog.typical_entries.tolist(), strict=True)
    }
    for word in dict.fromkeys(word for sentence in sentences for word in real_words(sentence)):
        listed = {full_tag_of(other) for other in catalog.full_tags_of(word.surface)}
        if (entry := typical.get(full_tag_of(word))) is not None and full_tag_of(
            word
        ) not in listed:
            features = bare_row(word, dictionary.tagset, dictionary.features(entry)).features
            cost = min(catalog.typical_cost(entry) + ADDED_COST, 32767)
            rows[without_features(word)] = Row(word.surface, *dictionary.ids(entry), cost, features)
    return rows


def scratch_dictionary(counts: Counts, hidden: Container[Word] = ()) -> Dictionary:
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        write_dictionary(estimate(counts, hidden), counts, Path(folder, "dictionary"))
        dictionary = Dictionary(str(Path(folder, "dictionary")))
        dictionary.tagset = counts.tagset
        return dictionary


def make_examples(
    sentences: Sequence[Sentence], dictionary: Dictionary, pairs: bool, split: bool, report: Report
) -> Examples:
    hashes, no_weights = make_tag_hashes(Catalog(dictionary)), np.zeros(0, np.float32)
    reviser = make_reviser(hashes, templates(pairs), no_weights)
    numbers, width = count(), len(reviser.templates)
    all_features, all_examples = [np.empty((0, width), np.int32)], [np.empty(0, EXAMPLE)]
    for first in range(0, len(sentences), _BATCH):
        report("ranking candidates", first / len(sentences))
        batch, constraints = sentences[first : first + _BATCH], UNCONSTRAINED
        if split:
            batch = [Sentence(real_words(sentence)) for sentence in batch]
            surfaces = ([word.surface for word in sentence.words] for sentence in batch)
            constraints = split_constraints(surfaces, dictionary)
        text = make_text([sentence.text for sentence in batch], dictionary)
        right_words = _right_words(batch, text.bounds, numbers)
        room = MAX_RANK * (np.diff(text.bounds).max() + 1)
        features, examples = np.empty((room, width), np.int32), np.empty(room, EXAMPLE)
        for nodes in word_lattices(dictionary.tables, text, constraints):
            size = collect_examples(
                dictionary.tables, text, reviser, nodes, right_words, features, examples
            )
            all_features.append(features[:size].copy())
            all_examples.append(examples[:size].copy())
    joined = np.concatenate(all_examples)
    return Examples(np.concatenate(all_features), joined["is_positive"].astype(int), joined["word"])


def _right_words(sentences: Sequence[Sentence], bounds: Array, numbers: Iterator[int]) -> Array:
    words = np.zeros(bounds[-1] + 1, RIGHT_WORD)
    words["start"] = NONE
    for sentence, base in zip(sentences, bounds.tolist(), strict=False):
        real = set(real_words(sentence))
        for start, end, word in sentence.spans():
            if word in real:
                words[base + end] = row(
                    RIGHT_WORD,
                    start=base + start,
                    label=label_hash(*full_tag_of(word)),
                    number=next(numbers),
                )
    return words


def require_sklearn() -> None:
    try:
        import sklearn  # noqa: F401
    except ImportError:
        raise HinshiError("training SVMs needs scikit-learn; install hinshi[train]") from None


def fit(examples: Examples, seed: int, softness: float = SOFTNESS) -> Array:
    """The weights of all the SVMs, fitted as one problem so that they share a few features."""
    from scipy.sparse import csr_matrix
    from sklearn.exceptions import ConvergenceWarning
    from sklearn.svm import LinearSVC

    size, width = examples.features.shape
    cuts = np.arange(0, size * width + 1, width)
    columns = np.sort(examples.features, axis=1).ravel()
    matrix = csr_matrix((np.ones(size * width), columns, cuts), shape=(size, SIZE))
    svm = LinearSVC(loss="hinge", C=softness, fit_intercept=False, tol=0.05, random_state=seed)
    with _ONE_FIT_AT_A_TIME, warnings.catch_warnings():
        warnings.simplefilter("ignore", ConvergenceWarning)
        svm.fit(matrix, examples.positive)
    return np.asarray(svm.coef_[0].astype(np.float32))
