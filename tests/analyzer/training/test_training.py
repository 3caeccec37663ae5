import fugashi
import pytest

import hinshi
from hinshi import HinshiError
from support import SAMPLE_TEXT, sample, write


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
