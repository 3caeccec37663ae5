"""Writing a word's line in JUMAN's layout, with a number after each of its tags."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from hinshi.corpora.tagset import get_tagset
from hinshi.corpora.word import Word
from hinshi.support.errors import HinshiError
from hinshi.support.yaml_files import table_beside


def word_line(word: Word) -> str:
    """A word with no reading has its surface in that place, as JUMAN prints an unknown word."""
    table = _table()
    major, _, minor = (word.tag or table["space"]).partition("-")
    tags = _numbered(major, table["tags"]), _numbered(minor, table["tags"].get(major, ()))
    kind = _numbered(word.inflection_type, table["inflections"])
    form = _numbered(word.inflection_form, table["inflections"].get(word.inflection_type, ()))
    texts = word.surface, word.reading or word.surface, word.lemma or word.surface
    return " ".join([*map(_escaped, texts), *tags, kind, form, features_of(word) or "NIL"]) + "\n"


def features_of(word: Word) -> str:
    """What JUMAN or KNP had after a word's tags, if it was read from them."""
    is_other = word.details.misc or get_tagset("kyoto").rows.is_row_of(word)
    return word.features if not is_other and word.features.startswith(('"', "<", "NIL")) else ""


def _numbered(name: str, names: Iterable[str]) -> str:
    """A name that JUMAN lacks has the number 0."""
    if " " in name:
        raise HinshiError(f"the tag {name!r} has a space, so it cannot be written here")
    return f"{name or '*'} {next((n for n, one in enumerate(names, 1) if one == name), 0)}"


def _escaped(text: str) -> str:
    return r"\t" if text == "\t" else text.replace(" ", r"\␣")


@cache
def _table() -> dict[str, Any]:
    return table_beside(__file__)
