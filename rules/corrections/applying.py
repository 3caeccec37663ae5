"""Laying corrections over the matches of a pack."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.files.encodings import NO_FILE
from hinshi.corpora.files.folders import bare
from hinshi.rules.actions import TO
from hinshi.rules.corrections.lines import Address, Correction, read_corrections, text_digest
from hinshi.rules.matching.matcher import Matches
from hinshi.rules.matching.placements import PLACEMENT, Constraint, sequence_constraints
from hinshi.rules.model import Pack, Rule
from hinshi.rules.patterns import WordPattern
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array, row

RULE_ID = "(correction)"


class Fit(NamedTuple):
    """The line of a correction, and the digest of a sentence that it has fitted."""

    line: int
    digest: str


class Fitting(NamedTuple):
    """A correction in a sentence of a batch."""

    sentence: int
    start: int
    """Its position in the batch's text."""
    correction: Correction
    constraint: int
    """The number of the constraint for its first word."""
    fit: Fit

    @property
    def end(self) -> int:
        return self.start + self.correction.end - self.correction.start

    def tokens_in(self, tokens: Tokens) -> range:
        """The tokens that its span touches."""
        first = int(tokens.offsets.searchsorted(self.start, "right")) - 1
        return range(first, int(tokens.offsets.searchsorted(self.end)))

    def is_met_by(self, tokens: Tokens) -> bool:
        """Whether a conversion already has all that the correction asks for."""
        found, wanted = self.tokens_in(tokens), self.correction.words
        return (
            tokens.offsets[found.start] == self.start
            and len(found) == len(wanted)
            and all(map(WordPattern.matches, wanted, map(tokens.word, found)))
            and not any(word.values("pronunciation") for word in wanted)
        )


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

    def fitting(self, batch: Batch) -> list[Fitting]:
        """The corrections that hold in a batch. Of two that overlap, the later does."""
        found, bounds = [], batch.tokens.bounds.tolist()
        for number in self.named_in(batch):
            base, file = bounds[number], batch.headers.files[number]
            text, taken = batch.tokens.text[base : bounds[number + 1]], set[int]()
            for fix, constraint in reversed(self._by_id[batch.headers.ids[number]]):
                span = range(fix.start, fix.end)
                if _fits(fix, text, file, self._folder) and taken.isdisjoint(span):
                    taken.update(span)
                    fit = Fit(fix.line, text_digest(text))
                    found.append(Fitting(number, base + fix.start, fix, constraint, fit))
        return found

    def apply(self, fittings: Sequence[Fitting], matches: Matches) -> Array:
        """The matches' placements, with those of some corrections."""
        tokens, found, placements = matches
        if not fittings:
            return placements
        is_corrected = np.zeros(len(tokens.text), bool)
        added, added_starts = [], []
        for fitting in fittings:
            is_corrected[fitting.start : fitting.end] = True
            added += _placements(fitting, tokens.offsets)
            added_starts += [fitting.start] * len(fitting.correction.words)
        placed = found[placements["match"]]
        starts, ends = tokens.offsets[placed["first"]], tokens.offsets[placed["last"]]
        corrected_before = np.append(0, is_corrected.cumsum())
        overlaps = corrected_before[starts] != corrected_before[ends]
        kept = ~(overlaps & self._is_hard[placed["rule"]])
        order = np.argsort(np.append(starts[kept], added_starts), kind="stable")
        return np.concatenate([placements[kept], np.array(added, PLACEMENT)])[order]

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


def _placements(fitting: Fitting, offsets: Array) -> list[tuple[int, ...]]:
    lengths = (len(word.value("surface")) for word in fitting.correction.words)
    spans = pairwise(accumulate(lengths, initial=fitting.start))
    token = np.searchsorted(offsets, fitting.start, "right") - 1
    return [
        row(PLACEMENT, start=start, end=end, constraint=constraint, token=token, match=NONE)
        for constraint, (start, end) in enumerate(spans, fitting.constraint)
    ]
