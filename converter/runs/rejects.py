"""Saving what a batch skips, without losing what an earlier batch skipped."""

import os
from collections.abc import Callable
from contextlib import ExitStack
from pathlib import Path
from typing import BinaryIO

from hinshi.corpora.files.inputs import is_input
from hinshi.corpora.files.output.writing import set_aside, whole_file
from hinshi.corpora.files.parsing import Rejected


class Rejects(ExitStack):
    """The file of skipped sentences. It appears, if there are any, when the context is left."""

    def __init__(self, path: Path, tell: Callable[[str], object]) -> None:
        super().__init__()
        self._path, self._tell = path, tell
        self._file: BinaryIO | None = None
        self._earlier: BinaryIO | None = None
        """The file that an earlier run left, for as long as this run has written the same."""

    def add(self, rejected: Rejected) -> None:
        if not self._file:
            self._file = self.enter_context(whole_file(self._path))
            if self._path.is_file():
                self._earlier = self.enter_context(self._path.open("rb"))
        raw = rejected.raw.removesuffix("\n") + "\n" if rejected.raw else ""
        data = f"# rejected: {rejected.error}\n{raw}".encode(errors="surrogateescape")
        self._file.write(data)
        if self._earlier and self._earlier.read(len(data)) != data:
            self._forget_earlier()
        self._tell(f"{rejected.error} (skipped)")

    def finish(self, belongs_to_output: bool) -> None:
        """Set an earlier run's file aside, unless this run has skipped the very same."""
        is_same = self._earlier is not None and not self._earlier.read(1)
        self._forget_earlier()
        is_outdated = (self._file or belongs_to_output) and not is_same
        if is_outdated and os.path.isfile(self._path):
            if is_input(self._path):
                self._tell(f"note: {self._path} is an earlier run's; remove it when you are done")
            else:
                self._tell(f"note: what an earlier run skipped is now in {set_aside(self._path)}")
        if self._file:
            self._tell(f"note: what was skipped is saved in {self._path}")

    def _forget_earlier(self) -> None:
        if self._earlier:
            self._earlier.close()
        self._earlier = None
