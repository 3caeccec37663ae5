import csv
from functools import cache
from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hinshi
from hinshi import HinshiError, Phrase, Sentence, Word
from hinshi.analyzer.search.searcher import word_lattices
from hinshi.converter.conversion import Conversion
from hinshi.converter.expansion.paths import Expansion
from hinshi.converter.settings import Settings
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.batches.phrases import with_words
from hinshi.corpora.batches.tokens import make_tokens
from hinshi.corpora.word import show
from support import (
    converted,
    kyoto,
    needs_shared,
    pack,
    sample,
    sentence,
    shared_converter,
    shown,
    write,
)

TOIU = "猫/名詞 + と/助詞-格助詞 + いう/動詞(type=子音動詞ワ行 form=基本形) + 動物/名詞"
OVERLAPPING = [
    "id: a, from: と + いう, to: [という/助詞, と/助詞 + いう/動詞]",
    "id: b, from: いう + 猫, to: _/動詞 + _/名詞",
    "id: c, from: 猫 + _, to: _/名詞-固有名詞",
    "id: d, from: ⟦, to: _/記号",
]
WORDS = [word for s in sample()[:12] for word in s.words] + [
    Word(text, "名詞-普通名詞") for text in ["と", "いう", "猫", " ", "⟦", "⟦0 猫⟧", "⟦|⟧", "⟧"] * 8
]


def test_the_papers_toiu():
    result = converted(TOIU, "matsuda-1999")
    assert show(result.words) == "猫/名詞-一般 + という/助詞-格助詞-連語 + 動物/名詞-一般"
    assert list(result.decided_by) == ["", "toiu", ""]


def test_the_papers_idioms_block_the_rule_for_made():
    assert shown("あく/動詞 + まで/助詞-格助詞 + 仮説/名詞", "matsuda-1999").startswith(
        "あくまで/副詞"
    )
    assert converted("駅/名詞 + まで/助詞-格助詞", "matsuda-1999").decided_by[1] == "case-made"


def test_one_to_many_takes_the_entrys_fields(tmp_path):
    rules = pack(tmp_path, "id: a, from: 行った, to: _/動詞(lemma=行う) + た/助動詞")
    assert converted("駅/名詞 + に/助詞 + 行った/動詞", rules).words[2][2:6] == (
        "五段・ワ行促音便",
        "連用タ接続",
        "行う",
        "オコナッ",
    )


def test_a_target_that_the_dictionary_lacks_is_made(tmp_path):
    (word,) = converted(
        "ぬぬぬ/名詞(reading=ぬぬぬ)", pack(tmp_path, "id: a, from: _, to: _/名詞-固有名詞-地域")
    ).words
    assert word.features == "名詞,固有名詞,地域,一般,*,*,ぬぬぬ,ヌヌヌ,*"


def test_a_soft_rule_wins_only_if_it_pays_enough(tmp_path):
    results = [
        shown(
            "猫/名詞 + が/助詞 + 寝る/動詞",
            pack(tmp_path, f"id: a, from: が, to: が/接続詞, cost: {cost}"),
        )
        for cost in (-10, -50_000)
    ]
    assert ["が/接続詞" in result for result in results] == [False, True]


def test_any_of_the_sources_readings_will_do(tmp_path):
    rules = pack(tmp_path, "id: a, from: _, keep: reading, cost: 9000")
    assert converted("市場/名詞(reading=ぬ/いちば)", rules).words[0].reading == "イチバ"


def test_layers(tmp_path):
    low = pack(tmp_path, "id: a, from: が, to: が/接続詞", name="low.yaml")
    for rule in "id: b, from: 猫 + が, to: _/名詞-一般", "id: a, from: 猫 + が, to: _/名詞-一般":
        high = pack(tmp_path, rule, name="high.yaml")
        assert shown("猫/名詞 + が/助詞", [low, high]) == "猫が/名詞-一般"
        assert shown("猫/名詞 + が/助詞", [high, low]).endswith("が/接続詞")
    assert "接続詞" not in shown(
        "猫/名詞 + が/助詞", pack(tmp_path, "id: b, block: 猫 + が", top="include: low.yaml\n")
    )


