"""Following the links between base phrases, which are finer than those between bunsetsu.

    base phrases   日本の → 自動車 → 産業        研究・ →P 教育 → 機関
    UD             日本 → 自動車 → 産業          研究 →nmod 教育 → 機関

In a sentence that has none, each bunsetsu is one. Arrays are by token, and heads are tokens too.
"""

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.phrases import as_trees, in_base_phrases, with_words
from hinshi.corpora.batches.scans import earliest, latest
from hinshi.rules.structure.finder import phrase_of_tokens
from hinshi.rules.universal.labels import CONTENT, OPENING
from hinshi.rules.universal.phrases import Phrases
from hinshi.support.kernels import NONE, Array


class FinerLinks:
    """Only a link that agrees with the tree of bunsetsu is followed."""

    def __init__(self, batch: Batch, phrases: Phrases, attached: Array, upos: Array) -> None:
        finer = with_words(in_base_phrases(batch), batch.tokens)
        spans, tokens = finer.phrases, np.arange(len(attached))
        self._attached, self._phrase_heads = attached, phrases.head_words[phrases.phrase_of]
        heads_phrase = (self._phrase_heads == tokens) & (attached == CONTENT)
        is_word = heads_phrase | ((attached == CONTENT) & (upos != "SYM"))
        before = latest(is_word)
        has_word_before = (before != NONE) & (phrases.phrase_of[before] == phrases.phrase_of)
        nearest = np.where(has_word_before, before, earliest(is_word))
        firsts, stops = batch.tokens.offsets.searchsorted([spans.starts, spans.ends])
        lasts = latest(attached != "")[stops - 1]
        tops = nearest[lasts]
        owners = phrase_of_tokens(finer)
        is_own = (tops <= lasts)[owners] | (attached == OPENING)
        self._tops = np.where(is_own, tops[owners], self._phrase_heads)
        """The last word of each token's base phrase or, if that has none, of its phrase."""

        # In 魚を | 食べることが可能だ, the link is to the verb.
        entries = np.minimum(earliest(heads_phrase & (upos == "VERB"))[firsts], tops)
        is_linked = (finer.heads >= 0) & (finer.heads < spans.counts[spans.sentences])
        linked = np.flatnonzero(is_linked & (tops <= lasts))
        self._goals, self._kinds = np.full(len(tokens), NONE), np.full(len(tokens), "D", object)
        governors = spans.bounds[spans.sentences[linked]] + finer.heads[linked]
        self._goals[tops[linked]], self._kinds[tops[linked]] = (
            entries[governors],
            spans.kinds[linked],
        )
        self.phrases = self._relinked(phrases, phrase_of_tokens(batch))

    def _relinked(self, phrases: Phrases, bunsetsu_of: Array) -> Phrases:
        """Each may now depend on another phrase of the same bunsetsu."""
        numbers, goals = np.arange(len(phrases.heads)), self._goals[phrases.head_words]
        agrees = bunsetsu_of[goals] == bunsetsu_of[phrases.head_words[phrases.heads]]
        agrees &= (phrases.heads > numbers) & (goals != NONE) & (phrases.phrase_of[goals] > numbers)
        heads = np.where(agrees, phrases.phrase_of[goals], phrases.heads)
        return phrases._replace(heads=as_trees(phrases.spans.bounds, heads))

    def governors(self, phrase_heads: Array) -> Array:
        """The word that each phrase depends on, given the phrase that it does."""
        words = self.phrases.head_words
        goals = self._goals[words]
        agrees = (goals > words) & (self.phrases.phrase_of[goals] == phrase_heads)
        return np.where(phrase_heads == NONE, NONE, np.where(agrees, goals, words[phrase_heads]))

    def shape_compounds(self, heads: Array, relations: Array) -> None:
        """The words before each phrase's head word hang from it, until this is called."""
        tokens, owners, last = np.arange(len(heads)), self.phrases.phrase_of, self._phrase_heads
        is_inner = (tokens < last) & (heads == last) & (owners[self._tops] == owners)
        is_top = is_inner & (self._tops == tokens)
        is_linked = is_top & (self._goals > tokens) & (owners[self._goals] == owners)
        is_part = is_inner & ~is_top & ~self._encloses_all(heads)
        heads[is_part], heads[is_linked] = self._tops[is_part], self._goals[is_linked]
        relations[is_linked & (self._kinds != "D") & (relations == "compound")] = "nmod"

    def _encloses_all(self, heads: Array) -> Array:
        """Whether each token is a bracket that opens a whole compound, which no link enters."""
        tokens, owners, last = np.arange(len(heads)), self.phrases.phrase_of, self._phrase_heads
        is_opening = self._attached == OPENING
        is_leading = is_opening & (owners[latest(~is_opening)] != owners)
        is_break = (self._attached == "punct") | (is_opening & ~is_leading)
        is_break[heads[(heads != NONE) & (owners[heads] != owners)]] = True
        return np.asarray(is_leading & ~np.isin(owners, owners[is_break & (tokens < last)]))
