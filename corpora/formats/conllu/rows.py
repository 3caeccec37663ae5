"""A sentence's words as rows. A FORM may not start or end with a space, so spaces have none."""

import re
from typing import NamedTuple

from hinshi.corpora.sentence import Sentence

_FORM = re.compile(r"\S+(?: \S+)*")
_FUNCTION_RELATIONS = "aux", "case", "cc", "cop", "det", "fixed", "mark", "punct"


class Row(NamedTuple):
    word: int
    """The index of its word, of which it is usually all."""
    start: int
    end: int
    head: int
    """The index of a row, or -1."""
    relation: str


class Rows(NamedTuple):
    rows: list[Row]
    of_words: list[int]
    """The first row of each word. A space has the row after it, or else the last."""


def rows_of(sentence: Sentence) -> Rows:
    spans, of_words = list[tuple[int, int, int]](), []
    for number, (start, end, word) in enumerate(sentence.spans()):
        of_words.append(len(spans))
        if word.surface.isalnum():
            spans.append((number, start, end))
        else:
            forms = _FORM.finditer(word.surface)
            spans += [(number, start + form.start(), start + form.end()) for form in forms]
    rows = []
    for index, (number, start, end) in enumerate(spans):
        _, head, relation, *_ = sentence.tree[number]
        if index == of_words[number] or relation in _FUNCTION_RELATIONS:
            rows.append(Row(number, start, end, -1 if head < 0 else of_words[head], relation))
        else:
            rows.append(Row(number, start, end, of_words[number], "flat"))
    return Rows(rows, [min(row, len(rows) - 1) for row in of_words])
