"""Real MeCab as the analyzer, with the tagged expressions in a generated user dictionary."""

import shlex
from collections.abc import Sequence
from itertools import count
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np

from hinshi.analyzer.dictionary.charset import UTF8
from hinshi.analyzer.dictionary.lexicon import USER, Row, build_lexicon, lexicon_bytes
from hinshi.analyzer.search.constraints import GUESSED, LISTED, SUPPLIED
from hinshi.analyzer.search.lattice import NODE
from hinshi.converter.encode import BOUNDARY, read_encoded
from hinshi.converter.expansion.paths import Expansion, ScoredPath
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE

_PRIVATE_USE = 0xF0000
_UNKNOWN_STATUS = "1"


class MeCab:
    """For one batch. Each tagged expression is written as a character that the text lacks.

    Spaces, which MeCab skips, keep its neighbours from joining it in an unknown word.
    """

    def __init__(self, expansion: Expansion) -> None:
        try:
            import fugashi
        except ImportError:
            raise HinshiError("--analyzer mecab needs fugashi; install hinshi[mecab]") from None
        self.expansion, self.dictionary = expansion, expansion.dictionary
        if self.dictionary.is_empty:
            raise HinshiError("--analyzer mecab needs a dictionary, and this tagset has none")
        if self.dictionary.charset != UTF8 or self.dictionary.user_files:
            raise HinshiError("--analyzer mecab needs a UTF-8 dictionary, and takes no --user-dict")
        used = set(expansion.prepared.string)
        free = (char for char in map(chr, count(_PRIVATE_USE)) if char not in used)
        hard = expansion.prepared.constraints.hard[["constraint", "entry"]].tolist()
        keys = [
            (expansion.encoder.surface(number), constraint, entry)
            for number, (constraint, entry) in enumerate(hard)
        ]
        rows = [Row(next(free), 0, 0, 0, "")]  # MeCab refuses an empty user dictionary
        stand_ins = dict(zip(dict.fromkeys(keys), free, strict=False))
        self.stand_in = [stand_ins[key] for key in keys]
        rows += [row for key, char in stand_ins.items() for row in self._rows(char, *key)]
        lexicon = lexicon_bytes(
            build_lexicon(rows, UTF8), USER, self.dictionary.tables.matrix.shape
        )
        with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
            user, settings = Path(folder, "expressions.dic"), Path(folder, "mecabrc")
            user.write_bytes(lexicon)
            word = r"%m\t%s\t%phl\t%pw\t%H\n"
            lines = f"node-format-own={word}", f"unk-format-own={word}", "eos-format-own=%pc"
            settings.write_text("\n".join(lines) + "\n")
            flags = ["-r", settings, "-d", self.dictionary.folder, "-u", user, "-O", "own"]
            self.tagger = fugashi.GenericTagger(shlex.join(map(str, flags)))

    def _rows(self, char: str, surface: str, constraint: int, supplied: int) -> list[Row]:
        dictionary, compiled = self.dictionary, self.expansion.compiled
        target = compiled.constraints[constraint].word
        listed = [
            (entry, int(dictionary.tables.entries["cost"][entry]), LISTED)
            for entry in dictionary.entries_of(surface)
            if target and target.matches(dictionary.word(surface, entry))
        ]
        other = supplied, int(compiled.tables.table["supply_cost"][constraint]), SUPPLIED
        return [
            Row(char, *dictionary.ids(entry), cost, f"{entry},{origin}")
            for entry, cost, origin in listed or [other]
        ]

    def analyse(self, inputs: Sequence[str], start: int, end: int) -> list[ScoredPath]:
        return [self._analyse(encoded, start) for encoded in inputs]

    def _analyse(self, encoded: str, at: int) -> ScoredPath:
        parts = list(read_encoded(encoded))
        hard = [part for part in parts if isinstance(part, int) and part != BOUNDARY][::-1]
        spelt = map(self._spelling, parts)
        *lines, total = self.tagger.parse("".join(spelt).replace("\0", " ")).split("\n")
        nodes = np.zeros(len(lines), NODE)
        for node, line in zip(nodes, lines, strict=True):
            surface, status, left, cost, features = line.split("\t", 4)
            if hard and surface == self.stand_in[hard[-1]]:
                node["entry"], node["origin"] = features.split(",")
                node["placement"], node["is_hard"] = hard[-1], True
                surface = self.expansion.encoder.surface(hard.pop())
            else:
                is_unknown = status == _UNKNOWN_STATUS
                node["placement"], node["origin"] = NONE, GUESSED if is_unknown else LISTED
                node["entry"] = self._entry(surface, is_unknown, int(left), int(cost), features)
            node["start"] = at = self.expansion.prepared.string.index(surface, at)
            node["end"] = at = at + len(surface)
        return ScoredPath(int(total), nodes)

    def _spelling(self, part: str | int) -> str:
        if isinstance(part, str):
            return part
        return " " if part == BOUNDARY else f" {self.stand_in[part]} "

    def _entry(self, surface: str, unknown: bool, left: int, cost: int, features: str) -> int:
        dictionary = self.dictionary
        entries = (
            dictionary.unknown_entries(surface[0]) if unknown else dictionary.entries_of(surface)
        )
        table = dictionary.tables.entries
        alike = [e for e in entries if (table["left"][e], table["cost"][e]) == (left, cost)]
        return next((entry for entry in alike if dictionary.features(entry) == features), alike[0])
