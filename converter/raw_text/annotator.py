"""From lines of text to a batch: their words, and perhaps their bunsetsu and UD trees."""

import os
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

from hinshi.analyzer.analyzer import Analyzer
from hinshi.converter.raw_text.options import AnalysisOptions
from hinshi.converter.raw_text.plain import PlainAnalysis
from hinshi.converter.settings import Settings
from hinshi.corpora.batches.batch import Batch, plain_batch
from hinshi.corpora.batches.tokens import Tokens, make_tokens
from hinshi.corpora.formats import get_format
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.word import Word
from hinshi.support.errors import HinshiError
from hinshi.support.workers import made_once

if TYPE_CHECKING:
    from hinshi.converter.conversion import Conversion
    from hinshi.rules.structure.finder import StructureFinder


class Annotator:
    """It finds what the format of its options can hold. Threads may share it."""

    def __init__(self, options: AnalysisOptions) -> None:
        self._key, self.options, format = os.urandom(8), options, get_format(options.format)
        self.analyzer = self._context = self._finder = self._parser = None
        if options.rules:
            self._context = _context_rules(options)
            self.dictionary = self._context.dictionary
        else:
            self.analyzer = Analyzer(
                options.dictionary, options.user_dicts, options.model, options.output
            )
            self.dictionary = self.analyzer.dictionary
        self._plain = PlainAnalysis(self.dictionary)
        if "bunsetsu" in format.holds and options.structure:
            self._finder = self._open_finder()
        if format.needs_trees:
            from hinshi.rules.universal.parser import open_parser

            self._parser = open_parser(options.universal, self.dictionary.tagset)

    def __reduce__(self) -> tuple[object, ...]:
        """Another process makes its own, once however often it is sent."""
        return made_once, (self._key, Annotator, self.options)

    def _open_finder(self) -> "StructureFinder":
        from hinshi.rules.structure.finder import open_finder

        if finder := open_finder(self.options.structure, self.dictionary.tagset):
            return finder
        cause = "no rules for bunsetsu are shipped for the tagset of this dictionary"
        raise HinshiError(f"{cause}; give --structure, or --no-structure")

    def tokens(self, lines: Sequence[str]) -> Tokens:
        if self._context:
            return self._context.convert(self._plain.analyse(lines))[0].tokens
        assert self.analyzer
        return self._plain.decode(*self.analyzer.analyse(lines, 1, self.options.split)).tokens

    def batch(self, tokens: Tokens, first_number: int) -> Batch:
        """The words with their structure. The sentences' ids count from a number."""
        batch = plain_batch(tokens)
        ids = list(map(str, range(first_number, first_number + len(batch))))
        batch = replace(batch, headers=batch.headers._replace(ids=ids))
        batch = self._finder.filled(batch) if self._finder else batch
        return self._parser.parsed(batch) if self._parser else batch

    def sentences(self, line: str, nbest: int = 1) -> list[Sentence]:
        """The best analyses of one line. For so little text, plain words need no batch."""
        analyses: Sequence[Sequence[Word]]
        if self.analyzer:
            analyses = self._plain.words(*self.analyzer.analyse([line], nbest, self.options.split))
        else:
            tokens = self.tokens([line])
            analyses = tokens.by_sentence(tokens.words())
        if self._finder or self._parser:
            return self.batch(make_tokens(analyses), 1).sentences()
        return [Sentence(words, id=str(rank)) for rank, words in enumerate(analyses, 1)]


def _context_rules(options: AnalysisOptions) -> "Conversion":
    """Context rules analyse a text again, with the costs that they draw from its analysis."""
    from hinshi.converter.conversion import Conversion

    dictionary = options.dictionary or "ipadic"
    settings = Settings(options.rules, dictionary, options.user_dicts, trust=options.trust)
    conversion = Conversion(settings)
    if conversion.pack.source.name != conversion.pack.target.name:
        raise HinshiError("context rules have one tagset as both source and target")
    return conversion
