"""What a run does to each batch: it converts it, or leaves its words alone."""

import os
from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial
from typing import NamedTuple, Protocol

from hinshi.analyzer.dictionary.dictionary import FILES
from hinshi.converter.conversion import Conversion
from hinshi.converter.notes import Notes, tree_warnings
from hinshi.converter.settings import Settings
from hinshi.converter.source.choosing import has_only_source_tags, source_for, tagset_of
from hinshi.converter.source.unknown_tags import is_unknown
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.formats import get_format
from hinshi.corpora.formats.conllu.reading import unread_parts
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.rules.language.loading import load_pack
from hinshi.rules.structure.finder import open_finder
from hinshi.rules.universal.parser import open_parser
from hinshi.support.errors import HinshiError
from hinshi.support.workers import made_once


class Done(NamedTuple):
    batch: Batch
    """It has all that the format needs."""
    tagset: Tagset
    notes: Notes


class Work(Protocol):
    """It pickles, so that other processes can do it."""

    def files(self) -> list[str]:
        """The files besides the inputs that the result depends on."""

    def choices(self) -> tuple[object, ...]:
        """The options that it depends on."""

    def first_warnings(self) -> list[HinshiError]: ...

    def source_of(self, batch: Batch) -> Batch: ...

    def is_uniform(self, batch: Batch) -> bool:
        """Whether the files in a batch come out together as each would alone."""

    def do(self, source: Batch, format: str) -> Done: ...

    def last_warnings(self, notes: Notes) -> list[HinshiError]: ...

    def tell_last(self, notes: Notes, tell: Callable[[str], object]) -> None: ...


class Converting:
    def __init__(self, settings: Settings) -> None:
        self.conversion = Conversion(settings)

    def files(self) -> list[str]:
        conversion, settings = self.conversion, self.conversion.settings
        return [
            *conversion.pack.files,
            *conversion.dictionary.user_files,
            *filter(None, [settings.corrections]),
            *(str(conversion.dictionary.folder / name) for name in FILES),
            *_files_of_named_packs(settings),
        ]

    def choices(self) -> tuple[object, ...]:
        settings = self.conversion.settings
        searching = settings.search, settings.analyzer
        return bool(settings.structure), *searching, settings.trust, settings.readings

    def first_warnings(self) -> list[HinshiError]:
        return self.conversion.warnings

    def source_of(self, batch: Batch) -> Batch:
        return source_for(self.conversion.pack, batch)

    def is_uniform(self, batch: Batch) -> bool:
        return has_only_source_tags(self.conversion.pack, batch)

    def do(self, source: Batch, format: str) -> Done:
        converted, notes = self.conversion.convert(source, get_format(format).holds)
        return Done(self.conversion.ready_for(format, converted), self.conversion.tagset, notes)

    def last_warnings(self, notes: Notes) -> list[HinshiError]:
        return [
            *notes.unknown_tags.warnings(self.conversion.pack.source),
            *self.conversion.corrections.warnings(notes.fits),
        ]

    def tell_last(self, notes: Notes, tell: Callable[[str], object]) -> None:
        self.conversion.tell_trust(notes, tell)


class Reformatting:
    """Of its settings, only the packs for bunsetsu and for UD count."""

    def __init__(self, settings: Settings) -> None:
        self._settings, self._files = settings.absolute(), _files_of_named_packs(settings)
        self._open = _Opened(self._settings)

    def files(self) -> list[str]:
        return self._files

    def choices(self) -> tuple[object, ...]:
        return "reformat", bool(self._settings.structure)

    def first_warnings(self) -> list[HinshiError]:
        return []

    def source_of(self, batch: Batch) -> Batch:
        return batch

    def is_uniform(self, batch: Batch) -> bool:
        tagset = tagset_of(batch)
        is_known = bool(tagset.name) and not is_unknown(tagset)(batch.tokens).any()
        return is_known and batch.trees is None

    def do(self, source: Batch, format: str) -> Done:
        batch, tagset, wanted = source, tagset_of(source), get_format(format)
        if wanted.needs_features:
            batch = _with_features(batch, tagset)
        lacks_bunsetsu = batch.trees is None and not batch.phrases.counts.all()
        if lacks_bunsetsu and (finder := self._open.finder(tagset)):
            batch = finder.filled(batch)
        if wanted.needs_trees:
            batch = self._open.parser(tagset).parsed(batch)
        return Done(
            batch, tagset, Notes(warnings=tree_warnings(source), unread=unread_parts(source))
        )

    def last_warnings(self, notes: Notes) -> list[HinshiError]:
        return []

    def tell_last(self, notes: Notes, tell: Callable[[str], object]) -> None:
        if notes.unread:
            tell(f"note: these parts of the input are not kept: {', '.join(sorted(notes.unread))}")


class _Opened:
    """The finder and the parser of each tagset, made once in each process."""

    def __init__(self, settings: Settings) -> None:
        self._recipe = os.urandom(8), _Opened, settings
        self.finder = cache(partial(open_finder, settings.structure))
        self.parser = cache(partial(open_parser, settings.universal))

    def __reduce__(self) -> tuple[object, ...]:
        return made_once, self._recipe


def _files_of_named_packs(settings: Settings) -> list[str]:
    names = (name for name in (settings.structure, settings.universal) if isinstance(name, str))
    return [file for name in names for file in load_pack([name]).files]


def _with_features(batch: Batch, tagset: Tagset) -> Batch:
    """The batch with MeCab's features for the words that came from a format without them."""

    def complete(word: Word) -> Word:
        has_them = "," in word.features and tagset.word(word.surface, word.features).tag == word.tag
        if has_them or not word.surface:
            return word
        return word._replace(features=tagset.features(word, "", tagset.width))

    numbers, which = batch.tokens.in_use()
    words = (batch.tokens.vocabulary[number] for number in numbers.tolist())
    tokens = batch.tokens._replace(vocabulary=list(map(complete, words)), which=which)
    return replace(batch, tokens=tokens)
