"""The word lattices of some labelled sentences, kept so as to be searched under other costs.

`nodes` holds the lattices end to end, and `bounds` says where each starts. A row of `payers` and
`paid_rules` says that a node pays a rule's cost once, so a node's rule cost is a sum over its rows.
`errors` is what choosing a node adds to the count of wrong and missing words:

    node  word        errors  pays
    7     森/人名     -1      (nothing)
    8     森/一般     +1      person
"""

from collections.abc import Iterator, Sequence

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Tables
from hinshi.analyzer.search.constraints import LISTED, SUPPLIED
from hinshi.analyzer.search.lattice import START, connect
from hinshi.analyzer.search.rule_costs import payments
from hinshi.analyzer.search.searcher import join_paths
from hinshi.converter.conversion import Conversion
from hinshi.converter.decode import deciding
from hinshi.converter.lattice import Batch
from hinshi.converter.workbench.scoring import LEVELS, levels_agreeing, scored_words
from hinshi.converter.workbench.tuning.references import Labelled
from hinshi.support.kernels import NONE, Array, kernel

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
        batch = conversion.prepare([own.source for own in labelled])
        self._tables, self._rule_count = conversion.dictionary.tables, len(conversion.pack.rules)
        lattices = conversion.searcher.lattices(batch.text, batch.constraints)
        self._nodes, self._bounds = join_paths([nodes.copy() for nodes in lattices])
        self._errors = weight * _errors(conversion, batch, labelled, self._nodes)
        rules = conversion.pack.rules
        rule_numbers = np.array([own.rule for own in conversion.compiled.constraints])
        paid = payments(self._tables, batch.text, batch.constraints, self._nodes)
        paid_rules = rule_numbers[batch.constraints.soft["constraint"][paid["placement"]]]
        # The search counts an offer's cost as a part of the word cost. Here it is a payment.
        supplied = np.flatnonzero((self._nodes["origin"] == SUPPLIED) & ~self._nodes["is_hard"])
        suppliers = rule_numbers[deciding(self._nodes[supplied], batch.constraints, "constraint")]
        is_offer = np.array([rule.action == "offer" for rule in rules])[suppliers]
        offered, offers = supplied[is_offer], suppliers[is_offer]
        self._nodes["word_cost"][offered] -= np.array([rule.cost(trust) for rule in rules])[offers]
        self._payers = np.append(paid["node"], offered)
        self._paid_rules = np.append(paid_rules, offers)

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
            is_chosen = np.zeros(len(self._nodes), bool)
            _choose(self._tables, self._nodes, self._bounds, is_chosen)
            yield is_chosen


def _errors(
    conversion: Conversion, batch: Batch, labelled: Sequence[Labelled], nodes: Array
) -> Array:
    right_words = {
        (base + start, base + end): word
        for base, own in zip(batch.text.bounds.tolist(), labelled, strict=False)
        for (start, end), word in scored_words(own.reference).items()
    }
    right_ends, right_tags = np.full((2, len(batch.string) + 1), NONE)
    for (start, end), word in right_words.items():
        right_ends[start], right_tags[start] = (
            end,
            conversion.catalog.tag_numbers.get(word.tag, NONE),
        )
    tags, starts = conversion.catalog.entry_tags[nodes["entry"]], nodes["start"]
    is_right = (right_ends[starts] == nodes["end"]) & (right_tags[starts] == tags)
    errors = np.where(is_right, _RIGHT, _WRONG)
    listed = np.flatnonzero(is_right & (nodes["origin"] == LISTED))
    words, _ = conversion.decoder.words(batch, nodes[listed])
    for index, span, word in zip(
        listed, nodes[["start", "end"]][listed].tolist(), words, strict=True
    ):
        if levels_agreeing(right_words[span], word) < len(LEVELS):
            errors[index] = _RIGHT_TAG_ONLY
    return errors


@kernel
def _choose(tables: Tables, all_nodes: Array, bounds: Array, is_chosen: Array) -> None:
    """Search each lattice again, and flag the nodes of its best path."""
    for sentence in range(len(bounds) - 1):
        nodes, first = all_nodes[bounds[sentence] : bounds[sentence + 1]], START + 1
        while first < len(nodes):
            previous, stop = nodes[first].first_previous, first + 1
            while stop < len(nodes) and nodes[stop].first_previous == previous:
                stop += 1
            connect(tables, nodes, first, stop, previous)
            first = stop
        index = nodes[len(nodes) - 1].best_previous
        while index != START:
            is_chosen[bounds[sentence] + index] = True
            index = nodes[index].best_previous
