"""Fitting a shipped pack's costs on the labelled sentences, and scoring the folds."""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from common import analysed, labels, load, pos_f
from hinshi import Converter, Sentence
from hinshi.arguments import quietly
from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.converter.workbench.tuning.references import Labelled
from hinshi.converter.workbench.tuning.tuner import Outcome, f_scores, tune
from hinshi.corpora.files.output.writing import write_text
from hinshi.rules.language.loading import load_pack
from hinshi.rules.learning.tuned import tuned_pack_text
from hinshi.rules.model import PACKS

TITLES = {"high": "Source as published", "low": "Tagged with `jumandic`"}
HEADER = ["Sentences", "Re-analysis", "Author's costs", "Fitted"]


def tagged(references: Sequence[Sentence]) -> list[Sentence]:
    """Their texts as MeCab tags them with jumandic."""
    return analysed((reference.text for reference in references), "kyoto")


def labelled(domain: str, names: Sequence[str]) -> Iterator[Labelled]:
    """Each sentence twice: with its own source, and with a tagger's."""
    sources = load(*(labels(f"{name}.knp") for name in names))
    references = load(*(labels(f"{name}.mecab") for name in names))
    for source, by_machine, reference in zip(sources, tagged(references), references, strict=True):
        document = source.document
        yield Labelled(source, reference, domain, document)
        yield Labelled(replace(by_machine, id=source.id), reference, domain, document)


def fit(pack: str, sentences: Sequence[Labelled], script: str) -> list[Outcome]:
    """Cross-validate. With --write, also put the costs fitted on everything into the pack."""
    rules, costs = str(PACKS / pack / "rules.yaml"), PACKS / pack / "costs.yaml"
    conversion = Conversion(Settings((rules,)))
    tuning = tune(conversion, sentences, 0, quietly)
    if "--write" in sys.argv:
        command = f"benchmarks/{Path(script).name} --write"
        about = f"Fitted on the references of docs/accuracy.md by {command}. Do not edit."
        write_text(costs, tuned_pack_text(conversion.pack, [rules], tuning.costs(), about, costs))
    return tuning.outcomes


def scores(outcomes: Sequence[Outcome], tagset: str) -> list[object]:
    references = [outcome.labelled.reference for outcome in outcomes]
    plain = analysed((reference.text for reference in references), tagset)
    return [f"{len(outcomes):,}", pos_f(references, plain), *f_scores(outcomes)]


def unseen_scores(pack: str, name: str, trust: str) -> list[object]:
    """The same columns for sentences that no fit has seen. The last is the shipped pack."""
    references = load(labels(f"{name}.mecab"))
    sources = load(labels(f"{name}.knp")) if trust == "high" else tagged(references)
    plain = analysed((reference.text for reference in references), load_pack([pack]).target.name)
    converted = [
        list(Converter(rules).convert(sources)) for rules in (PACKS / pack / "rules.yaml", pack)
    ]
    return [f"{len(references):,}", *(pos_f(references, got) for got in (plain, *converted))]
