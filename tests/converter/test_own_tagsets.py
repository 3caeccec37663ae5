"""Converting to and from a tagset that a user has declared."""

import pickle
import shutil

import pytest

import hinshi
from hinshi.corpora.word import analysis_of, show
from support import converted, needs_mecab_tools, pack, run, sample, write

TAGS = """format: 1
tags: [N, N-name, V, P, MARK, X]
upos: {N: NOUN, N-name: PROPN, V: VERB, P: ADP, MARK: PUNCT}
levels: 2
columns: {lemma: 2, reading: 3, type: 4, form: 5}
"""
RULES = [
    "id: noun, from: _/名詞(tag!=名詞-人名 times=1-), to: _/N",
    "id: name, from: _/名詞-人名, to: _/N-name",
    "id: verb, from: _/動詞, to: _/V",
    "id: particle, from: _/助詞, to: _/P",
    "id: mark, from: _/特殊, to: _/MARK",
]
REST = "id: rest, from: _, offer: _/X"


def to_lab(folder, *rules, tags=TAGS, **keys):
    write(folder / "tags" / "lab.yaml", tags)
    return pack(folder, *rules, target="tags/lab.yaml", format=4, **keys)


@pytest.fixture(scope="module")
def lab(tmp_path_factory):
    """A folder with pack.yaml, its tagset, and the sample converted as out.mecab."""
    folder = tmp_path_factory.mktemp("lab")
    hinshi.convert_files(hinshi.SAMPLE, folder / "out.mecab", rules=to_lab(folder, *RULES, REST))
    return folder


def analyses(sentences):
    return [list(map(analysis_of, sentence.words)) for sentence in sentences]


def test_rows_have_the_declared_columns(lab):
    lines = (lab / "out.mecab").read_text("utf-8").splitlines()
    assert (lines[0], lines[6]) == (
        "森\tN,name,森,モリ,*,*",
        "行った\tV,*,行く,イッタ,子音動詞カ行促音便形,タ形",
    )


@pytest.mark.parametrize("format", ["mecab", "cabocha", "conllu", "jsonl", "chasen"])
def test_its_tags_survive_every_format(lab, tmp_path, format):
    tagset, there, back = lab / "tags/lab.yaml", tmp_path / f"a.{format}", tmp_path / "b.jsonl"
    hinshi.convert_files(hinshi.SAMPLE, there, rules=lab / "pack.yaml")
    hinshi.reformat_files(there, back, tagset=tagset)
    fields = 5 if format == "chasen" else 6  # it has no way to say that a word has no reading
    wanted = [
        word[:fields]
        for one in hinshi.Converter(lab / "pack.yaml").convert(sample())
        for word in one.words
    ]
    assert [word[:fields] for one in hinshi.read(back) for word in one.words] == wanted


def test_a_word_that_no_rule_covers_has_no_tag_and_is_reported(tmp_path):
    result = run(
        "convert", hinshi.SAMPLE, "--rules", to_lab(tmp_path, *RULES), "-o", tmp_path / "a.jsonl"
    )
    line = (
        hinshi.SAMPLE.read_text("utf-8")
        .splitlines()
        .index("回 かい 回 接尾辞 14 名詞性名詞助数辞 3 * 0 * 0 NIL")
        + 1
    )
    assert (
        f"sample.knp:{line}: warning: no rule gives 接尾辞-名詞性名詞助数辞 a tag of lab"
        in result.stderr
    )
    untagged = [w for one in hinshi.read(tmp_path / "a.jsonl") for w in one.words if not w.tag]
    others = [
        w
        for one in sample()
        for w in one.words
        if not w.tag.startswith(("名詞", "動詞", "助詞", "特殊"))
    ]
    assert [(w.surface, w.lemma) for w in untagged] == [(w.surface, w.lemma) for w in others]
    assert (result.returncode, f"words with no tag: {len(others)}" in result.stderr) == (1, True)
    report = hinshi.validate(hinshi.SAMPLE, tmp_path / "a.jsonl", rules=tmp_path / "pack.yaml")
    errors = [found.check for found in report.findings if found.severity == "error"]
    assert errors == ["unknown-tag"] * len(others)


def test_the_api_warns_of_such_words_too(tmp_path):
    with pytest.warns(UserWarning, match="no rule gives 副詞 a tag of lab"):
        assert converted("よく/副詞", to_lab(tmp_path, *RULES)).words[0].tag == ""


def test_it_can_be_the_source(lab, tmp_path):
    rule = "id: a, from: _/N-name, to: _/名詞-固有名詞-組織"
    back = pack(lab, rule, name="back.yaml", source="tags/lab.yaml", format=4)
    hinshi.convert_files(lab / "out.mecab", tmp_path / "a.mecab", rules=back, trust="high")
    first = next(hinshi.read(tmp_path / "a.mecab")).words
    assert (first[0].tag, first[0].reading) == ("名詞-固有名詞-組織", "モリ")
    with pytest.raises(hinshi.HinshiError, match="the rules convert from lab"):
        hinshi.convert_files(hinshi.SAMPLE, tmp_path / "b.mecab", rules=back)


def test_other_processes_get_it_from_any_folder(lab, tmp_path):
    result = run("convert", hinshi.SAMPLE, "--rules", "pack.yaml", "--jobs", 2, cwd=lab)
    assert result.stdout == (lab / "out.mecab").read_text("utf-8")
    copy = pickle.loads(pickle.dumps(hinshi.Converter(lab / "pack.yaml")))
    assert show(next(copy.convert(sample())).words[:2]) == "森/N-name + は/P"


