"""Which inputs of a batch go to which outputs."""

import os
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from hinshi.corpora.files.folders import REJECTS, find_files
from hinshi.corpora.files.output.locks import sibling
from hinshi.corpora.formats import all_formats, get_format
from hinshi.corpora.tagset import Tagset
from hinshi.support.errors import HinshiError

DEFAULT_FORMAT = "mecab"


class Job(NamedTuple):
    inputs: list[str]
    output: Path | None
    """None is stdout."""


class Plan(NamedTuple):
    jobs: list[Job]
    format: str
    folder: Path | None
    """Where the inputs are mirrored, if they are."""
    rejects: Path
    passed_over: list[str]
    format_note: str = ""
    """What to tell a user who has not named the format."""


def plan_batch(
    inputs: Sequence[str],
    output: str | None,
    format: str | None,
    tagset_of: Callable[[str], Tagset],
) -> Plan:
    """The output is a folder if it is one, ends in a slash, or has no suffix and many inputs.

    `tagset_of` tells that of the output for an input, since some formats hold only one.
    """
    path = Path(output) if output and output != "-" else None
    by_suffix = {kind.suffix: name for name, kind in all_formats().items() if kind.render}
    if path and path.suffix.lower() == ".gz":
        raise HinshiError("output is not compressed; pipe it through gzip instead", str(path))
    others: list[str] = []
    found = [file for name in inputs for file in find_files(name, path, others)]
    named = by_suffix.get(path.suffix.lower() if path else "")
    if (
        not format
        and named
        and (only := get_format(named).tagset)
        and found
        and not tagset_of(found[0].path).is_a(only)
    ):
        named = None
    named = format or named
    format = named or DEFAULT_FORMAT
    many = len(inputs) > 1 or any(map(os.path.isdir, inputs))
    if not path:
        return Plan(
            [Job([f.path for f in found], None)], format, None, Path(f"hinshi-{REJECTS}"), others
        )
    is_folder = os.path.isdir(path) or str(output).endswith(("/", os.sep))
    if not (is_folder or (many and not path.suffix and not os.path.exists(path))):
        rejects = Path(sibling(str(path), "", f".{REJECTS}"))
        note = "" if named or not path.suffix else _format_note(path)
        return Plan([Job([file.path for file in found], path)], format, None, rejects, others, note)
    taken: dict[Path, str] = {}
    for file in found:
        target = path / f"{file.name}{get_format(format).suffix}"
        if target in taken:
            cause = f"it and {taken[target]} would both be written to {target}"
            raise HinshiError(
                f"{cause}; convert them apart, or give their common folder", file.path
            )
        taken[target] = file.path
    jobs = [Job([source], target) for target, source in taken.items()]
    return Plan(jobs, format, path, path / REJECTS, others)


def _format_note(output: Path) -> str:
    suffixes = [kind.suffix for kind in all_formats().values() if kind.render and not kind.tagset]
    return (
        f"note: {output.suffix} names no format that hinshi writes for these words, so {output} is"
        f" in {DEFAULT_FORMAT} format; give --to, or one of {', '.join(suffixes)}"
    )
