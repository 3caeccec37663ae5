"""Each sentence is in its own document, whatever the ids look like and however it arrives."""

import io
import os
import threading
import time

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from linked import convert, entities, knp, rel

import hinshi
from hinshi import HinshiError
from hinshi.corpora.batches.links import documents
from hinshi.corpora.files import encodings, holding
from support import validator_errors, write

ROW = "1\t猫\t猫\tNOUN\t名詞-一般\t_\t0\troot\t_\t{}\n\n"


def treebank(id, *comments, misc="_"):
    return "".join(
        f"# {line}\n" for line in (*comments, f"sent_id = {id}", "text = 猫")
    ) + ROW.format(misc)


def names(path):
    return [sentence.document for sentence in hinshi.read(path)]


@pytest.mark.parametrize(
    ("ids", "wanted"),
    [
        ("novel-999 novel-1000", "novel novel"),
        (
            "20220302-56130207-1-02 20220302-56130207-2-00",
            "20220302-56130207-1 20220302-56130207-2",
        ),
        ("w201106-0002000000-1 w201106-0002000000-2-01", "w201106-0002000000 w201106-0002000000"),
        ("wiki00164527-00-01 wiki00164527-01", "wiki00164527 wiki00164527"),
        ("950101003-001 950101003-002-01", "950101003 950101003"),
        ("in-1-1 in-2-1 other-1-1", "in in other-1"),
        ("s1 7", " "),
    ],
)
def test_ids_and_the_files_name_tell_the_document(tmp_path, ids, wanted):
    source = write(tmp_path / "in.knp", "".join(map(knp, ids.split())))
    assert names(source) == wanted.split(" ")


@pytest.mark.parametrize("name", ["out.conllu", "out.jsonl"])
def test_a_document_survives_a_change_of_file_and_format(tmp_path, name):
    assert names(convert(tmp_path, knp("in-1-1") + knp("in-2-1"), name)[0]) == ["in", "in"]


def test_what_a_treebank_declares_is_above_its_ids(tmp_path):
    text = treebank("a-1", "newdoc id = one") + treebank("b-1") + treebank("b-2", "newdoc")
    source = write(tmp_path / "a.conllu", text + treebank("c-1"))
    hinshi.reformat_files(source, tmp_path / "a.jsonl")
    assert names(source) == names(tmp_path / "a.jsonl") == ["one", "one", "", ""]


@pytest.mark.parametrize("tags", [("", "", rel("=", "a-1")), (rel("=", "c-1"), "", "")])
def test_a_link_joins_what_the_ids_would_part(tmp_path, tags):
    text = "".join(map(knp, ["a-1", "b-1", "c-1"], tags)) + knp("c-2") + knp("d-1")
    path, summary = convert(tmp_path, text)
    assert (names(path), entities(path), summary.dangling) == ([*"aaaad"], [["猫", "猫"]], 0)


def test_no_link_leads_into_another_file(tmp_path):
    write(tmp_path / "in" / "a.knp", knp("d-1"))
    write(tmp_path / "in" / "b.knp", knp("d-2", rel("=", "d-1")))
    assert hinshi.convert_files(tmp_path / "in", tmp_path / "out.conllu").dangling == 1


def copy(word):
    return knp("d-1", word) + knp("d-2", "鳥") + knp("d-3", "それ" + rel("=", "d-1"))


def test_repeated_ids_make_two_documents_and_one_warning(tmp_path):
    told = []
    path, summary = convert(tmp_path, copy("猫") + copy("犬") + copy("馬"), tell=told.append)
    assert entities(path) == [["猫", "それ"], ["犬", "それ"], ["馬", "それ"]]
    assert (path.read_text("utf-8").count("# newdoc id = d\n"), summary.warnings) == (3, 1)
    assert any("in.knp:16: warning: the sentence id d-1 has been used" in line for line in told)


def test_a_link_is_not_bound_to_an_earlier_copy(tmp_path):
    second = knp("d-1", "それ" + rel("=", "d-2")) + knp("d-2", "犬" + rel("=", "d-3"))
    path, summary = convert(tmp_path, copy("猫") + second)
    assert (entities(path), summary.dangling) == ([["猫", "それ"], ["それ", "犬"]], 1)


def test_a_link_that_leads_forward_joins_documents_in_each_copy(tmp_path):
    path, summary = convert(tmp_path, (knp("a-1", rel("=", "b-1")) + knp("b-1", "犬")) * 2)
    assert (entities(path), summary.dangling) == ([["猫", "犬"]] * 2, 0)


def test_the_api_keeps_the_copies_apart_too():
    text = knp("d-1", "子 猫") + knp("d-2") + knp("d-3", rel("=", "d-1")) + copy("犬")
    with pytest.warns(UserWarning, match="has been used before"):
        sources = list(hinshi.read(io.StringIO(text)))
    results = list(hinshi.Converter().convert(sources))
    assert [s.relations[0].target_word for s in results[2::3]] == [len(results[0].words) - 1, 0]


SENTENCES = st.lists(
    st.tuples(st.sampled_from(["a-", "b-", "s"]), st.integers(1, 6)).map(
        lambda id: f"{id[0]}{id[1]}"
    ),
    min_size=2,
    max_size=2,
)


