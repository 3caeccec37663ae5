"""The tools for authors say which rule, and which line, is behind a result."""

import json

import hinshi
from support import pack, run, write

NAME = "id: name, from: _/名詞-人名, expect: _/名詞-固有名詞-人名, cost: 9000"
FOREST = "id: forest, from: 森, avoid: _/名詞-固有名詞, cost: 30000"
IDLE = "id: idle, from: _, avoid: _/フィラー, cost: 100"


def causes(tmp_path, old, new, top=""):
    packs = (
        pack(tmp_path, *old, name="old.yaml"),
        pack(tmp_path, *new, name="new.yaml", top=top, format=2),
    )
    changes = hinshi.diff_rules(*packs, hinshi.SAMPLE)
    return {rule for change in changes if "【森】" in change.examples[0] for rule in change.rules}


def test_diff_names_a_new_rule_and_not_one_that_only_matches_there(tmp_path):
    assert causes(tmp_path, [NAME], [NAME, FOREST, IDLE]) == {"forest"}


def test_diff_names_a_rule_that_is_gone_or_weaker(tmp_path):
    assert causes(tmp_path, [NAME, FOREST, IDLE], [NAME]) == {"forest"}
    weaker = "costs: {forest: 10, name: 9100}\n"
    assert causes(tmp_path, [NAME, FOREST], [NAME, FOREST], weaker) == {"forest"}


def test_diff_counts_each_rules_fixes_and_breaks(tmp_path, outputs):
    rules = FOREST, "id: verb, from: 行った(lemma=行く), to: _/感動詞"
    arguments = "kyoto-ipa", pack(tmp_path, *rules, top="include: kyoto-ipa\n"), hinshi.SAMPLE
    command = "rules", "diff", *arguments, "--reference", outputs["mecab"]
    assert ["forest", "1", "0", "1"] in map(str.split, run(*command).stdout.splitlines())
    changes = json.loads(run(*command, "--json").stdout)
    assert {"forest": {"count": 1, "fixes": 0, "breaks": 1}} in [one["rules"] for one in changes]


def test_the_file_and_line_that_set_a_cost_are_shown(tmp_path):
    base = pack(tmp_path, NAME, name="base.yaml")
    top = write(
        tmp_path / "top.yaml",
        "format: 2\nsource: kyoto\ntarget: ipa\ninclude: base.yaml\ncosts:\n  name: {high: 7000}\n",
    )
    for trust, place in ("high", f"7000 ({top}:6)"), ("low", f"9000 ({base}:5)"):
        assert (
            hinshi.rule_statistics(hinshi.SAMPLE, rules=top, trust=trust).rules["name"].cost
            == place
        )
    assert f"{top}:6" in run("explain", hinshi.SAMPLE, "--word", "森", "--rules", top).stdout
    (warning,) = hinshi.check_rules(top)[1]
    assert str(warning).startswith(f"{base}:5:")
    assert (
        warning.cause
        == f"this cost of name has no effect at high trust, since {top}:6 overrules it"
    )


def test_a_shipped_cost_is_shown_by_its_place_in_the_packs():
    assert (
        hinshi.rule_statistics(hinshi.SAMPLE)
        .rules["pieces"]
        .cost.startswith("2500 (kyoto-ipa.yaml:")
    )


def test_explain_names_the_hard_rule_that_leaves_no_other_candidate(tmp_path):
    rules = pack(tmp_path, "id: cry, from: 森, to: _/感動詞")
    text = run("explain", hinshi.SAMPLE, "--word", "森", "--rules", rules).stdout
    assert "The hard rule cry allows nothing else" in text and "no other candidate" not in text


def test_tune_recommends_its_pack_only_if_the_score_rose(tmp_path, outputs):
    told = run(
        "rules", "tune", "kyoto-ipa", hinshi.SAMPLE, outputs["mecab"], "-o", tmp_path / "a.yaml"
    ).stderr
    assert "keep kyoto-ipa" in told and "use it" not in told
