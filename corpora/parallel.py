"""Going through two corpora that hold the same text."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from itertools import accumulate, zip_longest

from hinshi.corpora.sentence import Sentence
from hinshi.corpora.word import SKIPPED, Word
from hinshi.support.errors import HinshiError


def paired(
    first: Iterable[Sentence], second: Iterable[Sentence]
) -> Iterator[tuple[Sentence, Sentence]]:
    """The sentences of two corpora, which must hold the same text but for its spaces.

    MeCab's format drops spaces, so each sentence of the second is given those of the first.
    """
    for number, (one, other) in enumerate(zip_longest(first, second), 1):
        if one is None or other is None:
            extra = one or other
            assert extra
            cause = (
                f"sentence {number} ({extra.text[:30]}) is not in the other file, which ends first"
            )
            raise HinshiError(cause, extra.file, extra.line)
        if one.text != other.text and _unspaced(one.text) == _unspaced(other.text):
            other = _respaced(other, one.text)
        if one.text != other.text:
            at = max(first_difference(one.text, other.text) - 10, 0)
            cause = f"the text of sentence {number} differs from that at {one.file}:{one.line}"
            texts = f"{other.text[at : at + 40]!r} against {one.text[at : at + 40]!r}"
            raise HinshiError(f"{cause}: {texts}", other.file, other.line)
        yield one, other


def _unspaced(text: str) -> str:
    return "".join(char for char in text if char not in SKIPPED)


def _respaced(sentence: Sentence, text: str) -> Sentence:
    """The sentence over a text that differs from its own only in spaces, which get no tags."""
    places = [at for at, char in enumerate(text) if char not in SKIPPED] + [len(text)]
    ranks = list(accumulate((char not in SKIPPED for char in sentence.text), initial=0))
    words, end = [], 0
    for old_start, old_end, word in sentence.spans():
        if ranks[old_start] < ranks[old_end]:
            start = places[ranks[old_start]]
            words.append(Word(text[end:start], ""))
            end = places[ranks[old_end] - 1] + 1
            words.append(word._replace(surface=text[start:end]))
    words.append(Word(text[end:], ""))

    def moved(offset: int) -> int:
        return places[ranks[offset]] if offset else 0

    return replace(
        sentence,
        words=[word for word in words if word.surface],
        phrases=[p._replace(start=moved(p.start), end=moved(p.end)) for p in sentence.phrases],
        entities=[e._replace(start=moved(e.start), end=moved(e.end)) for e in sentence.entities],
        decided_by=(),
    )


def first_difference(one: str, other: str) -> int:
    return next(at for at, (a, b) in enumerate(zip_longest(one, other)) if a != b)
