"""`kyoto-unidic`, and UniDic as a tagset."""

from functools import cache

import pytest

import hinshi
from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.converter.workbench.scoring import score
from hinshi.corpora.tagset import get_tagset
from hinshi.rules.language.loading import load_pack
from support import DATA, needs_shared, pack, sample, sentence, write


@cache
def converter():
    return hinshi.Converter("kyoto-unidic", trust="high")


@pytest.mark.parametrize(
    ("source", "features"),
    [
        (
            "バズった/動詞(type=子音動詞ラ行 form=タ形 lemma=バズる reading=ばずった)",
            "動詞,一般,*,*,五段-ラ行,連用形-促音便,バズル,バズる,バズっ,バズッ,バズる,",
        ),
        (
            "エモく/形容詞(type=イ形容詞アウオ段 form=基本連用形 lemma=エモい reading=えもく) + なる/動詞",
            "形容詞,一般,*,*,形容詞,連用形-一般,エモイ,エモい,エモく,エモク,エモい,",
        ),
        (
            "猫又坂/名詞-人名(reading=ねこまたざか) + 花子/名詞-人名",
            "名詞,固有名詞,人名,姓,*,*,ネコマタザカ,ネコマタザカ,猫又坂,ネコマタザカ,猫又坂,",
        ),
    ],
)
def test_a_word_that_the_dictionary_lacks_is_spelt_as_unidic_would(source, features):
    (result,) = converter().convert([sentence(source)])
    assert result.words[0].features.startswith(features)
    assert result.words[0].features.count(",") == 25


def test_the_tagset_has_all_that_the_dictionary_has():
    dictionary, tagset = Dictionary("unidic"), get_tagset("unidic")
    entries = range(0, len(dictionary.tables.entries), 7)
    assert {tagset.defect(dictionary.word("?", entry)) for entry in entries} == {""}


@pytest.mark.parametrize("name", ["kyoto-ipa", "kyoto-unidic", "ipa-unidic"])
def test_the_shared_rules_name_only_tags_of_the_target(name):
    """A file with `target: any` is not checked as it loads."""
    own = load_pack([name])
    patterns = (pattern for rule in own.rules for pattern in (*rule.targets, *rule.unless))
    words = (word for pattern in patterns for element in pattern for word in element)
    assert {tag for word in words for tag in word.values("tag")} <= own.target.upper_tags


def test_a_wrong_tag_fails_the_check_but_its_file_still_loads(tmp_path):
    path = pack(tmp_path, "id: a, from: 猫, to: _/名詞-普通名詩", target="unidic")
    (error,), _ = hinshi.check_rules(path)
    assert "did you mean 名詞-普通名詞" in error.cause
    with pytest.warns(UserWarning, match="名詞-普通名詩"):
        assert len(load_pack([str(path)]).rules) == 1


@pytest.mark.parametrize(
    ("right", "wrong"), [("助詞,格助詞", "助詞,連体化"), ("連用形-一般", "連用タ接続")]
)
def test_validation_catches_a_wrong_tag_or_form(tmp_path, right, wrong):
    text = "".join(converter().render(own, "mecab") for own in converter().convert(sample()))
    assert hinshi.validate(write(tmp_path / "a.mecab", text)).passed()
    assert not hinshi.validate(write(tmp_path / "b.mecab", text.replace(right, wrong, 1))).passed()


@needs_shared
def test_xpos_is_spelt_as_in_gsd():
    treebank = hinshi.read(DATA / "ud" / "ja-short-dev.conllu.gz")
    theirs = {word.tag for own in treebank for word in own.words}
    text = "".join(converter().render(own, "conllu") for own in converter().convert(sample()))
    ours = [line.split("\t")[4] for line in text.splitlines() if "\t" in line]
    assert "動詞-一般-五段-ラ行" in ours
    assert sum(tag in theirs for tag in ours) > 0.98 * len(ours)


@needs_shared
@pytest.mark.parametrize("name", ["kwdlc", "wac"])
def test_conversion_beats_reanalysis_whoever_tagged_the_source(tmp_path, name):
    reference = list(hinshi.read(DATA / "unidic" / f"{name}.mecab"))
    text = "".join(f"{own.text}\n" for own in reference)

    def errors(system):
        return 100 - score(reference, system).levels["pos"].f

    def analysed(dictionary):
        return hinshi.read(
            write(tmp_path / dictionary, hinshi.analyze(text, dictionary=dictionary))
        )

    plain, convert = errors(analysed("unidic")), hinshi.Converter("kyoto-unidic").convert
    assert errors(convert(hinshi.read(DATA / "unidic" / f"{name}.knp"))) < 0.5 * plain
    assert errors(convert(analysed("juman"))) < plain


@pytest.mark.parametrize("suffix", ["mecab", "conllu"])
def test_unidics_spelling_of_a_lemma_is_no_suspect(tmp_path, suffix):
    path, told = tmp_path / f"a.{suffix}", []
    hinshi.convert_files(hinshi.SAMPLE, path, rules="kyoto-unidic")
    assert "為る" in path.read_text("utf-8")
    report = hinshi.validate(hinshi.SAMPLE, path, rules="kyoto-unidic", only="lemma-differs")
    assert [own.message for own in report.findings if "する" in own.message] == []
    hinshi.validate(hinshi.SAMPLE, path, tell=told.append)
    assert "the conversion is in the unidic tagset" in told[0]


def test_its_dictionary_alone_points_to_its_pack():
    with pytest.raises(hinshi.HinshiError, match="--rules kyoto-unidic"):
        hinshi.Converter(dictionary="unidic")
