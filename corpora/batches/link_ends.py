"""Finding the word that each end of a link is on.

In the source, that is the head word of a base phrase. In a conversion, it is the word that heads
the text of the source's head word:

    source   アッ＝サーディク | および        科学 | 的な
    target   アッ | ＝ | サーディク | および    科学 | 的 | な
    head               サーディク             科学
"""

from functools import cache
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.relations import Relations
from hinshi.corpora.batches.scans import earliest, latest
from hinshi.corpora.batches.tokens import PerWord, Tokens
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.support.kernels import NONE, Array

MARK, SYMBOL, FUNCTION, CONTENT, LONE_CONTENT = range(5)
"""A word's part in a compound. The first two may stand inside one. The last joins none."""
_IN_COMPOUNDS = "NOUN", "PROPN", "PRON", "NUM", "X"


class Stretches(NamedTuple):
    """Some stretches of text, each counted from the start of its sentence."""

    sentences: Array
    starts: Array
    ends: Array


class HeadFinder:
    def __init__(self, tokens: Tokens, parts: Array) -> None:
        """`parts` has each token's part in a compound."""
        self._tokens, last = tokens, len(parts) - 1
        self._next_content = np.minimum(earliest(parts >= CONTENT), last)
        self._next_word = np.minimum(earliest(parts != MARK), last)
        self._previous_content = latest(parts >= CONTENT)
        self._compound_stops = earliest((parts == FUNCTION) | (parts == LONE_CONTENT))
        self._token_at = np.append(np.arange(len(parts)).repeat(np.diff(tokens.offsets)), last)

    def heads(self, phrases: Stretches, seeds: Stretches) -> Array:
        """The index in its sentence of each phrase's head word, given a part to look in.

        It is the last content word of the first compound in that part. If there is none, the
        nearest content word of the phrase stands in, or else the part's first word.
        """
        (first, last), (seed, seed_last) = self._tokens_of(phrases), self._tokens_of(seeds)
        after, before = self._next_content[seed], self._previous_content[seed]
        content = np.where((after > seed_last) & (before >= first), before, after)
        compound_last = np.minimum(self._compound_stops[content] - 1, seed_last)
        heads = np.maximum(content, self._previous_content[compound_last])
        word = np.where(self._next_word[seed] <= seed_last, self._next_word[seed], seed)
        heads, edges = np.where(content <= last, heads, word), self._tokens.edges
        firsts = edges[phrases.sentences] + 1
        return np.asarray(heads.clip(firsts, edges[phrases.sentences + 1] - 1) - firsts)

    def _tokens_of(self, stretches: Stretches) -> tuple[Array, Array]:
        """The first and the last token that each stretch touches."""
        bases = self._tokens.bounds[stretches.sentences]
        first = self._token_at.take(bases + stretches.starts, mode="clip")
        return first, self._token_at.take(bases + stretches.ends - 1, mode="clip")


def on_new_words(relations: Relations, source: Tokens, tokens: Tokens, parts: Array) -> Relations:
    """Relations between the words of a source, moved to other words that spell the same text."""
    finder = HeadFinder(tokens, parts)

    def moved(sentences: Array, words: Array, starts: Array, ends: Array) -> Array:
        heads = (source.edges[sentences] + 1 + words).clip(max=len(source.which) - 1)
        bases = source.bounds[sentences]
        seed_starts = (source.offsets[heads] - bases).clip(starts, np.maximum(ends - 1, starts))
        seeds = Stretches(sentences, seed_starts, source.offsets[heads + 1] - bases)
        return finder.heads(Stretches(sentences, starts, ends), seeds)

    is_found = (relations.target_numbers != NONE) & (relations.target_starts != NONE)
    theirs = relations.target_words, relations.target_starts, relations.target_ends
    target_words = np.full(len(is_found), NONE)
    target_words[is_found] = moved(*(c[is_found] for c in (relations.target_numbers, *theirs)))
    words = moved(relations.sentences, relations.words, relations.starts, relations.ends)
    return relations._replace(words=words, target_words=target_words)


@cache
def parts_by_tag(tagset: Tagset) -> PerWord:
    """Each word's part in a compound, as far as its tag tells."""

    @cache
    def part_of_tag(tag: str) -> int:
        upos, role = tagset.universal_tag(tag), tagset.role(tag)
        if role == "function":
            return FUNCTION
        if role == "punctuation" or tagset.is_prefix(tag):
            return SYMBOL if upos == "SYM" else MARK
        return CONTENT if upos in _IN_COMPOUNDS else LONE_CONTENT

    def part_of(word: Word) -> int:
        part = MARK if word.surface.isspace() else part_of_tag(word.tag)
        return CONTENT if part == SYMBOL and word.surface.isalnum() else part

    return PerWord(part_of)
