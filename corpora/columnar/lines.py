"""Writing the formats that have a line for each word, and EOS after each sentence."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from hinshi.corpora.columnar.columns import ColumnSentences, make_columns
from hinshi.corpora.columnar.tokens import PerWord, Tokens, make_tokens
from hinshi.corpora.sentence import Sentence, Word
from hinshi.corpora.tagset import Tagset
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array


class WordLines:
    """A renderer, from the line of one word."""

    def __init__(self, line_of: Callable[[Word], str]) -> None:
        self._lines = PerWord(lambda word: line_of(word).encode(), object)

    def __call__(
        self, sentences: Sequence[Sentence], tagset: Tagset, cuts: Sequence[int]
    ) -> list[bytes]:
        is_columns = isinstance(sentences, ColumnSentences)
        tokens = make_columns(sentences).tokens if is_columns else make_tokens(sentences)
        return in_parts(self.of(tokens), tokens, cuts)

    def of(self, tokens: Tokens) -> Array:
        """The bytes for each token."""
        if "\t" in tokens.text or "\n" in tokens.text or "\r" in tokens.text:
            cause = "a tab or line break in the text cannot be written here; use --to jsonl"
            raise HinshiError(cause)
        lines = self._lines(tokens)
        lines[tokens.edges] = b"EOS\n"
        return lines


def in_parts(lines: Array, tokens: Tokens, cuts: Sequence[int]) -> list[bytes]:
    every, firsts = lines.tolist(), (tokens.edges[list(cuts)] + 1).tolist()
    return [b"".join(every[first:stop]) for first, stop in pairwise(firsts)]
