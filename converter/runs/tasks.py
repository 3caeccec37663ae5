"""Converting a chunk of a file, or some small files, in whichever process they are sent to."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import NamedTuple

import numpy as np

from hinshi.converter.notes import Notes, dangling_warnings
from hinshi.converter.runs.work import Work
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.files.output.joining import render_parts
from hinshi.corpora.files.output.losses import lost_layers, lost_of_words
from hinshi.corpora.files.output.one_tagset import TagsetOfFile, tagset_of_file
from hinshi.corpora.files.parsing import Rejected, context_size, parse_chunks
from hinshi.corpora.files.reading import Chunk
from hinshi.corpora.formats import Rendered, get_format
from hinshi.corpora.sentence import ANALYZER
from hinshi.rules.corrections.lines import text_digest
from hinshi.support.errors import HinshiError
from hinshi.support.parallel.workers import collector_paused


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
    links: int = 0
    """Relations that were written, such as from a predicate to its subject."""
    dangling: int = 0
    """Those of them whose targets were not found."""
    lost_coreference: int = 0
    """Links of coreference that `Entity=` cannot show, since one word holds two mentions."""
    uncovered: int = 0
    """Words that got no tag of a declared tagset, since no rule covers them."""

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
    is_awaited: bool = False
    tagset: TagsetOfFile | None = None
    """Unless it has been converted."""


class JobPart(NamedTuple):
    """A part of a job: a chunk, the reason why no more can be read, or None if it has no text."""

    job: int
    chunk: Chunk | HinshiError | None


@dataclass(frozen=True)
class Task:
    work: Work
    format: str

    def __call__(self, pieces: Sequence[JobPart]) -> list[Result]:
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

    def _together(self, pieces: Sequence[JobPart]) -> list[Result]:
        """No results if anything is amiss, which must then be traced to its own file."""
        chunks = [piece.chunk for piece in pieces if isinstance(piece.chunk, Chunk)]
        batch, rejected = parse_chunks(chunks)
        if rejected or not self.work.is_uniform(batch):
            return []
        cuts = list(accumulate((len(chunk.blocks) for chunk in chunks), initial=0))
        try:
            return self._converted(
                self.work.source_of(batch), [piece.job for piece in pieces], cuts
            )
        except HinshiError:
            return []

    def _alone(self, job: int, chunk: Chunk) -> list[Result]:
        batch, rejected = parse_chunks([chunk])
        try:
            source = self.work.source_of(batch)
        except HinshiError as error:
            return [Result(job, rejected=rejected, failure=error)]
        results, failed = (
            self._converted_or_rejected(job, source, chunk) if len(source) else ([], [])
        )
        rejected = sorted([*rejected, *failed], key=lambda sentence: sentence.error.line)
        for result in results:
            result.is_awaited = chunk.is_awaited
        return [Result(job, rejected=rejected), *results]

    def _converted_or_rejected(
        self, job: int, source: Batch, chunk: Chunk
    ) -> tuple[list[Result], list[Rejected]]:
        """If some sentences fail, the rest are done again together, so that their links hold."""
        try:
            return self._converted(source, [job], [context_size(source, chunk), len(source)]), []
        except HinshiError as error:
            failures = dict(self._failures(source, range(len(source)), error))
        sound = source.take([number for number in range(len(source)) if number not in failures])
        rejected = [
            Rejected(source.error(number, error.cause), source.headers.raws[number])
            for number, error in failures.items()
            if number >= context_size(source, chunk)
        ]
        cuts = context_size(sound, chunk), len(sound)
        return self._converted(sound, [job], cuts) if len(sound) else [], rejected

    def _failures(
        self, source: Batch, numbers: range, error: HinshiError
    ) -> Iterator[tuple[int, HinshiError]]:
        """Some sentences that fail together are halved, until each that fails stands alone."""
        if len(numbers) == 1:
            yield numbers[0], error
            return
        for half in numbers[: len(numbers) // 2], numbers[len(numbers) // 2 :]:
            try:
                self._converted(source.take(half), [0], [0, len(half)])
            except HinshiError as error_in_half:
                yield from self._failures(source, half, error_in_half)

    def _converted(self, source: Batch, jobs: Sequence[int], cuts: Sequence[int]) -> list[Result]:
        """Each job gets its part of the text. What is said of the whole goes to the first.

        The sentences before the first cut are only there for links to lead to.
        """
        converted, notes = self.work.do(source)
        parts = render_parts(self.format, converted, cuts)
        results, fits = list(map(Result, jobs, parts)), notes.fits
        digests = list(map(text_digest, source.texts())) if fits else []
        is_conversion = converted.rules is not source.rules
        if cuts[0]:
            last_line = source.headers.lines[cuts[0] - 1]
            notes.warnings = [warning for warning in notes.warnings if warning.line > last_line]
            source, converted = source[cuts[0] :], converted[cuts[0] :]
        first = results[0]
        first.summary, first.notes = _summary(source, converted, is_conversion), notes
        first.losses = lost_layers(self.format, converted, is_conversion)
        first.losses |= lost_of_words(self.format, converted if is_conversion else source)
        if not is_conversion:
            found = tagset_of_file(source)  # several files come together only if they are alike
            for result, start in zip(results, cuts, strict=False):
                if found and (number := start - cuts[0]) < len(source):
                    result.tagset = found._replace(file=source.headers.files[number])
        if "relations" in get_format(self.format).holds:
            first.summary.links = len(converted.relations.kinds)
            first.summary.dangling = int(converted.relations.is_dangling.sum())
            first.summary.lost_coreference = sum(part.lost_coreference for part in parts)
            notes.warnings += dangling_warnings(converted)
        if fits:  # the journal keeps them by job
            for result, (start, stop) in zip(results, pairwise(cuts), strict=True):
                in_job = set(digests[start:stop])
                result.notes.fits = {fit for fit in fits if fit.digest in in_job}
        return results


def _summary(source: Batch, converted: Batch, is_conversion: bool) -> Summary:
    is_found = (source.phrases.counts == 0)[converted.phrases.sentences]
    return Summary(
        sentences=len(converted),
        words=len(converted.tokens.which) - len(converted.tokens.edges),
        by_rules=int(np.sum(converted.rules != ANALYZER)) if is_conversion else 0,
        merged=len(source.heads) - int(np.count_nonzero(~is_found)),
        structured=int(np.sum(converted.has_our_bunsetsu & ~source.has_our_bunsetsu)),
    )
