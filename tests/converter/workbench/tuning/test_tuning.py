import json

import numpy as np
import pytest

import hinshi
from hinshi import HinshiError, Sentence
from hinshi.converter.workbench.tuning.references import Labelled, in_folds
from hinshi.corpora.batches.links.documents import name_in_id
from hinshi.rules.actions import ACTIONS
from hinshi.rules.language.loading import load_pack
from hinshi.rules.learning.fitting import fit_costs
from hinshi.rules.model import Rule
from support import pack, run, write

NAMES = ["宮崎", "千葉", "山口", "長野", "福島", "石川"] * 4
TOO_WEAK = "id: person, from: _/名詞-人名, expect: _/名詞-固有名詞-人名, cost: 100"
IDLE = "id: idle, from: 鰯, avoid: _/動詞, cost: 7777"


def source_text(names):
    return "".join(
        f"# S-ID:d{number}-1\n* -1D\n{name} x {name} 名詞 6 人名 5 * 0 * 0 NIL\n"
        "へ へ へ 助詞 9 格助詞 1 * 0 * 0 NIL\nEOS\n"
        for number, name in enumerate(names)
    )


@pytest.fixture
def files(tmp_path):
    """People whom the dictionary would take for places, and a rule too weak to stop it."""
    reference = "".join(
        f"{name}\t名詞,固有名詞,人名,姓,*,*,{name}\nへ\t助詞,格助詞,一般,*,*,*,へ\nEOS\n"
        for name in NAMES
    )
    return (
        pack(tmp_path / "rules", TOO_WEAK, IDLE),
        write(tmp_path / "a.knp", source_text(NAMES)),
        write(tmp_path / "a.mecab", reference),
    )


def people(rules, source, **options):
    results = hinshi.Converter(rules, **options).convert(hinshi.read(source))
    return sum("人名" in result.words[0].tag for result in results)


def test_tuning_mends_a_cost_and_leaves_the_rest(tmp_path, files):
    rules, source, reference = files
    tuning = hinshi.tune_rules(rules, [(source, reference)], output=tmp_path / "out" / "t.yaml")
    assert tuning.before < 80 < tuning.after
    assert people(rules, source) < len(NAMES) / 2 < people(tmp_path / "out" / "t.yaml", source)
    person, idle = load_pack([str(tmp_path / "out" / "t.yaml")]).rules
    assert (person.cost("high") > 1000, person.cost("low"), idle.cost("high")) == (True, 100, 7777)


def test_the_command_is_seeded_and_shows_its_work(tmp_path, files):
    first, second = (run("rules", "tune", *files, "-o", tmp_path / name) for name in "ab")
    assert (tmp_path / "a").read_text() == (tmp_path / "b").read_text()
    assert first.stdout == second.stdout
    assert "person  high" in first.stdout
    assert "Cross-validated pos F" in first.stdout
    assert "cross-validating" in first.stderr


def test_a_few_corrections_mend_other_sentences(tmp_path, files):
    rules, source, _ = files
    fixes = [
        {"sentence": f"d{number}-1", "start": 0, "end": 2, "words": f"{name}/名詞-固有名詞-人名-姓"}
        for number, name in enumerate(NAMES[:4])
    ]
    path = write(tmp_path / "fixes.jsonl", "".join(f"{json.dumps(fix)}\n" for fix in fixes))
    assert run("rules", "tune", rules, source, "--corrections", path, "-o", tmp_path / "a").stdout
    hinshi.tune_rules(rules, [(source, path)], output=tmp_path / "b")
    assert (tmp_path / "a").read_text() == (tmp_path / "b").read_text()
    assert people(tmp_path / "a", source) > people(rules, source) + len(fixes)


def test_a_rule_keeps_its_cost_rather_than_fail_its_example(tmp_path, files):
    _, source, reference = files
    rule = "id: a, from: _/名詞, expect: _/名詞-固有名詞-地域, cost: 12000, example: 山口/名詞-人名 + さん/接尾辞 => _/名詞-固有名詞-地域"
    rules = pack(tmp_path, rule)
    assert hinshi.run_rule_examples(rules) == (1, [])
    hinshi.tune_rules(rules, [(source, reference)] * 8, output=tmp_path / "t.yaml")
    assert hinshi.run_rule_examples(tmp_path / "t.yaml") == (1, [])


def test_folds_share_no_document():
    ids = [f"w2011-{document:010}-{number}" for document in range(7) for number in range(3)]
    labelled = [Labelled(Sentence([], id=own), Sentence([]), "", name_in_id(own)) for own in ids]
    folds = in_folds(labelled, 5, 0)
    assert sorted(own.source.id for fold in folds for own in fold) == ids
    assert sum(len({own.source.id[:16] for own in fold}) for fold in folds) == 7


def test_what_cannot_be_tuned_is_refused(tmp_path, files):
    rules, source, reference = files
    out = tmp_path / "out.yaml"
    with pytest.raises(HinshiError, match="no soft rules"):
        hinshi.tune_rules("matsuda-1999", [(source, reference)], output=out)
    with pytest.raises(HinshiError, match="differs"):
        hinshi.tune_rules(rules, [(hinshi.SAMPLE, reference)], output=out)
    with pytest.raises(HinshiError, match="would overwrite"):
        hinshi.tune_rules(rules, [(source, reference)], output=rules)
    assert "give a REFERENCE" in run("rules", "tune", rules, source, "-o", out).stderr
    assert not out.exists()


@pytest.mark.filterwarnings("ignore:.*has been used before")
def test_no_fold_is_scored_with_costs_that_were_fitted_on_it(tmp_path):
    """Each name has a rule and a document of its own, so the other folds teach nothing of it."""
    names = NAMES[:5]
    rules = pack(
        tmp_path, *(TOO_WEAK.replace("person", name).replace("_/名詞-人名", name) for name in names)
    )
    source = "".join(source_text([name]).replace("d0", name) * 8 for name in names)
    reference = "".join(
        f"{name}\t名詞,固有名詞,人名,姓,*,*,{name}\nへ\t助詞,格助詞,一般,*,*,*,へ\nEOS\n" * 8
        for name in names
    )
    corpus = write(tmp_path / "a.knp", source), write(tmp_path / "a.mecab", reference)
    tuning = hinshi.tune_rules(rules, [corpus], output=tmp_path / "tuned.yaml")
    assert people(tmp_path / "tuned.yaml", corpus[0]) > people(rules, corpus[0])
    assert tuning.after == tuning.before


class Pushing:
    """Sentences that would have every cost as low, or as high, as can be."""

    def __init__(self, sign):
        self.sign = sign

    def errors(self, costs):
        return -self.sign * costs.sum()

    def payments(self, costs, error_costs):
        return [np.full(len(costs), -self.sign * 999), np.zeros(len(costs))]


@pytest.mark.parametrize("sign", [1, -1])
def test_only_the_cost_of_an_offer_may_change_its_sign(sign):
    costs = dict.fromkeys(["high", "low"], -sign * 500)
    rules = [Rule(action, ACTIONS[action], (), costs=costs) for action in ("avoid", "offer")]
    fitted = fit_costs(rules, "high", [Pushing(sign)] * 9, 0)
    assert sign * fitted["avoid"] <= 0 < sign * fitted["offer"]


def test_a_binding_cost_is_not_fitted():
    rule = Rule("a", ACTIONS["avoid"], (), costs={"high": 100_000})
    assert fit_costs([rule], "high", [Pushing(-1)] * 9, 0) == {"a": 100_000}
