from dataclasses import replace

import pytest

import hinshi
from hinshi.corpora.word import show
from support import SAMPLE_TEXT, pack, run, sentence, shown, write

CHECKED = "猫/名詞 + が/助詞(dep=D) + 寝る/動詞"
TAGGED = "猫/名詞 + が/助詞 + 寝る/動詞"
ONLY_IF_HIGH = "id: a, from: が, to: が/接続詞, cost: {high: -50000, low: -10}"
NO_BUNSETSU = "".join(
    line for line in SAMPLE_TEXT.splitlines(keepends=True) if not line.startswith(("* ", "+ "))
)


@pytest.mark.parametrize(
    ("source", "trust", "is_high"),
    [(CHECKED, None, True), (TAGGED, None, False), (CHECKED, "low", False), (TAGGED, "high", True)],
)
def test_trust_chooses_between_two_costs(tmp_path, source, trust, is_high):
    rules = pack(tmp_path, ONLY_IF_HIGH, format=2)
    assert ("接続詞" in shown(source, rules, trust=trust)) == is_high


def test_each_sentence_of_a_batch_has_its_own_level(tmp_path):
    converter = hinshi.Converter(pack(tmp_path, ONLY_IF_HIGH, format=2))
    results = converter.convert(map(sentence, [TAGGED, CHECKED, TAGGED, CHECKED]))
    assert ["接続詞" in show(result.words) for result in results] == [False, True, False, True]


def test_a_rule_can_be_for_one_level(tmp_path):
    rules = pack(tmp_path, "id: a, from: が, to: が/接続詞, trust: low", format=2)
    assert ["接続詞" in shown(source, rules) for source in (CHECKED, TAGGED)] == [False, True]


def test_a_file_in_format_1_has_the_same_costs_at_both_levels(tmp_path):
    rule = "id: person, from: _/名詞-人名, expect: _/名詞-固有名詞-地域, cost: 90000"
    rules = pack(tmp_path, rule, top="include: kyoto-ipa\n")
    for trust in "high", "low":
        assert shown("宮崎/名詞-人名(reading=みやざき)", rules, trust=trust).startswith(
            "宮崎/名詞-固有名詞-地域"
        )


def test_costs_override_one_level_and_leave_the_other(tmp_path):
    pack(tmp_path, "id: a, from: が, to: が/接続詞, cost: -50000", name="base.yaml")
    rules = pack(tmp_path, top="include: base.yaml\ncosts: {a: {high: -10}}\n", format=2)
    assert ["接続詞" in shown(source, rules) for source in (CHECKED, TAGGED)] == [False, True]


def test_a_taggers_guess_of_a_name_is_not_believed():
    source = sentence("ズッキーナ/名詞-組織名 + を/助詞-格助詞(reading=を)")
    tags = [
        next(hinshi.Converter(trust=trust).convert([replace(source)])).words[0].tag
        for trust in ("high", "low")
    ]
    assert tags == ["名詞-固有名詞-組織", "名詞-一般"]


@pytest.mark.parametrize(
    ("texts", "options", "said"),
    [
        ([SAMPLE_TEXT] * 2, {}, "high, since"),
        ([NO_BUNSETSU] * 2, {"jobs": 2}, "low, since"),
        ([SAMPLE_TEXT, NO_BUNSETSU], {}, "high where it has bunsetsu, and low"),
        ([SAMPLE_TEXT], {"trust": "low"}, "low, as --trust says"),
    ],
    ids=range(4),
)
def test_a_run_says_once_which_level_it_used(tmp_path, texts, options, said):
    files = [write(tmp_path / f"{number}.txt", text) for number, text in enumerate(texts)]
    notes = []
    hinshi.convert_files(files, tmp_path / "out.jsonl", tell=notes.append, **options)
    (note,) = (note for note in notes if "trust" in note)
    assert said in note


def test_resume_converts_again_at_another_level(tmp_path):
    levels = "high", "high", "low"
    runs = [
        hinshi.convert_files(hinshi.SAMPLE, tmp_path / "a.mecab", resume=True, trust=trust)
        for trust in levels
    ]
    assert [summary.resumed for summary in runs] == [0, 1, 0]


@pytest.mark.parametrize(
    "command",
    [
        "convert S",
        "validate S S",
        "explain S",
        "analyze S",
        "rules check",
        "rules test",
        "rules stats S",
        "rules diff kyoto-ipa kyoto-ipa S",
        "rules tune kyoto-ipa S S -o x",
    ],
)
def test_every_command_with_rules_takes_and_checks_the_flag(tmp_path, command):
    arguments = [hinshi.SAMPLE if part == "S" else part for part in command.split()]
    result = run(*arguments, "--trust", "some", cwd=tmp_path)
    assert (result.returncode, result.stderr) == (2, "hinshi: trust is high or low, not some\n")
