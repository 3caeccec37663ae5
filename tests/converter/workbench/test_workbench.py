import hinshi
from support import pack, run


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
    assert [tuple(vars(use).values()) for use in statistics.rules.values()] == [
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
