"""Bunsetsu and dependencies on the dev splits, against the conversion of the people's trees.

structure.py [ipa|unidic]
"""

import sys
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

import hinshi
from common import analysed, kyoto_files, load
from hinshi import Sentence
from hinshi.converter.workbench.scoring import score
from hinshi.corpora.batches.batch import make_batch
from hinshi.rules.language.loading import load_pack
from hinshi.rules.structure.finder import StructureFinder
from hinshi.support.kernels import NONE
from tables import print_table


def right_heads(finder: StructureFinder, right: Sequence[Sentence]) -> list[float]:
    """Given the right bunsetsu, in percent: by the rules, and by always taking the next."""
    batch = make_batch(right)
    phrases, heads = batch.phrases, finder.linker.links(finder.described(batch)).heads
    wanted, is_linked = batch.heads + phrases.bounds[phrases.sentences], heads != NONE
    return [
        100 * (guesses == wanted)[is_linked].mean()
        for guesses in (heads, np.arange(len(heads)) + 1)
    ]


def doubt_rows(right: Sequence[Sentence], found: Sequence[Sentence]) -> list[list[object]]:
    counts: Counter[tuple[str, bool]] = Counter()
    for wanted, ours in zip(right, found, strict=True):
        heads = {phrase.end: wanted.phrases[phrase.head].end for phrase in wanted.phrases}
        for phrase, doubt in zip(ours.phrases[:-1], ours.doubts, strict=False):
            counts[doubt or "none", heads.get(phrase.end) == ours.phrases[phrase.head].end] += 1
    totals = {doubt: counts[doubt, True] + counts[doubt, False] for doubt, _ in sorted(counts)}
    return [[doubt, f"{n:,}", 100 * counts[doubt, True] / n] for doubt, n in totals.items()]


def main(tagset: str = "ipa") -> None:
    sources, finder = load(*kyoto_files("dev")), StructureFinder(load_pack([f"{tagset}-structure"]))
    converter = hinshi.Converter(f"kyoto-{tagset}", trust="high")
    right = list(converter.convert(sources))
    bare = list(
        converter.convert(replace(sentence, phrases=(), entities=()) for sentence in sources)
    )
    raw = analysed((sentence.text for sentence in sources), tagset)
    raw = finder.filled(make_batch(raw)).sentences()
    rows: list[list[object]] = [
        [name, *(level.f for level in score(right, found).structure.values())]
        for name, found in (("the source's words, `--trust high`", bare), ("raw text", raw))
    ]
    names = "the right bunsetsu", "the right bunsetsu, each depending on the next"
    rows += [
        [name, "", share] for name, share in zip(names, right_heads(finder, right), strict=True)
    ]
    print_table(["Input", "Bunsetsu", "Dependencies"], rows)
    print_table(["Doubt", "Links", "Right, %"], doubt_rows(right, bare))


if __name__ == "__main__":
    main(*sys.argv[1:])
