import re

import pytest

import hinshi
from support import pack, run, write


def test_an_explanation_adds_up():
    explanation = hinshi.explain(hinshi.SAMPLE, "sample-3", paths=8)
    costs = [route.cost for route in explanation.routes]
    assert costs == sorted(costs) == [route.parts().total() for route in explanation.routes]
    assert any("the rule same-lemma +" in verdict for verdict in explanation.verdicts())


def test_an_explanation_shows_blocks_and_the_encoded_input(tmp_path):
    rules = pack(tmp_path, "id: idiom, block: 動物 + は", top="include: matsuda-1999\n")
    text = run("explain", hinshi.SAMPLE, "--sentence", "sample-8", "--rules", rules).stdout
    assert "blocked by idiom" in text
    assert "猫⟦0 という/助詞-格助詞-連語⟧動物はよく眠る。" in text
    assert (
        "did you mean sample-8?" in run("explain", hinshi.SAMPLE, "--sentence", "sampel-8").stderr
    )


def test_a_sentence_too_long_to_explain(tmp_path):
    path = write(tmp_path / "a.jmn", "猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL\n" * 2001 + "EOS\n")
    with pytest.raises(hinshi.HinshiError, match="up to 2,000 characters"):
        hinshi.explain(path)


def test_a_word_is_found_and_shown_alone():
    brief, whole = (
        run("explain", hinshi.SAMPLE, "--word", "宮崎", *flags).stdout for flags in ([], ["--all"])
    )
    assert brief.startswith("Sentence sample-13: 【宮崎】が")
    assert ("秋田/" in brief, "秋田/" in whole, brief.count("\n") < 25) == (False, True, True)
    missing = run("explain", hinshi.SAMPLE, "--word", "象牙")
    assert (missing.returncode, "no sentence has the text 象牙" in missing.stderr) == (2, True)


def test_the_cost_that_is_said_to_turn_a_word_does_so(tmp_path):
    base = pack(
        tmp_path, top="include: kyoto-ipa\ncosts: {checked-person: 0}\n", format=2, name="b.yaml"
    )
    text = run("explain", hinshi.SAMPLE, "--word", "宮崎", "--rules", base).stdout
    tag, cost = re.search(r"宮崎/(\S+) is behind.*\n.*\n.*person at (\d+) or less", text).groups()

    def tag_at(cost):
        top = f"include: b.yaml\ncosts: {{person: {cost}}}\n"
        return (
            hinshi.explain(hinshi.SAMPLE, word="宮崎", rules=pack(tmp_path, top=top, format=2))
            .routes[0]
            .words[0]
            .word.tag
        )

    assert (tag_at(int(cost)), tag_at(int(cost) + 2)) == (tag, "名詞-固有名詞-人名-姓")


def test_an_offered_word_pays_its_rule(tmp_path):
    source = write(tmp_path / "a.jmn", "すいぞくかん x x 名詞 6 普通名詞 1 * 0 * 0\nEOS\n")
    offers = (f"id: new, from: _, offer: _/名詞-一般, cost: {cost}" for cost in (0, 700))
    free, dear = (
        hinshi.explain(source, rules=pack(tmp_path, rule, name=f"{number}.yaml")).routes[0].parts()
        for number, rule in enumerate(offers)
    )
    assert (dear["word costs"], dear["the rule new"]) == (free["word costs"], 700)
