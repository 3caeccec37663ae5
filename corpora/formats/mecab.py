"""MeCab's output: a word a line, with its features as CSV."""

import re
from functools import cache, partial

from hinshi.corpora.batches.lines import WordLines
from hinshi.corpora.formats import IN_ROWS, Format, check_wordless, parsing_each, sudachi
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.support.memo import Memo

EXPECTED = "a word, a tab and its features"
is_word = re.compile(r"(?!#! |# [^\t])[^\t]+\t[^\t,]*,").match
_is_pair = re.compile(r"(?!#)[^\s,]+\t(?!O$|[BI]-)[^\s,]+(\tO)?$").match
"""As `mecab -x` prints a word that it does not know."""


def claims(line: str) -> bool:
    return bool(is_word(line)) and not sudachi.claims(line)


@cache
def known_words(tagset: Tagset) -> Memo[str, Word | None]:
    return Memo(partial(_read_word, tagset))


def _read_word(tagset: Tagset, line: str) -> Word | None:
    """A word's fields come from its second column. Corpora may have more columns."""
    surface, features, *_ = *line.rstrip().split("\t"), ""
    if is_word(line):
        return tagset.rows.read(surface, features)
    is_untagged = _is_pair(line) and tagset.name and features not in tagset.upper_tags
    return Word(surface, "", lemma=surface, features=features) if is_untagged else None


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
    holds=IN_ROWS,
    needs=("rows",),
)
