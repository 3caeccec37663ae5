"""The source sentence that a rule's example writes."""

from hinshi.corpora.sentence import Entity, Phrase, Relation, Sentence
from hinshi.corpora.word import Word
from hinshi.rules.patterns import Pattern
from hinshi.support.kernels import NONE

_EXAMPLE_ID = "example"


def example_sentence(pattern: Pattern) -> Sentence:
    """The sentence that an example writes. A word with `dep` ends a bunsetsu."""
    words: list[Word] = []
    phrases: list[Phrase] = []
    entities: list[Entity] = []
    cases: list[tuple[str, int]] = []
    start = opening = 0
    for word, *_ in pattern:
        surface = word.value("surface") or "_"
        end, inflection = start + len(surface), (word.value("type"), word.value("form"))
        lemma, reading = word.value("lemma") or surface, word.value("reading")
        words.append(Word(surface, word.value("tag"), *inflection, lemma, reading))
        if kind := word.value("entity"):
            joins = entities and (entities[-1].end, entities[-1].kind) == (start, kind)
            entities.append(Entity(entities.pop().start if joins else start, end, kind))
        cases += [(kind, len(phrases)) for kind in word.values("case")]
        if word.value("dep") or (phrases and len(words) == len(pattern)):
            head = -1 if len(words) == len(pattern) else len(phrases) + 1
            phrases.append(Phrase(opening, end, head, word.value("dep").replace("root", "") or "D"))
            opening = end
        start = end
    relations = [
        _relation(kind, phrases[number], phrases[number + 1])
        for kind, number in cases
        if number + 1 < len(phrases)
    ]
    return Sentence(words, phrases, entities, _EXAMPLE_ID if relations else "", relations=relations)


def _relation(kind: str, argument: Phrase, predicate: Phrase) -> Relation:
    """Rules look only at its spans, so it names no words."""
    return Relation(
        kind,
        NONE,
        predicate.start,
        predicate.end,
        "",
        _EXAMPLE_ID,
        NONE,
        argument.start,
        argument.end,
    )
