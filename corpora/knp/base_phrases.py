"""Base phrases with their features, which only some writers need. They are read on demand."""

import re
from collections.abc import Sequence
from dataclasses import replace
from itertools import chain

import numpy as np

from hinshi.corpora.batches.batch import BasePhrases, Batch
from hinshi.corpora.batches.spans import Spans, make_spans, split_list
from hinshi.corpora.knp.lines import Lines, read_lines, read_link
from hinshi.corpora.sentence import BasePhrase, Phrase

# A value may hold quotes. It is tried a run at a time, which is quicker than a character at a time.
_RELATION = re.compile(r'<rel( \w+="[^"]*+(?:"[^"]*+)*?") ?/>')
_ATTRIBUTE = re.compile(r' (\w+)="([^"]*+(?:"[^"]*+)*?)"(?= \w+="|$)')


def raw_lines(batch: Batch) -> Lines:
    """The lines of those sentences that were read from KNP's format."""
    sentences = zip(batch.headers.raws, batch.headers.formats, strict=True)
    return read_lines([raw if format in ("knp", "juman") else "" for raw, format in sentences])


def has_base_phrases(batch: Batch) -> bool:
    pairs = zip(batch.headers.raws, batch.headers.formats, strict=True)
    return any(batch.headers.base_phrases) or any(f == "knp" and "\n+ " in raw for raw, f in pairs)


def base_phrases(batch: Batch) -> list[Sequence[BasePhrase]]:
    """Those of each sentence."""
    lines = raw_lines(batch)
    (spans, heads, features), starts = _in_lines(lines), lines.positions[lines.bounds]
    lists = spans.as_lists(Phrase, starts, heads)
    texts = split_list(features.tolist(), spans.bounds)
    return [
        own or [BasePhrase._make((*phrase, text)) for phrase, text in zip(*read, strict=True)]
        for own, *read in zip(batch.headers.base_phrases, lists, texts, strict=True)
    ]


def with_base_phrases(batch: Batch) -> Batch:
    """The batch with its own base phrases as arrays, or else with its source's."""
    holder = batch.source if batch.source and batch.is_conversion else batch
    if not has_base_phrases(holder):
        return batch
    lines, bounds = raw_lines(holder), batch.tokens.bounds
    if np.array_equal(lines.positions[lines.bounds], bounds):
        return replace(batch, base_phrases=_in_lines(lines))
    pairs = zip(base_phrases(holder), np.diff(bounds).tolist(), strict=True)
    lists = [own if _cover(own, length) else () for own, length in pairs]
    phrases = list(chain.from_iterable(lists))
    spans = make_spans([[Phrase(*phrase[:4]) for phrase in own] for own in lists], bounds[:-1])
    heads = np.array([phrase.head for phrase in phrases], int)
    features = np.array([phrase.features for phrase in phrases], object)
    return replace(batch, base_phrases=BasePhrases(spans, heads, features))


def _cover(phrases: Sequence[BasePhrase], length: int) -> bool:
    """Whether they cover a text, as they may not after an edit."""
    starts, ends = [one.start for one in phrases], [one.end for one in phrases]
    return [0, *ends] == [*starts, length] and ends == sorted(ends)


def _in_lines(lines: Lines) -> BasePhrases:
    openings = lines.base_phrases()
    links = list(map(read_link, lines.texts(openings)))
    chosen = openings[np.array(list(map(bool, links)), bool)]
    sound, owners = list(filter(None, links)), lines.blocks(chosen)
    starts, bases = lines.positions[chosen], lines.positions[lines.bounds]
    ends = np.minimum(np.append(starts[1:], bases[-1]), bases[owners + 1])
    kinds = np.array([link[2] for link in sound], object)
    return BasePhrases(
        Spans(chosen.searchsorted(lines.bounds), starts, ends, kinds),
        np.array([int(link[1]) for link in sound], int),
        np.array([link.string[link.end() :].strip() for link in sound], object),
    )


def relation_tags(features: str) -> list[dict[str, str]]:
    """The attributes of each <rel> tag."""
    return [dict(_ATTRIBUTE.findall(tag)) for tag in _RELATION.findall(features)]
