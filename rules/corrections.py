"""A reviewer's fixes to single sentences, which every later conversion obeys."""

import json
from collections import defaultdict
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import accumulate, pairwise
from pathlib import Path
from typing import NamedTuple

import numpy as np

from hinshi.corpora.files.encodings import read_lines, read_text
from hinshi.corpora.files.spreadsheets import without_cell_quotes
from hinshi.corpora.sentence import Sentence, Word
from hinshi.rules.language.document import Node
from hinshi.rules.language.vocabulary import TARGET_NAMES, Vocabulary
from hinshi.rules.matching.matcher import Matches
from hinshi.rules.matching.placements import PLACEMENT, Constraint, sequence_constraints
from hinshi.rules.model import Pack, Rule, RuleErrors
from hinshi.rules.patterns import WordPattern, literal
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array, row

FORMAT = 1
RULE_ID = "(correction)"
_FIELDS = {"sentence": str, "start": int, "end": int, "words": str}


class Correction(NamedTuple):
    line: int
    sentence: str
    start: int
    end: int
    words: Sequence[WordPattern]

    @property
    def text(self) -> str:
        return "".join(word.value("surface") for word in self.words)


def correction_line(sentence: str, start: int, words: Sequence[Word]) -> str:
    """The line that makes these the words of a sentence from an offset on."""
    patterns = [
        literal(
            word.surface,
            word.tag,
            type=word.inflection_type,
            form=word.inflection_form,
            lemma=word.lemma * (word.lemma != word.surface),
            reading=word.reading,
        )
        for word in words
    ]
    end = start + sum(len(word.surface) for word in words)
    fields = {"format": FORMAT, "sentence": sentence, "start": start, "end": end}
    return json.dumps(fields | {"words": " + ".join(map(str, patterns))}, ensure_ascii=False)


def holds_corrections(path: str) -> bool:
    """Whether a file starts as a corrections file does, rather than as a corpus."""
    if not Path(path).is_file():
        return False
    lines = (line.strip() for line in next(iter(read_text(path)), "").split("\n"))
    first = next((line for line in lines if line and not line.startswith("#")), "")
    with suppress(ValueError, RecursionError):
        return isinstance(fields := json.loads(without_cell_quotes(first)), dict) and set(
            _FIELDS
        ) <= set(fields)
    return False


class Corrections:
    """Each is a tagged edge of one hard rule, added to a pack, and displaces those it overlaps."""

    def __init__(self, path: str | None, pack: Pack, constraints: Sequence[Constraint]) -> None:
        self.path, self.all = path or "", _read(path, pack) if path else []
        self.pack = replace(pack, rules=[*pack.rules, Rule(RULE_ID, "to", ())])
        self.constraints = list(constraints)
        """The pack's, and then those of the corrections."""
        self.applied: set[int] = set()
        """The lines of the corrections that have fitted a sentence."""
        self._by_sentence: dict[str, list[tuple[Correction, int]]] = defaultdict(list)
        for fix in self.all:
            self._by_sentence[fix.sentence].append((fix, len(self.constraints)))
            self.constraints += sequence_constraints(len(pack.rules), fix.words)
        self._is_hard = np.array([rule.is_hard for rule in pack.rules], bool)

    def names(self, sentence: Sentence) -> bool:
        return sentence.id in self._by_sentence

    def apply(self, sentences: Sequence[Sentence], matches: Matches) -> Array:
        """The placements of the matches, with those of the corrections that fit among them."""
        tokens, found, placements = matches
        if not self.all:
            return placements
        is_corrected = np.zeros(len(tokens.text), bool)
        added, added_starts = [], []
        for sentence, base in zip(sentences, tokens.offsets[tokens.edges].tolist(), strict=False):
            for fix, constraint in reversed(self._by_sentence.get(sentence.id, [])):
                span = slice(base + fix.start, base + fix.end)
                if sentence.text[fix.start : fix.end] == fix.text and not is_corrected[span].any():
                    is_corrected[span] = True
                    added += _placements(fix, constraint, span.start, tokens.offsets)
                    added_starts += [span.start] * len(fix.words)
                    self.applied.add(fix.line)
        own_matches, corrected_before = (
            found[placements["match"]],
            np.append(0, is_corrected.cumsum()),
        )
        starts, ends = tokens.offsets[own_matches["first"]], tokens.offsets[own_matches["last"]]
        overlaps = corrected_before[starts] != corrected_before[ends]
        kept = ~(overlaps & self._is_hard[own_matches["rule"]])
        order = np.argsort(np.append(starts[kept], added_starts), kind="stable")
        return np.concatenate([placements[kept], np.array(added, PLACEMENT)])[order]

    def unused(self, applied: set[int]) -> list[HinshiError]:
        why = "no such sentence was read, its text there differs, or a later line overlaps this one"
        return [
            HinshiError(
                f"the correction to {fix.sentence} no longer fits: {why}", self.path, fix.line
            )
            for fix in self.all
            if fix.line not in applied
        ]


def _placements(fix: Correction, first: int, at: int, offsets: Array) -> list[tuple[int, ...]]:
    """Of a correction's words from a position on. Its constraints are numbered from `first`."""
    cuts = accumulate((len(word.value("surface")) for word in fix.words), initial=at)
    token = np.searchsorted(offsets, at, "right") - 1
    return [
        row(PLACEMENT, start=start, end=end, constraint=constraint, token=token, match=NONE)
        for constraint, (start, end) in enumerate(pairwise(cuts), first)
    ]


def _read(path: str, pack: Pack) -> list[Correction]:
    problems: list[HinshiError] = []
    vocabulary, fixes = Vocabulary(pack.target, TARGET_NAMES, {}, problems), []
    for number, line in enumerate(read_lines(path), 1):
        try:
            if line.strip() and not line.lstrip().startswith("#"):
                fixes.append(_parse(line, vocabulary, Node("", path, number, 0)))
        except (ValueError, RecursionError) as error:
            problems.append(HinshiError(f"not a correction: {error}", path, number))
    if problems:
        raise RuleErrors([HinshiError(p.cause, p.file, p.line) for p in problems])
    return fixes


def _parse(line: str, vocabulary: Vocabulary, place: Node) -> Correction:
    try:
        fields = json.loads(without_cell_quotes(line.lstrip("\ufeff")))
    except json.JSONDecodeError as error:
        raise ValueError(
            f"each line is one JSON object; at column {error.colno}: {error.msg}"
        ) from None
    if not isinstance(fields, dict) or any(
        type(fields.get(k)) is not t for k, t in _FIELDS.items()
    ):
        raise ValueError(
            'it needs "sentence" and "words" as text, and "start" and "end" as numbers'
        )
    if fields.get("format", FORMAT) != FORMAT:
        raise ValueError(
            f"this hinshi reads format {FORMAT}, not {fields['format']!r:.20}; upgrade hinshi"
        )
    fields["words"].encode()
    words = [element[0] for element in vocabulary.pattern(replace(place, value=fields["words"]))]
    if any(len(word.values("surface")) != 1 for word in words):
        raise ValueError("each word needs one surface")
    length = sum(len(word.value("surface")) for word in words)
    if words and not 0 <= fields["start"] == fields["end"] - length:
        raise ValueError(f"the words have {length} characters, which is not end minus start")
    return Correction(place.line, fields["sentence"], fields["start"], fields["end"], words)
