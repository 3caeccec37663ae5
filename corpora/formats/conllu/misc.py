"""The MISC column, and the comments that are ours."""

import re

OUR_STRUCTURE = "# structure = found by hinshi"
ENTITY_FIELDS = "# global.Entity = eid-etype-head-other"
STRUCTURE_KEYS = {
    *("BunsetuBILabel", "BunsetuDep", "BunsetuDoubt", "BunsetuHead", "Links", "NE"),
    *("SpaceAfter", "SpacesAfter", "SpacesBefore"),
}
"""The keys of MISC that the reader turns into layers, and that the writer writes from those."""
_ESCAPES = {" ": r"\s", "\t": r"\t", "\n": r"\n", "\r": r"\r", "|": r"\p", "\\": r"\\"}
_UNESCAPES = {escape: char for char, escape in _ESCAPES.items()}
_IN_VALUE, _IN_LINK = re.compile(r"[\s|\\]"), re.compile(r"[\s|\\,#]")


def _escape_of(found: re.Match[str]) -> str:
    return _ESCAPES.get(found[0], f"\\u{ord(found[0]):04X}")


def escape(text: str) -> str:
    return text if text.isalnum() else _IN_VALUE.sub(_escape_of, text)


def escape_in_link(text: str) -> str:
    return _IN_LINK.sub(_escape_of, text)


def unescape(text: str) -> str:
    if "\\" not in text:
        return text
    pattern = r"\\u(?![dD][89a-fA-F])([0-9A-Fa-f]{4})|\\[stnrp\\]"
    return re.sub(pattern, lambda m: chr(int(m[1], 16)) if m[1] else _UNESCAPES[m[0]], text)


def items_of(misc: str) -> dict[str, str]:
    """Each key's value, still escaped."""
    pairs = (item.partition("=") for item in misc.split("|") if item not in ("", "_"))
    return {key: value for key, _, value in pairs}


def as_id(text: str) -> str:
    return re.sub(r"[/\s]", "_", text)


def values_of(misc: str) -> dict[str, str]:
    """Each key's value. That of Links stays escaped, since it is unescaped in parts."""
    return {key: text if key == "Links" else unescape(text) for key, text in items_of(misc).items()}
