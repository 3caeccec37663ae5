"""Files as the Kyoto Corpus's release, and other analyzers, write them."""

import io
import warnings

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hinshi
from hinshi import Entity, HinshiError, Sentence, Word
from hinshi.converter.workbench.scoring import score
from hinshi.corpora.files.encodings import read_text
from support import run, write

AS_RELEASED = """\
# S-ID:950199001-001 KNP:96/10/27
* 0 1D
+ 0 1D
二 ふつか 二 名詞 6 数詞 7 * 0 * 0
日 日 接尾辞 14 名詞性名詞助数辞 3 * 0 * 0 <NE:DATE:tail>
* 1 -1D
+ 1 -1D
雨 あめ 雨 名詞 6 普通名詞 1 * 0 * 0
や や だ 判定詞 4 * 0 判定詞 25 ヤ列基本形 0
EOS
# S-ID:950199001-002 KNP:96/10/27
* 0 1D
+ 0 1D
すれ すれ する 動詞 2 * 0 サ変動詞 16 文語已然形 0
ど ど ど 助詞 9 接続助詞 3 * 0 * 0
* 1 -1D
+ 1 -1D
静 しず 静かだ 形容詞 3 * 0 ナ形容詞 21 語幹異形 0
やねん やねん やねん 助動詞 5 * 0 方言 0 基本形 0
そうであり そうであり そうだ 助動詞 5 * 0 助動詞そうだ型 29 デアル列連用形 0
EOS
"""


def read(text):
    return list(hinshi.read(io.StringIO(text)))


@pytest.mark.parametrize("format", ["mecab", "chasen", "cabocha", "conllu", "jsonl"])
def test_the_kyoto_corpus_as_released_converts_and_validates(tmp_path, format):
    write(tmp_path / "in" / "a.knp", AS_RELEASED)
    write(tmp_path / "in" / "b.knp", AS_RELEASED.replace("9001", "9002"), "euc-jp")
    summary = hinshi.convert_files(tmp_path / "in", tmp_path / "out", target_format=format)
    assert (summary.sentences, summary.warnings) == (4, 0)
    assert hinshi.validate(tmp_path / "in", tmp_path / "out").passed()


@pytest.mark.parametrize(
    "line",
    [
        "日 日 接尾辞 14 名詞性名詞助数辞 3 * 0 * 0",
        "日  日 接尾辞 14 名詞性名詞助数辞 3 * 0 * 0",
        "日 * 接尾辞 14 名詞性名詞助数辞 3 * 0 * 0",
        "日 * 接尾辞 名詞性名詞助数辞 * *",
    ],
)
def test_a_word_may_lack_its_reading(line):
    (sentence,) = read(f"# S-ID:1\n{line}\nEOS\n")
    assert sentence.words == [Word("日", "接尾辞-名詞性名詞助数辞", lemma="日")]


def test_a_reading_is_never_taken_for_a_lemma():
    with pytest.raises(HinshiError, match="cannot tell surface, reading and lemma"):
        read("# S-ID:1\n日 にち 接尾辞 14 名詞性名詞助数辞 3 * 0 * 0\nEOS\n")


def test_the_end_of_an_entity_that_never_began_makes_none():
    assert not read(AS_RELEASED)[0].entities
    begun = AS_RELEASED.replace("数詞 7 * 0 * 0", "数詞 7 * 0 * 0 <NE:DATE:head>")
    assert read(begun)[0].entities == [Entity(0, 2, "DATE")]


def test_a_space_as_older_juman_prints_it():
    (sentence,) = read(
        "犬 いぬ 犬 名詞 6 普通名詞 1 * 0 * 0\n  \\  \\  特殊 1 空白 6 * 0 * 0 NIL\nEOS\n"
    )
    assert (sentence.text, sentence.words[1].tag) == ("犬 ", "特殊-空白")


