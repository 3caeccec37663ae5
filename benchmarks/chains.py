"""Two conversions in a row: from UniDic to Kyoto, and from Kyoto to UniDic's long units."""

from unidic_ipa import labelled_sources

from common import analysed, labels, load, pos_f
from hinshi import Converter, Sentence
from tables import print_table

TO_KYOTO, TO_LONG = ["unidic-ipa", "ipa-kyoto"], ["kyoto-unidic", "unidic-long"]


def row(
    title: str,
    right: list[Sentence],
    plain: list[Sentence],
    rules: list[str],
    sources: list[Sentence],
) -> list[object]:
    converted = list(Converter(rules).convert(sources))
    return [title, len(right), pos_f(right, plain), pos_f(right, converted)]


def tagged(sentences: list[Sentence], tagset: str) -> list[Sentence]:
    return analysed((sentence.text for sentence in sentences), tagset)


def long_units(short: list[Sentence]) -> list[Sentence]:
    return list(Converter("unidic-long").convert(short))


def main() -> None:
    some, check = (load(labels(f"extra/{name}.knp")) for name in ("unidic", "check"))
    short, gsd = labelled_sources("extra/unidic"), load(labels("ud/ja-long-dev.conllu.gz"))
    gsd = [sentence for sentence in gsd if " " not in sentence.text]
    rows = [
        row("checked UniDic to Kyoto", some, tagged(some, "kyoto"), TO_KYOTO, short),
        row("a tagger's", check, tagged(check, "kyoto"), TO_KYOTO, tagged(check, "unidic")),
        row(
            "checked Kyoto to long units, against those made from the UniDic labels",
            long_units(short),
            long_units(tagged(some, "unidic")),
            TO_LONG,
            some,
        ),
        row(
            "a tagger's, against GSDLUW",
            gsd,
            long_units(tagged(gsd, "unidic")),
            TO_LONG,
            tagged(gsd, "kyoto"),
        ),
    ]
    print_table(["From", "Sentences", "Re-analysis", "Two conversions"], rows)


if __name__ == "__main__":
    main()
