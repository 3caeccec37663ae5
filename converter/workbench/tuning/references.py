"""The sentences that costs are fitted on: from references, and from a reviewer's corrections."""

import random
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain
from typing import NamedTuple

from hinshi.converter.conversion import Conversion
from hinshi.converter.notes import Notes
from hinshi.corpora.files.folders import read_sentences
from hinshi.corpora.parallel import paired
from hinshi.corpora.sentence import Sentence
from hinshi.rules.corrections.applying import RULE_ID
from hinshi.rules.corrections.lines import holds_corrections
from hinshi.support.errors import HinshiError

_PASSAGE = 10
"""Sentences that count as one document where ids show none."""
DELIBERATE = 3
"""The weight of a sentence that someone picked out: a correction, or a rule's example."""


class Labelled(NamedTuple):
    source: Sentence
    reference: Sentence
    corpus: str
    document: str
    weight: int = 1


def read_labelled(
    conversion: Conversion, pairs: Sequence[tuple[str, str]], tell: Callable[[str], object]
) -> list[Labelled]:
    """Each pair is a source, and its reference or a file of corrections."""
    labelled: list[Labelled] = []
    corrected_by = defaultdict(list)
    for source, labels in pairs:
        if holds_corrections(labels):
            corrected_by[labels].append(source)
        else:
            labelled += _from_reference(conversion, source, labels)
    for path, sources in corrected_by.items():
        labelled += _from_corrections(conversion, sources, path, tell)
    return labelled


def _from_reference(conversion: Conversion, source: str, reference: str) -> list[Labelled]:
    sources = chain.from_iterable(batch.sentences() for batch in conversion.read_sources([source]))
    pairs = list(paired(sources, read_sentences([reference], conversion.tagset)))
    words = [word for _, right in pairs[:200] for word in right.words if word.tag]
    if not conversion.catalog.knows_most_tags(words):
        cause = "its tags are not those of the dictionary; a reference is in the target tagset"
        raise HinshiError(cause, reference)
    return list(as_labelled(pairs, source))


def _from_corrections(
    conversion: Conversion, sources: Sequence[str], path: str, tell: Callable[[str], object]
) -> list[Labelled]:
    """The sentences that corrections fit. The rest of each is taken to be right as it is."""
    corrected = Conversion(replace(conversion.settings, corrections=path), conversion.pack)
    pairs, all_notes = list[tuple[Sentence, Sentence]](), Notes()
    for batch in corrected.read_sources(sources):
        if named := corrected.corrections.named_in(batch):
            converted, notes = corrected.convert(batch.take(named))
            all_notes.add(notes)
            results = converted.sentences()
            pairs += [(s.source, s) for s in results if s.source and RULE_ID in s.decided_by]
    if not pairs:
        raise HinshiError("none of its corrections fits a sentence of the source", path)
    for warning in corrected.corrections.warnings(all_notes.fits):
        tell(str(warning.as_warning()))
    return [sentence._replace(weight=DELIBERATE) for sentence in as_labelled(pairs, path)]


def as_labelled(pairs: Iterable[tuple[Sentence, Sentence]], corpus: str) -> Iterator[Labelled]:
    for number, (source, reference) in enumerate(pairs):
        passage = f"{source.file} {number // _PASSAGE}"
        yield Labelled(source, reference, corpus, source.document or passage)


def in_folds(labelled: Sequence[Labelled], count: int, seed: int) -> list[list[Labelled]]:
    """Parts of about one size that share no document or, with too few documents, no sentence."""
    by_document = defaultdict(list)
    for sentence in labelled:
        by_document[sentence.document].append(sentence)
    groups = (
        list(by_document.values())
        if len(by_document) >= count
        else [[sentence] for sentence in labelled]
    )
    random.Random(seed).shuffle(groups)
    folds: list[list[Labelled]] = [[] for _ in range(min(count, len(groups)))]
    for group in groups:
        min(folds, key=len).extend(group)
    return folds
