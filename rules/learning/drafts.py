"""Writing drafted rules as a pack that people can read and edit."""

import json
import re
from collections.abc import Container, Mapping, Sequence
from typing import NamedTuple

from hinshi.corpora.word import Word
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


def pack_text(
    drafts: Sequence[Draft], source: str, target: str, about: str, tested: Container[str]
) -> str:
    lines = [
        "format: 1",
        f"source: {source}",
        f"target: {target}",
        f"about: {yaml_value(about)}",
    ]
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
