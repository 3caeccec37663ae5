from functools import cache

import fugashi
import ipadic
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hinshi
from hinshi.analyzer.analyzer import Analyzer
from hinshi.analyzer.dictionary.dictionary import locate
from support import kyoto, needs_shared, sample

PIECES = [
    "東京",
    "に",
    "は",
    "行った",
    "すもも",
    "も",
    "カタカナ",
    "ー",
    "ｱｲ",
    "abc",
    "Ｚ",
    "12",
    "３",
    "一",
    "〇",
    "𠮷",
    "😀",
    " ",
    "  ",
    "\t",
    "\u3000",
    ".",
    "、",
    "é",
    "Ð",
    "ω",
    "ア" * 25,
]
texts = st.lists(
    st.sampled_from(PIECES) | st.characters(codec="utf-8", exclude_characters="\0\n\r"), max_size=14
).map("".join)


@cache
def pair(name):
    folder = locate(name)
    return Analyzer(name), fugashi.GenericTagger(f'-r "{folder}/mecabrc" -d "{folder}" -O ""')


@settings(max_examples=1500)
@given(text=texts)
def test_generated_text(text):
    ours, theirs = pair("ipadic")
    assert ours.lines([text]).decode() == theirs.parse(text) + "\n"


@pytest.mark.parametrize("name", ["juman", "unidic"])
def test_other_dictionaries(name):
    ours, theirs = pair(name)
    lines = [sentence.text for sentence in sample()] + PIECES
    assert ours.lines(lines).decode() == "".join(theirs.parse(line) + "\n" for line in lines)


@needs_shared
def test_the_whole_corpus():
    lines = [sentence.text for sentence in kyoto()]
    theirs = "".join(pair("ipadic")[1].parse(line) + "\n" for line in lines)
    assert hinshi.analyze("\n".join(lines)).split("\n") == theirs.split("\n")


@settings(max_examples=150)
@given(text=texts)
def test_nbest(text):
    ours, theirs = pair("ipadic")
    assert ours.lines([text], nbest=5).decode() == theirs.nbest(text, 5) + "\n"


@pytest.mark.parametrize(
    "lines",
    [
        ["にわ\t*", "に\t助詞", "はにわ\t*", "にわとり\t名詞", "がいる"],
        ["東京", "都に", "行っ\t動詞,*,*,*,*,*,行う", "た"],
        ["スマホケース\t名詞,固有名詞", "を", "ググる\t動詞,自立"],
        ["abc def", "ghi\t名詞,一般"],
    ],
)
def test_partial(lines):
    text = "\n".join([*lines, "EOS\n"])
    assert (
        hinshi.analyze(text * 2, partial=True)
        == (fugashi.GenericTagger(ipadic.MECAB_ARGS + " -p").parse(text) + "\n") * 2
    )


def test_a_long_line_and_a_line_too_long():
    assert hinshi.analyze("猫が" * 50_000).count("\n") == 100_001
    with pytest.raises(hinshi.HinshiError, match=":2: the sentence is over the limit"):
        hinshi.analyze("猫\n" + "猫" * 300_000)
