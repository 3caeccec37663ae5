"""Which of the rules that differ between two packs has caused a change."""

from collections.abc import Sequence
from dataclasses import fields
from math import inf
from typing import NamedTuple

from hinshi.analyzer.alternatives.stored import store_lattices
from hinshi.converter.conversion import Conversion
from hinshi.converter.workbench.influence import influential_matches
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.word import Word
from hinshi.rules.model import Rule

_NO_EFFECT = "costs", "cost_places", "why", "examples", "layer", "file", "line", "column"
"""The fields of a rule that are not compared. Its costs are looked at apart."""


class DifferingMatch(NamedTuple):
    """A match, in its sentence's text, of a rule that is new, stronger or otherwise in one pack."""

    rule: str
    start: int
    end: int
    is_influential: bool
    force: float


def differing_matches(
    conversion: Conversion, other: Conversion, source: Batch, results: list[list[Word]]
) -> list[list[DifferingMatch]]:
    """Those of each sentence, under one of the two packs. `results` has that pack's words."""
    prepared, trusts = conversion.prepare(source), conversion.trusts(source)
    tokens, found, _ = prepared.matches
    lattices = store_lattices(conversion.dictionary.tables, prepared.text, prepared.constraints)
    are_influential = influential_matches(conversion, prepared, lattices, results).tolist()
    theirs = {rule.id: rule for rule in other.pack.rules}
    forces = [
        {trust: _added_force(rule, theirs.get(rule.id), trust) for trust in set(trusts)}
        for rule in conversion.pack.rules
    ]
    matches: list[list[DifferingMatch]] = [[] for _ in results]
    sentences = tokens.sentence_of(found["first"])
    starts, ends = (
        tokens.offsets[found[side]] - tokens.bounds[sentences] for side in ("first", "last")
    )
    columns = sentences.tolist(), found["rule"].tolist(), starts.tolist(), ends.tolist()
    for sentence, rule, start, end, is_influential in zip(*columns, are_influential, strict=True):
        if (force := forces[rule][trusts[sentence]]) > 0:
            id = conversion.pack.rules[rule].id
            matches[sentence].append(DifferingMatch(id, start, end, is_influential, force))
    return matches


def _added_force(rule: Rule, other: Rule | None, trust: str) -> float:
    """How much stronger its cost is than in the other pack: without limit, if more has changed."""
    names = (field.name for field in fields(Rule) if field.name not in _NO_EFFECT)
    if not other or any(getattr(rule, name) != getattr(other, name) for name in names):
        return inf
    if rule.is_hard != other.is_hard:
        return inf
    ours, theirs = rule.cost(trust), other.cost(trust)
    return theirs - ours if rule.action.adds_words or ours < 0 else ours - max(theirs, 0)


def causes_at(matches: Sequence[DifferingMatch], start: int, end: int) -> list[str]:
    """The rules without which the words of a span would be others, or else the nearest ones.

    Of those, a rule whose cost has moved far less than another's is left out.
    """

    def rank(match: DifferingMatch) -> tuple[int, bool]:
        distance = max(match.start - end + 1, start - match.end + 1, 0)
        return (0 if match.is_influential and distance <= 1 else distance + 1), distance > 0

    best = min(map(rank, matches), default=None)
    forces = {match.rule: match.force for match in matches if rank(match) == best}
    return sorted(rule for rule, force in forces.items() if force >= max(forces.values()) / 2)
