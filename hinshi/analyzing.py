"""The public functions for analysing raw text, and for teaching analyzers from a corpus."""

import warnings
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

from hinshi.arguments import (
    Paths,
    Progress,
    StrPath,
    Tell,
    name,
    names,
    path_name,
    quietly,
    settings_in,
    wrong,
)
from hinshi.corpora.files.inputs import inputs_protected, refuse_input
from hinshi.corpora.sentence import Sentence

if TYPE_CHECKING:
    from hinshi.corpora.batches.batch import Batch
    from hinshi.corpora.tagset import Tagset


def analyze(
    text: str,
    *,
    dictionary: StrPath | None = None,
    user_dicts: Paths = (),
    nbest: int = 1,
    partial: bool = False,
    split: bool = False,
    model: StrPath | None = None,
    rules: Paths = (),
    jobs: int = 1,
    trust: str | None = None,
    to: str = "mecab",
    structure: StrPath | bool = True,
    sentences: bool = False,
    universal: StrPath | None = None,
    tagset: StrPath | None = None,
) -> str:
    """What MeCab prints for a text with a sentence on each line. For objects, use a `Tagger`.

    `to` names another format. One that can hold bunsetsu and dependencies gets them. With
    `sentences`, a line may hold several.
    """
    from hinshi.converter.raw_text.analysis import analyse_stream
    from hinshi.converter.raw_text.options import AnalysisOptions

    if not isinstance(text, str):
        raise wrong("text with a sentence on each line", text, "read a file, or join a list, first")
    settings = settings_in(locals(), usual_rules=())
    options = AnalysisOptions(settings, nbest, partial, split, name(model), to, sentences=sentences)
    lines = analyse_stream(
        options, [("<text>", [text])], jobs, lambda cause: warnings.warn(str(cause), stacklevel=4)
    )
    return b"".join(lines).decode()


def _batches(corpus: Paths, tagset: "Tagset", progress: Progress) -> Iterator["Batch"]:
    from hinshi.corpora.files.folders import read_all

    count = 0
    for batch in read_all(names(corpus), expected=tagset):
        progress(f"reading ({(count := count + len(batch)):,} sentences)", 0)
        yield batch
    progress("estimating", 0)


@inputs_protected()
def train_costs(
    corpus: Paths,
    output: StrPath,
    *,
    dictionary: StrPath | None = None,
    update: StrPath | None = None,
    progress: Progress = quietly,
    tagset: StrPath | None = None,
) -> None:
    """Write a dictionary from a corpus, the words of `dictionary` and the counts of `update`."""
    from hinshi.analyzer.training import building

    building.train_costs(
        _batches(corpus, settings_in(locals()).declared_tagset(), progress),
        Path(path_name(output)),
        name(dictionary),
        Path(path_name(update)) if update else None,
    )


@inputs_protected()
def train_reviser(
    corpus: Paths,
    output: StrPath,
    *,
    dictionary: StrPath | None = None,
    pairs: bool = True,
    split: bool = False,
    seed: int = 0,
    progress: Progress = quietly,
    tagset: StrPath | None = None,
) -> None:
    """Write a model that revises analyses made with the dictionary."""
    from hinshi.analyzer.dictionary.dictionary import Dictionary
    from hinshi.analyzer.revision import learning
    from hinshi.analyzer.revision.model import save_model

    learning.require_sklearn()
    expected = settings_in(locals()).declared_tagset()
    batches = _batches(corpus, expected, progress)
    sentences = [Sentence(one.words) for batch in batches for one in batch.sentences()]
    refuse_input(output)  # now, rather than after the training
    opened = Dictionary(name(dictionary) or expected.dictionary, expected=expected)
    model = learning.train_reviser(sentences, opened, pairs, split, seed, progress)
    save_model(model, Path(path_name(output)))


@inputs_protected()
def list_words(
    corpus: Paths,
    output: StrPath | None = None,
    *,
    dictionary: StrPath | None = None,
    min_count: int = 1,
    encoding: str | None = None,
    tell: Tell = None,
    tagset: StrPath | None = None,
) -> list[str]:
    """The words of a converted corpus that the dictionary lacks, as lines of a user dictionary.

    They are also written to `output`, if that is given.
    """
    from hinshi.analyzer.new_words.listing import user_dictionary
    from hinshi.corpora.files.folders import read_all
    from hinshi.corpora.files.output.writing import write_text

    batches = read_all(names(corpus), None, encoding, settings_in(locals()).declared_tagset())
    lines = user_dictionary(batches, name(dictionary), min_count, tell or (lambda _: None))
    if output is not None:
        write_text(Path(path_name(output)), "".join(f"{line}\n" for line in lines))
    return lines
