"""`hinshi words`, against MeCab's own compiler and the dictionaries' own paradigms."""

import csv
import os
import subprocess
from pathlib import Path

import fugashi
import pytest

import hinshi
from hinshi.analyzer.dictionary.dictionary import Dictionary, locate
from hinshi.converter.workbench.scoring import score
from hinshi.corpora.formats import mecab
from hinshi.corpora.lexical.entries import own_details
from hinshi.corpora.tagset import get_tagset
from support import DATA, MECAB_TOOLS, needs_mecab_tools, needs_shared, run, write

NOUN = "{0}\t名詞,一般,*,*,*,*,{0},{1},{1}\n"
DEBIAN = Path("/var/lib/mecab/dic")


def corpus(folder, *sentences):
    return write(folder / "a.mecab", "".join(f"{text}EOS\n" for text in sentences))


def rows(*arguments, **options):
    return {row[0]: row for row in csv.reader(hinshi.list_words(*arguments, **options))}


def compiled(folder, dictionary, charset="utf-8"):
    command = [MECAB_TOOLS / "mecab-dict-index", "-d", dictionary, "-u", folder / "user.dic"]
    subprocess.run([*command, "-f", "utf-8", "-t", charset, folder / "user.csv"], check=True)
    return f"-r {os.devnull} -d {dictionary} -u {folder / 'user.dic'}"


@needs_mecab_tools
@pytest.mark.parametrize("format", ["mecab", "conllu"])
@pytest.mark.parametrize(
    ("rules", "dictionary"), [("kyoto-ipa", "ipadic"), ("kyoto-unidic", "unidic")]
)
def test_mecab_compiles_the_list_and_learns_unseen_forms(tmp_path, rules, dictionary, format):
    hinshi.convert_files(hinshi.SAMPLE, tmp_path / f"a.{format}", rules=rules)
    hinshi.list_words(tmp_path / f"a.{format}", tmp_path / "user.csv")
    tagger = fugashi.GenericTagger(compiled(tmp_path, locate(dictionary)))
    words = tagger("ゼノテクスをググらない")
    assert [word.surface for word in words] == ["ゼノテクス", "を", "ググら", "ない"]
    verb = Dictionary(dictionary).tagset.rows.read("ググら", words[2].feature_raw)
    assert (verb.lemma, verb.reading, verb.inflection_form[:3]) == ("ググる", "ググラ", "未然形")


@needs_mecab_tools
@pytest.mark.parametrize(("name", "charset"), [("naist-jdic", "utf-8"), ("ipadic", "euc-jp")])
def test_a_list_for_a_dictionary_of_debian(tmp_path, name, charset):
    if not (DEBIAN / name).is_dir():
        pytest.skip(f"{name} is not installed")
    path = corpus(tmp_path, NOUN.format("ねこかん", "ネコカン"), NOUN.format("𠮷野家", "ヨシノヤ"))
    listed = rows(path, tmp_path / "user.csv", dictionary=DEBIAN / name)
    assert ("𠮷野家" in listed) == (charset == "utf-8")
    command = ["mecab", "-Owakati", *compiled(tmp_path, DEBIAN / name, charset).split()]
    output = subprocess.check_output(command, input="ねこかんを買う\n".encode(charset))
    assert output.decode(charset).split() == ["ねこかん", "を", "買う"]


@pytest.mark.parametrize(
    ("dictionary", "model"),
    [
        (name, word)
        for name in ("ipadic", "unidic")
        for word in ("動かす", "食べる", "小さい", "伺う")
    ],
)
def test_a_new_word_inflects_as_a_listed_one_does(tmp_path, dictionary, model):
    """Every form that is made for ヌ + a listed word is, without the ヌ, a form of that word."""
    listed = Dictionary(dictionary)
    word = next(w for w in listed.words(model) if w.inflection_form in ("基本形", "終止形-一般"))
    new = word._replace(surface=f"ヌ{model}", lemma=f"ヌ{model}", reading=f"ヌ{word.reading}")
    new = new.with_details(own_details(new, new.surface, listed.tagset))
    features = listed.tagset.rows.written(new, word.features).features
    lines = hinshi.list_words(corpus(tmp_path, f"{new.surface}\t{features}\n"))
    forms = [listed.tagset.rows.read(row[0], ",".join(row[4:])) for row in csv.reader(lines)]
    assert len({form.inflection_form for form in forms}) >= 7
    for form in forms:
        if "ウ音便" not in form.inflection_form and "ゴザイ" not in form.inflection_form:
            sound = form.pronunciation[1:]
            assert (form.inflection_form, form.reading[1:], sound[-1]) in {
                (w.inflection_form, w.reading, w.pronunciation[-1])
                for w in listed.words(form.surface[1:])
            }


def test_costs_follow_frequency_and_rare_words_can_be_left_out(tmp_path):
    path = corpus(
        tmp_path, NOUN.format("ガレッタ", "ガレッタ"), *[NOUN.format("ケフィア", "ケフィア")] * 8
    )
    listed = rows(path)
    assert list(listed) == ["ケフィア", "ガレッタ"]
    assert int(listed["ケフィア"][3]) < int(listed["ガレッタ"][3])
    assert list(rows(path, min_count=2)) == ["ケフィア"]


def test_words_that_would_do_harm_are_left_out(tmp_path):
    """The corpus has ねこかん as one word once, and as two words nine times."""
    ordinary = [NOUN.format("ねこ", "ネコ") + NOUN.format("かん", "カン")] * 9
    risky = [NOUN.format(word, "ア") for word in ("には", "ぬ", "ねこかん", "=SUM(1)")]
    told = []
    assert rows(corpus(tmp_path, *ordinary, *risky), tell=told.append) == {}
    assert "too short to be safe, 1 found in the wrong places" in told[0]


def test_the_command_refuses_a_corpus_that_is_not_converted_and_its_own_input(tmp_path):
    assert "convert it first" in run("words", hinshi.SAMPLE).stderr
    path = corpus(tmp_path, NOUN.format("ガレッタ", "ガレッタ"))
    assert run("words", path).stdout.startswith("ガレッタ,1285,1285,")
    assert run("words", path, "-o", path).returncode == 2
    with pytest.raises(hinshi.HinshiError, match="another tagset than this dictionary"):
        hinshi.list_words(path, dictionary="unidic")


@needs_shared
@needs_mecab_tools
def test_the_train_splits_lift_mecab(tmp_path):
    hinshi.convert_files(sorted(DATA.glob("kyoto/*-train.knp.gz")), tmp_path / "a.mecab")
    hinshi.list_words(tmp_path / "a.mecab", tmp_path / "user.csv")
    options = compiled(tmp_path, locate("ipadic"))

    def pos_f(options, pattern):
        tagger = fugashi.GenericTagger(options)
        right = [sentence for path in DATA.glob(pattern) for sentence in hinshi.read(path)]
        lines = (tagger.parse(sentence.text).split("\n")[:-1] for sentence in right)
        return score(right, [mecab.parse(one, get_tagset("ipa")) for one in lines]).levels["pos"].f

    for pattern, gain in ("reference/*.mecab", 0.7), ("domains/speech.mecab", 0):
        assert pos_f(options, pattern) >= pos_f(options.partition(" -u")[0], pattern) + gain


def test_a_form_that_its_paradigm_would_not_make_is_listed_too(tmp_path):
    line = "エモーい\t形容詞,自立,*,*,形容詞・アウオ段,基本形,エモい,エモーイ,エモーイ\n"
    assert {"エモーい", "エモい", "エモかっ"} <= set(rows(corpus(tmp_path, line)))
