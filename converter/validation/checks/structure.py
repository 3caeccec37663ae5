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
from hinshi.support.wording import say

Span = tuple[int, int]


class BrokenTree(Check):
    name, severity = "broken-tree", ERROR

    def in_corpus(self, sentences: Sequence[Sentence], tagset: Tagset) -> Iterator[Finding]:
        for sentence in sentences:
            if fault := faulty_link(heads_of(sentence), sentence.format):
                yield self._finding(sentence, *fault)

    def _finding(self, sentence: Sentence, number: int, defect: str) -> Finding:
        text, phrase = sentence.text, sentence.phrases[number]
        tree = [(text[one.start : one.end], one.head) for one in sentence.phrases]
        cause = say("fault.tree", defect=defect)
        if 0 <= phrase.head < len(tree):
            dependent, head = tree[number][0], tree[phrase.head][0]
            cause = say("fault.tree-link", defect=defect, dependent=dependent, head=head)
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
                yield finding(target, self.name, say("fault.bunsetsu"), span, text=text)


class DependencyLost(BunsetsuLost):
    name = "dependency-lost"

    def compare(
        self, source: Sentence, target: Sentence, due: Sequence[Phrase]
    ) -> Iterator[Finding]:
        text, kept = target.text, _links(target.text, target.phrases)
        for span, (head, kind) in (
            _links(text, due).items() if not tree_defect(heads_of(source)) else ()
        ):
            if span in kept and (head is None or head in kept) and kept[span] != (head, kind):
                cause = say("fault.root", link=kind)
                if head:
                    cause = say("fault.head", head=text[slice(*head)], link=kind)
                yield finding(target, self.name, cause, span, text=text)


class EntityLost(Check):
    name, severity = "entity-lost", ERROR

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        for source, target in review.pairs:
            if source.entities != target.entities and _holds(target, "entities"):
                due, kept = (self._on_words(target, side.entities) for side in (source, target))
                text = target.text
                for start, end, kind in sorted(due - kept):
                    cause = say("fault.entity", entity=kind)
                    yield finding(target, self.name, cause, (start, end), text=text)

    def _on_words(self, target: Sentence, entities: Sequence[Entity]) -> set[Entity]:
        offsets, text = target.offsets(), target.text
        labels = entity_labels(entities, offsets)
        return {
            Entity(*_trimmed(text, one.start, one.end), one.kind)
            for one in entities_from(labels, offsets)
        }


class LayerDropped(Check):
    name, severity = "layer-dropped", WARNING

    def __init__(self, patterns: Pack) -> None:
        self.told = False

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        for source, target in review.pairs:
            if not self.told and source.phrases and not _holds(target, "bunsetsu"):
                self.told, cause = True, say("fault.layer", format=target.format)
                yield finding(target, self.name, cause, severity=WARNING)


CHECKS = [BrokenTree, BunsetsuLost, DependencyLost, EntityLost, LayerDropped]
