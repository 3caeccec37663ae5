"""The distinct words that a thread has met, with a column for each fact about them.

A *fact* is any function of a word. It is worked out once for each word that it is asked of:

    number  word     is_space  upos_of
    0       (edge)   False     X
    1       猫/名詞  False     NOUN
    2       が/助詞  False     (not asked yet)

Readers and the decoder share one vocabulary, so the batches of a run share its columns.
"""

import threading
from collections.abc import Callable
from typing import NamedTuple
from weakref import WeakKeyDictionary

import numpy as np
from numpy.typing import DTypeLike

from hinshi.corpora.word import Word
from hinshi.support.kernels import Array

EDGE = Word("", "")
"""Stands before, between and after the sentences. Its number is 0."""
MAX_WORDS = 120_000
"""Past this many words, later batches get a new vocabulary, so that memory stays flat."""
Fact = Callable[[Word], object]


class _Column(NamedTuple):
    values: Array
    is_known: Array


class Vocabulary:
    """It only grows, so a word's number never changes."""

    def __init__(self) -> None:
        self.words = [EDGE]
        self._numbers: dict[object, int] = {EDGE: 0}
        self._columns = WeakKeyDictionary[object, dict[object, _Column]]()
        """The columns of each function, or of each object's methods, for as long as that lives."""

    def number(self, word: Word) -> int:
        """The word's number. It is added if it is new."""
        words = self.words
        number = self._numbers.setdefault(word, len(words))
        if number < len(words) and words[number].details != word.details:
            number = self._numbers.setdefault((word, word.details), len(words))
        if number == len(words):
            words.append(word)
        return number

    def facts(self, fact: Fact, numbers: Array, dtype: DTypeLike) -> Array:
        """A fact about each of some words."""
        values, is_known = self._column(fact, dtype)
        if not (are_known := is_known.take(numbers)).all():
            new = np.array(list(dict.fromkeys(numbers[~are_known].tolist())))
            words = map(self.words.__getitem__, new.tolist())
            values[new], is_known[new] = np.fromiter(map(fact, words), dtype, len(new)), True
        return values.take(numbers)

    def _column(self, fact: Fact, dtype: DTypeLike) -> _Column:
        owner, name = getattr(fact, "__self__", fact), getattr(fact, "__func__", None)
        columns = self._columns.get(owner) or self._columns.setdefault(owner, {})
        old = columns.get(name)
        if old is None or len(old.values) < len(self.words):
            size = len(self.words) * 3 // 2
            columns[name] = new = _Column(np.empty(size, dtype), np.zeros(size, bool))
            if old is not None:
                new.values[: len(old.values)], new.is_known[: len(old.values)] = old
        return columns[name]


class _Current(threading.local):
    def __init__(self) -> None:
        self.vocabulary = Vocabulary()


_current = _Current()


def current_vocabulary() -> Vocabulary:
    """The one that this thread's next batch should use."""
    if len(_current.vocabulary.words) > MAX_WORDS:
        _current.vocabulary = Vocabulary()
    return _current.vocabulary
