"""From any format to any other: what both hold comes back, and what is dropped is named."""

import json
from functools import cache

import pytest
import rhoknp
from hypothesis import given, settings
from hypothesis import strategies as st
from linked import knp, rel

import hinshi
from hinshi import HinshiError, Sentence, Word
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.formats import all_formats, get_renderer
from hinshi.corpora.tagset import get_tagset
from hinshi.corpora.word import Details
from support import DATA, SAMPLE_TEXT, needs_shared, sample, validator_errors, write

FORMATS = [name for name, format in all_formats().items() if format.render]
TAGSETS = "kyoto", "ipa", "unidic"
PAIRS = [
    (tagset, first, middle)
    for tagset in TAGSETS
    for first in FORMATS
    for middle in FORMATS
    if {all_formats()[name].tagset for name in (first, middle)} <= {"", tagset}
]


def of_words(field):
    return lambda sentence: [field(word) for word in sentence.words if word.surface.strip()]


PARTS = {
    "nothing excuses this": of_words(lambda word: word[:5]),
    "a reading": of_words(lambda word: word.reading),
    "pronunciations": of_words(lambda word: word.pronunciation),
    "lexemes": of_words(lambda word: (word.details.lexeme_reading, word.details.base_spelling)),
    "further columns": of_words(lambda word: word.details.accent),
    "bunsetsu": lambda sentence: list(sentence.phrases),
    "named entities": lambda sentence: list(sentence.entities),
    "arguments": lambda sentence: [(link.kind, link.mode) for link in sentence.relations],
    "UD relations": lambda sentence: [node for node in sentence.tree if node.upos],
}
"""Each part of a sentence, by the words of the note that may excuse a change in it."""


def check_round_trip(source, first, middle):
    there, back, notes = source.with_name("there"), source.with_name("back"), []
    for old, new, formats in (source, there, (first, middle)), (there, back, (middle, first)):
        options = dict(zip(("source_format", "target_format"), formats, strict=True))
        hinshi.reformat_files(old, new, structure=False, tell=notes.append, **options)
    before, after = (list(hinshi.read(path, format=first)) for path in (source, back))
    changed = [part for part, of in PARTS.items() if [*map(of, before)] != [*map(of, after)]]
    assert [part for part in changed if part not in "\n".join(notes)] == [], notes
    assert not changed or middle not in (first, "jsonl")


def in_format(source, tagset, format, output):
    if tagset == "kyoto":
        hinshi.reformat_files(source, output, target_format=format)
    else:
        hinshi.convert_files(source, output, target_format=format, rules=f"kyoto-{tagset}")
    return output


@pytest.fixture(scope="module")
def corpus(tmp_path_factory):
    """The sample, and a part of a real corpus if that is here, in a tagset and a format."""
    folder, real = tmp_path_factory.mktemp("corpus"), DATA / "kyoto" / "wac-dev.knp.gz"
    raws = [s.raw for s in hinshi.read(real) if " " not in s.text][:60] if real.exists() else []
    source = write(folder / "all.knp", SAMPLE_TEXT + "".join(raws))
    return cache(
        lambda tagset, format: in_format(source, tagset, format, folder / "a").read_bytes()
    )


@pytest.mark.parametrize(("tagset", "first", "middle"), PAIRS)
def test_a_corpus_comes_back_or_a_note_says_why_not(tmp_path, corpus, tagset, first, middle):
    check_round_trip(write(tmp_path / "source", corpus(tagset, first)), first, middle)


TEXTS = st.text(st.sampled_from('猫あアa1,"#*+@=|\\_<>/:-;'), min_size=1, max_size=4)
KANA = st.text(st.sampled_from("アイウー"), max_size=3)
TAGS = {"kyoto": "名詞-普通名詞", "ipa": "名詞-一般", "unidic": "名詞-普通名詞-一般"}
LEMMAS = TEXTS.filter(lambda lemma: lemma not in ("*", "_"))  # which mean that there is none


@settings(max_examples=150, deadline=None)
@given(
    st.sampled_from(PAIRS), st.lists(st.tuples(TEXTS, LEMMAS, KANA, KANA), min_size=1, max_size=4)
)
def test_so_does_a_generated_sentence(tmp_path_factory, formats, fields):
    (tagset, first, middle), folder = formats, tmp_path_factory.mktemp("generated")
    words = [
        Word(surface, TAGS[tagset], "", "", lemma, reading).with_details(Details(said))
        for surface, lemma, reading, said in fields
    ]
    batch = make_batch([Sentence(words, id="s1")], get_tagset(tagset))
    stored = write(folder / "a.jsonl", get_renderer("jsonl")(batch, [0, 1])[0])
    hinshi.reformat_files(stored, folder / "source", target_format=first, structure=False)
    (written,) = hinshi.read(folder / "source", format=first)
    assert [word[:5] for word in written.words] == [word[:5] for word in words]
    check_round_trip(folder / "source", first, middle)


@pytest.mark.parametrize("tagset", ["ipa", "unidic"])
def test_no_pronunciation_is_lost_or_made_up(tmp_path, tagset):
    def said(format):
        source = in_format(hinshi.SAMPLE, tagset, format, tmp_path / f"a.{format}")
        hinshi.reformat_files(source, tmp_path / "b.mecab")
        read = hinshi.read(tmp_path / "b.mecab")
        return [(w.pronunciation, w.details.origin) for s in read for w in s.words]

    assert said("conllu") == said("mecab")
    assert validator_errors(tmp_path / "a.conllu") == ""
    assert {pronunciation for pronunciation, _ in said("chasen")} == {""}


