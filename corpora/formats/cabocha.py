"""CaboCha's lattice format (`-f1`): MeCab's lines, bunsetsu lines and a named-entity column."""

import re
from bisect import bisect_left
from functools import cache
from itertools import accumulate

from hinshi.corpora.formats import Format, chasen, check_wordless, mecab
from hinshi.corpora.sentence import CLOSE, FORCED, Phrase, Sentence
from hinshi.corpora.structure import entities_from, entity_labels, phrases_from
from hinshi.corpora.tagset import Tagset
from hinshi.support.memo import Memo

_PHRASE = re.compile(r"\* +\d+ +(-?\d{1,9})([A-Z]+)(?:\s.*)?$").match
_is_entity_label = re.compile(r"[BI]-[^,]+").fullmatch
_links = Memo[str, tuple[int, str] | None](
    lambda line: (int(found[1]), found[2]) if (found := _PHRASE(line)) else None, 10_000
)


def parse(lines: list[str], tagset: Tagset) -> Sentence:
    known = mecab.known_words(tagset)
    openings: list[tuple[int, int, str]] = []
    words, labels, comments, offset = [], [], list[str](), 0
    for number, line in enumerate(lines, 1):
        if line[:2] == "* " and (link := _links[line]):
            openings.append((offset if openings else 0, *link))
        elif word := known[line] or chasen.read_word(line):  # as CaboCha 0.5 has them
            words.append(word)
            labels.append(_entity_label(line))
            offset += len(word.surface)
        else:
            check_wordless(line, number, comments, mecab.EXPECTED)
    sentence = Sentence(words, phrases_from(openings, offset), comments=comments)
    sentence.entities = entities_from(labels, sentence.offsets())
    return sentence


def _entity_label(line: str) -> str:
    """From the columns after the word's own. Published corpora have others there too."""
    if line.endswith("\tO"):
        return "O"
    own_columns = 2 if mecab.is_word(line) else 6
    labels = (column.strip() for column in line.split("\t")[own_columns:])
    return next((label for label in labels if _is_entity_label(label)), "O")


@cache
def role_letters(tagset: Tagset) -> Memo[str, str]:
    """For each tag, the first letter of its role in a bunsetsu."""
    return Memo(lambda tag: tagset.as_in_cabocha.role(tag)[0])


def head_and_function(roles: str) -> tuple[int, int]:
    """The places of a bunsetsu's last content word and last function word, as CaboCha has them."""
    head = max(roles.rfind("c"), 0)
    return head, max(roles.rfind("f"), head)


_positions = Memo[str, str](lambda roles: "{}/{}".format(*head_and_function(roles)), 5_000)
_SCORES = {"": "1.000000", CLOSE: "0.500000", FORCED: "-1.000000"}
"""Of the links that hinshi found, by their doubts. All others score 0."""


def render(sentence: Sentence, tagset: Tagset) -> str:
    if not sentence.words:
        return "EOS\n"
    surfaces, tags, _, _, _, _, features = zip(*sentence.words, strict=True)
    mecab.check_writable("".join(surfaces))
    offsets = list(accumulate(map(len, surfaces), initial=0))
    roles = "".join(map(role_letters(tagset).__getitem__, tags))
    heads, first = list(surfaces), 0
    for index, (_, end, head, kind) in enumerate(sentence.phrases or [Phrase(0, offsets[-1], -1)]):
        stop = bisect_left(offsets, end)
        if first < stop:
            is_ours = sentence.doubts and head >= 0
            score = _SCORES[sentence.doubts[index]] if is_ours else "0.000000"
            opening = f"* {index} {head}{kind} {_positions[roles[first:stop]]} {score}"
            heads[first] = f"{opening}\n{heads[first]}"
        first = stop
    lines = zip(heads, features, entity_labels(sentence, offsets), strict=True)
    return "\n".join(map("\t".join, lines)) + "\nEOS\n"


FORMAT = Format(
    ".cabocha",
    claims=lambda line: _PHRASE(line) or mecab.is_word(line) or chasen.claims(line),
    parse=parse,
    render=render,
    holds=("bunsetsu", "entities"),
)
