"""`--parentheses inline`."""

import pytest
from linked import convert, entities, knp, rel
from rhoknp import Document

import hinshi
from hinshi.corpora.files import encodings
from support import run, validator_errors


def cut_out(id, position, *phrases):
    return knp(f"{id} 括弧始:（ 括弧終:） 括弧位置:{position}", *phrases)


def story(name="d"):
    return (
        knp(f"{name}-1-01 括弧削除", "猫 が/格", "走る/動詞" + rel("ガ", f"{name}-1-01"))
        + cut_out(f"{name}-1-02", 1, "山 の/接続", "主" + rel("=", f"{name}-1-01"))
        + knp(f"{name}-1-03", "それ" + rel("=", f"{name}-1-02", 1) + rel("ノ", f"{name}-1-01", 1))
    )


def inline(folder, text, name="out.conllu", **options):
    return convert(folder, text, name, parentheses="inline", **options)


@pytest.mark.parametrize("suffix", ["mecab", "cabocha", "conllu", "jsonl"])
def test_the_text_is_whole_and_validate_pairs_it_with_its_source(tmp_path, suffix):
    path, summary = inline(tmp_path, story(), f"out.{suffix}")
    assert ([one.text for one in hinshi.read(path)], summary.warnings) == (
        ["猫（山の主）が走る", "それ"],
        0,
    )
    assert hinshi.validate(tmp_path / "in.knp", path, only=["error"]).findings == []


def test_validate_still_pairs_a_conversion_that_left_them_apart(tmp_path):
    path, _ = convert(tmp_path, story())
    assert hinshi.validate(tmp_path / "in.knp", path, only=["error"]).findings == []


def test_it_hangs_from_the_word_before_it_which_keeps_its_place_and_its_links(tmp_path):
    path, _ = inline(tmp_path, story())
    first, second = hinshi.read(path)
    assert [(node.head + 1, node.relation) for node in first.tree] == [
        *((8, "nsubj"), (5, "punct"), (5, "nmod"), (3, "case")),
        *((1, "appos"), (5, "punct"), (1, "case"), (0, "root")),
    ]
    assert [(link.kind, link.target) for link in second.relations] == [("=", "主"), ("ノ", "走る")]
    assert (entities(path)[0], validator_errors(path)) == (["猫", "山の主", "それ"], "")


def test_rhoknp_reads_a_head_final_tree(tmp_path):
    convert(tmp_path, story())
    hinshi.reformat_files(tmp_path / "in.knp", path := tmp_path / "a.knp", parentheses="inline")
    phrases = Document.from_knp(path.read_text("utf-8")).sentences[0].phrases
    assert [(one.text, one.parent_index, one.dep_type.value) for one in phrases] == [
        ("猫", 2, "A"), ("（山の", 2, "D"), ("主）が", 3, "D"), ("走る", -1, "D")
    ]  # fmt: skip


def test_inside_a_name_it_leaves_the_entity_and_the_link_to_the_head_word(tmp_path):
    name = "東京 大学" + rel("ノ", "d-2") + "<NE:ORGANIZATION:東京大学>"
    text = knp("d-1-01", name) + cut_out("d-1-02", 2, "都") + knp("d-2")
    first, _ = hinshi.read(inline(tmp_path, text, "out.jsonl")[0])
    assert [first.text[start:end] for start, end, _ in first.entities] == ["東京（都）大学"]
    assert first.words[first.relations[0].word].surface == "大学"


def test_one_that_does_not_fit_stays_apart_and_the_next_still_finds_its_place(tmp_path):
    text = (
        knp("d-1-01", "東京 の/接続", "猫")
        + cut_out("d-1-02", 1, "都")
        + cut_out("d-1-03", 7, "雄")
    )
    path, _ = convert(tmp_path, text)
    result = run("convert", tmp_path / "in.knp", "--parentheses", "inline", "-o", path)
    assert [one.text for one in hinshi.read(path)] == ["東京の猫（雄）", "都"]
    assert "in.knp:10: warning: the parenthesis d-1-02 stays apart" in result.stderr


def test_no_piece_of_a_long_file_ends_between_a_sentence_and_its_parenthesis(tmp_path, monkeypatch):
    monkeypatch.setattr(encodings, "PIECE_BYTES", 3000)
    text = "".join(knp(f"d{n}-1-01") + cut_out(f"d{n}-1-02", 1, "雄") for n in range(700))
    path, summary = inline(tmp_path, text, "out.mecab")
    assert ({one.text for one in hinshi.read(path)}, summary.sentences) == ({"猫（雄）"}, 700)
