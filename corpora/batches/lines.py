"""Writing the formats that have a line for each word, and EOS after each sentence."""

from collections.abc import Callable, Sequence
from itertools import pairwise

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.word import Word
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array


class WordLines:
    """A renderer that is made from a function for the line of one word."""

    def __init__(self, line_of: Callable[[Word], str]) -> None:
        self._line_of = line_of

    def __call__(self, batch: Batch, cuts: Sequence[int]) -> list[bytes]:
        return in_parts(self.of(batch.tokens), batch.tokens, cuts)

    def _encoded_line(self, word: Word) -> bytes:
        return self._line_of(word).encode()

    def of(self, tokens: Tokens) -> Array:
        """The bytes for each token."""
        if "\t" in tokens.text or "\n" in tokens.text or "\r" in tokens.text:
            cause = "a tab or line break in the text cannot be written here; use --to jsonl"
            raise HinshiError(cause)
        lines = tokens.of(self._encoded_line, object)
        lines[tokens.edges] = b"EOS\n"
        return lines


def in_parts(lines: Array, tokens: Tokens, cuts: Sequence[int]) -> list[bytes]:
    every, firsts = lines.tolist(), (tokens.edges[list(cuts)] + 1).tolist()
    return [b"".join(every[first:stop]) for first, stop in pairwise(firsts)]
