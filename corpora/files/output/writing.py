"""Writing files so that they appear whole or not at all, from one run, and over no input."""

import io
import os
import shutil
import stat
from collections.abc import Collection, Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import chain, count, filterfalse
from pathlib import Path
from typing import BinaryIO

from hinshi.corpora.files.folders import STALE
from hinshi.corpora.files.inputs import refuse_input
from hinshi.corpora.files.output.claims import PARTIAL, claim_file, claimed_folder
from hinshi.corpora.files.output.locks import sibling
from hinshi.support.errors import HinshiError

_USUAL_MODE, _PRIVATE_MODE = 0o666, 0o600
_USUAL_FOLDER_MODE, _PRIVATE_FOLDER_MODE = 0o777, 0o700


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    """Write under a hidden name, and rename the file once it is complete."""
    with _write_errors(path):
        final, replaces = os.fspath(path), False
        if os.path.lexists(final):
            refuse_input(path)
            final, replaces = os.path.realpath(final), path.exists()
        if replaces and not path.is_file():  # a device or a pipe cannot be replaced
            with path.open("wb") as file:
                yield file
            return
        folder = os.path.dirname(final)
        if not os.access(folder or ".", os.F_OK):
            os.makedirs(folder, exist_ok=True)
        partial = claim_file(final, path, _PRIVATE_MODE if replaces else _USUAL_MODE)
        try:
            with open(os.dup(partial.descriptor), "wb", io.DEFAULT_BUFFER_SIZE) as file:
                yield file
            refuse_input(path)  # it may have been read since
            if replaces:
                os.fsync(partial.descriptor)  # slow, but a power cut must not cost the old file too
                _copy_access(Path(final), Path(partial.path))
            partial.rename(final)
        except BaseException:
            partial.remove()
            raise


@contextmanager
def whole_folder(path: Path, names: Collection[str]) -> Iterator[Path]:
    """Fill a hidden folder, then put it in place of one that holds nothing but these names."""
    final = path.resolve()
    with _write_errors(path), ExitStack() as stack:
        final.parent.mkdir(parents=True, exist_ok=True)
        claim = claim_file(str(final), path)
        stack.callback(claim.remove)
        stem = claim.path.removesuffix(PARTIAL)  # which no other live run has
        new, old = Path(f"{stem}.hinshi-new"), Path(f"{stem}.hinshi-old")
        stack.callback(shutil.rmtree, new, ignore_errors=True)
        shutil.rmtree(new, ignore_errors=True)
        new.mkdir(_PRIVATE_FOLDER_MODE if final.exists() else _USUAL_FOLDER_MODE)
        yield new
        check_replaceable(path, names)
        if final.exists():
            for name in names:
                _copy_access(final / name, new / name)
            _copy_access(final, new)
            shutil.rmtree(old, ignore_errors=True)
            final.rename(old)
        new.rename(final)
        shutil.rmtree(old, ignore_errors=True)


@contextmanager
def output_folder(path: Path, outputs: Iterable[Path]) -> Iterator[None]:
    """Keep other runs from writing into a folder. If it is new and stays empty, it is removed."""
    with ExitStack() as stack:
        with _write_errors(path):
            if not path.exists():
                path.mkdir(parents=True, exist_ok=True)
                stack.callback(_remove_if_empty, path)
            stack.enter_context(claimed_folder(path, outputs))
        yield


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def set_aside(path: Path) -> Path:
    """Rename a file that is out of date, so that it is neither lost nor taken for a current one."""
    endings = chain([STALE], (f".{number}{STALE}" for number in count(2)))
    aside = next(filterfalse(os.path.lexists, (sibling(str(path), "", end) for end in endings)))
    with _write_errors(path):
        return path.rename(aside)


@contextmanager
def _write_errors(path: Path) -> Iterator[None]:
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        raise HinshiError(f"cannot write it: {error.strerror}", str(path)) from None


def _copy_access(old: Path, new: Path) -> None:
    """Give a file the mode of the one that it replaces and, where we may, its owner and group."""
    with suppress(FileNotFoundError):
        status = old.stat()
        for owner in -1, status.st_uid:  # -1 leaves the owner as it is
            with suppress(OSError, AttributeError):
                os.chown(new, owner, status.st_gid)
        with suppress(PermissionError):  # some network drives have no modes
            new.chmod(stat.S_IMODE(status.st_mode))


def check_replaceable(folder: Path, expected: Collection[str]) -> None:
    names = {file.name for file in folder.iterdir()} if folder.is_dir() else set()
    if folder.is_file() or (names and names != set(expected)):
        raise HinshiError("something else is here already; choose a new folder", str(folder))
    for name in names:
        refuse_input(folder / name)


def write_all(file: BinaryIO, data: bytes) -> None:
    """Unbuffered, stdout may take only a part of what it is given."""
    rest = memoryview(data)
    while rest:
        rest = rest[file.write(rest) or 0 :]


def write_text(path: Path, text: str) -> None:
    with whole_file(path) as file:
        file.write(text.encode(errors="backslashreplace"))
