"""Predicates' arguments and coreference arrive on the new words, across sentences too."""

import json
import re

import pytest
import rhoknp
import udapi

import hinshi
from hinshi.corpora.files import encodings, holding
from support import DATA, needs_shared, run, validator_errors, write

DOCUMENT = """\
# S-ID:DOC-1
* 1D
+ 1D
小さな ちいさな 小さな 連体詞 11 * 0 * 0 * 0 NIL
* 2D
+ 2D
家 いえ 家 名詞 6 普通名詞 1 * 0 * 0 NIL
を を を 助詞 9 格助詞 1 * 0 * 0 NIL
* -1D
+ -1D <rel type="ガ" target="著者"/><rel type="ヲ" target="家" sid="DOC-1" id="1"/>
建てた たてた 建てる 動詞 2 * 0 母音動詞 1 タ形 10 NIL
EOS
# S-ID:DOC-2
* 2D
+ 2D <rel type="=" target="家" sid="DOC-1" id="1"/>
それ それ それ 指示詞 7 名詞形態指示詞 1 * 0 * 0 NIL
は は は 助詞 9 副助詞 2 * 0 * 0 NIL
* 2D
+ 2D <rel type="ノ" target="家" sid="DOC-1" id="1"/>
屋根 やね 屋根 名詞 6 普通名詞 1 * 0 * 0 NIL
が が が 助詞 9 格助詞 1 * 0 * 0 NIL
* -1D
+ -1D <rel type="ガ２" target="それ" sid="DOC-2" id="0"/><rel type="ガ" target="屋根" sid="DOC-2" id="1"/>
赤い あかい 赤い 形容詞 3 * 0 イ形容詞アウオ段 18 基本形 2 NIL
EOS
"""


def corpus(count=1):
    return "".join(DOCUMENT.replace("DOC", f"doc{number}") for number in range(count))


def converted(folder, name, text=None, **options):
    summary = hinshi.convert_files(
        write(folder / "in.knp", text or corpus()), folder / name, **options
    )
    return folder / name, summary


def ends(sentences):
    """Each link as its kind and the words at its two ends."""
    words = {sentence.id: sentence.words for sentence in sentences}
    return [
        (
            link.kind,
            sentence.words[link.word].surface,
            words[link.target_sentence][link.target_word].surface
            if link.target_sentence
            else link.target,
        )
        for sentence in sentences
        for link in sentence.relations
    ]


LINKS = [
    ("ガ", "建て", "著者"),
    ("ヲ", "建て", "家"),
    ("=", "それ", "家"),
    ("ノ", "屋根", "家"),
    ("ガ２", "赤い", "それ"),
    ("ガ", "赤い", "屋根"),
]


@pytest.mark.parametrize("name", ["a.conllu", "a.jsonl"])
def test_links_are_read_back_on_the_target_words(tmp_path, name):
    path, summary = converted(tmp_path, name)
    assert (ends(list(hinshi.read(path))), summary.links, summary.dangling) == (LINKS, 6, 0)


def test_a_batch_of_the_api_does_not_cut_a_document(tmp_path):
    lone = "# S-ID:x\n猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL\nEOS\n"
    sources = hinshi.read(write(tmp_path / "a.knp", lone + corpus(260)))
    assert ends(list(hinshi.Converter().convert(sources))) == LINKS * 260


def test_udapi_reads_the_entities_and_the_bridge(tmp_path):
    bare = re.sub("<rel[^>]*>", "", DOCUMENT.replace("DOC", "bare"))
    path, _ = converted(tmp_path, "a.conllu", bare + corpus())
    house, roof = udapi.Document(str(path)).coref_entities
    texts = ["".join(word.form for word in mention.words) for mention in house.mentions]
    assert texts == ["小さな家", "それ"]
    assert [link.target for link in roof.mentions[0].bridging] == [house]
    assert validator_errors(path) == ""


def test_reformatting_a_treebank_changes_no_byte(tmp_path):
    path, _ = converted(tmp_path, "a.conllu", corpus(2))
    hinshi.reformat_files(path, tmp_path / "b.conllu")
    assert (tmp_path / "b.conllu").read_bytes() == path.read_bytes()


def test_of_two_mentions_that_start_together_the_longer_opens_first(tmp_path):
    text = corpus().replace("+ 1D\n", '+ 1D <rel type="=" target="著者"/>\n')
    path, _ = converted(tmp_path, "a.conllu", text)
    assert "Entity=(edoc0_1w2--2(edoc0_1w1--1)|" in path.read_text("utf-8")


