"""HTML pages from templates that extend base.html. Templates escape all that they are given."""

import json
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from jinja2 import Environment, FileSystemLoader, StrictUndefined
from markupsafe import Markup

from hinshi.support.wording import LANGUAGES, Message, as_json, say, wording


def render_page(template: Path, **values: Any) -> Iterator[bytes]:
    """The page in pieces, so that a large one is never held whole."""
    loader = FileSystemLoader([template.parent, Path(__file__).parent])
    environment = Environment(
        loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True
    )
    environment.policies["json.dumps_kwargs"] = {"ensure_ascii": False, "separators": (",", ":")}
    environment.filters["count"] = "{:,}".format
    environment.filters |= {"said": _said, "said_as": _said_as}
    environment.globals |= {"say": say, "wording": {one: wording(one) for one in LANGUAGES}}
    pieces = environment.get_template(template.name).generate(**values)
    return (piece.encode(errors="backslashreplace") for piece in pieces)


def _said(text: object) -> object:
    """A message as an element that `language.js` puts in the reader's language."""
    if not isinstance(text, Message):
        return text
    return Markup("<span {}>{}</span>").format(_said_as(text), text)


def _said_as(message: Message, attribute: str = "") -> Markup:
    """The attributes that make a message an element's text, or the value of another attribute."""
    data = json.dumps(as_json(message), ensure_ascii=False)
    place = Markup(' data-as="{0}" {0}="{1}"').format(attribute, message) if attribute else ""
    return Markup('data-say="{}"{}').format(data, place)
