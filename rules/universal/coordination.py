"""Coordination, which Japanese corpora hang from its last member and UD from its first.

    bunsetsu   猫と → 犬が → 眠る
    UD         犬が → 猫と → 眠る, where 犬 is `conj` and 猫 has the relation that 犬が would have

Heads are numbers of phrases.
"""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.structure import COORDINATED
from hinshi.support.kernels import NONE, Array


def headed_last(heads: Array) -> tuple[Array, Array]:
    """The heads with each backward link turned round, and whether each phrase is such a member."""
    heads, is_member = heads.copy(), np.zeros(len(heads), bool)
    lists: dict[int, list[int]] = defaultdict(list)
    for later in np.flatnonzero((heads != NONE) & (heads < np.arange(len(heads)))).tolist():
        lists[heads.item(later)].append(later)
    for first, rest in lists.items():
        if heads[first] == NONE or heads[first] > rest[-1]:
            heads[rest[-1]] = heads[first]
            for member, following in pairwise([first, *rest]):
                heads[member], is_member[member] = following, True
    return heads, is_member


def with_lists_headed_last(batch: Batch) -> Batch:
    """The batch with each backward link between bunsetsu turned into a link of coordination."""
    phrases = batch.phrases
    firsts = phrases.bounds[phrases.sentences]
    is_in_range = (batch.heads >= 0) & (batch.heads < phrases.counts[phrases.sentences])
    heads, is_member = headed_last(np.where(is_in_range, batch.heads + firsts, NONE))
    kinds = np.where(is_member, COORDINATED, phrases.kinds)
    heads = np.where(heads == NONE, NONE, heads - firsts)
    return replace(batch, phrases=phrases._replace(kinds=kinds), heads=heads)


def headed_first(heads: Array, relations: Array) -> tuple[Array, Array]:
    """The heads and relations with each list of `conj` hung from its first member."""
    old_heads, heads, relations = heads, heads.copy(), relations.copy()
    lists: dict[int, list[int]] = defaultdict(list)
    for member in np.flatnonzero((relations == "conj") & (heads > np.arange(len(heads)))).tolist():
        lists[old_heads.item(member)] += [*lists.pop(member, []), member]
    for last, members in lists.items():
        first, *rest = sorted([*members, last])
        heads[first], relations[first] = heads[last], relations[last]
        heads[rest], relations[rest] = first, "conj"
    return heads, relations
