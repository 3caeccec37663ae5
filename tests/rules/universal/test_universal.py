"""UPOS and UD relations, against GSD and the UD validator."""

import random
import re
import subprocess
import sys
from collections import Counter
from pathlib import Path

import pytest

import hinshi
from hinshi.corpora.files import encodings
from support import (
    DATA,
    SAMPLE_TEXT,
    SHARED,
    needs_shared,
    pack,
    run,
    sentence,
    validator_errors,
    write,
)


def rows_in(text):
    return [line.split("\t") for line in text.splitlines() if "\t" in line]


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("医者である", "NOUN:root AUX:cop VERB:fixed"),
        ("静かだった", "ADJ:root AUX:aux AUX:aux"),
        ("読んでいます。", "VERB:root SCONJ:mark VERB:fixed AUX:aux PUNCT:punct"),
        ("参加できる", "VERB:root AUX:aux"),
        ("この大きな家", "DET:det ADJ:amod NOUN:root"),
        ("泳ぐのは", "VERB:root SCONJ:mark ADP:case"),
        ("猫が魚を食べた", "NOUN:nsubj ADP:case NOUN:obj ADP:case VERB:root AUX:aux"),
        ("読みやすい", "VERB:root AUX:aux"),
        ("。", "SYM:root"),
    ],
)
def test_upos_and_relations_follow_gsd(text, wanted):
    rows = rows_in(hinshi.analyze(text, to="conllu"))
    assert " ".join(f"{row[3]}:{row[7]}" for row in rows) == wanted


@pytest.mark.parametrize("jobs", [1, 2])
def test_each_document_is_opened_once_however_the_work_is_cut(tmp_path, monkeypatch, jobs):
    monkeypatch.setattr(encodings, "PIECE_BYTES", 2000)
    source = write(
        tmp_path / "a.knp", SAMPLE_TEXT + SAMPLE_TEXT.replace("S-ID:sample", "S-ID:next")
    )
    hinshi.convert_files(source, tmp_path / "a.conllu", jobs=jobs)
    opened = re.findall(
        r"# newdoc id = (.*)\n# sent_id = (.*)", (tmp_path / "a.conllu").read_text("utf-8")
    )
    assert opened == [("sample", "sample-1"), ("next", "next-1")]


@needs_shared
@pytest.mark.parametrize("rules", ["kyoto-ipa", "kyoto-unidic"])
def test_level_5_with_the_sources_trees_with_ours_and_with_none(tmp_path, rules):
    corpus = "kyoto/wac-dev.knp.gz" if rules == "kyoto-ipa" else "domains/casual.knp"
    text = "".join(own.raw for own in hinshi.read(DATA / corpus))
    bare = re.sub(r"(?m)^[*+] -?\d.*\n", "", text).replace("S-ID:", "S-ID:bare-")
    hinshi.convert_files(write(tmp_path / "a.knp", text + bare), tmp_path / "a.conllu", rules=rules)
    hinshi.convert_files(
        write(tmp_path / "b.knp", bare), tmp_path / "b.conllu", rules=rules, structure=False
    )
    assert validator_errors(tmp_path / "a.conllu") == validator_errors(tmp_path / "b.conllu") == ""
    relations = Counter(row[7] for row in rows_in((tmp_path / "a.conllu").read_text("utf-8")))
    assert relations["dep"] < 0.01 * relations.total()


@pytest.mark.parametrize("name", ["ipa-universal", "unidic-universal"])
def test_every_rule_has_an_example_that_it_decides(name):
    count, failures = hinshi.run_rule_examples(name)
    assert (count > 60, failures, hinshi.check_rules(name)) == (True, [], ([], []))


@needs_shared
def test_from_gsds_words_and_bunsetsu_its_tree_comes_back(tmp_path):
    treebank = DATA / "ud" / "ja-short-dev.conllu.gz"
    gold = write(tmp_path / "gold.conllu", "".join(s.raw for s in hinshi.read(treebank)))
    bare = subprocess.check_output([sys.executable, SHARED / "tools" / "bare_treebank.py", gold])
    hinshi.reformat_files(write(tmp_path / "bare.conllu", bare), tmp_path / "ours.conllu")
    command = [Path(sys.executable).with_name("udeval"), "-v", gold, tmp_path / "ours.conllu"]
    lines = subprocess.check_output(command, text=True).splitlines()
    scores = {line.split()[0]: line.split("|")[3] for line in lines if "|" in line}
    assert float(scores["UPOS"]) > 99
    assert float(scores["LAS"]) > 97.5
    assert float(scores["Lemmas"]) == 100


@pytest.mark.parametrize("dictionary", ["ipadic", "unidic"])
def test_any_row_of_words_makes_a_valid_tree(tmp_path, dictionary):
    parts = [
        "猫",
        "東京",
        "3",
        "この",
        "大きな",
        "しかし",
        "または",
        "と",
        "を",
        "が",
        "は",
        "に",
        "の",
        "で",
        "だ",
        "て",
        "いる",
        "読ん",
        "する",
        "ない",
        "こと",
        "ため",
        "的",
        "「",
        "」",
        "、",
        "。",
        "・",
        "♪",
        "ゆっくり",
    ]
    generator = random.Random(7)
    lines = ["".join(generator.choices(parts, k=generator.randint(1, 10))) for _ in range(1500)]
    text = hinshi.analyze("\n".join(lines), to="conllu", dictionary=dictionary)
    assert validator_errors(write(tmp_path / "a.conllu", text)) == ""


def test_a_list_hangs_from_its_first_member_and_its_bunsetsu_are_read_back(tmp_path):
    words = "猫/名詞-普通名詞 + と/助詞-格助詞(dep=P) + 犬/名詞-普通名詞 + を/助詞-格助詞(dep=D) + 飼う/動詞"
    converter = hinshi.Converter()
    (result,) = converter.convert([sentence(words)])
    text = converter.render(result, "conllu")
    assert [(row[6], row[7]) for row in rows_in(text)][0:3:2] == [("5", "obj"), ("1", "conj")]
    assert next(hinshi.read(write(tmp_path / "a.conllu", text))).phrases == result.phrases


def test_unidics_lemmas_are_gsds_and_its_lexemes_are_read_back(tmp_path):
    text = hinshi.analyze("東京のページ!", to="conllu", dictionary="unidic")
    assert [row[2] for row in rows_in(text)] == ["東京", "の", "ページ", "!"]
    (read,) = hinshi.read(write(tmp_path / "a.conllu", text))
    assert [word.lemma for word in read.words] == ["トウキョウ", "の", "ページ-page", "！"]


def test_a_users_rule_is_above_the_shipped_ones_and_explain_names_it(tmp_path):
    rule = "id: goal, from: に(as=case), relation: iobj"
    rules = pack(tmp_path, rule, top="include: ipa-universal\n", source="ipa", format=3)
    assert (
        "\tiobj\t" in run("convert", hinshi.SAMPLE, "--to", "conllu", "--universal", rules).stdout
    )
    assert re.search(r"iobj +goal", run("explain", hinshi.SAMPLE, "--universal", rules).stdout)


@pytest.mark.parametrize(
    ("rule", "cause"),
    [
        ("from: が, relation: nsub", "did you mean nsubj?"),
        ("from: _(with=case), upos: NOUN", "there is no condition with"),
        ("from: が, upos: ADP, example: 猫が", "=> WORD/UPOS"),
    ],
)
def test_a_wrong_rule_is_refused(tmp_path, rule, cause):
    (error,) = hinshi.check_rules(pack(tmp_path, f"id: a, {rule}", source="ipa", format=3))[0]
    assert cause in str(error)
