"""Fitting a pack's costs at each level of trust, and cross-validating the result."""

import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from typing import NamedTuple

from hinshi.converter.conversion import Conversion
from hinshi.converter.workbench.examples.running import passing_examples
from hinshi.converter.workbench.scoring import score
from hinshi.converter.workbench.tuning.lattices import Lattices
from hinshi.converter.workbench.tuning.references import DELIBERATE, Labelled, in_folds
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.sentence import Sentence
from hinshi.rules.learning.fitting import fit_costs
from hinshi.rules.model import HIGH, TRUSTS
from hinshi.support.errors import HinshiError, counted

FOLDS = 5
MAX_SENTENCES = 5000
"""The most sentences at one level of trust, whose lattices must all fit in memory."""
_STEP_SENTENCES = 40
_LEAST_STEPS = 4
"""Each fold makes at least this many steps of the fitting."""
Progress = Callable[[str, float], object]


class Move(NamedTuple):
    rule: str
    trust: str
    old: int
    new: int


class Outcome(NamedTuple):
    """A sentence's conversion with the costs as given, and with those fitted on the other folds."""

    labelled: Labelled
    trust: str
    before: Sentence
    after: Sentence


@dataclass
class Tuning:
    moves: list[Move] = field(default_factory=list)
    """The largest first."""
    outcomes: list[Outcome] = field(default_factory=list)

    @property
    def before(self) -> float:
        return f_scores(self.outcomes)[0]

    @property
    def after(self) -> float:
        return f_scores(self.outcomes)[1]

    def costs(self) -> dict[str, dict[str, int]]:
        """The costs that moved, by rule and level of trust."""
        costs: dict[str, dict[str, int]] = {}
        for move in self.moves:
            costs.setdefault(move.rule, {})[move.trust] = move.new
        return costs

    def about(self) -> str:
        return (
            f"Costs that `hinshi rules tune` fitted on {counted(len(self.outcomes), 'sentence')}."
        )


def f_scores(outcomes: Sequence[Outcome]) -> tuple[float, float]:
    """The F scores at the level pos, before and after."""
    references = [outcome.labelled.reference for outcome in outcomes]
    before = score(references, [outcome.before for outcome in outcomes])
    after = score(references, [outcome.after for outcome in outcomes])
    return before.levels["pos"].f, after.levels["pos"].f


def tune(
    conversion: Conversion, labelled: Sequence[Labelled], seed: int, progress: Progress
) -> Tuning:
    if not any(rule.is_soft for rule in conversion.pack.rules):
        raise HinshiError("the pack has no soft rules, so there are no costs to fit")
    if any(rule.action.sees_converted_words for rule in conversion.pack.rules):
        raise HinshiError("tuning fits the costs of words, not those of bunsetsu or dependencies")
    if not labelled:
        raise HinshiError("there are no sentences to learn from")
    tuning, trusts = (
        Tuning(),
        conversion.trusts(make_batch([sentence.source for sentence in labelled])),
    )
    for trust in TRUSTS:
        chosen = [
            sentence for sentence, level in zip(labelled, trusts, strict=True) if level == trust
        ]
        if chosen:
            _Level(conversion, trust, seed, progress).tune(chosen, tuning)
    tuning.moves.sort(key=lambda move: -abs(move.new - move.old))
    return tuning


def fitted_costs(conversion: Conversion, labelled: Sequence[Labelled]) -> dict[str, int]:
    """The costs of the soft rules, at the level of trust that the conversion is set to."""
    level = _Level(conversion, conversion.settings.trust or HIGH, 0, lambda *_: None)
    return level.fit([level.lattices(random.Random(0).sample(labelled, len(labelled)))])


class _Level:
    """The pack's examples are among the sentences of every fit, so that rare rules keep working.

    A rule whose example would fail all the same keeps the cost that it had.
    """

    def __init__(self, conversion: Conversion, trust: str, seed: int, progress: Progress) -> None:
        self.conversion = Conversion(replace(conversion.settings, trust=trust), conversion.pack)
        self.trust, self.seed, self.progress = trust, seed, progress
        self.passing = passing_examples(self.conversion, trust)
        examples = [
            Labelled(result.source or result, result, "", "", DELIBERATE)
            for result in self.passing.values()
        ]
        self.examples = self.lattices(examples)

    def tune(self, labelled: Sequence[Labelled], tuning: Tuning) -> None:
        chance = random.Random(self.seed)
        sample = chance.sample(labelled, min(len(labelled), MAX_SENTENCES))
        folds = in_folds(sample, FOLDS, self.seed)
        self._report("building lattices", 0)
        lattices = [self.lattices(chance.sample(fold, len(fold))) for fold in folds]
        for number, fold in enumerate(folds):
            self._report(f"cross-validating (fold {number + 1})", number / len(folds))
            others = [*lattices[:number], *lattices[number + 1 :]]
            tuning.outcomes += self._outcomes(fold, self.fit(others))
        self._report("fitting on all the sentences", 0)
        costs = self.fit(lattices)
        moves = (
            Move(rule.id, self.trust, rule.cost(self.trust), costs[rule.id])
            for rule in self.conversion.pack.rules
            if rule.id in costs
        )
        tuning.moves += [move for move in moves if move.new != move.old]

    def lattices(self, fold: Sequence[Labelled]) -> list[Lattices]:
        """In parts, each of which makes a step of the fitting as many times as it weighs."""
        parts = []
        for weight in sorted({sentence.weight for sentence in fold}):
            alike = [sentence for sentence in fold if sentence.weight == weight]
            count = min(max(len(alike) // _STEP_SENTENCES, _LEAST_STEPS), len(alike))
            for at in range(count):
                parts += [Lattices(self.conversion, alike[at::count], self.trust, weight)] * weight
        return parts

    def fit(self, folds: Sequence[Sequence[Lattices]]) -> dict[str, int]:
        parts = list(chain(self.examples, *folds))
        costs = fit_costs(self.conversion.pack.rules, self.trust, parts, self.seed)
        still_passing = passing_examples(self._with_costs(costs), self.trust)
        broken = {rule for rule, _ in self.passing.keys() - still_passing.keys()}
        return {rule: cost for rule, cost in costs.items() if rule not in broken}

    def _with_costs(self, costs: dict[str, int]) -> Conversion:
        at_level = {rule: {self.trust: cost} for rule, cost in costs.items()}
        return Conversion(self.conversion.settings, self.conversion.pack.with_costs(at_level))

    def _outcomes(self, fold: Sequence[Labelled], costs: dict[str, int]) -> list[Outcome]:
        sources = [sentence.source for sentence in fold]
        before = self.conversion.convert_sentences(sources)
        after = self._with_costs(costs).convert_sentences(sources)
        return [
            Outcome(sentence, self.trust, old, new)
            for sentence, old, new in zip(fold, before, after, strict=True)
        ]

    def _report(self, stage: str, done: float) -> None:
        self.progress(f"{self.trust} trust: {stage}", done)
