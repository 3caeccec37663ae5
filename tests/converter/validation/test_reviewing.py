"""A review converges: candidates, confirmations, and lines that name one sentence."""

import json

import pytest

import hinshi
from support import DATA, needs_shared, write

WORD = "{0} {0} {0} 名詞 6 {1} 1 * 0 * 0 NIL\n"
NAME = WORD.format("ひなた", "人名")


def suspects(source, folder, **options):
    output = folder / ("out" if source.is_dir() else "out.jsonl")
    hinshi.convert_files(source, output, target_format="jsonl", **options)
    report = hinshi.validate(source, output, min_score=0, **options)
    return report, [own.as_json() for own in report.findings], list(hinshi.read(output))


def test_confirming_every_suspect_leaves_none(tmp_path):
    _, found, before = suspects(hinshi.SAMPLE, tmp_path)
    fixes = write(tmp_path / "fixes", "\n".join(own["confirmation"] for own in found))
    report, _, after = suspects(hinshi.SAMPLE, tmp_path, corrections=fixes)
    assert [own.words for own in after] == [own.words for own in before]
    assert report.tally().endswith(f" 0 suspects left, {len(found)} words reviewed.")


@pytest.mark.parametrize("rank", range(5))
def test_a_candidates_line_gives_its_words(tmp_path, rank):
    _, found, _ = suspects(hinshi.SAMPLE, tmp_path)
    chosen = {own["sentence"]: own["candidates"][rank] for own in found if own["candidates"][rank:]}
    fixes = write(tmp_path / "fixes", "\n".join(own["correction"] for own in chosen.values()))
    _, left, after = suspects(hinshi.SAMPLE, tmp_path, corrections=fixes)
    assert len(chosen) > 20
    for sentence in (own for own in after if own.id in chosen):
        wanted = chosen[sentence.id]
        span = range(wanted["start"], wanted["end"])
        words = [word[:2] for start, _, word in sentence.spans() if start in span]
        assert words == [(word["surface"], word["tag"]) for word in wanted["words"]]
        assert not [own for own in left if own["sentence"] == sentence.id and own["start"] in span]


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
