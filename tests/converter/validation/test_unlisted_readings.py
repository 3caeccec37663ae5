"""The source's slips in readings are found, ranked and offered a mend."""

import json

import pytest

import hinshi
from support import write


def sentence(number, surface, reading, tag="普通名詞 1"):
    word = f"{surface} {reading} {surface} 名詞 6 {tag} * 0 * 0"
    return f"# S-ID:a-{number}\n* -1D\n+ -1D\n{word}\nが が が 助詞 9 格助詞 1 * 0 * 0\nEOS\n"


WORDS = [
    ("剛", "たけぞう", "人名 5"),
    ("貸出", "たいしゅつ", "サ変名詞 2"),
    *[("価格", "かかく")] * 3,
    ("価格", "あたいかく"),
    ("健康", "けんこうに"),
    ("財布", "ざいふ"),
    ("餃子", "ぎょーざ"),
    ("鯨峡", "けいきょう"),
]


@pytest.mark.parametrize("rules", ["kyoto-ipa", "kyoto-unidic"])
def test_slips_come_before_rare_readings_with_the_dictionarys_as_a_candidate(tmp_path, rules):
    source = write(tmp_path / "in.knp", "".join(sentence(n, *w) for n, w in enumerate(WORDS)))
    hinshi.convert_files(source, path := tmp_path / "out.jsonl", rules=rules)
    found = hinshi.validate(
        source, path, rules=rules, only="reading-unlisted", min_score=0
    ).findings
    assert [one.context[1] for one in found] == ["健康", "価格", "貸出", "剛"]
    assert ["カシダシ"] in [[word.reading for word in one.words] for one in found[2].candidates]


def test_a_corrected_reading_is_written_and_not_reported_again(tmp_path):
    source = write(tmp_path / "in.knp", sentence(1, *WORDS[1]))
    words = "貸出/名詞-サ変接続(reading=カシダシ)"
    fix = {"format": 3, "sentence": "a-1", "start": 0, "end": 2, "words": words}
    corrections = write(tmp_path / "fix.jsonl", json.dumps(fix))
    hinshi.convert_files(source, path := tmp_path / "out.mecab", corrections=corrections)
    assert "カシダシ,カシダシ" in path.read_text("utf-8")
    assert not hinshi.validate(source, path, only="reading-unlisted", min_score=0).findings
