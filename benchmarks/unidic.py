"""Conversion to UniDic against re-analysis, with costs cross-validated by document.

`unidic.py --write` also writes the costs that are fitted on all the sentences into the pack.
"""

from common import DATA, analysed, is_held_out, load, pos_f, print_table
from fitting import HEADER, TITLES, fit, labelled, scores
from hinshi import Converter

PACK = "kyoto-unidic"


def on_treebank() -> list[object]:
    """People labelled UD Japanese GSD. It has no Kyoto tags, so MeCab tags it with jumandic."""
    wanted = load(DATA / "ud" / "ja-short-dev.conllu.gz")
    texts = [sentence.text for sentence in wanted]
    converted = Converter(PACK).convert(analysed(texts, "kyoto", dictionary="juman"))
    plain = analysed(texts, "unidic", dictionary="unidic")
    return ["GSD dev", len(wanted), pos_f(wanted, plain), pos_f(wanted, list(converted))]


def main() -> None:
    outcomes = fit(PACK, list(labelled("reference", ["unidic/kwdlc", "unidic/wac"])), __file__)
    for trust, title in TITLES.items():
        chosen = [outcome for outcome in outcomes if outcome.trust == trust]
        held_out = [outcome for outcome in chosen if is_held_out(outcome.labelled.source)]
        rows = ["all", *scores(chosen, "unidic")], ["held out", *scores(held_out, "unidic")]
        print_table([title, *HEADER], rows)
    print_table([TITLES["low"], "Sentences", "Re-analysis", PACK], [on_treebank()])


if __name__ == "__main__":
    main()
