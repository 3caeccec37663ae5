"""Identical cases, which one decision can settle."""

from collections.abc import Sequence
from math import sqrt

from hinshi.converter.validation.findings import SUSPECT, Finding
from hinshi.corpora.word import analysis_of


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
    """What a group shares in every field: the source words, their conversion, the runner-up."""
    source, target = (tuple(map(analysis_of, side)) for side in (found.source, found.target))
    runner_up = [
        (other.start - found.start, *map(analysis_of, other.words))
        for other in found.candidates[:1]
    ]
    return source, target, found.start - found.words_start, *runner_up


def _worth(group: Sequence[Finding]) -> float:
    """A group is worth less than the sum of its scores, since more of its cases need a look."""
    return sum(found.score for found in group) / sqrt(len(group))
