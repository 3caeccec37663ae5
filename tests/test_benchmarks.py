"""The benchmarks that a newcomer can repeat, on checkouts that are made of the sample."""

import os
import subprocess
import sys

import pytest

from support import ROOT, SAMPLE_TEXT, write


def benchmark(folder, name, *arguments, **variables):
    environment = os.environ | {"HINSHI_SHARED": str(folder / "none"), **variables}
    command = [sys.executable, ROOT / "benchmarks" / name, *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", env=environment)


@pytest.fixture
def checkouts(tmp_path):
    for corpus, lists in ("kwdlc", "id/split_for_pas"), ("wac", "id"):
        for split in "train", "dev", "test":
            write(tmp_path / corpus / "knp" / "part" / f"{split}-doc.knp", SAMPLE_TEXT)
            write(tmp_path / corpus / lists / f"{split}.id", f"{split}-doc\n")
    return {f"HINSHI_{name.upper()}": str(tmp_path / name) for name in ("kwdlc", "wac")}


@pytest.mark.parametrize(
    ("name", "row"),
    [
        ("survival.py", "| verb lemmas |"),
        ("structure.py", "| raw text |"),
        ("links.py", "| coreference"),
    ],
)
def test_checkouts_are_enough(tmp_path, checkouts, name, row):
    result = benchmark(tmp_path, name, **checkouts)
    assert row in result.stdout, result.stderr


def test_a_benchmark_says_what_data_it_lacks(tmp_path, checkouts):
    assert "set HINSHI_KWDLC" in benchmark(tmp_path, "survival.py").stderr
    assert "not distributed" in benchmark(tmp_path, "domains.py", **checkouts).stderr


def test_the_peer_merges_the_bunsetsu_that_mecab_straddles(tmp_path):
    words = ["* 1D", "猫 x", "と x", "* 2D", "いう x", "* -1D", "名 x", "EOS"]
    result = benchmark(tmp_path, "reanalysis.py", write(tmp_path / "a", "\n".join(words) + "\n"))
    lines = [line.split("\t")[0] for line in result.stdout.splitlines()]
    assert lines == ["* 0 1D", "猫", "という", "* 1 -1D", "名", "EOS"]
