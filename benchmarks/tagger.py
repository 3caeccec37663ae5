"""`Tagger`, called for each sentence, against fugashi in the same process.

Each side reads something of every word. Loading a dictionary is not timed. Each run has a new
`Tagger`, so no sentence or word is left over from the run before.
"""

import time
from collections.abc import Callable, Sequence
from statistics import median

import fugashi
import ipadic

import hinshi
from common import kyoto_files
from tables import print_table

RUNS = 3


def seconds(tag: Callable[[str], object], texts: Sequence[str]) -> float:
    tag("猫が鳴く。")
    started = time.process_time()
    for text in texts:
        tag(text)
    return time.process_time() - started


def ratio(texts: Sequence[str], structure: bool) -> float:
    ours, theirs = hinshi.Tagger(structure=structure), fugashi.GenericTagger(ipadic.MECAB_ARGS)
    our_time = seconds(lambda text: [word.tag for word in ours(text).words], texts)
    return our_time / seconds(lambda text: [word.feature for word in theirs(text)], texts)


if __name__ == "__main__":
    lines = [sentence.text for path in kyoto_files() for sentence in hinshi.read(path)]
    rows = (
        [name, "fugashi", median(ratio(lines, structure) for _ in range(RUNS))]
        for name, structure in (("`Tagger`", False), ("`Tagger`, with bunsetsu", True))
    )
    print_table(["Work", "Peer", "CPU"], rows)
