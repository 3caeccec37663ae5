"""What UD Japanese has in MISC for UniDic: long units, and a word's part in its bunsetsu."""

from functools import cache

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.scans import earliest
from hinshi.corpora.formats.conllu.misc import escape
from hinshi.corpora.formats.conllu.rows import Rows, has_misc
from hinshi.support.kernels import NONE, Array

_ENDINGS = "aux", "case", "cop", "fixed", "mark"


def _tag_item(tag: str) -> str:
    return f"LUWPOS={escape(tag)}|" if tag else ""


def long_unit_items(batch: Batch, rows: Rows) -> Array:
    """For each row its items. A word from CoNLL-U has only those that it came with."""
    if batch.long_units is None or not len(batch.long_units.starts):
        return np.full(len(rows.starts), "", object)
    units = batch.long_units.starts.searchsorted(rows.starts, "right") - 1
    labels = np.array(["LUWBILabel=I|", "LUWBILabel=B|"], object)
    items = labels[(np.diff(units, prepend=NONE) > 0).astype(int)]
    items += np.array(list(map(cache(_tag_item), batch.long_units.kinds.tolist())), object)[units]
    return np.where(batch.tokens.of(has_misc, bool)[rows.tokens], "", items)


def position_items(batch: Batch, rows: Rows) -> Array:
    """A bunsetsu's head word is its SEM_HEAD.

    Its SYN_HEAD is its last function word or, of several case markers in a row, the first.
    """
    if batch.long_units is None or not len(batch.heads):
        return np.full(len(rows.starts), "", object)
    owners = batch.phrases.starts.searchsorted(rows.starts, "right") - 1
    is_ending, is_case = np.isin(rows.relations, _ENDINGS), rows.relations == "case"
    is_leaving = (owners[rows.heads] != owners) & ~is_ending & (rows.relations != "punct")

    def is_last(holds: Array) -> Array:
        following = np.append(earliest(holds)[1:], len(holds))
        return np.asarray(holds & (np.append(owners, NONE)[following] != owners))

    kinds = {
        "ROOT": rows.heads == NONE,
        "SEM_HEAD": is_last(is_leaving),
        "SYN_HEAD": is_last(is_ending & ~(is_case & np.roll(is_case, 1))),
        "FUNC": is_ending,
        "CONT": np.ones(len(owners), bool),
    }
    items = np.array([f"BunsetuPositionType={kind}|" for kind in kinds], object)
    is_ours = (
        ~batch.tokens.of(has_misc, bool)[rows.tokens] & (batch.phrases.counts > 0)[rows.sentences]
    )
    return np.where(is_ours, items[np.argmax(list(kinds.values()), axis=0)], "")
