"""The one way through: a list of steps from batch to batch, chosen by the layers wanted."""

import os
from collections.abc import Callable, Collection
from dataclasses import replace
from functools import cache, partial
from typing import TYPE_CHECKING

import numpy as np

from hinshi.converter.settings import Settings
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.links.link_ends import on_new_words
from hinshi.corpora.batches.phrases import are_headless, with_words
from hinshi.corpora.formats.conllu.rows import has_misc
from hinshi.corpora.tagset import Tagset
from hinshi.support.parallel.workers import made_once

if TYPE_CHECKING:
    from hinshi.converter.conversion import Conversion
    from hinshi.rules.structure.finder import StructureFinder
    from hinshi.rules.universal.parser import Parser

Step = Callable[[Batch], Batch]


class Pipeline:
    """Gives a batch of words the layers that it lacks. Threads may share it, and it pickles.

    The words come from a reader, a conversion or the analyzer. Each step takes its pack from the
    settings, or else from the batch's tagset, and opens it when it first has work to do.
    """

    def __init__(self, settings: Settings, layers: Collection[str]) -> None:
        self._recipe = os.urandom(8), Pipeline, settings.absolute(), layers
        self.finder = cache(partial(_open_finder, settings.structure))
        self.parser = cache(partial(_open_parser, settings.universal))
        self._joining = cache(_open_joining)
        steps: dict[str, Step] = {
            "rows": self._with_rows,
            "bunsetsu": self._with_bunsetsu,
            "relations": self.with_moved_links,
            "trees": self._with_trees,
            "long units": self._with_long_units,
            "zeros": partial(replace, shows_zeros=True),
        }
        self.steps = [step for layer, step in steps.items() if layer in layers]
        self._settings, self._layers = settings, layers

    def __reduce__(self) -> tuple[object, ...]:
        """Another process makes its own, once however often it is sent."""
        return made_once, self._recipe

    def __call__(self, batch: Batch) -> Batch:
        for step in self.steps:
            batch = step(batch)
        return batch

    def checked_for(self, tagset: Tagset) -> "Pipeline":
        """Open the packs that the user has named now, so that a wrong one is told at once."""
        if isinstance(self._settings.structure, str) and "bunsetsu" in self._layers:
            self.finder(tagset)
        if self._settings.universal:
            self.parser(tagset)
        return self

    def _with_rows(self, batch: Batch) -> Batch:
        """Dictionary rows for the words that came from a format without them."""
        return replace(batch, tokens=batch.tokens.mapped(batch.tagset.rows.with_row))

    def _with_bunsetsu(self, batch: Batch) -> Batch:
        """For each sentence with none, unless it has a UD tree. Those with no heads get heads."""
        is_lacking = (batch.phrases.counts == 0) & (np.diff(batch.tokens.edges) > 1)
        if batch.trees is not None:
            is_lacking &= ~batch.trees.are_whole(batch.tokens)
        is_headless = are_headless(batch)
        if not (is_lacking | is_headless).any():
            return batch
        finder = self.finder(batch.tagset)
        if finder is None:
            return self._with_bunsetsu_of_source(batch)
        batch = finder.filled(batch, is_lacking) if is_lacking.any() else batch
        return finder.linked(batch, is_headless) if is_headless.any() else batch

    def _with_bunsetsu_of_source(self, batch: Batch) -> Batch:
        """Where the target tagset has no rules for bunsetsu, the source's may have."""
        if not (batch.source and batch.is_conversion and self.finder(batch.source.tagset)):
            return batch
        found = with_words(self._with_bunsetsu(replace(batch.source, trees=None)), batch.tokens)
        return replace(batch, phrases=found.phrases, heads=found.heads, doubts=found.doubts)

    def with_moved_links(self, batch: Batch) -> Batch:
        """The links of a conversion's source, each end on the word that heads it in the UD tree."""
        if batch.source is None or not len(batch.source.relations.kinds):
            return batch
        source, parts = batch.source, self.parser(batch.tagset).parts_in_compounds(batch)
        links = on_new_words(source.relations, source.tokens, batch.tokens, parts)
        return replace(batch, relations=links)

    def _with_trees(self, batch: Batch) -> Batch:
        """A tree that the source has guides the new one, unless the user has named the rules."""
        from hinshi.rules.universal.guiding import guided

        parsed = self.parser(batch.tagset).parsed(batch)
        is_new = batch.trees is None and batch.is_conversion
        return guided(parsed) if is_new and not self._settings.universal else parsed

    def _with_long_units(self, batch: Batch) -> Batch:
        """A treebank's words keep the long units that they came with, or their lack."""
        if not batch.tagset.long_units:
            return batch
        if batch.tokens.of(has_misc, bool)[batch.tokens.word_tokens()].all():
            return batch
        units = self._joining(batch.tagset).tags_of(replace(batch, trees=None))
        return replace(batch, long_units=units)


def _open_joining(tagset: Tagset) -> "Conversion":
    from hinshi.converter.conversion import Conversion

    return Conversion(Settings((tagset.long_units,), trust="high"))


def _open_finder(choice: str | bool, tagset: Tagset) -> "StructureFinder | None":
    from hinshi.rules.structure.finder import open_finder

    return open_finder(choice, tagset)


def _open_parser(name: str | None, tagset: Tagset) -> "Parser":
    from hinshi.rules.universal.parser import open_parser

    return open_parser(name, tagset)
