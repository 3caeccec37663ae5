"""Laying the source's bunsetsu over the target's words."""

from collections.abc import Container, Sequence

from hinshi.corpora.sentence import Phrase


def carry_phrases(phrases: Sequence[Phrase], starts: Container[int]) -> Sequence[Phrase]:
    """The bunsetsu for words that start at these offsets.

    Those that a word straddles merge, and depend on what the last of them depended on. A head out
    of range becomes -1; any other defect of the tree is kept as it is.
    """
    count = len(phrases)
    if all([s in starts and s < e and -1 <= head < count for s, e, head, _ in phrases]):  # noqa: C419
        return phrases
    groups: list[Phrase] = []
    group_of = {}
    for index, phrase in enumerate(phrases):
        if groups and not (phrase.start in starts and groups[-1].start < phrase.start):
            phrase = phrase._replace(start=groups.pop().start)
        group_of[index] = len(groups)
        groups.append(phrase)
    return [Phrase(start, end, group_of.get(head, -1), kind) for start, end, head, kind in groups]
