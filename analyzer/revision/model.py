"""A reviser on disk: a zip of plain arrays and JSON, which numpy reads without pickle."""

import json
import zlib
from pathlib import Path
from typing import NamedTuple
from zipfile import ZIP_DEFLATED, BadZipFile, ZipFile, ZipInfo

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.dictionary.lexicon import Row
from hinshi.analyzer.revision.features import SIZE
from hinshi.corpora.files.output.writing import whole_file
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array

FORMAT = 1


class Model(NamedTuple):
    dictionary: str
    """The name or folder of the dictionary that it was trained over."""
    fingerprint: int
    pairs: bool
    split: bool
    """Whether it takes text that is split into words."""
    words: list[Row]
    """The words of its corpus that the dictionary lacks."""
    weights: Array


def fingerprint(dictionary: Dictionary) -> int:
    return zlib.crc32(dictionary.system.entries.view(np.uint8).data)


def save_model(model: Model, path: Path) -> None:
    used = np.flatnonzero(model.weights)
    about = {"format": FORMAT, **model._asdict()}
    del about["weights"]
    about["words"] = [  # the format has no numbers for tags
        (row.surface, row.left, row.right, row.cost, row.features) for row in model.words
    ]
    with whole_file(path) as file, ZipFile(file, "w") as archive:
        archive.writestr(ZipInfo("model.json"), json.dumps(about, ensure_ascii=False), ZIP_DEFLATED)
        for name, array in ("features", used.astype("<u4")), ("weights", model.weights[used]):
            member = ZipInfo(f"{name}.npy")  # with no date, so that equal models are equal files
            member.compress_type = ZIP_DEFLATED
            with archive.open(member, "w") as stream:
                np.save(stream, array, allow_pickle=False)


def load_model(path: str) -> Model:
    try:
        with ZipFile(path) as archive:
            if any(member.file_size > 16 * SIZE for member in archive.infolist()):
                raise ValueError("it is too large")
            about = json.loads(archive.read("model.json"))
            if about["format"] != FORMAT:
                raise HinshiError(f"this hinshi reads model format {FORMAT}; upgrade hinshi", path)
            used, values = (
                np.load(archive.open(f"{name}.npy")) for name in ("features", "weights")
            )
        words = [Row(*row) for row in about["words"]]
        if not all(
            row.surface and list(map(type, row)) == [str, int, int, int, str, int] for row in words
        ):
            raise ValueError("a word is malformed")
        weights = np.zeros(SIZE, np.float32)
        weights[used] = values
        return Model(
            str(about["dictionary"]),
            about["fingerprint"],
            bool(about["pairs"]),
            bool(about["split"]),
            words,
            weights,
        )
    except OSError as error:
        raise HinshiError(f"cannot read the model: {error.strerror}", path) from None
    except (
        BadZipFile,
        zlib.error,
        ValueError,
        LookupError,
        TypeError,
        EOFError,
        MemoryError,
        RuntimeError,
    ) as error:
        raise HinshiError(f"not a model from `train reviser`, or damaged: {error}", path) from None
