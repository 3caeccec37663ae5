"""What UD does not allow in a tree, whichever rules or source it came from."""

import numpy as np

from hinshi.support.kernels import NONE, Array

_ONLY_ONE = {"nsubj": "nsubj:outer", "csubj": "csubj:outer"}, {"obj": "obl"}
"""UD allows a head one subject and one object. The nearest stays, and the others become these."""
_ARGUMENTS = "nsubj", "nsubj:outer", "obj", "iobj", "obl", "nmod", "vocative", "dislocated"
_NOUNS = "NOUN", "PROPN", "PRON"
"""A noun with one of those relations is no predicate, so UD allows it `nmod` and not `obl`."""


def allowed_relations(heads: Array, relations: Array, upos: Array) -> Array:
    """The relations, with others for those that UD forbids. Heads are indices, or NONE."""
    relations = relations.copy()
    for demotions in _ONLY_ONE:
        chosen = np.flatnonzero(np.isin(relations, list(demotions)))
        nearest = np.full(len(heads), NONE)
        np.maximum.at(nearest, heads[chosen], chosen)
        others = chosen[nearest[heads[chosen]] != chosen]
        relations[others] = [demotions[relation] for relation in relations[others]]
    is_argument = np.append(np.isin(relations, _ARGUMENTS) & np.isin(upos, _NOUNS), False)
    relations[(relations == "obl") & is_argument[heads]] = "nmod"
    return relations
