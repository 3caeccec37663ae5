"""Making the UD tree of a conversion follow the tree that its source has.

A new word stands for the highest source word that it touches, and takes that word's head and
relation. Where a source word is cut, the piece that is highest in our own tree stands for it, and
the other pieces stay with that one.

    source   東京 → 大学 ← に ← つい, て        それでも
    target   東京大学 ← について               それ ← で, も
"""

from dataclasses import replace

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.batches.trees import FUNCTION_RELATIONS, Trees
from hinshi.rules.universal.limits import allowed_relations
from hinshi.support.kernels import NONE, Array


def guided(batch: Batch) -> Batch:
    """The batch has our trees. They stay where the source has no whole one."""
    source, tokens, ours = batch.source, batch.tokens, batch.trees
    if not (source and source.trees and ours):
        return batch
    theirs = source.trees
    their_heads, our_heads = theirs.head_tokens(source.tokens), ours.head_tokens(tokens)
    their_depths = _depths(their_heads)
    models, standing = _highest_touched(
        (source.tokens, theirs, their_depths), (tokens, ours, _depths(our_heads))
    )
    is_sound = _are_sound(theirs, source.tokens, their_depths)
    words = np.flatnonzero((tokens.spread(is_sound) > 0) & (models != NONE))
    models = models[words]
    tops, wanted = standing[models], np.append(standing, NONE)[their_heads[models]]
    is_top, is_as_wanted = tops == words, our_heads[words] == wanted
    before = tokens.offsets[words] - source.tokens.offsets[models]
    after = source.tokens.offsets[models + 1] - tokens.offsets[words + 1]
    is_same, is_within = (before == 0) & (after == 0), (before >= 0) & (after >= 0)
    # Our labels are better for a word that joins several, or for a piece of another class.
    is_alike = is_same | (is_within & is_top & (theirs.upos[models] == ours.upos[words]))
    # UD allows AUX only for certain lemmas.
    is_unlisted = (theirs.upos[models] == "AUX") & (ours.upos[words] != "AUX")
    is_ours = is_as_wanted & (~is_alike | is_unlisted)
    takes, is_piece = is_top & ~is_ours, ~is_top & ~is_ours

    trees, heads = Trees._make(column.copy() for column in ours), our_heads.copy()
    heads[words[takes]], heads[words[is_piece]] = wanted[takes], tops[is_piece]
    trees.relations[words[takes]] = np.where(is_unlisted, "dep", theirs.relations[models])[takes]
    trees.upos[words[takes & ~is_unlisted]] = theirs.upos[models[takes & ~is_unlisted]]
    trees.feats[words[trees.upos[words] != ours.upos[words]]] = ""
    has_feats = takes & is_same & (theirs.feats[models] != "")
    trees.feats[words[has_feats]] = theirs.feats[models[has_feats]]
    _label_pieces(trees, words[is_piece], heads, our_heads)
    trees.relations[(trees.relations == "fixed") & (heads > np.arange(len(heads)))] = "dep"
    _lift_from_function_words(trees, heads, words[~is_same])
    trees.relations[words[heads[words] == NONE]] = "root"
    trees = trees._replace(relations=allowed_relations(heads, trees.relations, trees.upos))
    return replace(batch, trees=trees.with_head_tokens(heads, tokens))


def _depths(heads: Array) -> Array:
    """How far each token is from a root. One that reaches none is further than any other."""
    depths, above = (heads != NONE).astype(int), heads
    for _ in range(len(heads).bit_length()):
        is_going = above != NONE
        if not is_going.any():
            break
        depths = depths + np.where(is_going, depths[above], 0)
        above = np.where(is_going, above[above], NONE)
    return np.asarray(depths)


def _are_sound(trees: Trees, tokens: Tokens, depths: Array) -> Array:
    """For each sentence, whether its tree is whole, and has one root and no cycle."""
    words = np.flatnonzero(trees.upos != "")
    sentences, count = tokens.sentence_of(words), len(tokens.edges) - 1
    roots = np.bincount(sentences, depths[words] == 0, count)
    in_cycles = np.bincount(sentences, depths[words] >= len(depths), count)
    return np.asarray(trees.are_whole(tokens) & (roots == 1) & (in_cycles == 0))


def _highest_touched(*sides: tuple[Tokens, Trees, Array]) -> list[Array]:
    """For each token of the second side, the highest word of the first that it touches, or NONE.

    Then the same for the first side. Of two that are as high, the later one counts.
    """
    starts = np.union1d(*(tokens.offsets for tokens, _, _ in sides))[:-1]
    owners = [tokens.offsets.searchsorted(starts, "right") - 1 for tokens, _, _ in sides]
    in_words = np.all(
        [trees.upos[own] != "" for (_, trees, _), own in zip(sides, owners, strict=True)], axis=0
    )
    found = []
    for side, other in (0, 1), (1, 0):
        touched, touching = owners[side][in_words], owners[other][in_words]
        order = np.lexsort((-touched, sides[side][2][touched], touching))
        tokens, firsts = np.unique(touching[order], return_index=True)
        found.append(np.full(len(sides[other][2]), NONE))
        found[-1][tokens] = touched[order][firsts]
    return found


def _label_pieces(trees: Trees, pieces: Array, heads: Array, our_heads: Array) -> None:
    """A piece keeps our relation, unless that was one between phrases."""
    is_moved = (heads[pieces] != our_heads[pieces]) & ~np.isin(
        trees.relations[pieces], FUNCTION_RELATIONS
    )
    trees.relations[pieces[is_moved]] = "compound"


def _lift_from_function_words(trees: Trees, heads: Array, changed: Array) -> None:
    """UD allows a function word few dependents. Those that new boundaries gave it move up."""
    is_function = np.append(np.isin(trees.relations, FUNCTION_RELATIONS), False)
    is_fixed, is_changed = trees.relations == "fixed", np.isin(np.arange(len(heads)), changed)
    moving = np.flatnonzero(is_changed | is_changed[heads])
    while len(moving):
        may_stay = is_fixed[moving] & ~is_fixed[heads[moving]]
        moving = moving[is_function[heads[moving]] & ~may_stay]
        heads[moving] = heads[heads[moving]]
