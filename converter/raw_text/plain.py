"""Plain analysis, as words rather than as printed lines."""

from itertools import cycle, pairwise

from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.search.searcher import best_paths
from hinshi.analyzer.search.text import Text, make_text
from hinshi.analyzer.search.viterbi import Paths
from hinshi.corpora.word import Word
from hinshi.support.memo import Memo


class PlainAnalysis:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary = dictionary
        self._words = Memo[tuple[str, int], Word](lambda key: dictionary.word(*key))

    def of_line(self, line: str) -> list[Word]:
        text = make_text([line], self._dictionary)
        return self.words(line, text, best_paths(self._dictionary.tables, text))[0]

    def words(self, string: str, text: Text, paths: Paths) -> list[list[Word]]:
        """The words of each path: one for each sentence, or several for a single sentence.

        The spaces that the analyzer has skipped become words with no tag.
        """
        starts, ends, entries = (paths.nodes[name].tolist() for name in ("start", "end", "entry"))
        nodes, sentences = (
            list(zip(starts, ends, entries, strict=True)),
            pairwise(text.bounds.tolist()),
        )
        known, analyses = self._words, []
        for (first, stop), (at, last) in zip(pairwise(paths.cuts.tolist()), cycle(sentences)):
            words = []
            for start, end, entry in nodes[first:stop]:
                if at < start:
                    words.append(Word(string[at:start], ""))
                words.append(known[string[start:end], entry])
                at = end
            analyses.append([*words, Word(string[at:last], "")] if at < last else words)
        return analyses
