"""hinshi rules, and hinshi explain."""

from dataclasses import asdict
from typing import Annotated

from typer import Argument, Exit, Option, Typer

from hinshi import authoring
from hinshi.cli import options
from hinshi.cli.console import PLAIN, progress_bar, put, put_json, tell
from hinshi.support.errors import HinshiError, printable

app = Typer(**PLAIN, help="Check, test, measure, compare, draft and tune rules.")
Packs = Annotated[
    list[str] | None, Argument(metavar="[PACK_OR_FILE]...", help="By default, kyoto-ipa.")
]


@app.command()
def check(
    packs: Packs = None,
    rules: options.Rules = None,
    trust: options.Trust = None,
    dictionary: options.Dictionary = None,
    user_dicts: options.UserDicts = None,
) -> None:
    """Report every problem in rule files and tagset files. Exit 1 if there is an error."""
    rules = [*(rules or ()), *(packs or ())]
    options.settings(locals())  # which checks --trust, though it changes nothing here
    errors, warnings = options.call(authoring.check_rules, locals())
    for problem in [*errors, *(warning.as_warning() for warning in warnings)]:
        put(printable(str(problem)) + "\n")
    tell(f"Errors: {len(errors)}; warnings: {len(warnings)}.")
    raise Exit(1 if errors else 0)


@app.command()
def test(
    packs: Packs = None,
    rules: options.Rules = None,
    trust: options.Trust = None,
    dictionary: options.Dictionary = None,
    user_dicts: options.UserDicts = None,
) -> None:
    """Run the examples and counter-examples in rule files."""
    from hinshi.converter.conversion import Conversion
    from hinshi.converter.workbench.examples.report import examples_summary
    from hinshi.converter.workbench.examples.running import run_examples

    rules = [*(rules or ()), *(packs or ())]
    conversion = Conversion(options.settings(locals()))
    results = run_examples(conversion)
    failures = [failure for _, failure in results if failure]
    for failure in failures:
        put(printable(str(failure)) + "\n")
    for line in examples_summary(conversion.pack.rules, results):
        tell(line)
    raise Exit(1 if failures else 0)


@app.command()
def stats(
    corpus: options.Corpus,
    pattern: Annotated[
        str | None,
        Option(metavar="WORDS", help="Instead, show this source pattern's matches in context."),
    ] = None,
    rules: options.Rules = None,
    trust: options.Trust = None,
    dictionary: options.Dictionary = None,
    user_dicts: options.UserDicts = None,
    top: options.Top = 20,
) -> None:
    """Count how often each rule matched, won and changed the result."""
    from hinshi.converter.workbench.statistics import concordance
    from hinshi.converter.workbench.statistics_report import concordance_text, statistics_text
    from hinshi.rules.language.loading import load_pack

    if pattern is not None:
        pack = load_pack(options.settings(locals()).rules)
        put(concordance_text(concordance(pack, pattern, corpus), top))
    else:
        put(statistics_text(options.call(authoring.rule_statistics, locals(), tell=tell), top))


@app.command()
def diff(
    old: Annotated[str, Argument(metavar="OLD", help="A pack or a rule file.")],
    new: Annotated[str, Argument(metavar="NEW")],
    corpus: options.Corpus,
    reference: Annotated[
        str | None, Option(metavar="FILE", help="The right conversion, to tell fixes from breaks.")
    ] = None,
    trust: options.Trust = None,
    dictionary: options.Dictionary = None,
    user_dicts: options.UserDicts = None,
    as_json: options.Json = False,
    top: options.Top = 20,
    list_all: Annotated[
        bool, Option("--all", help="List every group, and every place in each.")
    ] = False,
) -> None:
    """Show what changes from one pack to another."""
    from hinshi.converter.workbench.comparison_report import changes_text

    changes = options.call(authoring.diff_rules, locals(), tell=tell, all_examples=list_all)
    if as_json:
        put_json(list(map(asdict, changes)))
    else:
        put(changes_text(changes, bool(reference), len(changes) if list_all else top))


