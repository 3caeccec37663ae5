import pytest
from rich.cells import cell_len

import hinshi
from hinshi.converter.reports.tables import table
from support import DATA, needs_shared, pack, run, write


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


def test_an_explanation_adds_up():
    explanation = hinshi.explain(hinshi.SAMPLE, "sample-3", paths=4)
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


def test_tables_line_up_and_keep_text_as_text():
    lines = table(["word", "n"], [("東京", 1), ("[b]\x1b[2J", 1000)]).split("\n")
    assert len({cell_len(line) for line in lines}) == 1
    assert lines[-1].startswith("[b]\\x1b[2J")


@pytest.mark.parametrize("parallel", [True, False])
def test_an_induced_pack_passes_its_checks(tmp_path, outputs, parallel):
    assert (
        hinshi.induce_rules(
            hinshi.SAMPLE, outputs["mecab"] if parallel else None, output=tmp_path / "a.yaml"
        )
        > 10
    )
    count, failures = hinshi.run_rule_examples(tmp_path / "a.yaml")
    assert (hinshi.check_rules(tmp_path / "a.yaml")[0], failures, count > 5) == ([], [], True)


@needs_shared
def test_induction_for_a_tagset_with_no_definition(tmp_path):
    for units in "long", "short":
        blocks = [s.raw for s in hinshi.read(DATA / "ud" / f"ja-{units}-dev.conllu.gz")]
        write(tmp_path / f"{units}-seen", "".join(blocks[1::4] + blocks[2::4] + blocks[3::4]))
        write(tmp_path / f"{units}-unseen", "".join(blocks[::4]))
    hinshi.induce_rules(
        tmp_path / "long-seen",
        tmp_path / "short-seen",
        dictionary="unidic",
        output=tmp_path / "a.yaml",
    )
    errors = []
    for rules in tmp_path / "a.yaml", pack(tmp_path, source="custom", target="unidic"):
        hinshi.convert_files(tmp_path / "long-unseen", tmp_path / "out.conllu", rules=rules)
        errors.append(
            100
            - hinshi.evaluate(tmp_path / "short-unseen", tmp_path / "out.conllu").levels["pos"].f
        )
    assert errors[0] < 0.75 * errors[1]
