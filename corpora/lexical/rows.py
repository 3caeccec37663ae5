"""A word as a row of a MeCab dictionary. Only this module knows where each field stands in one."""

import csv
from collections.abc import Callable, Mapping, Sequence
from operator import itemgetter
from typing import Protocol

from hinshi.corpora.word import NO_DETAILS, Details, Word
from hinshi.support.memo import Memo

_OF_TUPLE = "type", "form", "lemma", "reading"
"""The names of the columns for a `Word`'s own fields. The others are named as in `Details`."""


def split_csv(features: str) -> list[str]:
    if '"' not in features:
        return features.split(",")
    try:
        return next(csv.reader([features]))
    except csv.Error:
        return features.split(",")


def join_csv(fields: Sequence[str]) -> str:
    plain = ",".join(fields)
    if '"' not in plain and plain.count(",") < len(fields):
        return plain
    return ",".join(
        [
            '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text
            for text in fields
        ]
    )


class _Layouts(Protocol):
    """What a `Tagset` says of its rows."""

    @property
    def levels(self) -> int: ...
    @property
    def columns(self) -> Mapping[str, int]: ...
    @property
    def layouts(self) -> Mapping[int, Mapping[str, int]]: ...
    @property
    def width(self) -> int: ...
    @property
    def tag_parts(self) -> Mapping[str, tuple[str, str]]: ...


class RowFormat:
    """The rows of one tagset's dictionaries. A row's width tells which of their layouts it has."""

    def __init__(self, tagset: _Layouts) -> None:
        self._tagset, self._pickers = tagset, Memo(self._picker)
        self.columns = Memo(self._columns).__getitem__

    def _columns(self, width: int) -> Mapping[str, int]:
        """The place of each field that a row of some width has."""
        columns = {**self._tagset.columns, **self._tagset.layouts.get(width, {})}
        return {name: place for name, place in columns.items() if place < width}

    def _picker(self, width: int) -> Callable[[list[str]], tuple[str, ...]]:
        """It takes a word's fields from a row with a blank at its end for any that it lacks."""
        columns = dict(self.columns(width))
        columns.setdefault("reading", columns.get("pronunciation", width))
        return itemgetter(*(columns.get(name, width) for name in (*_OF_TUPLE, *Details._fields)))

    def read(self, surface: str, features: str) -> Word:
        """The word that a line of MeCab's output stands for."""
        fields = split_csv(features)
        if " " in features and " " not in surface:
            fields = [text.strip(" ") for text in fields]
        fields = ["" if text == "*" else text for text in fields]
        inflection_type, form, lemma, reading, *details = self._pickers[len(fields)]([*fields, ""])
        tag = "-".join(filter(None, fields[: self._tagset.levels]))
        word = Word(surface, tag, inflection_type, form, lemma or surface, reading, features)
        if any(details):
            word.details = Details._make(details)
        return word

    def is_row_of(self, word: Word) -> bool:
        """Whether a word's `features` are a row, and not what some other format had left over."""
        return "," in word.features and self.read(word.surface, word.features).tag == word.tag

    def with_details(self, word: Word) -> Word:
        """A word that was stored or made with nothing but its row, with the fields of that."""
        if word.details is NO_DETAILS and self.is_row_of(word):
            return word.with_details(self.read(word.surface, word.features).details)
        return word

    def has_lemma(self, word: Word) -> bool:
        """Whether a word's row has a lemma, which that of a guessed word does not."""
        fields = split_csv(word.features)
        place = self.columns(len(fields)).get("lemma")
        return place is not None and fields[place] not in ("", "*")

    def written(self, word: Word, like: str = "", width: int = 0, has_lemma: bool = False) -> Word:
        """The word with a new row. `like` is that of another word with its tag and inflection.

        A word with no reading, and no lemma but its surface, is written as MeCab writes one that it
        has guessed, unless it `has_lemma`.
        """
        tagset = self._tagset
        width = width if width in tagset.layouts else tagset.width
        values = _values_of(word) | {"spelling": word.surface}
        if not (word.reading or has_lemma or word.lemma != word.surface):
            word, width, values["lemma"] = word.with_details(NO_DETAILS), min(tagset.layouts), ""
        fields = split_csv(like)[: tagset.levels] if like else self._tag_fields(word.tag)
        fields += [""] * (width - len(fields))
        for name, place in self.columns(width).items():
            fields[place] = values.get(name, "")
        return word._replace(features=join_csv([text or "*" for text in fields]))

    def rewritten(self, word: Word, **values: str) -> Word:
        """The word with new values for some named fields of its row. The other columns stay."""
        fields = split_csv(word.features)
        for name, place in self.columns(len(fields)).items():
            if name in values:
                fields[place] = values[name] or "*"
        return self.read(word.surface, join_csv(fields))

    def with_tag_of(self, model: Word, word: Word) -> Word:
        """A word with the tag of another."""
        levels = self._tagset.levels
        fields = split_csv(model.features)[:levels] + split_csv(word.features)[levels:]
        return self.read(word.surface, join_csv(fields))

    def _tag_fields(self, tag: str) -> list[str]:
        levels = self._tagset.levels
        if tag in self._tagset.tag_parts:
            part, inflection_type = self._tagset.tag_parts[tag]
            return [*[*part.split("-"), *[""] * levels][: levels - 1], inflection_type]
        fields = tag.split("-", levels - 1)
        return fields if all(fields) else [tag]


def _values_of(word: Word) -> dict[str, str]:
    own = word.inflection_type, word.inflection_form, word.lemma, word.reading
    return dict(zip((*_OF_TUPLE, *Details._fields), (*own, *word.details), strict=True))
