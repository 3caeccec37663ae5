"""Writing KNP's format, and JUMAN's, which is that without the lines of phrases."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import pairwise

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.phrases import with_bunsetsu_everywhere
from hinshi.corpora.batches.spans import split_list
from hinshi.corpora.knp.base_phrases import base_phrases
from hinshi.corpora.knp.lines import LINK_KINDS, id_in
from hinshi.corpora.knp.word_lines import word_line
from hinshi.corpora.sentence import BasePhrase, Phrase, Relation, Sentence
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE

_Opening = tuple[int, str]
"""Where a phrase starts, and its line."""


def render_knp(batch: Batch, cuts: Sequence[int]) -> list[bytes]:
    sentences, links = with_bunsetsu_everywhere(batch).sentences(), batch.relations
    given = [
        own if _fit(own, s) else [] for own, s in zip(base_phrases(batch), sentences, strict=True)
    ]
    starts = [[p.start for p in own or s.phrases] for own, s in zip(given, sentences, strict=True)]
    targets = split_list(links.target_numbers.tolist(), links.bounds)
    openings = [
        list(_openings(sentence, own or _of_bunsetsu(sentence, numbers, starts)))
        for sentence, own, numbers in zip(sentences, given, targets, strict=True)
    ]
    return _render(batch, sentences, openings, cuts)


def render_juman(batch: Batch, cuts: Sequence[int]) -> list[bytes]:
    return _render(batch, batch.sentences(), [[]] * len(batch), cuts)


def _render(
    batch: Batch, sentences: list[Sentence], openings: list[list[_Opening]], cuts: Sequence[int]
) -> list[bytes]:
    if "\n" in batch.tokens.text or "\r" in batch.tokens.text:
        raise HinshiError("a line break in the text cannot be written here; use --to jsonl")
    all_lines, texts = batch.tokens.by_sentence(batch.tokens.of(word_line, object).tolist()), []
    for sentence, word_lines, phrase_lines in zip(sentences, all_lines, openings, strict=True):
        placed = [*phrase_lines, *zip(sentence.offsets(), word_lines, strict=False)]
        lines = [line for _, line in sorted(placed, key=lambda pair: pair[0])] if word_lines else []
        texts.append("".join([*_comments(sentence), *lines, "EOS\n"]))
    return ["".join(texts[first:stop]).encode() for first, stop in pairwise(cuts)]


def _comments(sentence: Sentence) -> list[str]:
    """The line with the id comes last, since that is the one that rhoknp reads."""
    naming = [line for line in sentence.comments if id_in([line]) == sentence.id]
    others = [line for line in sentence.comments if not id_in([line])]
    id = "_".join(sentence.id.split()) or 1
    return [f"{line}\n" for line in [*others, *(naming[:1] or [f"# S-ID:{id}"])]]


def _fit(own: Sequence[BasePhrase], sentence: Sentence) -> bool:
    """Whether each bunsetsu starts with one of the base phrases, as it may not after an edit."""
    return {phrase.start for phrase in sentence.phrases} <= {phrase.start for phrase in own}


def _openings(sentence: Sentence, phrases: Sequence[BasePhrase]) -> Iterator[_Opening]:
    """Where the two start together, a bunsetsu's line comes first."""
    yield from ((phrase.start, f"* {_link(phrase)}\n") for phrase in sentence.phrases)
    yield from ((p.start, f"+ {_link(p)} {p.features}".rstrip(" ") + "\n") for p in phrases)


def _link(phrase: Phrase | BasePhrase) -> str:
    return f"{phrase.head}{phrase.kind if phrase.kind in LINK_KINDS else 'D'}"


def _of_bunsetsu(
    sentence: Sentence, target_numbers: list[int], starts: list[list[int]]
) -> list[BasePhrase]:
    """A base phrase for each bunsetsu. `starts` has those of the base phrases of every sentence."""
    own_starts, features = [p.start for p in sentence.phrases], [""] * len(sentence.phrases)
    for link, number in zip(sentence.relations, target_numbers, strict=True):
        is_found = number != NONE and link.target_start != NONE
        if is_found or not link.target_sentence:
            index = bisect_right(starts[number], link.target_start) - 1 if is_found else NONE
            features[bisect_right(own_starts, link.start) - 1] += _relation_tag(link, index)
    for start, end, kind in sentence.entities:
        name = sentence.text[start:end].replace(">", r"\>")
        features[bisect_right(own_starts, max(end - 1, 0)) - 1] += f"<NE:{kind}:{name}>"
    return [
        BasePhrase(*phrase, text) for phrase, text in zip(sentence.phrases, features, strict=True)
    ]


def _relation_tag(link: Relation, index: int) -> str:
    mode = f' mode="{link.mode}"' if link.mode else ""
    place = f' sid="{"_".join(link.target_sentence.split())}" id="{index}"' if index != NONE else ""
    return f'<rel type="{link.kind}"{mode} target="{link.target}"{place}/>'


def losses(batch: Batch) -> set[str]:
    lost = set()
    if not all(batch.tokens.word(token).tag for token in batch.tokens.word_tokens().tolist()):
        lost.add("the lack of a tag (such a word is written as a space)")
    if batch.relations.is_dangling.any() and not any(base_phrases(batch)):
        lost.add("links to a missing target")
    return lost
