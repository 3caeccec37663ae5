"""Mentions and entities in CoNLL-U, as Udapi reads them."""

import pytest
import udapi
from linked import convert, entities, knp, rel

from support import run, validator_errors

WRITER = '<rel type="=" target="著者"/>'


@pytest.mark.parametrize(("mode", "is_joined"), [("OR", False), ("？", False), ("AND", True)])
def test_only_a_sure_link_makes_an_identity(tmp_path, mode, is_joined):
    first = knp("a-1", "1P 犬 か/接続", "猫 が/格", "走る/動詞")
    path, _ = convert(
        tmp_path, first + knp("a-2", "それ" + rel("=", "a-1") + rel("=", "a-1", 1, mode))
    )
    assert entities(path) == ([["犬", "猫", "それ"]] if is_joined else [["犬", "それ"], ["猫"]])


@pytest.mark.parametrize(
    ("phrases", "mention"),
    [
        (["犬 が/格", "学生 だ/だ" + WRITER], "学生"),
        (["犬 が/格", "走る/動詞", "庭" + WRITER], "犬が走る庭"),
        (["1P 犬 か/接続", "猫 の/接続", "庭" + WRITER], "犬か猫の庭"),
    ],
)
def test_a_mention_has_its_modifiers_whole_and_not_its_own_subject(tmp_path, phrases, mention):
    assert entities(convert(tmp_path, knp("a-1", *phrases))[0]) == [[mention]]


def test_mentions_that_start_together_are_nested(tmp_path):
    reader = WRITER.replace("著者", "読者")
    path, _ = convert(tmp_path, knp("a-1", "犬 の/接続", "庭 の/接続" + reader, "猫" + WRITER))
    assert (sorted(entities(path)), validator_errors(path)) == ([["犬の庭"], ["犬の庭の猫"]], "")
    assert "Entity=(ea_1w5--5(ea_1w3--3|" in path.read_text("utf-8")


def test_coreference_that_is_lost_inside_one_word_is_counted(tmp_path):
    first = knp("a-1", "日本", "人/接尾 が/格", "走る/動詞")
    text = first + knp("a-2", "国" + rel("=", "a-1"), "彼" + rel("=", "a-1", 1))
    path, summary = convert(tmp_path, text)
    assert (summary.lost_coreference, entities(path)[0][0]) == (1, "日本人")
    result = run("convert", tmp_path / "in.knp", "--to", "conllu")
    assert "links of coreference lost inside one word: 1" in result.stderr


def treebank(*rows):
    """One sentence in IPA's words. Each row is a form, a tag and its MISC."""
    lines = [
        f"{id}\t{form}\t{form}\tX\t{tag}\t_\t{0 if id == 1 else 1}\t{'root' if id == 1 else 'dep'}"
        f"\t_\t{'|'.join([*misc, 'SpaceAfter=No'])}\n"
        for id, (form, tag, *misc) in enumerate(map(str.split, rows), 1)
    ]
    heading = "# newdoc id = d\n# global.Entity = eid-etype-head-other\n# sent_id = s1\n"
    return "".join([heading, *lines, "\n"])


def test_a_treebanks_own_coreference_moves_to_the_new_words(tmp_path):
    text = treebank(
        "図書館 名詞-一般 Entity=(e2-person-3(e1-place-1)",
        "の 助詞-連体化",
        "研究者 名詞-一般 Entity=e2)",
        "と 助詞-並立助詞",
        "屋根 名詞-一般 Bridge=e1<e3|Entity=(e3-object-1-gender:none)",
    )
    path, summary = convert(tmp_path, text, source="in.conllu", rules="ipa-unidic")
    mentions = udapi.Document(str(path)).coref_mentions
    assert {m.entity.eid: ("|".join(w.form for w in m.words), m.head.form) for m in mentions} == {
        "e1": ("図書|館", "館"),
        "e2": ("図書|館|の|研究|者", "者"),
        "e3": ("屋根", "屋根"),
    }
    assert "Bridge=e1<e3|" in path.read_text("utf-8")
    assert (mentions[-1].other["gender"], summary.lost_coreference) == ("none", 0)
    assert validator_errors(path) == ""


def test_two_of_its_mentions_in_one_new_word_are_one_and_counted(tmp_path):
    text = treebank("２ 名詞-数 Entity=(e1--1)", "５ 名詞-数 Entity=(e2--1)")
    path, summary = convert(tmp_path, text, source="in.conllu", rules="ipa-unidic")
    assert (entities(path), summary.lost_coreference) == ([["２５"]], 1)
