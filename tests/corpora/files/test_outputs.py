"""What every command that writes promises."""

import gzip
import stat
import subprocess

import pytest

import hinshi
from hinshi import HinshiError
from hinshi.corpora.files.output.writing import whole_file, whole_folder
from support import COMMAND, SAMPLE_TEXT, pack, run, write

WRITERS = {
    "convert": lambda corpus, rules, out: hinshi.convert_files(corpus, out, rules=rules),
    "validate": lambda corpus, rules, out: hinshi.validate(corpus, corpus, rules=rules, html=out),
    "explain": lambda corpus, rules, out: hinshi.explain(corpus, rules=rules, html=out),
    "tune": lambda corpus, rules, out: hinshi.tune_rules(
        rules, [(corpus, corpus.with_name("ipa"))], output=out
    ),
    "induce": lambda corpus, rules, out: hinshi.induce_rules(corpus, output=out),
    "reviser": lambda corpus, rules, out: hinshi.train_reviser(corpus, out, dictionary="juman"),
}


@pytest.mark.parametrize("reached", ["in/a.knp", "link", "hard", "base.yaml"])
@pytest.mark.parametrize("command", WRITERS)
@pytest.mark.filterwarnings("ignore:.*learnt from re-analysis")
def test_no_command_writes_over_a_file_that_it_reads(tmp_path, outputs, command, reached):
    if reached == "base.yaml" and command in ("induce", "reviser"):
        pytest.skip("it reads no rules")
    source = write(tmp_path / "in" / "a.knp", SAMPLE_TEXT)
    write(tmp_path / "ipa", outputs["mecab"].read_bytes())
    (tmp_path / "link").symlink_to(source)
    (tmp_path / "hard").hardlink_to(source)
    pack(tmp_path, "id: a, from: と, avoid: _/名詞, cost: 9", name="base.yaml")
    rules, before = pack(tmp_path, top="include: base.yaml\n"), (tmp_path / reached).read_bytes()
    with pytest.raises(HinshiError, match="would overwrite an input"):
        WRITERS[command](source.parent, rules, tmp_path / reached)
    assert (tmp_path / reached).read_bytes() == before


def test_nor_over_its_dictionary_or_its_standard_input(tmp_path):
    hinshi.train_costs(hinshi.SAMPLE, tmp_path / "costs")
    with pytest.raises(HinshiError, match="would overwrite an input"):
        hinshi.train_costs(hinshi.SAMPLE, tmp_path / "costs", dictionary=tmp_path / "costs")
    source = write(tmp_path / "a.knp", SAMPLE_TEXT)
    for line in f"convert - -o {source} < {source}", f"convert {source} >> {source}":
        result = subprocess.run(f"{' '.join(COMMAND)} {line}", shell=True, capture_output=True)
        assert (result.returncode, source.read_text("utf-8")) == (2, SAMPLE_TEXT)


def test_a_report_beside_the_corpus_can_be_written_again(tmp_path):
    write(tmp_path / "a.knp", SAMPLE_TEXT)
    for _ in range(2):
        assert hinshi.validate(tmp_path, html=tmp_path / "report.html").sentences


@pytest.mark.parametrize("output", ["out.mecab", "out/"])
def test_a_second_run_with_the_same_output_is_refused(tmp_path, outputs, output):
    target = f"{tmp_path}/{output}"
    with subprocess.Popen([*COMMAND, "convert", "-", "-o", target], stdin=subprocess.PIPE) as first:
        first.stdin.write(SAMPLE_TEXT.encode() * 600)  # which returns once most has been read
        assert list(tmp_path.rglob("*.hinshi-partial"))
        second = run("convert", hinshi.SAMPLE, "-o", target)
        first.stdin.close()
    assert (first.returncode, second.returncode) == (0, 2)
    assert "another run is writing here" in second.stderr
    (written,) = tmp_path.rglob("*.mecab")
    assert written.read_bytes() == outputs["mecab"].read_bytes() * 600


