"""Plain analysis, as sentences rather than as printed lines."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from hinshi.analyzer.search.searcher import Searcher
from hinshi.analyzer.search.text import Text, make_text
from hinshi.analyzer.search.viterbi import Paths
from hinshi.corpora.sentence import Sentence, Word
from hinshi.support.memo import Memo


class PlainAnalysis:
    def __init__(self, searcher: Searcher) -> None:
        self._searcher = searcher
        self._words = Memo[tuple[str, int], Word](lambda key: searcher.dictionary.word(*key))

    def sentences(self, lines: Sequence[str]) -> list[Sentence]:
        text = make_text(lines, self._searcher.dictionary)
        return list(self.from_paths("".join(lines), text, self._searcher.best_paths(text)))

    def from_paths(self, string: str, text: Text, paths: Paths) -> Iterator[Sentence]:
        """The spaces that the analyzer skips are words with no tag."""
        rows = paths.nodes[["start", "end", "entry"]].tolist()
        spans, cuts = pairwise(text.bounds.tolist()), pairwise(paths.cuts.tolist())
        for (at, sentence_end), (first, stop) in zip(spans, cuts, strict=True):
            words = []
            for start, end, entry in rows[first:stop]:
                if start > at:
                    words.append(Word(string[at:start], ""))
                words.append(self._words[string[start:end], entry])
                at = end
            if at < sentence_end:
                words.append(Word(string[at:sentence_end], ""))
            yield Sentence(words)
