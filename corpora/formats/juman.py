"""JUMAN and Juman++ output, which is KNP's format without the phrase lines."""

from dataclasses import replace

from hinshi.corpora.formats import knp

FORMAT = replace(knp.FORMAT, suffix=".juman", claims=lambda line: False)
