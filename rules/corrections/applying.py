"""Laying corrections over the matches of a pack."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate, pairwise
from pathlib import Path

import numpy as np

from hinshi.corpora.files.encodings import NO_FILE
from hinshi.corpora.files.folders import bare
from hinshi.corpora.sentence import Sentence
from hinshi.rules.corrections.lines import Address, Correction, read_corrections, text_digest
from hinshi.rules.matching.matcher import Matches
from hinshi.rules.matching.placements import PLACEMENT, Constraint, sequence_constraints
from hinshi.rules.model import Pack, Rule
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array, row

RULE_ID = "(correction)"
Fit = tuple[int, str]
"""The line of a correction, and the digest of a sentence that it has fitted."""


class Corrections:
    """Each is a tagged edge of one hard rule, added to a pack, and displaces those it overlaps."""

    def __init__(
        self, path: str | None, pack: Pack, constraints: Sequence[Constraint], folder: str
    ) -> None:
        """The sentences' files are named from `folder` or, if that is "", the current folder."""
        self._folder = folder
        self.path, self.all = path or "", read_corrections(path, pack.target) if path else []
        self.pack = replace(pack, rules=[*pack.rules, Rule(RULE_ID, "to", ())])
        self.constraints = list(constraints)
        """The pack's, and then those of the corrections."""
        self.fits: set[Fit] = set()
        self._by_id: dict[str, list[tuple[Correction, int]]] = defaultdict(list)
        for fix in self.all:
            self._by_id[fix.address.sentence].append((fix, len(self.constraints)))
            self.constraints += sequence_constraints(len(pack.rules), fix.words)
        self._is_hard = np.array([rule.is_hard for rule in pack.rules], bool)

    def names(self, sentence: Sentence) -> bool:
        return sentence.id in self._by_id

    def apply(self, sentences: Sequence[Sentence], matches: Matches) -> Array:
        """The placements of the matches, with those of the corrections that fit among them."""
        tokens, found, placements = matches
        if not self.all:
            return placements
        is_corrected = np.zeros(len(tokens.text), bool)
        added, added_starts = [], []
        for sentence, base in zip(sentences, tokens.bounds.tolist(), strict=False):
            for fix, constraint in reversed(self._by_id.get(sentence.id, [])):
                span = slice(base + fix.start, base + fix.end)
                if _fits(fix, sentence, self._folder) and not is_corrected[span].any():
                    is_corrected[span] = True
                    added += _placements(fix, constraint, span.start, tokens.offsets)
                    added_starts += [span.start] * len(fix.words)
                    self.fits.add((fix.line, text_digest(sentence.text)))
        own_matches = found[placements["match"]]
        starts, ends = tokens.offsets[own_matches["first"]], tokens.offsets[own_matches["last"]]
        corrected_before = np.append(0, is_corrected.cumsum())
        overlaps = corrected_before[starts] != corrected_before[ends]
        kept = ~(overlaps & self._is_hard[own_matches["rule"]])
        order = np.argsort(np.append(starts[kept], added_starts), kind="stable")
        return np.concatenate([placements[kept], np.array(added, PLACEMENT)])[order]

    def warnings(self, fits: set[Fit], all_read: bool = True) -> list[HinshiError]:
        """Of lines that fitted several sentences or, once the whole corpus is read, none."""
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


def _fits(fix: Correction, sentence: Sentence, folder: str) -> bool:
    text, digest = sentence.text, fix.address.digest
    is_same_text = text[fix.start : fix.end] == fix.text and digest in ("", text_digest(text))
    return is_same_text and _is_in_file(fix.address, sentence.file, folder)


def _is_in_file(address: Address, file: str, folder: str) -> bool:
    """A sentence that comes from no file may be any file's."""
    if not address.file or file in NO_FILE:
        return True
    return bare(Path(folder, file).absolute().as_posix()).endswith(f"/{address.file}")


def _placements(fix: Correction, first: int, at: int, offsets: Array) -> list[tuple[int, ...]]:
    """Of a correction's words from a position on. Its constraints are numbered from `first`."""
    cuts = accumulate((len(word.value("surface")) for word in fix.words), initial=at)
    token = np.searchsorted(offsets, at, "right") - 1
    return [
        row(PLACEMENT, start=start, end=end, constraint=constraint, token=token, match=NONE)
        for constraint, (start, end) in enumerate(pairwise(cuts), first)
    ]
