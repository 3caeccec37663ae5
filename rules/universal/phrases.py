"""Phrases: each is a compound of content words, with the function words that hang from it.

Most bunsetsu are one phrase. One that has no content word is a part of the phrase before it, as
ついて is in 猫に | ついて. All the arrays here are by token, and heads are tokens too.

    token       0     1    2    3    4    5     6
    word      (edge)  「   子   猫   」   に   ついて
    attached          opening   none none punct case fixed
    head              3    3    -    3    3     5
"""

from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.phrases import as_trees
from hinshi.corpora.batches.scans import earliest, latest
from hinshi.corpora.batches.spans import Spans
from hinshi.rules.structure.finder import phrase_of_tokens
from hinshi.rules.universal.labels import CONTENT, OPENING
from hinshi.support.kernels import NONE, Array


class Phrases(NamedTuple):
    spans: Spans
    phrase_of: Array
    """Each token's phrase."""
    head_words: Array
    """The last content word of each phrase."""
    heads: Array
    """The phrase that each depends on, counted in the batch, or NONE."""


def find_phrases(batch: Batch, attached: Array, ends_phrase: Array) -> Phrases:
    """Each sentence that has words has bunsetsu, and a content word. An edge is attached as ""."""
    tokens, bunsetsu_of = batch.tokens, phrase_of_tokens(batch)
    is_content, is_edge = attached == CONTENT, attached == ""
    is_opening = attached == OPENING
    is_function = ~is_content & ~is_opening & (attached != "punct")
    content = np.flatnonzero(is_content)
    previous = np.roll(latest(is_content), 1)[content]
    edges_before = latest(is_edge)[content]
    is_first = previous < edges_before
    is_parted = (latest(is_function)[content] > previous) | ends_phrase[previous]
    opens = is_first | is_parted | (bunsetsu_of[content] != bunsetsu_of[previous])
    starts = np.where(is_first, edges_before, latest(~is_opening)[content - 1])
    firsts = starts[opens] + 1
    phrase_of = firsts.searchsorted(np.arange(len(attached)), "right") - 1
    stops = np.minimum(np.append(firsts[1:], len(attached)), earliest(is_edge)[firsts])
    last_bunsetsu = bunsetsu_of[stops - 1]
    ends_bunsetsu = tokens.offsets[stops] >= batch.phrases.ends[last_bunsetsu]
    kinds = np.where(ends_bunsetsu, batch.phrases.kinds[last_bunsetsu], "D")
    spans = Spans(
        firsts.searchsorted(tokens.edges), tokens.offsets[firsts], tokens.offsets[stops], kinds
    )
    last_words = latest(~is_edge)[tokens.offsets.searchsorted(batch.phrases.ends) - 1]
    governors = batch.phrases.bounds[batch.phrases.sentences] + batch.heads
    is_linked = (batch.heads >= 0) & (batch.heads < batch.phrases.counts[batch.phrases.sentences])
    outer = np.where(is_linked, phrase_of[last_words[np.where(is_linked, governors, 0)]], NONE)
    heads = np.where(ends_bunsetsu, outer[last_bunsetsu], np.arange(len(firsts)) + 1)
    return Phrases(spans, phrase_of, latest(is_content)[stops - 1], as_trees(spans.bounds, heads))


def token_heads(phrases: Phrases, governors: Array, attached: Array) -> Array:
    """Each word hangs from its phrase's head word, or from the first word of its expression.

    A conjunction that ends a phrase hangs from what it brings in, and takes its punctuation along.
    `governors` has the word that each phrase depends on.
    """
    owners, is_fixed = phrases.phrase_of, attached == "fixed"
    heads = np.where(is_fixed, latest(~is_fixed), phrases.head_words[owners])
    is_other = ~is_fixed & (attached != "punct")
    next_other = np.roll(earliest(is_other), -1).clip(max=len(owners) - 1)
    is_conjunction = (attached == "cc") & (owners[next_other] > owners)
    is_conjunction &= phrases.heads[owners] > owners
    heads[is_conjunction], heads[phrases.head_words] = governors[owners[is_conjunction]], governors
    conjunctions = latest(is_conjunction)
    follows = (attached == "punct") & (conjunctions > phrases.head_words[owners])
    return np.where(follows, conjunctions, heads)
