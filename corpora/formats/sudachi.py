"""Sudachi's output: the surface, UniDic's six tag fields as CSV, and the normalised form.

With `-a`, the dictionary form, the reading and some numbers follow.
"""

import re

from hinshi.corpora.formats import Format, parsing_words
from hinshi.corpora.tagset import get_tagset
from hinshi.corpora.word import Details, Word

_LINE = re.compile(
    r"(?P<surface>[^\t]*)\t(?P<tags>(?:[^\t,]+,){5}[^\t,]+)\t(?P<lemma>[^\t]+)"
    r"(?:\t(?P<base>[^\t]+)\t(?P<reading>[^\t]*)\t-?\d+(?:\t.*)?)?"
).fullmatch
_is_entity_label = re.compile(r"O|[BI]-[A-Z].*").fullmatch


def read_word(line: str) -> Word | None:
    """The normalised form is the lemma, as in UniDic: it is one spelling for all variants."""
    found = _LINE(line.rstrip("\t"))
    if not found:
        return None
    word = get_tagset("unidic").rows.read(found["surface"], found["tags"])
    word = word._replace(lemma=found["lemma"], reading=found["reading"] or "")
    return word.with_details(Details(base_spelling=found["base"] or ""))


def claims(line: str) -> bool:
    """CaboCha's line for an unknown word looks the same, but ends in the label of an entity."""
    word = read_word(line)
    if not word or _is_entity_label(line.rpartition("\t")[2]):
        return False
    return word.tag.partition("-")[0] in get_tagset("unidic").upper_tags


FORMAT = Format(
    ".mecab", claims, parsing_words(read_word, "a word, its six tag fields and its lemma")
)
