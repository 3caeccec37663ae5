"""From the words of a batch to its bunsetsu and their heads."""

from dataclasses import replace

import numpy as np

from hinshi.corpora.batches.batch import Batch, given, plain_batch
from hinshi.corpora.batches.phrases import filled
from hinshi.corpora.batches.spans import Spans
from hinshi.corpora.sentence import CLOSE, FORCED
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import is_skipped
from hinshi.rules.language.loading import load_pack
from hinshi.rules.model import Pack
from hinshi.rules.structure import linking
from hinshi.rules.structure.categories import Categorizer
from hinshi.rules.structure.chunking import Chunker
from hinshi.rules.structure.dependencies import Linker
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array

CLOSE_MARGIN = 1500
"""A link is a close call if another head costs less than this much more."""


class StructureFinder:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.chunker, self.categorizer, self.linker = Chunker(pack), Categorizer(pack), Linker(pack)

    def filled(self, batch: Batch, is_wanted: Array | None = None) -> Batch:
        """The batch with bunsetsu for each sentence that has none, or for some of those."""
        if not batch.tokens.text:
            return batch
        chunked = self.chunked(batch)
        return filled(batch, chunked.phrases, *self._links(chunked), is_wanted)

    def linked(self, batch: Batch, is_wanted: Array) -> Batch:
        """The batch with heads for the bunsetsu that some of its sentences have."""
        found, heads, doubts = (
            is_wanted[batch.phrases.sentences],
            batch.heads.copy(),
            batch.doubts.copy(),
        )
        heads[found], doubts[found] = self._links(batch.take(np.flatnonzero(is_wanted).tolist()))
        return replace(batch, heads=heads, doubts=doubts)

    def _links(self, batch: Batch) -> tuple[Array, Array]:
        """The head of each bunsetsu, and the doubt about it."""
        links, phrases = self.linker.links(self.described(batch)), batch.phrases
        heads = np.where(links.heads == NONE, NONE, links.heads - phrases.bounds[phrases.sentences])
        doubts = np.full(len(heads), "", object)
        doubts[links.margins < CLOSE_MARGIN] = CLOSE
        doubts[links.margins == linking.NONE_SOUGHT] = FORCED
        return heads, doubts

    def unchunked(self, batch: Batch) -> Batch:
        """The words and entities alone. A space joins the word before it, so rules look past it."""
        is_space = batch.tokens.of(is_skipped, bool)
        is_space[batch.tokens.edges[:-1] + 1] = False
        words = plain_batch(batch.tokens.absorbed(is_space), batch.tagset)
        return replace(words, entities=batch.entities)

    def chunked(self, batch: Batch) -> Batch:
        """The words with bunsetsu that have no heads yet."""
        batch = self.unchunked(batch)
        tokens, firsts = batch.tokens, self.chunker.first_tokens(batch)
        cuts = np.append(tokens.offsets[firsts], tokens.offsets[-1])
        kinds = np.full(len(firsts), "D", object)
        phrases = Spans(firsts.searchsorted(tokens.edges), cuts[:-1], cuts[1:], kinds)
        return replace(
            batch, phrases=phrases, heads=np.full(len(firsts), NONE), doubts=given(len(firsts))
        )

    def described(self, batch: Batch) -> linking.Bunsetsu:
        """The bunsetsu with all that linking needs to know. Their heads are not looked at."""
        batch = replace(batch, heads=np.full(len(batch.heads), NONE))
        phrase_of = phrase_of_tokens(batch)
        categories = self.categorizer.categories(batch, phrase_of)
        labels = self.categorizer.labels(categories, phrase_of)
        return self.linker.described(batch, phrase_of, categories, labels)


def phrase_of_tokens(batch: Batch) -> Array:
    return np.searchsorted(batch.phrases.starts, batch.tokens.offsets[:-1], "right") - 1


def open_finder(choice: str | bool, tagset: Tagset) -> StructureFinder | None:
    """A finder with the pack that is named or, for True, with the tagset's own if it has one."""
    name = tagset.structure if choice is True else choice
    if not name:
        return None
    pack = load_pack([name])
    if not any(rule.action.is_for_structure for rule in pack.rules):
        raise HinshiError("this pack has no rules for bunsetsu or dependencies", name)
    return StructureFinder(pack.for_words_in(tagset, name))
