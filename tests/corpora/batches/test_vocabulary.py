"""A word has named fields, each fact about it is worked out once, and a batch has its tagset."""

import gc
import pickle
import weakref

import fugashi
import pytest

import hinshi
from hinshi import Word
from hinshi.corpora.batches.tokens import make_tokens
from hinshi.corpora.files.folders import read_all
from hinshi.corpora.word import Details
from support import sample, write

CAT, DOG = Word("猫", "名詞"), Word("犬", "名詞")


def test_a_fact_is_worked_out_once_for_each_word_that_it_is_asked_of():
    asked = []

    def length(word):
        asked.append(word.surface)
        return len(word.surface)

    make_tokens([[Word("鳥", "名詞")]])
    assert make_tokens([[CAT, Word(*CAT)]]).of(length).tolist() == [0, 1, 1, 0]
    many = [Word("猫" * size, "名詞") for size in range(1, 300)]
    assert make_tokens([many]).of(length).tolist() == [0, *range(1, 300), 0]
    assert asked == ["", *(word.surface for word in many)]


def test_each_object_has_its_own_columns_and_they_do_not_keep_it_alive():
    class Like:
        def __init__(self, surface):
            self.surface = surface

        def holds(self, word):
            return word.surface == self.surface

        def fails(self, word):
            return word.surface != self.surface

    tokens, cat, dog = make_tokens([[CAT, DOG]]), Like("猫"), Like("犬")
    found = [tokens.of(fact, bool)[1:3].tolist() for fact in (cat.holds, dog.holds, cat.fails)]
    assert found == [[True, False], [False, True], [False, True]]
    reference = weakref.ref(cat)
    del cat
    gc.collect()
    assert reference() is None


def test_words_that_differ_only_in_details_are_equal_but_keep_those():
    said = CAT.with_details(Details("ネコ"))
    assert (said, hash(said), len(said)) == (CAT, hash(CAT), 7)
    words = make_tokens([[CAT, said, said._replace(lemma="猫")]]).words()[1:-1]
    assert [word.pronunciation for word in pickle.loads(pickle.dumps(words))] == [
        "",
        "ネコ",
        "ネコ",
    ]


def test_a_pronunciation_is_that_of_mecab():
    text, theirs = "東京は雨でしょう", fugashi.Tagger()
    wanted = [word.feature.pron for word in theirs(text)]
    assert [word.pronunciation for word in hinshi.Tagger(dictionary="unidic")(text).words] == wanted


@pytest.mark.parametrize("format", ["mecab", "cabocha", "jsonl"])
def test_it_is_read_back_from_a_file(outputs, format):
    converted = [word for s in hinshi.Converter().convert(sample()) for word in s.words]
    read = [word for sentence in hinshi.read(outputs[format]) for word in sentence.words]
    assert [word.pronunciation for word in read] == [word.pronunciation for word in converted]
    assert "ワ" in {word.pronunciation for word in read if word.surface == "は"}


def test_a_callers_own_words_are_rendered_with_the_fields_of_their_rows():
    converter = hinshi.Converter("kyoto-unidic")
    for result in converter.convert(sample()):
        wanted, result.words = converter.render(result, "conllu"), [Word(*w) for w in result.words]
        assert converter.render(result, "conllu") == wanted


@pytest.mark.parametrize("format", ["mecab", "chasen", "cabocha", "conllu", "jsonl"])
@pytest.mark.parametrize("tagset", ["ipa", "unidic"])
def test_the_reader_settles_the_tagset(tmp_path, format, tagset):
    hinshi.convert_files(hinshi.SAMPLE, path := tmp_path / f"a.{format}", rules=f"kyoto-{tagset}")
    (batch,) = read_all([str(path)])
    assert (batch.tagset.name, batch[2:4].tagset.name) == (tagset, tagset)


def test_and_leaves_it_open_for_tags_that_no_tagset_has(tmp_path):
    source = write(tmp_path / "a.conllu", "1\tcats\tcat\tNOUN\tNNS\t_\t0\troot\t_\t_\n\n")
    names = [batch.tagset.name for batch in read_all([str(source), str(hinshi.SAMPLE)])]
    assert names == ["", "kyoto"]
