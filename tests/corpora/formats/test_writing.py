import gzip
import json
import subprocess
import sys
from pathlib import Path

import conllu
import fugashi
import ipadic
import pytest

import hinshi
from support import DATA, SAMPLE_TEXT, needs_shared, pack, sample, shared_converter, write


def udvalidate(path):
    command = [Path(sys.executable).with_name("udvalidate"), "--lang", "ja", "--level", "2", path]
    result = subprocess.run(command, capture_output=True, text=True)
    assert result.returncode == 0, result.stderr[-2000:]
    return result.stderr


@pytest.mark.parametrize("format", ["mecab", "chasen", "cabocha", "conllu", "jsonl"])
def test_what_is_written_reads_back(outputs, format):
    for read, made in zip(
        hinshi.read(outputs[format]), shared_converter().convert(sample()), strict=True
    ):
        assert [word[:5] for word in read.words] == [word[:5] for word in made.words]
        if format not in ("mecab", "chasen"):
            assert (list(read.phrases), list(read.entities)) == (
                list(made.phrases),
                list(made.entities),
            )


@pytest.mark.parametrize(("format", "flags"), [("mecab", ""), ("chasen", " -Ochasen")])
def test_lines_are_as_mecab_prints_them(tmp_path, format, flags):
    converter = hinshi.Converter(pack(tmp_path))
    (result,) = converter.convert(sample()[3:4])
    tagger = fugashi.GenericTagger(ipadic.MECAB_ARGS + flags)
    assert converter.render(result, format) == tagger.parse(result.text) + "\n"


def test_cabocha_has_head_and_function_positions_and_entities(outputs):
    lines = outputs["cabocha"].read_text("utf-8").split("\n")
    assert lines[0] == "* 0 3D 0/1 0.000000"
    assert lines[1].endswith("\tB-PERSON")


def test_conllu_passes_outside_readers(outputs):
    assert "PASSED" in udvalidate(outputs["conllu"])
    first = conllu.parse(outputs["conllu"].read_text("utf-8"))[0]
    assert [(t["form"], t["upos"], t["head"]) for t in first[:2]] == [
        ("森", "PROPN", 7),
        ("は", "ADP", 1),
    ]


def test_jsonl_aligns_words_and_names_their_rules(outputs):
    record = json.loads(outputs["jsonl"].read_text("utf-8").split("\n")[0])
    assert [w["source_words"] for w in record["words"][-3:]] == [[6], [6], [7]]
    assert [w["rule"] for w in record["words"][1:3]] == [None, "new-noun"]
    assert record["source"]["entities"] == [{"start": 0, "end": 1, "kind": "PERSON"}]


def test_restore_and_converting_again(tmp_path, outputs):
    assert "".join(hinshi.restore(outputs["jsonl"])) == SAMPLE_TEXT
    hinshi.convert_files(outputs["jsonl"], tmp_path / "again.jsonl")
    assert (tmp_path / "again.jsonl").read_bytes() == outputs["jsonl"].read_bytes()
    with pytest.raises(hinshi.HinshiError, match="no source to restore"):
        list(hinshi.restore(outputs["mecab"]))


@pytest.mark.parametrize("format", ["mecab", "chasen", "cabocha", "conllu", "jsonl"])
def test_odd_text_survives(tmp_path, format):
    words = ["猫", "\\␣", "\\␣", ",", '"', "*", "#", "_", "EOS", "\u3000", "𠮷", "|", "\\␣"]
    source = write(
        tmp_path / "odd.knp",
        "".join(f"{w} {w} {w} 特殊 1 記号 5 * 0 * 0 NIL\n" for w in words) + "EOS\n",
    )
    hinshi.convert_files(source, tmp_path / f"odd.{format}")
    assert [s.text for s in hinshi.read(tmp_path / f"odd.{format}")] == [
        "".join(words).replace("\\␣", " ")
    ]


def test_a_format_says_once_what_it_drops(tmp_path):
    for format, count in ("mecab", 1), ("jsonl", 0):
        notes = []
        hinshi.convert_files([hinshi.SAMPLE] * 2, tmp_path / f"out.{format}", tell=notes.append)
        assert sum("drops bunsetsu" in note for note in notes) == count


@needs_shared
def test_a_real_corpus_is_restored(tmp_path):
    files = sorted(DATA.glob("kyoto/*-dev.knp.gz"))
    summary = hinshi.convert_files(files, tmp_path / "all.jsonl", jobs=2)
    assert summary.sentences > 2000
    raws = []
    for sentence in hinshi.read(tmp_path / "all.jsonl"):
        assert sentence.text == sentence.source.text
        raws.append(sentence.source.raw)
    assert "".join(raws).encode() == b"".join(gzip.decompress(path.read_bytes()) for path in files)


@needs_shared
def test_real_conllu_is_valid(tmp_path):
    hinshi.convert_files(sorted(DATA.glob("kyoto/*-dev.knp.gz")), tmp_path / "dev.conllu")
    assert "PASSED" in udvalidate(tmp_path / "dev.conllu")


def test_a_relation_has_the_offsets_of_its_target(tmp_path):
    lines = [
        "# S-ID:a",
        "* 1D\n+ 1D\n子猫 こねこ 子猫 名詞 6 普通名詞 1 * 0 * 0 NIL",
        '* -1D\n+ -1D <rel type="ガ" target="子猫" sid="a" id="0"/>',
        "誕生 たんじょう 誕生 名詞 6 サ変名詞 2 * 0 * 0 NIL\nEOS\n",
    ]
    hinshi.convert_files(write(tmp_path / "a.knp", "\n".join(lines)), tmp_path / "a.jsonl")
    phrase = json.loads((tmp_path / "a.jsonl").read_text("utf-8"))["source"]["base_phrases"][1]
    assert [(own["start"], own["end"]) for own in (phrase, *phrase["relations"])] == [
        (2, 4),
        (0, 2),
    ]


def test_json_lines_are_not_taken_for_the_source_that_they_quote(tmp_path):
    source = write(tmp_path / "a.jmn", "猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL\nEOS\n")
    hinshi.convert_files(source, tmp_path / "a.jsonl")
    assert [own.text for own in hinshi.read(tmp_path / "a.jsonl")] == ["猫"]