@pytest.mark.parametrize(
    "word", ["犬\t名詞,普通名詞,*,*,犬,いぬ,*\tB@0.5", "犬 いぬ 犬 名詞 6 普通名詞 1 * 0 * 0"]
)
def test_the_links_of_jdepp_have_probabilities(word):
    (sentence,) = read(f"* 0 1P@0.75\n{word}\n* 1 -1D@0.000000\n{word}\nEOS\n")
    assert [(phrase.head, phrase.kind) for phrase in sentence.phrases] == [(1, "P"), (-1, "D")]


def test_the_training_format_of_jumanpp_is_named():
    with pytest.raises(HinshiError, match=r"Juman\+\+'s training format"):
        read("犬_いぬ_犬_名詞_普通名詞_*_* だ_だ_だ_判定詞_*_判定詞_基本形\n")


@pytest.mark.parametrize(("more", "reading"), [("", ""), ("\t寝る\tネ\t0\t[]", "ネ")])
def test_sudachi_has_its_lemma_and_reading_in_columns(more, reading):
    (sentence,) = read(f"寝\t動詞,一般,*,*,下一段-ナ行,連用形-一般\t寝る{more}\nEOS\n")
    word = sentence.words[0]
    assert (word.tag, word.lemma, word.reading) == ("動詞-一般-下一段-ナ行", "寝る", reading)


def test_ginza_has_the_inflection_in_misc():
    row = "1\t寝\t寝る\tVERB\t動詞-一般\t_\t0\troot\t_\tInf=下一段-ナ行,連用形-一般\n"
    word = read(row)[0].words[0]
    assert (word.tag, word.inflection_form) == ("動詞-一般-下一段-ナ行", "連用形-一般")


@pytest.mark.parametrize(
    ("token", "parts", "tags"),
    [("im", ("in", "dem"), ["A+B"]), ("isn't", ("is", "n't"), ["A", "B"])],
)
def test_the_text_has_a_multiword_token_as_it_is_written(token, parts, tags):
    rows = [("1-2", token, "_"), ("1", parts[0], "A"), ("2", parts[1], "B"), ("3", "x", "C")]
    (sentence,) = read(
        "".join(f"{n}\t{form}\t_\t_\t{tag}\t_\t0\t_\t_\t_\n" for n, form, tag in rows)
    )
    assert sentence.text == f"{token} x"
    assert [word.tag for word in sentence.words] == [*tags, "", "C"]


@given(st.lists(st.tuples(st.text("ab猫", min_size=1), st.text(" \t"), st.text(" ")), min_size=1))
def test_two_corpora_are_scored_past_their_spaces(rows):
    def spaced(side):
        words = [word for row in rows for word in (Word(row[side], ""), Word(row[0], "名詞"))]
        return [Sentence([word for word in words if word.surface])]

    assert score(spaced(1), spaced(2)).levels["pos"] == (len(rows),) * 3


JAPANESE = st.text("箱猫犬山川語都庭納豆のはかんアイスー。", min_size=1, max_size=4)


def decoded(data):
    with warnings.catch_warnings(record=True) as told:
        warnings.simplefilter("always")
        return "".join(read_text(io.BytesIO(data))), bool(told)


@given(JAPANESE, st.sampled_from(["utf-8", "euc-jp", "cp932"]))
def test_a_short_text_is_never_decoded_wrongly_in_silence(text, encoding):
    result, is_told = decoded(f"{text}\n".encode(encoding))
    assert result == f"{text}\n" or (is_told and encoding == "cp932")


@given(
    st.lists(JAPANESE | st.text("abc", min_size=1), min_size=1),
    st.sampled_from(["{}\0\n", "\0{}\n"]),
)
def test_a_nul_on_each_line_does_not_make_utf8_into_utf16(lines, layout):
    text = "".join(map(layout.format, lines))
    assert decoded(text.encode())[0] == text


def test_a_guess_at_the_encoding_is_told(tmp_path):
    result = run("analyze", write(tmp_path / "a.txt", "箱\n", "euc-jp"))
    assert (
        result.stdout.startswith("箱\t")
        and "a.txt: warning: the encoding is a guess" in result.stderr
    )
    assert decoded("café\n".encode()) == ("café\n", False)
