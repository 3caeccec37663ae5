"""Bunsetsu trees and named entities, as the formats and checks need them."""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Sequence
from functools import partial

from hinshi.corpora.sentence import Entity, Phrase, Sentence
from hinshi.support.wording import say

COORDINATED = "P"
"""The kind of link from a bunsetsu to the next member of its list."""
_make_phrase: Callable[[object], Phrase] = partial(tuple.__new__, Phrase)  # quicker than Phrase()


def phrases_from(openings: Sequence[tuple[int, int, str]], length: int) -> list[Phrase]:
    """Phrases from the (start, head, kind) of each: one ends where the next starts."""
    if not openings:
        return []
    starts, heads, kinds = zip(*openings, strict=True)
    return list(map(_make_phrase, zip(starts, (*starts[1:], length), heads, kinds, strict=True)))


def faulty_link(heads: list[int], format: str = "") -> tuple[int, str] | None:
    """The first bunsetsu that keeps some heads from being a head-final tree, and why.

    A sentence that was read as CoNLL-U may have backward heads, if they reach the root.
    """
    if format == "conllu" and (not heads or as_tree(heads) == heads):
        return None
    count, roots = len(heads), []
    for index, head in enumerate(heads):
        if index < head < count:
            continue
        if head == -1:
            roots.append(index)
        elif head == index:
            return index, say("fault.self-head", number=index)
        elif 0 <= head < index:
            return index, say("fault.backward-head", number=index, head=head)
        else:
            return index, say("fault.no-such-head", number=index, head=head)
    return (roots[0], say("fault.roots", count=len(roots))) if len(roots) > 1 else None


def tree_defect(heads: list[int], format: str = "") -> str:
    """Why some bunsetsu's heads are not a head-final tree, or nothing if they are one."""
    fault = faulty_link(heads, format)
    return fault[1] if fault else ""


def heads_of(sentence: Sentence) -> list[int]:
    return [phrase.head for phrase in sentence.phrases]


def as_tree(heads: list[int]) -> list[int]:
    """The heads, with whatever would not reach the last root hung from it."""
    root = max((i for i, head in enumerate(heads) if head == -1), default=len(heads) - 1)
    heads = [head if 0 <= head < len(heads) else root for head in heads]
    heads[root] = -1
    rooted = {root}
    for index in range(len(heads)):
        path = set()
        while index not in rooted:
            path.add(index)
            if heads[index] in path:
                heads[index] = root
            index = heads[index]
        rooted |= path
    return heads


def word_range(offsets: Sequence[int], start: int, end: int) -> range:
    """The indices of the words that a span touches."""
    return range(bisect_right(offsets, start) - 1, bisect_left(offsets, end))


def labelled_words(
    entities: Iterable[tuple[int, int, str]], offsets: Sequence[int]
) -> dict[int, str]:
    """The BIO label of each word in an entity. One that ends inside a word takes the whole word."""
    labels = {}
    for start, end, kind in entities:
        prefix = "B-"
        for index in word_range(offsets, start, end):
            if index not in labels:
                labels[index], prefix = prefix + kind, "I-"
    return labels


def entity_labels(entities: Iterable[Entity], offsets: Sequence[int]) -> list[str]:
    labels = labelled_words(entities, offsets)
    return [labels.get(index, "O") for index in range(len(offsets) - 1)]


def entities_from(labels: Iterable[str], offsets: Sequence[int]) -> list[Entity]:
    """The entities that a column of BIO labels marks."""
    entities: list[Entity] = []
    for index, label in enumerate(labels):
        if label != "O" and label[:2] in ("B-", "I-"):
            start, kind = offsets[index], label[2:]
            if (
                label[0] == "I"
                and entities
                and (entities[-1].end, entities[-1].kind) == (start, kind)
            ):
                start = entities.pop().start
            entities.append(Entity(start, offsets[index + 1], kind))
    return entities
