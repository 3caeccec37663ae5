"""Plain analysis, as words rather than as printed lines."""

from itertools import islice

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
        nodes, known, analyses = paths.nodes, self._words, []
        rows = zip(
            nodes["start"].tolist(), nodes["end"].tolist(), nodes["entry"].tolist(), strict=True
        )
        cuts, bounds = paths.cuts.tolist(), text.bounds.tolist()
        for number in range(len(cuts) - 1):
            sentence = min(number, len(bounds) - 2)
            words, at, last = [], bounds[sentence], bounds[sentence + 1]
            for start, end, entry in islice(rows, cuts[number + 1] - cuts[number]):
                if at < start:
                    words.append(Word(string[at:start], ""))
                words.append(known[string[start:end], entry])
                at = end
            analyses.append([*words, Word(string[at:last], "")] if at < last else words)
        return analyses
