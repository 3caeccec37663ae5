"""A review converges: candidates, confirmations, and lines that name one sentence."""

import json
import random
from dataclasses import replace

import pytest

import hinshi
from hinshi.converter.validation.groups import grouped
from hinshi.corpora.word import analysis_of
from support import DATA, needs_shared, write

WORD = "{0} {0} {0} 名詞 6 {1} 1 * 0 * 0 NIL\n"
NAME = WORD.format("ひなた", "人名")


def suspects(source, folder, **options):
    output = folder / ("out" if source.is_dir() else "out.jsonl")
    hinshi.convert_files(source, output, target_format="jsonl", **options)
    report = hinshi.validate(source, output, min_score=0, only="suspect", **options)
    return report, [own.as_json() for own in report.findings], list(hinshi.read(output))


PACKS = pytest.mark.parametrize("rules", ["kyoto-ipa", "kyoto-unidic"])


@pytest.fixture(scope="module", params=["sample", pytest.param("wac", marks=needs_shared)])
def corpus(request, tmp_path_factory):
    if request.param == "sample":
        return hinshi.SAMPLE
    sentences = list(hinshi.read(DATA / "kyoto" / "wac-dev.knp.gz"))[:150]
    return write(tmp_path_factory.mktemp("wac") / "a.knp", "".join(one.raw for one in sentences))


@PACKS
def test_confirming_every_suspect_changes_no_field_and_leaves_none(tmp_path, corpus, rules):
    _, found, before = suspects(corpus, tmp_path, rules=rules)
    fixes = write(tmp_path / "fixes", "\n".join(one["confirmation"] for one in found))
    report, _, after = suspects(corpus, tmp_path, rules=rules, corrections=fixes)
    assert [(s.words, s.phrases) for s in after] == [(s.words, s.phrases) for s in before]
    assert report.tally().endswith(f" 0 suspects left, {len(found):,} words reviewed.")
    assert sum(sentence.decided_by.count("(correction)") for sentence in after) == len(found)


@PACKS
def test_a_candidates_line_gives_exactly_its_fields(tmp_path, corpus, rules):
    _, found, _ = suspects(corpus, tmp_path, rules=rules)
    offers = [(one["sentence"], other) for one in found for other in one["candidates"]]
    random.Random(0).shuffle(offers)
    for chosen in dict(offers), dict(reversed(offers)):
        fixes = write(tmp_path / "fixes", "\n".join(one["correction"] for one in chosen.values()))
        _, left, after = suspects(corpus, tmp_path, rules=rules, corrections=fixes)
        assert len(chosen) > 15
        for sentence in (one for one in after if one.id in chosen):
            wanted = chosen[sentence.id]
            span = range(wanted["start"], wanted["end"])
            words = [analysis_of(word) for start, _, word in sentence.spans() if start in span]
            assert words == [tuple(word.values()) for word in wanted["words"]]
            assert not [
                one for one in left if one["sentence"] == sentence.id and one["start"] in span
            ]


def test_a_candidate_is_read_as_the_source_reads_it(tmp_path):
    source = write(tmp_path / "a.knp", "* -1D\n曙 あけぼーの 曙 名詞 6 人名 5 * 0 * 0\nEOS\n")
    (found,) = suspects(source, tmp_path)[1]
    readings = sorted(one["words"][0]["reading"] for one in found["candidates"])
    assert readings == ["アケボノ", *["アケボーノ"] * 4]  # the first is offered for its reading


def test_a_stored_line_for_a_name_keeps_its_base_spelling(tmp_path):
    words = "曙/名詞-固有名詞-地名-国(lemma=アケボノ reading=アケボノ)"
    line = {"format": 2, "sentence": "1", "start": 0, "end": 1, "words": words}
    source = write(tmp_path / "a.jmn", "曙 あけぼの 曙 名詞 6 人名 5 * 0 * 0\nEOS\n")
    fixes = write(tmp_path / "fixes", json.dumps(line))
    (result,) = hinshi.Converter("kyoto-unidic", corrections=fixes).convert(hinshi.read(source))
    assert result.words[0].features.split(",")[6:12] == ["アケボノ"] * 2 + ["曙", "アケボノ"] * 2


