import json

import numpy as np

import hinshi
from hinshi.converter.workbench import influence
from support import SAMPLE_TEXT, pack, run, write


def test_examples_and_counter_examples_can_fail(tmp_path):
    rules = pack(
        tmp_path,
        "id: good, from: 森, to: 森/名詞-一般, example: 森/名詞 => 森/名詞-一般, counter: 林/名詞",
        "id: bad, from: 林, to: 林/名詞-一般, example: [林/名詞 => 林/動詞, 森/名詞 => 森], counter: 林/名詞",
    )
    count, failures = hinshi.run_rule_examples(rules)
    assert (count, [failure.cause.split(" ")[:2] for failure in failures]) == (
        5,
        [["bad", "should"], ["bad", "does"], ["bad", "matches"]],
    )


def test_statistics(tmp_path):
    rules = pack(
        tmp_path,
        "id: changes, from: 宮崎, to: _/名詞-固有名詞-人名",
        "id: agrees, from: 巨人, to: _/名詞-固有名詞-組織",
        "id: loses, from: 祖母, expect: _/動詞, cost: 1",
        "id: blocked, from: 京都, to: _/動詞",
        "id: blocks, block: 京都 + へ",
        "id: unused, from: 象, to: _",
    )
    statistics = hinshi.rule_statistics(hinshi.SAMPLE, rules=rules)
    assert [(use.matched, use.won, use.changed) for use in statistics.rules.values()] == [
        (1, 1, 1),
        (1, 1, 0),
        (1, 0, 0),
        (1, 0, 0),
        (1, 1, 1),
        (0, 0, 0),
    ]
    assert (statistics.unused, statistics.uncovered.most_common(1)[0][0]) == (
        ["unused"],
        "。/特殊-句点",
    )


def test_a_patterns_matches_in_context():
    lines = run("rules", "stats", hinshi.SAMPLE, "--pattern", "_/名詞-人名 + が").stdout.split("\n")
    assert "【宮崎が】" in lines[3]
    assert "2 matches, 2 shown." in lines


def test_diff_tells_fixes_from_breaks(tmp_path, outputs):
    old, new = (
        pack(tmp_path, name="old.yaml"),
        pack(tmp_path, "id: a, from: 宮崎|秋田, to: _/名詞-固有名詞-人名-姓"),
    )
    (change,) = hinshi.diff_rules(old, new, hinshi.SAMPLE, reference=outputs["mecab"])
    assert (change.new, change.count, change.fixes, change.breaks) == (
        "名詞-固有名詞-人名-姓",
        2,
        1,
        1,
    )


def test_statistics_equal_those_of_converting_again_for_every_match(monkeypatch):
    def every_trial(conversion, batch, _):
        found = batch.matches.found
        sentences = batch.matches.tokens.edges.searchsorted(found["first"]) - 1
        return np.unique(sentences * len(conversion.pack.rules) + found["rule"])

    quick = hinshi.rule_statistics(hinshi.SAMPLE).rules
    monkeypatch.setattr(influence, "_tipping_trials", every_trial)
    assert quick == hinshi.rule_statistics(hinshi.SAMPLE).rules
    assert sum(use.changed for use in quick.values()) > 20


def test_an_expect_that_nothing_can_meet_points_to_offer(tmp_path):
    expect = "id: verb, from: 祖母, expect: _/動詞, cost: 90000"
    rules = pack(tmp_path, expect)
    assert hinshi.rule_statistics(hinshi.SAMPLE, rules=rules).rules["verb"].unmet == 1
    for command in ["rules", "stats"], ["explain", "--word", "祖母"]:
        assert "`offer` can add" in run(*command, hinshi.SAMPLE, "--rules", rules).stdout
    pack(tmp_path, expect, "id: offer, from: 祖母, offer: _/動詞")
    assert hinshi.rule_statistics(hinshi.SAMPLE, rules=rules).rules["verb"].unmet == 0


def test_diff_can_list_every_place(tmp_path):
    corpus = write(tmp_path / "a.knp", SAMPLE_TEXT * 5)
    packs = pack(tmp_path, name="old.yaml"), pack(tmp_path, "id: a, from: 祖母, to: _/動詞")
    for flags, count in ([], 3), (["--all"], 5):
        (change,) = json.loads(run("rules", "diff", *packs, corpus, "--json", *flags).stdout)
        assert (change["count"], len(change["examples"])) == (5, count)


def test_an_authors_examples_are_counted_apart(tmp_path):
    rules = pack(tmp_path, "id: bare, from: 象, to: _/名詞-一般", top="include: kyoto-ipa\n")
    own, shipped, bare = run("rules", "test", rules).stderr.splitlines()
    assert (own, bare) == ("Your rules: 0 of 0 examples pass.", "No example for 1 rule: bare")
    assert shipped.startswith("The shipped packs")
