"""CaboCha's lattice format (`-f1`): MeCab's lines, bunsetsu lines and a named-entity column."""

import re
from bisect import bisect_left
from functools import cache

from hinshi.corpora.formats import Format, mecab
from hinshi.corpora.memo import Memo
from hinshi.corpora.sentence import Phrase, Sentence
from hinshi.corpora.structure import entities_from, entity_labels, phrases_from
from hinshi.corpora.tagset import Tagset

_PHRASE = re.compile(r"\* \d+ (-?\d{1,9})([A-Z])(?: \d+/\d+.*)? *$").match


def parse(lines: list[str], tagset: Tagset) -> Sentence:
    known = mecab.known_words(tagset)
    openings: list[tuple[int, int, str]] = []
    words, labels, offset = [], [], 0
    for number, line in enumerate(lines, 1):
        if line[:2] == "* " and (link := _PHRASE(line)):
            openings.append((offset if openings else 0, int(link[1]), link[2]))
        elif word := known[line]:
            words.append(word)
            labels.append(line[line.rindex("\t") + 1 :].strip())
            offset += len(word.surface)
        else:
            mecab.check_wordless(line, number)
    sentence = Sentence(words, phrases_from(openings, offset))
    sentence.entities = entities_from(labels, sentence.offsets())
    return sentence


@cache
def role_letters(tagset: Tagset) -> Memo[str, str]:
    """For each tag, the first letter of its role in a bunsetsu."""
    return Memo(lambda tag: tagset.role(tag)[0])


def head_and_function(roles: str) -> tuple[int, int]:
    """The places of a bunsetsu's last content word and last function word, as CaboCha has them."""
    head = max(roles.rfind("c"), 0)
    return head, max(roles.rfind("f"), head)


_positions = Memo[str, str](
    lambda roles: "{}/{} 0.000000\n".format(*head_and_function(roles)), 5_000
)


def render(sentence: Sentence, tagset: Tagset) -> str:
    mecab.check_writable(sentence)
    words, offsets, letters = sentence.words, sentence.offsets(), role_letters(tagset)
    if not words:
        return "EOS\n"
    roles = "".join([letters[word.tag] for word in words])
    labels = entity_labels(sentence, offsets)
    lines = [
        f"{w.surface}\t{w.features}\t{label}\n" for w, label in zip(words, labels, strict=True)
    ]
    parts, first = [], 0
    for index, (_, end, head, kind) in enumerate(sentence.phrases or [Phrase(0, offsets[-1], -1)]):
        stop = bisect_left(offsets, end)
        parts.append(f"* {index} {head}{kind} {_positions[roles[first:stop]]}")
        parts += lines[first:stop]
        first = stop
    return "".join(parts) + "EOS\n"


FORMAT = Format(
    ".cabocha",
    claims=lambda line: _PHRASE(line) or mecab.is_word(line),
    parse=parse,
    render=render,
    holds=("bunsetsu", "entities"),
)
