"""The result of tuning as text."""

from collections import defaultdict

from hinshi.converter.workbench.tuning.tuner import Tuning, f_scores
from hinshi.support.errors import counted
from hinshi.support.tables import sections, table


def tuning_text(tuning: Tuning, top: int) -> str:
    groups = defaultdict(list)
    for outcome in tuning.outcomes:
        groups[outcome.labelled.corpus, outcome.trust].append(outcome)
    rows = [(*key, len(outcomes), *f_scores(outcomes)) for key, outcomes in sorted(groups.items())]
    moved = counted(len(tuning.moves), "cost")
    scores = f"{tuning.before:.2f} before, {tuning.after:.2f} after"
    return sections(
        table(["rule", "trust", "cost before", "after"], tuning.moves[:top]),
        table(["source", "trust", "sentences", "F before", "after"], rows),
        f"{moved} moved. Cross-validated pos F: {scores}.",
    )
