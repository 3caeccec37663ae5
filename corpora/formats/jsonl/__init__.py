"""Our own lossless format: one JSON object a sentence. docs/formats.md describes it."""

import re

from hinshi.corpora.formats import IN_ROWS, LAYERS, Format
from hinshi.corpora.formats.jsonl.reading import parse
from hinshi.corpora.formats.jsonl.writing import render

FORMAT = Format(
    ".jsonl",
    claims=lambda line: line.lstrip().startswith("{") and '"format"' in line,
    parse=parse,
    render=render,
    end=re.compile("\n"),
    holds=(*LAYERS, *IN_ROWS, "misc", "enhanced", "juman"),
    max_line=64_000_000,
)