def test_candidates_are_distinct_and_messages_quote_the_first(tmp_path):
    for found in suspects(hinshi.SAMPLE, tmp_path)[1]:
        candidates = found["candidates"]
        costs = [own["cost"] for own in candidates]
        assert len({own["correction"] for own in candidates}) == len(costs) <= 5
        assert costs == sorted(costs)
        assert "costs only" not in found["message"] or f"only {costs[0]} more" in found["message"]


def test_a_line_names_one_sentence_among_files_without_ids(tmp_path):
    for name, ending in ("a", "猫"), ("b", "犬"), ("deep/a", "猫"):
        write(tmp_path / "in" / f"{name}.jmn", NAME + WORD.format(ending, "普通名詞") + "EOS\n")
    _, found, before = suspects(tmp_path / "in", tmp_path)
    lines = [own["correction"] for own in found if own["start"] == 0]
    changed = []
    for line in lines:
        after = suspects(tmp_path / "in", tmp_path, corrections=write(tmp_path / "fixes", line))[2]
        changed += [n for n in range(3) if after[n].words[0] != before[n].words[0]]
    assert sorted(changed) == [0, 1, 2]

    old, told = json.dumps(json.loads(lines[0]) | {"format": 1}), []
    fixes = write(tmp_path / "fixes", old)
    hinshi.convert_files(tmp_path / "in", tmp_path / "out", corrections=fixes, tell=told.append)
    assert "fixes:1: warning: the correction to 1 fits 2 sentences that differ" in "".join(told)


def test_a_score_equal_to_the_threshold_fails(tmp_path):
    report, found, _ = suspects(hinshi.SAMPLE, tmp_path)
    assert [report.passed(found[0]["score"] + more) for more in (0, 0.0001)] == [False, True]


@needs_shared
def test_the_shared_cases(tmp_path):
    cases = DATA / "cases"
    found = suspects(cases / "runner-up.knp", tmp_path)[1]
    (first,) = [own["candidates"][0] for own in found if own["text"] == "見れ"]
    assert [word["surface"] for word in first["words"]] == ["見", "れ"]
    fixes = cases / "casual-confirmed.jsonl"
    assert suspects(cases / "casual.knp", tmp_path, corrections=fixes)[0].reviewed == 1


def test_the_top_suspects_are_the_same_when_only_they_are_worked_out(tmp_path):
    whole, found, _ = suspects(hinshi.SAMPLE, tmp_path)
    part = hinshi.validate(hinshi.SAMPLE, tmp_path / "out.jsonl", min_score=0, top=3)
    assert [one.as_json() for one in part.findings[:3]] == found[:3]
    assert (part.counts(), part.findings[-1].candidates) == (whole.counts(), ())


@pytest.mark.parametrize("field", ["reading", "lemma", "inflection_form"])
def test_cases_that_differ_in_any_field_are_in_different_groups(tmp_path, field):
    found = suspects(hinshi.SAMPLE, tmp_path)[0].findings[0]
    first = found.candidates[0]

    def changed(words):
        return [word._replace(**{field: "ヌ"}) for word in words]

    others = [
        replace(found, source=changed(found.source)),
        replace(found, target=changed(found.target)),
        replace(found, candidates=[first._replace(words=changed(first.words))]),
    ]
    assert sorted(map(len, grouped([found, found, *others]))) == [1, 1, 1, 2]


def test_a_space_is_no_suspect_for_having_lost_its_tag_in_conllu(tmp_path):
    lines = WORD.format("猫", "普通名詞") + "\u3000 \u3000 \u3000 特殊 1 空白 6 * 0 * 0\n" + NAME
    source = write(tmp_path / "a.jmn", lines + "EOS\n")
    hinshi.convert_files(source, tmp_path / "a.conllu", trust="high")
    findings = hinshi.validate(source, tmp_path / "a.conllu", trust="high").findings
    assert [found.context[1] for found in findings] == ["ひなた"]
