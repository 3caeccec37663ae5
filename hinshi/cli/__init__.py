"""The command line. Data goes to stdout, and everything else to stderr."""

import atexit
import gc
import os
import signal
import sys
from typing import Annotated

import typer

from hinshi.cli import analyze, convert, review, rules, train, words
from hinshi.cli.console import PLAIN, put, tell, tell_warnings
from hinshi.compiling import compile_all
from hinshi.support.errors import HinshiError
from hinshi.support.version import VERSION

app = typer.Typer(**PLAIN, add_completion=False, pretty_exceptions_enable=False)
for command in (
    convert.convert,
    convert.reformat,
    convert.restore,
    convert.sample,
    analyze.analyze,
    review.evaluate,
    review.validate,
    rules.explain,
    words.words,
):
    app.command()(command)


@app.command("compile")
def _compile() -> None:
    """Compile every part now, so that no later run has to wait."""
    compile_all()
    tell("Everything is compiled.")


app.add_typer(rules.app, name="rules")
app.add_typer(train.app, name="train")


def _show_version(asked: bool) -> None:
    if asked:
        put(f"hinshi {VERSION}\n")
        raise typer.Exit


@app.callback()
def _about(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, help="Show the version.")
    ] = False,
) -> None:
    """Convert Japanese corpora from the Kyoto tagset to IPA or UniDic, keeping their annotation.

    Try: hinshi sample | hinshi convert -

    Exit 0 is success, 1 is findings or skipped sentences, and 2 is a wrong call or unusable input.
    """


def main() -> None:
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")  # its idle threads would only burn time
    signal.signal(signal.SIGTERM, lambda number, _: sys.exit(128 + number))  # so as to clean up
    gc.set_threshold(500_000)  # imports and sentences make many objects, and few cycles
    atexit.register(gc.freeze)  # nor is there need to look for any on the way out
    tell_warnings()
    try:
        app(prog_name="hinshi")
    except HinshiError as error:
        for problem in getattr(error, "problems", [error]):
            tell(str(problem) if problem.file else f"hinshi: {problem}")
        sys.exit(2)
    except (OSError, MemoryError) as error:
        tell(f"hinshi: {getattr(error, 'strerror', None) or str(error) or 'out of memory'}")
        os._exit(2)  # stdout may be what failed, and Python would try to flush it again
