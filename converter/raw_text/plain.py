"""Plain analysis, as a batch rather than as printed lines."""

from collections.abc import Sequence
from itertools import pairwise

from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.search.searcher import UNCONSTRAINED, best_paths
from hinshi.analyzer.search.text import Text, make_text
from hinshi.analyzer.search.viterbi import Paths
from hinshi.converter.decode import SPACES, Decoder, Unlisted
from hinshi.corpora.batches.batch import Batch, plain_batch
from hinshi.corpora.batches.tokens import make_tokens
from hinshi.corpora.word import Word
from hinshi.support.kernels import NONE
from hinshi.support.memo import Memo


class PlainAnalysis:
    def __init__(self, dictionary: Dictionary) -> None:
        self._dictionary, self._decoder = dictionary, Decoder(dictionary, self._unlisted_word)
        self._words = Memo[tuple[str, int], Word](lambda key: dictionary.word(*key))

    def analyse(self, lines: Sequence[str]) -> Batch:
        text = make_text(lines, self._dictionary)
        return self.decode("".join(lines), text, best_paths(self._dictionary.tables, text))

    def decode(self, string: str, text: Text, paths: Paths) -> Batch:
        """The source of each sentence's words is its whole line, as one word with no tag."""
        lines = [[Word(string[start:end], "")] for start, end in pairwise(text.bounds.tolist())]
        paths.nodes["placement"], paths.nodes["is_hard"] = NONE, False  # no rule has decided any
        tokens, _ = self._decoder.tokens(make_tokens(lines), paths, UNCONSTRAINED)
        return plain_batch(tokens)

    def words(self, string: str, text: Text, paths: Paths) -> list[list[Word]]:
        """The words of each of some paths through a single sentence."""
        nodes, known, analyses = paths.nodes, self._words, []
        starts, ends, entries = (nodes[name].tolist() for name in ("start", "end", "entry"))
        for first, stop in pairwise(paths.cuts.tolist()):
            words, at = [], 0
            for start, end, entry in zip(
                starts[first:stop], ends[first:stop], entries[first:stop], strict=True
            ):
                if at < start:  # the spaces that the analyzer has skipped
                    words.append(Word(string[at:start], ""))
                words.append(known[string[start:end], entry])
                at = end
            analyses.append([*words, Word(string[at:], "")] if at < len(string) else words)
        return analyses

    def _unlisted_word(self, unlisted: Unlisted) -> Word:
        surface = unlisted.sources[0].surface[unlisted.start : unlisted.end]
        is_tagged = unlisted.origin != SPACES
        return self._dictionary.word(surface, unlisted.entry) if is_tagged else Word(surface, "")
