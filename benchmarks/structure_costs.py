"""Fits the costs of a structure pack on the train splits, and writes them into its files.

    structure_costs.py [PACK [CONVERSION_PACK]]

Both fits are log-linear. A cost keeps its sign, so that each rule's reason stays true.
"""

import re
import sys
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path

import numpy as np
from scipy.optimize import minimize
from scipy.sparse import csr_matrix
from scipy.special import expit

import hinshi
from common import kyoto_files, load
from hinshi.corpora.batches.batch import Batch, make_batch
from hinshi.corpora.structure import heads_of, tree_defect
from hinshi.rules.language.loading import load_pack
from hinshi.rules.model import HIGH, Rule
from hinshi.rules.structure.finder import StructureFinder
from hinshi.support.kernels import NONE, Array

UNIT = 1000
"""The cost that makes a choice e times less likely."""
ROUNDING = 50
PENALTY = 0.2
NOISE = 1.0
"""Caps what one choice can lose, so that those which no rule gets right do not pull the costs."""


Loss = Callable[[float, Array], tuple[float, Array]]
"""Gives its value for a noise and some costs, and its slopes."""


def fitted(rules: Sequence[Rule], loss: Loss) -> dict[Rule, int]:
    """First with no noise, near 0. Then with some, near the costs that that gave."""
    costs, least = np.zeros(len(rules)), ROUNDING / UNIT
    bounds = [(least, None) if rule.cost(HIGH) > 0 else (None, -least) for rule in rules]
    for noise in 1e-12, NOISE:
        known = loss, noise, costs
        costs = minimize(_penalised, costs, known, "L-BFGS-B", jac=True, bounds=bounds).x
    rounded = np.round(costs * UNIT / ROUNDING).astype(int) * ROUNDING
    return dict(zip(rules, rounded.tolist(), strict=True))


def _penalised(costs: Array, loss: Loss, noise: float, near: Array) -> tuple[float, Array]:
    value, slopes = loss(noise, costs)
    return value + PENALTY * float(((costs - near) ** 2).sum()), slopes + 2 * PENALTY * (
        costs - near
    )


def chunking_costs(finder: StructureFinder, right: Batch) -> dict[Rule, int]:
    chunker, batch = finder.chunker, finder.unchunked(right)
    tokens, found = batch.tokens, chunker.matches(batch)
    shape = len(tokens.which), len(chunker.rules)
    is_choice = np.ones(len(tokens.which), bool)
    is_choice[tokens.edges] = is_choice[tokens.edges[:-1] + 1] = False
    votes = csr_matrix((chunker.signs[found["rule"]], (found["first"], found["rule"])), shape)[
        is_choice
    ]
    starts = np.isin(tokens.offsets[:-1], right.phrases.starts)[is_choice]

    sides = np.where(starts, 1, -1)

    def loss(noise: float, costs: Array) -> tuple[float, Array]:
        chances = expit(sides * (votes @ costs))
        slopes = -sides * chances * (1 - chances) / (chances + noise)
        return -np.log(chances + noise).sum(), votes.T @ slopes

    return fitted(chunker.rules, loss)


def linking_costs(finder: StructureFinder, right: Batch) -> dict[Rule, int]:
    """Each choice is made with the right heads for all that comes after."""
    phrases, rules = right.phrases, finder.linker.rules
    heads = np.where(right.heads == NONE, NONE, right.heads + phrases.bounds[phrases.sentences])
    items = finder.linker.links(finder.described(right), heads, itemised=True).items
    is_link = items["rule"] == NONE
    links, applied = items[is_link], items[~is_link]
    places = (is_link.cumsum() - 1)[~is_link], applied["rule"]
    times = csr_matrix((applied["times"].astype(float), places), (len(links), len(rules)))
    is_right = heads[links["dependent"]] == links["head"]
    in_reach = np.isin(links["dependent"], links["dependent"][is_right])
    times, is_right, choices = times[in_reach], is_right[in_reach], links["dependent"][in_reach]

    def loss(noise: float, costs: Array) -> tuple[float, Array]:
        weights = np.exp(-(times @ costs))
        chances = weights / np.bincount(choices, weights)[choices]
        of_right = np.bincount(choices, np.where(is_right, chances, 0))[choices]
        slopes = (is_right - chances) * of_right / (of_right + noise)
        return -np.log(chances[is_right] + noise).sum(), times.T @ slopes

    return fitted(rules, loss)


def write(costs: dict[Rule, int]) -> None:
    """Each cost replaces the one that is in force, wherever that is set."""
    for rule, cost in costs.items():
        place = rule.cost_places[-1]
        lines = Path(place.file).read_text("utf-8").split("\n")
        lines[place.line - 1] = re.sub(r"(?<=: )-?\d+", str(cost), lines[place.line - 1])
        Path(place.file).write_text("\n".join(lines), "utf-8")


def main(pack: str = "ipa-structure", conversion: str = "kyoto-ipa") -> None:
    warnings.simplefilter("ignore")  # of the few broken trees, which are left out
    finder = StructureFinder(load_pack([pack]))
    converted = hinshi.Converter(conversion).convert(load(*kyoto_files("train")))
    right = make_batch([sentence for sentence in converted if not tree_defect(heads_of(sentence))])
    write(chunking_costs(finder, right))
    if finder.pack.source.name == "ipa":  # the others share its costs for dependencies
        write(linking_costs(finder, right))


if __name__ == "__main__":
    main(*sys.argv[1:])
