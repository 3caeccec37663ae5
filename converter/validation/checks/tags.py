"""Tags against the tagset, and against the hard rules."""

from collections.abc import Iterator, Sequence
from itertools import chain

import numpy as np

from hinshi.converter.lattice import edge_ends
from hinshi.converter.validation.checks import Check
from hinshi.converter.validation.findings import ERROR, Finding, finding
from hinshi.converter.validation.review import Review
from hinshi.corpora.sentence import Sentence, Word, show
from hinshi.corpora.tagset import Tagset


class UnknownTag(Check):
    """A word has a tag that its tagset lacks."""

    name, severity = "unknown-tag", ERROR

    def in_corpus(self, sentences: Sequence[Sentence], tagset: Tagset) -> Iterator[Finding]:
        words = list(chain.from_iterable(sentence.words for sentence in sentences))
        kinds = {word[1:4] for word in dict(zip(map(id, words), words, strict=True)).values()}
        faulty = {kind for kind in kinds if self.is_own(tagset, Word("?", *kind))}
        for sentence in sentences if faulty else ():
            text = sentence.text
            for start, end, word in sentence.spans():
                if word[1:4] in faulty and (defect := tagset.defect(word)):
                    yield finding(sentence, self.name, defect, (start, end), text=text)

    def is_own(self, tagset: Tagset, word: Word) -> bool:
        return bool(tagset.tags) and word.tag not in tagset.tags


class UnknownInflection(UnknownTag):
    """A word has an inflection type or form that its tagset lacks."""

    name = "unknown-inflection"

    def is_own(self, tagset: Tagset, word: Word) -> bool:
        return not super().is_own(tagset, word) and bool(tagset.defect(word))


class HardRule(Check):
    """A hard rule matches the source, and the conversion has none of its targets."""

    name, severity = "hard-rule", ERROR

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        guide, evidence, offsets = review.batch.guide, review.conversion.evidence, review.offsets
        fixed = guide.fixed
        tokens = (np.searchsorted(offsets, fixed["start"], "right") - 1).tolist()
        kept = []
        for token, (start, end, effect, *_) in zip(tokens, fixed.tolist(), strict=True):
            wanted = evidence.pieces[effect].word
            spans = (offsets[token], offsets[token + 1]) == (start, end)
            kept.append(spans and wanted and wanted.matches(review.words[token]))
        edges = list(zip(*edge_ends(fixed, guide.effects), strict=True))
        settled = ~guide.closed
        for first, last in edges:
            settled[fixed["start"][first] : fixed["end"][last]] |= all(kept[first : last + 1])
        for first, last in edges:
            start, end = fixed["start"].item(first), fixed["end"].item(last)
            if not settled[start]:
                settled[start], rule = True, evidence.rule_of(fixed["effect"][first])
                cause = f"the rule {rule.id} does not allow {show([review.words[tokens[first]]])}"
                yield review.finding(tokens[first], end, self.name, cause, ERROR, 1.0)


CHECKS = [UnknownTag, UnknownInflection, HardRule]
