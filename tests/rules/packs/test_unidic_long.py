"""From UniDic's short units to its long units."""

import subprocess
import sys

import hinshi
from support import DATA, SHARED, needs_shared, shared_converter, validator_errors, write


def test_a_taggers_short_units_become_long_ones_with_their_fields():
    short = hinshi.Tagger(dictionary="unidic")("東京都の調査について再検討している。")
    (result,) = shared_converter("unidic-long").convert([short])
    assert [(word.surface, word.tag, word.lemma, word.pronunciation) for word in result.words] == [
        ("東京都", "名詞-固有名詞-地名-一般", "東京都", "トーキョート"),
        ("の", "助詞-格助詞", "の", "ノ"),
        ("調査", "名詞-普通名詞-一般", "調査", "チョーサ"),
        ("について", "助詞-格助詞", "について", "ニツイテ"),
        ("再検討し", "動詞-一般-サ行変格", "再検討する", "サイケントーシ"),
        ("ている", "助動詞-上一段-ア行", "ている", "テイル"),
        ("。", "補助記号-句点", "。", ""),
    ]
    assert [word.inflection_form for word in result.words[4:6]] == ["連用形-一般", "終止形-一般"]


@needs_shared
def test_against_the_long_units_that_people_labelled(tmp_path):
    tool, output = SHARED / "tools" / "bare_treebank.py", tmp_path / "long.conllu"
    bare = subprocess.check_output([sys.executable, tool, DATA / "ud" / "ja-short-dev.conllu.gz"])
    hinshi.convert_files(write(tmp_path / "bare.conllu", bare), output, rules="unidic-long")
    levels = hinshi.evaluate(DATA / "ud" / "ja-long-dev.conllu.gz", output).levels
    assert (levels["seg"].f > 99.0, levels["pos"].f > 97.8) == (True, True)
    assert validator_errors(output) == ""
    trees = [zip(one.words, one.tree, strict=True) for one in hinshi.read(output)]
    assert {node.upos for tree in trees for word, node in tree if word.lemma == "ている"} == {"AUX"}
