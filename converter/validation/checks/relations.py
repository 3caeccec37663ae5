"""The links between phrases: predicates' arguments and coreference."""

from collections import defaultdict
from collections.abc import Iterator, Sequence

from hinshi.converter.validation.checks import Check
from hinshi.converter.validation.findings import ERROR, WARNING, Finding, finding
from hinshi.converter.validation.review import Review
from hinshi.corpora.formats import get_format
from hinshi.corpora.formats.conllu.misc import as_id
from hinshi.corpora.sentence import Relation, Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.support.kernels import NONE


def _is_dangling(relation: Relation) -> bool:
    return bool(relation.target_sentence) and relation.target_start == NONE


class MissingTarget(Check):
    """A link names a sentence or a base phrase that is not there."""

    name, severity = "missing-target", WARNING

    def in_corpus(self, sentences: Sequence[Sentence], tagset: Tagset) -> Iterator[Finding]:
        for sentence in sentences:
            for link in filter(_is_dangling, sentence.relations):
                cause = f"its {link.kind} link leads to nothing in {link.target_sentence}"
                yield finding(sentence, self.name, cause, (link.start, link.end), WARNING)

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        """The source's own check has reported these, and any new one is a lost link."""
        return iter(())


class LinkLost(Check):
    """A link of the source is gone, or one of its ends has left its phrase."""

    name, severity = "link-lost", ERROR

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        for source, target in review.pairs:
            if (
                source.relations
                and target.format
                and "relations" in get_format(target.format).holds
            ):
                offsets, kept = target.offsets(), defaultdict(list)
                for link in target.relations:
                    if 0 <= link.word < len(target.words):
                        start, end = offsets[link.word : link.word + 2]
                        kept[link.kind].append(link._replace(start=start, end=end))
                for link in source.relations:
                    if not any(_is_same(link, other) for other in kept[link.kind]):
                        cause = f"the source's {link.kind} link to {link.target} is gone"
                        yield finding(target, self.name, cause, (link.start, link.end))


def _is_same(link: Relation, other: Relation) -> bool:
    if not (link.start < other.end and other.start < link.end):
        return False
    if not link.target_sentence:
        return link.target == other.target
    reaches = link.target_start < other.target_end and other.target_start < link.target_end
    is_in_sentence = as_id(link.target_sentence) == as_id(other.target_sentence)
    return is_in_sentence and (reaches or _is_dangling(link))


CHECKS = [MissingTarget, LinkLost]
