import re

import pytest

import hinshi
from hinshi.converter.workbench import drafting
from hinshi.converter.workbench.scoring import score
from support import DATA, needs_shared, pack, run, write


@pytest.mark.parametrize("parallel", [True, False])
@pytest.mark.filterwarnings("ignore:.*learnt from re-analysis")
def test_an_induced_pack_passes_its_checks(tmp_path, outputs, parallel):
    assert (
        hinshi.induce_rules(
            hinshi.SAMPLE, outputs["mecab"] if parallel else None, output=tmp_path / "a.yaml"
        )
        > 10
    )
    count, failures = hinshi.run_rule_examples(tmp_path / "a.yaml")
    assert (hinshi.check_rules(tmp_path / "a.yaml")[0], failures, count > 5) == ([], [], True)


@needs_shared
def test_induction_for_a_tagset_with_no_definition(tmp_path):
    for units in "long", "short":
        blocks = [s.raw for s in hinshi.read(DATA / "ud" / f"ja-{units}-dev.conllu.gz")]
        write(tmp_path / f"{units}-seen", "".join(blocks[1::4] + blocks[2::4] + blocks[3::4]))
        write(tmp_path / f"{units}-unseen", "".join(blocks[::4]))
    hinshi.induce_rules(
        tmp_path / "long-seen",
        tmp_path / "short-seen",
        dictionary="unidic",
        output=tmp_path / "a.yaml",
    )
    errors = []
    for rules in tmp_path / "a.yaml", pack(tmp_path, source="custom", target="unidic"):
        hinshi.convert_files(tmp_path / "long-unseen", tmp_path / "out.conllu", rules=rules)
        errors.append(
            100
            - hinshi.evaluate(tmp_path / "short-unseen", tmp_path / "out.conllu").levels["pos"].f
        )
    assert errors[0] < 0.75 * errors[1]


def test_a_pack_learnt_from_reanalysis_says_what_that_risks(tmp_path, outputs):
    told = run("rules", "induce", hinshi.SAMPLE, "-o", tmp_path / "a.yaml").stderr
    for text in told, (tmp_path / "a.yaml").read_text("utf-8"):
        assert "worse than re-analysis" in text and "rules tune" in text
    assert (
        "worse"
        not in run(
            "rules", "induce", hinshi.SAMPLE, outputs["mecab"], "-o", tmp_path / "b.yaml"
        ).stderr
    )


def test_no_fold_is_scored_with_rules_that_were_drafted_from_it(tmp_path, outputs, monkeypatch):
    counts, induce = [], drafting.induce

    def counting(seen, limit):
        counts.append(seen.sentences)
        return induce(seen, limit)

    monkeypatch.setattr(drafting, "induce", counting)
    hinshi.induce_rules(hinshi.SAMPLE, outputs["mecab"], output=tmp_path / "a.yaml", tell=print)
    *folds, whole = sorted(counts)
    assert [sum(whole - count for count in folds), len(folds)] == [whole, 5]


@needs_shared
def test_a_pack_from_two_corpora_is_fitted_and_beats_reanalysis_on_other_text(tmp_path):
    corpora, rules = (DATA / "gsd/source.conllu.gz", DATA / "gsd/labels.mecab"), tmp_path / "a.yaml"
    line = run("rules", "induce", *corpora, "-o", rules).stdout
    ours, plain = map(float, re.findall(r"\d+\.\d+", line))
    assert "Cross-validated" in line and plain + 1 < ours < 98
    right = {one.text: one for one in hinshi.read(DATA / "extra/study.mecab")}
    sources = list(hinshi.read(DATA / "extra/unidic.mecab"))
    results = (
        hinshi.Converter(rules).convert(sources),
        hinshi.Tagger().pipe(s.text for s in sources),
    )
    ours, plain = (score([right[s.text] for s in sources], got).levels["pos"].f for got in results)
    assert ours > plain + 0.7
