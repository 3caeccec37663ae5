"""The public functions for reading and converting corpora."""

from __future__ import annotations

import io
import os
import warnings
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import fields, replace
from pathlib import Path
from typing import IO, TYPE_CHECKING, Any

from hinshi import corpora
from hinshi.arguments import (
    Paths,
    Progress,
    StrPath,
    Tell,
    name,
    names,
    one_sentence,
    quietly,
    settings_in,
    wrong,
)
from hinshi.corpora.batches.links.documents import in_whole_documents
from hinshi.corpora.files.inputs import inputs_protected
from hinshi.corpora.sentence import Sentence
from hinshi.support.errors import HinshiError

if TYPE_CHECKING:
    import networkx as nx

    from hinshi.converter.runs.tasks import Summary
    from hinshi.converter.runs.work import Work

SAMPLE = Path(corpora.__file__).with_name("sample.knp")
"""A small model-labelled corpus in the Kyoto tagset."""
_BATCH_SENTENCES = 500


def read(
    path: StrPath | IO[str] | IO[bytes],
    *,
    format: str | None = None,
    encoding: str | None = None,
    tagset: StrPath | None = None,
) -> Iterator[Sentence]:
    """The sentences of a file, a folder, stdin ("-") or an open file, such as an `io.StringIO`.

    The format and the encoding are detected. An open file is read from where it stands, and is
    left open. `tagset` is the file of your own tagset, if the words are in one.
    """
    from hinshi.corpora.files.folders import read_all, read_batches

    expected = settings_in(locals()).declared_tagset()
    if isinstance(path, str | os.PathLike):
        if "\n" in os.fspath(path) and not os.path.exists(path):  # noqa: PTH110 (it may be long)
            raise wrong("a path or an open file", path, "give text as io.StringIO(text)")
        batches = read_all([os.fspath(path)], format, encoding, expected)
    elif hasattr(path, "read"):
        batches = read_batches(path, format, encoding, expected)
    else:
        raise wrong("a path or an open file", path)
    return (sentence for batch in batches for sentence in batch.sentences())


