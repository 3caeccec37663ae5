"""Step 1, match: where the rules, and a reviewer's corrections, apply to the source words."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.search.covering import covering_words
from hinshi.analyzer.search.text import Text, joined_text
from hinshi.converter.settings import Settings
from hinshi.converter.source.choosing import trust_levels
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.tokens import Tokens, with_spaces_apart
from hinshi.rules.corrections.applying import Corrections, Fitting
from hinshi.rules.matching.matcher import Matcher, Matches
from hinshi.rules.model import Pack
from hinshi.rules.structure.finder import open_finder
from hinshi.rules.universal.coordination import with_lists_headed_last
from hinshi.support.kernels import Array


class Matched(NamedTuple):
    matches: Matches
    text: Text
    trusts: Array
    """Each token's level of trust, as its number in `TRUSTS`."""
    fittings: Sequence[Fitting]


class SourceMatcher:
    def __init__(self, pack: Pack, dictionary: Dictionary, settings: Settings) -> None:
        self._matcher, self._dictionary, self._trust = Matcher(pack), dictionary, settings.trust
        self.corrections = Corrections(
            settings.corrections, pack, self._matcher.constraints, settings.folder
        )
        self._gives_way = np.array([rule.gives_way_to_words for rule in pack.rules], bool)
        self._finder = open_finder(pack.needs_bunsetsu, pack.source)

    def match(self, source: Batch, fittings: Sequence[Fitting], without: Array | None) -> Matched:
        """`without` has, for each sentence, the number of a rule to leave out."""
        tokens = with_spaces_apart(source.tokens)
        trusts = tokens.spread(trust_levels(source, self._trust))
        found = self._matcher.find(replace(self._as_seen(source), tokens=tokens), trusts=trusts)
        text = joined_text(tokens.text, tokens.bounds, self._dictionary)
        if without is not None:
            found = found.compress(found["rule"] != tokens.spread(without)[found["first"]])
        self._give_way(tokens, text, found)
        matches = self._matcher.settle(tokens, found)
        placements = self.corrections.apply(fittings, matches)
        return Matched(matches._replace(placements=placements), text, trusts, fittings)

    def _as_seen(self, source: Batch) -> Batch:
        """The source as the rules see it.

        A UD tree's lists hang from their last members, as in a corpus of bunsetsu. If the rules
        need bunsetsu and it has none, it has ours.
        """
        if source.trees is not None:
            source = with_lists_headed_last(source)
        if self._finder is None or source.phrases.counts.all():
            return source
        return self._finder.filled(source)

    def _give_way(self, tokens: Tokens, text: Text, found: Array) -> None:
        chosen = np.flatnonzero(self._gives_way.take(found["rule"]))
        if len(chosen):
            starts, ends = (tokens.offsets[found[side][chosen]] for side in ("first", "last"))
            word_starts, word_ends = covering_words(self._dictionary.tables, text, starts, ends)
            covered = chosen[word_ends - word_starts > ends - starts]
            found["cancelled_by"][covered] = found["rule"][covered]
