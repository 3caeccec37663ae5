"""Training a dictionary (Park et al.), and writing it in MeCab's compiled form."""

from collections.abc import Iterable
from pathlib import Path

import numpy as np

from hinshi.analyzer.dictionary.charset import UTF8
from hinshi.analyzer.dictionary.dicrc import tagset_lines
from hinshi.analyzer.dictionary.dictionary import lasting_name
from hinshi.analyzer.dictionary.lexicon import SYSTEM, UNKNOWN, build_lexicon, lexicon_bytes
from hinshi.analyzer.dictionary.system import FILES
from hinshi.analyzer.training import counts as counting
from hinshi.analyzer.training.character_classes import char_file
from hinshi.analyzer.training.counts import Counts, load_counts
from hinshi.analyzer.training.estimation import SCALE, Estimate, estimate
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.files.output.writing import check_replaceable, whole_folder

TRAINED_FILES = (*FILES, "dicrc", counting.FILE)


def train_costs(
    batches: Iterable[Batch], folder: Path, lexicon: str | None, update: Path | None
) -> None:
    check_replaceable(folder, TRAINED_FILES)
    counts = load_counts(update) if update else Counts()
    if lexicon:
        counts.lexicon = lasting_name(lexicon)
    for batch in batches:
        counts.add(batch)
    write_dictionary(estimate(counts), counts, folder)


def write_dictionary(costs: Estimate, counts: Counts, folder: Path) -> None:
    shape = costs.matrix.shape
    settings = [
        *tagset_lines(counts.tagset),
        f"cost-factor = {SCALE}",
        "bos-feature = BOS/EOS,*,*,*,*,*,*,*,*",
    ]
    contents = {
        "sys.dic": lexicon_bytes(build_lexicon(costs.words, UTF8), SYSTEM, shape),
        "unk.dic": lexicon_bytes(build_lexicon(costs.unknown, UTF8), UNKNOWN, shape),
        "matrix.bin": np.array(shape, "<u2").tobytes() + costs.matrix.astype("<i2").tobytes(),
        "char.bin": char_file(),
        "dicrc": "\n".join([*settings, ""]).encode(),
        counting.FILE: counts.as_json().encode(),
    }
    with whole_folder(folder, TRAINED_FILES) as partial:
        for name, data in contents.items():
            (partial / name).write_bytes(data)
