import random
import subprocess
import sys

import fugashi
import pytest

import hinshi
from hinshi import HinshiError
from support import DATA, SAMPLE_TEXT, needs_shared, sample, write


def tags(output):
    return [line.split("\t")[1].split(",")[0] for line in output.split("\n") if "\t" in line]


def test_trained_costs_are_a_mecab_dictionary(tmp_path):
    hinshi.train_costs(hinshi.SAMPLE, tmp_path / "costs")
    theirs = fugashi.GenericTagger(f"-r {tmp_path}/costs/dicrc -d {tmp_path}/costs")
    for text in "祖母は駅まで歩いた。", "パンダが Zoo で眠る":
        assert hinshi.analyze(text, dictionary=tmp_path / "costs") == theirs.parse(text) + "\n"
    assert tags(hinshi.analyze("祖母は歩いた。", dictionary=tmp_path / "costs")) == [
        "名詞",
        "助詞",
        "動詞",
        "特殊",
    ]


def test_an_update_equals_training_on_both(tmp_path):
    first, second = (
        write(tmp_path / f"{n}.knp", "".join(s.raw for s in sample()[n::2])) for n in (0, 1)
    )
    hinshi.train_costs([first, second], tmp_path / "both")
    hinshi.train_costs(first, tmp_path / "updated")
    first.unlink()
    hinshi.train_costs(second, tmp_path / "updated", update=tmp_path / "updated")
    for path in (tmp_path / "both").iterdir():
        assert path.read_bytes() == (tmp_path / "updated" / path.name).read_bytes()


def test_a_lexicon_adds_its_words(tmp_path):
    hinshi.train_costs(hinshi.SAMPLE, tmp_path / "lexicon")
    hinshi.train_costs(
        write(tmp_path / "one.knp", sample()[0].raw),
        tmp_path / "costs",
        dictionary=tmp_path / "lexicon",
    )
    assert "そぼ" in hinshi.analyze("祖母", dictionary=tmp_path / "costs")


def test_trained_costs_are_a_target_of_conversion(tmp_path, outputs):
    hinshi.train_costs(outputs["mecab"], tmp_path / "costs")
    hinshi.convert_files(hinshi.SAMPLE, tmp_path / "out.mecab", dictionary=tmp_path / "costs")
    assert hinshi.evaluate(outputs["mecab"], tmp_path / "out.mecab").levels["pos"].f > 95


def test_another_folder_is_not_replaced(tmp_path):
    mine = write(tmp_path / "mine" / "sample.knp", SAMPLE_TEXT)
    with pytest.raises(HinshiError, match="something else is here"):
        hinshi.train_costs(mine, mine.parent)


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
