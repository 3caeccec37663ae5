"""A reviewer's fixes to single sentences, which every later conversion obeys."""

import json
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

import numpy as np

from hinshi.corpora.compiled import Array
from hinshi.corpora.decoding import read_lines
from hinshi.corpora.errors import HinshiError
from hinshi.corpora.sentence import Sentence, Word
from hinshi.rules.document import Node
from hinshi.rules.matching import Matches
from hinshi.rules.model import Pack, Rule, RuleErrors
from hinshi.rules.patterns import WordPattern, literal
from hinshi.rules.placing import PLACED, Piece
from hinshi.rules.vocabulary import TARGET_NAMES, Vocabulary

FORMAT = 1
RULE_ID = "(correction)"
_FIELDS = {"sentence": str, "start": int, "end": int, "words": str}


class Correction(NamedTuple):
    line: int
    sentence: str
    start: int
    end: int
    words: Sequence[WordPattern]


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


class Corrections:
    """Each is a tagged edge of one hard rule, added to a pack, and displaces those it overlaps."""

    def __init__(self, path: str | None, pack: Pack, pieces: Sequence[Piece]) -> None:
        self.path, self.all = path or "", _read(path, pack) if path else []
        self.pack = replace(pack, rules=[*pack.rules, Rule(RULE_ID, "to", ())])
        self.pieces = list(pieces)
        self.by_sentence: dict[str, list[tuple[Correction, int]]] = defaultdict(list)
        for fix in self.all:
            self.by_sentence[fix.sentence].append((fix, len(self.pieces)))
            ends = [(index == 0, index == len(fix.words) - 1) for index in range(len(fix.words))]
            self.pieces += [
                Piece(len(pack.rules), w, *e) for w, e in zip(fix.words, ends, strict=True)
            ]
        self.hard = np.array([rule.is_hard for rule in pack.rules], bool)
        self.applied: set[int] = set()
        """The lines of the corrections that have fitted a sentence."""

    def apply(self, sentences: Sequence[Sentence], matches: Matches) -> Array:
        """The placed pieces, with the corrections that fit among them."""
        tokens, found, placed = matches
        if not self.all:
            return placed
        rows, taken = [], np.zeros(tokens.offsets[-1] + 1, int)
        for sentence, base in zip(sentences, tokens.offsets[tokens.edges].tolist(), strict=False):
            for fix, piece in reversed(self.by_sentence.get(sentence.id, [])):
                surfaces, span = [w.value("surface") for w in fix.words], slice(fix.start, fix.end)
                if sentence.text[span] == "".join(surfaces) and not taken[base + 1 :][span].any():
                    cuts = list(accumulate(map(len, surfaces), initial=base + fix.start))
                    token = np.searchsorted(tokens.offsets, cuts[0], "right") - 1
                    rows += [(*cuts[n : n + 2], piece + n, token, -1) for n in range(len(surfaces))]
                    taken[base + 1 :][span] = 1
                    self.applied.add(fix.line)
        starts, ends = (tokens.offsets[found[name]][placed["match"]] for name in ("first", "last"))
        before = taken.cumsum()
        kept = ~self.hard[found["rule"][placed["match"]]] | (before[starts] == before[ends])
        added = np.array(rows, PLACED)
        opens = [self.pieces[piece].opens for piece in added["piece"]]
        edge_starts = added["start"][np.flatnonzero(opens)[np.cumsum(opens, dtype=int) - 1]]
        order = np.argsort(np.append(starts[kept], edge_starts), kind="stable")
        return np.concatenate([placed[kept], added])[order]

    def unused(self, applied: set[int]) -> list[HinshiError]:
        why = "no such sentence was read, its text there differs, or a later line overlaps this one"
        return [
            HinshiError(
                f"the correction to {fix.sentence} no longer fits: {why}", self.path, fix.line
            )
            for fix in self.all
            if fix.line not in applied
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
    fields = json.loads(line.lstrip("\ufeff"))
    if not isinstance(fields, dict) or any(
        type(fields.get(k)) is not t for k, t in _FIELDS.items()
    ):
        raise ValueError(
            'it needs "sentence" and "words" as text, and "start" and "end" as numbers'
        )
    if fields.get("format", FORMAT) != FORMAT:
        raise ValueError(f"this hinshi reads format {FORMAT}; upgrade hinshi")
    fields["words"].encode()
    words = [element[0] for element in vocabulary.pattern(replace(place, value=fields["words"]))]
    if any(len(word.values("surface")) != 1 for word in words):
        raise ValueError("each word needs one surface")
    length = sum(len(word.value("surface")) for word in words)
    if words and not 0 <= fields["start"] == fields["end"] - length:
        raise ValueError(f"the words have {length} characters, which is not end minus start")
    return Correction(place.line, fields["sentence"], fields["start"], fields["end"], words)
