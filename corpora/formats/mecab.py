"""MeCab's output: a word a line, with its features as CSV."""

import re
from functools import cache

from hinshi.corpora.batches.lines import WordLines
from hinshi.corpora.formats import Format, check_wordless, parsing_each, sudachi
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.support.memo import Memo

EXPECTED = "a word, a tab and its features"
is_word = re.compile(r"(?!#! |# [^\t])[^\t]+\t[^\t,]*,").match


def claims(line: str) -> bool:
    return bool(is_word(line)) and not sudachi.claims(line)


@cache
def known_words(tagset: Tagset) -> Memo[str, Word | None]:
    """A word's fields come from its second column. Corpora may have more columns."""
    return Memo(
        lambda line: tagset.rows.read(*line.rstrip().split("\t")[:2]) if is_word(line) else None
    )


def parse(lines: list[str], tagset: Tagset) -> Sentence:
    known, words, comments = known_words(tagset), list[Word](), list[str]()
    for number, line in enumerate(lines, 1):
        word = known[line]
        if not word:
            check_wordless(line, number, comments, EXPECTED)
        elif line.count("\t") > 2:  # some dictionaries have tabs in their last field
            words.append(word._replace(features=line.rstrip().partition("\t")[2]))
        else:
            words.append(word)
    return Sentence(words, comments=comments)


FORMAT = Format(
    ".mecab",
    claims,
    parsing_each(parse),
    WordLines(lambda word: f"{word.surface}\t{word.features}\n"),
    needs=("rows",),
)
