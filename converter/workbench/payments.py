"""Which rules the nodes of a word lattice owe their costs to, and which rules none can satisfy."""

import numpy as np

from hinshi.analyzer.alternatives.stored import StoredLattices, is_escapable
from hinshi.analyzer.search.constraints import SUPPLIED
from hinshi.analyzer.search.rule_costs import payments
from hinshi.converter.conversion import Conversion
from hinshi.converter.lattice import Prepared
from hinshi.rules.actions import Targets
from hinshi.support.kernels import Array


def rule_payments(
    conversion: Conversion, prepared: Prepared, nodes: Array
) -> tuple[Array, Array, Array]:
    """For each time that a node pays for a soft placement: the node, the rule and the cost."""
    paid = payments(conversion.dictionary.tables, prepared.text, prepared.constraints, nodes)
    constraints = prepared.constraints.soft["constraint"][paid["placement"]]
    rules = conversion.compiled.rule_numbers[constraints]
    return paid["node"], rules, prepared.constraints.table["cost"][constraints]


def supplying(conversion: Conversion, prepared: Prepared, nodes: Array) -> tuple[Array, Array]:
    """The nodes that soft rules have supplied, and those rules."""
    supplied = np.flatnonzero((nodes["origin"] == SUPPLIED) & ~nodes["is_hard"])
    constraints = prepared.constraints.soft["constraint"][nodes["placement"][supplied]]
    return supplied, conversion.compiled.rule_numbers[constraints]


def unmet_matches(conversion: Conversion, prepared: Prepared, lattices: StoredLattices) -> Array:
    """For each match, whether it is of an `expect` that every candidate word there fails."""
    soft, rules = prepared.constraints.soft, conversion.compiled.pack.rules
    is_expect = np.array([rule.action.targets is Targets.EXEMPT for rule in rules])
    chosen = soft[is_expect[conversion.compiled.rule_numbers[soft["constraint"]]]]
    is_met = is_escapable(
        conversion.dictionary.tables, prepared.text, prepared.constraints, lattices, chosen
    )
    is_unmet = np.zeros(len(prepared.matches.found), bool)
    is_unmet[chosen["match"][~is_met]] = True
    return is_unmet
