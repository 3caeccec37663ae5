"""Small files are converted together, and must come out as they do alone."""

import gzip

import pytest

import hinshi
from hinshi.converter.conversion import Conversion
from hinshi.corpora.batches import batch as batches
from hinshi.corpora.knp import lines
from support import SAMPLE_TEXT, sample, write


@pytest.fixture
def folder(tmp_path):
    for number, sentence in enumerate(sample()):
        write(tmp_path / "in" / f"{number:02}.knp", sentence.raw)
    return tmp_path / "in"


def texts(folder):
    return {path.name: path.read_text("utf-8") for path in folder.glob("[0-9]*")}


@pytest.mark.parametrize("format", ["mecab", "cabocha", "conllu", "jsonl"])
def test_each_file_comes_out_as_it_does_alone(tmp_path, folder, format):
    bare = "".join(line for line in sample()[0].raw.splitlines(True) if line[0] not in "#*+")
    write(folder / "03.knp", bare + "EOS\n" + bare, "euc-jp")
    write(folder / "05.knp", "")
    together = hinshi.convert_files(folder, tmp_path / "all", target_format=format)
    alone = [
        hinshi.convert_files(path, f"{tmp_path}/each/", target_format=format)
        for path in sorted(folder.iterdir())[:8]
    ]
    assert texts(tmp_path / "each").items() <= texts(tmp_path / "all").items()
    assert together.structured == sum(own.structured for own in alone) == 2 * (format != "mecab")


def test_they_share_one_search(tmp_path, folder, monkeypatch):
    sizes, search = [], Conversion.search

    def counting(self, batch):
        sizes.append(len(batch.source))
        return search(self, batch)

    monkeypatch.setattr(Conversion, "search", counting)
    hinshi.convert_files(folder, tmp_path / "out")
    assert sizes == [len(sample())]


def test_no_sentence_is_made_on_the_way(tmp_path, folder, monkeypatch):
    monkeypatch.setattr(batches, "Sentence", None)
    summary = hinshi.convert_files(folder, tmp_path / "out", target_format="cabocha")
    assert summary.sentences == len(sample())


@pytest.mark.parametrize(
    "text",
    [
        "猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0\n犬 いぬ\nEOS\n",
        "猫 ねこ 猫 NOUN 6 * 1 * 0 * 0\n犬 いぬ 犬 NOUN 6 * 1 * 0 * 0\nEOS\n",
        "\\t \\t \\t 特殊 1 空白 6 * 0 * 0\nEOS\n",
    ],
    ids=["unreadable", "another tagset", "unwritable"],
)
def test_a_bad_file_is_named_and_costs_no_other(tmp_path, folder, text):
    bad = write(folder / "07.knp", text)
    with pytest.raises(hinshi.HinshiError) as info:
        hinshi.convert_files(folder, tmp_path / "stopped")
    assert (info.value.file, len(texts(tmp_path / "stopped"))) == (str(bad), 7)
    summary = hinshi.convert_files(folder, tmp_path / "out", on_error="skip")
    assert (summary.rejected, summary.sentences) == (1, len(sample()) - 1)


def test_words_are_right_after_those_that_were_kept_are_dropped(tmp_path, folder, monkeypatch):
    write(folder / "99.knp", SAMPLE_TEXT)  # so that each word comes again
    hinshi.convert_files(folder, tmp_path / "usual")
    monkeypatch.setattr(lines, "_USUAL_LINES", 30)
    monkeypatch.setattr(lines, "_reader", lines._LineReader())
    monkeypatch.setattr("hinshi.corpora.batches.vocabulary.MAX_WORDS", 10)
    monkeypatch.setattr("hinshi.converter.runs.grouping.MAX_FILES", 2)
    hinshi.convert_files(folder, tmp_path / "forgetful")
    assert texts(tmp_path / "forgetful") == texts(tmp_path / "usual")


def test_resume_converts_only_the_file_that_changed(tmp_path, folder):
    write(folder / "03.knp", gzip.compress(sample()[3].raw.encode()))
    hinshi.convert_files(folder, tmp_path / "out")
    write(folder / "07.knp", sample()[0].raw)
    summary = hinshi.convert_files(folder, tmp_path / "out", resume=True)
    assert (summary.resumed, summary.sentences) == (len(sample()) - 1, 1)
