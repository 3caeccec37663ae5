"""Identical cases, which one decision can settle."""

from collections.abc import Sequence
from math import sqrt

from hinshi.converter.validation.findings import SUSPECT, Finding


def grouped(findings: Sequence[Finding]) -> list[list[Finding]]:
    """Errors and warnings each alone, and then groups of suspects, the most worthwhile first."""
    faults: list[list[Finding]] = []
    groups: dict[object, list[Finding]] = {}
    for found in findings:
        if found.severity == SUSPECT:
            groups.setdefault(_case(found), []).append(found)
        else:
            faults.append([found])
    return faults + sorted(groups.values(), key=_worth, reverse=True)


def _case(found: Finding) -> object:
    """The same source words, converted alike, with the same runner-up."""
    source, target = (tuple(word[:2] for word in side) for side in (found.source, found.target))
    runner_up = [(own.start - found.start, own.outline()[1:]) for own in found.candidates[:1]]
    return source, target, found.word[:6], found.start - found.words_start, *runner_up


def _worth(group: Sequence[Finding]) -> float:
    """Less than the sum of its scores: in a large group, more of the cases need a look."""
    return sum(found.score for found in group) / sqrt(len(group))
