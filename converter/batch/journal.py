"""The record of finished outputs that `--resume` reads."""

import hashlib
import json
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from hinshi.converter.batch.planning import Job
from hinshi.corpora.files.encodings import STDIN
from hinshi.rules.corrections.applying import Fit
from hinshi.support.errors import HinshiError

NAME = ".hinshi-journal"


def digest(files: Iterable[str | Path], *values: object) -> str:
    """A fingerprint of the contents of files, and of other values."""
    contents = [_content_digest(Path(file)) for file in files]
    return _joined([*map(repr, values), *contents]) if all(contents) else ""


def _content_digest(path: Path) -> str:
    if str(path) == STDIN or not path.is_file():
        return ""  # it cannot be read twice
    try:
        with path.open("rb") as file:
            return hashlib.file_digest(file, "sha256").hexdigest()
    except OSError as error:
        raise HinshiError(f"cannot read it: {error.strerror}", str(path)) from None


def _joined(parts: list[str]) -> str:
    return hashlib.sha256("\n".join(parts).encode()).hexdigest()


class Journal:
    """A line is added for each output once it is in place. A torn last line is ignored."""

    def __init__(self, folder: Path, setup: str) -> None:
        self.path, self.setup = folder / NAME, setup
        self.entries: dict[str, list[object]] = {}
        with suppress(OSError):
            for line in self.path.read_bytes().split(b"\n"):
                with suppress(ValueError, TypeError):
                    name, *entry = json.loads(line)
                    self.entries[name] = entry

    def stamp(self, job: Job) -> str:
        return self.setup and digest(job.inputs, self.setup)

    def finished(self, output: Path, stamp: str) -> list[Fit] | None:
        """If the output is as a run with this stamp left it, the corrections that it applied."""
        match self.entries.get(self._name(output)):
            case [str(made_from), str(made), list(fits)] if stamp and made_from == stamp:
                with suppress(TypeError, ValueError):
                    if made == digest([output]):
                        return [(int(line), str(sentence)) for line, sentence in fits]
        return None

    def add(self, output: Path, stamp: str, content: str, fits: Iterable[Fit]) -> None:
        """`content` is the SHA-256 of what this run wrote. Another may have replaced it since."""
        entry = [self._name(output), stamp, _joined([content]), sorted(fits)]
        with suppress(OSError), self.path.open("a") as file:  # at worst, the work is done again
            file.write("\n" + json.dumps(entry))

    def _name(self, output: Path) -> str:
        return output.relative_to(self.path.parent).as_posix()
