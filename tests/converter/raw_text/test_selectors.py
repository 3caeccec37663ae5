"""Variation selectors and joiners."""

from functools import cache

import pytest
from hypothesis import given
from hypothesis import strategies as st

import hinshi
from hinshi.converter.raw_text.selectors import with_selectors

SELECTOR, FAMILY = "\U000e0100", "👨\u200d👩\u200d👧"
tagger = cache(hinshi.Tagger)


def test_the_word_is_found_and_keeps_its_selector():
    first = tagger()(f"葛{SELECTOR}飾に住む").words[0]
    assert (first.surface, first.lemma) == (f"葛{SELECTOR}飾", "葛飾")


def test_joined_emoji_are_one_word():
    assert [word.surface for word in tagger()(f"{FAMILY}と猫").words] == [FAMILY, "と", "猫"]
    apart = [hinshi.Word(char, "") for char in "👨👩👧と"]
    assert [word.surface for word in with_selectors(apart, f"{FAMILY}と")] == [FAMILY, "と"]


@given(st.text(f"猫と {SELECTOR}\u200d\ufe0f👩", max_size=8))
def test_the_words_spell_the_text(text):
    assert tagger()(text).text == text


@pytest.mark.parametrize(
    ("format", "is_a_word"),
    [("mecab", True), ("chasen", True), ("cabocha", False), ("conllu", False)],
)
def test_only_mecabs_own_formats_have_it_as_a_word(format, is_a_word):
    lines = hinshi.analyze(f"葛{SELECTOR}飾", to=format).split("\n")
    assert any(SELECTOR in line.split("\t")[:2] for line in lines) == is_a_word
