"""Conversion from IPA to UniDic against re-analysis, with costs cross-validated by document.

`ipa_unidic.py --write` also writes the costs that are fitted on all the sentences into the pack.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from unidic import PASSAGE

from common import analysed, kyoto_files, labels, load, pos_f
from fitting import HEADER, fit, scores
from hinshi import Converter, Sentence
from hinshi.converter.workbench.tuning.references import Labelled
from hinshi.corpora.sentence import Phrase
from hinshi.corpora.structure import heads_of, tree_defect
from hinshi.rules.model import PACKS
from tables import print_table

TITLES = {"high": "IPA labels", "low": "Tagged with IPADIC"}
SAMPLING = 8
"""One sentence in so many of the train splits is used."""
IPA_LABELS = "reference/kwdlc", "reference/wac", "extra/study"


def sources_for(references: Sequence[Sentence], trust: str) -> list[Sentence]:
    """The same sentences in IPA. Labelled ones get a bunsetsu, which makes their trust high."""
    if trust == "low":
        return analysed(reference.text for reference in references)
    by_text = {s.text: s for s in load(*(labels(f"{name}.mecab") for name in IPA_LABELS))}
    return [
        replace(by_text[reference.text], phrases=[Phrase(0, len(reference.text), -1, "D")])
        for reference in references
    ]


def labelled() -> Iterator[Labelled]:
    names = "unidic/kwdlc", "unidic/wac"
    documents = [sentence.document for sentence in load(*(labels(f"{name}.knp") for name in names))]
    references = load(*(labels(f"{name}.mecab") for name in names))
    for trust in TITLES:
        for document, source, right in zip(
            documents, sources_for(references, trust), references, strict=True
        ):
            yield Labelled(source, right, "reference", document)
    treebank = [s for s in load(labels("ud/ja-short-dev.conllu.gz")) if " " not in s.text]
    for number, pair in enumerate(zip(sources_for(treebank, "low"), treebank, strict=True)):
        yield Labelled(*pair, "GSD dev", f"GSD {number // PASSAGE}")


def converted_from_kyoto() -> Iterator[Labelled]:
    """More references for a tagger's output: kyoto-unidic's conversion of what people labelled."""
    unseen = {sentence.document for sentence in load(labels("extra/unidic.knp"))}
    sources = [s for s in load(*kyoto_files("train")) if s.document not in unseen]
    sample = [s for s in sources[::SAMPLING] if " " not in s.text and not tree_defect(heads_of(s))]
    references = list(Converter("kyoto-unidic").convert(sample))
    for source, right in zip(sources_for(references, "low"), references, strict=True):
        yield Labelled(source, right, "converted", right.document)


def unseen_scores(trust: str) -> list[object]:
    """The columns for sentences that played no part in the rules or in their costs."""
    references = load(labels("extra/unidic.mecab"))
    plain = analysed((reference.text for reference in references), "unidic")
    converted = [
        list(Converter(rules).convert(sources_for(references, trust)))
        for rules in (PACKS / "ipa-unidic" / "rules.yaml", "ipa-unidic")
    ]
    return [len(references), *(pos_f(references, got) for got in (plain, *converted))]


def main() -> None:
    outcomes = fit("ipa-unidic", [*labelled(), *converted_from_kyoto()], __file__)
    for trust, title in TITLES.items():
        parts = {
            name: [o for o in outcomes if (o.trust, o.labelled.corpus) == (trust, name)]
            for name in ("reference", "GSD dev", "converted")
        }
        rows = [[name, *scores(part, "unidic")] for name, part in parts.items() if part]
        print_table([title, *HEADER], [*rows, ["extra", *unseen_scores(trust)]])


if __name__ == "__main__":
    main()
