"""The links between phrases: predicates' arguments and coreference."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from hinshi.converter.validation.checks import Check
from hinshi.converter.validation.findings import ERROR, WARNING, Finding, finding
from hinshi.converter.validation.review import Review
from hinshi.corpora.batches.spans import split_list
from hinshi.corpora.formats import get_format
from hinshi.corpora.formats.conllu.misc import as_id
from hinshi.corpora.sentence import Relation, Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.support.kernels import NONE
from hinshi.support.wording import say


def _is_dangling(relation: Relation) -> bool:
    return bool(relation.target_sentence) and relation.target_start == NONE


class MissingTarget(Check):
    name, severity = "missing-target", WARNING

    def in_corpus(self, sentences: Sequence[Sentence], tagset: Tagset) -> Iterator[Finding]:
        for sentence in sentences:
            for link in filter(_is_dangling, sentence.relations):
                cause = say("fault.dangling", link=link.kind, sentence=link.target_sentence)
                yield finding(sentence, self.name, cause, (link.start, link.end), WARNING)

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        """The source's own check has reported these, and any new one is a lost link."""
        return iter(())


class LinkLost(Check):
    name, severity = "link-lost", ERROR

    def in_conversion(self, review: Review) -> Iterator[Finding]:
        source, targets = review.prepared.source, review.targets
        if not (len(source.relations.kinds) and any(map(_holds_links, targets))):
            return
        due = review.pipeline.with_moved_links(replace(review.batch, source=source)).relations
        numbers = split_list(due.target_numbers.tolist(), due.bounds)
        for target, links, target_numbers in zip(targets, due.as_lists(), numbers, strict=True):
            for link, number in zip(links, target_numbers, strict=True):
                far_side = None if number == NONE else targets[number]
                if _holds_links(target) and (fault := _fault(link, target, far_side)):
                    cause = say("fault.link", link=link.kind, target=link.target, fault=fault)
                    yield finding(target, self.name, cause, (link.start, link.end))


def _holds_links(target: Sentence) -> bool:
    return bool(target.format) and "relations" in get_format(target.format).holds


def _fault(due: Relation, sentence: Sentence, far_side: Sentence | None) -> str:
    """What has become of a link, if it is not as it should be. `far_side` has its target."""
    fault: str = say("fault.link-gone")
    for link in sentence.relations:
        if _joins_same_phrases(due, link):
            misplaced = _misplaced(link.word, due.word, sentence)
            if far_side and not _is_dangling(due):
                misplaced = misplaced or _misplaced(link.target_word, due.target_word, far_side)
            if not misplaced:
                return ""
            fault = misplaced
    return fault


def _joins_same_phrases(due: Relation, link: Relation) -> bool:
    if link.kind != due.kind or not (due.start < link.end and link.start < due.end):
        return False
    if not due.target_sentence:
        return due.target == link.target
    reaches = due.target_start < link.target_end and link.target_start < due.target_end
    is_in_sentence = as_id(due.target_sentence) == as_id(link.target_sentence)
    return is_in_sentence and (reaches or _is_dangling(due))


def _misplaced(word: int, due: int, sentence: Sentence) -> str:
    """A user's own rules for UD may make another word the head, so the sentence's tree counts."""
    if word == due or (sentence.tree and sentence.tree[due].head == word):
        return ""
    wanted = sentence.words[due].surface
    if not 0 <= word < len(sentence.words):
        return say("fault.link-nowhere", due=wanted)
    return say("fault.link-moved", found=sentence.words[word].surface, due=wanted)


CHECKS = [MissingTarget, LinkLost]