class Converter:
    """Converts sentences with a pack, by default kyoto-ipa. Threads may share it, and it pickles.

    Several packs are layers of one conversion, unless one converts the result of those before it.

    `trust` is "high" for tags that people checked and "low" for a tagger's. By default it is high
    for a sentence with bunsetsu. A sentence with none gets ours, unless `structure` is False. That
    may also name a pack.

    With `universal`, each sentence has a UD tree. It is True, or names a pack.

    `readings` is "source" or "dictionary". By default it is the source at high trust.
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
        readings: str | None = None,
        universal: StrPath | bool | None = None,
    ) -> None:
        from hinshi.converter.pipeline import Pipeline
        from hinshi.converter.runs.chain import Chain

        self._chain = Chain(settings := settings_in(locals()))
        layers = {"bunsetsu", "relations", *["trees"] * settings.trees}
        self._pipeline = Pipeline(settings, layers).checked_for(self._chain.last.tagset)
        self._to_trees = Pipeline(settings, {"trees", "long units"})

    def convert(self, sentences: Iterable[Sentence]) -> Iterator[Sentence]:
        """The converted sentences, in order. A broken tree and the like give a `UserWarning`."""
        if isinstance(sentences, str | os.PathLike | io.IOBase):
            hint = "hinshi.read gives those of a file, and hinshi.analyze tags raw text"
            raise wrong("sentences", sentences, hint)
        if not isinstance(sentences, Iterable):
            raise wrong("sentences", sentences, "put a single one in a list")
        return self._convert(map(one_sentence, sentences))

    def _convert(self, rest: Iterator[Sentence]) -> Iterator[Sentence]:
        from hinshi.converter.notes import Notes
        from hinshi.converter.source.choosing import source_for
        from hinshi.corpora.batches.batch import make_batch

        chain, all_notes = self._chain, Notes()
        _warn_of(chain.warnings)
        for sentences in in_whole_documents(rest, _BATCH_SENTENCES, lambda sentence: sentence):
            batch = make_batch(sentences)
            source = source_for(chain.first.pack, batch, chain.last.pack.target)
            converted, notes = chain.convert(source)
            _warn_of(notes.warnings)
            all_notes.add(notes)
            yield from self._pipeline(converted).sentences(sentences if source is batch else None)
        _warn_of(chain.last_warnings(all_notes, all_read=False))

    def lattice(self, sentence: Sentence) -> nx.MultiDiGraph[int]:
        """The rule lattice of a source sentence, as a networkx graph over character offsets.

        Each edge has its `text`. A tagged one has the `words` of one target of a hard rule, and
        that `rule`'s id. An untagged one has no words, and "" for its rule.
        """
        from hinshi.converter.lattice import described_lattice
        from hinshi.converter.source.choosing import source_for
        from hinshi.corpora.batches.batch import make_batch

        conversion = self._chain.first
        source = source_for(conversion.pack, make_batch([one_sentence(sentence)]))
        return described_lattice(conversion.prepare(source), conversion.compiled)

    def render(self, sentence: Sentence, format: str = "mecab") -> str:
        """A converted sentence as the text of a file format."""
        from hinshi.converter.source.choosing import why_not_for
        from hinshi.corpora.batches.batch import make_batch
        from hinshi.corpora.files.output.losses import refuse_breaks
        from hinshi.corpora.formats import get_format, get_renderer

        tagset, wanted = self._chain.last.tagset, get_format(format)
        if cause := why_not_for(format, tagset):
            raise HinshiError(cause)
        with_source = "source" in wanted.holds or "trees" in wanted.needs
        batch = make_batch([one_sentence(sentence)], tagset, with_source)
        refuse_breaks(format, batch)
        if "comments" in wanted.holds:  # such a format has details, which a caller's words may lack
            batch = replace(batch, tokens=batch.tokens.mapped(tagset.rows.with_details))
        if "trees" in wanted.needs:
            batch = self._to_trees(batch)
        return get_renderer(format)(batch, [0, 1])[0].decode()


def _warn_of(causes: Iterable[HinshiError]) -> None:
    for cause in causes:
        warnings.warn(str(cause), stacklevel=3)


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
    readings: str | None = None,
    universal: StrPath | bool | None = None,
    documents: StrPath | None = None,
    zeros: bool = False,
    parentheses: str = "apart",
) -> Summary:
    """Convert files and folders, as `hinshi convert` does. `tell` gets each warning and note."""
    from hinshi.converter.runs.work import Converting

    return _run(Converting, locals())


@inputs_protected()
def reformat_files(
    inputs: Paths,
    output: StrPath | None = None,
    *,
    source_format: str | None = None,
    target_format: str | None = None,
    structure: StrPath | bool = True,
    universal: StrPath | bool | None = None,
    documents: StrPath | None = None,
    encoding: str | None = None,
    jobs: int = 1,
    scheduler: str | None = None,
    on_error: str = "stop",
    resume: bool = False,
    tell: Tell = None,
    progress: Progress = quietly,
    tagset: StrPath | None = None,
    zeros: bool = False,
    parentheses: str = "apart",
) -> Summary:
    """Write files and folders in another format, as `hinshi reformat` does. No word changes."""
    from hinshi.converter.runs.work import Work

    return _run(Work, locals())


def _run(kind: type[Work], arguments: Mapping[str, Any]) -> Summary:
    """`arguments` are those of `convert_files` or of `reformat_files`."""
    from hinshi.converter.runs.run import Options, Run

    given = {field.name: arguments[field.name] for field in fields(Options)}
    options = replace(Options(**given), documents=name(given["documents"]))
    places = names(arguments["inputs"]), name(arguments["output"])
    tell, progress = arguments["tell"] or (lambda _: None), arguments["progress"]
    return Run(*places, kind, settings_in(arguments), options, tell, progress).run()


def restore(path: StrPath) -> Iterator[str]:
    """The source's own lines for each sentence of a conversion in JSON Lines."""
    for sentence in read(path):
        if not sentence.source:
            cause = "this holds no source to restore; only a conversion made with --to jsonl does"
            raise HinshiError(cause, sentence.file, sentence.line)
        yield sentence.source.raw
