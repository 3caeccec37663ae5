"""A word's line in JUMAN's layouts, where spaces part the fields, and a word may hold some too."""

import re

from hinshi.corpora.formats import quoted
from hinshi.corpora.tagset import get_tagset
from hinshi.corpora.word import Word

_NUMBERED_TAGS = re.compile(
    r" ([^\s\d]\S*) +\d+ +(\S+) +\d+ +(\S+) +\d+ +(\S+) +\d+(?: +(.*))?\s*$"
).search
_ESCAPES = {r"\␣": " ", "\\ ": " ", r"\t": "\t"}
_ESCAPE = re.compile("|".join(map(re.escape, _ESCAPES)))
_BARE_SPACE = "  \\  \\ "
"""A space as older JUMAN prints it: escaped as a reading and a lemma, but not as a surface."""
_MAX_SPACES_IN_WORD = 50
_Fields = tuple[str, ...]
"""Surface, reading, lemma, tag, subtag, inflection type, inflection form, and the rest."""


def read_word(line: str) -> Word | None:
    fields = _plain_fields(line) or _short_fields(line) or _spaced_fields(line)
    if not fields:
        return None
    surface, reading, lemma, major, minor, inflection_type, form, features = fields
    if "\\" in surface:
        surface, reading, lemma = map(unescape, (surface, reading, lemma))
    return Word(
        surface,
        major if minor == "*" else f"{major}-{minor}",
        "" if inflection_type == "*" else inflection_type,
        "" if form == "*" else form,
        lemma,
        reading,
        "" if features == "NIL" else features,
    )


def _plain_fields(line: str) -> _Fields | None:
    """Nearly every line: eleven fields, with a number after each tag, and one space between."""
    fields = line.split(" ", 11)
    if len(fields) < 11 or "" in fields[:11] or fields[3].isdigit():
        return None
    if not (fields[4] + fields[6] + fields[8] + fields[10]).isdigit():
        return None
    features = fields[11].strip() if len(fields) > 11 else ""
    return *fields[:4], fields[5], fields[7], fields[9], features


def _short_fields(line: str) -> _Fields | None:
    """The Kyoto Corpus's seven fields, where a lemma of * is the surface."""
    fields = [field for field in line.rstrip(" \t").split(" ") if field]
    if len(fields) == 6 and _is_tag(fields[2]) and _may_be_lemma(fields[1], fields[0]):
        fields.insert(1, "")
    if len(fields) != 7:
        return None
    surface, reading, lemma, *tags = fields
    is_uninflected = tags[2:] == ["*", "*"] and not line.startswith(("#", ";;"))
    if not (_is_tag(tags[0]) or is_uninflected or tags[2] in get_tagset("kyoto").inflections):
        return None
    return surface, reading, surface if lemma == "*" else lemma, *tags, ""


def _spaced_fields(line: str) -> _Fields | None:
    """A line with numbered tags and more spaces: in the word, or as padding between the fields."""
    tags = _NUMBERED_TAGS(line)
    if not tags or (line.startswith(("#", ";;")) and not _is_tag(tags[1])):
        return None
    is_padded = "  " in line[tags.start() : tags.end(4)]
    head = _split_head(line[: tags.start()], is_padded)
    return (*head, *(field.rstrip() for field in tags.groups(""))) if head else None


def _split_head(head: str, is_padded: bool) -> list[str] | None:
    """Surface, reading and lemma.

    Spaces are the word's own if they are escaped, or alike in the surface and the lemma.
    """
    if head.startswith("@ ") and not head.startswith("@ @ "):
        return None  # another reading of the word above
    if head == _BARE_SPACE:
        return [" ", " ", " "]
    escaped = re.split(r"(?<!\\) ", head)
    unpadded = list(filter(None, escaped))
    if len(unpadded) == 3 and (is_padded or len(escaped) == 3):
        return unpadded
    parts = head.split(" ")
    for size in range(min((len(parts) - 1) // 2, _MAX_SPACES_IN_WORD), 1, -1):
        surface, reading = " ".join(parts[:size]), " ".join(parts[size:-size])
        if parts[:size] == parts[-size:] and reading:
            return [surface, reading, surface]
    if len(unpadded) == 2 and _may_be_lemma(unpadded[1], unpadded[0]):
        surface, lemma = unpadded
        return [surface, "", surface if lemma == "*" else lemma]
    return unpadded if len(unpadded) == 3 else None


def _may_be_lemma(field: str, surface: str) -> bool:
    """Some lines of the Kyoto Corpus lack a reading, so their second field is the lemma."""
    return field == "*" or field[0] == surface[0]


def _is_tag(major: str) -> bool:
    return major in get_tagset("kyoto").upper_tags


def unescape(text: str) -> str:
    if text == r"\t" or r"\t" not in text:
        return _ESCAPE.sub(lambda found: _ESCAPES[found[0]], text)
    return text  # a path such as C:\temp


def why_unreadable(line: str) -> str:
    if line.startswith(("* ", "+ ")) and line.count(" ") < 6:
        return f"a phrase line needs a head and a type, as in '* 2D': {quoted(line)}"
    if "\t" in line.rstrip():
        return f"a word's fields are parted by spaces, not by tabs: {quoted(line)}"
    if "\xa0" in line:
        return f"a word's fields are parted by plain spaces, not by no-break ones: {quoted(line)}"
    if _NUMBERED_TAGS(line):
        return f"cannot tell surface, reading and lemma apart; write a space as \\␣: {quoted(line)}"
    count = len(line.split())
    if count == 7:
        return f"the fourth of a word's 7 fields is its tag, but this is none: {quoted(line)}"
    return f"a word has 7 fields, or 11 and more with numbered tags, not {count}: {quoted(line)}"
