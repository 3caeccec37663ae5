"""The record of finished outputs that `--resume` reads."""

import hashlib
import json
import os
from collections.abc import Iterable, Sequence
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from hinshi.corpora.files.encodings import STDIN
from hinshi.rules.corrections.applying import Fit
from hinshi.support.errors import HinshiError

NAME = ".hinshi-journal"


def digest(files: Iterable[str | Path], *values: object) -> str:
    """A fingerprint of the contents of files, and of other values."""
    contents = [_content_digest(os.fspath(file)) for file in files]
    return _stamp(contents, values) if all(contents) else ""


def _content_digest(path: str) -> str:
    if path == STDIN or not os.path.isfile(path):
        return ""  # it cannot be read twice
    try:
        with open(path, "rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise HinshiError(f"cannot read it: {error.strerror}", path) from None


def _stamp(content_digests: Sequence[str], values: Sequence[object] = ()) -> str:
    return hashlib.sha256("\n".join([*map(repr, values), *content_digests]).encode()).hexdigest()


class Journal:
    """A line is added for each output once it is in place. A torn last line is ignored."""

    def __init__(self, folder: Path, setup: str) -> None:
        self.path, self.setup = folder / NAME, setup
        self._depth = len(folder.parts)
        self._file: BinaryIO | None = None
        self.entries: dict[str, list[object]] = {}
        with suppress(OSError):
            for line in self.path.read_bytes().split(b"\n"):
                with suppress(ValueError, TypeError):
                    name, *entry = json.loads(line)
                    self.entries[name] = entry

    def finished(self, output: Path, inputs: Sequence[str]) -> list[Fit] | None:
        """If the output is as a run like this one left it, the corrections that it applied."""
        stamp = self.setup and digest(inputs, self.setup)
        match self.entries.get(self._name(output)):
            case [str(made_from), str(made), list(fits)] if stamp and made_from == stamp:
                with suppress(TypeError, ValueError):
                    if made == digest([output]):
                        return [Fit(int(line), str(sentence)) for line, sentence in fits]
        return None

    def add(self, output: Path, inputs: Sequence[str], content: str, fits: Iterable[Fit]) -> None:
        """`inputs` and `content` are the SHA-256 of each file as this run read it or wrote it."""
        stamp = self.setup and _stamp(inputs, [self.setup])
        entry = [self._name(output), stamp, _stamp([content]), sorted(fits)]
        with suppress(OSError):  # at worst, the work is done again
            self._file = self._file or self.path.open("ab", buffering=0)
            self._file.write(f"\n{json.dumps(entry)}".encode())

    def close(self) -> None:
        if self._file:
            self._file.close()

    def _name(self, output: Path) -> str:
        return "/".join(output.parts[self._depth :])
