"""JUMAN and Juman++ output, which is KNP's format without the phrase lines."""

from dataclasses import replace

from hinshi.corpora.formats import knp
from hinshi.corpora.knp import writing

FORMAT = replace(
    knp.FORMAT,
    suffix=".juman",
    claims=lambda line: False,
    render=writing.render_juman,
    holds=("comments", "juman"),
    losses=writing.losses,
)
