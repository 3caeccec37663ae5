"""What a run does to each batch: it converts it, or leaves its words alone."""

from collections.abc import Callable

from hinshi.analyzer.dictionary.dictionary import FILES
from hinshi.converter.conversion import Conversion
from hinshi.converter.notes import Done, Notes, tree_warnings
from hinshi.converter.pipeline import Pipeline
from hinshi.converter.settings import Settings
from hinshi.converter.source.choosing import has_only_source_tags, source_for
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.formats import Format
from hinshi.corpora.formats.conllu.reading import unread_parts
from hinshi.rules.language.loading import load_pack
from hinshi.support.errors import HinshiError


class Work:
    """Leaves the words alone, as `reformat` does. A copy goes to each process that helps."""

    def __init__(self, settings: Settings, format: Format) -> None:
        self.pipeline = Pipeline(settings.absolute(), format.wants - {"relations"})
        self.warnings: list[HinshiError] = []
        """What to tell before the first batch."""
        names = (name for name in (settings.structure, settings.universal) if isinstance(name, str))
        self.files = [file for name in names for file in load_pack([name]).files]
        """The files besides the inputs that the result depends on."""
        self.choices: tuple[object, ...] = "reformat", bool(settings.structure)
        """The options that it depends on."""

    def source_of(self, batch: Batch) -> Batch:
        return batch

    def is_uniform(self, batch: Batch) -> bool:
        """Whether the files in a batch come out together as each would alone."""
        is_known = batch.tagset.name and not batch.tokens.of(batch.tagset.lacks_tag, bool).any()
        return bool(is_known) and batch.trees is None

    def do(self, source: Batch) -> Done:
        notes = Notes(warnings=tree_warnings(source), unread=unread_parts(source))
        return Done(self.pipeline(source), notes)

    def last_warnings(self, notes: Notes) -> list[HinshiError]:
        return []

    def tell_last(self, notes: Notes, tell: Callable[[str], object]) -> None:
        if notes.unread:
            tell(f"note: these parts of the input are not kept: {', '.join(sorted(notes.unread))}")


class Converting(Work):
    def __init__(self, settings: Settings, format: Format) -> None:
        self.conversion = conversion = Conversion(settings)
        super().__init__(settings, format)
        self.pipeline = Pipeline(settings, format.wants - {"rows"}).checked_for(conversion.tagset)
        self.warnings = conversion.warnings
        self.files += [
            *conversion.pack.files,
            *conversion.dictionary.user_files,
            *filter(None, [settings.corrections]),
            *(str(conversion.dictionary.folder / name) for name in FILES),
        ]
        searching = settings.search, settings.analyzer
        self.choices = bool(settings.structure), *searching, settings.trust, settings.readings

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
