"""The source's readings arrive, and every word that has a reading has a pronunciation."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hinshi
from hinshi.analyzer.dictionary.user_entries import open_dictionary
from hinshi.converter.words.sharing import Piece, share
from hinshi.corpora.lexical.entries import read_as
from hinshi.corpora.lexical.scripts import to_katakana
from hinshi.corpora.lexical.sounds import sounds
from hinshi.corpora.tagset import get_tagset
from support import converted, kyoto, needs_shared, pack, sentence, shown, write

IPA, UNIDIC = get_tagset("ipa"), get_tagset("unidic")
COUNTER = "接尾辞-名詞性名詞助数辞"


def readings(words, rules=(), **options):
    result = converted(words, rules, **{"trust": "high"} | options)
    return " ".join(word.reading or "-" for word in result.words)


@pytest.mark.parametrize(
    ("words", "wanted"),
    [
        ("日本/名詞-地名(reading=にほん)", "ニホン"),
        ("日本/名詞-地名(reading=にっぽん)", "ニッポン"),
        ("長春/名詞-地名(reading=ちょうしゅん)", "チョウシュン"),
        (f"八百/名詞-数詞(reading=はっぴゃく) + 円/{COUNTER}(reading=えん)", "ハッ ピャク エン"),
        (f"一/名詞-数詞(reading=ひと) + 粒/{COUNTER}(reading=つぶ)", "ヒト ツブ"),
        (f"３０/名詞-数詞(reading=さんじゅう) + 年/{COUNTER}(reading=ねん)", "サンジュウ - ネン"),
        (f"２４/名詞-数詞(reading=にじゅうよっ) + 日/{COUNTER}(reading=か)", "ニジュウ ヨッ カ"),
        (f"１１/名詞-数詞(reading=いれぶん) + 番/{COUNTER}(reading=ばん)", "イレブン - バン"),
        ("霧状/名詞-普通名詞(reading=きりじょう)", "キリ ジョウ"),
        ("ヴィオレ/名詞-普通名詞(reading=う゛ぃおれ)", "ヴィオレ"),
        ("もふもふ/副詞", "モフモフ"),
    ],
)
def test_the_sources_reading_wins_and_is_shared_among_pieces(words, wanted):
    assert readings(words) == wanted


def test_a_word_keeps_its_entrys_tag_under_a_reading_that_no_entry_has():
    (word,) = converted("健/名詞-人名(reading=たけや)", trust="high").words
    assert word.tag.startswith("名詞-固有名詞-人名")
    assert word.features.endswith("健,タケヤ,タケヤ")


def test_a_word_whose_reading_cannot_be_shared_stays_whole():
    assert shown("霧状/名詞-普通名詞(reading=もやもや)", trust="high") == "霧状/名詞-一般"


@pytest.mark.parametrize(
    ("options", "wanted"),
    [
        ({"trust": "low"}, "ケン"),
        ({"readings": "dictionary"}, "ケン"),
        ({"trust": "low", "readings": "source"}, "タケヤ"),
    ],
)
def test_the_dictionarys_readings_are_a_choice_and_the_default_at_low_trust(options, wanted):
    assert readings("健/名詞-人名(reading=たけや) + さん/接尾辞", **options) == f"{wanted} サン"


def test_a_correction_is_above_the_source(tmp_path):
    words = "日本/名詞-固有名詞-地域-国(reading=ヤマト pronunciation=ヤマトー)"
    fix = {"format": 3, "sentence": "a", "start": 0, "end": 2, "words": words}
    corrections = write(tmp_path / "fix.jsonl", json.dumps(fix))
    source = sentence("日本/名詞-地名(reading=にほん)")
    converter = hinshi.Converter(corrections=corrections, trust="high")
    (result,) = converter.convert([hinshi.Sentence(source.words, id="a")])
    assert result.words[0].features.endswith("日本,ヤマト,ヤマトー")


@pytest.mark.parametrize(("version", "wanted"), [(1, "*"), (2, "*"), (3, "ゾースイ")])
def test_a_pack_of_an_older_format_keeps_its_results(tmp_path, version, wanted):
    rules = pack(tmp_path, "id: a, from: ぞうすい, to: _/名詞-一般", format=version)
    words = "ぞうすい/名詞-普通名詞(reading=ぞうすい) + 健/名詞-人名(reading=たけや)"
    made, listed = converted(words, rules, trust="high").words
    assert made.features.endswith(f"ゾウスイ,{wanted}")
    assert (listed.reading == "タケヤ") == (version == 3)


@pytest.mark.parametrize(
    ("top", "is_whole"),
    [
        ("", True),
        ("whole_entries: false\n", False),
        ("whole_entries: false\ninclude: kyoto-ipa\n", False),
        ("whole_entries: true\ninclude: plain.yaml\n", True),
        ("include: plain.yaml\n", False),
    ],
)
def test_a_key_says_whether_entries_are_whole_and_the_highest_file_wins(tmp_path, top, is_whole):
    pack(tmp_path, name="plain.yaml", top="whole_entries: false\n", format=4)
    rules = pack(tmp_path, top=top, format=4)
    (word,) = converted("健/名詞-人名(reading=たけや)", rules, trust="high").words
    assert (word.pronunciation == "タケヤ") == is_whole


def test_a_file_in_an_older_format_cannot_have_that_key(tmp_path):
    (error,), _ = hinshi.check_rules(pack(tmp_path, top="whole_entries: true\n", format=3))
    assert "needs format: 4" in error.cause


@pytest.mark.parametrize(
    ("rules", "wanted"), [("kyoto-ipa", "ケイキョー"), ("kyoto-unidic", "ケーキョー")]
)
def test_a_made_word_has_its_tagsets_pronunciation(rules, wanted):
    (word,) = converted("鯨峡/名詞-人名(reading=けいきょう)", rules, trust="high").words
    assert (word.reading, word.pronunciation) == ("ケイキョウ", wanted)


def test_a_lemma_needs_no_reading():
    (word,) = converted(
        "愉しもう/動詞(lemma=愉しむ type=子音動詞マ行 form=基本形)", trust="high"
    ).words
    assert word.features.split(",")[6] == "愉しむ"


@pytest.mark.parametrize(("tagset", "least"), [(IPA, 0.975), (UNIDIC, 0.95)])
def test_the_pronunciation_table_agrees_with_the_dictionarys_nouns(tagset, least):
    dictionary = open_dictionary(tagset.dictionary)
    entries = range(0, len(dictionary.system.entries), 37)
    words = [dictionary.word("_", entry) for entry in entries]
    nouns = [w for w in words if w.tag in ("名詞-一般", "名詞-普通名詞-一般") and w.reading]
    agreeing = sum(tagset.pronounce(w) == w.pronunciation for w in nouns)
    assert len(nouns) > 1000
    assert agreeing / len(nouns) > least


DIGITS = dict(
    zip("２３４５７８９", ["に", "さん", "よん", "ご", "なな", "はち", "きゅう"], strict=True)
)


@given(
    st.lists(st.sampled_from([*DIGITS, "０"]), min_size=1, max_size=2), st.sampled_from([*DIGITS])
)
def test_each_digit_of_a_numeral_gets_its_own_part_of_the_reading(rest, first):
    digits = [first, *rest]
    places = ["ひゃく", "じゅう", ""][-len(digits) :]
    parts = [
        DIGITS[d] + place if d in DIGITS else "" for d, place in zip(digits, places, strict=True)
    ]
    found = readings(
        f"{''.join(digits)}/名詞-数詞(reading={''.join(parts)}) + 枚/{COUNTER}(reading=まい)"
    )
    assert found.split()[:-1] == [to_katakana(part) or "-" for part in parts]


@needs_shared
@pytest.mark.parametrize("rules", ["kyoto-ipa", "kyoto-unidic"])
def test_words_with_kanji_sound_as_the_annotators_read_them(rules):
    sources, sound_of = kyoto("dev"), sounds().sound_of
    outcomes = []
    for source, result in zip(sources, hinshi.Converter(rules).convert(sources), strict=True):
        targets = {(start, end): word for start, end, word in result.spans()}
        outcomes += [
            sound_of(targets[start, end].reading) == sound_of(to_katakana(word.reading))
            for start, end, word in source.spans()
            if (start, end) in targets and "一" <= word.surface[0] <= "龥"
            if all("ぁ" <= char <= "ん" for char in word.reading)
        ]
    assert len(outcomes) > 5000
    assert sum(outcomes) / len(outcomes) > 0.999


@pytest.mark.parametrize("rules", ["kyoto-ipa", "kyoto-unidic"])
@pytest.mark.parametrize(
    ("word", "parts"),
    [
        ("一人一人/副詞(reading=ひとりひとり)", ["ヒト", "リ", "ヒト", "リ"]),
        ("三日三晩/副詞(reading=みっかみばん)", ["ミッ", "カ", "ミ", "バン"]),
        ("二泊三日/名詞-普通名詞(reading=にはくみっか)", ["ニ", "ハク", "ミッ", "カ"]),
        ("一長一短/副詞(reading=いっちょういったん)", ["イッ", "チョウ", "イッ", "タン"]),
    ],
)
def test_each_piece_of_a_word_with_numerals_is_read_as_its_own_characters(rules, word, parts):
    result = converted(f"社員/名詞-普通名詞 + {word} + が/助詞-格助詞", rules, trust="high")
    _, *pieces, _ = result.spans()
    assert [w.reading for *_, w in pieces] == ["".join(parts[a - 2 : b - 2]) for a, b, _ in pieces]


def test_a_numeral_that_stands_alone_is_never_unread():
    pieces = [Piece("一", "イチ", [], False), Piece("人", "ヒト", [], False)] * 2
    assert share(pieces, ["ヒトリヒトリ"]) == ["ヒト", "リ", "ヒト", "リ"]


@pytest.mark.parametrize(
    ("word", "rules", "wanted"),
    [
        ("MP3/名詞-普通名詞(reading=えむぴーすりー)", "kyoto-ipa", "エムピー スリー"),
        ("サン＝ドニ/名詞-地名(reading=さんどに)", "kyoto-unidic", "サン - ドニ"),
    ],
)
def test_no_digit_or_symbol_takes_the_sounds_of_its_neighbours(word, rules, wanted):
    assert readings(word, rules) == wanted


@pytest.mark.parametrize("tagset", [IPA, UNIDIC])
@pytest.mark.parametrize(
    ("reading", "wanted"),
    [("オオウチダ", "オーウチダ"), ("オオオトコ", "オーオトコ"), ("ユウウツ", "ユーウツ")],
)
def test_a_vowel_is_made_long_only_once(tagset, reading, wanted):
    assert tagset.pronounce(hinshi.Word("語", "名詞", reading=reading)) == wanted
    assert sounds().sound_of(reading) == wanted


def lexeme(word):
    return word.lemma, word.details.lexeme_reading, word.details.base_pronunciation


@pytest.mark.parametrize(
    ("word", "wanted"),
    [
        ("貸出/名詞-サ変名詞(reading=たいしゅつ)", ("貸出", "タイシュツ", "タイシュツ")),
        ("４０/名詞-数詞(reading=よんじゅう)", ("４０", "ヨンジュウ", "ヨンジュー")),
        ("剛/名詞-人名(reading=たけぞう)", ("タケゾウ", "タケゾウ", "タケゾー")),
        ("会社/名詞-普通名詞(reading=がいしゃ)", ("会社", "カイシャ", "カイシャ")),
        (
            "称し/動詞(lemma=称す type=子音動詞サ行 form=基本連用形 reading=そやし)",
            ("称す", "ソヤス", "ソヤス"),
        ),
    ],
)
def test_a_reading_that_no_entry_has_makes_a_lexeme_of_its_own(word, wanted):
    assert lexeme(converted(word, "kyoto-unidic", trust="high").words[0]) == wanted


def test_a_reading_that_only_an_entry_with_another_tag_has_brings_that_lexeme():
    entries = open_dictionary("unidic").words("下")
    word = next(entry for entry in entries if entry.tag == "名詞-普通名詞-一般")
    read = read_as(word, "クダ", [word, *[e for e in entries if e.inflection_form]], UNIDIC)
    assert lexeme(read) == ("下", "クダ", "クダ")  # and not that of a verb's stem
    suffix = next(e for e in entries if e.tag.startswith("接尾辞") and e.reading == "カ")
    read = read_as(word, "カ", [word, suffix], UNIDIC)
    assert (read.tag, read.features.split(",")[6:]) == (word.tag, suffix.features.split(",")[6:])


@needs_shared
def test_every_unidic_word_has_the_fields_of_one_lexeme():
    dictionary, converter = open_dictionary("unidic"), hinshi.Converter("kyoto-unidic")
    words = {word for result in converter.convert(kyoto("dev")) for word in result.words}
    mixed = [
        word
        for word in words
        if (entries := dictionary.words(word.surface))
        and lexeme(word)[:2] not in [lexeme(entry)[:2] for entry in entries]
        and word.lemma not in (word.base_form, word.reading)
    ]
    assert (len(words) > 5000, mixed) == (True, [])
