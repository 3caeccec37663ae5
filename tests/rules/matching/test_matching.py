from dataclasses import replace

import pytest

from hinshi.corpora.batches.batch import make_batch
from hinshi.rules.language.loading import load_pack
from hinshi.rules.matching.matcher import Matcher
from support import pack, sentence

SENTENCE = sentence(
    "東京/名詞-地名(reading=とうきょう entity=ORGANIZATION) + 大学/名詞-普通名詞(entity=ORGANIZATION)"
    " + と/助詞-格助詞 + 、/特殊-読点(dep=P) + Café/名詞-普通名詞 + へ/助詞-格助詞(dep=D)"
    " + 行った/動詞(lemma=行く type=子音動詞カ行促音便形 form=タ形)"
)
CASES = {
    "from: _/名詞": "東京 大学 Café",
    "from: と|へ/助詞": "と へ",
    "from: [東京 + 大学, へ]": "東京大学 へ",
    "from: _/名詞(tag!=名詞-地名)": "大学 Café",
    "from: _(lemma=行く type=子音* form=タ形)": "行った",
    "from: _(reading=トウキョウ)": "東京",
    "from: _(script=upper|lower)": "Café",
    "from: _(has=kanji has=hiragana)": "行った",
    "from: _(length=3-)": "Café 行った",
    "from: _(entity=ORGANIZATION part=last)": "大学",
    "from: _/名詞(entity=none)": "Café",
    "from: _(place=first)": "東京 Café 行った",
    "from: _(place=head)": "大学 Café 行った",
    "from: _(place=last dep=P)": "と",
    "from: _(dep=root)": "行った",
    "from: _/助詞, head: _(lemma=行く)": "へ",
    "from: _/助詞, not_head: _/動詞": "と",
    "from: _, after: <start>": "東京",
    "from: _, before: <end>": "行った",
    "from: _/助詞, after: 東京 + _": "と",
    "from: _/名詞, not_before: [と, へ]": "東京",
    "from: $case(surface!=と)": "へ",
}


def matched(path, sentences):
    tokens, found, _ = Matcher(load_pack([str(path)])).match(make_batch(sentences))
    return " ".join(
        tokens.text[tokens.offsets[first] : tokens.offsets[last]] for _, first, last, _ in found
    )


@pytest.mark.parametrize("fields", CASES)
def test_conditions(tmp_path, fields):
    path = pack(tmp_path, f"id: a, {fields}, to: _", top="classes: {case: [_/助詞-格助詞]}\n")
    assert matched(path, [SENTENCE, SENTENCE]) == f"{CASES[fields]} {CASES[fields]}"


@pytest.mark.parametrize(
    "fields",
    [
        "from: _(dep!=P)",
        "from: _(place!=first)",
        "from: _, not_head: 猫",
        "from: _(entity=ORGANIZATION)",
    ],
)
def test_a_rule_that_needs_structure_does_not_match_without_it(tmp_path, fields):
    path = pack(tmp_path, f"id: a, {fields}, to: _")
    assert (
        matched(path, [SENTENCE, replace(SENTENCE, phrases=(), entities=())])
        == matched(path, [SENTENCE])
        != ""
    )


def test_nothing_matches_across_sentences(tmp_path):
    path = pack(tmp_path, "id: a, from: 行った + 東京, to: _", "id: b, from: 東京, after: _, to: _")
    assert matched(path, [SENTENCE, SENTENCE]) == ""


def test_a_target_must_spell_the_match(tmp_path):
    assert matched(pack(tmp_path, "id: a, from: _, to: _/動詞 + た/助動詞"), [SENTENCE]) == "行った"


@pytest.mark.parametrize(
    ("words", "spans"),
    [
        ("えーと", ["えーと"]),
        ("え + ー + と + 猫", ["えーと"]),
        ("え + 〜ー + と", ["え〜ーと"]),
        ("えー + とり", []),
        ("えーと + が", []),
        ("えー", []),
    ],
)
def test_a_text_matches_whole_words_however_they_are_cut(tmp_path, words, spans):
    rule = "id: a, text: えーと, not_before: が, avoid: _, cost: 1"
    matcher = Matcher(load_pack([str(pack(tmp_path, rule, format=2))]))
    tokens, found, _ = matcher.match(make_batch([sentence(words), sentence("と")]))
    ends = tokens.offsets[found["first"]], tokens.offsets[found["last"]]
    assert [tokens.text[start:end] for start, end in zip(*ends, strict=True)] == spans
