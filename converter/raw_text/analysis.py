"""Analysing a stream of raw text, perhaps with context rules, perhaps in several processes."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import cached_property, lru_cache
from itertools import chain
from typing import TYPE_CHECKING

from hinshi.analyzer.formatting import OutputFormat
from hinshi.analyzer.search.searcher import Searcher
from hinshi.analyzer.tagger import Tagger
from hinshi.converter.raw_text.sentences import PlainAnalysis
from hinshi.converter.settings import Settings
from hinshi.corpora.files.encodings import check_decoded
from hinshi.corpora.files.parsing import MAX_SENTENCE
from hinshi.corpora.formats import Joiner, Rendered, get_format, get_renderer, is_eos, render_parts
from hinshi.corpora.sentence import SKIPPED, Sentence
from hinshi.support.errors import HinshiError
from hinshi.support.workers import collector_paused, ordered_map

if TYPE_CHECKING:
    from hinshi.converter.raw_text.context import ContextTagger

MAX_NBEST = 512
_CHARACTERS = 50_000
"""In one call to the kernel: few enough for its arrays to stay in the processor's cache."""


@dataclass(frozen=True)
class Analysis:
    dictionary: str | None = None
    user_dicts: tuple[str, ...] = ()
    nbest: int = 1
    partial: bool = False
    split: bool = False
    model: str | None = None
    rules: tuple[str, ...] = ()
    trust: str | None = None
    format: str = "mecab"
    structure: str | bool = True
    output: OutputFormat | None = None
    run: str = field(default_factory=lambda: os.urandom(8).hex())

    def __post_init__(self) -> None:
        Settings(trust=self.trust)  # which checks it
        if not 1 <= self.nbest <= MAX_NBEST:
            raise HinshiError(f"--nbest is from 1 to {MAX_NBEST}")
        if self.partial and self.split:
            raise HinshiError("--partial and --split are two input formats; choose one")
        if self.model and self.nbest > 1:
            raise HinshiError("a reviser gives one analysis, so --model does not go with --nbest")
        get_renderer(self.format)
        if self.format != "mecab" and (self.nbest > 1 or self.partial):
            raise HinshiError("--to does not go with --nbest or --partial")
        if self.output and (self.rules or self.format != "mecab"):
            raise HinshiError("-O, -F, -U, -B, -E and -S do not go with --to or --rules")
        if self.rules and (self.nbest > 1 or self.partial or self.split or self.model):
            raise HinshiError("--rules does not go with --nbest, --partial, --split or --model")

    def stream(
        self,
        texts: Iterable[tuple[str, Iterable[str]]],
        jobs: int,
        warn: Callable[[HinshiError], object],
    ) -> Iterator[bytes]:
        """The output for some texts. Each has a name, and arrives in pieces."""
        worker = _worker(self)  # so that a wrong dictionary is reported before any input is awaited
        for warning in worker.dictionary.warnings:
            warn(warning)
        batches = (lines for file, pieces in texts for lines in self._batches(pieces, file, warn))
        return map(Joiner().data, ordered_map(self, _numbered(batches), jobs))

    def __call__(self, batch: tuple[int, list[str]]) -> Rendered:
        return _worker(self).rendered(*batch)

    def _batches(
        self, pieces: Iterable[str], file: str, warn: Callable[[HinshiError], object]
    ) -> Iterator[list[str]]:
        rest, number = "", 1
        slices = (p[at : at + _CHARACTERS] for p in pieces for at in range(0, len(p), _CHARACTERS))
        for piece in chain(slices, [""]):
            check_decoded(piece, file, number + rest.count("\n"))
            *lines, rest = (rest + piece + "\n" * (not piece and bool(rest))).split("\n")
            lines = [line.rstrip("\r") for line in lines]  # a CR anywhere else is text
            if number == 1 and not piece and "\r" in "".join(lines):
                cause = "it has no LF, and a CR ends no line, so it is all one sentence"
                warn(HinshiError(cause, file))
            if self.partial and piece:  # hold back the lines of an unfinished sentence
                cut = max((i + 1 for i, line in enumerate(lines) if _ends_block(line)), default=0)
                lines, rest = lines[:cut], "\n".join([*lines[cut:], rest])
            limit = MAX_SENTENCE * (50 if self.partial else 1)
            if max(len(rest), len(lines[0]) if lines else 0) > limit:
                raise HinshiError(
                    f"the sentence is over the limit of {limit:,} characters", file, number
                )
            if lines:
                yield lines
            number += len(lines)


