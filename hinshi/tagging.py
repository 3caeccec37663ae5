"""The public class for tagging raw text from a program."""

from __future__ import annotations

import warnings
from collections.abc import Iterable, Iterator
from dataclasses import replace

from hinshi.arguments import Paths, StrPath, name, settings_in, wrong
from hinshi.corpora.sentence import Sentence
from hinshi.support.errors import HinshiError


class Tagger:
    """Tags raw text, and gives `Sentence`s. Threads may share it, and it pickles.

    With `structure`, a sentence has bunsetsu and their dependencies. With `universal`, it also has
    a UD tree. Each is True, or names a pack. With `sentences`, `pipe` splits each text into its
    sentences. The other options are those of `analyze`.
    """

    def __init__(
        self,
        *,
        dictionary: StrPath | None = None,
        user_dicts: Paths = (),
        split: bool = False,
        model: StrPath | None = None,
        rules: Paths = (),
        trust: str | None = None,
        structure: StrPath | bool = False,
        universal: StrPath | bool = False,
        sentences: bool = False,
        tagset: StrPath | None = None,
    ) -> None:
        from hinshi.converter.raw_text.annotator import Annotator
        from hinshi.converter.raw_text.options import AnalysisOptions

        wanted = {"bunsetsu": structure or universal, "trees": universal}
        settings = settings_in(locals() | {"structure": structure or True}, usual_rules=())
        options = AnalysisOptions(settings, split=split, model=name(model), sentences=sentences)
        self._annotator = Annotator(options, {layer for layer in wanted if wanted[layer]})
        for warning in self._annotator.dictionary.warnings:
            warnings.warn(str(warning), stacklevel=2)

    def __call__(self, text: str) -> Sentence:
        """The text as one sentence."""
        return self._annotator.sentences(self._annotator.analyses([_checked(text)]), 1)[0]

    def nbest(self, text: str, count: int) -> list[Sentence]:
        """The best analyses of one sentence, in order."""
        replace(self._annotator.options, nbest=count)  # which checks the count
        return self._annotator.sentences(self._annotator.analyses([_checked(text)], count), 1)

    def pipe(self, texts: Iterable[str]) -> Iterator[Sentence]:
        """The sentences of many texts, in order. It reads ahead, and is quicker than a loop."""
        if isinstance(texts, str) or not isinstance(texts, Iterable):
            raise wrong("several texts", texts, "put a single one in a list")
        return self._pipe(map(_checked, texts))

    def _pipe(self, texts: Iterable[str]) -> Iterator[Sentence]:
        from hinshi.converter.raw_text.splitting import split_sentences

        annotator, number = self._annotator, 1
        if annotator.options.sentences:
            lines = (line for text in texts for line in text.splitlines() if line.strip())
            texts = (sentence for line in lines for sentence in split_sentences(line))
        for some in _batches(texts):
            yield from annotator.sentences(annotator.analyses(some), number)
            number += len(some)


_MAX_TEXTS = 5000


def _batches(texts: Iterable[str]) -> Iterator[list[str]]:
    from hinshi.converter.raw_text.options import BATCH_CHARACTERS

    batch, size = [], 0
    for text in texts:
        batch.append(text)
        size += len(text)
        if size >= BATCH_CHARACTERS or len(batch) >= _MAX_TEXTS:
            yield batch
            batch, size = [], 0
    if batch:
        yield batch


def _checked(text: object) -> str:
    if not isinstance(text, str):
        raise wrong("text", text, "`pipe` takes several texts")
    try:
        text.encode()
    except UnicodeEncodeError as error:
        raise HinshiError(f"the text has a lone surrogate at character {error.start + 1}") from None
    return text