@app.command()
def induce(
    source: Annotated[str, Argument(metavar="SOURCE", help="A file or a folder.")],
    output: Annotated[
        str, Option("--output", "-o", metavar="PACK", help="The rule file to write.")
    ],
    target: Annotated[
        str | None, Argument(metavar="[TARGET]", help="The same text in the target tagset.")
    ] = None,
    dictionary: Annotated[
        str | None,
        Option("--dict", metavar="NAME_OR_DIR", help="In the target tagset; by default, ipadic."),
    ] = None,
    tagset: Annotated[
        str | None, Option(metavar="FILE", help="The file of the target tagset, if it is your own.")
    ] = None,
    source_tagset: Annotated[
        str | None, Option(metavar="FILE", help="Likewise for the source.")
    ] = None,
    examples: Annotated[bool, Option(help="Quote the corpus in an example for each rule.")] = True,
    limit: Annotated[
        int, Option(min=0, metavar="N", help="Rules for particular words and sequences.")
    ] = 100,
) -> None:
    """Draft a pack from a parallel corpus, or from re-analysis."""
    scores: list[str] = []
    with progress_bar(log=True) as progress:
        count = options.call(authoring.induce_rules, locals(), tell=scores.append)
    put("".join(f"{line}\n" for line in scores))
    tell(f"Wrote {count} rules to {output}.")


@app.command()
def tune(
    pack: Annotated[str, Argument(metavar="PACK", help="A pack or a rule file.")],
    files: Annotated[
        list[str],
        Argument(
            metavar="SOURCE REFERENCE...",
            help="Pairs of a corpus and its right conversion, or a file of corrections to it.",
        ),
    ],
    output: Annotated[str, Option("--output", "-o", metavar="OUT", help="The rule file to write.")],
    corrections: Annotated[
        str | None,
        Option(metavar="FILE", help="Learn from these fixes. Then every argument is a SOURCE."),
    ] = None,
    trust: options.Trust = None,
    dictionary: options.Dictionary = None,
    user_dicts: options.UserDicts = None,
    seed: Annotated[int, Option(metavar="N", help="For the folds and the order of the steps.")] = 0,
    top: options.Top = 10,
) -> None:
    """Fit the costs of a pack's soft rules to references or corrections."""
    from hinshi.converter.workbench.tuning.report import tuning_text

    if corrections:
        pairs = [(source, corrections) for source in files]
    elif len(files) % 2:
        raise HinshiError(f"give a REFERENCE after {files[-1]}, or --corrections")
    else:
        pairs = list(zip(files[::2], files[1::2], strict=True))
    with progress_bar(log=True) as progress:
        tuning = options.call(authoring.tune_rules, locals(), rules=pack, corpora=pairs, tell=tell)
    put(tuning_text(tuning, top))
    if round(tuning.after, 2) > round(tuning.before, 2):
        tell(f"Wrote {output}; use it with --rules.")
    else:
        tell(f"Wrote {output}, but its costs scored no higher on held-out sentences; keep {pack}.")


@app.command()
def schema(
    tagset: Annotated[bool, Option("--tagset", help="Print that of tagset files instead.")] = False,
) -> None:
    """Print the JSON Schema of rule files, for editors."""
    from hinshi.rules.language import loading, tagset_files

    put((tagset_files.SCHEMA if tagset else loading.SCHEMA).read_bytes())


def explain(
    corpus: Annotated[str, Argument(metavar="INPUT")],
    sentence: Annotated[
        str | None, Option(metavar="ID", help="Its id or its number; by default, the first.")
    ] = None,
    html: options.Html = None,
    rules: options.Rules = None,
    trust: options.Trust = None,
    dictionary: options.Dictionary = None,
    user_dicts: options.UserDicts = None,
    paths: Annotated[
        int, Option(min=1, max=100, metavar="N", help="How many of the best paths to show.")
    ] = 3,
    word: Annotated[
        str | None,
        Option(metavar="TEXT", help="Find this word, and show only what bears on it."),
    ] = None,
    structure: options.Structure = None,
    universal: options.Universal = None,
    show_all: Annotated[
        bool, Option("--all", help="With --word, show the whole sentence too.")
    ] = False,
) -> None:
    """Show why a sentence, or one word, is converted as it is."""
    from hinshi.converter.workbench.explain.text import explanation_text

    found = options.call(authoring.explain, locals(), path=corpus, tell=tell)
    put(explanation_text(found, show_all))
