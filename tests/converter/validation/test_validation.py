import json
from collections import Counter

import pytest

import hinshi
from hinshi.converter.validation import pairing
from support import DATA, SAMPLE_TEXT, needs_shared, pack, run, sample, write


def blocks(edit):
    return lambda text: "".join(f"{block}EOS\n" for block in edit(text.split("EOS\n")[:-1]))


def swap(old, new):
    def edit(text):
        assert old in text
        return text.replace(old, new, 1)

    return edit


DAMAGE = {
    "text-changed": swap("祖母\t", "祖父\t"),
    "sentence-missing": blocks(lambda b: b[:3] + b[4:]),
    "sentence-doubled": blocks(lambda b: b[:9] + b[3:4] + b[9:]),
    "sentence-order": blocks(lambda b: b[:3] + b[4:] + b[3:4]),
    "sentence-extra": blocks(lambda b: [*b, "* 0 -1D 0/0 0\n象\t名詞,一般,*,*,*,*,*\tO\n"]),
    "unknown-tag": swap("助詞,係助詞", "助詞,主題"),
    "unknown-inflection": swap("連用タ接続", "タ形"),
    "bunsetsu-lost": swap("* 1 2D 0/1 0.000000\n秋", "秋"),
    "dependency-lost": swap("* 0 3D", "* 0 1D"),
    "entity-lost": swap("B-PERSON", "O"),
    "broken-tree": swap("* 0 3D", "* 0 0D"),
    "unreadable": swap("祖母\t", "祖母 "),
}
ALSO = {
    "bunsetsu-lost": {"broken-tree"},
    "broken-tree": {"dependency-lost"},
    "unreadable": {"sentence-missing"},
}


def errors(source, converted=None, **options):
    return Counter(
        found.check
        for found in hinshi.validate(source, converted, only="error", **options).findings
    )


@pytest.mark.parametrize("format", ["mecab", "chasen", "cabocha", "conllu", "jsonl"])
def test_a_good_conversion_has_no_errors(outputs, format):
    assert not errors(hinshi.SAMPLE, outputs[format])


@pytest.mark.parametrize("window", [5, 1000])
@pytest.mark.parametrize("check", DAMAGE)
def test_each_damage_is_caught_by_its_check(tmp_path, outputs, monkeypatch, check, window):
    monkeypatch.setattr(pairing, "WINDOW", window)
    damaged = write(tmp_path / "a.cabocha", DAMAGE[check](outputs["cabocha"].read_text("utf-8")))
    found = errors(hinshi.SAMPLE, damaged)
    assert set(found) == {check, *ALSO.get(check, ())}
    assert found[check] == 1 or check == "bunsetsu-lost"


def test_hard_rules(tmp_path, outputs):
    rules = pack(tmp_path, "id: a, from: 森, to: 森/名詞-一般", top="include: matsuda-1999\n")
    hinshi.convert_files(hinshi.SAMPLE, tmp_path / "a.mecab", rules=rules)
    assert not errors(hinshi.SAMPLE, tmp_path / "a.mecab", rules=rules)
    first = hinshi.validate(hinshi.SAMPLE, outputs["mecab"], rules=rules).findings[0]
    assert (first.check, first.sentence, first.start, first.end) == ("hard-rule", "sample-1", 0, 1)


def test_folders_pair_by_name(tmp_path):
    for name in "a", "sub/b":
        write(tmp_path / "in" / f"{name}.knp", SAMPLE_TEXT)
    hinshi.convert_files(tmp_path / "in", tmp_path / "out")
    (tmp_path / "out" / "a.mecab").unlink()
    assert errors(tmp_path / "in", tmp_path / "out") == {"sentence-missing": len(sample())}


@pytest.fixture
def reanalysed(tmp_path):
    return write(tmp_path / "plain.mecab", hinshi.analyze("".join(f"{s.text}\n" for s in sample())))


@pytest.mark.parametrize(
    ("check", "text", "runner_up"),
    [
        ("close-call", "で", "助動詞"),
        ("overruled", "宮崎", "名詞-固有名詞-人名-姓"),
        ("unlisted", "ヴェルニカ", "名詞-固有名詞-地域-国"),
        ("reading-differs", "市場", "イチバ"),
        ("lemma-differs", "通っ", "通う"),
        ("name-differs", "宮崎", "名詞-固有名詞-人名-姓"),
        ("boundary-differs", "すい", "すいぞくかん"),
        ("pattern", "で", "助動詞"),
    ],
)
def test_suspects_in_another_tools_output(reanalysed, check, text, runner_up):
    findings = hinshi.validate(hinshi.SAMPLE, reanalysed, only=check, min_score=0).findings
    assert any(
        f.context[1] == text and f.runner_up and runner_up in f.runner_up[0] for f in findings
    )
    assert [f.score for f in findings] == sorted((f.score for f in findings), reverse=True)


