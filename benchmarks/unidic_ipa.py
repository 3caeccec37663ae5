"""Conversion from UniDic to IPA against re-analysis, with costs cross-validated by document.

`unidic_ipa.py --write` also writes the costs that are fitted on all the sentences into the pack.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from unidic import PASSAGE

from common import analysed, labels, load, pos_f, reference
from fitting import HEADER, fit, scores
from hinshi import Converter, Sentence
from hinshi.converter.workbench.tuning.references import Labelled
from hinshi.rules.model import PACKS
from tables import print_table

TITLES = {"high": "Checked UniDic", "low": "Tagged with UniDic"}
UNSEEN = 300
"""The first sentences of extra/study have UniDic labels too, and no cost is fitted on them."""
CONVERTED = "domains/wikipedia", "domains/web", "domains/casual", "extra/study"


def tagged(references: Sequence[Sentence]) -> list[Sentence]:
    return analysed((right.text for right in references), "unidic")


def labelled_sources(*names: str) -> list[Sentence]:
    """Model-labelled UniDic words, with the bunsetsu that people gave the same sentences."""
    kyoto, unidic = (load(*(labels(f"{n}.{end}") for n in names)) for end in ("knp", "mecab"))
    return [
        replace(words, phrases=tree.phrases, document=tree.document)
        for tree, words in zip(kyoto, unidic, strict=True)
    ]


def checked() -> Iterator[Labelled]:
    """GSD, our UniDic labels, and kyoto-unidic's conversion of other sentences with IPA labels."""
    sources, references = (load(labels(f"gsd/{n}")) for n in ("source.conllu.gz", "labels.mecab"))
    for number, pair in enumerate(zip(sources, references, strict=True)):
        yield Labelled(*pair, "GSD", f"GSD {number // PASSAGE}")
    by_text = {right.text: right for right in reference("mecab")}
    for source in labelled_sources("unidic/kwdlc", "unidic/wac"):
        yield Labelled(source, by_text[source.text], "reference", source.document)
    for name in CONVERTED:
        first = UNSEEN if name == "extra/study" else 0
        kyoto, references = (load(labels(f"{name}.{end}"))[first:] for end in ("knp", "mecab"))
        for source, right in zip(Converter("kyoto-unidic").convert(kyoto), references, strict=True):
            yield Labelled(replace(source, source=None), right, "converted", source.document)


def labelled() -> list[Labelled]:
    """Each sentence twice: with its checked source, and with a tagger's."""
    sentences = list(checked())
    by_machine = tagged([sentence.reference for sentence in sentences])
    return sentences + [a._replace(source=b) for a, b in zip(sentences, by_machine, strict=True)]


def unseen_scores(trust: str) -> list[object]:
    """The columns for sentences that played no part in the rules or in their costs."""
    references = load(labels("extra/study.mecab"))[:UNSEEN]
    sources = labelled_sources("extra/unidic") if trust == "high" else tagged(references)
    converted = [
        list(Converter(rules).convert(sources))
        for rules in (PACKS / "unidic-ipa" / "rules.yaml", "unidic-ipa")
    ]
    plain = analysed(right.text for right in references)
    return [len(references), *(pos_f(references, got) for got in (plain, *converted))]


def main() -> None:
    outcomes = fit("unidic-ipa", labelled(), __file__)
    for trust, title in TITLES.items():
        parts = {
            name: [o for o in outcomes if (o.trust, o.labelled.corpus) == (trust, name)]
            for name in ("GSD", "reference", "converted")
        }
        rows = [[name, *scores(part, "ipa")] for name, part in parts.items()]
        print_table([title, *HEADER], [*rows, ["extra", *unseen_scores(trust)]])


if __name__ == "__main__":
    main()
