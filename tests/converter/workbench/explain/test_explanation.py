import hinshi
from support import pack, run


def test_an_explanation_adds_up():
    explanation = hinshi.explain(hinshi.SAMPLE, "sample-3", paths=4)
    costs = [route.cost for route in explanation.routes]
    assert costs == sorted(costs) == [route.parts().total() for route in explanation.routes]
    assert any("the rule same-lemma +" in verdict for verdict in explanation.verdicts())


def test_an_explanation_shows_blocks_and_the_encoded_input(tmp_path):
    rules = pack(tmp_path, "id: idiom, block: 動物 + は", top="include: matsuda-1999\n")
    text = run("explain", hinshi.SAMPLE, "--sentence", "sample-8", "--rules", rules).stdout
    assert "blocked by idiom" in text
    assert "猫⟦0 という/助詞-格助詞-連語⟧動物はよく眠る。" in text
    assert (
        "did you mean sample-8?" in run("explain", hinshi.SAMPLE, "--sentence", "sampel-8").stderr
    )
