"""An evaluation as text."""

from hinshi.converter.workbench.scoring import Evaluation
from hinshi.support.tables import sections, table


def evaluation_text(evaluation: Evaluation, top: int) -> str:
    scores = "precision", "recall", "F"
    confusions = evaluation.as_json(top)["confusions"]
    return sections(
        table(
            ["level", *scores],
            [
                (name, s.precision, s.recall, s.f)
                for name, s in (evaluation.levels | evaluation.structure).items()
            ],
        ),
        table(
            ["tag", "words", *scores],
            [(tag, s.reference, s.precision, s.recall, s.f) for tag, s in evaluation.tags.items()],
        ),
        table(
            ["count", "reference", "system", "example"],
            [(c["count"], c["reference"], c["system"], c["examples"][0]) for c in confusions],
        ),
    )
