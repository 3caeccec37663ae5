"""KNP's format in all its layouts: the Kyoto Corpus, KWDLC, KNP, KWJA and JUMAN."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from hinshi.corpora.files.spreadsheets import without_cell_quotes
from hinshi.corpora.formats import Format, is_eos
from hinshi.corpora.juman_words import read_word, unescape, why_unreadable
from hinshi.corpora.sentence import Entity, Phrase, Sentence, Word
from hinshi.corpora.structure import entities_from, phrases_from
from hinshi.corpora.tagset import Tagset
from hinshi.support.errors import HinshiError
from hinshi.support.memo import Memo

_LINK = re.compile(r"[*+] +(?:\d{1,9} +)?(-?\d{1,9})([DPAI])(?:\s|$|(?=<))").match
_BASE_PHRASE = frozenset(f"+ {char}" for char in "-0123456789 ")
"""How its line starts. There are many, and conversion needs only their named entities."""
_ID = re.compile(r"# ?S-ID: ?(\S+)").match
# A > in a feature is escaped, but a " in an attribute is not.
_ENTITY = re.compile(r'<NE:(\w+):((?:\\>|[^>])+)>|<ne type="([^"]+)" target="(.+?)"(?= \w+="| ?/>)')
_WORD_ENTITY = re.compile(r"<NE:([A-Z_]+):(head|middle|tail|single|[BIES])>").search
_RELATION = re.compile(r'<rel( \w+=".*?") ?/>')
_ATTRIBUTE = re.compile(r' (\w+)="(.*?)"(?= \w+="|$)')
_OFFSETS = re.compile(r"\d+-\d+").fullmatch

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
            if opening != "+  " or _LINK(line):  # else it is the word +, with padding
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
                    raise HinshiError(why_unreadable(line), line=number + 1)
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
    for line in map(without_cell_quotes, sentence.raw.split("\n")):
        if line[:2] == "+ " and (link := _LINK(line)):
            openings.append((offset, int(link[1]), link[2]))
            features.append(line[link.end() :].strip())
        else:
            offset += _length(line)
    return [
        BasePhrase(
            span, text, [dict(_ATTRIBUTE.findall(found)) for found in _RELATION.findall(text)]
        )
        for span, text in zip(phrases_from(openings, offset), features, strict=True)
    ]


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
            kind, written = found[:2] if found[0] else found[2:]
            for name in written, unescape(written.replace("\\>", ">")):
                at = text.find(name, max(0, start + 1 - len(name)), end)
                if at >= 0:
                    yield Entity(at, at + len(name), kind)
                    break


def _entity_label(word: Word) -> str:
    found = _WORD_ENTITY(word.features)
    if not found:
        return "O"
    return ("B-" if found[2] in ("head", "single", "B", "S") else "I-") + found[1]


def _parse_link(line: str) -> Link | None:
    found = _LINK(line)
    return (int(found[1]), found[2]) if found else None


_known_words = Memo(read_word)
_links = Memo(_parse_link, limit=2_000)

FORMAT = Format(
    suffix=".knp",
    claims=lambda line: "\t" not in line.rstrip() and _known_words[line],
    parse=parse,
    start=re.compile("# S-ID:"),
)
