import os
import pty
import subprocess

import pytest

import hinshi
from support import COMMAND, SAMPLE_TEXT, pack, run, write


def test_data_goes_to_stdout_and_the_summary_to_stderr(outputs):
    result = run(
        "convert",
        "-",
        "--to",
        "cabocha",
        stdin=run("sample").stdout,
        env=os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0"},
    )
    assert (result.returncode, result.stdout) == (0, outputs["cabocha"].read_text("utf-8"))
    assert result.stderr.splitlines()[-1].startswith("Converted 35 sentences")
    assert run("restore", outputs["jsonl"]).stdout == SAMPLE_TEXT


def test_a_terminal_gets_a_progress_bar(tmp_path, outputs):
    ours, theirs = pty.openpty()
    subprocess.run(
        [*COMMAND, "convert", hinshi.SAMPLE, "-o", tmp_path / "a"],
        stderr=theirs,
        check=True,
        env=os.environ | {"TERM": "xterm"},
    )
    assert b"converting" in os.read(ours, 100_000)


def test_analyze_reads_stdin():
    assert run("analyze", stdin="猫\n\n").stdout == "猫\t名詞,一般,*,*,*,*,猫,ネコ,ネコ\nEOS\nEOS\n"


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (["convert", "absent.knp"], "absent.knp: no such file"),
        (["convert", "-", "--to", "conll"], "did you mean conllu?"),
        (["convert", "-", "--rules", "kyoto-ip"], "did you mean kyoto-ipa?"),
        (["convert", "-", "--encoding", "klingon"], "unknown encoding"),
        (["convert", "-", "--resume"], "give -o"),
        (["analyze", "--dict", "ipadc"], "did you mean ipadic?"),
        (["analyze", "--nbest", "0"], "--nbest is from 1"),
        (["convert"], "Missing argument"),
    ],
)
def test_a_wrong_call_exits_with_2(arguments, message):
    result = run(*arguments)
    assert (result.returncode, result.stdout) == (2, "")
    assert message in result.stderr


def test_a_failing_example_is_exit_1(tmp_path):
    rules = pack(tmp_path, "id: a, from: 林, to: 林/名詞-一般, example: 林/名詞 => 林/動詞")
    result = run("rules", "test", rules)
    assert (result.returncode, result.stderr) == (1, "0 of 1 examples pass.\n")


def test_control_characters_do_not_reach_the_terminal(tmp_path):
    source = write(
        tmp_path / "a\x1b[2J.knp",
        "猫\x1b[2J ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL\nEOS\n猫 ねこ\nEOS\n",
    )
    report, error = run("validate", source).stdout, run("convert", source).stderr
    for text in report, error:
        assert "[2J" in text
        assert "\x1b" not in text
