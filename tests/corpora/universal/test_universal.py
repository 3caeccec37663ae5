import re
import subprocess
import sys
from pathlib import Path

import pytest

import hinshi
from hinshi.corpora.files import encodings
from support import DATA, SAMPLE_TEXT, needs_shared, write


def validator_errors(path):
    command = [Path(sys.executable).with_name("udvalidate"), "--lang", "ja", "--level", "5", path]
    result = subprocess.run(command, capture_output=True, text=True)
    return result.stderr + result.stdout if result.returncode else ""


@pytest.mark.parametrize(
    ("text", "wanted"),
    [
        ("医者である", "NOUN:root AUX:cop VERB:fixed"),
        ("静かだった", "ADJ:root AUX:aux AUX:aux"),
        ("読んでいます。", "VERB:root SCONJ:mark VERB:fixed AUX:aux PUNCT:punct"),
        ("参加できる", "VERB:root AUX:aux"),
        ("この大きな家", "DET:dep ADJ:dep NOUN:root"),
        ("泳ぐのは", "VERB:root SCONJ:mark ADP:case"),
        ("。", "SYM:root"),
    ],
)
def test_upos_and_relations_follow_gsd(text, wanted):
    rows = [
        line.split("\t") for line in hinshi.analyze(text, to="conllu").splitlines() if "\t" in line
    ]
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
    text = "".join(own.raw for own in hinshi.read(DATA / "kyoto" / "wac-dev.knp.gz"))
    text += (DATA / "domains" / "casual.knp").read_text("utf-8")
    bare = re.sub(r"(?m)^[*+] -?\d.*\n", "", text).replace("S-ID:", "S-ID:bare-")
    hinshi.convert_files(write(tmp_path / "a.knp", text + bare), tmp_path / "a.conllu", rules=rules)
    hinshi.convert_files(
        write(tmp_path / "b.knp", bare), tmp_path / "b.conllu", rules=rules, structure=False
    )
    assert validator_errors(tmp_path / "a.conllu") == validator_errors(tmp_path / "b.conllu") == ""