@pytest.mark.filterwarnings("ignore:.*has been used before")
def test_two_conversions_of_one_context(tmp_path, outputs):
    good = outputs["mecab"].read_text("utf-8")
    both = write(
        tmp_path / "a.mecab", good + good.replace("名詞,固有名詞,人名,姓", "名詞,一般,*,*", 1)
    )
    (found,) = hinshi.validate(
        write(tmp_path / "a.knp", SAMPLE_TEXT * 2), both, only="inconsistent"
    ).findings
    assert (found.context[1], found.runner_up[0].tag) == ("森", "名詞-固有名詞-人名-姓")


def test_exit_codes_and_json(tmp_path, reanalysed):
    result = run("validate", hinshi.SAMPLE, reanalysed, "--json")
    assert result.returncode == 0
    wanted = {"file", "line", "sentence", "start", "end", "check", "severity", "score", "message"}
    assert all(wanted < set(json.loads(line)) for line in result.stdout.splitlines())
    assert run("validate", hinshi.SAMPLE, reanalysed, "--threshold", "0.5").returncode == 1
    result = run("validate", write(tmp_path / "a.knp", SAMPLE_TEXT.replace("* 3D", "* 0D", 1)))
    assert (result.returncode, result.stdout.split(" ")[:3]) == (
        1,
        [f"{tmp_path}/a.knp:1:", "error", "[broken-tree]"],
    )
    assert "did you mean unlisted?" in run("validate", hinshi.SAMPLE, "--skip", "unlistd").stderr


def test_every_runner_up_can_be_pasted_as_a_correction(tmp_path, outputs):
    findings = {
        f.sentence: f
        for f in hinshi.validate(hinshi.SAMPLE, outputs["jsonl"], min_score=0).findings
        if f.runner_up
    }
    fixes, notes = (
        write(tmp_path / "fixes.jsonl", "".join(f"{f.correction}\n" for f in findings.values())),
        [],
    )
    hinshi.convert_files(
        hinshi.SAMPLE,
        tmp_path / "a.jsonl",
        corrections=fixes,
        rules=["kyoto-ipa", "matsuda-1999"],
        tell=notes.append,
    )
    assert len(findings) > 20
    assert not [note for note in notes if "warning" in note]
    for result in hinshi.read(tmp_path / "a.jsonl"):
        fixed = [
            word[:5]
            for word, rule in zip(result.words, result.decided_by, strict=True)
            if rule == "(correction)"
        ]
        assert fixed == (
            [word[:5] for word in findings[result.id].runner_up] if result.id in findings else []
        )


def test_corrections_that_no_longer_fit_are_reported(tmp_path):
    fix = '{"sentence": "sample-1", "start": 0, "end": 1, "words": "森/名詞-一般"}\n'
    fixes, notes = (
        write(tmp_path / "fixes", fix + fix.replace("森", "林") + fix.replace("sample", "other")),
        [],
    )
    hinshi.convert_files(hinshi.SAMPLE, tmp_path / "a.jsonl", corrections=fixes, tell=notes.append)
    assert [note.split(": ")[0] for note in notes if "warning" in note] == [
        f"{fixes}:2",
        f"{fixes}:3",
    ]
    with pytest.raises(hinshi.HinshiError, match="fixes:1: not a correction"):
        hinshi.Converter(corrections=write(fixes, fix.replace('"end": 1', '"end": 2')))


@needs_shared
def test_our_conversion_has_no_error_but_the_sources_own(tmp_path):
    source = DATA / "kyoto" / "wac-train.knp.gz"
    hinshi.convert_files(source, tmp_path / "out.cabocha", jobs=2)
    findings = hinshi.validate(source, tmp_path / "out.cabocha", only="error").findings
    assert all(found.file.endswith(".knp.gz") for found in findings)
    broken = {found.sentence for found in findings if found.check == "broken-tree"}
    assert len(broken) >= 30
    assert {"wiki00018699-01-02", "wiki00027549-02-01"} < broken


@pytest.mark.parametrize("gap", [range(0, 130), range(45, 300), range(170, 400), range(60, 99)])
def test_a_long_gap_is_reported_as_missing_and_nothing_else(tmp_path, monkeypatch, gap):
    monkeypatch.setattr(pairing, "WINDOW", 40)
    texts = ["はい" if number % 7 == 0 else str(number) for number in range(400)]
    source = "".join(f"{text} x {text} 名詞 6 数詞 7 * 0 * 0 NIL\nEOS\n" for text in texts)
    kept = (text for number, text in enumerate(texts) if number not in gap)
    target = "".join(f"{text}\t名詞,数,*,*,*,*,*\nEOS\n" for text in kept)
    report = hinshi.validate(
        write(tmp_path / "a", source), write(tmp_path / "b", target), only=["error"]
    )
    assert [found.check for found in report.findings] == ["sentence-missing"] * len(gap)
    assert f"a gap of {len(gap)} sentences" in report.findings[0].message
    assert report.sentences == len(texts) - len(gap)
