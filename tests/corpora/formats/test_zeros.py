"""Omitted arguments, split antecedents, and the extents of mentions."""

import pytest
import udapi
from linked import convert, entities, knp, rel

import hinshi
from support import DATA, needs_shared, run, validator_errors

WRITER = '<rel type="ガ" target="著者"/>'


def zeros(path):
    """Each empty node's predicate and relation, and the other words of its entity."""
    found = []
    for tree in udapi.Document(str(path)).trees:
        for node in tree.empty_nodes:
            (arc,), (entity,) = node.deps, [m.entity for m in node.coref_mentions if m.head is node]
            heads = [m.head.form for m in entity.mentions if not m.head.is_empty()]
            found.append((arc["parent"].form, arc["deprel"], heads))
    return found


def deps(path):
    rows = (line.split("\t") for line in path.read_text("utf-8").splitlines() if "\t" in line)
    return {row[1]: row[8] for row in rows}


def test_the_sample_has_a_zero_for_each_omitted_argument(tmp_path):
    hinshi.convert_files(hinshi.SAMPLE, path := tmp_path / "a.conllu", zeros=True)
    assert zeros(path) == [
        ("与え", "nsubj", []),
        ("与え", "obl", ["猫", "猫"]),
        ("食べ", "obj", ["魚"]),
    ]
    assert validator_errors(path) == ""


def test_without_the_flag_there_are_no_such_rows(outputs):
    assert (zeros(outputs["conllu"]), set(deps(outputs["conllu"]).values())) == ([], {"_"})


def test_the_writers_zeros_are_one_entity_in_each_document(tmp_path):
    text = "".join(knp(id, "走る/動詞" + WRITER) for id in ("a-1", "a-2", "b-1"))
    assert entities(convert(tmp_path, text, zeros=True)[0]) == [["_", "_"], ["_"]]


def test_someone_unspecified_is_no_zero(tmp_path):
    text = knp("a-1", '走る/動詞<rel type="ガ" target="不特定:人１"/>')
    assert zeros(convert(tmp_path, text, zeros=True)[0]) == []


def test_of_possible_arguments_only_the_sure_one_is_written(tmp_path):
    links = rel("ガ", "a-1") + rel("ガ", "a-1", 1, "OR")
    text = knp("a-1", "猫 の/接続", "犬") + knp("a-2", "走る/動詞" + links)
    assert zeros(convert(tmp_path, text, zeros=True)[0]) == [("走る", "nsubj", ["猫"])]


@pytest.mark.parametrize(
    ("phrases", "wanted"),
    [
        (["走る/動詞" + rel("ガ", "a-1", 1), "猫"], "0:root|1:nsubj"),
        (
            ["2D 猫 が/格", "走る/動詞 と/接続" + rel("ガ", "a-1"), "帰る/動詞" + rel("ガ", "a-1")],
            "3:nsubj|5:nsubj",
        ),
    ],
    ids=["relative clause", "shared subject"],
)
def test_an_argument_that_the_tree_implies_is_an_arc(tmp_path, phrases, wanted):
    path, _ = convert(tmp_path, knp("a-1", *phrases), zeros=True)
    assert (zeros(path), deps(path)["猫"], validator_errors(path)) == ([], wanted, "")


def test_a_mention_counts_the_empty_nodes_in_it_to_its_head(tmp_path):
    text = knp("a-1", "走る/動詞" + WRITER, "道") + knp("a-2", "そこ" + rel("=", "a-1", 1))
    (_, road) = udapi.Document(str(convert(tmp_path, text, zeros=True)[0])).coref_entities[::-1]
    assert [mention.head.form for mention in road.mentions] == ["道", "そこ"]


@pytest.mark.parametrize(("memo", "key"), [('<memo text="SE"/>', "SplitAnte"), ("", "Bridge")])
def test_split_antecedents_are_those_that_the_source_marks(tmp_path, memo, key):
    both = "両者" + rel("=≒", "a-1") + rel("=≒", "a-2", mode="AND") + memo
    path, _ = convert(tmp_path, knp("a-1", "猫") + knp("a-2", "犬") + knp("a-3", both))
    assert f"{key}=ea_1w1<ea_3w1,ea_2w1<ea_3w1" in path.read_text("utf-8")
    assert validator_errors(path) == ""


@pytest.mark.parametrize(
    ("phrases", "wanted"),
    [
        (["筆名 の/接続", "「/始 猫 」/終"], "筆名の「猫」"),
        (["筆名 の/接続", "「/始 猫 の/接続", "家 」/終"], "猫"),
        (["「/始 山 」/終 の/接続", "猫"], "「山」の猫"),
    ],
)
def test_a_mention_has_both_brackets_or_neither(tmp_path, phrases, wanted):
    text = knp("a-1", *phrases) + knp("a-2", "それ" + rel("=", "a-1", 1))
    assert entities(convert(tmp_path, text)[0]) == [[wanted, "それ"]]


@pytest.mark.parametrize("between", ["b.conllu", "b.jsonl"])
def test_reformat_keeps_deps_and_empty_nodes(tmp_path, between):
    hinshi.convert_files(hinshi.SAMPLE, first := tmp_path / "a.conllu", zeros=True)
    hinshi.reformat_files(first, tmp_path / between)
    hinshi.reformat_files(tmp_path / between, last := tmp_path / "c.conllu")
    assert (zeros(last), deps(last)) == (zeros(first), deps(first))
    assert "DEPS and empty nodes" in run("reformat", first, "--to", "cabocha").stderr


def test_converting_such_a_treebank_keeps_the_other_mentions_and_says_what_it_drops(tmp_path):
    text = knp("a-1", "走る/動詞" + WRITER, "道") + knp("a-2", "そこ" + rel("=", "a-1", 1))
    first, _ = convert(tmp_path, text, zeros=True)
    result = run("convert", first, "--rules", "ipa-unidic", "-o", last := tmp_path / "b.conllu")
    (road,) = udapi.Document(str(last)).coref_entities
    assert [mention.head.form for mention in road.mentions] == ["道", "そこ"]
    assert "the source's DEPS and empty nodes" in result.stderr


def test_another_format_refuses_the_flag():
    result = run("convert", hinshi.SAMPLE, "--zeros")
    assert (result.returncode, "--zeros is for conllu" in result.stderr) == (2, True)


@needs_shared
def test_a_real_treebank_with_both_flags_is_valid(tmp_path):
    path, options = tmp_path / "a.conllu", {"zeros": True, "parentheses": "inline"}
    hinshi.convert_files(DATA / "kyoto" / "wac-dev.knp.gz", path, rules="kyoto-unidic", **options)
    assert (len(zeros(path)) > 100, validator_errors(path)) == (True, "")
