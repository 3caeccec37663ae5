"""Files as other tools write them are read whole, or refused by name."""

import io

import pytest
from linked import knp

import hinshi
from hinshi import HinshiError
from support import write


def reformatted(folder, text, format, through=()):
    path = write(folder / "source", text)
    for step in *through, format:
        hinshi.reformat_files(path, path := folder / f"out.{step}")
    return path.read_text("utf-8")


def treebank(*rows, text="犬が走る"):
    """Each row has spaces between its FORM, UPOS, XPOS, FEATS, HEAD, DEPREL and MISC."""
    lines = [
        "\t".join([str(id), form, form, *middle, "_", misc])
        for id, (form, *middle, misc) in enumerate(map(str.split, rows), 1)
    ]
    return "\n".join(["# sent_id = a", f"# text = {text}", *lines, "\n"])


def columns(text, *numbers):
    rows = (line.split("\t") for line in text.splitlines() if line[:1].isdigit())
    return [" ".join(row[number] for number in numbers) for row in rows]


@pytest.mark.parametrize("through", [(), ["jsonl"]])
@pytest.mark.parametrize(
    ("cells", "wanted"),
    [
        (["3 obj", "1 _", "0 root"], ["3 obj", "1 case", "0 root"]),
        (["_ _", "_ _", "_ _"], ["3 nsubj", "1 case", "0 root"]),
        (["3 _", "3 _", "0 ROOT"], ["3 nsubj", "3 dep", "0 ROOT"]),
        (["0 _", "_ mark", "_ _"], ["0 root", "1 mark", "1 dep"]),
    ],
)
def test_only_the_missing_cells_of_a_tree_are_filled_in(tmp_path, cells, wanted, through):
    words = "犬 PROPN 名詞-一般 A=B", "が _ 助詞-格助詞-一般 _", "走る VERB 動詞-自立 _"
    text = treebank(*(f"{w} {c} SpaceAfter=No" for w, c in zip(words, cells, strict=True)))
    result = reformatted(tmp_path, text, "conllu", through)
    assert columns(result, 3, 5) == ["PROPN A=B", "ADP _", "VERB _"]
    assert columns(result, 6, 7) == wanted


def test_a_treebank_comes_back_from_json_lines_byte_for_byte(tmp_path):
    text = treebank(
        "犬 NOUN _ _ 2 obl Gloss=dog|SpaceAfter=No|Translit=イヌ",
        "走る VERB 動詞-一般 _ 0 root Inf=五段-ラ行,終止形-一般|UnidicInfo=ハシル,走る,走る,走る,ハシル,,,,a,b",
        text="犬走る",
    )
    assert reformatted(tmp_path, text, "conllu", ["jsonl"]) == text
    assert next(hinshi.read(io.StringIO(text))).words[0].reading == "イヌ"


def test_the_text_tells_which_space_follows_a_word(tmp_path):
    text = treebank("序 NOUN _ _ 2 dep _", "犬 NOUN _ _ 0 root _", text="序　犬")
    assert "# text = 序　犬\n" in reformatted(tmp_path, text, "conllu")


@pytest.mark.parametrize(
    ("form", "info", "wanted"),
    [
        (
            "東京",
            "トウキョウ,トウキョウ,東京,東京,トーキョー,,,トウキョウ,,",
            "トウキョウ トウキョウ トーキョー",
        ),
        ("通っ", "トオル,通る,通っ,通る,トーッ,,,トオル,,", "通る トオッ トーッ"),
        ("通り", "トオリ,通り,通り,通り,ドーリ,,,トオリ,,", "通り ドオリ ドーリ"),
        ("は", "ハ,は,は,は,ワ,,,ハ,,", "は ハ ワ"),
        ("来よう", "クル,来る,来よう,来る,コヨー,,,クル,,", "来る  コヨー"),
    ],
)
def test_unidic_info_gives_the_lexeme_and_only_a_reading_that_it_settles(form, info, wanted):
    text = treebank(f"{form} X 名詞-普通名詞-一般 _ 0 root UnidicInfo={info}")
    (word,) = next(hinshi.read(io.StringIO(text))).words
    assert " ".join([word.lemma, word.reading, word.pronunciation]) == wanted


VERB = "動詞,一般,*,*,五段-マ行,連用形-撥音便"


