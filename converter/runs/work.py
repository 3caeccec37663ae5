"""What a run does to each batch: it converts it, or leaves its words alone."""

import os
import warnings
from collections.abc import Callable
from contextlib import suppress

from hinshi.analyzer.dictionary.dictionary import FILES
from hinshi.converter.conversion import Conversion
from hinshi.converter.notes import Done, Notes, tree_warnings
from hinshi.converter.pipeline import Pipeline
from hinshi.converter.settings import Settings
from hinshi.converter.source.choosing import has_only_source_tags, source_for, why_not_for
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.files.folders import read_batches
from hinshi.corpora.formats import get_format, unread_parts
from hinshi.rules.language.loading import load_pack, read_pack
from hinshi.support.errors import HinshiError


class Work:
    """Leaves the words alone, as `reformat` does. A copy goes to each process that helps."""

    def __init__(self, settings: Settings, format: str) -> None:
        self.pipeline = Pipeline(settings.absolute(), get_format(format).wants - {"relations"})
        self._format = format
        self.warnings: list[HinshiError] = []
        """What to tell before the first batch."""
        names = (name for name in (settings.structure, settings.universal) if isinstance(name, str))
        self.files = [file for name in names for file in load_pack([name]).files]
        """The files besides the inputs that the result depends on."""
        self.choices: tuple[object, ...] = "reformat", bool(settings.structure)
        """The options that it depends on."""

    @staticmethod
    def tagset_of(settings: Settings, path: str) -> str:
        """That of the output for an input. One that can be read only once is taken for Kyoto's."""
        with suppress(HinshiError), warnings.catch_warnings(action="ignore"):  # the run tells them
            for batch in filter(
                len, read_batches(path, None, None) if os.path.isfile(path) else ()
            ):
                return batch.tagset.name
        return "kyoto"

    def source_of(self, batch: Batch) -> Batch:
        if batch.tokens.text and (cause := why_not_for(self._format, batch.tagset)):
            raise batch.error(0, cause)
        return batch

    def is_uniform(self, batch: Batch) -> bool:
        """Whether the files in a batch come out together as each would alone."""
        is_known = batch.tagset.name and not batch.tokens.of(batch.tagset.lacks_tag, bool).any()
        return bool(is_known) and batch.trees is None

    def do(self, source: Batch) -> Done:
        notes = Notes(warnings=tree_warnings(source), unread=unread_parts(source))
        if "trees" in get_format(self._format).needs:
            are_whole = source.trees.are_whole(source.tokens) if source.trees else [False]
            notes.has_parsed = not all(are_whole)
        return Done(self.pipeline(source), notes)

    def last_warnings(self, notes: Notes) -> list[HinshiError]:
        return []

    def tell_last(self, notes: Notes, tell: Callable[[str], object]) -> None:
        if notes.has_parsed:
            tell("note: the UPOS, heads and UD relations are hinshi's own where the input has none")
        if notes.unread:
            tell(f"note: these parts of the input are not kept: {', '.join(sorted(notes.unread))}")


class Converting(Work):
    def __init__(self, settings: Settings, format: str) -> None:
        self.conversion = conversion = Conversion(settings)
        if cause := why_not_for(format, conversion.tagset):
            raise HinshiError(cause)
        super().__init__(settings, format)
        self.pipeline = Pipeline(settings, get_format(format).wants - {"rows"}).checked_for(
            conversion.tagset
        )
        self.warnings = conversion.warnings
        self.files += [
            *conversion.pack.files,
            *conversion.dictionary.user_files,
            *filter(None, [settings.corrections]),
            *(str(conversion.dictionary.folder / name) for name in FILES),
        ]
        searching = settings.search, settings.analyzer
        self.choices = bool(settings.structure), *searching, settings.trust, settings.readings

    @staticmethod
    def tagset_of(settings: Settings, path: str) -> str:
        return read_pack(settings.rules)[0].target.name

    def source_of(self, batch: Batch) -> Batch:
        return source_for(self.conversion.pack, batch)

    def is_uniform(self, batch: Batch) -> bool:
        return has_only_source_tags(self.conversion.pack, batch)

    def do(self, source: Batch) -> Done:
        converted, notes = self.conversion.convert(source)
        return Done(self.pipeline(converted), notes)

    def last_warnings(self, notes: Notes) -> list[HinshiError]:
        return [
            *notes.unknown_tags.warnings(self.conversion.pack.source),
            *self.conversion.corrections.warnings(notes.fits),
        ]

    def tell_last(self, notes: Notes, tell: Callable[[str], object]) -> None:
        self.conversion.tell_trust(notes, tell)
