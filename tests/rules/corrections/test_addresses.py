"""Which sentence a correction is for."""

import io
import json
import subprocess
import sys

import pandas
import pytest

import hinshi
from hinshi.rules.corrections.lines import text_digest
from support import write

SOURCE = "猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0\nだ だ だ 判定詞 4 * 0 判定詞 25 基本形 2\nEOS\n"
FIX = {"format": 2, "sentence": "1", "start": 0, "end": 1, "words": "猫/感動詞"}


def corrections(tmp_path, **keys):
    return write(tmp_path / "fixes.jsonl", json.dumps(FIX | keys))


def is_corrected(path, source):
    (result,) = hinshi.Converter(corrections=path).convert(hinshi.read(source))
    return result.words[0].tag == "感動詞"


@pytest.mark.parametrize(("text", "fits"), [("猫だ", True), ("猫です", False)])
def test_a_digest_names_one_text(tmp_path, text, fits):
    path = corrections(tmp_path, digest=text_digest(text))
    assert is_corrected(path, io.StringIO(SOURCE)) == fits


def test_a_nameless_stream_may_be_any_file(tmp_path):
    path = corrections(tmp_path, file="corpus/a")
    assert is_corrected(path, io.StringIO(SOURCE))
    assert not is_corrected(path, write(tmp_path / "b.knp", SOURCE))


def test_corrections_that_pandas_has_saved(tmp_path):
    table = pandas.DataFrame([FIX | {"sentence": 1}, FIX | {"sentence": 2, "file": "b"}])
    table.astype({"start": float, "end": float}).to_json(
        tmp_path / "a", orient="records", lines=True
    )
    assert is_corrected(tmp_path / "a", io.StringIO(SOURCE))


def test_a_file_is_found_from_the_callers_folder_on_a_cluster(tmp_path, monkeypatch):
    from distributed import LocalCluster

    monkeypatch.chdir(write(tmp_path / "corpus" / "a.knp", SOURCE).parent)
    path = corrections(tmp_path, file="corpus/a")
    options = {"host": "127.0.0.1", "protocol": "tcp", "dashboard_address": None}
    with LocalCluster(n_workers=0, processes=False, **options) as cluster:
        address = cluster.scheduler_address
        command = [
            sys.executable,
            "-m",
            "distributed.cli.dask_worker",
            address,
            "--host",
            "127.0.0.1",
        ]
        with subprocess.Popen([*command, "--no-nanny", "--no-dashboard"], cwd=tmp_path) as worker:
            try:
                hinshi.convert_files("a.knp", "a.mecab", corrections=path, scheduler=address)
            finally:
                worker.kill()
    assert next(hinshi.read("a.mecab")).words[0].tag == "感動詞"
