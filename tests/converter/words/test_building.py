"""The fields of a word that is built from its parts."""

import pytest

from hinshi.corpora.word import analysis_of
from support import converted, pack, write

TAGS = "format: 1\ntags: [N, V, AUX, 助詞-格助詞, 助詞-副助詞]\n"
STUDIED = "再/接頭辞(reading=さい) + 勉強/名詞(reading=べんきょう) + した/動詞(lemma=する reading=した type=サ変動詞 form=タ形)"


def built(tmp_path, source, *rules, tags=TAGS, top=""):
    write(tmp_path / "lab.yaml", tags)
    rules = [f"id: r{number}, {rule}" for number, rule in enumerate(rules)]
    path = pack(tmp_path, *rules, target="lab.yaml", format=4, top=top)
    return [" ".join(filter(None, analysis_of(word))) for word in converted(source, path).words]


@pytest.mark.parametrize(
    ("target", "word"),
    [
        ("_/V", "再勉強した V サ変動詞 タ形 再勉強する サイベンキョウシタ"),
        ("_/N(type=none)", "再勉強した N 再勉強した サイベンキョウシタ"),
        ("_/V(lemma=学ぶ reading=まなんだ)", "再勉強した V サ変動詞 タ形 学ぶ マナンダ"),
        ("_/V(lemma=_為る form=過去)", "再勉強した V サ変動詞 過去 再勉強為る サイベンキョウシタ"),
    ],
)
def test_what_the_target_leaves_open_comes_from_the_parts(tmp_path, target, word):
    assert built(tmp_path, STUDIED, f"from: _(times=1-), to: {target}") == [word]


def test_an_inflection_is_mapped_and_kept_only_if_the_tagset_has_it(tmp_path):
    rule, tags = "from: _(times=1-), to: _/V", f"{TAGS}inflections: {{suru: [タ形]}}\n"
    assert built(tmp_path, STUDIED, rule, tags=tags) == [
        "再勉強した V 再勉強する サイベンキョウシタ"
    ]
    mapped = built(tmp_path, STUDIED, rule, tags=tags, top="inflections: {サ変動詞: suru}\n")
    assert mapped == ["再勉強した V suru タ形 再勉強する サイベンキョウシタ"]


def test_a_mark_needs_no_reading_but_a_word_does(tmp_path):
    rule = "from: _(times=1-), to: _/N"
    assert built(tmp_path, "犬/名詞(reading=いぬ) + ・/特殊 + ねこ/名詞", rule) == [
        "犬・ねこ N 犬・ねこ イヌネコ"
    ]
    assert built(tmp_path, "犬/名詞(reading=いぬ) + 猫/名詞", rule) == ["犬猫 N 犬猫"]


def test_an_open_tag_is_the_sources_if_the_tagset_has_it(tmp_path):
    source = "猫/名詞-普通名詞 + に/助詞-格助詞 + は/助詞-副助詞"
    words = built(tmp_path, source, "from: _, offer: _", "from: _, offer: _/N, cost: 500")
    assert words == ["猫 N 猫", "に 助詞-格助詞 に ニ", "は 助詞-副助詞 は ハ"]


def test_costs_see_the_tag_that_a_word_will_have(tmp_path):
    rules = (
        "from: _, offer: _",
        "from: _, offer: _/N, cost: 500",
        "from: _, avoid: _/助詞-副助詞, cost: 900",
    )
    assert built(tmp_path, "に/助詞-格助詞 + は/助詞-副助詞", *rules) == [
        "に 助詞-格助詞 に ニ",
        "は N は ハ",
    ]


def test_the_stem_of_a_cut_word_keeps_its_lemma(tmp_path):
    source = "食べた/動詞(lemma=食べる reading=たべた type=母音動詞 form=タ形)"
    assert built(tmp_path, source, "from: _, to: _/V + た/AUX") == [
        "食べ V 食べる タベ",
        "た AUX た タ",
    ]


def test_with_a_dictionary_a_listed_word_is_as_its_entry_has_it(tmp_path):
    rules = pack(tmp_path, "id: a, from: _/名詞(times=1-), to: _/名詞-一般", format=4)
    listed, made = (
        converted(f"{first}/名詞(reading={reading}) + 猫/名詞(reading=ねこ)", rules)
        .words[0]
        .features
        for first, reading in (("子", "こ"), ("宇宙", "うちゅう"))
    )
    assert listed == "名詞,一般,*,*,*,*,子猫,コネコ,コネコ"
    assert made.startswith("名詞,一般,*,*,*,*,宇宙猫,ウチュウネコ")
