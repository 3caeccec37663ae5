"""Lines as real tools and published corpora have them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hinshi
from hinshi import Entity, Phrase
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.knp.base_phrases import base_phrases, relation_tags
from hinshi.corpora.knp.words import read_word
from support import SAMPLE_TEXT, write

TAGS = "名詞 6 普通名詞 1 * 0 * 0"
CAT = "猫\t名詞,一般,*,*,*,*,猫,ネコ,ネコ"
SPACED = st.text("aＢ猫 ", min_size=1, max_size=6)


def read(tmp_path, text):
    (sentence,) = hinshi.read(write(tmp_path / "corpus", text))
    return sentence


@given(SPACED, st.sampled_from(["ねこ", None]), st.sampled_from(["", " NIL", ' "a 1 b" <c>']))
def test_a_word_keeps_its_spaces_wherever_they_are(surface, reading, rest):
    word = read_word(f"{surface} {reading or surface} {surface} {TAGS}{rest}")
    assert word[:6] == (surface, "名詞-普通名詞", "", "", surface, reading or surface)


@given(st.lists(st.integers(1, 3), min_size=11, max_size=11), st.sampled_from(["", "  "]))
def test_padding_between_fields_is_no_part_of_a_word(gaps, indent):
    fields = ["寝た", "ねた", "寝る", "動詞", "2", "*", "0", "母音動詞", "1", "タ形", "10"]
    line = indent + "".join(field + " " * gap for field, gap in zip(fields, gaps, strict=True))
    assert read_word(line + "NIL")[:7] == ("寝た", "動詞", "母音動詞", "タ形", "寝る", "ねた", "")


def test_padding_in_the_other_layouts(tmp_path):
    short = read(
        tmp_path, "*  0  -1D\n+  -1D  <NE:PERSON:猫>\n猫  ねこ  *  名詞  普通名詞  *  *\nEOS\n"
    )
    assert (short.words[0].reading, list(short.entities)) == ("ねこ", [Entity(0, 1, "PERSON")])
    word = read(tmp_path, CAT.replace(",", ", ") + "\nEOS\n").words[0]
    assert (word.tag, word.lemma, word.reading) == ("名詞-一般", "猫", "ネコ")


@pytest.mark.parametrize(
    "text",
    [
        f"{CAT}\t1\t2\t3\nEOS\n",
        f"#! DOC\t1\n#! ATTR\t<a>1,2</a>\n# note\n{CAT}\nEOS\n#! END\n",
        f"#! DOC\t1\n* 0 -1Z 0/0 0.0\n{CAT}\t猫\t名詞,一般\tB\n#! SEGMENT 0 1\nEOS\n",
        "* 0 -1O 0/0 0.0\n猫\tネコ\t猫\t名詞-一般\t\t\tO\nEOS\n",
        "# note\n猫\tネコ\t猫\t名詞-一般\t\t\t7\nEOS\n",
    ],
    ids=["columns", "comments", "NINJAL", "old CaboCha", "ChaSen"],
)
def test_further_columns_and_comment_lines(tmp_path, text):
    sentence = read(tmp_path, text)
    assert [word[:6] for word in sentence.words] == [("猫", "名詞-一般", "", "", "猫", "ネコ")]
    assert list(sentence.entities) == []
    assert list(sentence.comments) == [
        line for line in text.split("EOS")[0].split("\n") if line[:1] == "#"
    ]


def test_cabocha_keeps_its_entity_among_further_columns(tmp_path):
    sentence = read(tmp_path, f"* 0 -1DX 0/0\n{CAT}\tB-PERSON\t猫\tB\nEOS\n")
    assert list(sentence.entities) == [Entity(0, 1, "PERSON")]
    assert list(sentence.phrases) == [Phrase(0, 1, -1, "DX")]


@pytest.mark.parametrize("surface", ["#", "#!", ";;", "*", "-", "#1"])
def test_a_word_that_starts_like_a_comment_is_a_word(tmp_path, surface):
    assert read(tmp_path, f"{surface}\t記号,一般,*,*,*,*,*\n{CAT}\nEOS\n").text == f"{surface}猫"


def test_what_mecab_prints_with_unidic_lite(tmp_path):
    import fugashi

    text = "猫がＺｏｏで眠った"
    printed = read(tmp_path, fugashi.Tagger().parse(text) + "\n")
    ours = read(tmp_path, hinshi.analyze(text, dictionary="unidic"))
    assert [word[:5] for word in printed.words] == [word[:5] for word in ours.words]


def test_escapes_in_features_are_read_as_rhoknp_reads_them(tmp_path):
    from rhoknp import Sentence

    words = "".join(f"{char} {char} {char} {TAGS} NIL\n" for char in '"a">')
    features = '<rel type="=" mode="AND" target=""a"" sid="1" id="0"/><NE:ARTIFACT:"a"\\>>'
    text = f"# S-ID:1\n* -1D\n+ -1D {features}\n{words}EOS\n"
    ours, theirs = read(tmp_path, text), Sentence.from_knp(text)
    assert [ours.text[e.start : e.end] for e in ours.entities] == ['"a">']
    assert [entity.text for entity in theirs.named_entities] == ['"a">']
    (relation,) = relation_tags(base_phrases(make_batch([ours]))[0][0].features)
    (tag,) = theirs.base_phrases[0].rel_tags
    assert relation == {
        "type": tag.type,
        "mode": "AND",
        "target": tag.target,
        "sid": "1",
        "id": "0",
    }


@pytest.mark.parametrize(
    "inflection",
    ["判定詞 25 デス列音便基本形 28", "助動詞く型 30 文語未然形 5", "カ変動詞来 15 語幹 1"],
)
def test_rare_forms_of_jumans_grammar_are_no_errors(tmp_path, inflection):
    assert hinshi.validate(
        write(tmp_path / "a", f"x x x 助動詞 5 * 0 {inflection} NIL\nEOS\n")
    ).passed()


@pytest.mark.parametrize("format", ["knp", "mecab", "cabocha", "jsonl"])
def test_a_corpus_that_a_spreadsheet_has_saved(tmp_path, outputs, format):
    clean = outputs[format].read_text("utf-8") if format in outputs else SAMPLE_TEXT
    clean = clean.replace(" NIL", ' "カテゴリ:a,b"') if format == "knp" else clean
    rows = [line.split("\t") for line in clean.splitlines()]
    width = max(map(len, rows))

    def cell(text):
        return '"' + text.replace('"', '""') + '"' if {",", '"'} & set(text) else text

    saved = "".join("\t".join(map(cell, row + [""] * (width - len(row)))) + "\r\n" for row in rows)
    first, second = (
        [
            (s.words, list(s.phrases), list(s.entities))
            for s in hinshi.read(write(tmp_path / "a", text))
        ]
        for text in (clean, saved)
    )
    assert '"' in saved
    assert first == second