def _numbered(batches: Iterable[list[str]]) -> Iterator[tuple[int, list[str]]]:
    """Each after the number of its first line, counted through all the texts."""
    number = 1
    for lines in batches:
        yield number, lines
        number += len(lines)


class _Worker:
    """What one process needs for an analysis."""

    def __init__(self, analysis: Analysis) -> None:
        self.analysis, self.tagger = analysis, _open_tagger(analysis)
        self.dictionary, self.finder = self.tagger.dictionary, None
        if "bunsetsu" in get_format(analysis.format).holds and analysis.structure:
            from hinshi.rules.structure.finder import open_finder

            self.finder = open_finder(analysis.structure, self.dictionary.tagset)
            if not self.finder:
                cause = "no rules for bunsetsu are shipped for the tagset of this dictionary"
                raise HinshiError(f"{cause}; give --structure, or --no-structure")

    def rendered(self, first_number: int, lines: list[str]) -> Rendered:
        analysis, tagger = self.analysis, self.tagger
        if isinstance(tagger, Tagger) and analysis.partial:
            return Rendered(
                "", b"".join(tagger.partial(own, analysis.nbest) for own in _blocks(lines)), ""
            )
        if isinstance(tagger, Tagger) and analysis.format == "mecab":
            return Rendered("", tagger.lines(lines, analysis.nbest, analysis.split), "")
        with collector_paused():
            sentences = self.sentences(first_number, lines)
            tagset, whole = self.dictionary.tagset, [0, len(sentences)]
            return render_parts(analysis.format, sentences, tagset, whole)[0]

    def sentences(self, first_number: int, lines: list[str]) -> list[Sentence]:
        keeps_spaces = "comments" in get_format(self.analysis.format).holds
        if not keeps_spaces:  # such a format cannot hold a CR either
            lines = [line.replace("\r", " ") for line in lines]
        if isinstance(self.tagger, Tagger):
            sentences = list(
                self._plain.from_paths(*self.tagger.analyse(lines, 1, self.analysis.split))
            )
        else:
            sentences = self.tagger.sentences(lines)
        for number, sentence in enumerate(sentences, first_number):
            sentence.id = str(number)
            if not keeps_spaces:  # as MeCab and CaboCha do not
                sentence.words = [word for word in sentence.words if word.surface.strip(SKIPPED)]
        if self.finder:
            self.finder.fill(sentences)
        return sentences

    @cached_property
    def _plain(self) -> PlainAnalysis:
        return PlainAnalysis(Searcher(self.dictionary))


_worker = lru_cache(maxsize=1)(_Worker)


def _open_tagger(analysis: Analysis) -> "Tagger | ContextTagger":
    if not analysis.rules:
        return Tagger(analysis.dictionary, analysis.user_dicts, analysis.model, analysis.output)
    from hinshi.converter.raw_text.context import ContextTagger

    dictionary = analysis.dictionary or "ipadic"
    return ContextTagger(
        Settings(analysis.rules, dictionary, analysis.user_dicts, trust=analysis.trust)
    )


def _ends_block(line: str) -> bool:
    return not line or is_eos(line)


def _blocks(lines: list[str]) -> Iterator[list[str]]:
    start = 0
    for index, line in enumerate(lines):
        if _ends_block(line):
            yield lines[start:index]
            start = index + 1
    if any(lines[start:]):
        yield lines[start:]
