"""What a batch does about the files of other runs, past and present."""

import gzip
import os
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor

import pytest

import hinshi
from hinshi import HinshiError
from hinshi.corpora.files.output import locks
from hinshi.corpora.files.output.writing import output_folder, whole_file
from support import SAMPLE_TEXT, pack, sample, write

BAD = "# S-ID:bad\n猫 ねこ\nEOS\n"


def convert(*arguments, **options):
    notes = []
    hinshi.convert_files(*arguments, on_error="skip", tell=notes.append, **options)
    return "\n".join(notes)


def names(folder):
    return sorted(path.name for path in folder.glob("[!.]*"))


def test_after_a_clean_run_the_old_rejects_are_set_aside(tmp_path):
    write(tmp_path / "in" / "a.knp", SAMPLE_TEXT + BAD)
    for _ in range(2):  # the same rejects again are no news
        convert(tmp_path / "in", tmp_path / "out", resume=True)
    assert names(tmp_path / "out") == ["a.mecab", "rejected.txt"]
    write(tmp_path / "in" / "a.knp", SAMPLE_TEXT)
    assert "rejected.txt.stale" in convert(tmp_path / "in", tmp_path / "out", resume=True)
    assert names(tmp_path / "out") == ["a.mecab", "rejected.txt.stale"]


def test_another_batch_destroys_no_rejects(tmp_path):
    for name in "abc":
        convert(write(tmp_path / f"{name}.knp", SAMPLE_TEXT + BAD), f"{tmp_path}/out/")
    saved = [path.read_text("utf-8") for path in (tmp_path / "out").glob("rejected.txt*")]
    assert sorted(text.partition(".knp")[0][-1] for text in saved) == ["a", "b", "c"]


def test_the_old_output_of_an_unreadable_input_is_set_aside(tmp_path):
    data = gzip.compress(SAMPLE_TEXT.encode())
    write(tmp_path / "in" / "a.knp.gz", data)
    write(tmp_path / "in" / "b.knp", SAMPLE_TEXT)
    convert(tmp_path / "in", tmp_path / "out")
    write(tmp_path / "in" / "a.knp.gz", data[:-50])
    assert "a.mecab.stale" in convert(tmp_path / "in", tmp_path / "out")
    assert names(tmp_path / "out") == ["a.mecab.stale", "b.mecab", "rejected.txt"]
    assert len(list(hinshi.read(tmp_path / "out"))) == len(sample())


def test_resume_sees_an_edit_to_the_structure_pack(tmp_path):
    def resumed(cost):
        rule = f"id: a, split: _, cost: {cost}"
        rules = pack(tmp_path, rule, source="ipa", format=2)
        output = tmp_path / "a.cabocha"
        return hinshi.convert_files(hinshi.SAMPLE, output, structure=rules, resume=True).resumed

    assert [resumed(1), resumed(1), resumed(2)] == [0, 1, 0]


def in_another_run(*arguments):
    with ThreadPoolExecutor() as threads:
        return threads.submit(hinshi.convert_files, *arguments).result()


@pytest.mark.parametrize("inner", ["sub/", "a.mecab", "sub/deep/a.mecab"])
def test_no_run_writes_inside_the_folder_of_another(tmp_path, inner):
    with output_folder(tmp_path / "out", []), pytest.raises(HinshiError, match="another run"):
        in_another_run(hinshi.SAMPLE, f"{tmp_path}/out/{inner}")
    assert in_another_run(hinshi.SAMPLE, f"{tmp_path}/out/{inner}").sentences


@pytest.mark.parametrize(
    "busy",
    [lambda out: output_folder(out / "sub", []), lambda out: whole_file(out / "sub" / "z.mecab")],
)
def test_nor_around_what_another_is_writing(tmp_path, busy):
    for name in "a", "sub/z":
        write(tmp_path / "in" / f"{name}.knp", SAMPLE_TEXT)
    with busy(tmp_path / "out"):
        with pytest.raises(HinshiError, match="another run"):
            in_another_run(tmp_path / "in", tmp_path / "out")
        assert not (tmp_path / "out" / "a.mecab").exists()


def test_two_runs_may_write_side_by_side(tmp_path):
    with whole_file(tmp_path / "a.mecab"), output_folder(tmp_path / "b", []):
        assert in_another_run(hinshi.SAMPLE, tmp_path / "c.mecab").sentences
        assert in_another_run(hinshi.SAMPLE, f"{tmp_path}/d/").sentences


def test_the_longest_names_can_be_written(tmp_path):
    source = write(tmp_path / "in" / f"{'あ' * 83}.knp", SAMPLE_TEXT + BAD)
    convert(source.parent, tmp_path / "out")
    convert(source, tmp_path / f"{'あ' * 83}.mecab")
    assert len(list(tmp_path.rglob("あ*.mecab"))) == len(list(tmp_path.rglob("*rejected.txt"))) == 2


def test_the_real_error_is_shown_where_an_open_file_cannot_be_removed(tmp_path, monkeypatch):
    def unlink(path, unlink=os.unlink):
        open_files = [os.path.realpath(f"/proc/self/fd/{n}") for n in range(999)]
        if str(path) in open_files:
            raise PermissionError("the file is in use")
        unlink(path)

    monkeypatch.setattr(locks, "_can_move_open_files", lambda: False)
    monkeypatch.setattr(os, "unlink", unlink)
    with pytest.raises(HinshiError, match="the real one"), whole_file(tmp_path / "a"):
        raise HinshiError("the real one")
    assert not list(tmp_path.iterdir())


def test_a_script_with_no_main_guard_is_told_so(tmp_path):
    write(tmp_path / "a.knp", SAMPLE_TEXT * 300)
    script = write(
        tmp_path / "script.py",
        "import multiprocessing, hinshi\nmultiprocessing.set_start_method('spawn', force=True)\n"
        "hinshi.convert_files('a.knp', 'a.mecab', jobs=2)\n",
    )
    result = subprocess.run([sys.executable, script], cwd=tmp_path, capture_output=True, text=True)
    assert '__name__ == "__main__"' in result.stderr.splitlines()[-1]
