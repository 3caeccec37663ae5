"""`reformat` changes the format, and no word or tag."""

import pytest

import hinshi
from support import run, sample, write

FORMATS = "mecab", "chasen", "cabocha", "conllu", "jsonl"
TREEBANK = """\
# sent_id = a
# text = Cats sleep
1\tCats\tcat\tNOUN\tNNS\tNumber=Plur\t2\tnsubj\t_\tGloss=neko
2\tsleep\tsleep\tVERB\tVBP\t_\t0\troot\t_\tSpaceAfter=No

"""


def fields(sentences):
    return [[word[:5] for word in sentence.words if word.surface.strip()] for sentence in sentences]


@pytest.mark.parametrize("old", FORMATS)
@pytest.mark.parametrize("new", FORMATS)
def test_every_format_becomes_every_other(tmp_path, old, new):
    hinshi.convert_files(hinshi.SAMPLE, tmp_path / f"a.{old}")
    hinshi.reformat_files(tmp_path / f"a.{old}", tmp_path / f"b.{new}")
    assert fields(hinshi.read(tmp_path / f"b.{new}")) == fields(hinshi.read(tmp_path / f"a.{old}"))


@pytest.mark.parametrize("new", FORMATS)
def test_a_kyoto_corpus_keeps_its_own_tags(tmp_path, new):
    hinshi.reformat_files(hinshi.SAMPLE, tmp_path / f"a.{new}")
    assert fields(hinshi.read(tmp_path / f"a.{new}")) == fields(sample())


@pytest.mark.parametrize("old", ["jsonl", "conllu"])
def test_it_writes_the_treebank_that_convert_would(tmp_path, old):
    for name in f"a.{old}", "direct.conllu":
        hinshi.convert_files(hinshi.SAMPLE, tmp_path / name)
    hinshi.reformat_files(tmp_path / f"a.{old}", tmp_path / "b.conllu", jobs=2)
    direct, by_way = (
        [line for line in (tmp_path / name).read_text("utf-8").splitlines() if "\t" in line]
        for name in ("direct.conllu", "b.conllu")
    )
    assert by_way == direct


def test_a_tree_that_the_input_has_is_kept_by_way_of_json_lines_too(tmp_path):
    source = write(tmp_path / "a.conllu", TREEBANK)
    assert run("reformat", source, "--to", "conllu").stdout == TREEBANK
    hinshi.reformat_files(source, tmp_path / "b.jsonl")
    assert next(hinshi.read(tmp_path / "b.jsonl")).tree == next(hinshi.read(source)).tree != ()
    assert "drops UPOS and UD relations" in run("reformat", source).stderr


def test_it_has_converts_folders_and_guards(tmp_path):
    source = write(tmp_path / "in" / "deep" / "a.conllu", TREEBANK)
    assert run("reformat", tmp_path / "in", "-o", tmp_path / "out", "--to", "jsonl").returncode == 0
    assert (tmp_path / "out" / "deep" / "a.jsonl").is_file()
    assert run("reformat", source, "-o", source).returncode == 2
    assert source.read_text("utf-8") == TREEBANK


@pytest.mark.parametrize(
    ("token", "told"), [("", []), ("1-1\t猫" + "\t_" * 8 + "\n", ["multiword tokens"])]
)
def test_what_is_not_read_of_conllu_is_told(tmp_path, token, told):
    source = write(
        tmp_path / "a.conllu", f"{token}1\t猫\t猫\tNOUN\t名詞-一般\t_\t0\troot\t0:root\t_\n\n"
    )
    notes = []
    hinshi.reformat_files(source, tmp_path / "b.conllu", tell=notes.append)
    assert [note.rpartition(": ")[2] for note in notes if "not kept" in note] == told


WORDS = "猫\t名詞,一般,*,*,*,*,猫,ネコ,ネコ\nが\t助詞,格助詞,一般,*,*,*,が,ガ,ガ\n" * 2


def test_bunsetsu_are_found_only_for_the_sentences_that_lack_them(tmp_path):
    source = write(tmp_path / "a.cabocha", f"* 0 -1D 0/1 0.0\n{WORDS}EOS\n{WORDS}EOS\n")
    summary = hinshi.reformat_files(source, tmp_path / "a.jsonl")
    counts = [len(sentence.phrases) for sentence in hinshi.read(tmp_path / "a.jsonl")]
    assert (counts, summary.structured) == ([1, 2], 1)
