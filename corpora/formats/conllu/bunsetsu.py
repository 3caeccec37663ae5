"""The items of MISC that hold bunsetsu. Each one's link is noted on the row that carries it.

Where UD has turned the link round or dropped it, a row of its head is noted too.
"""

import numpy as np

from hinshi.corpora.batches.batch import GIVEN, Batch
from hinshi.corpora.batches.phrases import as_trees
from hinshi.corpora.batches.scans import earliest, latest
from hinshi.corpora.formats.conllu.misc import escape
from hinshi.corpora.formats.conllu.rows import Rows
from hinshi.support.kernels import NONE, Array


def bunsetsu_items(batch: Batch, rows: Rows) -> Array:
    """For each row its items, each of which ends in a |."""
    phrases, items = batch.phrases, np.full(len(rows.starts), "", object)
    firsts, stops = rows.starts.searchsorted([phrases.starts, phrases.ends])
    kept = np.flatnonzero(firsts < stops)  # a bunsetsu of spaces has no rows
    if not len(kept):
        return items
    firsts, stops, governors = firsts[kept], stops[kept], _governors(batch, kept)
    phrase_of = firsts.searchsorted(np.arange(len(items)), "right") - 1
    items[(phrase_of != NONE) & (np.arange(len(items)) < stops[phrase_of])] = "BunsetuBILabel=I|"
    items[firsts] = "BunsetuBILabel=B|"
    leads_to = np.where(rows.heads == NONE, NONE, phrase_of[rows.heads])
    rightly = earliest(leads_to == governors[phrase_of])[firsts]
    is_turned = rightly >= stops
    carriers = np.where(
        is_turned, np.maximum(latest(leads_to != phrase_of)[stops - 1], firsts), rightly
    )
    items[carriers] += np.array(
        [f"BunsetuDep={escape(kind)}|" if kind else "" for kind in phrases.kinds[kept]], object
    )
    doubts = batch.doubts[kept]
    is_doubted = (doubts != GIVEN) & (doubts != "")
    items[carriers[is_doubted]] += "BunsetuDoubt=" + doubts[is_doubted] + "|"
    head_ids = rows.ids(np.where(governors == NONE, NONE, firsts[governors])[is_turned])
    items[carriers[is_turned]] += np.array([f"BunsetuHead={id}|" for id in head_ids], object)
    return items


def _governors(batch: Batch, kept: Array) -> Array:
    """The head of each of some bunsetsu, counted among those. They are made to be trees."""
    phrases, heads, owners = batch.phrases, batch.heads[kept], batch.phrases.sentences[kept]
    numbers = np.full(len(batch.heads), len(kept))  # which is out of any sentence's range
    numbers[kept] = np.arange(len(kept))
    is_in_range = (heads >= 0) & (heads < phrases.counts[owners])
    governors = np.where(
        is_in_range, numbers.take(phrases.bounds[owners] + heads, mode="clip"), len(kept)
    )
    return as_trees(kept.searchsorted(phrases.bounds), np.where(heads == NONE, NONE, governors))


def base_phrase_items(batch: Batch, rows: Rows) -> Array:
    """The kind of a link inside a bunsetsu, unless it is a plain one, on the row that has it."""
    items = np.full(len(rows.starts), "", object)
    if batch.base_phrases:
        spans = batch.base_phrases.spans
        chosen = (spans.kinds != "D") & ~np.isin(spans.ends, batch.phrases.ends)
        stops = rows.starts.searchsorted(spans.ends[chosen])
        firsts = rows.starts.searchsorted(spans.starts[chosen])
        for first, stop, kind in zip(firsts, stops, spans.kinds[chosen], strict=True):
            leaving = [row for row in range(first, stop) if not first <= rows.heads[row] < stop]
            if tops := [row for row in leaving if not rows.is_function(row)]:
                items[tops[-1]] = f"BasePhraseDep={escape(kind)}|"
    return items