@pytest.mark.parametrize(
    ("text", "reading"),
    [
        (
            f"噛ん\t{VERB}\t噛む\t噛む\tカン\t0\t[]\n\t補助記号,句点,*,*,*,*\t.\t.\t\t0\t[]\nEOS\n",
            "カン",
        ),
        (f"* 0 -1D 0/0 0.0\n噛ん\t{VERB},噛む,カン,*\tO\nEOS\n", "カン"),
        ("噛ん\tカム\t噛む\t動詞-一般\t五段-マ行\t連用形-撥音便\nEOS\n", ""),
    ],
    ids=["Sudachi", "GiNZA", "ChaSen"],
)
def test_other_layouts_of_unidic_keep_their_fields(tmp_path, text, reading):
    (word,) = next(hinshi.read(io.StringIO(reformatted(tmp_path, text, "mecab")))).words
    assert word[1:6] == ("動詞-一般-五段-マ行", "", "連用形-撥音便", "噛む", reading)


def test_unidic_tags_that_lack_their_types_are_written_in_unidics_layout(tmp_path):
    text = treebank("噛む VERB 動詞-一般 _ 0 root Lexeme=嚙む", text="噛む")
    text = text.replace("\n\n", "\n2\t。\t。\tPUNCT\t補助記号-句点\t_\t1\tpunct\t_\t_\n\n")
    assert reformatted(tmp_path, text, "mecab").split(",")[7] == "嚙む"


def test_a_word_that_mecab_x_printed_has_no_tag(tmp_path):
    text = "犬\t名詞,一般,*,*,*,*,犬,イヌ,イヌ\nヌポ\t未知語\nEOS\n"
    assert [w.tag for w in next(hinshi.read(io.StringIO(text))).words] == ["名詞-一般", ""]
    assert reformatted(tmp_path, text, "mecab") == text
    with pytest.raises(HinshiError, match=":2: expected a word"):
        list(hinshi.read(io.StringIO(text.replace("未知語", "名詞"))))


def heads(sentence):
    return [phrase.head for phrase in sentence.phrases]


def test_bunsetsu_with_no_heads_are_kept_and_get_heads(tmp_path):
    text = knp("a-1", "犬 が/格", "猫 の/接続 庭 を/格", "走る/動詞")
    for link in " 1D", " 2D", " -1D":
        text = text.replace(link, "")
    summary = hinshi.convert_files(source := write(tmp_path / "a.knp", text), tmp_path / "a.jsonl")
    (result,) = hinshi.read(tmp_path / "a.jsonl")
    assert (heads(result), summary.structured, summary.warnings) == ([2, 2, -1], 1, 0)
    lost = ["bunsetsu-lost", "dependency-lost"]
    assert hinshi.validate(source, tmp_path / "a.jsonl", only=lost).findings == []


def test_the_knp_of_2005_counts_bunsetsu_and_base_phrases_together():
    word = "犬 いぬ 犬 名詞 6 普通名詞 1 * 0 * 0 NIL\n"
    text = "".join(f"{link}\n{word}" for link in ["* 1D", "+ 3P", "* 3D", "* 4D", "+ -1D"])
    (sentence,) = hinshi.read(io.StringIO(f"{text}EOS\n"))
    assert (heads(sentence), sentence.phrases[0].kind) == ([2, 2, -1], "P")


def test_a_user_dictionary_for_sudachi_is_refused_by_name(tmp_path):
    line = "犬丘,1,1,7000,犬丘,名詞,普通名詞,一般,*,*,*,イヌオカ,犬丘,*,*,*,*,*\n"
    with pytest.raises(HinshiError, match=r"a\.csv:1: .* for Sudachi"):
        hinshi.Tagger(dictionary="unidic", user_dicts=write(tmp_path / "a.csv", line))


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("犬/名詞/いぬ が/助詞/が //補助記号/UNK\n", "KyTea"),
        ("犬/名詞 が/助詞\n", "KyTea"),
        ("辞書,文境界,書字形,語彙素,品詞\n", "Web茶まめ"),
        ("現代語,B,犬,犬,イヌ,名詞-普通名詞-一般,,\n", "Web茶まめ"),
        ("犬/猫 の話\n", "raw text"),
    ],
)
def test_a_format_that_is_not_read_is_named(text, name):
    with pytest.raises(HinshiError, match=name):
        list(hinshi.read(io.StringIO(text)))


def test_a_user_dictionary_has_no_field_that_a_spreadsheet_would_run(tmp_path):
    rows = "".join(
        f"ヌポルン{n}\t名詞,一般,*,*,*,*,{lemma},ヌ,ヌ\nEOS\n" for n, lemma in ["ア猫", "イ="]
    )
    told = []
    lines = hinshi.list_words(write(tmp_path / "a.mecab", rows), tell=told.append)
    assert [line.partition(",")[0] for line in lines] == ["ヌポルンア"]
    assert "1 with a field that a spreadsheet would run" in told[0]
