import json
import subprocess
import sys
from dataclasses import replace
from functools import cache
from itertools import combinations

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hinshi
from hinshi.converter.workbench.scoring import score
from hinshi.corpora.structure import tree_defect
from support import (
    DATA,
    SAMPLE_TEXT,
    SHARED,
    kyoto,
    needs_shared,
    pack,
    run,
    sample,
    shared_converter,
    write,
)

BARE = "".join(line for line in SAMPLE_TEXT.splitlines(True) if not line.startswith(("* ", "+ ")))
WORDS = sorted({word for own in sample() for word in own.words})


def links(text, **options):
    """Each bunsetsu of a raw sentence, with its head and its doubt."""
    record = json.loads(hinshi.analyze(text, to="jsonl", **options))
    return [
        (text[own["start"] : own["end"]], own["head"], own["doubt"]) for own in record["bunsetsu"]
    ]


def own_pack(folder, *rules):
    basics = [
        "id: cut, split: _/名詞|動詞|連体詞, cost: 1",
        "id: n, from: _/名詞, category: noun",
        "id: v, from: _/動詞, category: verb",
    ]
    return pack(folder, *basics, *rules, source="ipa", format=2)


@given(st.lists(st.lists(st.sampled_from(WORDS), min_size=1, max_size=60), max_size=3))
def test_any_words_get_a_head_final_tree_with_no_crossing(lists):
    for own in shared_converter().convert(map(hinshi.Sentence, lists)):
        phrases = own.phrases
        assert [0, *(p.end for p in phrases)] == [*(p.start for p in phrases), len(own.text)]
        assert {p.start for p in phrases} <= set(own.offsets())
        assert (tree_defect([phrase.head for phrase in phrases]), phrases[-1].head) == ("", -1)
        pairs = combinations(enumerate(phrases[:-1]), 2)
        assert not any(j < a.head < b.head for (_, a), (j, b) in pairs)


@pytest.mark.parametrize(
    ("keys", "head"),
    [
        ("depend: _", 1),
        ("depend: 見, cost: -5", 4),
        ("depend: _(category=noun), cost: -5", 2),
        ("depend: _, distance: 2-3, cost: -5", 2),
        ("depend: _, between: 犬, cost: -5", 4),
        ("depend: _, not_between: 犬, cost: 5", 4),
        ("depend: _, passing: _, cost: -5", 4),
        ("depend: _, sibling: 庭, cost: -5", 4),
        ("depend: _, same: tag, cost: -5", 2),
    ],
)
def test_each_key_of_a_depend_rule(tmp_path, keys, head):
    others = "id: skip, from: 犬, depend: _(category=verb), cost: -9"
    rule = f"id: a, from: 猫, {keys}" + ", cost: 0" * ("cost" not in keys)
    found = links("猫が走る犬を庭で見た", structure=own_pack(tmp_path, others, rule))
    assert [own[:2] for own in found] == [
        ("猫が", head),
        ("走る", 2),
        ("犬を", 4),
        ("庭で", 4),
        ("見た", -1),
    ]


def test_close_and_forced_links_are_marked(tmp_path):
    rules = own_pack(tmp_path, "id: a, from: この, seeks: noun")
    assert [doubt for *_, doubt in links("猫がこの走る", structure=rules)] == [
        "close",
        "forced",
        None,
    ]
    assert [doubt for *_, doubt in links("この走る犬", structure=rules)] == [None] * 3
    lines = hinshi.analyze("猫がこの走る\nこの走る犬", to="cabocha", structure=rules).splitlines()
    assert [float(line.split()[-1]) for line in lines if line[0] == "*"] == [0.5, -1, 0, 1, 1, 0]


def test_convert_fills_only_what_the_source_lacks_and_says_so(tmp_path, outputs):
    source = write(tmp_path / "a.knp", SAMPLE_TEXT + BARE)
    result = run("convert", source, "--to", "cabocha")
    assert result.stderr.count("trees are hinshi's own") == 1
    assert result.stdout.startswith(outputs["cabocha"].read_text("utf-8"))
    assert result.stdout.count("\n* 1 ") > 1.8 * len(sample())
    for flags in ["--to", "mecab"], ["--to", "cabocha", "--no-structure"]:
        result = run("convert", write(source, BARE), *flags)
        assert ("\n* 1 " in result.stdout, "hinshi's own" in result.stderr) == (False, False)


@pytest.mark.parametrize("suffix", ["jsonl", "conllu", "cabocha"])
def test_the_output_records_it_and_validate_lists_close_calls(tmp_path, suffix):
    source, output = write(tmp_path / "a.knp", BARE), tmp_path / f"a.{suffix}"
    rules = own_pack(tmp_path)
    assert hinshi.convert_files(source, output, structure=rules).structured == len(sample())
    doubts = [own.doubts for own in hinshi.Converter(structure=rules).convert(hinshi.read(source))]
    close = sum(own.count("close") for own in doubts)
    if suffix == "cabocha":
        assert output.read_text("utf-8").count(" 0.500000\n") == close
    else:
        assert [own.doubts for own in hinshi.read(output)] == doubts
    assert (
        hinshi.validate(source, output, only=["error", "warning"], structure=rules).findings == []
    )
    assert (
        len(hinshi.validate(source, output, only="close-link", structure=rules).findings)
        == close
        > 0
    )


