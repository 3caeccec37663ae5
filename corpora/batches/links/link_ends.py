"""Finding the word that each end of a link is on.

In the source, that is the head word of a base phrase. In a conversion, it is the word that heads
the text of the source's head word:

    source   アッ＝サーディク | および        科学 | 的な
    target   アッ | ＝ | サーディク | および    科学 | 的 | な
    head               サーディク             科学
"""

from collections.abc import Callable
from functools import cache
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.links.relations import Relations
from hinshi.corpora.batches.scans import earliest, latest
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word, is_space
from hinshi.support.kernels import NONE, Array

MARK, SYMBOL, FUNCTION, CONTENT, LONE_CONTENT = range(5)
"""A word's part in a compound. The first two may stand inside one. The last joins none."""
_IN_COMPOUNDS = "NOUN", "PROPN", "PRON", "NUM", "X"


class Extents(NamedTuple):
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

    def heads(self, phrases: Extents, seeds: Extents) -> Array:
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

    def _tokens_of(self, extents: Extents) -> tuple[Array, Array]:
        """The first and the last token that each extent touches."""
        bases = self._tokens.bounds[extents.sentences]
        first = self._token_at.take(bases + extents.starts, mode="clip")
        return first, self._token_at.take(bases + extents.ends - 1, mode="clip")


def on_new_words(relations: Relations, source: Tokens, tokens: Tokens, parts: Array) -> Relations:
    """Relations between the words of a source, moved to other words that spell the same text."""
    finder = HeadFinder(tokens, parts)

    def moved(sentences: Array, words: Array, starts: Array, ends: Array) -> Array:
        heads = (source.edges[sentences] + 1 + words).clip(max=len(source.which) - 1)
        bases = source.bounds[sentences]
        seed_starts = (source.offsets[heads] - bases).clip(starts, np.maximum(ends - 1, starts))
        seeds = Extents(sentences, seed_starts, source.offsets[heads + 1] - bases)
        return finder.heads(Extents(sentences, starts, ends), seeds)

    is_found = (relations.target_numbers != NONE) & (relations.target_starts != NONE)
    theirs = relations.target_words, relations.target_starts, relations.target_ends
    target_words = np.full(len(is_found), NONE)
    target_words[is_found] = moved(*(c[is_found] for c in (relations.target_numbers, *theirs)))
    words = moved(relations.sentences, relations.words, relations.starts, relations.ends)
    return relations._replace(words=words, target_words=target_words)


def parts_by_tag(tokens: Tokens, tagset: Tagset) -> Array:
    """Each token's part in a compound, as far as its tag tells."""
    return tokens.of(_part_finder(tagset))


@cache
def _part_finder(tagset: Tagset) -> Callable[[Word], int]:
    def part_of(word: Word) -> int:
        upos, role = tagset.upos_of(word), tagset.role_of(word)
        if role == "function":
            return FUNCTION
        if role == "content" and not tagset.is_prefix(word):
            return CONTENT if upos in _IN_COMPOUNDS else LONE_CONTENT
        if upos != "SYM" or is_space(word):
            return MARK
        return CONTENT if word.surface.isalnum() else SYMBOL

    return part_of
