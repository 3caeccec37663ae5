"""Analysing raw text twice, the second time with the costs that rules draw from the first."""

from collections.abc import Sequence

from hinshi.converter.conversion import Conversion
from hinshi.converter.raw_text.sentences import PlainAnalysis
from hinshi.converter.settings import Settings
from hinshi.corpora.sentence import Sentence
from hinshi.support.errors import HinshiError


class ContextTagger:
    def __init__(self, settings: Settings) -> None:
        self._conversion = conversion = Conversion(settings)
        if conversion.pack.source.name != conversion.pack.target.name:
            raise HinshiError("context rules have one tagset as both source and target")
        self.dictionary, self._plain = conversion.dictionary, PlainAnalysis(conversion.searcher)

    def sentences(self, lines: Sequence[str]) -> list[Sentence]:
        converted = self._conversion.convert(self._plain.sentences(lines))
        return [Sentence(sentence.words) for sentence in converted]
