"""Base phrases with their features, which only some writers need. They are read on demand."""

import re
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.spans import split_list
from hinshi.corpora.knp.lines import Lines, read_lines, read_link
from hinshi.corpora.sentence import Phrase
from hinshi.corpora.structure import phrases_from

_RELATION = re.compile(r'<rel( \w+=".*?") ?/>')
_ATTRIBUTE = re.compile(r' (\w+)="(.*?)"(?= \w+="|$)')


class BasePhrase(NamedTuple):
    span: Phrase
    features: str
    relations: list[dict[str, str]]


def raw_lines(batch: Batch) -> Lines:
    """The lines of those sentences that were read from KNP's format."""
    sentences = zip(batch.headers.raws, batch.headers.formats, strict=True)
    return read_lines(
        [raw.encode() if format in ("knp", "juman") else b"" for raw, format in sentences]
    )


def base_phrases(batch: Batch) -> list[list[BasePhrase]]:
    """The base phrases of each sentence. Only a sentence that was read from KNP has any."""
    lines = raw_lines(batch)
    chosen, positions = lines.base_phrases(), lines.positions
    bases = positions[lines.bounds]
    starts = positions[chosen] - bases[lines.blocks(chosen)]
    rows = split_list(
        list(zip(starts.tolist(), lines.texts(chosen), strict=True)),
        chosen.searchsorted(lines.bounds),
    )
    return list(map(_of_sentence, rows, np.diff(bases).tolist()))


def _of_sentence(lines: list[tuple[int, str]], length: int) -> list[BasePhrase]:
    """The base phrases of one sentence, from where each starts and its line."""
    links = [(start, link) for start, line in lines if (link := read_link(line))]
    spans = phrases_from([(start, int(link[1]), link[2]) for start, link in links], length)
    features = [link.string[link.end() :].strip() for _, link in links]
    return [
        BasePhrase(span, text, [dict(_ATTRIBUTE.findall(tag)) for tag in _RELATION.findall(text)])
        for span, text in zip(spans, features, strict=True)
    ]
