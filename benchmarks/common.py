"""The data that the benchmarks read, and their way of printing.

The data is not part of the project. HINSHI_SHARED names its folder, by default ../shared.
"""

import os
import sys
import zlib
from collections.abc import Iterable, Sequence
from itertools import accumulate, pairwise
from pathlib import Path
from typing import Any

import hinshi
from hinshi import Sentence, Word
from hinshi.converter.settings import Settings
from hinshi.converter.workbench.scoring import Evaluation, score, scored_words
from hinshi.corpora.formats import mecab
from hinshi.corpora.sentence import document_of
from hinshi.corpora.tagset import get_tagset

SHARED = Path(os.environ.get("HINSHI_SHARED", Path(__file__).resolve().parents[2] / "shared"))
DATA = SHARED / "data"
CORPORA = "kwdlc", "wac"

if not DATA.is_dir():
    sys.exit(f"the benchmarks need the corpora in {DATA}; see docs/accuracy.md")


def kyoto_files(split: str = "*") -> list[Path]:
    return sorted(DATA.glob(f"kyoto/*-{split}.knp.gz"))


def load(*paths: Path) -> list[Sentence]:
    return [sentence for path in paths for sentence in hinshi.read(path)]


def reference(suffix: str, corpora: Sequence[str] = CORPORA) -> list[Sentence]:
    return load(*(DATA / "reference" / f"{name}.{suffix}" for name in corpora))


def is_held_out(source: Sentence) -> bool:
    """A third of the labelled documents, which some tuning leaves out (docs/accuracy.md)."""
    return zlib.crc32(document_of(source.id).encode()) % 3 == 0


def is_right(words: Sequence[Word], start: int, right: Sentence) -> bool:
    """Whether a reference has these words, with these tags, from an offset on."""
    wanted = scored_words(right)
    spans = pairwise(accumulate((len(word.surface) for word in words), initial=start))
    return all(
        span in wanted and wanted[span].tag == word.tag
        for span, word in zip(spans, words, strict=True)
    )


def analysed(lines: Iterable[str], tagset: str = "ipa", **options: Any) -> list[Sentence]:
    """As the tagset's usual dictionary has them, unless the options name another."""
    options.setdefault("dictionary", Settings().dictionary_for(tagset))
    blocks = hinshi.analyze("".join(f"{line}\n" for line in lines), **options).split("EOS\n")
    return [mecab.parse(block.split("\n"), get_tagset(tagset)) for block in blocks[:-1]]


def pos_f(wanted: Sequence[Sentence], got: Sequence[Sentence]) -> float:
    return score(wanted, got).levels["pos"].f


def f_scores(evaluation: Evaluation) -> list[float]:
    return [level.f for level in evaluation.levels.values()]


def print_table(header: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    """As Markdown, for the docs."""
    print("| " + " | ".join(header) + " |\n|" + " --- |" * len(header))
    for row in rows:
        cells = (f"{cell:.2f}" if isinstance(cell, float) else str(cell) for cell in row)
        print("| " + " | ".join(cells) + " |", flush=True)
    print()
