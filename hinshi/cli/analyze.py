"""hinshi analyze."""

import sys
from contextlib import suppress
from pathlib import Path
from typing import Annotated, Any

from typer import Argument, Option

from hinshi.cli import options
from hinshi.cli.console import put, tell
from hinshi.converter.settings import Settings
from hinshi.corpora.files.inputs import inputs_protected, note_input, refuse_input
from hinshi.support.errors import HinshiError


def _template(short: str, name: str, about: str) -> Any:
    return Option(f"--{name}-format", short, metavar="TEXT", help=f"MeCab's template for {about}.")


@inputs_protected()
def analyze(
    files: Annotated[
        list[str] | None,
        Argument(
            metavar="[FILE]...",
            help="A sentence on each line; by default, stdin.",
            show_default=False,
        ),
    ] = None,
    output: Annotated[
        str | None, Option("--output", "-o", metavar="FILE", help="Write here, not to stdout.")
    ] = None,
    dictionary: options.Dictionary = None,
    user_dicts: options.UserDicts = None,
    tagset: options.Tagset = None,
    rcfile: Annotated[
        str | None,
        Option("--rcfile", "-r", metavar="FILE", help="A mecabrc, for its dicdir and userdic."),
    ] = None,
    sentences: Annotated[
        bool, Option("--sentences", help="Split each line into its sentences.")
    ] = False,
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
    format_name: Annotated[
        str | None,
        Option(
            "--output-format-type",
            "-O",
            metavar="NAME",
            help="wakati, none, or a format in the dictionary's dicrc.",
        ),
    ] = None,
    node: Annotated[str | None, _template("-F", "node", "a word")] = None,
    unknown: Annotated[str | None, _template("-U", "unk", "an unknown word")] = None,
    start: Annotated[str | None, _template("-B", "bos", "the start of a sentence")] = None,
    end: Annotated[str | None, _template("-E", "eos", "the end of a sentence")] = None,
    last: Annotated[str | None, _template("-S", "eon", "the end of the N best")] = None,
    structure: options.Structure = None,
    no_structure: options.NoStructure = False,
    universal: options.Universal = None,
    trust: options.Trust = None,
    encoding: options.Encoding = None,
    jobs: options.Jobs = 1,
) -> None:
    """Tag raw text, as MeCab does."""
    from hinshi.analyzer.dictionary.dicrc import Mecabrc, read_mecabrc
    from hinshi.analyzer.formatting import OutputFormat
    from hinshi.converter.raw_text.analysis import analyse_stream
    from hinshi.converter.raw_text.options import AnalysisOptions
    from hinshi.corpora.files.encodings import STDIN, display_name, read_text
    from hinshi.corpora.files.output.writing import whole_file

    def warn(cause: HinshiError) -> None:
        tell(str(cause.as_warning()))

    output_format = OutputFormat(format_name, node, unknown, start, end, last)
    resource = read_mecabrc(rcfile, warn) if rcfile else Mecabrc()
    settings = Settings(
        rules=tuple(rules or ()),
        dictionary=dictionary or resource.dictionary,
        user_dicts=tuple(user_dicts or resource.user_dicts),
        trust=trust,
        structure=options.structure_from(structure, no_structure),
        universal=universal,
        tagset=tagset,
    )
    templates = None if output_format == OutputFormat() else output_format
    analysis = AnalysisOptions(
        settings, nbest, partial, split, model, target_format, templates, sentences
    )
    paths = files or [STDIN]
    for path in paths:
        note_input(0 if path == STDIN else path)
    texts = ((display_name(path), read_text(path, encoding, keep_cr=True)) for path in paths)
    results = analyse_stream(analysis, texts, jobs, warn)
    if output in (None, "", STDIN):
        with suppress(OSError):  # stdout may be no file at all
            refuse_input(sys.stdout.fileno())
        for data in results:
            put(data)
    else:
        with whole_file(Path(str(output))) as file:
            file.writelines(results)
