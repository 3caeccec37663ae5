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
        "名医？の父が来た。|題は青い空。を選ぶ。|まさかの雨！でした。",
        "本当？|のんびりしよう。|雨だ。|ですが行く。|行く？|だったら急ごう。",
        "１．米を研ぐ。|１２．火を止める。|答えは１．|次だ．",
        "Ｄｒ．スミスとＪ．ドウが来た．|ビタミンＣ．|トマトにある．",
        "晴れた‼|暑い⁉😀|帰ろう。|★次へ",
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


def test_a_long_line_of_short_sentences_is_split_before_it_is_measured():
    assert hinshi.analyze("猫が鳴く。" * 50_000, sentences=True).count("EOS") == 50_000
    with pytest.raises(hinshi.HinshiError, match="over the limit"):
        hinshi.analyze("猫だ。" + "猫" * 200_001 + "\n", sentences=True)
