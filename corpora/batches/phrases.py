"""Work on the bunsetsu of a whole batch."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from hinshi.corpora.batches.batch import Batch, given
from hinshi.corpora.batches.spans import Spans, split_list
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.structure import as_tree, tree_defect
from hinshi.support.kernels import NONE, Array


def with_words(batch: Batch, tokens: Tokens) -> Batch:
    """The batch with other words that spell the same text.

    Bunsetsu that a word straddles merge, and depend on what the last of them depended on. A head
    out of range becomes NONE; any other defect of the tree is kept as it is.
    """
    phrases, heads, owners = batch.phrases, batch.heads, batch.phrases.sentences
    starts_word = np.zeros(len(tokens.text) + 1, bool)
    starts_word[tokens.offsets] = True
    is_inside = phrases.starts < tokens.bounds[owners + 1]
    opens = is_inside & starts_word.take(phrases.starts, mode="clip")
    opens[1:] &= phrases.starts[:-1] < phrases.starts[1:]
    opens |= np.diff(owners, prepend=NONE) > 0
    firsts, group_of = np.flatnonzero(opens), opens.cumsum() - 1
    lasts, bounds = np.append(firsts, len(opens))[1:] - 1, firsts.searchsorted(phrases.bounds)
    in_range = (heads >= 0) & (heads < phrases.counts[owners])
    head_groups = group_of[phrases.bounds[owners] + np.where(in_range, heads, 0)] - bounds[owners]
    return replace(
        batch,
        tokens=tokens,
        phrases=Spans(bounds, phrases.starts[firsts], phrases.ends[lasts], phrases.kinds[lasts]),
        heads=np.where(in_range, head_groups, NONE)[lasts],
        doubts=batch.doubts[lasts],
        trees=None,
    )


def broken_trees(batch: Batch) -> Iterator[tuple[int, str]]:
    """Each sentence whose bunsetsu are not a tree, and why."""
    trees = split_list(batch.heads.tolist(), batch.phrases.bounds)
    from_ud = batch.trees.are_there(batch.tokens).tolist() if batch.trees else [False] * len(batch)
    defects = map(tree_defect, trees, ("conllu" if is_ud else "" for is_ud in from_ud))
    is_headless = are_headless(batch).tolist()
    return ((n, defect) for n, defect in enumerate(defects) if defect and not is_headless[n])


def are_headless(batch: Batch) -> Array:
    """For each sentence, whether it has several bunsetsu and says nothing of their heads."""
    linked = np.bincount(batch.phrases.sentences, batch.heads != NONE, len(batch))
    return np.asarray((batch.phrases.counts > 1) & (linked == 0))


def as_trees(bounds: Array, heads: Array) -> Array:
    """Some heads that count through the batch, with each sentence's mended if they are no tree."""
    owners, numbers = np.arange(len(bounds) - 1).repeat(np.diff(bounds)), np.arange(len(heads))
    stops = bounds[owners + 1]
    is_usual = np.where(numbers == stops - 1, heads == NONE, (heads > numbers) & (heads < stops))
    for sentence in np.unique(owners[~is_usual]).tolist():
        first, stop = bounds[sentence : sentence + 2].tolist()
        tree = as_tree([max(head - first, NONE) for head in heads[first:stop].tolist()])
        heads[first:stop] = [NONE if head == NONE else head + first for head in tree]
    return heads


def filled(
    batch: Batch, phrases: Spans, heads: Array, doubts: Array, is_wanted: Array | None = None
) -> Batch:
    """The batch with these bunsetsu in each sentence that has none, or in some of those."""
    is_wanted = batch.phrases.counts == 0 if is_wanted is None else is_wanted
    if is_wanted.all():
        return replace(batch, phrases=phrases, heads=heads, doubts=doubts)
    is_taken = is_wanted[phrases.sentences]
    owners = np.append(batch.phrases.sentences, phrases.sentences[is_taken])
    order = np.argsort(owners, kind="stable")

    def joined(old: Array, new: Array) -> Array:
        return np.asarray(np.append(old, new[is_taken])[order])

    spans = Spans(
        bounds=owners[order].searchsorted(np.arange(len(batch) + 1)),
        starts=joined(batch.phrases.starts, phrases.starts),
        ends=joined(batch.phrases.ends, phrases.ends),
        kinds=joined(batch.phrases.kinds, phrases.kinds),
    )
    return replace(
        batch, phrases=spans, heads=joined(batch.heads, heads), doubts=joined(batch.doubts, doubts)
    )


def filled_cases(batch: Batch) -> tuple[Array, Array]:
    """The relations that lead from a bunsetsu to the end of one that depends on it, and those."""
    relations, phrases, owners = batch.relations, batch.phrases, batch.relations.sentences
    is_inside = relations.target_numbers == owners
    rows = np.flatnonzero(
        is_inside & (relations.target_starts != NONE) & (phrases.counts[owners] > 0)
    )
    owners = owners[rows]
    bases = batch.tokens.bounds[owners]
    governors = phrases.starts.searchsorted(bases + relations.starts[rows], "right") - 1
    dependents = phrases.starts.searchsorted(bases + relations.target_starts[rows], "right") - 1
    ends_bunsetsu = phrases.ends[dependents] == bases + relations.target_ends[rows]
    is_linked = batch.heads[dependents] + phrases.bounds[owners] == governors
    chosen = ends_bunsetsu & is_linked & (batch.heads[dependents] != NONE)
    return rows[chosen], dependents[chosen]


def with_bunsetsu_everywhere(batch: Batch) -> Batch:
    """The batch with each sentence that has no bunsetsu as a single one."""
    if batch.phrases.counts.all():
        return batch
    bounds, count = batch.tokens.bounds, len(batch)
    wholes = Spans(np.arange(count + 1), bounds[:-1], bounds[1:], np.full(count, "D", object))
    return filled(batch, wholes, np.full(count, NONE), given(count))


def unchunked(batch: Batch) -> set[str]:
    """What to say of a format that must write each sentence with bunsetsu, if one has none."""
    is_any = ((batch.phrases.counts == 0) & (np.diff(batch.tokens.edges) > 1)).any()
    return {"the lack of bunsetsu (such a sentence is written as one)"} if is_any else set()


def in_base_phrases(batch: Batch) -> Batch:
    """The batch with base phrases in place of bunsetsu, in each sentence that has them."""
    if batch.base_phrases is None:
        return batch
    spans, heads, _ = batch.base_phrases
    finer = replace(batch, phrases=spans, heads=heads, doubts=given(len(heads)))
    return filled(finer, batch.phrases, batch.heads, batch.doubts)
