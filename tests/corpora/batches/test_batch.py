from hypothesis import given
from hypothesis import strategies as st

import hinshi
from hinshi.corpora.batches.batch import make_batch
from support import sample, shared_converter


def mixed():
    """Sources, conversions, one with hinshi's bunsetsu, and an empty sentence."""
    link = hinshi.Relation("ガ", 0, 0, 3, "著者")
    sources = [
        *sample()[:4],
        hinshi.Sentence(sample()[5].words, relations=[link]),
        hinshi.Sentence([]),
    ]
    return [*sources, *shared_converter().convert(sources)]


@given(st.lists(st.integers(0, 11)))
def test_any_part_of_a_batch_is_those_sentences(numbers):
    sentences = mixed()
    assert make_batch(sentences).take(numbers).sentences() == [sentences[n] for n in numbers]


def test_a_batch_can_be_sliced():
    assert make_batch(mixed())[3:8].sentences() == mixed()[3:8]
