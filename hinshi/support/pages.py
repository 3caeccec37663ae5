"""HTML pages from templates that extend base.html. Templates escape all that they are given."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined


def render_page(template: Path, **values: Any) -> Iterator[bytes]:
    """The page in pieces, so that a large one is never held whole."""
    loader = FileSystemLoader([template.parent, Path(__file__).parent])
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    environment.filters["count"] = "{:,}".format
    pieces = environment.get_template(template.name).generate(**values)
    return (piece.encode(errors="backslashreplace") for piece in pieces)
