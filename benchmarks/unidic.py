"""Conversion to UniDic against re-analysis, with costs cross-validated by document.

`unidic.py --write` also writes the costs that are fitted on all the sentences into the pack.
"""

from collections.abc import Iterator

from common import labels, load
from fitting import HEADER, TITLES, fit, labelled, scores, tagged, unseen_scores
from hinshi.converter.workbench.tuning.references import Labelled
from tables import print_table

PASSAGE = 10
"""The treebank names no documents, so this many sentences in a row count as one."""


def treebank() -> Iterator[Labelled]:
    """People labelled UD Japanese GSD. It has no Kyoto tags, so the source is a tagger's."""
    sentences = load(labels("ud/ja-short-dev.conllu.gz"))
    references = [sentence for sentence in sentences if " " not in sentence.text]
    for number, pair in enumerate(zip(tagged(references), references, strict=True)):
        yield Labelled(*pair, "GSD dev", f"GSD {number // PASSAGE}")


def main() -> None:
    sentences = [*labelled("reference", ["unidic/kwdlc", "unidic/wac"]), *treebank()]
    outcomes = fit("kyoto-unidic", sentences, __file__)
    for trust, title in TITLES.items():
        chosen = [outcome for outcome in outcomes if outcome.trust == trust]
        parts = {
            name: [o for o in chosen if o.labelled.corpus == name]
            for name in ("reference", "GSD dev")
        }
        rows = [[name, *scores(part, "unidic")] for name, part in parts.items() if part]
        rows.append(["extra", *unseen_scores("kyoto-unidic", "extra/unidic", trust)])
        print_table([title, *HEADER], rows)


if __name__ == "__main__":
    main()
