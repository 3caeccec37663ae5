"""Laying corrections over the matches of a pack."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.files.encodings import NO_FILE
from hinshi.corpora.files.folders import bare
from hinshi.rules.actions import TO
from hinshi.rules.corrections.lines import Address, Correction, read_corrections, text_digest
from hinshi.rules.matching.matcher import Matches
from hinshi.rules.matching.placements import PLACEMENT, Constraint, sequence_constraints
from hinshi.rules.model import Pack, Rule
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array, row

RULE_ID = "(correction)"


class Fit(NamedTuple):
    """The line of a correction, and the digest of a sentence that it has fitted."""

    line: int
    digest: str


class Corrections:
    """A correction is a tagged edge of one more hard rule, and displaces the edges it overlaps."""

    def __init__(
        self, path: str | None, pack: Pack, constraints: Sequence[Constraint], folder: str
    ) -> None:
        """The sentences' files are named from `folder` or, if that is "", the current folder."""
        self._folder = folder
        self.path, self.all = path or "", read_corrections(path, pack.target) if path else []
        self.pack = replace(pack, rules=[*pack.rules, Rule(RULE_ID, TO, ())])
        self.constraints = list(constraints)
        """The pack's, and then those of the corrections."""
        self._by_id: dict[str, list[tuple[Correction, int]]] = defaultdict(list)
        for fix in self.all:
            self._by_id[fix.address.sentence].append((fix, len(self.constraints)))
            self.constraints += sequence_constraints(len(pack.rules), fix.words)
        self._is_hard = np.array([rule.is_hard for rule in pack.rules], bool)

    def named_in(self, batch: Batch) -> list[int]:
        """The sentences whose ids some correction names."""
        return [number for number, id in enumerate(batch.headers.ids) if id in self._by_id]

    def apply(self, batch: Batch, matches: Matches) -> tuple[Array, set[Fit]]:
        """The matches' placements with those of the corrections that fit, and those that fit."""
        tokens, found, placements = matches
        if not self.all:
            return placements, set()
        is_corrected = np.zeros(len(tokens.text), bool)
        added, added_starts, fits, bounds = [], [], set(), tokens.bounds.tolist()
        for number in self.named_in(batch):
            base, file = bounds[number], batch.headers.files[number]
            text = tokens.text[base : bounds[number + 1]]
            for fix, constraint in reversed(self._by_id[batch.headers.ids[number]]):
                span = slice(base + fix.start, base + fix.end)
                if _fits(fix, text, file, self._folder) and not is_corrected[span].any():
                    is_corrected[span] = True
                    added += _placements(fix, constraint, span.start, tokens.offsets)
                    added_starts += [span.start] * len(fix.words)
                    fits.add(Fit(fix.line, text_digest(text)))
        placed = found[placements["match"]]
        starts, ends = tokens.offsets[placed["first"]], tokens.offsets[placed["last"]]
        corrected_before = np.append(0, is_corrected.cumsum())
        overlaps = corrected_before[starts] != corrected_before[ends]
        kept = ~(overlaps & self._is_hard[placed["rule"]])
        order = np.argsort(np.append(starts[kept], added_starts), kind="stable")
        return np.concatenate([placements[kept], np.array(added, PLACEMENT)])[order], fits

    def warnings(self, fits: set[Fit], all_read: bool = True) -> list[HinshiError]:
        """Warnings of lines that fitted several sentences or, once all is read, none."""
        counts, warnings = Counter(line for line, _ in fits), []
        for fix in self.all:
            name = f"the correction to {fix.address.sentence}"
            if counts[fix.line] > 1:
                cause = f"{name} fits {counts[fix.line]} sentences that differ, and holds for all"
                hint = "the lines that `validate` gives name one sentence"
                warnings.append(HinshiError(f"{cause}; {hint}", self.path, fix.line))
            elif all_read and not counts[fix.line]:
                why = (
                    "no such sentence was read, its text differs, or a later line overlaps this one"
                )
                warnings.append(HinshiError(f"{name} no longer fits: {why}", self.path, fix.line))
        return warnings


def _fits(fix: Correction, text: str, file: str, folder: str) -> bool:
    digest = fix.address.digest
    is_same_text = text[fix.start : fix.end] == fix.text and digest in ("", text_digest(text))
    return is_same_text and _is_in_file(fix.address, file, folder)


def _is_in_file(address: Address, file: str, folder: str) -> bool:
    """A sentence that comes from no file may be any file's."""
    if not address.file or file in NO_FILE:
        return True
    return bare(Path(folder, file).absolute().as_posix()).endswith(f"/{address.file}")


def _placements(fix: Correction, first: int, at: int, offsets: Array) -> list[tuple[int, ...]]:
    """The placements of a correction's words from `at` on. Its constraints count from `first`."""
    cuts = accumulate((len(word.value("surface")) for word in fix.words), initial=at)
    token = np.searchsorted(offsets, at, "right") - 1
    return [
        row(PLACEMENT, start=start, end=end, constraint=constraint, token=token, match=NONE)
        for constraint, (start, end) in enumerate(pairwise(cuts), first)
    ]
