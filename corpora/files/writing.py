"""Writing files so that they appear whole or not at all, from one run, and over no input."""

import io
import os
import shutil
import stat
from collections.abc import Collection, Iterator, Sequence
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from hinshi.corpora.columnar.columns import has_comments, make_columns
from hinshi.corpora.files.inputs import refuse_input
from hinshi.corpora.files.locks import create_locked_file, locked_folder, remove_abandoned
from hinshi.corpora.formats import get_format
from hinshi.corpora.sentence import Sentence
from hinshi.support.errors import HinshiError

PARTIAL = ".hinshi-partial"
_USUAL_MODE, _PRIVATE_MODE, _PRIVATE_FOLDER_MODE = 0o666, 0o600, 0o700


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
        folder, name = os.path.split(final)
        if not os.access(folder or ".", os.F_OK):
            os.makedirs(folder, exist_ok=True)
        partial = os.path.join(folder, f".{name}{PARTIAL}")
        lock = create_locked_file(partial, _PRIVATE_MODE if replaces else _USUAL_MODE, path)
        try:
            with open(os.dup(lock), "wb", io.DEFAULT_BUFFER_SIZE) as file:
                yield file
            if replaces:
                refuse_input(path)  # it may have been read since
                os.fsync(lock)  # slow, but a power cut must not cost the old file too
                _copy_access(Path(final), Path(partial))
            if os.name != "posix":  # where an open file cannot be renamed
                lock = _closed(lock)
            os.replace(partial, final)
        except BaseException:
            Path(partial).unlink(missing_ok=True)
            raise
        finally:
            _closed(lock)


def _closed(descriptor: int) -> int:
    """Close it, unless it is -1, and give -1 to take its place."""
    if descriptor != -1:
        os.close(descriptor)
    return -1


@contextmanager
def whole_folder(path: Path, own: Collection[str]) -> Iterator[Path]:
    """Fill a hidden folder, then put it in place of one that holds nothing but `own` files."""
    final = path.resolve()
    partial, old = (final.with_name(f".{final.name}{end}") for end in (PARTIAL, ".hinshi-old"))
    with _write_errors(path):
        remove_abandoned(partial, path)
        partial.mkdir(
            _PRIVATE_FOLDER_MODE if final.exists() else 0o777, parents=True, exist_ok=True
        )
        with locked_folder(partial, path):
            try:
                yield partial
                check_replaceable(path, own)
                if final.exists():
                    for name in own:
                        _copy_access(final / name, partial / name)
                    _copy_access(final, partial)
                    shutil.rmtree(old, ignore_errors=True)
                    final.rename(old)
                partial.rename(final)
            except BaseException:
                shutil.rmtree(partial, ignore_errors=True)
                raise
            shutil.rmtree(old, ignore_errors=True)


@contextmanager
def own_folder(path: Path) -> Iterator[None]:
    """Keep other runs from writing into a folder. If it is new and stays empty, it is removed."""
    is_new = not path.exists()
    with ExitStack() as stack:
        with _write_errors(path):
            path.mkdir(parents=True, exist_ok=True)
            stack.enter_context(locked_folder(path, path))
        try:
            yield
        finally:
            if is_new:
                with suppress(OSError):
                    path.rmdir()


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


def check_replaceable(folder: Path, own: Collection[str]) -> None:
    names = {file.name for file in folder.iterdir()} if folder.is_dir() else set()
    if folder.is_file() or (names and names != set(own)):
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


def losses(sentences: Sequence[Sentence], format: str) -> set[str]:
    """What the format cannot hold of these converted sentences."""
    layout, columns = get_format(format), make_columns(sentences)
    present = {
        "comments": ("sentence ids and comments", has_comments(sentences)),
        "bunsetsu": ("bunsetsu and dependencies", len(columns.phrases.starts)),
        "entities": ("named entities", len(columns.entities.starts)),
        "source": ("the source's own words, base phrases and relations", len(sentences)),
    }
    lost = {name for layer, (name, held) in present.items() if held and layer not in layout.holds}
    return lost.union(*map(layout.losses, sentences)) if layout.losses else lost
