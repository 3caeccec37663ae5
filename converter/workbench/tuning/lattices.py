"""The word lattices of some labelled sentences, kept so as to be searched under other costs.

A row of `payers` and `paid_rules` says that a node pays a rule's cost once, so a node's rule cost
is a sum over its rows.
`errors` is what choosing a node adds to the count of wrong and missing words:

    node  word        errors  pays
    7     森/人名     -1      (nothing)
    8     森/一般     +1      person
"""

from collections.abc import Iterator, Sequence

import numpy as np

from hinshi.analyzer.alternatives.stored import on_best_paths, store_lattices
from hinshi.analyzer.search.constraints import LISTED
from hinshi.converter.conversion import Conversion
from hinshi.converter.lattice import Prepared
from hinshi.converter.workbench.payments import rule_payments, supplying
from hinshi.converter.workbench.scoring import LEVELS, levels_agreeing, scored_words
from hinshi.converter.workbench.tuning.references import Labelled
from hinshi.corpora.batches.batch import make_batch
from hinshi.support.kernels import NONE, Array

_WRONG, _RIGHT = 1.0, -1.0
_RIGHT_TAG_ONLY = 0.0
"""A listed word with the right span and tag, but another lemma or reading."""


class Lattices:
    """A `Part` for the fitting, of sentences at one level of trust.

    Each error counts `weight` times, which puts labels further off in reach, and widens the margin.
    """

    def __init__(
        self, conversion: Conversion, labelled: Sequence[Labelled], trust: str, weight: int
    ) -> None:
        prepared = conversion.prepare(make_batch([sentence.source for sentence in labelled]))
        self._tables, self._rule_count = conversion.dictionary.tables, len(conversion.pack.rules)
        self._lattices = store_lattices(
            conversion.dictionary.tables, prepared.text, prepared.constraints
        )
        self._nodes = self._lattices.nodes
        self._errors = weight * _errors(conversion, prepared, labelled, self._nodes)
        payers, paid_rules, _ = rule_payments(conversion, prepared, self._nodes)
        # The search counts an offer's cost as a part of the word cost. Here it is a payment.
        rules, (supplied, suppliers) = (
            conversion.pack.rules,
            supplying(conversion, prepared, self._nodes),
        )
        is_offer = np.array([rule.action.adds_words for rule in rules])[suppliers]
        offered, offers = supplied[is_offer], suppliers[is_offer]
        self._nodes["word_cost"][offered] -= np.array([rule.cost(trust) for rule in rules])[offers]
        self._payers, self._paid_rules = np.append(payers, offered), np.append(paid_rules, offers)

    def errors(self, costs: Array) -> float:
        (is_chosen,) = self._best_paths(costs, [0])
        return float(self._errors[is_chosen].sum())

    def payments(self, costs: Array, error_costs: Sequence[float]) -> list[Array]:
        return [
            np.bincount(self._paid_rules[is_chosen[self._payers]], minlength=self._rule_count)
            for is_chosen in self._best_paths(costs, error_costs)
        ]

    def _best_paths(self, costs: Array, error_costs: Sequence[float]) -> Iterator[Array]:
        rule_costs = np.bincount(self._payers, costs[self._paid_rules], len(self._nodes))
        for error_cost in error_costs:
            self._nodes["rule_cost"] = rule_costs + error_cost * self._errors
            yield on_best_paths(self._tables, self._lattices)


def _errors(
    conversion: Conversion, prepared: Prepared, labelled: Sequence[Labelled], nodes: Array
) -> Array:
    right_words = {
        (base + start, base + end): word
        for base, sentence in zip(prepared.text.bounds.tolist(), labelled, strict=False)
        for (start, end), word in scored_words(sentence.reference).items()
    }
    right_ends, right_tags = np.full((2, len(prepared.string) + 1), NONE)
    for (start, end), word in right_words.items():
        right_ends[start], right_tags[start] = (
            end,
            conversion.catalog.tag_numbers.get(word.tag, NONE),
        )
    tags, starts = conversion.catalog.entry_tags[nodes["entry"]], nodes["start"]
    is_right = (right_ends[starts] == nodes["end"]) & (right_tags[starts] == tags)
    errors = np.where(is_right, _RIGHT, _WRONG)
    listed = np.flatnonzero(is_right & (nodes["origin"] == LISTED))
    words = conversion.words_of(prepared, nodes[listed])
    for index, span, word in zip(
        listed, nodes[["start", "end"]][listed].tolist(), words, strict=True
    ):
        if levels_agreeing(right_words[span], word) < len(LEVELS):
            errors[index] = _RIGHT_TAG_ONLY
    return errors
