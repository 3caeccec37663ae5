"""What was decided is what comes out, in every field."""

import json

import pytest

from hinshi.rules.corrections.lines import word_pattern
from support import converted, write

NUMBER = "５０，０００/名詞-数詞(reading=ごまん) + 円/接尾辞-名詞性名詞助数辞(reading=えん) + の/助詞-接続助詞 + 骨/名詞-普通名詞(reading=こつ)"


def corrected(folder, words, *fixes):
    """Each fix is a start and the pattern of one word."""
    lines = (
        json.dumps(
            {
                "format": 3,
                "sentence": "",
                "start": start,
                "end": start + word.index("/"),
                "words": word,
            }
        )
        for start, word in fixes
    )
    path = write(folder / "fixes.jsonl", "\n".join(lines))
    return converted(words, "kyoto-unidic", corrections=path, trust="high").words


def test_a_word_that_is_confirmed_beside_a_correction_keeps_its_row(tmp_path):
    before = converted(NUMBER, "kyoto-unidic", trust="high")
    fixes = [
        (start, word_pattern(word)) for start, _, word in before.spans() if word.surface != "の"
    ]
    after = corrected(tmp_path, NUMBER, *fixes, (before.text.index("の"), "の/助詞-終助詞"))
    assert [new.surface for old, new in zip(before.words, after, strict=True) if old != new] == [
        "の"
    ]


def test_a_word_with_a_lemma_and_no_reading_gets_a_whole_row(tmp_path):
    words = corrected(tmp_path, NUMBER, (2, "，/名詞-数詞(lemma=コンマ reading=none)"))
    comma = next(word for word in words if word.surface == "，")
    assert (comma.features.split(",")[7], len(comma.features.split(","))) == ("コンマ", 26)


@pytest.mark.parametrize("row", ["上一段-ザ行", "下一段-カ行"])
def test_a_verb_gets_the_inflection_type_that_was_typed(tmp_path, row):
    source = "おけ/動詞(type=母音動詞 form=基本連用形 lemma=おける reading=おけ)"
    (verb,) = corrected(tmp_path, source, (0, f"おけ/動詞-一般-{row}(form=連用形-一般)"))
    assert verb.tag == f"動詞-一般-{row}"
