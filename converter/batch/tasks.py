"""Converting a chunk of a file, or some small files, in whichever process they are sent to."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import accumulate, chain, pairwise
from typing import NamedTuple

import numpy as np

from hinshi.converter.conversion import Conversion
from hinshi.converter.decode import Converted
from hinshi.converter.match import SAMPLE_SENTENCES
from hinshi.converter.settings import Settings
from hinshi.converter.unknown_tags import UnknownTags, is_unknown
from hinshi.corpora.columnar.columns import ColumnSentences
from hinshi.corpora.files.parsing import Rejected, parse_chunks
from hinshi.corpora.files.reading import Chunk
from hinshi.corpora.files.writing import losses
from hinshi.corpora.formats import Rendered, render_parts
from hinshi.corpora.sentence import ANALYZER, Sentence
from hinshi.rules.corrections.applying import Fit
from hinshi.rules.corrections.lines import text_digest
from hinshi.support.errors import HinshiError
from hinshi.support.workers import collector_paused


@dataclass
class Summary:
    """What a batch did."""

    sentences: int = 0
    words: int = 0
    by_rules: int = 0
    """Words that a rule decided."""
    merged: int = 0
    """Bunsetsu merged into a neighbour."""
    warnings: int = 0
    rejected: int = 0
    resumed: int = 0
    """Output files that were already finished."""
    structured: int = 0
    """Sentences whose bunsetsu hinshi found."""

    def add(self, other: "Summary") -> None:
        for name, count in vars(other).items():
            setattr(self, name, getattr(self, name) + count)


@dataclass
class Result:
    job: int
    parts: list[Rendered] = field(default_factory=list)
    summaries: list[Summary] = field(default_factory=list)
    warnings: list[HinshiError] = field(default_factory=list)
    rejected: list[Rejected] = field(default_factory=list)
    failure: HinshiError | None = None
    """Why the file cannot be converted from here on."""
    losses: set[str] = field(default_factory=set)
    fits: set[Fit] = field(default_factory=set)
    trusts: set[str] = field(default_factory=set)
    unknown_tags: UnknownTags = field(default_factory=UnknownTags)


class Piece(NamedTuple):
    """A part of a job: a chunk, the reason why no more can be read, or None if it has no text."""

    job: int
    chunk: Chunk | HinshiError | None


@dataclass(frozen=True)
class Task:
    settings: Settings
    run: str
    """Tells batches apart, since the files that the settings name may change between them."""
    format: str

    def __call__(self, pieces: Sequence[Piece]) -> list[Result]:
        """A result for each piece. Several pieces are chunks with one format and one tagset."""
        chunks = [chunk for _, chunk in pieces if isinstance(chunk, Chunk)]
        if not chunks:
            return [
                Result(job, failure=error) for job, error in pieces if not isinstance(error, Chunk)
            ]
        results = [Result(job) for job, _ in pieces]
        with collector_paused():
            if len(chunks) == 1:
                self._convert(chunks[0], results[0])
            elif not self._convert_together(chunks, results):
                middle = len(pieces) // 2
                return [*self(pieces[:middle]), *self(pieces[middle:])]
        return results

    @property
    def _conversion(self) -> Conversion:
        return conversion_for(self.settings, self.run)

    def _convert_together(self, chunks: Sequence[Chunk], results: Sequence[Result]) -> bool:
        """Returns False if anything fails, which must then be traced to its own file."""
        sentences, rejected = parse_chunks(chunks)
        if rejected:
            return False
        cuts = list(accumulate((len(chunk.blocks) for chunk in chunks), initial=0))
        try:
            self._write(self._sources(sentences, cuts), cuts, results)
        except HinshiError:
            return False
        return True

    def _convert(self, chunk: Chunk, result: Result) -> None:
        sentences, result.rejected = parse_chunks([chunk])
        try:
            sources = self._sources(sentences, [0, len(sentences)])
        except HinshiError as error:
            result.failure = error
            return
        if sources:
            self._write_or_reject(sources, result)
        result.rejected.sort(key=lambda rejected: rejected.error.line)

    def _sources(self, sentences: Sequence[Sentence], cuts: Sequence[int]) -> Sequence[Sentence]:
        """Each part must be in the source tagset."""
        conversion = self._conversion
        if not isinstance(sentences, ColumnSentences):
            parts = (conversion.sources(sentences[first:stop]) for first, stop in pairwise(cuts))
            return list(chain.from_iterable(parts))
        tokens = sentences.columns.tokens
        strange = np.flatnonzero(is_unknown(conversion.pack.source)(tokens))
        for part in np.unique(tokens.edges[list(cuts)].searchsorted(strange) - 1).tolist():
            conversion.sources(
                sentences[cuts[part] : min(cuts[part] + SAMPLE_SENTENCES, cuts[part + 1])]
            )
        return sentences

    def _write_or_reject(self, sources: Sequence[Sentence], result: Result) -> None:
        """If a sentence fails, halve the batch until it stands alone."""
        try:
            self._write(sources, [0, len(sources)], [result])
        except HinshiError as error:
            if len(sources) == 1:
                placed = HinshiError(error.cause, sources[0].file, sources[0].line)
                result.rejected.append(Rejected(placed, sources[0].raw))
            else:
                self._write_or_reject(sources[: len(sources) // 2], result)
                self._write_or_reject(sources[len(sources) // 2 :], result)

    def _write(
        self, sources: Sequence[Sentence], cuts: Sequence[int], results: Sequence[Result]
    ) -> None:
        """Each result gets its part of the text. What is said of the whole goes to the first."""
        conversion, first = self._conversion, results[0]
        conversion.warnings.clear()
        conversion.unknown_tags = UnknownTags()
        conversion.corrections.fits.clear()
        converted = conversion.convert_columns(sources)
        parts = render_parts(self.format, converted, conversion.tagset, cuts)
        for result, part, span in zip(results, parts, pairwise(cuts), strict=True):
            result.parts.append(part)
            if fits := conversion.corrections.fits:
                digests = {text_digest(sentence.text) for sentence in sources[slice(*span)]}
                result.fits |= {fit for fit in fits if fit[1] in digests}
        first.summaries.append(_summary(converted))
        first.warnings += conversion.warnings
        first.trusts |= conversion.trusts
        first.unknown_tags.add(conversion.unknown_tags)
        first.losses |= losses(converted, self.format)


def _summary(converted: Converted) -> Summary:
    tokens, phrases, heads, _, doubts = converted.columns
    is_found = np.zeros(len(heads), bool) if doubts is None else np.not_equal(doubts, None)  # type: ignore[call-overload]
    return Summary(
        sentences=len(converted),
        words=len(tokens.which) - len(tokens.edges),
        by_rules=int(np.count_nonzero(converted.rule_ids != ANALYZER)),
        merged=converted.merged,
        structured=len(np.unique(phrases.sentences[is_found])),
    )


@lru_cache(maxsize=1)
def conversion_for(settings: Settings, run: str) -> Conversion:
    with collector_paused():
        return Conversion(settings)
