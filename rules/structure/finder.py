"""The whole of it: from the words of a batch to its bunsetsu and their heads."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hinshi.corpora.columnar.columns import Columns, ColumnSentences, Spans, make_columns, no_spans
from hinshi.corpora.columnar.phrases import filled
from hinshi.corpora.columnar.tokens import PerWord, Tokens
from hinshi.corpora.sentence import CLOSE, FORCED, SKIPPED, Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.rules.language.loading import load_pack, shipped_packs
from hinshi.rules.model import STRUCTURE_ACTIONS, Pack
from hinshi.rules.structure import linking
from hinshi.rules.structure.categories import Categorizer
from hinshi.rules.structure.chunking import Chunker
from hinshi.rules.structure.dependencies import Linker
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array

CLOSE_MARGIN = 1500
"""A link is a close call if another head costs less than this much more."""


class Structure(NamedTuple):
    phrases: Spans
    heads: Array
    doubts: Array
    """For each bunsetsu: CLOSE, FORCED or nothing."""


class StructureFinder:
    def __init__(self, pack: Pack) -> None:
        self.pack = pack
        self.chunker, self.categorizer, self.linker = Chunker(pack), Categorizer(pack), Linker(pack)
        self._is_space = PerWord(
            lambda word: word.surface != "" == word.surface.strip(SKIPPED), bool
        )

    def fill(self, sentences: Sequence[Sentence]) -> None:
        """Give bunsetsu to those that have none."""
        bare = [own for own in sentences if own.words and not own.phrases]
        if not bare:
            return
        found = ColumnSentences(self.filled(make_columns(bare)))
        for sentence, own in zip(bare, found, strict=True):
            sentence.phrases, sentence.doubts = own.phrases, own.doubts

    def filled(self, columns: Columns) -> Columns:
        """The same for columns."""
        return filled(columns, *self.find(columns.tokens, columns.entities))

    def find(self, tokens: Tokens, entities: Spans) -> Structure:
        columns = self.chunked(tokens, entities)
        links, phrases = self.linker.links(self.described(columns)), columns.phrases
        heads = np.where(links.heads == NONE, NONE, links.heads - phrases.bounds[phrases.sentences])
        doubts = np.full(len(heads), "", object)
        doubts[links.margins < CLOSE_MARGIN] = CLOSE
        doubts[links.margins == linking.FORCED] = FORCED
        return Structure(phrases, heads, doubts)

    def unchunked(self, tokens: Tokens, entities: Spans) -> Columns:
        """Each space is taken for a part of the word before it, so that rules look past it."""
        is_space = self._is_space(tokens)
        is_space[tokens.edges[:-1] + 1] = False
        tokens = tokens.without(is_space)
        return Columns(tokens, no_spans(len(tokens.edges) - 1), np.empty(0, int), entities)

    def chunked(self, tokens: Tokens, entities: Spans) -> Columns:
        """With bunsetsu that have no heads yet."""
        columns = self.unchunked(tokens, entities)
        tokens, firsts = columns.tokens, self.chunker.first_tokens(columns)
        cuts = np.append(tokens.offsets[firsts], tokens.offsets[-1])
        kinds = np.full(len(firsts), "D", object)
        phrases = Spans(firsts.searchsorted(tokens.edges), cuts[:-1], cuts[1:], kinds)
        return columns._replace(phrases=phrases, heads=np.full(len(firsts), NONE))

    def described(self, columns: Columns) -> linking.Bunsetsu:
        """The bunsetsu with all that linking needs to know. Their heads are not looked at."""
        columns = columns._replace(heads=np.full(len(columns.heads), NONE))
        phrase_of = phrase_of_tokens(columns)
        categories = self.categorizer.categories(columns, phrase_of)
        labels = self.categorizer.labels(categories, phrase_of)
        return self.linker.described(columns, phrase_of, categories, labels)


def phrase_of_tokens(columns: Columns) -> Array:
    return np.searchsorted(columns.phrases.starts, columns.tokens.offsets[:-1], "right") - 1


def structure_pack(choice: str | bool, tagset: Tagset) -> str:
    """The pack that is named or, for True, the one shipped for the tagset. Nothing if none is."""
    if isinstance(choice, str):
        return choice
    shipped = f"{tagset.name}-structure"
    return shipped if choice and shipped in shipped_packs() else ""


def open_finder(choice: str | bool, tagset: Tagset) -> StructureFinder | None:
    name = structure_pack(choice, tagset)
    if not name:
        return None
    pack = load_pack([name])
    if not any(rule.action in STRUCTURE_ACTIONS for rule in pack.rules):
        raise HinshiError("this pack has no rules for bunsetsu or dependencies", name)
    if tagset.name and pack.source.name != tagset.name:
        cause = f"its rules are for words in the {pack.source.name} tagset, not in {tagset.name}"
        raise HinshiError(cause, name)
    return StructureFinder(pack)
