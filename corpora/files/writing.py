"""Writing files so that they appear whole or not at all."""

import os
import shutil
from collections.abc import Collection, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from hinshi.corpora.formats import get_format
from hinshi.corpora.sentence import Sentence
from hinshi.support.errors import HinshiError

PARTIAL = ".hinshi-partial"


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """Write under a hidden name, and rename the file once it is complete."""
    try:
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            with path.open("wb") as file:
                yield file
            return
        final = path.resolve()
        final.parent.mkdir(parents=True, exist_ok=True)
        partial = final.with_name(f".{final.name}{PARTIAL}")
        try:
            with partial.open("wb") as file:
                yield file
                file.flush()
                if final.exists():  # slow, but a power cut must not cost the old file too
                    os.fsync(file.fileno())
            partial.replace(final)
        finally:
            partial.unlink(missing_ok=True)
    except BrokenPipeError:
        raise
    except OSError as error:
        raise HinshiError(f"cannot write it: {error.strerror}", str(path)) from None


@contextmanager
def whole_folder(path: Path, own: Collection[str]) -> Iterator[Path]:
    """Fill a hidden folder, then put it in place of one that holds nothing but `own` files."""
    final = path.resolve()
    partial, old = (final.with_name(f".{final.name}{end}") for end in (PARTIAL, ".hinshi-old"))
    try:
        check_replaceable(path, own)
        shutil.rmtree(partial, ignore_errors=True)
        partial.mkdir(parents=True)
        yield partial
        if final.exists():
            shutil.rmtree(old, ignore_errors=True)
            final.rename(old)
        partial.rename(final)
        shutil.rmtree(old, ignore_errors=True)
    except OSError as error:
        raise HinshiError(f"cannot write it: {error.strerror}", str(path)) from None
    finally:
        shutil.rmtree(partial, ignore_errors=True)


def check_replaceable(folder: Path, own: Collection[str]) -> None:
    names = {file.name for file in folder.iterdir()} if folder.is_dir() else set()
    if folder.is_file() or (names and names != set(own)):
        raise HinshiError("something else is here already; choose a new folder", str(folder))


def write_all(file: BinaryIO, data: bytes) -> None:
    """Unbuffered, stdout may take only a part of what it is given."""
    rest = memoryview(data)
    while rest:
        rest = rest[file.write(rest) or 0 :]


def write_text(path: Path, text: str) -> None:
    with whole_file(path) as file:
        file.write(text.encode(errors="backslashreplace"))


def refuse_overwriting(outputs: Iterable[Path], inputs: Iterable[str | Path]) -> None:
    """Stop if an output is an input, under whatever name."""

    def identity(path: Path) -> tuple[int, int] | None:
        return (path.stat().st_dev, path.stat().st_ino) if path.is_file() else None

    taken = {identity(Path(path)) for path in inputs} - {None}
    for output in outputs:
        if identity(output) in taken:
            raise HinshiError("the output would overwrite an input; choose another", str(output))


def losses(sentences: list[Sentence], format: str) -> set[str]:
    """What the format cannot hold of these converted sentences."""
    layout = get_format(format)
    present = {
        "comments": ("sentence ids and comments", any(s.comments for s in sentences)),
        "bunsetsu": ("bunsetsu and dependencies", any(s.phrases for s in sentences)),
        "entities": ("named entities", any(s.entities for s in sentences)),
        "source": ("the source's own words, base phrases and relations", bool(sentences)),
    }
    lost = {name for layer, (name, held) in present.items() if held and layer not in layout.holds}
    return lost.union(*map(layout.losses, sentences)) if layout.losses else lost
