"""Conversions in a row, such as from UniDic to IPA and on to Kyoto. Most chains have one."""

from dataclasses import replace

from hinshi.converter.conversion import Conversion, converted_batch
from hinshi.converter.notes import Done, Notes, tree_warnings
from hinshi.converter.settings import Settings
from hinshi.corpora.batches.batch import Batch
from hinshi.rules.language.loading import in_steps
from hinshi.rules.universal.coordination import with_lists_headed_last
from hinshi.support.errors import HinshiError


class Chain:
    """The dictionaries and the corrections that the settings name are for the last conversion."""

    def __init__(self, settings: Settings) -> None:
        *earlier, last = in_steps(settings.rules)
        usual = replace(settings, dictionary=None, user_dicts=(), corrections=None)
        self.conversions = [Conversion(replace(usual, rules=rules)) for rules in earlier]
        self.conversions.append(Conversion(replace(settings, rules=last)))
        self.first, self.last = self.conversions[0], self.conversions[-1]
        self.warnings = [warning for one in self.conversions for warning in one.warnings]
        """About the packs and the dictionaries."""

    def convert(self, source: Batch) -> Done:
        """The last words, under the first source's layers. So no step in between can lose any."""
        batch, notes = self.first.convert(source)
        notes.warnings += tree_warnings(source)
        if self.first is self.last:
            return Done(batch, notes)
        if source.trees is not None:
            batch = with_lists_headed_last(batch)
        for conversion in self.conversions[1:]:
            batch, later = conversion.convert(batch)
            notes.add(later)
            notes.warnings += later.warnings
        assert batch.rules is not None
        return Done(converted_batch(source, batch.tokens, batch.tagset, batch.rules), notes)

    def last_warnings(self, notes: Notes, all_read: bool = True) -> list[HinshiError]:
        return [
            *notes.unknown_tags.warnings(),
            *notes.uncovered.warnings(),
            *self.last.corrections.warnings(notes.fits, all_read=all_read),
        ]
