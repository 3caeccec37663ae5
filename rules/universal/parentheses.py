"""Parentheses that were put back into their sentences. Each hangs from the word before it.

The rest of the sentence has the tree that it would have without them.

    未明 （ みめい ） は  →  未明 ← は, and 未明 ←appos みめい ← （, ）
"""

from dataclasses import replace

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.trees import FUNCTION_RELATIONS, Trees
from hinshi.corpora.knp.parentheses import FEATURE, restored_length
from hinshi.support.kernels import NONE, Array


class Parentheses:
    def __init__(self, batch: Batch) -> None:
        self._batch, self.spans = batch, list[tuple[int, int]]()
        """The start and the end of each in the text."""
        if batch.base_phrases:
            phrases, _, features = batch.base_phrases
            marked = [number for number, text in enumerate(features.tolist()) if FEATURE in text]
            self.spans = [
                (start, min(start + restored_length(text), batch.tokens.bounds[sentence + 1]))
                for start, text, sentence in zip(
                    phrases.starts[marked], features[marked], phrases.sentences[marked], strict=True
                )
            ]
        self.are_inside = np.zeros(len(batch.tokens.which), bool)
        """For each token, whether it is in one."""
        for start, end in self.spans:
            self.are_inside[self._tokens(start, end)] = True

    def _tokens(self, start: int, end: int) -> slice:
        return slice(*self._batch.tokens.offsets.searchsorted([start, end]).tolist())

    def around(self) -> Batch:
        """The batch, with each link to a phrase that a parenthesis cuts short made whole again."""
        batch, links = self._batch, self._batch.relations
        assert batch.base_phrases
        phrase_ends, bases = batch.base_phrases.spans.ends, batch.tokens.bounds[links.sentences]
        ends = bases + links.target_ends
        for start, end in self.spans:
            ends[ends == start] = phrase_ends[phrase_ends.searchsorted(end)]
        return replace(batch, relations=links._replace(target_ends=ends - bases))

    def attach(self, trees: Trees) -> None:
        """The heads are tokens. Those outside the parentheses lead into none."""
        upos, heads, relations, *_ = trees
        is_host = (upos != "") & ~self.are_inside
        for span in self.spans:
            inside = self._tokens(*span)
            words = inside.start + np.flatnonzero(upos[inside] != "")
            host = inside.start
            while not is_host[host] and host not in self._batch.tokens.edges:
                host -= 1
            while relations[host] in FUNCTION_RELATIONS:
                host = heads[host]
            if len(words) and is_host[host]:
                _attach(trees, words, host)


def _attach(trees: Trees, words: Array, host: int) -> None:
    upos, heads, relations, *_ = trees
    leaving = words[(heads[words] == NONE) | (heads[words] < words[0]) | (heads[words] > words[-1])]
    contents = leaving[~np.isin(relations[leaving], FUNCTION_RELATIONS)]
    top = contents[-1] if len(contents) else words[min(1, len(words) - 1)]
    brackets = words[[0, -1]]
    heads[leaving], heads[brackets[upos[brackets] == "PUNCT"]] = top, top
    is_clause = upos[top] in ("VERB", "ADJ")
    relations[top] = "dep" if host > top else "parataxis" if is_clause else "appos"
    heads[top] = host
    if upos[top] == "PUNCT":
        upos[top] = "SYM"
