"""Fitting the costs of soft rules to labelled sentences, in two stages.

First, all the rules that rest on the source's tags are weakened by one factor, if that clearly
leaves fewer errors. So it does where a tagger made the source.

Then each cost moves by itself, by a margin method. A step searches some sentences twice. With a
cost on every error, the search finds the *hoped* path: the rightest one that is in reach. With a
reward for every error, it finds the *feared* one. A rule that the feared path pays more often
should cost more, and the other way round. Every cost is also drawn back to where it started, so
that a rule moves only as far as its evidence goes.
"""

import random
from collections.abc import Sequence
from typing import NamedTuple, Protocol

import numpy as np

from hinshi.rules.model import Rule
from hinshi.support.kernels import Array

FACTORS = 1, 0.7, 0.5, 0.35, 0.25, 0.18, 0.12, 0.08
CLEAR_GAIN = 40.0
"""The errors that each next factor must save."""
NEAR, FAR = 2500.0, 20000.0
"""An error's cost for the hoped path. Most steps hope only for what is near."""
FAR_SHARE = 0.1
MARGIN = 250.0
"""An error's reward for the feared path."""
LEAST_SPREAD, SPREAD_SHARE = 3000.0, 0.1
"""How far a cost is thought to be from the right one: this much, and this share of its size."""
EVIDENCE = 10_000.0
"""By how much a labelled word must be wrong to weigh as much as a move by one spread."""
PASSES = 16
STEP = 0.5
ROUNDING = 50
MAX_COST = 999_950
BINDING = 100_000
"""A rule that costs this much must be obeyed wherever it can be, so it is not fitted."""


class Part(Protocol):
    """Some labelled sentences. `costs` has a number for each rule of the pack."""

    def errors(self, costs: Array) -> float:
        """The wrong and missing words of the best paths, give or take a constant."""

    def payments(self, costs: Array, error_costs: Sequence[float]) -> list[Array]:
        """How often the best paths pay each rule, for each of some costs of an error."""


class _Limits(NamedTuple):
    lowest: Array
    highest: Array


def fit_costs(
    rules: Sequence[Rule], trust: str, parts: Sequence[Part], seed: int
) -> dict[str, int]:
    """The costs of the soft rules, by their ids. One that is 0, and so turned off, stays so."""
    given = np.array([rule.cost(trust) for rule in rules], float)
    is_offer = np.array([rule.action.adds_words for rule in rules], bool)
    # Only an offer may change its sign: any other rule would come to mean its opposite.
    limits = _Limits(
        lowest=np.where(is_offer | (given < 0), -MAX_COST, 0),
        highest=np.where(is_offer | (given > 0), MAX_COST, np.maximum(given, -ROUNDING)),
    )
    is_binding = given >= BINDING
    limits = _Limits(*(np.where(is_binding, given, limit) for limit in limits))
    rests_on_tags = np.array([not (rule.texts or rule.trust) for rule in rules], bool)
    start = _weakened(given, rests_on_tags & ~is_offer & ~is_binding, parts)
    costs = _descend(start, limits, parts, seed)
    rounded = np.where(abs(costs - given) < ROUNDING, given, np.round(costs / ROUNDING) * ROUNDING)
    return {rule.id: int(cost) for rule, cost in zip(rules, rounded, strict=True) if rule.is_soft}


def _weakened(costs: Array, chosen: Array, parts: Sequence[Part]) -> Array:
    candidates = [np.where(chosen, factor * costs, costs) for factor in FACTORS]
    errors = [sum(part.errors(candidate) for part in parts) for candidate in candidates]
    return candidates[np.argmin(errors + CLEAR_GAIN * np.arange(len(FACTORS)))]


def _descend(start: Array, limits: _Limits, parts: Sequence[Part], seed: int) -> Array:
    """AdaGrad, in units of each rule's spread. The result is the mean of the later steps."""
    chance, spreads = random.Random(seed), LEAST_SPREAD + SPREAD_SHARE * abs(start)
    costs, squares, later = start.clip(*limits), np.ones(len(start)), []
    for number in range(PASSES):
        for part in chance.sample(parts, len(parts)):
            hope = FAR if chance.random() < FAR_SHARE else NEAR
            hoped, feared = part.payments(costs, (hope, -MARGIN))
            slopes = spreads * (hoped - feared) / EVIDENCE
            squares += slopes**2
            rates = STEP / np.sqrt(squares)
            shifts = (costs - start - spreads * rates * slopes) / (1 + rates / len(parts))
            costs = (start + shifts).clip(*limits)
            if number >= PASSES // 2:
                later.append(costs)
    return np.asarray(np.mean(later, axis=0)) if later else costs
