"""YAML as plain text, lists and mappings that know their places. Nothing in a file is run."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import yaml

from hinshi.corpora.files.encodings import read_lines
from hinshi.support.errors import HinshiError
from hinshi.support.yaml_files import SafeLoader

MAX_DEPTH = 12
MAX_SIZE = 20_000_000
"""The most characters in a file once its aliases are written out, with ten more for each value."""


@dataclass
class YamlNode:
    value: "str | list[YamlNode] | dict[str, YamlNode]"
    file: str
    line: int
    column: int
    size: int = 10
    key: "YamlNode | None" = None

    def error(self, cause: str, offset: int = 0) -> HinshiError:
        return HinshiError(cause, self.file, self.line, self.column + offset)


def read_document(path: str, problems: list[HinshiError], kind: str) -> YamlNode:
    """A file's one document. Doubled keys go to `problems`; anything worse is raised."""
    lines = read_lines(path)
    try:
        events = yaml.parse("\n".join(lines), SafeLoader)
        reader = _Reader(path, events, problems)
        roots = [reader.node(next(events), 0) for e in events if type(e) is yaml.DocumentStartEvent]
    except yaml.MarkedYAMLError as error:
        mark = error.problem_mark
        line, column = (mark.line, mark.column) if mark else (0, 0)
        near = "".join(lines[max(line - 1, 0) : line + 1])
        hint = "; a full-width space or colon is here" if "\u3000" in near or "：" in near else ""
        hint = "; indent with spaces, not tabs" if "\t" in near else hint
        cause = f"not valid YAML: {error.problem}{hint}"
        raise HinshiError(cause, path, line + 1, column + 1) from None
    except yaml.YAMLError:
        bad = yaml.reader.Reader.NON_PRINTABLE.search
        line = next((number for number, text in enumerate(lines, 1) if bad(text)), 1)
        raise HinshiError("not valid YAML: a control character", path, line, 1) from None
    if len(roots) != 1:
        cause = f"{kind} is one YAML document, with a format and other keys"
        raise HinshiError(cause, path, roots[1].line if roots else 1, 1)
    return roots[0]


class _Reader:
    def __init__(self, path: str, events: Iterator[Any], problems: list[HinshiError]) -> None:
        self.path, self.events, self.problems = path, events, problems
        self.anchors: dict[str, YamlNode] = {}

    def node(self, event: Any, depth: int) -> YamlNode:
        node = YamlNode("", self.path, event.start_mark.line + 1, event.start_mark.column + 1)
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self.anchors:
                raise node.error(f"no anchor &{event.anchor} is complete before this alias")
            return self.anchors[event.anchor]
        if event.tag:
            raise node.error(f"YAML tags such as {event.tag} are not allowed")
        if depth > MAX_DEPTH:
            raise node.error(f"nested more than {MAX_DEPTH} deep")
        if isinstance(event, yaml.ScalarEvent):
            node.value, node.size = event.value, 10 + len(event.value)
            node.column += event.style in ("'", '"')
        else:
            children = []
            while not isinstance(inner := next(self.events), yaml.CollectionEndEvent):
                children.append(self.node(inner, depth + 1))
                node.size += children[-1].size
                if node.size > MAX_SIZE:
                    raise node.error("the file is too large once its aliases are written out")
            mapping = isinstance(event, yaml.MappingStartEvent)
            node.value = self._mapping(children) if mapping else children
        if event.anchor:
            self.anchors[event.anchor] = node
        return node

    def _mapping(self, children: list[YamlNode]) -> dict[str, YamlNode]:
        mapping: dict[str, YamlNode] = {}
        for key, value in zip(children[::2], children[1::2], strict=True):
            if not isinstance(key.value, str):
                self.problems.append(key.error("a key must be plain text"))
            elif key.value in mapping:
                first = mapping[key.value].line
                cause = f"the key {key.value} is doubled (line {first}); keep one, or use a list"
                self.problems.append(key.error(cause))
            else:
                mapping[key.value], value.key = value, key
        return mapping
