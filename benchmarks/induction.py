"""Induced packs, scored on people's labels and on sentences not used to induce them.

The inducer's few constants were chosen on the first row.
"""

import warnings
from collections.abc import Sequence
from pathlib import Path
from tempfile import TemporaryDirectory

import hinshi
from common import labels, load, pos_f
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


def row(title: str, before: float, after: float) -> list[object]:
    return [title, before, after, f"{(after - before) / (100 - before):.0%}"]


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    with TemporaryDirectory() as scratch:
        rows = [long_to_short(Path(scratch))]
    print_table(["Conversion", "Re-analysis", "Induced pack", "Errors removed"], rows)
