"""Converting a chunk of a file, or some small files, in whichever process they are sent to."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from hinshi.converter.conversion import Conversion
from hinshi.converter.notes import Notes
from hinshi.converter.source.choosing import has_only_source_tags, source_for
from hinshi.corpora.batches.batch import GIVEN, Batch
from hinshi.corpora.files.parsing import Rejected, parse_chunks
from hinshi.corpora.files.reading import Chunk
from hinshi.corpora.formats import Rendered, losses, render_parts
from hinshi.corpora.sentence import ANALYZER
from hinshi.rules.corrections.lines import text_digest
from hinshi.support.errors import HinshiError
from hinshi.support.workers import collector_paused


@dataclass
class Summary:
    """What a run did."""

    sentences: int = 0
    words: int = 0
    by_rules: int = 0
    """Words that a rule fixed, supplied or favoured. The analyzer may have taken them anyway."""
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
    """Some sentences of one job, converted or rejected."""

    job: int
    text: Rendered | None = None
    summary: Summary = field(default_factory=Summary)
    notes: Notes = field(default_factory=Notes)
    losses: set[str] = field(default_factory=set)
    rejected: list[Rejected] = field(default_factory=list)
    failure: HinshiError | None = None
    """Why the file cannot be converted from here on."""


class Piece(NamedTuple):
    """A part of a job: a chunk, the reason why no more can be read, or None if it has no text."""

    job: int
    chunk: Chunk | HinshiError | None


@dataclass(frozen=True)
class Task:
    conversion: Conversion
    format: str

    def __call__(self, pieces: Sequence[Piece]) -> list[Result]:
        """The results in order. Several pieces are chunks with one format and one tagset."""
        with collector_paused():
            if len(pieces) > 1:
                middle = len(pieces) // 2
                return self._together(pieces) or [*self(pieces[:middle]), *self(pieces[middle:])]
            ((job, chunk),) = pieces
            return (
                self._alone(job, chunk)
                if isinstance(chunk, Chunk)
                else [Result(job, failure=chunk)]
            )

    def _together(self, pieces: Sequence[Piece]) -> list[Result]:
        """No results if anything is amiss, which must then be traced to its own file."""
        chunks = [piece.chunk for piece in pieces if isinstance(piece.chunk, Chunk)]
        (batch, rejected), pack = parse_chunks(chunks), self.conversion.pack
        if rejected or not has_only_source_tags(pack, batch):
            return []
        cuts = list(accumulate((len(chunk.blocks) for chunk in chunks), initial=0))
        try:
            return self._converted(source_for(pack, batch), [piece.job for piece in pieces], cuts)
        except HinshiError:
            return []

    def _alone(self, job: int, chunk: Chunk) -> list[Result]:
        batch, rejected = parse_chunks([chunk])
        try:
            source = source_for(self.conversion.pack, batch)
        except HinshiError as error:
            return [Result(job, rejected=rejected, failure=error)]
        results, failed = self._converted_or_rejected(job, source) if len(source) else ([], [])
        rejected = sorted([*rejected, *failed], key=lambda sentence: sentence.error.line)
        return [Result(job, rejected=rejected), *results]

    def _converted_or_rejected(
        self, job: int, source: Batch
    ) -> tuple[list[Result], list[Rejected]]:
        """If a sentence fails, the batch is halved until it stands alone."""
        try:
            return self._converted(source, [job], [0, len(source)]), []
        except HinshiError as error:
            if len(source) == 1:
                return [], [Rejected(source.error(0, error.cause), source.headers.raws[0])]
        results, rejected = self._converted_or_rejected(job, source[: len(source) // 2])
        more_results, more_rejected = self._converted_or_rejected(job, source[len(source) // 2 :])
        return results + more_results, rejected + more_rejected

    def _converted(self, source: Batch, jobs: Sequence[int], cuts: Sequence[int]) -> list[Result]:
        """Each job gets its part of the text. What is said of the whole goes to the first."""
        converted, notes = self.conversion.convert(source)
        parts = render_parts(self.format, converted, self.conversion.tagset, cuts)
        results, fits = list(map(Result, jobs, parts)), notes.fits
        first = results[0]
        first.summary, first.notes = _summary(source, converted), notes
        first.losses = losses(self.format, converted)
        if fits:  # the journal keeps them by job
            digests = list(map(text_digest, source.texts()))
            for result, (start, stop) in zip(results, pairwise(cuts), strict=True):
                in_job = set(digests[start:stop])
                result.notes.fits = {fit for fit in fits if fit.digest in in_job}
        return results


def _summary(source: Batch, converted: Batch) -> Summary:
    is_found = converted.doubts != GIVEN
    return Summary(
        sentences=len(converted),
        words=len(converted.tokens.which) - len(converted.tokens.edges),
        by_rules=int(np.count_nonzero(converted.rules != ANALYZER)),
        merged=len(source.heads) - int(np.count_nonzero(~is_found)),
        structured=len(np.unique(converted.phrases.sentences[is_found])),
    )
