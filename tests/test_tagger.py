"""`Tagger`, against MeCab and against `analyze`."""

import io
import pickle
from concurrent.futures import ThreadPoolExecutor

import fugashi
import ipadic
import pytest
from hypothesis import given
from hypothesis import strategies as st

import hinshi
from support import sample

TEXTS = [sentence.text for sentence in sample()]
TAGGER = hinshi.Tagger()


def test_a_call_gives_mecabs_words():
    mecab = fugashi.GenericTagger(ipadic.MECAB_ARGS)
    for text in TEXTS:
        words = [(word.surface, word.features) for word in TAGGER(text).words if word.tag]
        assert words == [(word.surface, word.feature_raw) for word in mecab(text)]


@given(st.text("猫が鳴く ア\t\n\0𠮷1", max_size=12))
def test_the_words_spell_any_text_and_pipe_gives_the_same(text):
    assert TAGGER(text).text == text
    assert next(TAGGER.pipe([text])).words == TAGGER(text).words


@pytest.mark.parametrize(
    ("options", "format"),
    [
        ({"structure": True}, "jsonl"),
        ({"universal": True}, "conllu"),
        ({"rules": "ipa-casual", "structure": True}, "jsonl"),
    ],
)
def test_bunsetsu_and_trees_are_those_of_analyze(options, format):
    def layers(sentences):
        return [
            ([w.tag for w in s.words if w.tag], s.phrases, [n[:3] for n in s.tree if n.upos])
            for s in sentences
        ]

    tagger, texts = hinshi.Tagger(**options), [text for text in TEXTS if text.split() == [text]]
    output = hinshi.analyze("\n".join(texts), to=format, rules=options.get("rules", ()))
    wanted = layers(hinshi.read(io.StringIO(output)))
    assert layers(map(tagger, texts)) == layers(tagger.pipe(texts)) == wanted
    assert [tagger(text).phrases for text in ("", " ")] == [(), [(0, 1, -1, "D")]]
    assert not TAGGER(texts[0]).phrases


def test_threads_share_a_tagger_and_it_pickles():
    tagger, texts = hinshi.Tagger(structure=True), TEXTS * 8
    wanted = list(map(tagger, texts))
    shared = pickle.loads(pickle.dumps(tagger))
    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(shared, texts)) == wanted


def test_nbest_starts_with_the_best():
    first, second = TAGGER.nbest("今日は", 2)
    assert (first.words, second.text) == (TAGGER("今日は").words, "今日は")
    assert second.words != first.words


def test_pipe_splits_texts_into_sentences_when_asked():
    sentences = hinshi.Tagger(sentences=True).pipe(["猫だ。犬だ。\n\n鳥だ", "魚だ"])
    assert [(s.id, s.text) for s in sentences] == [
        ("1", "猫だ。"),
        ("2", "犬だ。"),
        ("3", "鳥だ"),
        ("4", "魚だ"),
    ]


@pytest.mark.parametrize(
    "call",
    [
        lambda: TAGGER(["猫"]),
        lambda: TAGGER.pipe("猫"),
        lambda: TAGGER("\udc80"),
        lambda: TAGGER.nbest("猫", 0),
    ],
)
def test_a_wrong_argument_is_refused(call):
    with pytest.raises(hinshi.HinshiError):
        call()


def test_pipe_numbers_its_sentences_through_all_its_batches():
    ids = [sentence.id for sentence in hinshi.Tagger().pipe(["猫"] * 5003)]
    assert ids == list(map(str, range(1, 5004)))
