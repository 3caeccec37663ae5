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
from hinshi.converter.lattice import Prepared
from hinshi.converter.workbench.payments import rule_payments, supplying
from hinshi.corpora.alignment import align
from hinshi.corpora.word import Word
from hinshi.support.kernels import NONE, Array

_TRIALS_AT_ONCE = 2000


def influential_matches(
    conversion: Conversion, prepared: Prepared, lattices: StoredLattices, results: list[list[Word]]
) -> Array:
    """For each match, whether a word that it touches is another without its rule."""
    tokens, found = prepared.matches.tokens, prepared.matches.found
    sentences = tokens.sentence_of(found["first"])
    starts, ends = (tokens.offsets[found[side]] for side in ("first", "last"))
    rule_count = len(conversion.pack.rules)
    trials = np.union1d(
        _shaping_trials(conversion, prepared, lattices, sentences),
        _tipping_trials(conversion, prepared, lattices),
    )
    trial_of = sentences * rule_count + found["rule"]
    order = np.argsort(trial_of, kind="stable")
    in_order, is_changed = trial_of[order], np.zeros(len(found), bool)
    for first in range(0, len(trials), _TRIALS_AT_ONCE):
        some = trials[first : first + _TRIALS_AT_ONCE]
        numbers, rules = np.divmod(some, rule_count)
        other = conversion.prepare(prepared.source.take(numbers.tolist()), without=rules)
        paths, _ = conversion.search(other)
        decoded = conversion.decode(other, paths).tokens
        converted = decoded.by_sentence(decoded.words())
        for trial, number, without in zip(some.tolist(), numbers.tolist(), converted, strict=True):
            if without != results[number]:
                matches = order[slice(*in_order.searchsorted([trial, trial + 1]))]
                base = prepared.text.bounds.item(number)
                for start, end, ours, theirs in align(results[number], without):
                    if ours != theirs:
                        is_changed[matches] |= (starts[matches] < base + end) & (
                            ends[matches] > base + start
                        )
    return is_changed


def _shaping_trials(
    conversion: Conversion, prepared: Prepared, lattices: StoredLattices, sentences: Array
) -> Array:
    """The trials of rules that fix words, cancel matches, or supply a word of the best path."""
    rules, found = conversion.pack.rules, prepared.matches.found
    is_hard = np.array([rule.is_hard for rule in rules], bool)[found["rule"]]
    stands, cancellers = found["cancelled_by"] == NONE, found["cancelled_by"]
    is_chosen = on_best_paths(conversion.dictionary.tables, lattices)
    supplied, suppliers = supplying(conversion, prepared, lattices.nodes)
    return np.concatenate(
        [
            (sentences * len(rules) + found["rule"])[is_hard & stands],
            (sentences * len(rules) + cancellers)[~stands & (cancellers != found["rule"])],
            (lattices.sentences[supplied] * len(rules) + suppliers)[is_chosen[supplied]],
        ]
    )


def _tipping_trials(conversion: Conversion, prepared: Prepared, lattices: StoredLattices) -> Array:
    """The trials of rules without whose costs another path is the best."""
    rule_count = len(conversion.pack.rules)
    nodes, rules, costs = rule_payments(conversion, prepared, lattices.nodes)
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