def test_so_is_a_second_writer_of_a_dictionary(tmp_path):
    with whole_folder(tmp_path / "costs", ["a"]) as partial:
        write(partial / "a", "first")
        with pytest.raises(HinshiError, match="another run"):
            hinshi.train_costs(hinshi.SAMPLE, tmp_path / "costs")
    assert [path.read_text() for path in (tmp_path / "costs").iterdir()] == ["first"]


def test_what_a_killed_run_left_is_replaced_and_never_followed(tmp_path):
    precious = write(tmp_path / "precious", "kept")
    write(tmp_path / ".a.hinshi-partial", "a long remnant")
    (tmp_path / ".b.hinshi-partial").symlink_to(precious)
    for name in "ab":
        with whole_file(tmp_path / name) as file:
            file.write(b"new")
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == {
        "a": "new",
        "b": "new",
        "precious": "kept",
    }


def mode(path):
    return stat.S_IMODE(path.stat().st_mode)


@pytest.mark.parametrize("kept", [0o600, 0o640, 0o666])
def test_an_output_keeps_its_mode_and_is_never_more_open_meanwhile(tmp_path, kept):
    output = write(tmp_path / "a", "old")
    output.chmod(kept)
    with whole_file(output):
        assert not mode(tmp_path / ".a.hinshi-partial") & ~kept
    assert mode(output) == kept


def test_a_private_dictionary_stays_private(tmp_path):
    hinshi.train_costs(hinshi.SAMPLE, folder := tmp_path / "costs")
    folder.chmod(0o700)
    (folder / "counts.json").chmod(0o600)
    hinshi.train_costs(hinshi.SAMPLE, folder, update=folder)
    assert (mode(folder), mode(folder / "counts.json")) == (0o700, 0o600)


@pytest.mark.parametrize(
    ("name", "format", "is_told"),
    [
        ("a.txt", None, True),
        ("a.knp", None, True),
        ("a.CoNLLU", None, False),
        ("a.txt", "jsonl", False),
    ],
)
def test_a_suffix_that_names_no_format_gets_a_note(tmp_path, name, format, is_told):
    notes = []
    hinshi.convert_files(hinshi.SAMPLE, tmp_path / name, target_format=format, tell=notes.append)
    assert any("in mecab format" in note and ".conllu" in note for note in notes) == is_told


ZIPPED = gzip.compress(SAMPLE_TEXT.encode())


@pytest.mark.parametrize(
    "damaged",
    [
        ZIPPED[:-50],
        ZIPPED[:30],
        SAMPLE_TEXT.replace("名詞 6", "名詞", 1).encode(),
        SAMPLE_TEXT.encode() + b"\xff\n",
    ],
    ids=["cut late", "cut early", "a bad line", "a bad byte"],
)
def test_a_damaged_file_in_a_folder_is_an_error(tmp_path, damaged):
    write(tmp_path / "a.knp", SAMPLE_TEXT)
    write(tmp_path / "b.txt.gz", damaged)
    with pytest.raises(HinshiError, match=r"b\.txt\.gz"):
        list(hinshi.read(tmp_path))


def test_a_broken_link_in_a_folder_is_an_error(tmp_path):
    (tmp_path / "b.knp").symlink_to(tmp_path / "gone")
    write(tmp_path / "a.knp", SAMPLE_TEXT)
    with pytest.raises(HinshiError, match=r"b\.knp: cannot read"):
        list(hinshi.read(tmp_path))


def test_other_files_in_a_folder_are_passed_over(tmp_path):
    write(tmp_path / "a.txt", SAMPLE_TEXT)
    write(
        tmp_path / "README",
        "About\n\nA word is a line:\n猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0\n\nMore.\n",
    )
    write(tmp_path / "meta.json", '{"name": "a"}\n')
    write(tmp_path / "picture.png", b"\x89PNG" + bytes(range(256)) * 9)
    write(
        tmp_path / "notes.gz",
        gzip.compress("".join(f"note {n}\n" for n in range(999)).encode())[:-50],
    )
    assert {sentence.file for sentence in hinshi.read(tmp_path)} == {str(tmp_path / "a.txt")}
