"""What survives of the links between phrases in CoNLL-U, against rhoknp's reading of the source.

A link counts only if each end is on a word that heads its base phrase in the UD tree. The judge
reads the source with rhoknp and the treebank with Udapi, and uses none of hinshi's own code.
"""

import warnings
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from pathlib import Path
from tempfile import TemporaryDirectory
from typing import Any, NamedTuple

import rhoknp
import udapi

import hinshi
from common import kyoto_files, load
from tables import print_table

IDENTITY = "=", "=構", "=役"
HEAD_FEATURES = {"内容語", "準内容語", "基本句-主辞"}
FUNCTION_RELATIONS = "aux", "case", "cc", "cop", "fixed", "mark", "punct"
NOT_HEADS = "CCONJ", "PART", "PUNCT", "SYM"
Word = Any
"""A node of Udapi's."""


class End(NamedTuple):
    """A base phrase. Its spans count the characters of its sentence that are not spaces."""

    sentence: str
    span: range
    head: range
    """rhoknp's head word. Where no feature marks one, any word of the phrase may be it."""


class Link(NamedTuple):
    kind: str
    is_identity: bool
    start: End
    target: End


def spans_of(texts: Sequence[str]) -> list[range]:
    lengths = (len("".join(text.split())) for text in texts)
    return [range(*span) for span in pairwise(accumulate(lengths, initial=0))]


def source_links(raws: Sequence[str]) -> Iterator[Link]:
    """Those that have a target in the text."""
    sentences = [rhoknp.Sentence.from_knp(raw, post_init=False) for raw in raws]
    ends = {sentence.sid: list(ends_in(sentence)) for sentence in sentences}
    for sentence in sentences:
        for start, phrase in zip(ends[sentence.sid], sentence.base_phrases, strict=True):
            for tag in phrase.rel_tags:
                if tag.sid is not None and tag.base_phrase_index is not None:
                    is_sure = tag.mode is None or tag.mode.value == "AND"
                    target = ends[tag.sid or sentence.sid][tag.base_phrase_index]
                    yield Link(tag.type, tag.type in IDENTITY and is_sure, start, target)


def ends_in(sentence: rhoknp.Sentence) -> Iterator[End]:
    words = dict(
        zip(
            map(id, sentence.morphemes), spans_of([m.text for m in sentence.morphemes]), strict=True
        )
    )
    for phrase in sentence.base_phrases:
        span = range(words[id(phrase.morphemes[0])].start, words[id(phrase.morphemes[-1])].stop)
        is_marked = HEAD_FEATURES & phrase.head.features.keys()
        yield End(sentence.sid, span, words[id(phrase.head)] if is_marked else span)


class Treebank:
    def __init__(self, path: Path) -> None:
        self._document = udapi.Document(str(path))
        self._words = {tree.sent_id: tree.descendants for tree in self._document.trees}
        self._spans = {id: spans_of([w.form for w in words]) for id, words in self._words.items()}

    def has_link(self, link: Link) -> bool:
        targets = {f"{link.target.sentence}#{word.ord}" for word in self.heads(link.target)}
        items = (item for word in self.heads(link.start) for item in word.misc["Links"].split(","))
        pairs = (item.partition(":") for item in items)
        return any(kind.split("/")[0] == link.kind and end in targets for kind, _, end in pairs)

    def has_entity(self, link: Link) -> bool:
        """Whether the two ends head two mentions of one entity."""
        ours, theirs = (
            [m for word in self.heads(end) for m in word.coref_mentions if m.head is word]
            for end in (link.start, link.target)
        )
        return any(
            one is not other and one.entity is other.entity for one in ours for other in theirs
        )

    def heads(self, end: End) -> list[Word]:
        """The words that head the phrase, or the compound in it that has its head word."""
        words = self._words_in(end.sentence, end.span)
        contents = [
            w for w in words if w.deprel not in FUNCTION_RELATIONS and w.upos not in NOT_HEADS
        ]
        if not contents:
            return words

        def top_of(word: Word) -> Word:
            """UD hangs the words of a compound from its last, which may be in a later phrase."""
            if word.deprel in ("compound", "nummod") or word not in contents:
                if word.parent in contents:
                    return top_of(word.parent)
                return ([w for w in contents if w.parent is word.parent] or [word])[-1]
            return word

        tops = map(top_of, self._words_in(end.sentence, end.head))
        return [word for word in tops if word in contents]

    def _words_in(self, sentence: str, span: range) -> list[Word]:
        pairs = zip(self._words[sentence], self._spans[sentence], strict=True)
        return [word for word, own in pairs if own.start < span.stop and span.start < own.stop]


def shares(links: Sequence[Link], path: Path) -> list[float]:
    treebank = Treebank(path)
    in_misc = list(map(treebank.has_link, links))
    in_entities = [treebank.has_entity(link) for link in links if link.is_identity]
    return [100 * sum(kept) / max(len(kept), 1) for kept in (in_misc, in_entities)]


def main() -> None:
    warnings.simplefilter("ignore")
    files, columns = kyoto_files(), []
    links = list(source_links([source.raw for source in load(*files)]))
    with TemporaryDirectory() as folder:
        for rules in "kyoto-ipa", "kyoto-unidic":
            hinshi.convert_files(files, path := Path(folder, "all.conllu"), rules=rules)
            columns.append(shares(links, path))
    names = "links with a target, in `Links=`", "coreference, as one entity in Udapi"
    counts = f"{len(links):,}", f"{sum(link.is_identity for link in links):,}"
    rows = map(list, zip(names, counts, *columns, strict=True))
    print_table(["Kept, %", "Cases", "kyoto-ipa", "kyoto-unidic"], rows)


if __name__ == "__main__":
    main()
