"""Widening the word lattice around suspects, with words that no rule offered there."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from hinshi.converter.lattice import Batch, make_batch
from hinshi.converter.match import Matched
from hinshi.converter.validation.review import Review
from hinshi.rules.matching.placements import PLACEMENT
from hinshi.rules.model import TRUSTS, Pack, Rule
from hinshi.rules.patterns import literal
from hinshi.support.kernels import NONE

SPARE_COST = 16_000
"""A little more than a pack's own offers usually cost."""
_SPARE_ID = "(spare)"


def with_spare_offers(pack: Pack) -> Pack:
    """With a rule that matches nothing, for each uninflected tag that the pack gives new words."""
    words = [
        word
        for rule in pack.rules
        if rule.action == "offer"
        for target in rule.targets
        if len(target) == 1
        for word in target[0]
    ]
    tags = {word.value("tag") for word in words if not word.values("form") + word.values("surface")}
    costs = dict.fromkeys(TRUSTS, SPARE_COST)
    spares = [
        Rule(_SPARE_ID, "offer", (), [((literal("", tag),),)], costs=costs) for tag in sorted(tags)
    ]
    return replace(pack, rules=[*pack.rules, *spares])


def widened(review: Review, tokens: Sequence[int]) -> Batch:
    """With each spare offer on the spans of some words, and of the source words that they touch."""
    batch, conversion, theirs = review.batch, review.conversion, review.source_offsets
    rules, chosen = conversion.pack.rules, np.array(tokens)
    constraints = conversion.corrections.constraints
    spares = [
        n
        for n, own in enumerate(constraints)
        if own.rule < len(rules) and rules[own.rule].id == _SPARE_ID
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
    matches = batch.matches._replace(placements=np.append(batch.matches.placements, added))
    trusts = conversion.matcher.token_trusts(batch.columns)
    matched = Matched(batch.columns, matches, batch.text, trusts)
    return make_batch(batch.sentences, matched, conversion.compiled)
