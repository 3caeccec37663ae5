"""Base phrases with their features, which only some writers need. They are read on demand."""

import re

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.spans import Spans
from hinshi.corpora.knp.lines import Lines, read_lines, read_link
from hinshi.support.kernels import Array

# A value may hold quotes. It is tried a run at a time, which is quicker than a character at a time.
_RELATION = re.compile(r'<rel( \w+="[^"]*+(?:"[^"]*+)*?") ?/>')
_ATTRIBUTE = re.compile(r' (\w+)="([^"]*+(?:"[^"]*+)*?)"(?= \w+="|$)')


def raw_lines(batch: Batch) -> Lines:
    """The lines of those sentences that were read from KNP's format."""
    sentences = zip(batch.headers.raws, batch.headers.formats, strict=True)
    return read_lines([raw if format in ("knp", "juman") else "" for raw, format in sentences])


def base_phrases(batch: Batch) -> tuple[Spans, Array, list[str]]:
    """Their spans, counted in their sentences, their heads and their features.

    Only a sentence that was read from KNP has any.
    """
    lines = raw_lines(batch)
    openings = lines.base_phrases()
    links = list(map(read_link, lines.texts(openings)))
    chosen = openings[np.array(list(map(bool, links)), bool)]
    sound, owners = list(filter(None, links)), lines.blocks(chosen)
    positions, bases = lines.positions[chosen], lines.positions[lines.bounds]
    ends = np.minimum(np.append(positions[1:], bases[-1]), bases[owners + 1])
    kinds = np.array([link[2] for link in sound], object)
    spans = Spans(
        chosen.searchsorted(lines.bounds), positions - bases[owners], ends - bases[owners], kinds
    )
    features = [link.string[link.end() :].strip() for link in sound]
    return spans, np.array([int(link[1]) for link in sound], int), features


def relation_tags(features: str) -> list[dict[str, str]]:
    """The attributes of each <rel> tag."""
    return [dict(_ATTRIBUTE.findall(tag)) for tag in _RELATION.findall(features)]
