"""A word as a row of a MeCab dictionary. Only this module knows where each field stands in one."""

import csv
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from operator import itemgetter

from hinshi.corpora.word import GUESSED, NO_DETAILS, Details, Word, analysis_of
from hinshi.support.memo import Memo

_NAMES = "type", "form", "lemma", "reading", *Details._fields
"""What a tagset's file calls the fields of a `Word` after its tag, and then its details."""
COLUMN_NAMES = "spelling", *(name for name in _NAMES if name not in ("origin", "misc", "xpos"))
"""Those that a dictionary can have a column for. The spelling is the word's surface."""
_ONLY_IN_ROWS = "accent", "base_reading"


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
    return ",".join(map(_quoted, fields))


def _quoted(text: str) -> str:
    return '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text


@dataclass(eq=False)
class RowFormat:
    """The rows of one tagset's dictionaries. A row's width tells which of their layouts it has."""

    levels: int
    layouts: Mapping[int, Mapping[str, int]]
    """The place of each field, for each width that we know."""
    common: Mapping[str, int]
    """The places that hold at any width."""
    width: int
    tag_parts: Mapping[str, tuple[str, str]]

    def __post_init__(self) -> None:
        self._pickers, self.columns = Memo(self._picker), Memo(self._columns).__getitem__

    def _columns(self, width: int) -> Mapping[str, int]:
        """The place of each field that a row of some width has."""
        columns = {**self.common, **self.layouts.get(width, {})}
        return {name: place for name, place in columns.items() if place < width}

    def _picker(self, width: int) -> Callable[[list[str]], tuple[str, ...]]:
        """It takes a word's fields from a row with a blank at its end for any that it lacks."""
        columns = dict(self.columns(width))
        columns.setdefault("reading", columns.get("pronunciation", width))
        return itemgetter(*(columns.get(name, width) for name in _NAMES))

    def read(self, surface: str, features: str) -> Word:
        """The word that a line of MeCab's output stands for."""
        fields = split_csv(features)
        if " " in features and " " not in surface:
            fields = [text.strip(" ") for text in fields]
        pick, fields = self._pickers[len(fields)], ["" if text == "*" else text for text in fields]
        fields.append("")
        inflection_type, form, lemma, reading, *details = pick(fields)
        tag = "-".join(filter(None, fields[: self.levels]))
        word = Word(surface, tag, inflection_type, form, lemma or surface, reading, features)
        if not lemma:
            word.details = Details._make(details)._replace(origin=GUESSED)
        elif any(details):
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

    def has_further_columns(self, word: Word) -> bool:
        """Whether a word's row has values that only a row can hold, such as its accent."""
        if not self.is_row_of(word):
            return False
        fields = split_csv(word.features)
        named = {at for name, at in self.columns(len(fields)).items() if name not in _ONLY_IN_ROWS}
        others = (text for at, text in enumerate(fields) if at >= self.levels and at not in named)
        return any(text not in ("", "*") for text in others)

    def with_row(self, word: Word) -> Word:
        """The word with a row that has its fields. One that it has is kept as far as it can be."""
        if not word.tag and (not word.surface or (word.features and not word.details.misc)):
            return word  # an edge, or a word as `mecab -x` prints it
        if self.is_row_of(word):
            in_row = self.read(word.surface, word.features.partition("\t")[0])
            if (
                analysis_of(in_row) == analysis_of(word)
                and in_row.details.origin == word.details.origin
            ):
                return word
            if in_row.details.origin != GUESSED:
                return self.rewritten(word, **dict(zip(_NAMES, word[2:6], strict=False)))
        return self.written(word, has_lemma=bool(word.tag) and word.details.origin != GUESSED)

    def written(self, word: Word, like: str = "", width: int = 0, has_lemma: bool = False) -> Word:
        """The word with a new row. `like` is that of another word with its tag and inflection.

        A word with no reading, and no lemma but its surface, is written as MeCab writes one that it
        has guessed, unless it `has_lemma`.
        """
        width = width if width in self.layouts else self.width
        values = dict(zip(_NAMES, (*word[2:6], *word.details), strict=True), spelling=word.surface)
        if not (word.reading or has_lemma or word.lemma != word.surface):
            word, width, values["lemma"] = (
                word.with_details(Details(origin=GUESSED)),
                min(self.layouts),
                "",
            )
        fields = split_csv(like)[: self.levels] if like else self._tag_fields(word.tag)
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
        levels = self.levels
        fields = split_csv(model.features)[:levels] + split_csv(word.features)[levels:]
        return self.read(word.surface, join_csv(fields))

    def _tag_fields(self, tag: str) -> list[str]:
        levels = self.levels
        if tag in self.tag_parts:
            part, inflection_type = self.tag_parts[tag]
            return [*[*part.split("-"), *[""] * levels][: levels - 1], inflection_type]
        fields = tag.split("-", levels - 1)
        return fields if all(fields) else [tag]
