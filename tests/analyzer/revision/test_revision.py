import random
import subprocess
import sys

import pytest

import hinshi
from hinshi import HinshiError
from support import DATA, needs_shared, write


def tags(output):
    return [line.split("\t")[1].split(",")[0] for line in output.split("\n") if "\t" in line]


@pytest.fixture(scope="module")
def trained(tmp_path_factory):
    """The tag of `bank` depends on the word two before it, which a bigram cannot see."""
    folder, chance = tmp_path_factory.mktemp("reviser"), random.Random(0)
    cues = [chance.choice([("river", "NN"), ("we", "VB")]) for _ in range(300)]
    corpus = write(
        folder / "corpus.mecab",
        "".join(f"{cue}\tX,*\nthe\tDT,*\nbank\t{tag},*\nEOS\n" for cue, tag in cues),
    )
    hinshi.train_costs(corpus, folder / "costs")
    for name in "model", "again":
        hinshi.train_reviser(corpus, folder / name, dictionary=folder / "costs", split=True)
    return folder


def test_the_reviser_learns_what_the_bigram_cannot(trained):
    text = "river the bank\n\nwe the bank\n"
    assert len(set(tags(hinshi.analyze(text, dictionary=trained / "costs", split=True))[2::3])) == 1
    assert tags(hinshi.analyze(text, model=trained / "model")) == ["X", "DT", "NN", "X", "DT", "VB"]


def test_training_is_seeded(trained):
    assert (trained / "model").read_bytes() == (trained / "again").read_bytes()


def test_analysis_needs_no_sklearn(trained):
    code = f"import sys, hinshi; sys.modules['sklearn'] = None; print(hinshi.analyze('we', model={str(trained / 'model')!r}))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).startswith("we\tX")


def test_a_corpus_in_another_tagset_is_refused(tmp_path):
    with pytest.raises(HinshiError, match="not in the dictionary's tagset"):
        hinshi.train_reviser(hinshi.SAMPLE, tmp_path / "model")


def test_a_wrong_model_is_refused(tmp_path, trained):
    with pytest.raises(HinshiError, match="not this dictionary"):
        hinshi.analyze("we", model=trained / "model", dictionary="ipadic")
    with pytest.raises(HinshiError, match="damaged"):
        hinshi.analyze(
            "we", model=write(tmp_path / "model", (trained / "model").read_bytes()[:-30])
        )


def test_learning_finds_a_flipped_tag(tmp_path, trained):
    text = (trained / "corpus.mecab").read_text() + "river\tX,*\nthe\tDT,*\nbank\tVB,*\nEOS\n"
    top = hinshi.validate(write(tmp_path / "flipped.mecab", text), learn=True).findings[0]
    assert (top.check, top.sentence, top.context[1], top.runner_up[0].tag) == (
        "unlearnable",
        "301",
        "bank",
        "NN",
    )


@needs_shared
def test_a_reviser_trained_on_a_conversion_beats_mecab(tmp_path):
    hinshi.convert_files(DATA / "kyoto" / "wac-train.knp.gz", tmp_path / "train.mecab")
    hinshi.train_reviser(tmp_path / "train.mecab", tmp_path / "model")
    reference = DATA / "reference" / "wac.mecab"
    text = "".join(f"{sentence.text}\n" for sentence in hinshi.read(reference))
    revised = write(tmp_path / "revised.mecab", hinshi.analyze(text, model=tmp_path / "model"))
    assert hinshi.evaluate(reference, revised).levels["pos"].f > 93  # MeCab has 90.61
