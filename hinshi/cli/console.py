"""Talking to the terminal."""

import json
import os
import sys
import time
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

from hinshi.arguments import Progress, quietly
from hinshi.support.errors import HinshiWarning, printable

PLAIN: dict[str, Any] = {
    "rich_markup_mode": None,  # which also keeps --help quick
    "no_args_is_help": True,
    "context_settings": {"help_option_names": ["-h", "--help"]},
}


def put(data: str | bytes) -> None:
    """Write data, always as UTF-8."""
    from hinshi.corpora.files.output.writing import write_all

    encoded = data.encode(errors="backslashreplace") if isinstance(data, str) else data
    with closed_pipe_is_quiet():
        write_all(sys.stdout.buffer, encoded)
        sys.stdout.buffer.flush()


def put_json(value: object) -> None:
    put(json.dumps(value, ensure_ascii=False) + "\n")


def tell(message: str) -> None:
    print(printable(message), file=sys.stderr)


def tell_warnings() -> None:
    """From now on, show our own Python warnings as plain lines, and each cause once."""
    causes, usual = set[str](), warnings.showwarning

    def show(message: Warning | str, *rest: Any, **named: Any) -> None:
        if not isinstance(message, HinshiWarning):
            usual(message, *rest, **named)
        elif message.reason.cause not in causes:
            causes.add(message.reason.cause)
            tell(str(message.reason.as_warning()))

    warnings.showwarning = show
    warnings.simplefilter("always", HinshiWarning)


@contextmanager
def closed_pipe_is_quiet() -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        sys.exit(0)


@contextmanager
def progress_bar(wanted: bool = True, log: bool = False) -> Iterator[Progress]:
    """A bar on a terminal. Elsewhere nothing or, with `log`, a line for each stage."""
    if not (wanted and sys.stderr.isatty()):
        stages: set[str] = set()

        def log_stage(stage: str, done: float) -> None:
            if (name := stage.partition(" (")[0]) not in stages:
                stages.add(name)
                tell(f"{name}...")

        yield log_stage if log else quietly
        return
    from rich import progress
    from rich.console import Console

    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
        progress.TimeElapsedColumn(),
    )
    # It is drawn when told, not by a thread, so that worker processes can be forked safely.
    with progress.Progress(
        *columns,
        console=Console(stderr=True),
        auto_refresh=False,
        transient=True,
        redirect_stdout=False,
    ) as bar:
        task, drawn = bar.add_task("starting", total=1), [0.0, ""]

        def advance(stage: str, done: float) -> None:
            now = [round(time.monotonic(), 1), stage.partition(" (")[0]]
            bar.update(task, description=stage, completed=done, refresh=now != drawn)
            drawn[:] = now

        yield advance
