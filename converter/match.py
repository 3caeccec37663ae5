"""Step 1, match: where the rules, and a reviewer's corrections, apply to the source words."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.search.covering import covering_words
from hinshi.analyzer.search.text import Text, joined_text
from hinshi.converter.settings import Settings
from hinshi.corpora.columnar.columns import Columns, make_columns
from hinshi.corpora.columnar.tokens import Tokens, with_spaces_apart
from hinshi.corpora.guessing import guess_tagset, may_be_in
from hinshi.corpora.sentence import Sentence
from hinshi.rules.corrections.applying import Corrections
from hinshi.rules.matching.matcher import Matcher, Matches
from hinshi.rules.model import HIGH, LOW, TRUSTS, Pack
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array

SAMPLE_SENTENCES = 20
"""Those from whose words the tagset of a batch is told."""


class Matched(NamedTuple):
    columns: Columns
    matches: Matches
    text: Text
    trusts: Array
    """For each token, the number of its sentence's level in `TRUSTS`."""


def trust_in(sentence: Sentence, chosen: str | None) -> str:
    """Unless the user has chosen, input with no bunsetsu is taken for a tagger's."""
    return chosen or (HIGH if sentence.phrases else LOW)


class SourceMatcher:
    def __init__(self, pack: Pack, dictionary: Dictionary, settings: Settings) -> None:
        self._matcher, self._dictionary, self._trust = Matcher(pack), dictionary, settings.trust
        self.corrections = Corrections(
            settings.corrections, pack, self._matcher.constraints, settings.folder
        )
        self._gives_way = np.array([rule.gives_way for rule in pack.rules], bool)

    def match(self, sentences: Sequence[Sentence], without: Array | None) -> Matched:
        columns = make_columns(sentences)
        columns = columns._replace(tokens=with_spaces_apart(columns.tokens))
        tokens, trusts = columns.tokens, self.token_trusts(columns)
        found = self._matcher.find(columns, trusts=trusts)
        text = joined_text(tokens.text, tokens.bounds, self._dictionary)
        if without is not None:
            left_out = np.repeat(without, np.diff(tokens.edges))
            found = found.compress(found["rule"] != left_out[found["first"]])
        self._give_way(tokens, text, found)
        matches = self._matcher.settle(tokens, found)
        placements = self.corrections.apply(sentences, matches)
        return Matched(columns, matches._replace(placements=placements), text, trusts)

    def trusts(self, columns: Columns) -> Array:
        """`trust_in` for each sentence, as numbers in `TRUSTS`."""
        with_bunsetsu, without = (TRUSTS.index(self._trust or usual) for usual in (HIGH, LOW))
        return np.where(np.diff(columns.phrases.bounds) > 0, with_bunsetsu, without)

    def token_trusts(self, columns: Columns) -> Array:
        return np.append(np.repeat(self.trusts(columns), np.diff(columns.tokens.edges)), 0)

    def _give_way(self, tokens: Tokens, text: Text, found: Array) -> None:
        chosen = np.flatnonzero(self._gives_way.take(found["rule"]))
        if len(chosen):
            starts, ends = (tokens.offsets[found[side][chosen]] for side in ("first", "last"))
            word_starts, word_ends = covering_words(self._dictionary.tables, text, starts, ends)
            covered = chosen[word_ends - word_starts > ends - starts]
            found["cancelled_by"][covered] = found["rule"][covered]


def sources_for(pack: Pack, sentences: Sequence[Sentence]) -> list[Sentence]:
    """The sentences that these were converted from, or else these, if in the source tagset."""
    earlier = [replace(s.source, file=s.file, line=s.line) if s.source else s for s in sentences]
    for choice in earlier, list(sentences):
        words = [
            word
            for sentence in choice[:SAMPLE_SENTENCES]
            for word in sentence.words[:50]
            if word.tag
        ]
        if may_be_in(pack.source, words):
            return choice
    found = guess_tagset(words).name
    cause = f"the corpus is in the {found} tagset" if found else "the corpus is in another tagset"
    if found == pack.target.name:
        cause = f"the corpus is already in the target tagset, {found}"
    hint = f"the rules convert from {pack.source.name}, and --rules names others"
    raise HinshiError(f"{cause}; {hint}", sentences[0].file, sentences[0].line)
