"""A conversion's tree follows its source's."""

import gzip

import pytest
from linked import convert

import hinshi
from support import DATA, needs_shared, validator_errors

_TAGS = {
    "NOUN": "名詞-普通名詞-一般",
    "ADP": "助詞-格助詞",
    "SCONJ": "助詞-接続助詞",
    "VERB": "動詞-一般",
}


def treebank(*rows):
    """Each row is FORM UPOS HEAD DEPREL. A noun starts a bunsetsu, and so does the root."""
    lines = []
    for id, (form, upos, head, relation) in enumerate(map(str.split, rows), 1):
        misc = f"BunsetuBILabel={'B' if upos == 'NOUN' or head == '0' else 'I'}|SpaceAfter=No"
        feats = "Typo=Yes" if form == "猫" else "_"
        lines.append(
            f"{id}\t{form}\t{form}\t{upos}\t{_TAGS[upos]}\t{feats}\t{head}\t{relation}\t_\t{misc}\n"
        )
    return "".join(lines) + "\n"


TOLD = (
    *("猫 NOUN 7 iobj", "に ADP 1 case"),
    *("魚 NOUN 7 dislocated", "に ADP 3 case", "つい VERB 4 fixed", "て SCONJ 4 fixed"),
    "話す VERB 0 root",
)


def tree(folder, rows, **options):
    path, _ = convert(folder, treebank(*rows), source="in.conllu", rules="unidic-ipa", **options)
    (result,) = hinshi.read(path)
    pairs = zip(result.words, result.tree, strict=True)
    return [(word.surface, node.head + 1, node.relation, node.feats) for word, node in pairs]


def test_the_sources_relations_and_features_move_to_the_new_words(tmp_path):
    assert tree(tmp_path, TOLD) == [
        ("猫", 5, "iobj", "Typo=Yes"),
        ("に", 1, "case", ""),
        ("魚", 5, "dislocated", ""),
        ("について", 3, "case", ""),
        ("話す", 0, "root", ""),
    ]


def test_the_pieces_of_a_word_that_is_cut_stay_with_its_head(tmp_path):
    rows = "専用食器 NOUN 3 dislocated", "を ADP 1 case", "洗う VERB 0 root"
    *pieces, last, _, _ = result = tree(tmp_path, rows, trust="low")
    assert {piece[1:3] for piece in pieces} == {(len(pieces) + 1, "compound")}
    assert last[1:3] == (len(result), "dislocated")


def test_rules_that_the_user_names_make_the_tree_instead(tmp_path):
    assert tree(tmp_path, TOLD, universal="ipa-universal")[0][2] == "obl"


def test_a_tree_with_a_cycle_guides_nothing(tmp_path):
    rows = "猫 NOUN 2 iobj", "に ADP 1 case", "話す VERB 0 root"
    assert [row[1] for row in tree(tmp_path, rows)] == [3, 1, 0]


@needs_shared
@pytest.mark.parametrize("rules", [["unidic-ipa"], ["unidic-ipa", "ipa-kyoto"]], ids=str)
def test_gsd_stays_valid(tmp_path, rules):
    text = gzip.decompress((DATA / "ud" / "ja-short-dev.conllu.gz").read_bytes())
    path, summary = convert(tmp_path, text, source="in.conllu", rules=rules)
    assert (validator_errors(path), summary.warnings) == ("", 0)
