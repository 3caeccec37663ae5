"""The public functions for reading and converting corpora."""

from __future__ import annotations

import io
import os
import warnings
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path
from typing import IO, TYPE_CHECKING

from hinshi import corpora
from hinshi.arguments import (
    Paths,
    Progress,
    StrPath,
    Tell,
    make_settings,
    name,
    names,
    one_sentence,
    quietly,
    wrong,
)
from hinshi.corpora.files.inputs import inputs_protected
from hinshi.corpora.sentence import Sentence
from hinshi.support.errors import HinshiError

if TYPE_CHECKING:
    import networkx as nx

    from hinshi.converter.batch.tasks import Summary

SAMPLE = Path(corpora.__file__).with_name("sample.knp")
"""A small model-labelled corpus in the Kyoto tagset."""


def read(
    path: StrPath | IO[str] | IO[bytes], *, format: str | None = None, encoding: str | None = None
) -> Iterator[Sentence]:
    """The sentences of a file, a folder, stdin ("-") or an open file, such as an `io.StringIO`.

    The format and the encoding are detected. An open file is read from where it stands, and is
    left open.
    """
    from hinshi.corpora.files.folders import read_all, read_batches

    if isinstance(path, str | os.PathLike):
        if "\n" in os.fspath(path) and not os.path.exists(path):  # noqa: PTH110 (it may be long)
            raise wrong("a path or an open file", path, "give text as io.StringIO(text)")
        batches = read_all([os.fspath(path)], format, encoding)
    elif hasattr(path, "read"):
        batches = read_batches(path, format, encoding)
    else:
        raise wrong("a path or an open file", path)
    return (sentence for batch in batches for sentence in batch)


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
        if isinstance(sentences, str | os.PathLike | io.IOBase):
            hint = "hinshi.read gives those of a file, and hinshi.analyze tags raw text"
            raise wrong("sentences", sentences, hint)
        if not isinstance(sentences, Iterable):
            raise wrong("sentences", sentences, "put a single one in a list")
        return self._convert(map(one_sentence, sentences))

    def _convert(self, rest: Iterator[Sentence]) -> Iterator[Sentence]:
        conversion = self._conversion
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
        batch = conversion.prepare(conversion.sources([one_sentence(sentence)]))
        return described_lattice(batch, conversion.compiled)

    def render(self, sentence: Sentence, format: str = "mecab") -> str:
        """A converted sentence as the text of a file format."""
        from hinshi.corpora.formats import get_renderer

        (data,) = get_renderer(format)([one_sentence(sentence)], self._conversion.tagset, [0, 1])
        return data.decode()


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
