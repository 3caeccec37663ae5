"""hinshi convert, reformat, restore and sample."""

import sys
import time
from typing import TYPE_CHECKING, Annotated

from typer import Argument, Exit, Option

from hinshi import converting
from hinshi.cli import options
from hinshi.cli.console import closed_pipe_is_quiet, progress_bar, put, tell
from hinshi.support.errors import counted

if TYPE_CHECKING:
    from hinshi.converter.runs.tasks import Summary

_Inputs = Annotated[list[str], Argument(metavar="INPUT...", help="Files, folders, or - for stdin.")]
_Output = Annotated[
    str | None,
    Option("--output", "-o", metavar="PATH", help="A file, or a folder to mirror the inputs in."),
]
_From = Annotated[
    str | None,
    Option(
        "--from",
        metavar="FORMAT",
        help="sudachi, unidic or any output format. Detected by default.",
    ),
]
_To = Annotated[
    str | None,
    Option(
        "--to",
        metavar="FORMAT",
        help="mecab (default), chasen, cabocha, conllu, jsonl, knp or juman; or -o's suffix.",
    ),
]
_Scheduler = Annotated[
    str | None, Option(metavar="ADDRESS", help="Run on this dask.distributed cluster.")
]
_OnError = Annotated[
    str, Option(metavar="stop|skip", help="skip saves bad sentences aside, and goes on.")
]
_Resume = Annotated[
    bool, Option("--resume", help="Skip the outputs that are finished and up to date.")
]
_Trees = Annotated[bool, Option("--trees", help="Add UD trees to jsonl. conllu always has them.")]
_Zeros = Annotated[
    bool, Option("--zeros", help="In conllu, write omitted arguments as empty nodes.")
]
_Parentheses = Annotated[
    str,
    Option(metavar="apart|inline", help="inline puts back those that KWDLC and WAC cut out."),
]
_Documents = Annotated[
    str | None,
    Option(metavar="FILE", help="Take only the documents whose ids this lists, one on each line."),
]


def convert(
    inputs: _Inputs,
    output: _Output = None,
    source_format: _From = None,
    target_format: _To = None,
    rules: options.Rules = None,
    trust: options.Trust = None,
    readings: Annotated[
        str | None,
        Option(
            metavar="source|dictionary",
            help="Whose reading wins. By default, the source's at high trust.",
        ),
    ] = None,
    dictionary: options.Dictionary = None,
    user_dicts: options.UserDicts = None,
    corrections: options.Corrections = None,
    structure: options.Structure = None,
    no_structure: options.NoStructure = False,
    universal: options.Universal = None,
    trees: _Trees = False,
    zeros: _Zeros = False,
    parentheses: _Parentheses = "apart",
    documents: _Documents = None,
    search: Annotated[
        str,
        Option(
            metavar="joint|expand", help="expand analyses each path apart, as the 1999 paper does."
        ),
    ] = "joint",
    analyzer: Annotated[
        str, Option(metavar="builtin|mecab", help="mecab takes hard rules only.")
    ] = "builtin",
    encoding: options.Encoding = None,
    jobs: options.Jobs = 1,
    scheduler: _Scheduler = None,
    on_error: _OnError = "stop",
    resume: _Resume = False,
) -> None:
    """Convert corpora to another tagset."""
    started = time.monotonic()
    with closed_pipe_is_quiet(), progress_bar(bool(output) or not sys.stdout.isatty()) as progress:
        finding = options.structure_from(structure, no_structure)
        done = options.call(
            converting.convert_files,
            locals(),
            structure=finding,
            universal=universal or trees,
            tell=tell,
        )
    sentences, words = counted(done.sentences, "sentence"), counted(done.words, "word")
    _finish(f"Converted {sentences} to {words}", done, started)


def reformat(
    inputs: _Inputs,
    output: _Output = None,
    source_format: _From = None,
    target_format: _To = None,
    tagset: options.Tagset = None,
    structure: options.Structure = None,
    no_structure: options.NoStructure = False,
    universal: options.Universal = None,
    trees: _Trees = False,
    zeros: _Zeros = False,
    parentheses: _Parentheses = "apart",
    documents: _Documents = None,
    encoding: options.Encoding = None,
    jobs: options.Jobs = 1,
    scheduler: _Scheduler = None,
    on_error: _OnError = "stop",
    resume: _Resume = False,
) -> None:
    """Write corpora in another format, with the same words and tags."""
    started = time.monotonic()
    with closed_pipe_is_quiet(), progress_bar(bool(output) or not sys.stdout.isatty()) as progress:
        finding = options.structure_from(structure, no_structure)
        done = options.call(
            converting.reformat_files,
            locals(),
            structure=finding,
            universal=universal or trees,
            tell=tell,
        )
    sentences, words = counted(done.sentences, "sentence"), counted(done.words, "word")
    _finish(f"Wrote {sentences} of {words}", done, started)


def _finish(headline: str, done: "Summary", started: float) -> None:
    counts = {
        "bunsetsu merged": done.merged,
        "links": done.links,
        "links with no target": done.dangling,
        "links of coreference lost inside one word": done.lost_coreference,
        "words with no tag": done.uncovered,
        "warnings": done.warnings,
        "skipped": done.rejected,
        "files finished before": done.resumed,
    }
    details = "".join(f"; {name}: {count:,}" for name, count in counts.items() if count)
    tell(f"{headline} in {time.monotonic() - started:.1f} s{details}.")
    raise Exit(1 if done.rejected or done.uncovered else 0)


def restore(converted: Annotated[str, Argument(metavar="CONVERTED.jsonl")]) -> None:
    """Print the source of a conversion in JSON Lines."""
    for lines in converting.restore(converted):
        put(lines)


def sample() -> None:
    """Print a small corpus in the Kyoto tagset, to try things on."""
    put(converting.SAMPLE.read_bytes())
