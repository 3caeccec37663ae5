"""Which matches would come out otherwise without their rule.

Most rules only add costs, so whether one matters in a sentence shows when the stored lattice is
searched again without those costs. A sentence is converted again only where the best path then
moves, or where the rule shapes the lattice.

A *trial* is a sentence without one rule, as `sentence * number of rules + rule`.
"""

import numpy as np

from hinshi.analyzer.alternatives.stored import (
    Discounts,
    StoredLattices,
    moves_best_path,
    on_best_paths,
)
from hinshi.converter.conversion import Conversion
from hinshi.converter.lattice import Batch
from hinshi.converter.workbench.payments import rule_payments, supplying
from hinshi.corpora.alignment import align
from hinshi.corpora.sentence import Sentence
from hinshi.support.kernels import NONE, Array

_TRIALS_AT_ONCE = 2000


def influential_matches(
    conversion: Conversion, batch: Batch, lattices: StoredLattices, results: list[Sentence]
) -> Array:
    """For each match, whether a word that it touches is another without its rule."""
    tokens, found = batch.matches.tokens, batch.matches.found
    sentences = tokens.edges.searchsorted(found["first"]) - 1
    starts, ends = (tokens.offsets[found[side]] for side in ("first", "last"))
    rule_count = len(conversion.pack.rules)
    trials = np.union1d(
        _shaping_trials(conversion, batch, lattices, sentences),
        _tipping_trials(conversion, batch, lattices),
    )
    trial_of = sentences * rule_count + found["rule"]
    order = np.argsort(trial_of, kind="stable")
    in_order, is_changed = trial_of[order], np.zeros(len(found), bool)
    for first in range(0, len(trials), _TRIALS_AT_ONCE):
        some = trials[first : first + _TRIALS_AT_ONCE]
        numbers, rules = np.divmod(some, rule_count)
        other = conversion.prepare([batch.sentences[n] for n in numbers.tolist()], without=rules)
        converted = conversion.decoder.sentences(other, conversion.search(other))
        for trial, number, without in zip(some.tolist(), numbers.tolist(), converted, strict=True):
            if without.words != results[number].words:
                own = order[slice(*in_order.searchsorted([trial, trial + 1]))]
                base = batch.text.bounds.item(number)
                for start, end, ours, theirs in align(results[number], without):
                    if ours != theirs:
                        is_changed[own] |= (starts[own] < base + end) & (ends[own] > base + start)
    return is_changed


def _shaping_trials(
    conversion: Conversion, batch: Batch, lattices: StoredLattices, sentences: Array
) -> Array:
    """Of rules that fix words, cancel matches, or supply a word of the best path."""
    rules, found = conversion.pack.rules, batch.matches.found
    is_hard = np.array([rule.is_hard for rule in rules], bool)[found["rule"]]
    stands, cancellers = found["cancelled_by"] == NONE, found["cancelled_by"]
    is_chosen = on_best_paths(conversion.dictionary.tables, lattices)
    supplied, suppliers = supplying(conversion, batch, lattices.nodes)
    return np.concatenate(
        [
            (sentences * len(rules) + found["rule"])[is_hard & stands],
            (sentences * len(rules) + cancellers)[~stands & (cancellers != found["rule"])],
            (lattices.sentences[supplied] * len(rules) + suppliers)[is_chosen[supplied]],
        ]
    )


def _tipping_trials(conversion: Conversion, batch: Batch, lattices: StoredLattices) -> Array:
    """Of rules without whose costs another path is the best."""
    rule_count = len(conversion.pack.rules)
    nodes, rules, costs = rule_payments(conversion, batch, lattices.nodes)
    trial_of = lattices.sentences[nodes] * rule_count + rules
    order = np.argsort(trial_of, kind="stable")
    trials, firsts = np.unique(trial_of[order], return_index=True)
    discounts = Discounts(
        sentences=trials // rule_count,
        bounds=np.append(firsts, len(order)),
        nodes=nodes[order],
        costs=costs[order],
    )
    return np.asarray(trials[moves_best_path(conversion.dictionary.tables, lattices, discounts)])
