"""What changes from one pack to another."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import chain, tee
from typing import NamedTuple

from hinshi.converter.conversion import Conversion
from hinshi.converter.notes import Notes
from hinshi.converter.workbench.causes import DifferingMatch, causes_at, differing_matches
from hinshi.converter.workbench.scoring import MAX_EXAMPLES, levels_agreeing, scored_words
from hinshi.corpora.alignment import align, in_context
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.files.folders import read_sentences
from hinshi.corpora.parallel import paired
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.word import Word, analysis_of


@dataclass
class Effect:
    count: int = 0
    fixes: int = 0
    breaks: int = 0

    def add(self, other: "Effect | Change") -> None:
        self.count += other.count
        self.fixes += other.fixes
        self.breaks += other.breaks


@dataclass
class Change:
    """All the places where the same old tags become the same new ones."""

    old: str
    new: str
    count: int = 0
    fixes: int = 0
    breaks: int = 0
    """Places where the new words agree with the reference better, and worse."""
    examples: list[str] = field(default_factory=list)
    rules: dict[str, Effect] = field(default_factory=dict)
    """The ids of the rules that caused it, each with its part of those places."""


class _Pair(NamedTuple):
    before: Sentence
    after: Sentence
    matches: Sequence[DifferingMatch]


def compare_packs(
    old: Conversion, new: Conversion, corpus: Sequence[str], reference: str | None, list_all: bool
) -> tuple[list[Change], Notes]:
    """The changes, commonest first, each with a few examples or with all its places."""
    notes = Notes()
    batches = (_pairs(old, new, source, notes) for source in new.read_sources(corpus))
    pairs, copy = tee(chain.from_iterable(batches))
    results = (pair.after for pair in copy)
    wanted: Iterator[Sentence | None] = (None for _ in results)
    if reference:
        wanted = (right for _, right in paired(results, read_sentences([reference], new.tagset)))
    changes: dict[tuple[str, str], Change] = {}
    for (before, after, matches), right in zip(pairs, wanted, strict=True):
        for start, end, was, now in (
            align(before.words, after.words) if before.words != after.words else ()
        ):
            if was == now:
                continue
            alike = [word.tag for word in was] == [word.tag for word in now]
            key = _describe(was, alike), _describe(now, alike)
            change = changes.setdefault(key, Change(*key))
            gain = _agreement(right, now, start) - _agreement(right, was, start) if right else 0
            change.count += 1
            change.fixes += gain > 0
            change.breaks += gain < 0
            for rule in causes_at(matches, start, end):
                change.rules.setdefault(rule, Effect()).add(Effect(1, gain > 0, gain < 0))
            if list_all or len(change.examples) < MAX_EXAMPLES:
                change.examples.append(f"{after.id} {in_context(after.text, start, end)}")
    return sorted(changes.values(), key=lambda change: -change.count), notes


def _pairs(old: Conversion, new: Conversion, source: Batch, notes: Notes) -> Iterator[_Pair]:
    (converted_before, _), (converted_after, more_notes) = old.convert(source), new.convert(source)
    notes.add(more_notes)
    sources = source.sentences()
    before, after = converted_before.sentences(sources), converted_after.sentences(sources)
    changed = [n for n in range(len(sources)) if before[n].words != after[n].words]
    matches: list[list[DifferingMatch]] = [[] for _ in sources]
    for ours, theirs, results in [(old, new, before), (new, old, after)] if changed else []:
        words = [list(results[number].words) for number in changed]
        found = differing_matches(ours, theirs, source.take(changed), words)
        for number, of_sentence in zip(changed, found, strict=True):
            matches[number] += of_sentence
    return map(_Pair, before, after, matches)


def _describe(words: Sequence[Word], in_full: bool) -> str:
    return " + ".join(
        " ".join(filter(None, analysis_of(word) if in_full else [word.tag])) for word in words
    )


def _agreement(reference: Sentence, words: Sequence[Word], start: int) -> int:
    """The sum, over the characters of the words, of the levels at which they are right."""
    wanted, total = scored_words(reference), 0
    for word in words:
        span = start, start + len(word.surface)
        start = span[1]
        total += len(word.surface) * levels_agreeing(wanted[span], word) if span in wanted else 0
    return total