@settings(max_examples=12, deadline=None)
@given(st.lists(st.tuples(SENTENCES, st.booleans()), min_size=8, max_size=30))
def test_the_treebank_is_the_same_however_the_file_is_cut(tmp_path_factory, sentences):
    folder = tmp_path_factory.mktemp("cut")
    text = "".join(knp(id, rel("=", to) if links else "") for (id, to), links in sentences)
    with pytest.MonkeyPatch.context() as patch:
        for module in documents, holding:
            patch.setattr(module, "REACH", 7)
        whole = convert(folder, text)[0].read_bytes()
        patch.setattr(encodings, "PIECE_BYTES", 300)
        assert convert(folder, text)[0].read_bytes() == whole


def slowly(path, texts):
    """Make a pipe whose writer pauses after each text."""

    def send():
        with path.open("wb", 0) as pipe:
            for text in texts:
                pipe.write(text.encode())
                time.sleep(0.3)

    os.mkfifo(path)
    threading.Thread(target=send, daemon=True).start()
    return path


def story(prefix):
    last = knp(f"{prefix}3", "それ" + rel("=", f"{prefix}1") + rel("ノ", f"{prefix}4"))
    return [knp(f"{prefix}1", "猫"), knp(f"{prefix}2", "鳥"), last, knp(f"{prefix}4", "犬")]


@pytest.mark.parametrize(
    ("prefix", "name"), [("d-", "a.conllu"), ("d-", "a.jsonl"), ("s", "a.jsonl")]
)
def test_a_live_pipe_loses_no_link_to_a_sentence_that_had_none(tmp_path, prefix, name):
    path, summary = convert(tmp_path, "".join(story(prefix)), name)
    wanted = path.read_bytes()
    assert hinshi.convert_files(slowly(tmp_path / "pipe", story(prefix)), path) == summary
    assert (path.read_bytes(), summary.links, summary.dangling) == (wanted, 2, 0)


def test_nor_does_read(tmp_path):
    sentences = list(hinshi.read(slowly(tmp_path / "pipe", story("d-"))))
    assert [[link.target_word for link in s.relations] for s in sentences] == [[], [], [0, 0], []]


def test_no_space_is_denied_before_a_new_document_or_paragraph(tmp_path, monkeypatch):
    monkeypatch.setattr(encodings, "PIECE_BYTES", 300)
    write(tmp_path / "in" / "a.knp", knp("lone"))
    write(tmp_path / "in" / "b.knp", knp("a-1") + knp("a-2") + knp("b-1") + knp("last"))
    hinshi.convert_files(tmp_path / "in", path := tmp_path / "out.conllu")
    blocks = path.read_text("utf-8").split("\n\n")[:-1]
    assert ["SpaceAfter=No" in block for block in blocks] == [False, True, False, False, True]
    assert (validator_errors(path), names(path)) == ("", ["", "a", "a", "b", ""])


def test_reformat_keeps_a_file_with_paragraphs_valid(tmp_path):
    text = treebank("1", "newdoc", "newpar") + treebank("2", "newpar") + treebank("3", "newdoc")
    hinshi.reformat_files(write(tmp_path / "a.conllu", text), path := tmp_path / "b.conllu")
    assert (validator_errors(path), path.read_text("utf-8").count("# newdoc")) == ("", 2)


IDS = [
    *("w201106-0002000000-1", "w201106-0002000001-1", "wiki00164527-00-01", "950101021-001"),
    *("20220302-56130295-1-02", "20220302-56130295-10-02"),
]


@pytest.mark.parametrize(
    ("line", "selected"),
    [
        ("w201106-0002000000", IDS[:1]),
        ("wiki00164527", IDS[2:3]),
        ("950101021", IDS[3:4]),
        ("20220302-56130295-1", IDS[4:5]),
        (IDS[1], IDS[1:2]),
        ("in", IDS),
    ],
)
def test_the_corporas_own_lists_select_their_documents(tmp_path, line, selected):
    listing = write(tmp_path / "dev.id", f"{line}\n")
    path, summary = convert(tmp_path, "".join(map(knp, IDS)), documents=listing)
    assert ([sentence.id for sentence in hinshi.read(path)], summary.warnings) == (selected, 0)


def test_a_list_selects_a_declared_document(tmp_path):
    text = treebank("s1", "newdoc id = story") + treebank("s2") + treebank("s3", "newdoc id = b")
    listing = write(tmp_path / "dev.id", "story\n")
    path, _ = convert(tmp_path, text, source="a.conllu", rules="ipa-unidic", documents=listing)
    assert [sentence.id for sentence in hinshi.read(path)] == ["s1", "s2"]


@pytest.mark.parametrize("output", ["out/in.mecab", "out"])
def test_a_list_that_selects_nothing_is_an_error_and_replaces_nothing(tmp_path, output):
    earlier, listing = write(tmp_path / "out/in.mecab", "kept"), write(tmp_path / "dev.id", "x\n")
    with pytest.raises(HinshiError, match=r"dev\.id:1: this list selects nothing.* such as a$"):
        convert(tmp_path, knp("a-1"), output, documents=listing)
    assert earlier.read_text() == "kept"
