"""The data that the benchmarks read.

The data is not part of the project. HINSHI_KWDLC and HINSHI_WAC name checkouts of the two public
corpora. The other labels are in the folder that HINSHI_SHARED names, by default ../shared.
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
from hinshi.converter.workbench.scoring import Evaluation, score, scored_words
from hinshi.corpora.formats import mecab
from hinshi.corpora.tagset import get_tagset

SHARED = Path(os.environ.get("HINSHI_SHARED", Path(__file__).resolve().parents[2] / "shared"))
CORPORA = "kwdlc", "wac"
_SPLIT_LISTS = {"kwdlc": "id/split_for_pas", "wac": "id"}
"""Where each checkout lists the documents of its splits."""


def has_labels() -> bool:
    return (SHARED / "data").is_dir()


def labels(name: str) -> Path:
    if not has_labels():
        sys.exit("this benchmark needs labels that are not distributed; see docs/accuracy.md")
    return SHARED / "data" / name


def kyoto_files(split: str = "*", corpora: Sequence[str] = CORPORA) -> list[Path]:
    """The files of the train split, of the dev split, or of both."""
    splits = ["dev", "train"] if split == "*" else [split]
    return [path for corpus in corpora for name in splits for path in _split_files(corpus, name)]


def _split_files(corpus: str, split: str) -> list[Path]:
    variable = f"HINSHI_{corpus.upper()}"
    if variable not in os.environ:
        if not has_labels():
            sys.exit(f"set {variable} to a checkout of that corpus; see docs/accuracy.md")
        return [labels(f"kyoto/{corpus}-{split}.knp.gz")]
    checkout = Path(os.environ[variable])
    listing = checkout / _SPLIT_LISTS[corpus] / f"{split}.id"
    documents = set(listing.read_text("utf-8").split()) if listing.is_file() else set()
    files = sorted(path for path in checkout.glob("knp/**/*.knp") if path.stem in documents)
    return files or sys.exit(f"{checkout}: no files in knp/ are listed in {listing}")


def load(*paths: Path) -> list[Sentence]:
    return [sentence for path in paths for sentence in hinshi.read(path)]


def reference(suffix: str, corpora: Sequence[str] = CORPORA) -> list[Sentence]:
    return load(*(labels(f"reference/{name}.{suffix}") for name in corpora))


def is_held_out(source: Sentence) -> bool:
    """A third of the labelled documents, which some tuning leaves out (docs/accuracy.md)."""
    return zlib.crc32(source.document.encode()) % 3 == 0


def is_right(words: Sequence[Word], start: int, right: Sentence) -> bool:
    """Whether a reference has these words, with these tags, from an offset on."""
    wanted = scored_words(right)
    spans = pairwise(accumulate((len(word.surface) for word in words), initial=start))
    return all(
        span in wanted and wanted[span].tag == word.tag
        for span, word in zip(spans, words, strict=True)
    )


def analysed(lines: Iterable[str], tagset: str = "ipa", **options: Any) -> list[Sentence]:
    """The lines as the tagset's usual dictionary tags them, unless the options name another."""
    if "model" not in options:
        options.setdefault("dictionary", get_tagset(tagset).dictionary)
    blocks = hinshi.analyze("".join(f"{line}\n" for line in lines), **options).split("EOS\n")
    return [mecab.parse(block.split("\n"), get_tagset(tagset)) for block in blocks[:-1]]


def pos_f(wanted: Sequence[Sentence], got: Sequence[Sentence]) -> float:
    return score(wanted, got).levels["pos"].f


def f_scores(evaluation: Evaluation) -> list[float]:
    return [level.f for level in evaluation.levels.values()]
