"""MeCab's files of settings: a dictionary's dicrc, and the user's mecabrc."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from hinshi.corpora.files.inputs import note_input
from hinshi.corpora.tagset import Tagset, declared_tagset, get_tagset
from hinshi.support.errors import HinshiError


class Dicrc:
    """Lines of `name = value`. The file may be missing, and of two values the first holds."""

    def __init__(self, path: Path, charset: str) -> None:
        note_input(path)
        self.path = path
        self.text = path.read_bytes().decode(charset, "replace") if path.is_file() else ""
        self.values: dict[str, str] = {}
        for line in re.split("\r\n?|\n", self.text):
            name, is_setting, value = line.partition("=")
            if is_setting and not line.startswith((";", "#")):
                self.values.setdefault(name.rstrip(), value.lstrip())


def tagset_lines(tagset: Tagset) -> list[str]:
    """The comments in a trained dictionary's dicrc that say which tagset it is in."""
    lines = [f"; tagset: {tagset.name}", f"; its definition: {tagset.definition}"]
    return lines if tagset.is_declared else lines[:1]


def trained_in(text: str, dicrc: Path) -> Tagset | None:
    """The tagset that `tagset_lines` wrote, if the text of a dicrc has them."""
    comments = dict(re.findall("^; (tagset|its definition): (.*)$", text, re.MULTILINE))
    if "its definition" not in comments:
        return get_tagset(comments["tagset"]) if comments else None
    try:
        return declared_tagset(comments["its definition"])
    except (ValueError, TypeError, LookupError, AttributeError):
        cause = "the definition of its tagset is damaged, or was written by a later hinshi"
        raise HinshiError(cause, str(dicrc)) from None


class Mecabrc(NamedTuple):
    dictionary: str | None = None
    user_dicts: Sequence[str] = ()


def read_mecabrc(name: str, warn: Callable[[HinshiError], object]) -> Mecabrc:
    """Programs often give an empty file, or the null device, to keep MeCab from reading its own."""
    path = Path(name)
    if not path.exists() or path.is_dir():
        raise HinshiError("there is no such file of settings", name)
    values = Dicrc(path, "utf-8-sig").values
    folder, user_dicts = (values.pop(key, "").strip() for key in ("dicdir", "userdic"))
    if values:
        warn(HinshiError(f"only dicdir and userdic are read, and not {', '.join(values)}", name))
    folder = folder.replace("$(rcpath)", str(path.parent))
    return Mecabrc(folder or None, [user_dicts] if user_dicts else [])
