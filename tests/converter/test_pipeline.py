"""Only the layers that an output holds are worked out."""

import pytest
from linked import knp, rel

import hinshi
from hinshi.rules.structure.finder import StructureFinder
from hinshi.rules.universal.parser import Parser
from support import write

STEPS = {
    "bunsetsu": (StructureFinder, "filled"),
    "links": (Parser, "parts_in_compounds"),
    "trees": (Parser, "parse"),
}


@pytest.fixture
def done(monkeypatch):
    """The steps that have run, in order."""
    steps = []
    for step, (owner, name) in STEPS.items():

        def noted(self, *arguments, step=step, method=getattr(owner, name)):  # noqa: B008
            steps.append(step)
            return method(self, *arguments)

        monkeypatch.setattr(owner, name, noted)
    return steps


@pytest.mark.parametrize(
    ("format", "steps"),
    [
        ("mecab", []),
        ("cabocha", ["bunsetsu"]),
        ("jsonl", ["bunsetsu", "links"]),
        ("conllu", ["bunsetsu", "links", "trees"]),
    ],
)
def test_a_run_takes_the_steps_that_its_format_wants(tmp_path, done, format, steps):
    text = knp("a-1", "猫 が/格", "走る/動詞" + rel("ガ", "a-1"))
    without_bunsetsu = "".join(line for line in text.splitlines(True) if line[0] != "*")
    source = write(tmp_path / "a.knp", without_bunsetsu)
    hinshi.convert_files(source, tmp_path / f"a.{format}")
    assert done == steps
    done.clear()
    hinshi.analyze("猫が走る", to=format)
    assert done == [step for step in steps if step != "links"]


@pytest.mark.parametrize(
    ("options", "steps"),
    [({}, []), ({"structure": True}, ["bunsetsu"]), ({"universal": True}, ["bunsetsu", "trees"])],
)
def test_a_tagger_takes_those_that_are_asked_for(done, options, steps):
    hinshi.Tagger(**options)("猫が走る")
    assert done == steps


def test_a_treebank_is_not_parsed_again(tmp_path, outputs, done):
    hinshi.reformat_files(outputs["conllu"], tmp_path / "a.conllu")
    assert done == []
