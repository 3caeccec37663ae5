"""Giving a candidate's words the fields that they will have in the output, once it is taken."""

from bisect import bisect_left, bisect_right
from collections.abc import Sequence

from hinshi.converter.validation.findings import Candidate
from hinshi.converter.validation.review import Review
from hinshi.converter.words.readings import first_reading
from hinshi.corpora.word import Word


class CandidateReader:
    """The lattice has the dictionary's readings, but a conversion keeps the source's."""

    def __init__(self, review: Review) -> None:
        self._review, self._readings = review, review.conversion.readings
        self._starts: list[int] = review.offsets.tolist()
        self._source_starts: list[int] = review.source_offsets.tolist()
        self._shared = sorted(set(self._starts).intersection(self._source_starts))
        self._source_readings = review.source_tokens.of(first_reading, object).tolist()
        self._is_kept = review.conversion.keeps_reading[review.prepared.trusts].tolist()

    def read(self, candidate: Candidate, base: int) -> Candidate:
        """The candidate of a sentence that starts at `base`, as the source reads its words."""
        start, end = base + candidate.start, base + candidate.end
        low = self._shared[bisect_right(self._shared, start) - 1]
        high = self._shared[bisect_left(self._shared, end)]
        first = bisect_right(self._source_starts, low) - 1
        if not self._is_kept[first]:
            return candidate
        if (low, high) == (start, end) and self._is_read_alike(candidate, first, high):
            return candidate
        before = _between(self._review.words, self._starts, low, start)
        words = (*before, *candidate.words, *_between(self._review.words, self._starts, end, high))
        sources = _between(self._review.source_words, self._source_starts, low, high)
        read = self._readings.of_stretches(sources, words)[len(before) :]
        return candidate._replace(words=tuple(read[: len(candidate.words)]))

    def _is_read_alike(self, candidate: Candidate, first: int, end: int) -> bool:
        """A quick test, which most candidates pass. `first` is a source token."""
        theirs = self._source_readings[first : bisect_left(self._source_starts, end, first)]
        return "".join(theirs) == "".join([word.reading for word in candidate.words])


def _between(words: list[Word], starts: list[int], start: int, end: int) -> Sequence[Word]:
    return words[bisect_right(starts, start) - 1 : bisect_left(starts, end)] if start < end else ()
