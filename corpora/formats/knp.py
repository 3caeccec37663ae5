"""KNP's format in all its layouts: the Kyoto Corpus, KWDLC, KNP, KWJA and JUMAN."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from hinshi.corpora.formats import Format, is_eos, quoted
from hinshi.corpora.sentence import Entity, Phrase, Sentence, Word
from hinshi.corpora.structure import entities_from, phrases_from
from hinshi.corpora.tagset import Tagset, get_tagset
from hinshi.support.errors import HinshiError
from hinshi.support.memo import Memo

_LINK = re.compile(r"[*+] +(?:\d{1,9} +)?(-?\d{1,9})([DPAI])(?:\s|$|(?=<))").match
_BASE_PHRASE = frozenset(f"+ {char}" for char in "-0123456789")
"""How its line starts. There are many, and conversion needs only their named entities."""
_NUMBERED_TAGS = re.compile(r" (\S+) \d+ (\S+) \d+ (\S+) \d+ (\S+) \d+(?: (.*))?$").search
_ID = re.compile(r"# ?S-ID: ?(\S+)").match
_ENTITY = re.compile(r'<NE:([A-Z_]+):([^>]+)>|<ne type="([^"]+)" target="([^"]+)"')
_WORD_ENTITY = re.compile(r"<NE:([A-Z_]+):(head|middle|tail|single|[BIES])>").search
_RELATION = re.compile(r'<rel((?: \w+="[^"]*")+) ?/>')
_OFFSETS = re.compile(r"\d+-\d+").fullmatch
_ESCAPES = {r"\␣": " ", "\\ ": " ", r"\t": "\t"}
_ESCAPE = re.compile("|".join(map(re.escape, _ESCAPES)))

Link = tuple[int, str]


class BasePhrase(NamedTuple):
    span: Phrase
    features: str
    relations: list[dict[str, str]]


def parse(lines: list[str], tagset: Tagset) -> Sentence:
    words: list[Word] = []
    openings: list[tuple[int, int, str]] = []
    comments: list[str] = []
    named: list[tuple[int, int]] = []
    offset = 0
    for number, line in enumerate(lines):
        if (opening := line[:3]) in _BASE_PHRASE:
            if "<NE:" in line or "<ne " in line:
                named.append((number, offset))
            continue
        word = _known_words.get(line)
        if word is None:
            if opening[:2] == "* " and (link := _links[line]):
                openings.append((offset if openings else 0, *link))
                continue
            if line[:6] == "# S-ID" or (word := _known_words[line]) is None:
                if line.startswith(("#", ";;")):
                    comments.append(line)
                elif line.strip() and not (is_eos(line) or opening[:2] == "@ " or _LINK(line)):
                    raise HinshiError(_why_unreadable(line), line=number + 1)
                continue
        words.append(word)
        offset += len(word[0])
    sentence = Sentence(words, phrases_from(openings, offset), comments=comments)
    sentence.id = next((found[1] for found in map(_ID, comments) if found), "")
    if words and words[0].surface.startswith("0-") and all(_OFFSETS(w.surface) for w in words):
        raise HinshiError(
            "this is a .num file of the Kyoto Corpus, with offsets in place of words;"
            " run the corpus's auto_conv with the Mainichi text, and convert the .knp files",
            line=1,
        )
    if named:
        sentence.entities = list(_phrase_entities(lines, named, sentence.text))
    elif "<NE:" in "".join([word.features for word in words]):
        sentence.entities = entities_from(map(_entity_label, words), sentence.offsets())
    return sentence


def base_phrases(sentence: Sentence) -> list[BasePhrase]:
    """The base phrases of a sentence in this format. Conversion does not need them."""
    openings, features, offset = [], [], 0
    for line in sentence.raw.split("\n"):
        if line[:2] == "+ " and (link := _LINK(line)):
            openings.append((offset, int(link[1]), link[2]))
            features.append(line[link.end() :].strip())
        else:
            offset += _length(line)
    return [
        BasePhrase(span, text, [_attributes(found) for found in _RELATION.findall(text)])
        for span, text in zip(phrases_from(openings, offset), features, strict=True)
    ]


def _attributes(text: str) -> dict[str, str]:
    return dict(re.findall(r' (\w+)="([^"]*)"', text))


def _length(line: str) -> int:
    """How many characters a line adds to the text."""
    word = None if line[:3] in _BASE_PHRASE or line[:6] == "# S-ID" else _known_words[line]
    return len(word.surface) if word else 0


def _phrase_entities(lines: list[str], named: list[tuple[int, int]], text: str) -> Iterator[Entity]:
    """A base phrase names, by their text, the entities that end in it."""
    for number, start in named:
        end, following = start, number + 1
        while following < len(lines) and lines[following][:3] not in _BASE_PHRASE:
            end += _length(lines[following])
            following += 1
        for found in _ENTITY.findall(lines[number]):
            kind, name = found[:2] if found[0] else found[2:]
            at = text.find(name, max(0, start + 1 - len(name)), end)
            if at >= 0:
                yield Entity(at, at + len(name), kind)


def _entity_label(word: Word) -> str:
    found = _WORD_ENTITY(word.features)
    if not found:
        return "O"
    return ("B-" if found[2] in ("head", "single", "B", "S") else "I-") + found[1]


def _parse_link(line: str) -> Link | None:
    found = _LINK(line)
    return (int(found[1]), found[2]) if found else None


def _parse_word(line: str) -> Word | None:
    fields = line.split(" ", 11)
    if len(fields) > 10 and fields[0] and (fields[4] + fields[6] + fields[10]).isdigit():
        surface, reading, lemma, major, _, minor, _, inflection_type, _, form = fields[:10]
        features = fields[11].rstrip() if len(fields) > 11 else ""
    elif len(fields := line.rstrip(" \t").split(" ")) == 7 and fields[0] and _is_tag(fields[3]):
        surface, reading, lemma, major, minor, inflection_type, form = fields
        features, lemma = "", surface if lemma == "*" else lemma
    elif (tags := _NUMBERED_TAGS(line)) and (head := _split_spaced(line[: tags.start()])):
        (surface, reading, lemma), (major, minor, inflection_type, form, features) = (
            head,
            tags.groups(""),
        )
        if not _is_tag(major):
            return None
    else:
        return None
    if "\\" in surface:
        surface, reading, lemma = map(_unescape, (surface, reading, lemma))
    return Word(
        surface,
        major if minor == "*" else f"{major}-{minor}",
        "" if inflection_type == "*" else inflection_type,
        "" if form == "*" else form,
        lemma,
        reading,
        "" if features == "NIL" else features,
    )


def _is_tag(major: str) -> bool:
    return major in get_tagset("kyoto").upper_tags


def _unescape(text: str) -> str:
    if text == r"\t" or r"\t" not in text:
        return _ESCAPE.sub(lambda found: _ESCAPES[found[0]], text)
    return text  # a path such as C:\temp


def _split_spaced(head: str) -> list[str] | None:
    """Surface, reading and lemma, where they hold spaces: escaped, or alike in all three."""
    escaped = re.split(r"(?<!\\) ", head)
    if head.startswith("@ ") and not head.startswith("@ @ "):
        return None
    if len(escaped) == 3 and all(escaped):
        return escaped
    parts = head.split(" ")
    for size in range(min(len(parts) // 2, 50), 1, -1):
        if parts[:size] == parts[-size:] and 2 * size < len(parts):
            return [" ".join(part) for part in (parts[:size], parts[size:-size], parts[-size:])]
    return None


def _why_unreadable(line: str) -> str:
    if line.startswith(("* ", "+ ")) and line.count(" ") < 6:
        return f"a phrase line needs a head and a type, as in '* 2D': {quoted(line)}"
    if _NUMBERED_TAGS(line):
        return f"cannot tell surface, reading and lemma apart; write a space as \\␣: {quoted(line)}"
    count = len(line.split(" "))
    return f"a word has 7 fields, or 11 and more with numbered tags, not {count}: {quoted(line)}"


_known_words = Memo(_parse_word)
_links = Memo(_parse_link, limit=2_000)

FORMAT = Format(
    suffix=".knp",
    claims=lambda line: "\t" not in line.rstrip() and _known_words[line],
    parse=parse,
    start=re.compile("# S-ID:"),
)
