"""Optional and repeated words, against Python's regular expressions."""

import re
from fnmatch import fnmatchcase

import numba
import pytest
from hypothesis import given
from hypothesis import strategies as st

import hinshi
from hinshi import Sentence, Word
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.tagset import UNNAMED
from hinshi.rules.actions import MATCH_ONLY
from hinshi.rules.language.loading import load_pack
from hinshi.rules.language.parsing import parse_words
from hinshi.rules.matching.matcher import Matcher
from hinshi.rules.model import Pack, Rule
from hinshi.support.globs import Globs, code_points, is_like
from support import pack, sentence, shown

TIMES = {"1": "", "0-1": "?", "0-": "*", "1-": "+", "2": "{2}", "2-3": "{2,3}"}
words = st.tuples(st.sampled_from(["a", "b", "c", "ab", "abc"]), st.sampled_from(list(TIMES)))
patterns = st.lists(words, min_size=1, max_size=3).filter(
    lambda some: any(times[0] != "0" for _, times in some)
)


def as_pattern(some):
    text = " + ".join(f"{'|'.join(letters)}(times={times})" for letters, times in some)
    return tuple((word,) for word in parse_words(text))


def as_regex(some):
    return "".join(f"[{letters}]{TIMES[times]}" for letters, times in some)


def expected_spans(text, source, context):
    def holds(key, start, end):
        regex = as_regex(context[key])
        found = (
            re.match(regex, text[end:]) if "before" in key else re.search(f"{regex}$", text[:start])
        )
        return bool(found) != key.startswith("not_")

    spans, repeats = [], any(times != "1" for _, times in source)
    for start in range(len(text)):
        ends = [
            end
            for end in range(start + 1, len(text) + 1)
            if re.fullmatch(as_regex(source), text[start:end])
            and all(holds(key, start, end) for key in context)
        ]
        if ends and not (repeats and spans and start < spans[-1][1]):
            spans.append((start, max(ends)))
    return spans


@given(
    patterns,
    st.dictionaries(
        st.sampled_from(["after", "before", "not_after", "not_before"]), patterns, max_size=2
    ),
    st.lists(st.text("abc", min_size=1, max_size=9), min_size=1, max_size=3),
)
def test_a_rule_takes_the_leftmost_and_longest_run_that_its_context_allows(source, context, texts):
    sides = {key: [as_pattern(some)] for key, some in context.items()}
    rule = Rule("", MATCH_ONLY, [as_pattern(source)], context=sides)
    batch = make_batch([Sentence([Word(char, "x") for char in text]) for text in texts])
    found = Matcher(Pack(UNNAMED, UNNAMED, [rule])).find(batch)
    spans = [tuple(batch.tokens.offsets[[first, last]]) for _, first, last, _ in found]
    assert spans == [
        (base + start, base + end)
        for base, text in zip(batch.tokens.bounds, texts, strict=False)
        for start, end in expected_spans(text, source, context)
    ]


def matched(tmp_path, fields, source):
    path = pack(tmp_path, f"id: a, {fields}, avoid: _, cost: 1", format=4)
    tokens, found, _ = Matcher(load_pack([str(path)])).match(make_batch([source]))
    return [
        tokens.text[tokens.offsets[first] : tokens.offsets[last]] for _, first, last, _ in found
    ]


@pytest.mark.parametrize(
    ("fields", "texts"),
    [
        ("from: _/名詞(times=1-), head: 古い(times=0-1) + 読む", ["本棚"]),
        ("from: _/名詞(times=1-), not_head: 読む", ["子猫"]),
        ("from: _/名詞 + _(place!=first times=0-)", ["子猫の", "本棚で"]),
        ("text: 本棚, after: <start> + _(times=1-)", ["本棚"]),
        ("text: 子猫, after: <start> + _(times=1-)", []),
    ],
)
def test_repeats_go_with_heads_places_and_texts(tmp_path, fields, texts):
    source = "子/名詞 + 猫/名詞 + の/助詞(dep=D) + 本/名詞 + 棚/名詞 + で/助詞(dep=D) + 読む/動詞"
    assert matched(tmp_path, fields, sentence(source)) == texts


def test_a_long_run_gives_one_match_for_each_200_words(tmp_path):
    run = Sentence([Word("猫", "名詞-普通名詞")] * 450)
    assert list(map(len, matched(tmp_path, "from: _/名詞(times=1-)", run))) == [200, 200, 50]


def test_each_blank_of_a_target_takes_one_word_of_the_pattern(tmp_path):
    rule = (
        "id: a, from: お + _/名詞(times=1-) + さん, to: _/接頭詞 + _/名詞-一般 + _/名詞-接尾-人名"
    )
    source = "お/接頭辞 + 花/名詞 + 屋/名詞 + 敷/名詞 + さん/接尾辞"
    assert shown(source, pack(tmp_path, rule, format=4)) == (
        "お/接頭詞-名詞接続 + 花屋敷/名詞-一般 + さん/名詞-接尾-人名"
    )


@pytest.mark.parametrize(
    ("fields", "format", "cause"),
    [
        ("from: _(times=1-), to: _", 3, "times needs format 4"),
        ("from: _(times=0-), to: _", 4, "a word that is not optional"),
        ("from: _(times=many), to: _", 4, "times is given once"),
        ("from: _(times!=1), to: _", 4, "times is given once"),
        ("from: _(times=3-2), to: _", 4, "allows no number of words"),
        ("from: 猫, to: _(times=2)", 4, "times belongs in the words that a rule matches"),
        ("from: _(times=1-), keep: lemma, cost: 1", 4, "times belongs in"),
        ("from: _(times=1-) + _(times=1-), to: _ + _", 4, "only one word of the source may repeat"),
        ("from: _(times=0-1) + 猫, to: _ + _", 4, "none may be optional"),
    ],
)
def test_a_wrong_use_is_an_error(tmp_path, fields, format, cause):
    (error,), _ = hinshi.check_rules(pack(tmp_path, f"id: a, {fields}", format=format))
    assert (cause in error.cause, error.line) == (True, 5)


@numba.njit
def _is_like(table, rows, codes):
    return is_like(table, rows, codes, 1, len(codes) - 1)


@given(
    st.lists(st.sampled_from([*"ab*?[]!", "[ab]", "[!a]", "[a-c]"]), max_size=5),
    st.text("abc[]!", max_size=5),
)
def test_a_glob_in_a_kernel_fits_what_fnmatch_does(parts, text):
    globs, glob = Globs(), "".join(parts)
    globs.add("x*")
    rows = globs.add(glob)
    assert _is_like(globs.table(), rows, code_points(f"a{text}a")) == fnmatchcase(text, glob)


@pytest.mark.parametrize(
    ("fields", "tags"),
    [
        ("to: _/感動詞(like=*崎)", ["感動詞", "名詞-固有名詞-地域-一般"]),
        (
            "avoid: _/名詞-固有名詞-地域(like=宮?), cost: 20000",
            ["名詞-固有名詞-組織", "名詞-固有名詞-地域-一般"],
        ),
    ],
)
def test_like_on_a_target_looks_at_the_target_word(tmp_path, fields, tags):
    rules = pack(tmp_path, f"id: a, from: _/名詞-地名, {fields}", format=3)
    results = [shown(f"{name}/名詞-地名 + が/助詞", rules) for name in ("宮崎", "熊本")]
    assert [result.split()[0].partition("/")[2] for result in results] == tags
