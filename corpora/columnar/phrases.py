"""Work on the bunsetsu of a whole batch."""

import numpy as np

from hinshi.corpora.columnar.columns import Columns, Spans
from hinshi.corpora.columnar.tokens import Tokens
from hinshi.support.kernels import NONE, Array


def carried(source: Columns, tokens: Tokens) -> Columns:
    """The source's bunsetsu and named entities, over other words that spell the same text.

    Bunsetsu that a word straddles merge, and depend on what the last of them depended on. A head
    out of range becomes NONE; any other defect of the tree is kept as it is.
    """
    phrases, heads, owners = source.phrases, source.heads, source.phrases.sentences
    starts_word = np.zeros(len(tokens.text) + 1, bool)
    starts_word[tokens.offsets] = True
    is_inside = phrases.starts < tokens.bounds[owners + 1]
    opens = is_inside & starts_word.take(phrases.starts, mode="clip")
    opens[1:] &= phrases.starts[:-1] < phrases.starts[1:]
    opens |= np.diff(owners, prepend=NONE) > 0
    firsts, group_of = np.flatnonzero(opens), opens.cumsum() - 1
    lasts, bounds = np.append(firsts, len(opens))[1:] - 1, firsts.searchsorted(phrases.bounds)
    in_range = (heads >= 0) & (heads < np.diff(phrases.bounds)[owners])
    head_groups = group_of[phrases.bounds[owners] + heads * in_range] - bounds[owners]
    merged = Spans(bounds, phrases.starts[firsts], phrases.ends[lasts], phrases.kinds[lasts])
    return Columns(tokens, merged, np.where(in_range, head_groups, NONE)[lasts], source.entities)


def not_head_final(columns: Columns) -> Array:
    """The sentences whose bunsetsu are no head-final tree."""
    bounds, heads, owners = columns.phrases.bounds, columns.heads, columns.phrases.sentences
    places, is_root = np.arange(len(heads)) - bounds[owners], heads == NONE
    is_forward = (places < heads) & (heads < np.diff(bounds)[owners])
    roots = owners[is_root]
    return np.union1d(owners[~is_forward & ~is_root], roots[1:][roots[1:] == roots[:-1]])


def filled(columns: Columns, phrases: Spans, heads: Array, doubts: Array) -> Columns:
    """With these bunsetsu in each sentence that has none."""
    own, is_bare = columns.phrases, np.diff(columns.phrases.bounds) == 0
    taken = is_bare[phrases.sentences]
    owners = np.append(own.sentences, phrases.sentences[taken])
    order = np.argsort(owners, kind="stable")

    def joined(old: Array, new: Array) -> Array:
        return np.asarray(np.append(old, new[taken])[order])

    own_doubts = np.full(len(columns.heads), None) if columns.doubts is None else columns.doubts
    bounds = owners[order].searchsorted(np.arange(len(own.bounds)))
    return columns._replace(
        phrases=Spans(bounds, *map(joined, own[1:], phrases[1:])),
        heads=joined(columns.heads, heads),
        doubts=joined(own_doubts, doubts),
    )
