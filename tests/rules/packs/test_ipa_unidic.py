"""`ipa-unidic`."""

import io
from functools import cache

import pytest

import hinshi
from hinshi.converter.workbench.scoring import score
from hinshi.corpora.tagset import get_tagset
from support import DATA, needs_shared, pack, sample, sentence


@cache
def converter(trust=None):
    return hinshi.Converter("ipa-unidic", trust=trust)


def analysed(texts, **options):
    text = hinshi.analyze("".join(f"{text}\n" for text in texts), **options)
    return list(hinshi.read(io.StringIO(text)))


def test_readings_bunsetsu_and_entities_carry_over(tmp_path):
    hinshi.convert_files(hinshi.SAMPLE, tmp_path / "ipa.cabocha")
    sources = list(hinshi.read(tmp_path / "ipa.cabocha"))
    results = list(converter().convert(sources))
    assert [s.entities for s in results] == [s.entities for s in sources]
    assert [s.phrases for s in results] == [s.phrases for s in sources]
    assert not {get_tagset("unidic").defect(word) for s in results for word in s.words} - {""}
    (name,) = converter("high").convert([sentence("東/名詞-固有名詞-人名-姓(reading=ヒンガシ)")])
    assert (name.words[0].tag, name.words[0].reading) == ("名詞-固有名詞-人名-姓", "ヒンガシ")


def test_digits_that_ipadic_reads_one_by_one_make_no_reading():
    (result,) = converter().convert(analysed(["２５円"]))
    assert (result.words[0].surface, result.words[0].reading) == ("２５", "")


@needs_shared
def test_the_gain_on_sentences_that_no_cost_was_fitted_on():
    right = list(hinshi.read(DATA / "extra" / "unidic.mecab"))
    texts = [one.text for one in right]
    labelled = list(hinshi.read(DATA / "extra" / "study.mecab"))[: len(right)]
    plain, high, low = (
        score(right, list(got)).levels["pos"].f
        for got in (
            analysed(texts, dictionary="unidic"),
            converter("high").convert(labelled),
            converter().convert(analysed(texts)),
        )
    )
    assert (high > 98.2, low >= plain) == (True, True)


@pytest.mark.parametrize(
    ("rules", "corpus", "hint"),
    [
        ("kyoto-unidic", "ipa", "give --rules ipa-unidic$"),
        ("kyoto-ipa", "ipa", "give --rules ipa-unidic or ipa-kyoto$"),
        ("ipa-unidic", "kyoto", "give --rules kyoto-unidic$"),
        ("kyoto-ipa", "unidic", "give --rules unidic-ipa$"),
        ("ipa-kyoto", "unidic", "give --rules unidic-ipa --rules ipa-kyoto$"),
    ],
)
def test_an_error_names_the_pack_that_fits_the_corpus(rules, corpus, hint):
    texts, dictionary = (one.text for one in sample()), get_tagset(corpus).dictionary
    sources = sample() if corpus == "kyoto" else analysed(texts, dictionary=dictionary)
    with pytest.raises(hinshi.HinshiError, match=hint):
        list(hinshi.Converter(rules).convert(sources))


def test_keep_on_two_words_says_where_the_other_one_goes(tmp_path):
    (error,), _ = hinshi.check_rules(pack(tmp_path, "id: a, from: 猫 + 犬, keep: reading, cost: 1"))
    assert "its neighbour with after or before" in error.cause
