"""Why each word gets the UPOS and the UD relation that it does."""

from typing import NamedTuple

from hinshi.corpora.batches.batch import Batch
from hinshi.rules.universal.parser import Parser
from hinshi.support.kernels import NONE
from hinshi.support.wording import columns

TREE_COLUMNS = columns("word upos rule head relation rule feats rule")


class ExplainedWord(NamedTuple):
    """A row under `TREE_COLUMNS`. With no rule, a label is the default."""

    surface: str
    upos: str
    upos_rule: str
    head: str
    relation: str
    relation_rule: str
    feats: str
    feats_rule: str


def explain_tree(parser: Parser, batch: Batch) -> list[ExplainedWord]:
    """For a batch of one sentence. Spaces are left out."""
    (upos, heads, relations, feats, _), upos_rules, relation_rules, feats_rules = parser.parse(
        batch
    )
    surfaces = [word.surface for word in batch.tokens.words()]
    return [
        ExplainedWord(
            surface,
            upos[token],
            upos_rules[token],
            "" if heads[token] == NONE else surfaces[heads[token] + 1],
            relations[token],
            relation_rules[token],
            feats[token],
            feats_rules[token],
        )
        for token, surface in enumerate(surfaces)
        if upos[token]
    ]
