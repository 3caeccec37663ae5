"""What findings and pages say. The wording is in a file for each language, beside this one."""

from collections.abc import Iterable, Mapping
from functools import cache, reduce
from pathlib import Path
from typing import Any

from hinshi.support.yaml_files import read_table

LANGUAGES = "en", "ja"


@cache
def wording(language: str) -> dict[str, Any]:
    """The text of each kind of message. One that has `one` and `other` goes by its `count`."""
    return read_table(Path(__file__).with_name(f"{language}.yaml"))


class Message(str):
    """English text that still knows its kind and its values, so a page can say it in Japanese."""

    kind: str
    values: Mapping[str, object]


def say(kind: str, /, **values: object) -> Message:
    """A value is a number, some text that is shown as it is, or another message."""
    template = wording("en")[kind]
    if not isinstance(template, str):
        template = template["one" if values["count"] == 1 else "other"]
    message = Message(template.format_map(values))
    message.kind, message.values = kind, values
    return message


def joined(kind: str, parts: Iterable[str]) -> str:
    """Some messages in a row. The kind says how a `first` and a `second` are joined."""
    first, *others = [*parts] or [""]
    return reduce(lambda first, second: say(kind, first=first, second=second), others, first)


def as_json(text: object) -> object:
    """A message as its kind and its values. Anything else stays as it is."""
    if not isinstance(text, Message):
        return text
    return {"kind": text.kind, "values": {key: as_json(one) for key, one in text.values.items()}}


def columns(names: str) -> list[Message]:
    """The headings of a table, from their names with spaces between them."""
    return [say(f"column.{name}") for name in names.split()]
