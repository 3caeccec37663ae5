"""Analysing raw text twice, the second time with the costs that rules draw from the first."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from hinshi.analyzer.search.text import make_text
from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.corpora.formats import mecab
from hinshi.corpora.sentence import Sentence, Word
from hinshi.support.errors import HinshiError
from hinshi.support.memo import Memo
from hinshi.support.workers import collector_paused

_SPACES = " \t\v"


class ContextTagger:
    def __init__(self, settings: Settings) -> None:
        self._conversion = conversion = Conversion(settings)
        if conversion.pack.source.name != conversion.pack.target.name:
            raise HinshiError("context rules have one tagset as both source and target")
        self.dictionary = conversion.dictionary
        self._words = Memo[tuple[str, int], Word](lambda key: self.dictionary.word(*key))

    def lines(self, lines: Sequence[str]) -> bytes:
        """MeCab's lines, in UTF-8."""
        with collector_paused():
            sentences = self._conversion.convert(list(self._first_analysis(lines)))
        return "".join(map(self._render, sentences)).encode()

    def _first_analysis(self, lines: Sequence[str]) -> Iterator[Sentence]:
        """The spaces that the analyzer skips are words with no tag."""
        conversion, string = self._conversion, "".join(lines)
        text = make_text(lines, self.dictionary)
        nodes, cuts = conversion.searcher.best_paths(text)
        rows = nodes[["start", "end", "entry"]].tolist()
        for at, (first, stop) in zip(text.bounds.tolist(), pairwise(cuts.tolist()), strict=False):
            words = []
            for start, end, entry in rows[first:stop]:
                if start > at:
                    words.append(Word(string[at:start], ""))
                words.append(self._words[string[start:end], entry])
                at = end
            yield Sentence(words)

    def _render(self, sentence: Sentence) -> str:
        words = [word for word in sentence.words if word.surface.strip(_SPACES)]
        return mecab.render(Sentence(words), self._conversion.tagset)
