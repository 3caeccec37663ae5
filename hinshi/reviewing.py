"""The public functions for judging a conversion, with a reference or without."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path
from typing import TYPE_CHECKING

from hinshi.arguments import (
    Paths,
    Progress,
    StrPath,
    Tell,
    name,
    names,
    path_name,
    quietly,
    settings_in,
)
from hinshi.converting import read
from hinshi.corpora.files.inputs import inputs_protected

if TYPE_CHECKING:
    from hinshi.converter.validation.findings import Report
    from hinshi.converter.workbench.scoring import Evaluation


def evaluate(reference: StrPath, system: StrPath, *, tagset: StrPath | None = None) -> Evaluation:
    """Score a corpus against a reference that holds the same text."""
    from hinshi.converter.workbench.scoring import score

    return score(read(reference, tagset=tagset), read(system, tagset=tagset))


@inputs_protected()
def validate(
    source: StrPath,
    converted: StrPath | None = None,
    *,
    rules: Paths = (),
    dictionary: StrPath | None = None,
    user_dicts: Paths = (),
    corrections: StrPath | None = None,
    only: Iterable[str] = (),
    skip: Iterable[str] = (),
    patterns: Paths = (),
    min_score: float = 0.05,
    learn: bool = False,
    encoding: str | None = None,
    html: StrPath | None = None,
    progress: Progress = quietly,
    trust: str | None = None,
    tell: Tell = None,
    structure: StrPath | bool = True,
    top: int | None = None,
    tagset: StrPath | None = None,
    parentheses: str | None = None,
) -> Report:
    """Check a corpus, or a conversion against its source. `html` names a page to write.

    With `top` and no page, only that many of the highest suspects are worked out in full, which is
    much quicker. The others have just their `file`, `line`, `check` and `score`.
    """
    from hinshi.converter.validation.validator import CheckOptions, Validator
    from hinshi.corpora.files.output.writing import whole_file

    settings = settings_in(locals())
    corpora = names([source, converted] if converted else source)
    options = CheckOptions(
        names(only), names(skip), names(patterns), min_score, learn, encoding, None if html else top
    )
    report = Validator(settings, options, progress, tell).run(path_name(source), name(converted))
    if html:
        from hinshi.converter.validation.report.page import report_page

        with whole_file(Path(path_name(html))) as file:
            file.writelines(report_page(report, corpora[-1]))
    return report
