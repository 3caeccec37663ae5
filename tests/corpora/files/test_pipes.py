"""A program that writes to hinshi, and waits for the answer, gets it."""

import io
import os
import select
import subprocess
import threading

import pytest

import hinshi
from hinshi.analyzer.dictionary.dictionary import locate
from support import COMMAND, run, write

PATIENCE = 120
WORD = "猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL\n"
LINK = '<rel type="=" target="猫" sid="a-1" id="0"/>'


def knp(number, features=""):
    return f"# S-ID:a-{number}\n* -1D\n+ -1D {features}\n{WORD}EOS\n"


def answer(process, text):
    """What is written up to the next EOS, while stdin stays open."""
    process.stdin.write(text.encode())
    data = b""
    while not data.endswith(b"EOS\n"):
        assert select.select([process.stdout], [], [], PATIENCE)[0], "no answer came"
        more = process.stdout.read(4096)
        assert more, "it has ended"
        data += more
    return data.decode()


@pytest.mark.parametrize(
    ("arguments", "texts"),
    [
        (["analyze", "-r", os.devnull], ["猫\n猫", "\n"]),
        (["analyze", "-p"], ["猫\nEOS\n"] * 2),
        (["convert", "-"], [knp(1, LINK), knp(2, LINK) + "# S-ID"]),
    ],
)
def test_each_sentence_is_answered_before_the_next_is_sent(arguments, texts):
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "bufsize": 0}
    with subprocess.Popen([*COMMAND, *arguments], **pipes) as process:
        try:
            answers = [answer(process, text) for text in texts]
        finally:
            process.kill()
    assert [text.partition(",")[0] + text[-4:] for text in answers] == ["猫\t名詞EOS\n"] * 2


@pytest.mark.parametrize("mode", ["rb", "r"])
def test_read_gives_a_sentence_while_the_pipe_is_open(mode):
    ours, theirs = os.pipe()
    with open(ours, mode) as source, open(theirs, "wb", 0) as sink:  # noqa: PTH123
        watchdog = threading.Timer(PATIENCE, sink.close)
        watchdog.start()
        sentences, ids = hinshi.read(source), []
        for number in 1, 2:
            sink.write(knp(number).encode())
            ids.append(next(sentences).id)
        watchdog.cancel()
        assert (ids, sink.closed) == (["a-1", "a-2"], False)


def test_a_pause_does_not_cut_the_links_of_a_document():
    ours, theirs = os.pipe()

    def finish():
        os.write(theirs, knp(2, LINK).encode())
        os.close(theirs)

    os.write(theirs, knp(1, LINK).encode())
    threading.Timer(1, finish).start()
    with open(ours, "rb") as source:  # noqa: PTH123
        piped = [sentence.relations for sentence in hinshi.read(source)]
    assert piped == [s.relations for s in hinshi.read(io.StringIO(knp(1, LINK) + knp(2, LINK)))]
    assert piped[1][0].target_word == 0


def test_a_mecabrc_names_the_dictionary_and_its_other_settings_are_told(tmp_path):
    (tmp_path / "dic").symlink_to(locate("unidic"))
    settings = write(tmp_path / "mecabrc", "; a comment\ndicdir = $(rcpath)/dic\ntheta = 1\n")
    result = run("analyze", "-r", settings, stdin="猫\n")
    assert result.stdout.startswith("猫\t名詞,普通名詞")
    assert "and not theta" in result.stderr
    assert run("analyze", "-r", tmp_path / "none", stdin="猫\n").returncode == 2
