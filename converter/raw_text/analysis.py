"""Analysing a stream of raw text, perhaps with context rules, perhaps in several processes."""

import os
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import chain
from typing import TYPE_CHECKING

from hinshi.analyzer.tagger import Tagger
from hinshi.converter.settings import Settings
from hinshi.corpora.files.encodings import check_decoded
from hinshi.corpora.files.reading import MAX_SENTENCE
from hinshi.corpora.formats import is_eos
from hinshi.support.errors import HinshiError
from hinshi.support.workers import ordered_map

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
    run: str = field(default_factory=lambda: os.urandom(8).hex())

    def __post_init__(self) -> None:
        Settings(trust=self.trust)  # which checks it
        if not 1 <= self.nbest <= MAX_NBEST:
            raise HinshiError(f"--nbest is from 1 to {MAX_NBEST}")
        if self.partial and self.split:
            raise HinshiError("--partial and --split are two input formats; choose one")
        if self.model and self.nbest > 1:
            raise HinshiError("a reviser gives one analysis, so --model does not go with --nbest")
        if self.rules and (self.nbest > 1 or self.partial or self.split or self.model):
            raise HinshiError("--rules does not go with --nbest, --partial, --split or --model")

    def stream(
        self, pieces: Iterable[str], file: str, jobs: int, warn: Callable[[HinshiError], object]
    ) -> Iterator[bytes]:
        """MeCab's lines for text that arrives in pieces."""
        self([])  # so that a wrong dictionary is reported before any input is awaited
        for warning in (_context_tagger(self) if self.rules else _tagger(self)).dictionary.warnings:
            warn(warning)
        return ordered_map(self, self._batches(pieces, file), jobs)

    def __call__(self, lines: list[str]) -> bytes:
        if self.rules:
            return _context_tagger(self).lines(lines)
        tagger = _tagger(self)
        if self.partial:
            return b"".join(tagger.partial(block, self.nbest) for block in _blocks(lines))
        return tagger.lines(lines, self.nbest, self.split)

    def _batches(self, pieces: Iterable[str], file: str) -> Iterator[list[str]]:
        rest, number = "", 1
        slices = (p[at : at + _CHARACTERS] for p in pieces for at in range(0, len(p), _CHARACTERS))
        for piece in chain(slices, [""]):
            check_decoded(piece, file, number + rest.count("\n"))
            *lines, rest = (rest + piece + "\n" * (not piece and bool(rest))).split("\n")
            if self.partial and piece:  # hold back the lines of an unfinished sentence
                cut = max((i + 1 for i, line in enumerate(lines) if _ends_block(line)), default=0)
                lines, rest = lines[:cut], "\n".join([*lines[cut:], rest])
            limit = MAX_SENTENCE * (50 if self.partial else 1)
            if max(len(rest), len(lines[0]) if lines else 0) > limit:
                raise HinshiError(
                    f"the sentence is over the limit of {limit:,} characters", file, number
                )
            number += len(lines)
            if lines:
                yield lines


@lru_cache(maxsize=1)
def _tagger(analysis: Analysis) -> Tagger:
    return Tagger(analysis.dictionary, analysis.user_dicts, analysis.model)


@lru_cache(maxsize=1)
def _context_tagger(analysis: Analysis) -> "ContextTagger":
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
