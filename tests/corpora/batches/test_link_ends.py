"""Each end of a link is on the word that heads its phrase."""

import io

import pytest
import rhoknp
from linked import convert, knp, rel

import hinshi
from support import shared_converter, write


def linked(phrase):
    return knp("a-1", phrase, "走る/動詞" + rel("ガ", "a-1"))


def target_of(sentence):
    return sentence.words[sentence.relations[0].target_word].surface


@pytest.mark.parametrize("rules", ["kyoto-ipa", "kyoto-unidic"])
@pytest.mark.parametrize(
    ("phrase", "head"),
    [
        ("犬 および/接続", "犬"),
        ("曲 、/読点 または/接続詞", "曲"),
        ("科学 的な/的", "科学"),
        ("科学的な/語幹", "科学"),
        ("アッ/人名 ＝/記号 サーディク/人名 が/格", "サーディク"),
        ("50,000/数詞 人/助数 が/格", "人"),
        ("「/始 犬 」/終 が/格", "犬"),
        ("「/始 ｘ/記号 」/終 が/格", "ｘ"),
        ("「/始 ★/記号 」/終 が/格", "★"),
        ("犬 など/接尾 が/格", "犬"),
        ("不利/語幹 側/接尾 が/格", "側"),
    ],
)
def test_both_ends_are_on_the_head_word(rules, phrase, head):
    sources = hinshi.read(io.StringIO(linked(phrase + rel("ノ", "a-1", 1))))
    (result,) = shared_converter(rules).convert(sources)
    own, other = result.relations
    assert result.words[own.word].surface == result.words[other.target_word].surface == head


@pytest.mark.parametrize(
    "phrase",
    [
        "犬//<内容語> 達/接尾 が/格",
        "犬//<内容語> 達/接尾/<準内容語> 側/接尾/<準内容語> が/格",
        "犬//<内容語><基本句-主辞> 達/接尾/<準内容語> が/格",
    ],
)
def test_the_sources_features_choose_the_head_as_in_rhoknp(phrase):
    (source,) = hinshi.read(io.StringIO(linked(phrase)))
    (result,) = shared_converter().convert([source])
    theirs = rhoknp.Sentence.from_knp(source.raw).base_phrases[0].head.text
    assert target_of(source) == target_of(result) == theirs


@pytest.mark.parametrize("id", ["a-1", ""])
def test_an_empty_sid_is_the_sentence_itself(tmp_path, id):
    path, _ = convert(tmp_path, knp(id, "犬 が/格", "走る/動詞" + rel("ガ", "")))
    assert f"Links=ガ:{id or 1}#1" in path.read_text("utf-8")


@pytest.mark.parametrize(
    ("old", "new"), [('"target_word":0', '"target_word":1'), ('"word":2', '"word":1')]
)
def test_validate_finds_an_end_on_another_word_of_its_phrase(tmp_path, old, new):
    path, _ = convert(tmp_path, linked("犬 および/接続"), "out.jsonl")
    assert hinshi.validate(tmp_path / "in.knp", path).passed()
    write(path, path.read_text("utf-8").replace(old, new))
    (found,) = hinshi.validate(tmp_path / "in.knp", path, only="error").findings
    assert (found.check, "is on および, and not on" in found.message) == ("link-lost", True)