@pytest.mark.parametrize("name", ["a.conllu", "a.jsonl"])
@pytest.mark.parametrize("jobs", [1, 2])
def test_the_output_is_the_same_however_the_work_is_cut(tmp_path, monkeypatch, name, jobs):
    whole = converted(tmp_path, name, corpus(12))[0].read_bytes()
    monkeypatch.setattr(encodings, "PIECE_BYTES", 700)
    assert converted(tmp_path, name, corpus(12), jobs=jobs)[0].read_bytes() == whole


def test_a_document_too_long_to_hold_is_cut_and_its_lost_links_are_counted(tmp_path, monkeypatch):
    monkeypatch.setattr(encodings, "PIECE_BYTES", 500)
    monkeypatch.setattr(holding, "MAX_HELD", 10)
    leads_forward = corpus(6).replace('target="著者"', 'target="それ" sid="doc5-2" id="0"')
    assert converted(tmp_path, "a.conllu", leads_forward)[1].dangling == 6


def test_a_rejected_sentence_costs_no_other_its_links(tmp_path):
    bad = "# S-ID:doc0-3\n猫\\␣猫 ねこ 猫 名詞 6 普通名詞 1 * 0 * 0 NIL\nx\nEOS\n"
    _, summary = converted(tmp_path, "a.jsonl", corpus() + bad, on_error="skip")
    assert (summary.rejected, summary.links, summary.dangling) == (1, 6, 0)


def test_a_link_with_no_target_is_kept_counted_and_reported(tmp_path):
    source = write(
        tmp_path / "a.knp", corpus().replace('sid="doc0-2" id="0"', 'sid="doc0-9" id="0"')
    )
    result = run("convert", source, "--to", "conllu")
    assert "ガ２:doc0-9#0" in result.stdout
    assert "a.knp:13: warning: sentence doc0-2 has 1 link to a missing target" in result.stderr
    assert "links with no target: 1" in result.stderr
    assert [f.check for f in hinshi.validate(source).findings] == ["missing-target"]


@pytest.mark.parametrize(
    ("name", "old", "new"),
    [
        ("a.conllu", "ヲ:doc0-1#2", "ヲ:doc0-1#1"),
        ("a.conllu", "ガ:著者,", ""),
        ("a.jsonl", '{"kind":"ノ"', '{"kind":"ニ"'),
    ],
)
def test_validate_finds_a_lost_link(tmp_path, name, old, new):
    path, _ = converted(tmp_path, name)
    assert hinshi.validate(tmp_path / "in.knp", path).passed()
    write(path, path.read_text("utf-8").replace(old, new))
    findings = hinshi.validate(tmp_path / "in.knp", path).findings
    assert [f.check for f in findings if f.severity == "error"] == ["link-lost"]


def test_json_lines_that_were_stored_without_relations_get_them_from_their_source(tmp_path):
    path, _ = converted(tmp_path, "a.jsonl")
    records = [json.loads(line) for line in path.read_text("utf-8").splitlines()]
    lines = [json.dumps({k: v for k, v in one.items() if k != "relations"}) for one in records]
    assert ends(list(hinshi.read(write(path, "\n".join(lines))))) == LINKS


def test_a_list_selects_documents_and_names_those_that_are_missing(tmp_path):
    listing, told = write(tmp_path / "dev.id", "doc2\ndoc0\ndoc7\n"), []
    path, _ = converted(tmp_path, "a.conllu", corpus(4), documents=listing, tell=told.append)
    assert [s.id for s in hinshi.read(path)] == ["doc0-1", "doc0-2", "doc2-1", "doc2-2"]
    assert any("dev.id:3: warning: the input lacks 1 document" in line for line in told)


@needs_shared
def test_the_links_are_those_that_rhoknp_reads(tmp_path):
    sources = list(hinshi.read(DATA / "kyoto" / "wac-dev.knp.gz"))
    path, _ = converted(tmp_path, "a.conllu", "".join(source.raw for source in sources))
    theirs = {s.id: rhoknp.Sentence.from_knp(s.raw).base_phrases for s in sources}
    ours = {sentence.id: sentence for sentence in hinshi.read(path)}

    def span(id, index):
        start = sum(len(phrase.text) for phrase in theirs[id][:index])
        return range(start, start + len(theirs[id][index].text))

    outcomes = [
        any(
            (link.kind, link.target_sentence) == (tag.type, tag.sid)
            and {*range(link.start, link.end)} & {*span(id, phrase.index)}
            and {*range(link.target_start, link.target_end)}
            & {*span(tag.sid, tag.base_phrase_index)}
            for link in ours[id].relations
        )
        for id, phrases in theirs.items()
        for phrase in phrases
        for tag in phrase.rel_tags
        if tag.sid
    ]
    assert len(outcomes) > 2000
    assert sum(outcomes) / len(outcomes) > 0.999