def test_a_cluster_gets_it_too(lab, tmp_path):
    from distributed import LocalCluster

    options = {"host": "127.0.0.1", "dashboard_address": None, "n_workers": 1}
    with LocalCluster(**options, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}) as cluster:
        rules, address = lab / "pack.yaml", cluster.scheduler_address
        hinshi.convert_files(hinshi.SAMPLE, tmp_path / "a.mecab", rules=rules, scheduler=address)
    assert (tmp_path / "a.mecab").read_bytes() == (lab / "out.mecab").read_bytes()


def test_a_run_is_resumed_only_while_the_tagset_is_the_same(tmp_path):
    def resumed(tags):
        rules = to_lab(tmp_path, *RULES, REST, tags=tags)
        return hinshi.convert_files(
            hinshi.SAMPLE, tmp_path / "a.conllu", rules=rules, resume=True
        ).resumed

    assert [resumed(TAGS), resumed(TAGS), resumed(TAGS.replace("ADP", "PART"))] == [0, 1, 0]


def test_an_output_with_untagged_words_is_not_resumed_so_that_they_are_reported_again(tmp_path):
    rules, output = to_lab(tmp_path, *RULES), tmp_path / "a.mecab"
    for _ in range(2):
        result = run("convert", hinshi.SAMPLE, "--rules", rules, "-o", output, "--resume")
        assert (result.returncode, "words with no tag" in result.stderr) == (1, True)


def test_a_trained_dictionary_serves_it_and_remembers_it(lab, tmp_path):
    hinshi.train_costs(lab / "out.mecab", tmp_path / "tags/dic", tagset=lab / "tags/lab.yaml")
    rules = to_lab(tmp_path, RULES[1], tags=f"{TAGS}dictionary: dic\n")
    assert show(converted("兄/名詞 + は/助詞", rules).words) == "兄/N + は/P"
    moved = shutil.move(tmp_path / "tags/dic", tmp_path / "moved")
    verb = hinshi.Tagger(dictionary=moved)("市場に通った").words[-1]
    assert (verb.tag, verb.lemma, verb.inflection_form) == ("V", "通う", "タ形")


def test_a_dictionary_in_another_tagset_is_refused(lab):
    with pytest.raises(
        hinshi.HinshiError, match="convert to lab, but the dictionary is in the ipa"
    ):
        hinshi.Converter(lab / "pack.yaml", dictionary="ipadic")


@pytest.mark.parametrize("analyzer", ["builtin", pytest.param("mecab", marks=needs_mecab_tools)])
@pytest.mark.filterwarnings("ignore:MeCab takes hard rules only")
def test_an_extension_of_ipa_keeps_its_pack_and_adds_a_tag(tmp_path, analyzer):
    tags = "format: 1\nextends: ipa\ntags: [名詞-固有名詞-施設]\n"
    rule = "id: a, from: すいぞくかん, to: _/名詞-固有名詞-施設"
    rules = to_lab(tmp_path, rule, tags=tags, top="include: kyoto-ipa\n")
    ours, plain = (
        analyses(hinshi.Converter(one, analyzer=analyzer).convert(sample())) for one in (rules, ())
    )
    assert ours[0][2][:2] == ("すいぞくかん", "名詞-固有名詞-施設")
    assert ours[1:] == plain[1:]


def test_a_tag_of_the_dictionary_that_the_tagset_lacks_is_reported(tmp_path):
    rules = to_lab(tmp_path, tags="format: 1\nextends: ipa\nwithout: [助詞-係助詞]\n")
    with pytest.warns(UserWarning, match="the tag 助詞-係助詞, which the lab tagset lacks"):
        converted("猫/名詞 + は/助詞", rules)


def test_a_bare_name_runs_on_ipadic_with_a_warning(tmp_path):
    rules = pack(tmp_path, "id: n, from: _/名詞, to: _/N", target="house", format=3)
    with pytest.warns(UserWarning, match="no tagset named house is declared.*tagset file"):
        assert show(converted("猫/名詞 + は/助詞", rules).words) == "猫/N + は/助詞-係助詞"
    assert "no tagset named house" in hinshi.check_rules(rules)[1][0].cause


def test_a_tree_over_tags_with_no_upos_gets_a_warning(lab):
    told = [
        run("reformat", lab / "out.mecab", "--to", "conllu", *more).stderr
        for more in ([], ["--tagset", lab / "tags/lab.yaml"])
    ]
    assert ["knows no UPOS" in text for text in told] == [True, False]


def test_a_sound_conversion_with_no_dictionary_has_no_suspects(lab):
    findings = hinshi.validate(hinshi.SAMPLE, lab / "out.mecab", rules=lab / "pack.yaml").findings
    assert [found for found in findings if found.severity == "suspect"] == []


def test_packs_that_hinshi_writes_name_its_file(lab, tmp_path):
    induced, tuned = tmp_path / "induced.yaml", tmp_path / "deeper" / "tuned.yaml"
    hinshi.induce_rules(
        hinshi.SAMPLE, lab / "out.mecab", output=induced, tagset=lab / "tags/lab.yaml"
    )
    tuned.parent.mkdir()
    hinshi.tune_rules(induced, [(hinshi.SAMPLE, lab / "out.mecab")], output=tuned)
    assert show(converted("森/名詞-人名 + は/助詞-副助詞", tuned).words) == "森/N-name + は/P"
