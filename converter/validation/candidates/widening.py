"""Widening the word lattice around suspects, with words that no rule offered there."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hinshi.converter.lattice import Prepared, make_lattice
from hinshi.converter.match import Matched
from hinshi.converter.validation.review import Review
from hinshi.rules.actions import OFFER
from hinshi.rules.matching.placements import PLACEMENT
from hinshi.rules.model import TRUSTS, Pack, Rule
from hinshi.rules.patterns import literal
from hinshi.support.kernels import NONE, Array

SPARE_COST = 16_000
"""A little more than a pack's own offers usually cost."""
_SPARE_ID = "(spare)"


def with_spare_offers(pack: Pack) -> Pack:
    """The pack with an idle offer for each uninflected tag that it gives to new words."""
    words = [
        word
        for rule in pack.rules
        if rule.action.adds_words
        for target in rule.targets
        if len(target) == 1
        for word in target[0]
    ]
    tags = {word.value("tag") for word in words if not word.values("form") + word.values("surface")}
    costs = dict.fromkeys(TRUSTS, SPARE_COST)
    spares = [
        Rule(_SPARE_ID, OFFER, (), [((literal("", tag),),)], costs=costs) for tag in sorted(tags)
    ]
    return replace(pack, rules=[*pack.rules, *spares])


def widened(review: Review, tokens: Sequence[int]) -> Prepared:
    """The batch with each spare offer on some words, and on the source words that they touch."""
    prepared, conversion, theirs = review.prepared, review.conversion, review.source_offsets
    rules, chosen = conversion.pack.rules, np.array(tokens)
    constraints = conversion.corrections.constraints
    spares = [
        n
        for n, constraint in enumerate(constraints)
        if constraint.rule < len(rules) and rules[constraint.rule].id == _SPARE_ID
    ]
    starts, ends = review.offsets[chosen], review.offsets[chosen + 1]
    firsts, lasts = review.under[chosen], np.searchsorted(theirs, ends) - 1
    spans = np.unique(
        np.concatenate(
            [[starts, ends], theirs[[firsts, firsts + 1]], theirs[[lasts, lasts + 1]]], axis=1
        ),
        axis=1,
    )
    added = np.zeros((spans.shape[1], len(spares)), PLACEMENT)
    added["start"], added["end"] = spans[:, :, None]
    added["token"] = np.searchsorted(theirs, added["start"], "right") - 1
    added["constraint"], added["match"] = spares, NONE
    matches = prepared.matches._replace(placements=np.append(_unsettled(review, starts), added))
    matched = Matched(matches, prepared.text, prepared.trusts, prepared.fittings)
    return make_lattice(prepared.source, matched, conversion.compiled)


def _unsettled(review: Review, starts: Array) -> Array:
    """The placements, but for hard matches on the suspects that would give way to a correction."""
    placements, rules = review.prepared.matches.placements, review.conversion.pack.rules
    constraints = review.conversion.corrections.constraints
    gives_way = np.array([c.rule < len(rules) and rules[c.rule].gives_way for c in constraints])
    on_suspect = gives_way[placements["constraint"]] & np.isin(placements["start"], starts)
    return placements[~np.isin(placements["match"], placements["match"][on_suspect])]
