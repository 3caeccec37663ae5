"""What holds of any source word, on generated sentences."""

from functools import cache

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import hinshi
from hinshi import HinshiError, Sentence, Word
from hinshi.corpora.tagset import get_tagset
from support import sample, shared_converter, write

PACKS = pytest.mark.parametrize("pack", ["kyoto-ipa", "kyoto-unidic"])
TRUSTS = pytest.mark.parametrize("trust", ["high", "low"])
TAGS = st.sampled_from(sorted(get_tagset("kyoto").tags))
LATIN = st.text("abkxyzQRS0127", min_size=1, max_size=5)
KNOWN = sorted({word for sentence in sample() for word in sentence.words if word.surface.strip()})


@cache
def converter(pack, trust):
    return hinshi.Converter(pack, trust=trust, structure=False)


def convert(words, *setup):
    return next(converter(*setup).convert([Sentence(words)]))


@PACKS
@TRUSTS
@settings(max_examples=300)
@given(st.lists(st.tuples(LATIN, TAGS, st.booleans()), min_size=2, max_size=4))
def test_latin_words_and_numerals_that_the_source_keeps_apart_stay_apart(pack, trust, rows):
    words = [Word(text, tag, lemma=text, reading=text * is_read) for text, tag, is_read in rows]
    assert set(Sentence(words).offsets()) <= set(convert(words, pack, trust).offsets())


@PACKS
@TRUSTS
@given(
    st.sampled_from([*KNOWN, Word("POP", "名詞-普通名詞", "", "", "POP", "ぽっぷ")]),
    st.text(" ", max_size=2),
    st.text(" ", max_size=2),
)
def test_spaces_at_the_ends_of_a_word_cost_it_nothing(pack, trust, word, before, after):
    padded = word._replace(surface=before + word.surface + after, lemma=before + word.lemma + after)
    apart = [part for part in (Word(before, ""), word, Word(after, "")) if part.surface]
    assert convert([padded], pack, trust).words == convert(apart, pack, trust).words


def test_a_word_after_its_own_space_keeps_its_tag_and_reading():
    word = Word(" POP", "名詞-普通名詞", "", "", " POP", "ぽっぷ")
    result = convert([word], "kyoto-ipa", "high").words[-1]
    assert (result.surface, result.tag, result.reading) == ("POP", "名詞-一般", "ポップ")


@given(st.lists(st.sampled_from(KNOWN), max_size=3), st.lists(TAGS, min_size=1, max_size=3))
def test_unknown_subtags_get_a_warning_however_short_the_corpus(known, tags):
    strange = [Word("謎", f"{tag.partition('-')[0]}-新分類") for tag in tags]
    with pytest.warns(UserWarning, match="has no tag .*新分類"):
        assert len(list(shared_converter().convert([Sentence([*strange, *known])]))) == 1


@pytest.mark.parametrize(
    ("line", "said"),
    [
        ("猫\t名詞,一般,*,*,*,*,猫", "already in the target"),
        ("cat\tNN,*,*,*,*,*,cat", "another tagset"),
    ],
)
def test_a_short_corpus_in_another_tagset_is_still_refused(tmp_path, line, said):
    with pytest.raises(HinshiError, match=said):
        hinshi.convert_files(write(tmp_path / "a.mecab", f"{line}\nEOS\n"), tmp_path / "b.mecab")