def test_analyze_in_other_formats():
    text = "私は 白い犬を見た。\n\n猫だ\n"
    cabocha = run("analyze", "--to", "cabocha", stdin=text).stdout
    lines = [
        line.removesuffix("\tO") for line in cabocha.splitlines(True) if not line.startswith("* ")
    ]
    assert "".join(lines).replace("\tO\n", "\n") == hinshi.analyze(text)
    assert [line.split()[2] for line in cabocha.splitlines() if line[0] == "*"] == [
        "3D",
        "2D",
        "3D",
        "-1D",
        "-1D",
    ]
    records = list(map(json.loads, hinshi.analyze(text, to="jsonl").splitlines()))
    assert [(own["id"], own["text"]) for own in records] == [
        ("1", "私は 白い犬を見た。"),
        ("2", ""),
        ("3", "猫だ"),
    ]
    assert hinshi.analyze("猫", to="chasen") == "猫\tネコ\t猫\t名詞-一般\t\t\nEOS\n"


def test_the_tools_for_authors_cover_such_rules(tmp_path):
    wrong = "id: a, from: 猫, depend: _, cost: 1, example: [猫が 走る 犬 => 猫が 犬, 猫が走る, 犬が 走る], counter: 猫が 走る"
    causes = [own.cause for own in hinshi.run_rule_examples(own_pack(tmp_path, wrong))[1]]
    assert [cause.split(",")[0] for cause in causes] == [
        "a should give 猫が the head 犬",
        "a should give 猫が走る",
        "a does not apply to its example",
        "a applies to its counter-example",
    ]
    (error,) = hinshi.check_rules(own_pack(tmp_path, "id: a, from: 猫, seeks: nuon"))[0]
    assert "no rule gives the category nuon; did you mean noun?" in error.cause
    (error,) = hinshi.check_rules(pack(tmp_path, "id: a, split: 猫, cost: 1", format=2))[0]
    assert "--structure" in error.cause
    text = run("explain", write(tmp_path / "a.knp", BARE), "--word", "宮崎").stdout
    assert "引っ越した。 (taken)" in text
    assert "case-to-verb" in text


@needs_shared
def test_accuracy_and_agreement_with_the_independent_scorer(tmp_path):
    right, found = tmp_path / "right.cabocha", tmp_path / "found.cabocha"
    hinshi.convert_files(sorted(DATA.glob("kyoto/*-dev.knp.gz")), right)
    write(found, hinshi.analyze("".join(f"{own.text}\n" for own in kyoto("dev")), to="cabocha"))
    scores = hinshi.evaluate(right, found).structure
    printed = subprocess.check_output(
        [sys.executable, SHARED / "tools" / "score_bunsetsu.py", right, found], text=True
    )
    assert printed.strip() == "  ".join(f"{name} {own.f:.2f}" for name, own in scores.items())
    assert (scores["bunsetsu"].f > 93, scores["dependency"].f > 82.5) == (True, True)
    bare = hinshi.Converter(trust="high").convert(
        replace(own, phrases=(), entities=()) for own in kyoto("dev")
    )
    scores = score(hinshi.read(right), bare).structure
    assert (scores["bunsetsu"].f > 95, scores["dependency"].f > 84.5) == (True, True)


@given(
    st.lists(
        st.sampled_from(["猫が", "犬を", "赤い", "走る", "見た。", "兄は", "庭の"]),
        min_size=2,
        max_size=4,
    ),
    st.integers(0, 2),
)
def test_a_link_crosses_a_bracket_only_at_the_bunsetsu_that_closes_it(inside, count):
    before = "私は昨日、"[: (0, 2, 5)[count]]
    result = bunsetsu_tagger()(text := f"{before}「{''.join(inside)}」と母に言った")
    opening, closing = text.index("「"), text.index("」")
    are_inside = [opening <= one.start and one.end <= closing for one in result.phrases]
    for phrase, is_inside in zip(result.phrases[:-1], are_inside, strict=False):
        head = result.phrases[phrase.head]
        assert head.start <= closing if is_inside else not are_inside[phrase.head]


def test_the_speaker_depends_on_the_verb_after_the_quotation():
    first, *_, last = phrases = bunsetsu_tagger()(
        "父は「風が強い。窓を閉めて行きなさい」と言った。"
    ).phrases
    assert phrases[first.head] == last


@cache
def bunsetsu_tagger():
    return hinshi.Tagger(structure=True)