def test_straddled_bunsetsu_merge():
    result = converted("猫/名詞 + と/助詞-格助詞(dep=D) + いう/動詞(dep=D) + 動物/名詞 + だ/判定詞")
    assert list(result.phrases) == [Phrase(0, 4, 1), Phrase(4, 7, -1)]
    words = sentence("猫/名詞 + と/助詞-格助詞 + いう/動詞 + 犬/名詞").words
    phrases = [Phrase(0, 2, 2), Phrase(2, 4, 2, "P"), Phrase(4, 5, 9)]
    with pytest.warns(UserWarning, match="out of range"):
        (result,) = shared_converter().convert([Sentence(words, phrases)])
    assert result.phrases == [Phrase(0, 4, 1, "P"), Phrase(4, 5, -1)]


def test_heads_follow_the_bunsetsu_that_merge():
    words = sentence("あ/名詞 + い/名詞 + う/名詞 + え/名詞").words
    phrases = [Phrase(0, 1, 2), Phrase(1, 2, 2), Phrase(2, 3, 3, "P"), Phrase(3, 4, 9)]
    tokens = make_tokens([sentence("あ/名詞 + いう/名詞 + え/名詞").words])
    (merged,) = with_words(make_batch([Sentence(words, phrases)]), tokens).sentences()
    assert list(merged.phrases) == [Phrase(0, 1, 1), Phrase(1, 3, 2, "P"), Phrase(3, 4, -1)]


def test_a_broken_tree_is_a_warning():
    broken = Sentence(sentence(TOIU).words, [Phrase(0, 1, 0), Phrase(1, 6, -1)])
    with pytest.warns(UserWarning, match="heads itself"):
        assert next(shared_converter().convert([broken])).text == broken.text


def test_a_corpus_in_the_target_tagset_gets_a_hint(outputs):
    with pytest.raises(HinshiError, match="already in the target tagset"):
        list(shared_converter().convert(hinshi.read(outputs["mecab"])))


def test_a_dictionary_in_another_tagset_is_refused():
    with pytest.raises(HinshiError, match="the dictionary is in the kyoto tagset"):
        hinshi.Converter(dictionary="juman")


@cache
def conversion(*rules):
    return Conversion(Settings(rules))


def assert_searches_agree(own, sentences):
    batch = own.prepare(make_batch(sentences))
    joint = [
        int(nodes["total"][-1])
        for nodes in word_lattices(own.dictionary.tables, batch.text, batch.constraints)
    ]
    expansion = Expansion(batch, own.compiled)
    for cost, span in zip(joint, pairwise(batch.text.bounds.tolist()), strict=True):
        if inputs := expansion.encoded_paths(*span):
            assert min(found.cost for found in expansion.analyse(inputs, *span)) == cost
    assert [s.text for s in own.convert_sentences(sentences)] == [s.text for s in sentences]


@pytest.fixture(scope="module")
def overlapping(tmp_path_factory):
    return str(
        pack(
            tmp_path_factory.mktemp("rules"),
            *OVERLAPPING,
            top="include: [kyoto-ipa, matsuda-1999]\n",
        )
    )


@given(st.lists(st.lists(st.sampled_from(WORDS), max_size=9).map(Sentence), max_size=4))
def test_both_searches_reach_one_cost_on_generated_sentences(overlapping, sentences):
    assert_searches_agree(conversion(overlapping), sentences)


@needs_shared
@pytest.mark.parametrize(
    "rules", [("matsuda-1999",), ("kyoto-ipa",), ("kyoto-ipa", "matsuda-1999")]
)
def test_both_searches_reach_one_cost_on_real_sentences(rules):
    assert_searches_agree(conversion(*rules), kyoto("dev")[::3])


def test_past_its_cap_expand_says_so():
    many = sentence(" + ".join(["猫/名詞 + と/助詞-格助詞"] * 6))
    with pytest.warns(UserWarning, match="past the cap"):
        (result,) = hinshi.Converter("matsuda-1999", search="expand").convert([many])
    assert result.words == conversion("matsuda-1999").convert_sentences([many])[0].words


