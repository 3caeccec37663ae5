"""Bunsetsu, dependencies and named entities."""

from collections.abc import Iterator, Sequence

from hinshi.converter.validation.checks import Check
from hinshi.converter.validation.findings import ERROR, WARNING, Finding, finding
from hinshi.converter.validation.review import Review
from hinshi.corpora.formats import get_format
from hinshi.corpora.sentence import Entity, Phrase, Sentence
from hinshi.corpora.structure import (
    entities_from,
    entity_labels,
    faulty_link,
    heads_of,
    tree_defect,
)
from hinshi.corpora.tagset import Tagset
from hinshi.rules.model import Pack

Span = tuple[int, int]


class BrokenTree(Check):
    """The dependencies are not a head-final tree with one root."""

    name, severity = "broken-tree", ERROR

    def in_corpus(self, sentences: Sequence[Sentence], tagset: Tagset) -> Iterator[Finding]:
        for sentence in sentences:
            if fault := faulty_link(heads_of(sentence), sentence.format):
                yield self._finding(sentence, *fault)

    def _finding(self, sentence: Sentence, number: int, defect: str) -> Finding:
        text, phrase = sentence.text, sentence.phrases[number]
        tree = [(text[one.start : one.end], one.head) for one in sentence.phrases]
        cause = f"the dependencies are not a tree: {defect}"
        if 0 <= phrase.head < len(tree):
            cause += f" ({tree[number][0]} → {tree[phrase.head][0]})"
        found = finding(sentence, self.name, cause, (phrase.start, phrase.end), text=text)
        found.tree = tree
        return found

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        sound = [target for source, target in review.pairs if not tree_defect(heads_of(source))]
        return self.in_corpus(sound, review.tagset)


def _holds(target: Sentence, layer: str) -> bool:
    return target.format in ("", "knp") or layer in get_format(target.format).holds


def _trimmed(text: str, start: int, end: int) -> Span:
    """A span without the spaces at its ends, which CoNLL-U keeps outside words."""
    inner = text[start:end].lstrip()
    return end - len(inner), end - len(inner) + len(inner.rstrip())


def _links(text: str, phrases: Sequence[Phrase]) -> dict[Span, tuple[Span | None, str]]:
    spans = dict(enumerate(_trimmed(text, phrase.start, phrase.end) for phrase in phrases))
    pairs = zip(spans.values(), phrases, strict=True)
    return {
        span: (spans.get(phrase.head), phrase.kind) for span, phrase in pairs if span[0] < span[1]
    }


class BunsetsuLost(Check):
    """A bunsetsu is gone, though no word straddles its boundary."""

    name, severity = "bunsetsu-lost", ERROR

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        for source, target, due in review.changed_bunsetsu:
            if _holds(target, "bunsetsu"):
                yield from self.compare(source, target, due)

    def compare(
        self, source: Sentence, target: Sentence, due: Sequence[Phrase]
    ) -> Iterator[Finding]:
        kept = _links(text := target.text, target.phrases)
        for span in _links(text, due):
            if span not in kept:
                yield finding(
                    target, self.name, "this bunsetsu of the source is gone", span, text=text
                )


class DependencyLost(BunsetsuLost):
    """A bunsetsu has another head or dependency type than in the source."""

    name = "dependency-lost"

    def compare(
        self, source: Sentence, target: Sentence, due: Sequence[Phrase]
    ) -> Iterator[Finding]:
        text, kept = target.text, _links(target.text, target.phrases)
        for span, (head, kind) in (
            _links(text, due).items() if not tree_defect(heads_of(source)) else ()
        ):
            if span in kept and (head is None or head in kept) and kept[span] != (head, kind):
                governor = text[slice(*head)] if head else "nothing"
                cause = f"in the source it depends on {governor} ({kind})"
                yield finding(target, self.name, cause, span, text=text)


class EntityLost(Check):
    """A named entity is gone, or has another kind or span than its words give it."""

    name, severity = "entity-lost", ERROR

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        for source, target in review.pairs:
            if source.entities != target.entities and _holds(target, "entities"):
                due, kept = (self._on_words(target, side.entities) for side in (source, target))
                text = target.text
                for start, end, kind in sorted(due - kept):
                    cause = f"this {kind} of the source is gone"
                    yield finding(target, self.name, cause, (start, end), text=text)

    def _on_words(self, target: Sentence, entities: Sequence[Entity]) -> set[Entity]:
        offsets, text = target.offsets(), target.text
        labels = entity_labels(entities, offsets)
        return {
            Entity(*_trimmed(text, one.start, one.end), one.kind)
            for one in entities_from(labels, offsets)
        }


class LayerDropped(Check):
    """The conversion's format has no place for the source's bunsetsu. Reported once."""

    name, severity = "layer-dropped", WARNING

    def __init__(self, patterns: Pack) -> None:
        self.told = False

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        for source, target in review.pairs:
            if not self.told and source.phrases and not _holds(target, "bunsetsu"):
                self.told, cause = True, f"{target.format} holds no structure, so none is checked"
                yield finding(target, self.name, cause, severity=WARNING)


CHECKS = [BrokenTree, BunsetsuLost, DependencyLost, EntityLost, LayerDropped]
