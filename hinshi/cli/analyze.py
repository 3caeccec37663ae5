"""hinshi analyze."""

from typing import Annotated

from typer import Argument, Option

from hinshi.cli import options
from hinshi.cli.console import put, tell


def analyze(
    file: Annotated[
        str,
        Argument(
            metavar="[FILE]", help="A sentence on each line; by default, stdin.", show_default=False
        ),
    ] = "-",
    dictionary: options.Dictionary = None,
    user_dicts: options.UserDicts = None,
    nbest: Annotated[
        int, Option("--nbest", "-N", metavar="N", help="Print the N best analyses.")
    ] = 1,
    partial: Annotated[
        bool, Option("--partial", "-p", help="Read MeCab's format for partial analysis.")
    ] = False,
    split: Annotated[
        bool, Option("--split", help="The words are split by spaces already.")
    ] = False,
    model: Annotated[
        str | None, Option(metavar="PATH", help="Revise with a model from train reviser.")
    ] = None,
    rules: Annotated[
        list[str] | None,
        Option(
            "--rules",
            metavar="PACK_OR_FILE",
            help="Context rules, such as ipa-context or ipa-casual.",
        ),
    ] = None,
    target_format: Annotated[
        str,
        Option(
            "--to",
            metavar="FORMAT",
            help="mecab, chasen or, with bunsetsu and dependencies, cabocha, conllu or jsonl.",
        ),
    ] = "mecab",
    structure: options.Structure = None,
    no_structure: options.NoStructure = False,
    trust: options.Trust = None,
    encoding: options.Encoding = None,
    jobs: options.Jobs = 1,
) -> None:
    """Tag raw text, as MeCab does."""
    from hinshi.converter.raw_text.analysis import Analysis
    from hinshi.corpora.files.encodings import display_name, read_text

    analysis = Analysis(
        dictionary,
        tuple(user_dicts or ()),
        nbest,
        partial,
        split,
        model,
        tuple(rules or ()),
        trust,
        target_format,
        options.structure_from(structure, no_structure),
    )
    text, name = read_text(file, encoding), display_name(file)
    for data in analysis.stream(text, name, jobs, lambda own: tell(str(own.as_warning()))):
        put(data)
