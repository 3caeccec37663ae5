import gzip
import os
import resource
import signal
import subprocess
import threading
import time
from contextlib import suppress
from functools import partial

import pytest

import hinshi
from hinshi import HinshiError
from hinshi.corpora.files import encodings
from support import COMMAND, SAMPLE_TEXT, pack, run, sample, write

BAD = "# S-ID:bad\n猫 ねこ\nEOS\n"


@pytest.fixture
def corpus(tmp_path):
    write(tmp_path / "in" / "a.knp", SAMPLE_TEXT)
    write(tmp_path / "in" / "deep" / "b.KNP.gz", gzip.compress(SAMPLE_TEXT.encode()))
    write(tmp_path / "in" / "empty.knp", "")
    write(tmp_path / "in" / "README.md", "About this corpus.\n")
    return tmp_path / "in"


def visible(folder):
    return sorted(
        path.relative_to(folder).as_posix() for path in folder.rglob("[!.]*") if path.is_file()
    )


def test_folders_are_mirrored(tmp_path, corpus, outputs):
    for _ in range(2):  # an output folder inside the input is not read back
        assert hinshi.convert_files(
            corpus, corpus / "out", target_format="cabocha"
        ).sentences == 2 * len(sample())
    assert visible(corpus / "out") == ["a.cabocha", "deep/b.cabocha", "empty.cabocha"]
    assert (corpus / "out" / "deep" / "b.cabocha").read_bytes() == outputs["cabocha"].read_bytes()


def test_an_input_is_never_overwritten(tmp_path, corpus):
    (tmp_path / "link").symlink_to(corpus / "a.knp")
    with pytest.raises(HinshiError, match="overwrite an input"):
        hinshi.convert_files(corpus / "a.knp", tmp_path / "link")
    with pytest.raises(HinshiError, match="would both be written"):
        hinshi.convert_files([corpus / "a.knp", write(tmp_path / "a.knp", "")], tmp_path / "out")


def test_resume_redoes_only_what_changed(tmp_path, corpus):
    rules = pack(tmp_path)

    def resumed():
        return hinshi.convert_files(corpus, tmp_path / "out", rules=rules, resume=True).resumed

    assert (resumed(), resumed()) == (0, 3)
    write(corpus / "a.knp", sample()[0].raw)
    write(tmp_path / "out" / "deep" / "b.mecab", "cut sho")
    assert resumed() == 1
    pack(tmp_path, "id: a, from: と, to: と")
    assert (resumed(), resumed()) == (0, 3)


@pytest.mark.parametrize("changed", ["user_dicts", "corrections", "dictionary"])
def test_resume_notices_a_change_in_any_file_that_decides(tmp_path, corpus, changed):
    entry = "猫の手,,,{},名詞,一般,*,*,*,*,猫の手,ネコノテ,ネコノテ\n"
    fix = '{{"sentence": "sample-1", "start": 0, "end": 1, "words": "森/{}"}}'

    def make(name, version):
        if name == "dictionary":
            text = f"猫\t名詞,一般,*,*,*,*,猫\n{'だ' * version}\t助動詞,*,*,*,*,*,だ\nEOS\n"
            hinshi.train_costs(write(tmp_path / "t.mecab", text), tmp_path / name)
            return tmp_path / name
        text = (
            entry.format(version)
            if name == "user_dicts"
            else fix.format("名詞" + "-一般" * (version - 1))
        )
        return write(tmp_path / name, text)

    def resumed(version):
        files = {changed: make(changed, version)}
        return hinshi.convert_files(
            corpus, tmp_path / "out", rules=pack(tmp_path), resume=True, **files
        ).resumed

    assert [resumed(version) for version in (1, 1, 2)] == [0, 3, 0]


def test_resume_tries_a_file_with_rejects_again(tmp_path, corpus):
    write(corpus / "a.knp", SAMPLE_TEXT + BAD)
    runs = [
        hinshi.convert_files(corpus, tmp_path / "out", on_error="skip", resume=True)
        for _ in range(2)
    ]
    assert [(own.resumed, own.rejected) for own in runs] == [(0, 1), (2, 1)]


def test_resume_remembers_the_corrections_that_finished_files_used(tmp_path, corpus):
    fixes = write(
        tmp_path / "fixes", '{"sentence": "sample-1", "start": 0, "end": 1, "words": "森/名詞"}'
    )
    runs = [
        hinshi.convert_files(corpus, tmp_path / "out", corrections=fixes, resume=True)
        for _ in range(2)
    ]
    assert [(own.resumed, own.warnings) for own in runs] == [(0, 0), (3, 0)]


def test_the_summary_counts_merged_bunsetsu(tmp_path):
    words = [
        "猫 ねこ 猫 名詞 6 普通名詞 1",
        "と と と 助詞 9 格助詞 1",
        "いう いう いう 名詞 6 普通名詞 1",
    ]
    cat, to, iu = (f"{word} * 0 * 0 NIL\n" for word in words)
    source = write(tmp_path / "a.knp", f"* 1D\n+ 1D\n{cat}{to}* -1D\n+ -1D\n{iu}EOS\n" * 2)
    rules = pack(tmp_path, "id: a, from: と + いう, to: という")
    assert hinshi.convert_files(source, tmp_path / "a.cabocha", rules=rules).merged == 2


