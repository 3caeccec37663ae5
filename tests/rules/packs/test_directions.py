"""`unidic-ipa` and `ipa-kyoto`, and kinds of word that every pack must get right."""

import io
from dataclasses import replace

import pytest
from rhoknp import Document

import hinshi
from hinshi.converter.workbench.scoring import score
from hinshi.corpora.tagset import get_tagset
from support import DATA, converted, needs_shared, sample, shared_converter, shown, write

GINZA = """\
1\t猫\t猫\tNOUN\t名詞-普通名詞-一般\t_\t3\tnsubj\t_\tSpaceAfter=No|BunsetuBILabel=B|Reading=ネコ
2\tは\tは\tADP\t助詞-係助詞\t_\t1\tcase\t_\tSpaceAfter=No|BunsetuBILabel=I|Reading=ハ
3\t走っ\t走る\tVERB\t動詞-一般\t_\t0\troot\t_\tSpaceAfter=No|BunsetuBILabel=B|Inf=五段-ラ行,連用形-促音便|Reading=ハシッ
4\tた\tた\tAUX\t助動詞\t_\t3\taux\t_\tSpaceAfter=No|BunsetuBILabel=I|Inf=助動詞-タ,終止形-一般|Reading=タ

"""
SUDACHI = """\
猫\t名詞,普通名詞,一般,*,*,*\t猫
は\t助詞,係助詞,*,*,*,*\tは
走っ\t動詞,一般,*,*,五段-ラ行,連用形-促音便\t走る
た\t助動詞,*,*,*,助動詞-タ,終止形-一般\tた
EOS
"""


def analysed(texts, tagset="ipa"):
    lines = "".join(f"{text}\n" for text in texts)
    return list(
        hinshi.read(io.StringIO(hinshi.analyze(lines, dictionary=get_tagset(tagset).dictionary)))
    )


def pos_f(right, got):
    return score(right, list(got)).levels["pos"].f


@pytest.mark.parametrize("text", [GINZA, SUDACHI, None], ids=["ginza", "sudachi", "mecab"])
def test_unidic_ipa_reads_what_the_usual_tools_write(text):
    sources = hinshi.read(io.StringIO(text)) if text else analysed(["猫は走った"], "unidic")
    (result,) = shared_converter("unidic-ipa").convert(sources)
    assert [(word.tag, word.lemma) for word in result.words] == [
        ("名詞-一般", "猫"), ("助詞-係助詞", "は"), ("動詞-自立", "走る"), ("助動詞", "た")
    ]  # fmt: skip


@pytest.mark.parametrize(
    ("there", "back"), [("kyoto-unidic", "unidic-ipa"), ("kyoto-ipa", "ipa-kyoto")]
)
def test_entities_and_readings_carry_over_and_every_word_is_of_the_tagset(there, back):
    sources = [replace(one, source=None) for one in shared_converter(there).convert(sample())]
    results, tagset = list(shared_converter(back).convert(sources)), get_tagset(back.split("-")[1])
    assert [one.entities for one in results] == [one.entities for one in sample()]
    assert not {tagset.defect(word) for one in results for word in one.words} - {""}
    tag = "名詞-固有名詞-人名-姓"
    (name,) = converted(f"森田/{tag}(reading=モリダ)", back, trust="high").words
    assert (name.reading in ("モリダ", "もりだ"), "人名" in name.tag) == (True, True)


def test_mecabs_output_reaches_the_kyoto_tools_with_bunsetsu(tmp_path):
    source = write(tmp_path / "in.mecab", hinshi.analyze("猫が庭で魚を食べた。\n"))
    summary = hinshi.convert_files(source, tmp_path / "out.knp", rules="ipa-kyoto")
    phrases = Document.from_knp((tmp_path / "out.knp").read_text("utf-8")).phrases
    assert [(phrase.text, phrase.parent_index) for phrase in phrases] == [
        ("猫が", 3), ("庭で", 3), ("魚を", 3), ("食べた。", -1)
    ]  # fmt: skip
    assert summary.structured == 1


@needs_shared
def test_unidic_ipa_beats_reanalysis_on_sentences_that_no_cost_was_fitted_on():
    labelled = list(hinshi.read(DATA / "extra" / "unidic.mecab"))
    right = list(hinshi.read(DATA / "extra" / "study.mecab"))[: len(labelled)]
    texts = [one.text for one in right]
    assert pos_f(right, shared_converter("unidic-ipa", trust="high").convert(labelled)) > 98.4
    by_tagger = shared_converter("unidic-ipa").convert(analysed(texts, "unidic"))
    assert pos_f(right, by_tagger) > pos_f(right, analysed(texts)) + 1


@needs_shared
def test_ipa_kyoto_beats_reanalysis_on_sentences_that_played_no_part():
    right, labelled = (
        list(hinshi.read(DATA / "extra" / f"check.{end}")) for end in ("knp", "mecab")
    )
    assert pos_f(right, shared_converter("ipa-kyoto", trust="high").convert(labelled)) > 96.3
    by_tagger = analysed(one.text for one in right)
    assert pos_f(right, shared_converter("ipa-kyoto").convert(by_tagger)) > 94.5


def test_no_half_of_a_checked_compound_verb_becomes_a_noun():
    verb = "立ち上げたり/動詞(type=母音動詞 form=タ系連用タリ形 lemma=立ち上げる)"
    words = converted(f"店/名詞-普通名詞 + を/助詞-格助詞 + {verb}", trust="high").words
    assert {word.tag.split("-")[0] for word in words[2:-1]} == {"動詞"}


@pytest.mark.parametrize("rules", ["kyoto-ipa", "kyoto-unidic"])
def test_the_mark_inside_a_foreign_name_is_not_read_as_equals(rules):
    name = "ジャン/名詞-人名 + ＝/名詞-普通名詞(reading=いこーる) + ポール/名詞-人名"
    mark = converted(name, rules, trust="high").words[1]
    assert ("記号" in mark.tag, mark.reading == "イコール") == (True, False)


@pytest.mark.parametrize("rules", ["ipa-unidic", "ipa-kyoto"])
def test_a_taggers_runaway_word_is_analysed_again(rules):
    result = shown("ぴよぴよとないているのがきこえたのでそとにでた/名詞-一般", rules, trust="low")
    assert " + ので/" in result or " + の/" in result
