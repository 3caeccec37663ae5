"""The public functions for reading and converting corpora."""

from __future__ import annotations

import os
import warnings
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import TYPE_CHECKING

from hinshi import corpora
from hinshi.arguments import Paths, Progress, StrPath, Tell, make_settings, name, names, quietly
from hinshi.corpora.files.inputs import inputs_protected
from hinshi.corpora.sentence import Sentence
from hinshi.support.errors import HinshiError

if TYPE_CHECKING:
    import networkx as nx

    from hinshi.converter.batch.tasks import Summary

SAMPLE = Path(corpora.__file__).with_name("sample.knp")
"""A small model-labelled corpus in the Kyoto tagset."""


def read(
    path: StrPath, *, format: str | None = None, encoding: str | None = None
) -> Iterator[Sentence]:
    """The sentences of a file, a folder or stdin ("-"). Format and encoding are detected."""
    from hinshi.corpora.files.folders import read_all

    for batch in read_all([os.fspath(path)], format, encoding):
        yield from batch


class Converter:
    """Converts sentences with a pack, by default kyoto-ipa. Each thread needs its own.

    `trust` is "high" for tags that people checked and "low" for a tagger's. By default it is high
    for a sentence with bunsetsu. A sentence with none gets ours, unless `structure` is False. That
    may also name a pack.
    """

    def __init__(
        self,
        rules: Paths = (),
        *,
        dictionary: StrPath | None = None,
        user_dicts: Paths = (),
        corrections: StrPath | None = None,
        search: str = "joint",
        analyzer: str = "builtin",
        trust: str | None = None,
        structure: StrPath | bool = True,
    ) -> None:
        from hinshi.converter.conversion import Conversion

        self._conversion = Conversion(
            make_settings(
                rules, dictionary, user_dicts, corrections, search, analyzer, trust, structure
            )
        )

    def convert(self, sentences: Iterable[Sentence]) -> Iterator[Sentence]:
        """The converted sentences, in order. A broken tree and the like give a `UserWarning`."""
        conversion, rest = self._conversion, iter(sentences)
        while batch := list(islice(rest, 500)):
            converted = conversion.convert(conversion.sources(batch))
            for warning in conversion.warnings:
                warnings.warn(str(warning), stacklevel=2)
            conversion.warnings.clear()
            yield from converted
        ambiguous = conversion.corrections.warnings(conversion.corrections.fits, all_read=False)
        for warning in [*conversion.unknown_tags.warnings(conversion.pack.source), *ambiguous]:
            warnings.warn(str(warning), stacklevel=2)
        conversion.unknown_tags.seen.clear()
        conversion.corrections.fits.clear()

    def lattice(self, sentence: Sentence) -> nx.MultiDiGraph[int]:
        """The rule lattice of a source sentence, as a networkx graph over character offsets.

        Each edge has its `text`. A tagged one has the `words` of one target of a hard rule, and
        that `rule`'s id. An untagged one has no words, and "" for its rule.
        """
        from hinshi.converter.lattice import described_lattice

        conversion = self._conversion
        batch = conversion.prepare(conversion.sources([sentence]))
        return described_lattice(batch, conversion.compiled)

    def render(self, sentence: Sentence, format: str = "mecab") -> str:
        """A converted sentence as the text of a file format."""
        from hinshi.corpora.formats import get_renderer

        return get_renderer(format)([sentence], self._conversion.tagset, [0, 1])[0].decode()


@inputs_protected()
def convert_files(
    inputs: Paths,
    output: StrPath | None = None,
    *,
    source_format: str | None = None,
    target_format: str | None = None,
    rules: Paths = (),
    dictionary: StrPath | None = None,
    user_dicts: Paths = (),
    corrections: StrPath | None = None,
    search: str = "joint",
    analyzer: str = "builtin",
    encoding: str | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    on_error: str = "stop",
    resume: bool = False,
    tell: Tell = None,
    progress: Progress = quietly,
    trust: str | None = None,
    structure: StrPath | bool = True,
) -> Summary:
    """Convert files and folders, as `hinshi convert` does. `tell` gets each warning and note."""
    from hinshi.converter.batch.run import BatchRun, Options

    settings = make_settings(
        rules, dictionary, user_dicts, corrections, search, analyzer, trust, structure
    )
    options = Options(source_format, target_format, encoding, jobs, scheduler, on_error, resume)
    return BatchRun(
        names(inputs), name(output), settings, options, tell or (lambda _: None), progress
    ).run()


def restore(path: StrPath) -> Iterator[str]:
    """The source's own lines for each sentence of a conversion in JSON Lines."""
    for sentence in read(path):
        if not sentence.source:
            cause = "this holds no source to restore; only a conversion made with --to jsonl does"
            raise HinshiError(cause, sentence.file, sentence.line)
        yield sentence.source.raw
