"""Heads inside a bunsetsu, the finer tree of base phrases, and GSD's further columns."""

import pytest
from linked import convert, knp

import hinshi
from support import sample, shared_converter, validator_errors


def rows_in(text):
    return [line.split("\t") for line in text.splitlines() if "\t" in line]


def arcs(text):
    """Each word's relation and the form of its head."""
    rows = rows_in(text)
    return {
        row[1]: f"{row[7]} {['', *(one[1] for one in rows)][int(row[6])]}".strip() for row in rows
    }


def one_bunsetsu(*phrases):
    """As `knp`, but the phrases after the first are base phrases of a single bunsetsu."""
    first, *rest = knp("1", *phrases).split("\n* ")[1:]
    inner = [part.partition("\n")[2] for part in rest]
    return "# S-ID:1\n* 1D\n" + first.partition("\n")[2] + "\n* -1D\n" + "\n".join(inner)


@pytest.mark.parametrize("rules", ["kyoto-ipa", "kyoto-unidic"])
@pytest.mark.parametrize(
    ("phrases", "wanted"),
    [
        (["一緒 に/格 なる/動詞"], {"一緒": "obl なる", "なる": "root"}),
        (["魚 を/格", "釣る/動詞 こと が/格 可能/語幹"], {"魚": "obj 釣る", "こと": "nsubj 可能"}),
        (["●/記号", "走る/動詞"], {"●": "punct 走る"}),
        (["走る/動詞 が/接続 …/記号 …/記号"], {"走る": "root", "…": "punct 走る"}),
        (["走る/動詞 ♪/記号 ♪/記号"], {"走る": "root"}),
    ],
)
def test_the_head_of_a_bunsetsu(tmp_path, rules, phrases, wanted):
    path, _ = convert(tmp_path, knp("1", *phrases), rules=rules)
    assert wanted.items() <= arcs(path.read_text("utf-8")).items()


def test_a_link_to_the_first_part_of_a_compound_ends_there(tmp_path):
    path, _ = convert(tmp_path, one_bunsetsu("山 の/接続", "「/始 植物", "研究", "施設 」/終"))
    found = arcs(path.read_text("utf-8"))
    assert [found[word] for word in ("山", "植物", "研究")] == [
        "nmod 植物",
        "compound 研究",
        "compound 施設",
    ]
    assert validator_errors(path) == ""


def test_a_list_inside_a_compound_is_marked(tmp_path):
    path, _ = convert(tmp_path, one_bunsetsu("3D 山 の/接続", "2P 研究 ・/記号", "教育", "施設"))
    text = path.read_text("utf-8")
    assert (arcs(text)["研究"], arcs(text)["山"]) == ("nmod 教育", "nmod 施設")
    assert [row[1] for row in rows_in(text) if "BasePhraseDep=P" in row[9]] == ["研究"]


def test_unidic_has_gsds_columns(tmp_path):
    rows = rows_in(hinshi.analyze("自然言語について考えていない", to="conllu", dictionary="unidic"))
    miscs = [dict(item.split("=", 1) for item in row[9].split("|")) for row in rows]
    assert "".join(misc["LUWBILabel"] for misc in miscs) == "BIBIIBBIB"
    assert [misc["LUWPOS"] for misc in miscs[:3]] == [*["名詞-普通名詞-一般"] * 2, "助詞-格助詞"]
    assert [misc["BunsetuPositionType"] for misc in miscs[:2]] == ["CONT", "SEM_HEAD"]
    assert [misc["BunsetuPositionType"] for misc in miscs[-4:]] == [
        "ROOT",
        "FUNC",
        "FUNC",
        "SYN_HEAD",
    ]
    assert [misc["ExtPos"] for misc in miscs if "ExtPos" in misc] == ["ADP", "SCONJ"]
    assert [row[1] for row in rows if row[5] == "Polarity=Neg"] == ["ない"]


def test_a_verb_has_one_lemma_as_an_auxiliary_and_by_itself():
    rows = rows_in(hinshi.analyze("宿題をして勉強する", to="conllu"))
    assert [(row[2], row[3]) for row in rows if row[1] in ("し", "する")] == [
        ("為る", "VERB"),
        ("為る", "AUX"),
    ]


def test_a_converter_gives_trees_and_json_lines_hold_them(tmp_path):
    trees = [one.tree for one in shared_converter(universal=True).convert(sample())]
    assert [node.relation for node in trees[0][:2]] == ["nsubj", "case"]
    hinshi.convert_files(hinshi.SAMPLE, tmp_path / "a.jsonl", universal=True)
    assert [one.tree for one in hinshi.read(tmp_path / "a.jsonl")] == trees
    assert not any(one.tree for one in shared_converter().convert(sample()))