def test_stop_leaves_the_old_output(tmp_path):
    source, output = (
        write(tmp_path / "a.knp", SAMPLE_TEXT + BAD),
        write(tmp_path / "a.mecab", "old"),
    )
    result = run("convert", source, "-o", output)
    assert (result.returncode, output.read_text(), len(list(tmp_path.iterdir()))) == (2, "old", 2)
    assert f"a.knp:{SAMPLE_TEXT.count(chr(10)) + 2}: a word has 7 fields" in result.stderr


def test_skip_saves_what_it_rejects(tmp_path, outputs):
    tabbed = "\\t \\t \\t 特殊 1 空白 6 * 0 * 0 NIL\nEOS\n"
    source = write(tmp_path / "a.knp", BAD + SAMPLE_TEXT + tabbed)
    assert run("convert", source, "-o", tmp_path / "a.mecab", "--on-error", "skip").returncode == 1
    assert (tmp_path / "a.mecab").read_bytes() == outputs["mecab"].read_bytes()
    saved = (tmp_path / "a.mecab.rejected.txt").read_text("utf-8")
    assert saved.startswith(f"# rejected: {source}:2: ")
    assert BAD in saved
    assert saved.endswith(tabbed)


def test_skip_passes_over_a_truncated_file(tmp_path, corpus):
    write(corpus / "cut.knp.gz", gzip.compress(SAMPLE_TEXT.encode())[:-50])
    assert hinshi.convert_files(corpus, tmp_path / "out", on_error="skip").rejected == 1
    assert visible(tmp_path / "out") == ["a.mecab", "deep/b.mecab", "empty.mecab", "rejected.txt"]


def test_processes_give_the_same_output(tmp_path, outputs, monkeypatch):
    monkeypatch.setattr(encodings, "PIECE_BYTES", 2000)
    hinshi.convert_files(hinshi.SAMPLE, tmp_path / "out.jsonl", jobs=3)
    assert (tmp_path / "out.jsonl").read_bytes() == outputs["jsonl"].read_bytes()
    text = "".join(f"{s.text}\n" for s in sample()) * 400
    assert hinshi.analyze(text, jobs=2) == hinshi.analyze(text)


@pytest.mark.parametrize("sent", [signal.SIGINT, signal.SIGTERM, signal.SIGKILL])
def test_an_interrupted_run_leaves_no_output(tmp_path, outputs, sent):
    command = [*COMMAND, "convert", "-", "-o", tmp_path / "out.mecab", "--jobs", "2"]
    heed = partial(signal.signal, signal.SIGINT, signal.SIG_DFL)  # background jobs ignore it
    with subprocess.Popen(
        command, stdin=subprocess.PIPE, stderr=subprocess.PIPE, preexec_fn=heed
    ) as process:
        process.stdin.write(SAMPLE_TEXT.encode() * 600)
        assert list(tmp_path.iterdir())
        process.send_signal(sent)
        with suppress(BrokenPipeError):
            process.stdin.close()
        assert b"Traceback" not in process.stderr.read()  # which ends only when the workers do
    assert process.returncode != 0
    assert [path.name for path in tmp_path.iterdir()] == [".out.mecab.hinshi-partial"] * (
        sent == signal.SIGKILL
    )


def test_a_full_disk(tmp_path, outputs):
    result = run(
        "convert",
        hinshi.SAMPLE,
        "-o",
        tmp_path / "out.jsonl",
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (9000, 9000)),
    )
    assert (result.returncode, list(tmp_path.iterdir())) == (2, [])
    assert "out.jsonl: cannot write it" in result.stderr


def test_a_closed_pipe_is_quiet(tmp_path, outputs):
    copies = (SAMPLE_TEXT.replace("S-ID:", f"S-ID:{number}") for number in range(100))
    command = [*COMMAND, "convert", write(tmp_path / "a.knp", "".join(copies))]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.readline()
        process.stdout.close()
        assert process.stderr.read() == b""


def test_a_cluster_survives_a_killed_worker(tmp_path, outputs, monkeypatch):
    from distributed import Client, LocalCluster

    monkeypatch.setattr(encodings, "PIECE_BYTES", 5000)
    source, killed = write(tmp_path / "a.knp", SAMPLE_TEXT * 20), threading.Event()
    options = {
        "n_workers": 2,
        "threads_per_worker": 2,
        "host": "127.0.0.1",
        "dashboard_address": None,
    }
    with (
        LocalCluster(**options, scheduler_kwargs={"dashboard_address": "127.0.0.1:0"}) as cluster,
        Client(cluster) as client,
    ):
        victim = next(iter(client.run(os.getpid).values()))

        def kill_part_way(stage, done):
            if 0.2 < done < 0.5 and not killed.is_set():
                os.kill(victim, signal.SIGKILL)
                killed.set()
                time.sleep(0.2)

        hinshi.convert_files(
            source,
            tmp_path / "a.cabocha",
            scheduler=cluster.scheduler_address,
            progress=kill_part_way,
        )
        assert victim not in client.run(os.getpid).values()
    assert killed.is_set()  # with over half of the input still to be read
    assert (tmp_path / "a.cabocha").read_bytes() == outputs["cabocha"].read_bytes() * 20
