"""What a run does to each batch: it converts it, or leaves its words alone."""

import os
import warnings
from collections.abc import Callable, Iterable
from contextlib import suppress

from hinshi.converter.notes import Done, Notes, tree_warnings
from hinshi.converter.pipeline import Pipeline
from hinshi.converter.runs.chain import Chain
from hinshi.converter.settings import Settings
from hinshi.converter.source.choosing import has_only_source_tags, source_for, why_not_for
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.files.folders import read_batches
from hinshi.corpora.formats import get_format, unread_parts
from hinshi.corpora.tagset import Tagset, get_tagset
from hinshi.rules.language.loading import in_steps, load_pack, read_pack
from hinshi.support.errors import HinshiError


class Work:
    """Leaves the words alone, as `reformat` does. A copy goes to each process that helps."""

    def __init__(self, settings: Settings, format: str) -> None:
        self._layers = _layers_for(format, settings)
        self.pipeline = Pipeline(settings.absolute(), self._layers - {"relations"})
        self._format, self._universal = format, settings.universal
        self.expected = settings.declared_tagset()
        """The tagset that the input is taken to be in, if its words fit."""
        self.warnings: list[HinshiError] = []
        """What to tell before the first batch."""
        names = (name for name in (settings.structure, settings.universal) if isinstance(name, str))
        self.files = _files_of(names, self.expected)
        """The files besides the inputs that the result depends on."""
        self.choices: tuple[object, ...] = (
            bool(settings.structure),
            settings.parentheses,
            *sorted(self._layers),
        )
        """The options that it depends on."""

    @staticmethod
    def tagset_of(settings: Settings, path: str) -> Tagset:
        """That of the output for an input. One that can be read only once is taken for Kyoto's."""
        with suppress(HinshiError), warnings.catch_warnings(action="ignore"):  # the run tells them
            batches = read_batches(path, None, None, settings.declared_tagset())
            for batch in filter(len, batches if os.path.isfile(path) else ()):
                return batch.tagset
        return get_tagset("kyoto")

    def source_of(self, batch: Batch) -> Batch:
        if batch.tokens.text and (cause := why_not_for(self._format, batch.tagset)):
            raise batch.error(0, cause)
        return batch

    def is_uniform(self, batch: Batch) -> bool:
        """Whether the files in a batch come out together as each would alone."""
        is_known = batch.tagset.tags and not batch.tokens.of(batch.tagset.lacks_tag, bool).any()
        return bool(is_known) and batch.trees is None

    def do(self, source: Batch) -> Done:
        notes = Notes(warnings=tree_warnings(source), unread=unread_parts(source))
        if "trees" in self._layers:
            are_whole = source.trees.are_whole(source.tokens) if source.trees else [False]
            notes.has_parsed = not all(are_whole)
            notes.lacks_upos = notes.has_parsed and self._lacks_upos(source)
        return Done(self.pipeline(source), notes)

    def _lacks_upos(self, batch: Batch) -> bool:
        is_by_tags = "trees" in self._layers and not self._universal
        return is_by_tags and bool(batch.tokens.text) and not batch.tagset.upos

    def last_warnings(self, notes: Notes) -> list[HinshiError]:
        cause = (
            "hinshi knows no UPOS for these tags, so a word that lacks one gets X, and its"
            " relation is a guess; give them under upos in a tagset file, which a pack or"
            " --tagset names"
        )
        return [HinshiError(cause)] if notes.lacks_upos else []

    def tell_last(self, notes: Notes, tell: Callable[[str], object]) -> None:
        if notes.has_parsed:
            tell("note: the UPOS, heads and UD relations are hinshi's own where the input has none")
        if notes.unread:
            tell(f"note: these parts of the input are not kept: {', '.join(sorted(notes.unread))}")


def _layers_for(format: str, settings: Settings) -> set[str]:
    wanted = get_format(format)
    if settings.zeros and "trees" not in wanted.needs:
        raise HinshiError(f"--zeros is for conllu, and {format} has no empty nodes")
    asked = {"zeros": settings.zeros, "trees": settings.trees and "trees" in wanted.holds}
    return wanted.wants | {layer for layer in asked if asked[layer]}


def _files_of(packs: Iterable[str], tagset: Tagset) -> list[str]:
    """Those of some packs and, if it is declared, those of a tagset and of its own packs."""
    own = filter(
        None, [tagset.structure, tagset.universal, tagset.long_units] if tagset.is_declared else []
    )
    return [*tagset.files, *(file for name in [*packs, *own] for file in load_pack([name]).files)]


class Converting(Work):
    def __init__(self, settings: Settings, format: str) -> None:
        self.chain = chain = Chain(settings)
        tagset = chain.last.tagset
        if cause := why_not_for(format, tagset):
            raise HinshiError(cause)
        super().__init__(settings, format)
        self.pipeline = Pipeline(settings, self._layers - {"rows"}).checked_for(tagset)
        self.warnings, self.expected = chain.warnings, chain.first.pack.source
        self.files += _files_of((), tagset)
        for conversion in chain.conversions:
            self.files += [
                *conversion.pack.files,
                *conversion.dictionary.user_files,
                *filter(None, [conversion.settings.corrections]),
                *map(str, conversion.dictionary.files),
            ]
        self.choices += settings.search, settings.analyzer, settings.trust, settings.readings

    @staticmethod
    def tagset_of(settings: Settings, path: str) -> Tagset:
        return read_pack(in_steps(settings.rules)[-1])[0].target

    def source_of(self, batch: Batch) -> Batch:
        return source_for(self.chain.first.pack, batch, self.chain.last.pack.target)

    def is_uniform(self, batch: Batch) -> bool:
        return has_only_source_tags(self.chain.first.pack, batch)

    def do(self, source: Batch) -> Done:
        converted, notes = self.chain.convert(source)
        notes.lacks_upos = self._lacks_upos(converted)
        return Done(self.pipeline(converted), notes)

    def last_warnings(self, notes: Notes) -> list[HinshiError]:
        return [*super().last_warnings(notes), *self.chain.last_warnings(notes)]

    def tell_last(self, notes: Notes, tell: Callable[[str], object]) -> None:
        self.chain.first.tell_trust(notes, tell)