def test_a_guessed_word_gets_no_lemma_and_a_listed_one_keeps_its_own(tmp_path):
    text = "ヌポ\t名詞,一般,*,*,*,*,*\nＡＢ\t名詞,一般,*,*,*,*,ＡＢ,*,*\nEOS\n"
    hinshi.reformat_files(write(tmp_path / "a.mecab", text), tmp_path / "a.conllu")
    hinshi.reformat_files(tmp_path / "a.conllu", tmp_path / "b.mecab")
    assert (tmp_path / "b.mecab").read_text("utf-8") == text


def as_rhoknp_reads(text):
    sentences = [rhoknp.Sentence.from_knp(f"{one}EOS\n") for one in text.split("EOS\n")[:-1]]
    return [
        (
            sentence.sid,
            [
                (m.text, m.reading, m.lemma, m.pos_id, m.subpos_id, m.conjtype)
                for m in sentence.morphemes
            ],
            [(p.text, p.parent_index, p.dep_type) for p in sentence.phrases],
            [(p.text, p.parent_index, p.dep_type, p.rel_tags) for p in sentence.base_phrases],
            [(entity.text, entity.category) for entity in sentence.named_entities],
        )
        for sentence in sentences
    ]


@needs_shared
def test_knp_comes_back_from_json_lines_as_rhoknp_read_it(tmp_path):
    source = DATA / "kyoto" / "kwdlc-dev.knp.gz"
    hinshi.reformat_files(source, tmp_path / "a.jsonl")
    hinshi.reformat_files(tmp_path / "a.jsonl", tmp_path / "a.knp")
    original = "".join(sentence.raw for sentence in hinshi.read(source))
    assert as_rhoknp_reads((tmp_path / "a.knp").read_text("utf-8")) == as_rhoknp_reads(original)


def test_tags_have_the_numbers_that_the_corpus_gives_them(tmp_path):
    hinshi.reformat_files(hinshi.SAMPLE, tmp_path / "a.mecab")
    hinshi.reformat_files(tmp_path / "a.mecab", tmp_path / "a.juman")

    def word_lines(text):
        return [line.split()[:11] for line in text.splitlines() if line[0] not in "#*+"]

    assert word_lines((tmp_path / "a.juman").read_text("utf-8")) == word_lines(SAMPLE_TEXT)


def test_with_no_base_phrases_each_bunsetsu_is_one_and_has_its_links(tmp_path):
    last = "森/人名 が/格" + rel("=", "a-1", 1, "OR") + "<NE:PERSON:森>"
    text = knp("a-1", "犬 の/接続", "猫 が/格") + knp("a-2", last, "走る/動詞" + rel("ガ", "a-2"))
    hinshi.reformat_files(write(tmp_path / "a.knp", text), tmp_path / "a.conllu")
    hinshi.reformat_files(tmp_path / "a.conllu", tmp_path / "b.knp")
    wanted = as_rhoknp_reads(text.replace('target="猫" sid="a-2"', 'target="森" sid="a-2"'))
    assert as_rhoknp_reads((tmp_path / "b.knp").read_text("utf-8")) == wanted


def test_knp_is_refused_for_other_words_and_the_pack_is_named(tmp_path, outputs):
    for work, source in (
        (hinshi.convert_files, hinshi.SAMPLE),
        (hinshi.reformat_files, outputs["mecab"]),
    ):
        with pytest.raises(HinshiError, match="--rules ipa-kyoto"):
            work(source, tmp_path / "a.knp", target_format="knp")
        work(source, tmp_path / "a.knp")
        assert next(hinshi.read(tmp_path / "a.knp")).format == "mecab"
    hinshi.convert_files(outputs["cabocha"], tmp_path / "b.knp", rules="ipa-kyoto")
    assert len(as_rhoknp_reads((tmp_path / "b.knp").read_text("utf-8"))) == len(sample())


@pytest.mark.parametrize("work", [hinshi.reformat_files, hinshi.list_words])
def test_files_in_two_tagsets_are_not_joined(tmp_path, work):
    files = [in_format(hinshi.SAMPLE, t, "mecab", tmp_path / f"{t}.mecab") for t in TAGSETS[1:]]
    with pytest.raises(HinshiError, match=r"unidic\.mecab: .* unidic tagset, but .*ipa\.mecab is"):
        work(files, tmp_path / "out.jsonl")
    assert not (tmp_path / "out.jsonl").exists()


def test_but_a_file_whose_few_words_fit_either_is(tmp_path, outputs):
    tiny = write(tmp_path / "a.chasen", "はい\tハイ\tはい\t感動詞\t\t\nEOS\n")
    for source in outputs["mecab"], hinshi.SAMPLE:
        assert hinshi.reformat_files([tiny, source], tmp_path / "out.jsonl").sentences > 1


@pytest.mark.parametrize(
    ("damage", "formats"),
    [
        (lambda record: record["words"][0].update(tag="名詞\t人名"), FORMATS),
        (lambda record: record["words"][0].update(lemma="森\n"), FORMATS),
        (lambda record: record["comments"].append("# a\nb"), ["conllu", "knp", "juman"]),
        (lambda record: record["entities"][0].update(kind="A\nB"), ["cabocha", "conllu", "knp"]),
    ],
)
def test_a_tab_or_a_line_break_in_a_field_is_refused_with_its_line(tmp_path, damage, formats):
    hinshi.reformat_files(hinshi.SAMPLE, path := tmp_path / "a.jsonl")
    first, second, *_ = path.read_text("utf-8").splitlines()
    damage(record := json.loads(first))
    write(path, f"{second}\n{json.dumps(record)}\n")
    assert hinshi.reformat_files(path, tmp_path / "b.jsonl").sentences == 2
    for format in set(formats) - {"jsonl"}:
        with pytest.raises(HinshiError, match=r"a\.jsonl:2: a tab or line break"):
            hinshi.reformat_files(path, tmp_path / "b", target_format=format)
