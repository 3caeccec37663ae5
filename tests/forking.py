"""Running the command in a fork of a process that has started hinshi already.

Starting takes most of a second, and the tests run the command some hundreds of times.
"""

import multiprocessing
import os
import sys
from pathlib import Path
from subprocess import CompletedProcess
from tempfile import TemporaryDirectory

_CONTEXT = multiprocessing.get_context("forkserver")
_CONTEXT.set_forkserver_preload(
    [
        "hinshi.cli",
        "hinshi.converter.runs.run",
        "hinshi.converter.raw_text.analysis",
        "hinshi.converter.validation.validator",
    ]
)


def run_forked(arguments, stdin):
    with TemporaryDirectory() as scratch:
        streams = [Path(scratch, name) for name in ("stdin", "stdout", "stderr")]
        streams[0].write_text(stdin, "utf-8")
        child = _CONTEXT.Process(target=_main, args=(arguments, streams))
        child.start()
        child.join()
        outputs = (path.read_text("utf-8") for path in streams[1:])
        return CompletedProcess(arguments, child.exitcode, *outputs)


def _main(arguments, streams):
    from hinshi.cli import main

    for descriptor, path in enumerate(streams):
        os.dup2(os.open(path, os.O_RDWR | os.O_CREAT), descriptor)
    sys.stdin, sys.argv = os.fdopen(os.dup(0), encoding="utf-8"), ["hinshi", *arguments]
    main()
