"""Converting one chunk of a file, in whichever process it is sent to."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache

from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.converter.unknown_tags import UnknownTags
from hinshi.corpora.files.reading import Chunk, Rejected, parse_chunk
from hinshi.corpora.files.writing import losses
from hinshi.corpora.formats import Rendered, render_all
from hinshi.corpora.sentence import ANALYZER, Sentence
from hinshi.rules.corrections.applying import Fit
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
    summary: Summary = field(default_factory=Summary)
    warnings: list[HinshiError] = field(default_factory=list)
    rejected: list[Rejected] = field(default_factory=list)
    failure: HinshiError | None = None
    """Why the file cannot be converted from here on."""
    losses: set[str] = field(default_factory=set)
    fits: set[Fit] = field(default_factory=set)
    trusts: set[str] = field(default_factory=set)
    unknown_tags: UnknownTags = field(default_factory=UnknownTags)


@dataclass(frozen=True)
class Task:
    settings: Settings
    run: str
    """Tells batches apart, since the files that the settings name may change between them."""
    format: str

    def __call__(self, item: tuple[int, Chunk | HinshiError | None]) -> Result:
        job, chunk = item
        result = Result(job, failure=chunk if isinstance(chunk, HinshiError) else None)
        if isinstance(chunk, Chunk):
            with collector_paused():
                self._convert(chunk, result)
        return result

    def _convert(self, chunk: Chunk, result: Result) -> None:
        conversion, parsed = conversion_for(self.settings, self.run), parse_chunk(chunk)
        result.rejected += [item for item in parsed if isinstance(item, Rejected)]
        try:
            sources = conversion.sources([item for item in parsed if isinstance(item, Sentence)])
        except HinshiError as error:
            result.failure = error
            return
        if sources:
            self._write(conversion, sources, result)
        result.rejected.sort(key=lambda rejected: rejected.error.line)

    def _write(self, conversion: Conversion, sources: Sequence[Sentence], result: Result) -> None:
        """If a sentence fails, halve the batch until it stands alone."""
        conversion.warnings.clear()
        conversion.unknown_tags = UnknownTags()
        conversion.corrections.fits.clear()
        try:
            converted = conversion.convert(sources)
            result.parts.append(render_all(self.format, converted, conversion.tagset))
        except HinshiError as error:
            if len(sources) == 1:
                placed = HinshiError(error.cause, sources[0].file, sources[0].line)
                result.rejected.append(Rejected(placed, sources[0].raw))
            else:
                self._write(conversion, sources[: len(sources) // 2], result)
                self._write(conversion, sources[len(sources) // 2 :], result)
            return
        words = sum(len(sentence.words) for sentence in converted)
        by_rules = words - sum(sentence.decided_by.count(ANALYZER) for sentence in converted)
        carried = sum(len(s.phrases) - len(s.doubts) for s in converted)
        merged = sum(len(s.phrases) for s in sources) - carried
        structured = sum(bool(s.doubts) for s in converted)
        result.summary.add(Summary(len(converted), words, by_rules, merged, structured=structured))
        result.warnings += conversion.warnings
        result.fits |= conversion.corrections.fits
        result.trusts.update(map(conversion.trust_in, sources))
        result.unknown_tags.add(conversion.unknown_tags)
        result.losses |= losses(converted, self.format)


@lru_cache(maxsize=1)
def conversion_for(settings: Settings, run: str) -> Conversion:
    with collector_paused():
        return Conversion(settings)