@pytest.mark.parametrize("options", [{"search": "expand"}, {"analyzer": "mecab"}])
@pytest.mark.filterwarnings("ignore:MeCab takes hard rules only")
def test_the_papers_search_and_real_mecab_agree_with_joint(options):
    sentences = [
        *sample(),
        sentence("a/名詞 + \\ /特殊 + は/助詞-副助詞 + \U000f0000/特殊"),
        Sentence([]),
    ]
    ours, theirs = (
        conversion("matsuda-1999").convert_sentences(sentences),
        hinshi.Converter("matsuda-1999", **options).convert(sentences),
    )
    assert [(s.words, s.decided_by) for s in theirs] == [(s.words, s.decided_by) for s in ours]


def test_real_mecab_says_that_it_takes_hard_rules_only():
    with pytest.warns(UserWarning, match="hard rules only"):
        converted(TOIU, analyzer="mecab")


def test_a_sentence_of_100_000_characters():
    long = Sentence([word for s in sample() for word in s.words] * 250)
    assert len(long.text) > 100_000
    assert next(shared_converter().convert([long])).text == long.text


@pytest.mark.parametrize("trust", ["high", "low"])
@pytest.mark.parametrize(
    "words",
    [
        "12/名詞-数詞 + 34/名詞-数詞 + 567/名詞-数詞",
        "blue/名詞-組織名 + sky/名詞-組織名",
        "a/未定義語 + b/未定義語",
        "ＡＢ/名詞-普通名詞 + ＸＹＺ/名詞-普通名詞",
        "mp3/名詞-普通名詞 + 128/名詞-数詞",
        "1.5/名詞-数詞 + 20/名詞-数詞",
    ],
)
def test_words_whose_space_a_tagger_dropped_stay_apart(words, trust):
    assert set(sentence(words).offsets()) <= set(converted(words, trust=trust).offsets())


def test_an_unknown_tag_gets_one_warning_with_its_count_and_first_place(tmp_path):
    good = "猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL\n"
    text = good * 9 + good.replace("普通名詞", "新名詞") + "EOS\n"
    files, notes = [write(tmp_path / name, text * 2) for name in ("a.jmn", "b.jmn")], []
    summary = hinshi.convert_files(files, tmp_path / "out.jsonl", jobs=2, tell=notes.append)
    (warning,) = (note for note in notes if "warning" in note)
    assert warning.startswith(f"{files[0]}:10: warning: the kyoto tagset has no tag 名詞-新名詞")
    assert ("4 words" in warning, summary.warnings) == (True, 1)
    with pytest.warns(UserWarning, match="no tag 名詞-新名詞.* 2 words"):
        list(hinshi.Converter().convert(hinshi.read(files[0])))


def test_a_lattice_over_the_limit_is_refused(monkeypatch):
    monkeypatch.setattr("hinshi.analyzer.search.searcher.MAX_NODES", 1)
    with pytest.raises(hinshi.HinshiError, match="over the limit of 1 candidate"):
        list(
            hinshi.Converter().convert(
                [hinshi.Sentence([hinshi.Word("し", "名詞-普通名詞")] * 50_000)]
            )
        )


def test_a_comma_in_a_made_word_stays_in_its_field(tmp_path):
    rules = pack(tmp_path, "id: a, from: _/名詞, to: _/名詞-数")
    (word,) = converted("1,5/名詞(lemma=1,5 reading=いちご)", rules).words
    assert next(csv.reader([word.features]))[6:8] == ["1,5", "イチゴ"]


@pytest.mark.parametrize("costs", [(60000, -9000), (-9000, 60000)])
def test_of_two_rules_that_supply_one_word_the_cheaper_stands(tmp_path, costs):
    rules = [
        f"id: cost{cost}, from: 猫の手, offer: _/名詞-固有名詞-組織, cost: {cost}" for cost in costs
    ]
    result = converted("猫の手/名詞", pack(tmp_path, *rules))
    assert list(result.decided_by) == ["cost-9000"]
