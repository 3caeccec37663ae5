"""hinshi evaluate and validate."""

from typing import Annotated

from typer import Argument, Exit, Option

from hinshi import reviewing
from hinshi.cli import options
from hinshi.cli.console import progress_bar, put, put_json, tell


def evaluate(
    reference: Annotated[str, Argument(metavar="REFERENCE")],
    system: Annotated[str, Argument(metavar="SYSTEM")],
    tagset: options.Tagset = None,
    as_json: options.Json = False,
    top: options.Top = 20,
) -> None:
    """Score a corpus against a reference with the same text."""
    evaluation = reviewing.evaluate(reference, system, tagset=tagset)
    if as_json:
        put_json(evaluation.as_json(top))
    else:
        from hinshi.converter.workbench.scoring_report import evaluation_text

        put(evaluation_text(evaluation, top))


def _list_checks(asked: bool) -> None:
    if asked:
        from hinshi.converter.validation.validator import describe_checks
        from hinshi.support.tables import table

        put(
            table(["check", "severity", "finds"], [(k, *v) for k, v in describe_checks().items()])
            + "\n"
        )
        raise Exit


def validate(
    source: Annotated[str, Argument(metavar="SOURCE", help="A file or a folder.")],
    converted: Annotated[
        str | None, Argument(metavar="[CONVERTED]", help="Its conversion, by any tool.")
    ] = None,
    as_json: Annotated[
        bool, Option("--json", help="Print one finding on each line, as JSON.")
    ] = False,
    html: options.Html = None,
    only: Annotated[
        list[str] | None,
        Option("--only", "--select", metavar="CHECK", help="Run just this check or severity."),
    ] = None,
    skip: Annotated[
        list[str] | None, Option(metavar="CHECK", help="Leave out this check or severity.")
    ] = None,
    threshold: Annotated[
        float | None,
        Option(min=0, max=1, metavar="SCORE", help="Exit 1 if a suspect scores this or more."),
    ] = None,
    min_score: Annotated[
        float, Option(min=0, max=1, metavar="SCORE", help="Leave out suspects below this.")
    ] = 0.05,
    learn: Annotated[
        bool,
        Option(
            "--learn", help="Also suspect the words that SVMs trained on the corpus cannot fit."
        ),
    ] = False,
    patterns: Annotated[
        list[str] | None,
        Option(metavar="PACK_OR_FILE", help="Suspect rules, in place of ipa-suspects."),
    ] = None,
    rules: options.Rules = None,
    tagset: options.Tagset = None,
    trust: options.Trust = None,
    dictionary: options.Dictionary = None,
    user_dicts: options.UserDicts = None,
    corrections: options.Corrections = None,
    structure: options.Structure = None,
    parentheses: Annotated[
        str | None,
        Option(metavar="apart|inline", help="As it was converted. In files, this is detected."),
    ] = None,
    encoding: options.Encoding = None,
    top: options.Top = 10,
    list_checks: Annotated[
        bool,
        Option("--list-checks", callback=_list_checks, is_eager=True, help="Describe the checks."),
    ] = False,
) -> None:
    """Find errors and doubtful words, with no reference."""
    from hinshi.converter.validation.report.text import report_text

    with progress_bar() as progress:
        lowest = min_score if threshold is None else min(min_score, threshold)
        shown = None if as_json else top
        report = options.call(reviewing.validate, locals(), min_score=lowest, top=shown, tell=tell)
    if as_json:
        for found in report.findings:
            put_json(found.as_json())
        tell(report.tally())
    else:
        put(report_text(report, top))
    raise Exit(0 if report.passed(threshold) else 1)
