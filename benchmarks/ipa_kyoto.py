"""Conversion from IPA to Kyoto against re-analysis, with costs cross-validated by document.

`ipa_kyoto.py --write` also writes the costs that are fitted on all the sentences into the pack.
The answers are the tags that people gave in KWDLC and WAC.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from common import analysed, kyoto_files, labels, load, pos_f
from fitting import HEADER, fit, scores
from hinshi import Converter, Sentence
from hinshi.converter.workbench.tuning.references import Labelled
from hinshi.corpora.sentence import Phrase
from hinshi.rules.model import PACKS
from tables import print_table

TITLES = {"high": "IPA labels", "low": "Tagged with IPADIC"}
LABELLED = (
    *("reference/kwdlc", "reference/wac", "extra/study"),
    *("domains/wikipedia", "domains/web", "domains/casual"),
)
SAMPLING = 6
"""One sentence in so many of the train splits is used for a tagger's output."""


def tagged(references: Sequence[Sentence]) -> list[Sentence]:
    return analysed(right.text for right in references)


def labelled_sources(*names: str) -> list[Sentence]:
    """Model-labelled IPA words. Each sentence is one bunsetsu, which makes its trust high."""
    sentences = load(*(labels(f"{name}.mecab") for name in names))
    return [replace(one, phrases=[Phrase(0, len(one.text), -1, "D")]) for one in sentences]


def labelled() -> Iterator[Labelled]:
    references = load(*(labels(f"{name}.knp") for name in LABELLED))
    for source, right in zip(labelled_sources(*LABELLED), references, strict=True):
        yield Labelled(source, right, "labelled", right.document)
    unseen = {sentence.document for sentence in load(labels("extra/check.knp"))}
    train = [s for s in load(*kyoto_files("train")) if s.document not in unseen]
    sample = [sentence for sentence in train[::SAMPLING] if " " not in sentence.text]
    for source, right in zip(tagged(sample), sample, strict=True):
        yield Labelled(source, right, "train splits", right.document)


def unseen_scores(trust: str) -> list[object]:
    """The columns for sentences that played no part in the rules or in their costs."""
    references = load(labels("extra/check.knp"))
    sources = labelled_sources("extra/check") if trust == "high" else tagged(references)
    converted = [
        list(Converter(rules).convert(sources))
        for rules in (PACKS / "ipa-kyoto" / "rules.yaml", "ipa-kyoto")
    ]
    plain = analysed((right.text for right in references), "kyoto")
    return [len(references), *(pos_f(references, got) for got in (plain, *converted))]


def main() -> None:
    outcomes = fit("ipa-kyoto", list(labelled()), __file__)
    for trust, title in TITLES.items():
        part = [outcome for outcome in outcomes if outcome.trust == trust]
        rows = [[part[0].labelled.corpus, *scores(part, "kyoto")], ["check", *unseen_scores(trust)]]
        print_table([title, *HEADER], rows)


if __name__ == "__main__":
    main()
