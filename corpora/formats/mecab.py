"""MeCab's output: a word a line, with its features as CSV."""

import re
from functools import cache

from hinshi.corpora.formats import Format, is_eos, quoted
from hinshi.corpora.sentence import Sentence, Word
from hinshi.corpora.tagset import Tagset
from hinshi.support.errors import HinshiError
from hinshi.support.memo import Memo

is_word = re.compile(r"[^\t]+\t[^\t,]*,[^\t]*(\t[^\t]*)?$").match


@cache
def known_words(tagset: Tagset) -> Memo[str, Word | None]:
    return Memo(lambda line: tagset.word(*line.rstrip().split("\t")[:2]) if is_word(line) else None)


def parse(lines: list[str], tagset: Tagset) -> Sentence:
    known, sentence = known_words(tagset), Sentence([])
    words = sentence.words = []
    for number, line in enumerate(lines, 1):
        if word := known[line]:
            words.append(word)
        else:
            check_wordless(line, number)
    return sentence


def check_wordless(line: str, number: int) -> None:
    if line.strip() and not is_eos(line) and ("\t" in line or not line.startswith("#")):
        raise HinshiError(f"expected a word, a tab and its features: {quoted(line)}", line=number)


def check_writable(text: str) -> None:
    if "\t" in text or "\n" in text or "\r" in text:
        raise HinshiError("a tab or line break in the text cannot be written here; use --to jsonl")


def render(sentence: Sentence, tagset: Tagset) -> str:
    check_writable(sentence.text)
    return "".join([f"{word.surface}\t{word.features}\n" for word in sentence.words]) + "EOS\n"


FORMAT = Format(".mecab", is_word, parse, render)
