"""Analysing a stream of raw text, perhaps with context rules, perhaps in several processes."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import chain
from typing import TYPE_CHECKING

from hinshi.analyzer.formatting import OutputFormat
from hinshi.analyzer.tagger import Tagger
from hinshi.converter.raw_text.plain import PlainAnalysis
from hinshi.converter.settings import Settings
from hinshi.corpora.batches.batch import Batch, plain_batch
from hinshi.corpora.batches.tokens import PerWord
from hinshi.corpora.files.encodings import check_decoded
from hinshi.corpora.files.parsing import MAX_SENTENCE
from hinshi.corpora.formats import Joiner, Rendered, get_format, get_renderer, is_eos, render_parts
from hinshi.corpora.word import is_skipped
from hinshi.support.errors import HinshiError
from hinshi.support.workers import collector_paused, made_once, ordered_map

if TYPE_CHECKING:
    from hinshi.converter.conversion import Conversion

MAX_NBEST = 512
_PARTIAL_LINE_LENGTH = 50
"""How much longer than its text a sentence may be when its words come with features."""
_is_skipped = PerWord(is_skipped, bool)
_CHARACTERS = 50_000
"""Characters in one call to the kernel: few enough for its arrays to stay in the CPU's cache."""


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
        worker = _Worker(self)  # so that a wrong dictionary is reported before any input is awaited
        for warning in worker.dictionary.warnings:
            warn(warning)
        batches = (lines for file, pieces in texts for lines in self._batches(pieces, file, warn))
        return map(Joiner().data, ordered_map(worker, _numbered(batches), jobs))

    def _batches(
        self, pieces: Iterable[str], file: str, warn: Callable[[HinshiError], object]
    ) -> Iterator[list[str]]:
        rest, number = "", 1
        slices = (p[at : at + _CHARACTERS] for p in pieces for at in range(0, len(p), _CHARACTERS))
        for piece in chain(slices, [""]):
            check_decoded(piece, file, number + rest.count("\n"))
            is_unended = bool(rest) and not piece  # the text's last line has no LF
            *lines, rest = (rest + ("\n" if is_unended else piece)).split("\n")
            lines = [line.rstrip("\r") for line in lines]  # a CR anywhere else is text
            if number == 1 and is_unended and "\r" in "".join(lines):
                cause = "it has no LF, and a CR ends no line, so it is all one sentence"
                warn(HinshiError(cause, file))
            if self.partial and piece:  # hold back the lines of an unfinished sentence
                cut = max((i + 1 for i, line in enumerate(lines) if _ends_block(line)), default=0)
                lines, rest = lines[:cut], "\n".join([*lines[cut:], rest])
            limit = MAX_SENTENCE * (_PARTIAL_LINE_LENGTH if self.partial else 1)
            if max(len(rest), len(lines[0]) if lines else 0) > limit:
                raise HinshiError(
                    f"the sentence is over the limit of {limit:,} characters", file, number
                )
            if lines:
                yield lines
            number += len(lines)


def _numbered(batches: Iterable[list[str]]) -> Iterator[tuple[int, list[str]]]:
    """Each batch after the number of its first line, counted through all the texts."""
    number = 1
    for lines in batches:
        yield number, lines
        number += len(lines)


class _Worker:
    """What one process needs for an analysis."""

    def __init__(self, analysis: Analysis) -> None:
        self._key, self.analysis, self.finder = os.urandom(8), analysis, None
        self.tagger = None if analysis.rules else _open_tagger(analysis)
        self.dictionary = (self.tagger or self._context).dictionary
        if "bunsetsu" in get_format(analysis.format).holds and analysis.structure:
            from hinshi.rules.structure.finder import open_finder

            self.finder = open_finder(analysis.structure, self.dictionary.tagset)
            if not self.finder:
                cause = "no rules for bunsetsu are shipped for the tagset of this dictionary"
                raise HinshiError(f"{cause}; give --structure, or --no-structure")

    def __reduce__(self) -> tuple[object, ...]:
        return made_once, (self._key, _Worker, self.analysis)

    def __call__(self, numbered: tuple[int, list[str]]) -> Rendered:
        (first_number, lines), analysis, tagger = numbered, self.analysis, self.tagger
        if tagger and analysis.partial:
            data = b"".join(tagger.partial(block, analysis.nbest) for block in _blocks(lines))
            return Rendered("", data, "")
        if tagger and analysis.format == "mecab":
            return Rendered("", tagger.lines(lines, analysis.nbest, analysis.split), "")
        with collector_paused():
            batch = self._batch(first_number, lines)
            return render_parts(analysis.format, batch, self.dictionary.tagset, [0, len(batch)])[0]

    def _batch(self, first_number: int, lines: list[str]) -> Batch:
        keeps_spaces = "comments" in get_format(self.analysis.format).holds
        if not keeps_spaces:  # as MeCab and CaboCha do not. Such a format cannot hold a CR either.
            lines = [line.replace("\r", " ") for line in lines]
        if self.tagger:
            tokens = self._plain.decode(*self.tagger.analyse(lines, 1, self.analysis.split)).tokens
        else:
            tokens = self._context.convert(self._plain.analyse(lines))[0].tokens
        batch = plain_batch(tokens if keeps_spaces else tokens.without(_is_skipped(tokens)))
        ids = list(map(str, range(first_number, first_number + len(batch))))
        batch = replace(batch, headers=batch.headers._replace(ids=ids))
        batch = self.finder.filled(batch) if self.finder else batch
        if get_format(self.analysis.format).needs_trees:
            from hinshi.rules.universal.parser import open_parser

            return open_parser(None, self.dictionary.tagset).parsed(batch)
        return batch

    @cached_property
    def _plain(self) -> PlainAnalysis:
        return PlainAnalysis(self.dictionary)

    @cached_property
    def _context(self) -> "Conversion":
        """Context rules analyse a text again, with the costs that they draw from its analysis."""
        from hinshi.converter.conversion import Conversion

        analysis, dictionary = self.analysis, self.analysis.dictionary or "ipadic"
        conversion = Conversion(
            Settings(analysis.rules, dictionary, analysis.user_dicts, trust=analysis.trust)
        )
        if conversion.pack.source.name != conversion.pack.target.name:
            raise HinshiError("context rules have one tagset as both source and target")
        return conversion


def _open_tagger(analysis: Analysis) -> Tagger:
    return Tagger(analysis.dictionary, analysis.user_dicts, analysis.model, analysis.output)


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
