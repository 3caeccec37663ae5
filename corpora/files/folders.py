"""Finding the corpus files in folders."""

import os
from collections.abc import Iterable, Iterator
from functools import cache
from pathlib import Path
from typing import NamedTuple

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.files.charsets import NotTextError
from hinshi.corpora.files.detection import first_lines, starts_as_corpus
from hinshi.corpora.files.encodings import STDIN, Source, read_text
from hinshi.corpora.files.inputs import inputs_protected, note_input
from hinshi.corpora.files.parsing import parse_chunk
from hinshi.corpora.files.reading import read_chunks
from hinshi.corpora.formats import all_formats
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import UNNAMED, Tagset
from hinshi.support.errors import HinshiError

REJECTS = "rejected.txt"
"""Where a batch saves the sentences that it skips. It is not taken for a corpus."""
STALE = ".stale"
"""The suffix of an output that a batch has set aside. It is not taken for a corpus either."""
_ENOUGH, _ENOUGH_LINES = 20_000, 10
"""How many characters, or lines of a damaged file, tell whether it is a corpus."""


class Found(NamedTuple):
    path: str
    name: str
    """Its path below the folder that it was found in, without suffixes."""


def find_files(path: str, skip: Path | None = None, others: list[str] | None = None) -> list[Found]:
    """A file, or a folder's corpus files in sorted order. Its other files are put in `others`."""
    if path != STDIN and not os.path.exists(path):
        raise HinshiError("no such file or folder", path)
    if path == STDIN or not Path(path).is_dir():
        note_input(0 if path == STDIN else path)
        return [Found(path, bare("stdin" if path == STDIN else Path(path).name))]
    found = []
    for file, name in _walk(Path(path), "", {skip.resolve()} if skip else set()):
        if _is_corpus(file):
            note_input(file)
            found.append(Found(file, bare(name)))
        elif others is not None:
            others.append(file)
    if not found:
        raise HinshiError("this folder holds no corpus files", path)
    return found


def read_all(
    paths: Iterable[str],
    format: str | None = None,
    encoding: str | None = None,
    expected: Tagset = UNNAMED,
) -> Iterator[Batch]:
    """The sentences of files and folders, some hundreds at a time."""
    for path in paths:
        for found in find_files(path):
            yield from read_batches(found.path, format, encoding, expected)


def read_sentences(paths: Iterable[str], expected: Tagset = UNNAMED) -> Iterator[Sentence]:
    batches = read_all(paths, expected=expected)
    return (sentence for batch in batches for sentence in batch.sentences())


def read_batches(
    source: Source, format: str | None, encoding: str | None, expected: Tagset = UNNAMED
) -> Iterator[Batch]:
    """The sentences of one file, some hundreds at a time."""
    for chunk in read_chunks(source, format, encoding, expected=expected):
        batch, rejected = parse_chunk(chunk)
        if rejected:
            raise rejected[0].error
        yield batch


def _walk(folder: Path, below: str, seen: set[Path]) -> Iterator[tuple[str, str]]:
    """Each file's path, and its path below the first folder. Strings are quicker than `Path`s."""
    seen.add(folder.resolve())
    try:
        with os.scandir(folder) as listing:
            entries = sorted(listing, key=lambda entry: os.path.normcase(entry.name))
    except OSError as error:
        raise HinshiError(f"cannot list it: {error.strerror}", str(folder)) from None
    for entry in entries:
        if entry.name.startswith("."):
            continue
        path, name = entry.path.removeprefix(f".{os.sep}"), os.path.join(below, entry.name)
        is_broken_link = entry.is_symlink() and not os.path.exists(path)
        if _has_corpus_suffix(name) if is_broken_link else entry.is_file():
            yield path, name
        elif not is_broken_link and entry.is_dir() and Path(path).resolve() not in seen:
            yield from _walk(Path(path), name, seen)


@cache
def _corpus_suffixes() -> tuple[str, ...]:
    return tuple({format.suffix for format in all_formats().values()})


def _has_corpus_suffix(path: str) -> bool:
    return path.lower().removesuffix(".gz").endswith(_corpus_suffixes())


def bare(path: str) -> str:
    """The path without the suffixes of a corpus."""
    plain = os.path.splitext(path)[0] if path.lower().endswith(".gz") else path
    return (
        os.path.splitext(plain)[0] if _has_corpus_suffix(path) or plain.endswith(".txt") else plain
    )


def _is_corpus(path: str) -> bool:
    """A file too damaged to tell counts as one, so that its error is reported."""
    if path.endswith((REJECTS, STALE)):
        return False
    if _has_corpus_suffix(path):
        return True
    with inputs_protected():  # apart from the command's own: this look does not make it an input
        head = ""
        try:
            for piece in read_text(path):
                head += piece
                if len(head) > _ENOUGH:
                    break
        except NotTextError:
            return False
        except HinshiError:
            if head.count("\n") < _ENOUGH_LINES:
                return True
    return starts_as_corpus(first_lines(head))
