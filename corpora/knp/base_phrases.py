"""Base phrases with their features, which only some writers need. They are read on demand."""

import re
from collections.abc import Sequence

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.spans import split_list
from hinshi.corpora.knp.lines import Lines, read_lines, read_link
from hinshi.corpora.sentence import BasePhrase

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
    openings = lines.base_phrases()
    links = list(map(read_link, lines.texts(openings)))
    chosen = openings[np.array(list(map(bool, links)), bool)]
    sound, owners = list(filter(None, links)), lines.blocks(chosen)
    positions, bases = lines.positions[chosen], lines.positions[lines.bounds]
    ends = np.minimum(np.append(positions[1:], bases[-1]), bases[owners + 1])
    spans = zip((positions - bases[owners]).tolist(), (ends - bases[owners]).tolist(), strict=True)
    phrases = [
        BasePhrase(*span, int(link[1]), link[2], link.string[link.end() :].strip())
        for span, link in zip(spans, sound, strict=True)
    ]
    in_lines = split_list(phrases, chosen.searchsorted(lines.bounds))
    return [own or read for own, read in zip(batch.headers.base_phrases, in_lines, strict=True)]


def relation_tags(features: str) -> list[dict[str, str]]:
    """The attributes of each <rel> tag."""
    return [dict(_ATTRIBUTE.findall(tag)) for tag in _RELATION.findall(features)]
