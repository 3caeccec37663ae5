"""Files as each released format stored them. They must always open: add files, never edit these."""

import inspect
from pathlib import Path

import hinshi
from hinshi.analyzer.dictionary.dicrc import trained_in
from hinshi.rules.language.loading import load_tagset
from support import sample, write

HERE = Path(__file__).parent


def test_rules():
    assert hinshi.run_rule_examples(HERE / "rules-1.yaml") == (5, [])


def test_json_lines():
    (sentence,) = hinshi.read(HERE / "corpus-1.jsonl")
    assert (sentence.words[2].surface, sentence.decided_by[2], len(sentence.phrases)) == (
        "すいぞくかん",
        "new-noun",
        4,
    )
    assert (sentence.source.words[0].tag, sentence.entities[0].kind) == ("名詞-人名", "PERSON")
    assert next(hinshi.restore(HERE / "corpus-1.jsonl")).startswith("# S-ID:sample-1")


def test_json_lines_in_format_2(tmp_path):
    hinshi.reformat_files(HERE / "corpus-2.jsonl", tmp_path / "a.knp")
    assert (tmp_path / "a.knp").read_text("utf-8") == sample()[0].raw


def test_a_treebank_in_format_1_keeps_its_misc(tmp_path):
    hinshi.reformat_files(HERE / "treebank-1.jsonl", tmp_path / "a.conllu")
    assert "\tGloss=cat|SpaceAfter=No\n" in (tmp_path / "a.conllu").read_text("utf-8")


def test_corrections():
    (result,) = hinshi.Converter(corrections=HERE / "corrections-1.jsonl").convert(sample()[:1])
    assert result.words[0].tag == "名詞-一般"


def test_corrections_in_format_2():
    converter = hinshi.Converter(corrections=HERE / "corrections-2.jsonl")
    (result,) = converter.convert(sample()[:1])
    assert result.words[0].tag == "名詞-一般"


def test_corrections_in_format_3():
    (result,) = hinshi.Converter(corrections=HERE / "corrections-3.jsonl").convert(sample()[:1])
    assert result.words[0].features.endswith("森,シン,シーン")
    assert result.words[4].features.endswith("二,*,*")


def test_counts(tmp_path):
    hinshi.train_costs(
        write(tmp_path / "a.mecab", "boat\tNN,*\nEOS\n"),
        tmp_path / "costs",
        update=HERE / "costs-1",
    )
    assert "the\tDT" in hinshi.analyze("river the boat", dictionary=tmp_path / "costs")


def test_a_tagset_file():
    tagset = load_tagset(str(HERE / "tagset-1.yaml"))
    assert (tagset.universal_tag("名詞-固有名詞-施設"), "フィラー" in tagset.tags) == (
        "NOUN",
        False,
    )


def test_the_tagset_that_a_trained_dictionary_remembers():
    tagset = trained_in((HERE / "dicrc-1").read_text("utf-8"), HERE / "dicrc-1")
    assert (tagset.name, tagset.universal_tag("N-name"), tagset.columns["lemma"]) == (
        "lab",
        "NOUN",
        2,
    )


def test_model():
    text = "兄は医者で、妹は画家だ。"
    assert "で\t助詞" in hinshi.analyze(text)
    assert "で\t助動詞" in hinshi.analyze(text, model=HERE / "model-1.zip")


def test_the_public_api_keeps_its_names_and_arguments():
    for line in (HERE / "api.txt").read_text("utf-8").splitlines():
        name, *arguments = line.split()
        assert name in hinshi.__all__
        if arguments:
            assert (
                list(inspect.signature(getattr(hinshi, name)).parameters)[: len(arguments)]
                == arguments
            )
