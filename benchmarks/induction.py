"""Induced packs, scored on people's labels and on sentences not used to induce them.

The inducer's few constants were chosen on the first row.
"""

import warnings
from collections.abc import Iterator, Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import hinshi
from common import CORPORA, analysed, kyoto_files, labels, load, pos_f
from hinshi import Sentence
from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.rules.language.loading import load_pack
from tables import print_table

FOLDS = 5


def save(sentences: Sequence[Sentence], path: Path) -> Path:
    path.write_text("".join(sentence.raw for sentence in sentences), "utf-8")
    return path


def long_to_short(folder: Path) -> list[object]:
    long, short = (load(labels(f"ud/ja-{units}-dev.conllu.gz")) for units in ("long", "short"))
    converted: list[Sentence] = []
    for fold in range(FOLDS):
        low, high = (len(long) * number // FOLDS for number in (fold, fold + 1))
        sides = (
            save(s[:low] + s[high:], folder / f"{n}.conllu") for n, s in enumerate((long, short))
        )
        hinshi.induce_rules(*sides, output=folder / "pack.yaml", dictionary="unidic")
        converted += hinshi.Converter(folder / "pack.yaml").convert(long[low:high])
    plain = Conversion(Settings(dictionary="unidic"), load_pack([])).convert_sentences(long)
    return row(
        f"UD long units to short, {FOLDS}-fold", pos_f(short, plain), pos_f(short, converted)
    )


def round_trips() -> Iterator[list[object]]:
    there, back = hinshi.Converter(), hinshi.Converter("ipa-kyoto")
    for name in CORPORA:
        sources = load(*kyoto_files("dev", [name]))
        ipa = [Sentence(sentence.words) for sentence in there.convert(sources)]
        plain = analysed((sentence.text for sentence in sources), "kyoto", dictionary="juman")
        title = f"Kyoto to IPA and back with `ipa-kyoto`, {name}-dev"
        yield row(title, pos_f(sources, plain), pos_f(sources, list(back.convert(ipa))))


def row(title: str, before: float, after: float) -> list[object]:
    return [title, before, after, f"{(after - before) / (100 - before):.0%}"]


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    with TemporaryDirectory() as scratch:
        rows = [long_to_short(Path(scratch)), *round_trips()]
    print_table(["Conversion", "Re-analysis", "Induced pack", "Errors removed"], rows)
