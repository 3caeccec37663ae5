"""The hard rules of the shipped packs decide particles, by the source's relations too."""

import re

import pytest

import hinshi
from hinshi.converter.workbench.scoring import scored_words
from hinshi.rules.language.loading import load_pack
from support import DATA, needs_shared, pack, shown, write


@pytest.mark.parametrize("rules", ["kyoto-ipa", "kyoto-unidic"])
def test_every_shipped_example_passes(rules):
    count, failures = hinshi.run_rule_examples(rules)
    assert (count > 250, failures) == (True, [])


def particle_errors(reference, system):
    return sum(
        word.tag.startswith("助詞") and getattr(scored_words(got).get(span), "tag", "") != word.tag
        for wanted, got in zip(reference, system, strict=True)
        for span, word in scored_words(wanted).items()
    )


@needs_shared
@pytest.mark.filterwarnings("ignore:.*hard rules only")
def test_on_real_mecab_the_hard_rules_remove_a_quarter_of_the_errors_on_particles(tmp_path):
    reference = list(hinshi.read(DATA / "extra/check.mecab"))
    text = "".join(f"{sentence.text}\n" for sentence in reference)
    plain = hinshi.read(write(tmp_path / "a.mecab", hinshi.analyze(text)))
    hard = hinshi.Converter(analyzer="mecab").convert(hinshi.read(DATA / "extra/check.knp"))
    assert particle_errors(reference, hard) < 0.75 * particle_errors(reference, plain)


@pytest.mark.parametrize(
    ("case", "wanted"), [(" case=ニ", "に/助詞-格助詞-一般"), ("", "について/")]
)
def test_a_verb_with_an_argument_is_no_compound_particle(case, wanted):
    words = f"席/名詞-普通名詞 + に/助詞-格助詞(dep=D{case}) + ついて/動詞(lemma=つく dep=D) + 話す/動詞"
    assert wanted in shown(words)


KNP = """\
# S-ID:a-1
* 2D
+ 2D
猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL
は は は 助詞 9 副助詞 2 * 0 * 0 NIL
* 2D
+ 2D
魚 さかな 魚 名詞 6 普通名詞 1 * 0 * 0 NIL
は は は 助詞 9 副助詞 2 * 0 * 0 NIL
* -1D
+ -1D <rel type="ガ" target="猫" sid="a-1" id="0"/><rel type="ヲ" target="魚" sid="a-1" id="1"/>
食べる たべる 食べる 動詞 2 * 0 母音動詞 1 基本形 2 NIL
EOS
"""


@pytest.mark.parametrize(
    ("condition", "hits"), [("case=ヲ", [3]), ("case!=ヲ", [1]), ("case=デ", [])]
)
def test_a_pattern_tests_the_case_that_a_phrase_fills(tmp_path, condition, hits):
    rules = pack(tmp_path, f"id: a, from: は({condition}), to: _/フィラー", format=3)
    (result,) = hinshi.Converter(rules).convert(hinshi.read(write(tmp_path / "a.knp", KNP)))
    assert [n for n, word in enumerate(result.words) if word.tag == "フィラー"] == hits


def test_a_case_of_some_other_predicate_does_not_count(tmp_path):
    rules = pack(tmp_path, "id: a, from: は(case=ガ), to: _/フィラー", format=3)
    source = write(tmp_path / "a.knp", KNP.replace("* 2D", "* 1D", 1))
    (result,) = hinshi.Converter(rules).convert(hinshi.read(source))
    assert "フィラー" not in [word.tag for word in result.words]


@pytest.mark.parametrize(
    "rule",
    [
        "from: は(case=ガ), to: _/助詞",
        "from: _(like=*ー), to: _/助詞",
        "from: は, to: _/助詞(pronunciation=ワ)",
        "from: は, to: _/助詞, give_way: rules",
        "from: _, keep: sounds, cost: 10",
    ],
)
def test_what_format_3_adds_needs_that_format(tmp_path, rule):
    assert hinshi.check_rules(pack(tmp_path, f"id: a, {rule}", format=3))[0] == []
    (error,) = hinshi.check_rules(pack(tmp_path, f"id: a, {rule}", format=2))[0]
    assert re.search("needs format:? 3", str(error))


def test_a_users_rule_on_a_particle_is_above_the_shipped_hard_rules(tmp_path):
    words = "彼/名詞-普通名詞 + と/助詞-格助詞(dep=P) + 話/名詞-普通名詞"
    rule = "id: a, from: と, expect: _/助詞-格助詞-一般, cost: 30000"
    assert "と/助詞-並立助詞" in shown(words)
    assert "と/助詞-格助詞-一般" in shown(words, pack(tmp_path, rule, top="include: kyoto-ipa\n"))
    assert any(r.is_hard and r.id == "map-to-of-list" for r in load_pack(["kyoto-ipa"]).rules)
