"""Two conversions in a row."""

from dataclasses import replace

import pytest
from linked import convert, entities, knp, rel

import hinshi
from hinshi.converter.runs.chain import Chain
from hinshi.converter.settings import Settings
from hinshi.rules.language.loading import in_steps
from support import pack, run, sample, shared_converter, write

THERE_AND_BACK = "kyoto-ipa", "ipa-kyoto"
CALLED = knp("d-1", "猫 と/格", "いう/動詞", "名前") + knp("d-2", "それ" + rel("=", "d-1"))


def test_packs_are_layers_unless_one_converts_the_result_of_those_before(tmp_path):
    mine = str(pack(tmp_path, "id: a, block: 猫", source="ipa", target="kyoto"))
    names = ["kyoto-ipa", "matsuda-1999", "ipa-kyoto", mine, "kyoto-unidic", "unidic-long"]
    assert in_steps(names) == [(*names[:2],), (*names[2:4],), (names[4],), (names[5],)]


def test_the_words_are_those_of_one_conversion_after_the_other():
    short = [
        replace(one, source=None) for one in shared_converter("kyoto-unidic").convert(sample())
    ]
    in_two = shared_converter("unidic-long").convert(short)
    in_one = list(hinshi.Converter(["kyoto-unidic", "unidic-long"]).convert(sample()))
    assert [one.words for one in in_one] == [one.words for one in in_two]
    assert [one.source for one in in_one] == sample()


def test_bunsetsu_that_merge_in_between_come_out_apart(tmp_path):
    assert convert(tmp_path, CALLED, "ipa.jsonl")[1].merged == 1
    path, summary = convert(tmp_path, CALLED, "back.jsonl", rules=THERE_AND_BACK)
    assert [len(one.phrases) for one in hinshi.read(path)] == [3, 1]
    assert (summary.merged, "".join(hinshi.restore(path))) == (0, CALLED)


def test_links_go_through_both_in_several_processes(tmp_path):
    path, _ = convert(tmp_path, CALLED, rules=["kyoto-unidic", "unidic-long"], jobs=2)
    assert entities(path) == [["猫", "それ"]]


def test_a_user_dictionary_is_for_the_last_conversion(tmp_path):
    words = write(
        tmp_path / "words.csv", "名前,,,-30000,名詞,固有名詞,一般,*,*,*,名前,ナマエ,ナマエ\n"
    )
    rules = ["kyoto-unidic", "unidic-ipa"]
    path, _ = convert(tmp_path, CALLED, "out.mecab", rules=rules, user_dicts=words, trust="low")
    assert next(hinshi.read(path)).words[-1].tag == "名詞-固有名詞-一般"
    chain = Chain(Settings(tuple(rules), user_dicts=(str(words),)))
    assert [len(one.dictionary.user_files) for one in chain.conversions] == [0, 1]


def test_a_broken_tree_is_told_once(tmp_path):
    _, summary = convert(tmp_path, knp("1", "0D 猫", "犬"), "out.knp", rules=THERE_AND_BACK)
    assert summary.warnings == 1


@pytest.mark.parametrize("command", ["explain", "validate"])
def test_other_commands_say_that_they_take_one_conversion(command):
    rest = [hinshi.SAMPLE] if command == "validate" else ["--word", "森"]
    result = run(command, hinshi.SAMPLE, *rest, "--rules", "kyoto-ipa", "--rules", "ipa-kyoto")
    assert (result.returncode, "only convert does two" in result.stderr) == (2, True)
