"""Making sure that one run at a time writes to a file or a folder.

A run holds the partial file of each output, and `FOLDER_LOCK` in an output folder. It takes its own
file first and then looks for those of others, so where locks work, two runs never both go on.
"""

import os
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from pathlib import Path

from hinshi.corpora.files.output.locks import HeldFile, busy, is_held, sibling

PARTIAL, FOLDER_LOCK = ".hinshi-partial", ".hinshi-lock"
_claimed_folder = ContextVar("claimed_folder", default="")


def claim_file(final: str, output: Path, mode: int = 0o666) -> HeldFile:
    """The partial file of an output, unless another run writes that or a folder around it."""
    partial = HeldFile(sibling(final, ".", PARTIAL), output, mode)
    folder = _claimed_folder.get()
    if not (folder and final.startswith(folder)) and _is_in_claimed_folder(Path(final)):
        partial.remove()
        raise busy(output)
    return partial


@contextmanager
def claimed_folder(folder: Path, outputs: Iterable[Path]) -> Iterator[None]:
    """Keep other runs out of a folder, unless one is already at work where its outputs go."""
    lock = HeldFile(os.path.join(folder, FOLDER_LOCK), folder)
    token = _claimed_folder.set(os.path.join(folder, ""))
    try:
        if _is_in_claimed_folder(folder):
            raise busy(folder)
        _refuse_work_inside(folder, outputs)
        yield
    finally:
        _claimed_folder.reset(token)
        lock.remove()


def _is_in_claimed_folder(path: Path) -> bool:
    """Whether another run has claimed a folder around a path."""
    ours = _claimed_folder.get() and os.path.realpath(_claimed_folder.get())
    folders = (folder for folder in path.resolve().parents if str(folder) != ours)
    return any(is_held(os.path.join(folder, FOLDER_LOCK)) for folder in folders)


def _refuse_work_inside(folder: Path, outputs: Iterable[Path]) -> None:
    inner = {folder}
    for parent in {output.parent for output in outputs}:
        inner.update(above for above in (parent, *parent.parents) if above.is_relative_to(folder))
    for place in filter(os.path.isdir, inner):
        locks = [name for name in os.listdir(place) if name.endswith(PARTIAL)]
        if place != folder:
            locks.append(FOLDER_LOCK)
        if any(is_held(os.path.join(place, name)) for name in locks):
            raise busy(place)
