"""Writing drafted rules as a pack that people can read and edit."""

import json
import os
import re
from collections.abc import Container, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.rules.model import is_shipped
from hinshi.rules.patterns import literal


class Draft(NamedTuple):
    id: str
    why: str
    fields: Mapping[str, object]
    example: str = ""


def example_text(source: Sequence[Word], target: Sequence[Word]) -> str:
    left = (
        literal(w.surface, w.tag, type=w.inflection_type, form=w.inflection_form) for w in source
    )
    right = (literal(word.surface, word.tag) for word in target)
    return f"{' + '.join(map(str, left))} => {' + '.join(map(str, right))}"


def path_from(output: Path, file: str) -> str:
    """A file as a rule file names it that is written to `output`."""
    return Path(os.path.relpath(Path(file).resolve(), output.parent.resolve())).as_posix()


def opening_lines(
    tagsets: Sequence[Tagset], lowest_format: int, unnamed: str, output: Path
) -> list[str]:
    """The lines that open a rule file, which is written to `output`."""

    def name(tagset: Tagset) -> str:
        if tagset.is_declared and not is_shipped(tagset.files[0]):
            return yaml_value(path_from(output, tagset.files[0]))
        return yaml_value(tagset.name or unnamed)

    format = 4 if any(tagset.is_declared for tagset in tagsets) else lowest_format
    return [f"format: {format}", f"source: {name(tagsets[0])}", f"target: {name(tagsets[1])}"]


def pack_text(
    drafts: Sequence[Draft],
    tagsets: Sequence[Tagset],
    about: str,
    tested: Container[str],
    output: Path,
) -> str:
    lines = [*opening_lines(tagsets, 1, "custom", output), f"about: {yaml_value(about)}"]
    lines.append("rules:" if drafts else "rules: []")
    for draft in drafts:
        example = draft.example if draft.id in tested else ""
        fields = {"why": draft.why, **draft.fields, "example": example}
        lines.append(f"  - id: {draft.id}")
        lines += [f"    {key}: {yaml_value(value)}" for key, value in fields.items() if value != ""]
    return "\n".join(lines) + "\n"


def yaml_value(value: object, in_list: bool = False) -> str:
    if isinstance(value, list):
        return (
            yaml_value(value[0])
            if len(value) == 1
            else f"[{', '.join(yaml_value(v, True) for v in value)}]"
        )
    if not isinstance(value, str):
        return str(value)
    risky = r"^\W|\W$(?<!\))(?<!\.)|: | #" + r"|[,:?\[\]{}]" * in_list
    if value.isprintable() and not re.search(risky, value):
        return value
    text = json.dumps(value, ensure_ascii=False)
    return "".join(char if char.isprintable() else f"\\U{ord(char):08x}" for char in text)
