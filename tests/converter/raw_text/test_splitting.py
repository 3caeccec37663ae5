"""Splitting raw text into sentences."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hinshi
from hinshi.converter.raw_text.splitting import split_sentences


@pytest.mark.parametrize(
    "text",
    [
        "猫だ。|犬か？　|本当！？|はい",
        "彼は「行く。すぐだ。」と言った。|次だ。",
        "「行く。」|「来る。」|彼は黙った。",
        "「行く。」と言った。|『「あ。」い。』が題だ。",
        "これは（本当です。）例です。|次だ。",
        "すごい！と思った。|すごい！|とても良い。|と彼は言う。",
        "値は３．５だ．|a?b=1 を見よ。",
        "閉じない（^^。|次だ。」|終わり。",
        'He said "はい。いいえ。" と。|次だ。',
        "",
    ],
)
def test_where_sentences_end(text):
    assert split_sentences(text.replace("|", "")) == text.split("|")


@given(st.text('猫と。！．「」（）"1 ', max_size=20))
def test_the_sentences_spell_the_line_and_none_is_blank(line):
    sentences = split_sentences(line)
    assert "".join(sentences) == line
    assert len(sentences) == 1 or all(map(str.strip, sentences))


def test_each_sentence_of_a_line_gets_its_own_tree():
    counts = [
        hinshi.analyze("猫が鳴く。犬が走る。", to="cabocha", sentences=asked).count("-1D")
        for asked in (False, True)
    ]
    assert counts == [1, 2]
