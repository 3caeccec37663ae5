"""The head word of each base phrase."""

import numpy as np

from hinshi.corpora.batches.links.link_ends import (
    CONTENT,
    LONE_CONTENT,
    Extents,
    HeadFinder,
    parts_by_tag,
)
from hinshi.corpora.batches.scans import earliest
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.tagset import get_tagset
from hinshi.corpora.word import Word
from hinshi.support.kernels import Array


def head_words(tokens: Tokens, phrases: Extents) -> Array:
    """The index of each in its sentence.

    As in rhoknp, it is the first word with the highest of the features that mark a head. Where no
    word has one, it is the last content word of the phrase's first compound.
    """
    parts = parts_by_tag(tokens, kyoto := get_tagset("kyoto"))
    takes_suffix = np.roll(
        tokens.of(kyoto.is_suffix, bool) & (parts == CONTENT), -1
    )  # as 反対 does in 反対側
    parts[takes_suffix & (parts == LONE_CONTENT)] = CONTENT
    heads = HeadFinder(tokens, parts).heads(phrases, phrases)
    ranks = tokens.of(_rank_of)
    if not ranks.any():
        return heads
    bases, first_words = tokens.bounds[phrases.sentences], tokens.edges[phrases.sentences] + 1
    firsts = np.maximum(tokens.offsets.searchsorted(bases + phrases.starts), first_words)
    stops = tokens.offsets.searchsorted(bases + phrases.ends)
    for rank in range(1, ranks.max() + 1):
        marked = earliest(ranks == rank)[firsts]
        heads = np.where(marked < stops, marked - first_words, heads)
    return heads


def _rank_of(word: Word) -> int:
    if "<" not in word.features:
        return 0
    features = get_tagset("kyoto").head_features
    return max((rank for rank, one in enumerate(features, 1) if one in word.features), default=0)
