"""From lines of text to their words, and on through the pipeline."""

import os
from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import cycle
from typing import TYPE_CHECKING

from hinshi.analyzer.analyzer import Analyzer
from hinshi.converter.pipeline import Pipeline
from hinshi.converter.raw_text.options import AnalysisOptions
from hinshi.converter.raw_text.plain import PlainAnalysis
from hinshi.converter.raw_text.selectors import has_selectors, with_selectors, without_selectors
from hinshi.converter.settings import Settings
from hinshi.corpora.batches.batch import Batch, plain_batch
from hinshi.corpora.batches.tokens import make_tokens
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.support.errors import HinshiError
from hinshi.support.parallel.workers import made_once

if TYPE_CHECKING:
    from hinshi.converter.conversion import Conversion


class Annotator:
    """It finds the words of a text, and the layers that are wanted. Threads may share it."""

    def __init__(self, options: AnalysisOptions, layers: Collection[str]) -> None:
        self._recipe, self.options = (os.urandom(8), Annotator, options, layers), options
        settings = options.settings
        tagset = settings.declared_tagset()
        self._context = _context_rules(settings, tagset) if settings.rules else None
        if self._context and not tagset.is_declared and self._context.tagset.is_declared:
            tagset = self._context.tagset
        self.analyzer = Analyzer(
            settings.dictionary, settings.user_dicts, options.model, options.output, tagset
        )
        self.dictionary = dictionary = self.analyzer.dictionary
        self._plain = PlainAnalysis(dictionary)
        self._pipeline = Pipeline(settings, layers)
        if "trees" in layers:
            self._pipeline.checked_for(dictionary.tagset)
        if (
            "bunsetsu" in layers
            and settings.structure
            and not self._pipeline.finder(dictionary.tagset)
        ):
            cause = "no rules for bunsetsu are shipped for the tagset of this dictionary"
            raise HinshiError(f"{cause}; give --structure, or --no-structure")

    def __reduce__(self) -> tuple[object, ...]:
        """Another process makes its own, once however often it is sent."""
        return made_once, self._recipe

    def analyses(self, lines: Sequence[str], nbest: int = 1) -> list[list[Word]]:
        """The words of each line, or those of each of the best paths through a single line."""
        if not has_selectors("".join(lines)):
            return self.as_mecab(lines, nbest)
        analyses = self.as_mecab(list(map(without_selectors, lines)), nbest)
        return list(map(with_selectors, analyses, cycle(lines)))

    def as_mecab(self, lines: Sequence[str], nbest: int = 1) -> list[list[Word]]:
        """The same, but a variation selector or a joiner may be a word of its own."""
        analyses = self._plain.words(*self.analyzer.analyse(lines, nbest, self.options.split))
        if not self._context:
            return analyses
        plain = plain_batch(make_tokens(analyses), self.dictionary.tagset)
        tokens = self._context.convert(plain).batch.tokens
        return tokens.by_sentence(tokens.words())

    def batch(self, analyses: Sequence[Sequence[Word]], first_number: int) -> Batch:
        """The words with their layers. The sentences' ids count from a number."""
        batch = plain_batch(make_tokens(analyses), self.dictionary.tagset)
        ids = list(map(str, range(first_number, first_number + len(batch))))
        return self._pipeline(replace(batch, headers=batch.headers._replace(ids=ids)))

    def sentences(self, analyses: Sequence[Sequence[Word]], first_number: int) -> list[Sentence]:
        """The same as objects. Words that get no layer need no batch."""
        if self._pipeline.steps:
            return self.batch(analyses, first_number).sentences()
        return [Sentence(words, id=str(id)) for id, words in enumerate(analyses, first_number)]


def _context_rules(settings: Settings, tagset: Tagset) -> "Conversion":
    """Context rules analyse a text again, with the costs that they draw from its analysis."""
    from hinshi.converter.conversion import Conversion
    from hinshi.rules.language.loading import load_pack

    pack = load_pack(settings.rules)
    if tagset.is_declared and tagset.is_a(pack.target.name):
        pack = replace(pack, source=tagset, target=tagset)
    usual = pack.target.dictionary if pack.target.is_declared else tagset.dictionary
    conversion = Conversion(replace(settings, dictionary=settings.dictionary or usual), pack)
    if not conversion.pack.keeps_its_tagset:
        raise HinshiError("context rules have one tagset as both source and target")
    return conversion
