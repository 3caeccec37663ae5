"""Tags against the tagset, and against the hard rules."""

from collections.abc import Iterator, Sequence
from itertools import chain
from operator import attrgetter

import numpy as np

from hinshi.converter.lattice import edge_ends
from hinshi.converter.validation.checks import Check
from hinshi.converter.validation.findings import ERROR, Finding, finding
from hinshi.converter.validation.review import Review
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import FullTag, Word, full_tag_of, show
from hinshi.support.wording import say


class UnknownTag(Check):
    name, severity = "unknown-tag", ERROR

    def in_corpus(self, sentences: Sequence[Sentence], tagset: Tagset) -> Iterator[Finding]:
        words = chain.from_iterable(sentence.words for sentence in sentences)
        full_tags = set(map(attrgetter(*FullTag._fields), words))
        faulty = {full_tag for full_tag in full_tags if self.finds(tagset, Word("?", *full_tag))}
        for sentence in sentences if faulty else ():
            text = sentence.text
            for start, end, word in sentence.spans():
                if full_tag_of(word) in faulty and (defect := tagset.defect(word)):
                    yield finding(sentence, self.name, defect, (start, end), text=text)

    def finds(self, tagset: Tagset, word: Word) -> bool:
        return bool(tagset.tags) and word.tag not in tagset.tags


class UnknownInflection(UnknownTag):
    name = "unknown-inflection"

    def finds(self, tagset: Tagset, word: Word) -> bool:
        return not super().finds(tagset, word) and bool(tagset.defect(word))


class HardRule(Check):
    name, severity = "hard-rule", ERROR

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        constraints, compiled = review.prepared.constraints, review.conversion.compiled
        hard, offsets = constraints.hard, review.offsets
        tokens = (np.searchsorted(offsets, hard["start"], "right") - 1).tolist()
        kept = []
        for token, (start, end, constraint, *_) in zip(tokens, hard.tolist(), strict=True):
            wanted = compiled.constraints[constraint].word
            spans = (offsets[token], offsets[token + 1]) == (start, end)
            kept.append(spans and wanted and wanted.matches(review.words[token]))
        edges = list(zip(*edge_ends(hard, constraints.table), strict=True))
        settled = ~constraints.tagged_only
        for first, last in edges:
            settled[hard["start"][first] : hard["end"][last]] |= all(kept[first : last + 1])
        for first, last in edges:
            start, end = hard["start"].item(first), hard["end"].item(last)
            rule = compiled.rule_of(hard["constraint"][first])
            if not (settled[start] or rule.gives_way):
                settled[start] = True
                cause = say("fault.rule", rule=rule.id, words=show([review.words[tokens[first]]]))
                yield review.finding(tokens[first], end, self.name, cause, ERROR, 1.0)


CHECKS = [UnknownTag, UnknownInflection, HardRule]
