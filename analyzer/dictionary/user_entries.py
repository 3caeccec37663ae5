"""User dictionaries, compiled or in MeCab's CSV: surface, left id, right id, cost, features."""

import csv
import os
import re
import unicodedata
from collections.abc import Iterable, Iterator, Sequence
from functools import cache, cached_property
from pathlib import Path

from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.dictionary.lexicon import USER, Lexicon, Row, is_compiled, read_lexicon
from hinshi.corpora.files.encodings import read_lines
from hinshi.corpora.lexical.rows import join_csv, split_csv
from hinshi.corpora.tagset import UNNAMED, Tagset, covers, get_tagset, levels_above
from hinshi.corpora.word import FullTag, Word, full_tag_of
from hinshi.support.errors import HinshiError, suggestion

_SUDACHI_FIELDS = 17
"""After the surface. The spelling to show stands where MeCab has the part of speech."""

_SEPARATORS = {"\t": "tabs", ";": "semicolons", "，": "full-width ones"}


def open_dictionary(
    name: str,
    user_files: Sequence[str] = (),
    more: Sequence[Row] = (),
    expected: Tagset = UNNAMED,
    full_tags: Iterable[FullTag] = (),
) -> Dictionary:
    """A dictionary with the user's files or, if there are none, with those that dicrc names.

    One in a declared tagset, or an empty one, gets an entry with no surface for each of the
    `full_tags` that none of its words has.
    """
    system = Dictionary(name, expected=expected)
    paths = [path for names in user_files for path in _listed(names)] or _files_in_dicrc(system)
    filler = _Filler(system)
    if expected.is_declared or system.is_empty:
        more = [*more, *filter(None, map(filler.row_if_lacking, full_tags))]
    if not (paths or more):
        return system
    compiled = {path: _read_compiled(path, system) for path in paths if is_compiled(Path(path))}
    warnings: list[HinshiError] = []
    if len(paths) == len(compiled) == 1 and not more:  # however large, it is then used as it is
        dictionary = Dictionary(name, compiled[paths[0]], expected)
    else:
        rows = list(more)
        for path in paths:
            rows += compiled[path].rows() if path in compiled else _read_csv(path, filler, warnings)
        dictionary = Dictionary(name, rows, expected)
    dictionary.warnings, dictionary.user_files = warnings, paths
    return dictionary


def _listed(names: str) -> list[str]:
    """MeCab takes several files with commas between them."""
    if os.path.exists(names):  # noqa: PTH110 (Path.exists raises on long names)
        return [names]
    return [name.strip() for name in split_csv(names)]


def _files_in_dicrc(system: Dictionary) -> list[str]:
    paths, names = [], system.settings.values.get("userdic", "").strip()
    for name in _listed(names) if names else ():
        found = [path for path in (Path(name), system.folder / name) if path.is_file()]
        if not found:
            cause = f"its userdic line names {name}, but there is no such file"
            raise HinshiError(cause, str(system.settings.path))
        paths.append(str(found[0]))
    return paths


def _read_compiled(path: str, system: Dictionary) -> Lexicon:
    lexicon = read_lexicon(Path(path))
    if lexicon.purpose != USER:
        raise HinshiError("this is no user dictionary; give its folder with --dict", path)
    if lexicon.charset != system.charset:
        cause = f"it is in {lexicon.charset}, but the dictionary is in {system.charset}"
        raise HinshiError(cause, path)
    if lexicon.shape != system.system.shape:
        raise HinshiError("it was compiled for another dictionary; choose that with --dict", path)
    return lexicon


def _read_csv(path: str, filler: "_Filler", warnings: list[HinshiError]) -> Iterator[Row]:
    for number, line in enumerate(read_lines(path), 1):
        try:
            if line.strip(", \t\u3000\ufeff"):
                row = filler.row(_fields(line))
                if row.surface != row.surface.rstrip() != "":
                    cause = f"{row.surface!r} ends in a space, so it matches only with one"
                    warnings.append(HinshiError(cause, path, number))
                yield row
                if composed := _composed(row):
                    cause = f"{row.surface} is in decomposed Unicode (NFD), as macOS may save it"
                    warnings.append(HinshiError(f"{cause}; it is added in NFC too", path, number))
                    yield composed
        except HinshiError as error:
            raise HinshiError(error.cause, path, number) from None


def _composed(row: Row) -> Row | None:
    """The row in NFC, as nearly all text is, if its surface has marks apart from their letters."""
    surface, features = (unicodedata.normalize("NFC", text) for text in (row.surface, row.features))
    return (
        row._replace(surface=surface, features=features)
        if len(surface) < len(row.surface)
        else None
    )


def _fields(line: str) -> list[str]:
    """Spaces before a field are skipped, as in MeCab, as are a spreadsheet's empty last cells."""
    try:
        (fields,) = csv.reader([line.removeprefix("\ufeff")], skipinitialspace=True)
    except csv.Error as error:
        raise HinshiError(f"not a line of CSV: {error}") from None
    surface, *rest = (text.lstrip("\t") for text in fields)
    rest = [text.strip("\t ") or text for text in rest]
    tags = get_tagset("unidic").upper_tags
    if len(rest) >= _SUDACHI_FIELDS and rest[4] in tags and rest[3] not in tags:
        cause = "this is a line of a user dictionary for Sudachi, whose layout is not MeCab's"
        raise HinshiError(f"{cause}; write the surface, two ids, a cost and then the features")
    while len(rest) > 4 and not rest[-1].strip():
        rest.pop()
    return [surface, *rest]


class _Filler:
    """Checks rows, and fills empty ids and costs from the entries that have the same tag."""

    def __init__(self, dictionary: Dictionary) -> None:
        self.dictionary, self.typical = dictionary, cache(self._typical)
        self.tag_number, self._commonest_under = cache(self._tag_number), cache(self._typical_under)

    @cached_property
    def catalog(self) -> Catalog:
        return Catalog(self.dictionary)

    def row(self, fields: list[str]) -> Row:
        if any("\0" in text for text in fields):
            raise HinshiError("the line holds a NUL character")
        if len(fields) < 5 or not fields[0]:
            others = [name for char, name in _SEPARATORS.items() if char in fields[0]]
            hint = f", not {others[0]}" if others else ""
            raise HinshiError(
                f"expected surface, left id, right id, cost and features, with commas{hint}"
            )
        surface, features = fields[0], join_csv(fields[4:])
        word = self.dictionary.tagset.rows.read("", features)
        lefts, rights = self.dictionary.tables.matrix.shape
        limits = {"left id": range(lefts), "right id": range(rights), "cost": range(-32768, 32768)}
        numbers = []
        for index, (name, allowed) in enumerate(limits.items()):
            text = re.sub(r"(?<=\d)\.0*$", "", fields[index + 1].strip())  # pandas writes 1285.0
            if not text or (text == "-1" and name != "cost"):
                numbers.append(self.typical(*full_tag_of(word))[index])
            elif re.fullmatch("-?[0-9]{1,9}", text) and int(text) in allowed:
                numbers.append(int(text))
            else:
                span = f"{allowed[0]} to {allowed[-1]}"
                raise HinshiError(f"the {name} must be empty or a number from {span}, not {text!r}")
        left, right, cost = numbers
        tag = self.tag_number(word.tag)
        return Row(surface, left, right, cost, features, tag)

    def row_if_lacking(self, full_tag: FullTag) -> Row | None:
        dictionary, tagset = self.dictionary, self.dictionary.tagset
        if full_tag in self._listed or full_tag.tag not in tagset.tags:
            return None
        entry = self._nearest_entry(full_tag.tag)
        word = tagset.rows.written(Word("", *full_tag), "", dictionary.layout.width, has_lemma=True)
        return Row("", *dictionary.ids(entry), self.catalog.typical_cost(entry), word.features)

    @cached_property
    def _listed(self) -> set[FullTag]:
        """The full tags of its words, and each of those without its inflection."""
        return {*map(full_tag_of, self.catalog.full_tags), *map(FullTag, self.catalog.tag_numbers)}

    def _nearest_entry(self, tag: str) -> int:
        """A tag that no word has connects like the commonest that shares most of its levels."""
        entries = (self._commonest_under(upper) for upper in (*levels_above(tag), ""))
        return next(entry for entry in entries if entry is not None)

    def _typical_under(self, upper: str) -> int | None:
        return self.catalog.typical_entry(lambda word: not upper or covers(upper, word.tag))

    def _tag_number(self, tag: str) -> int:
        entry = self.catalog.typical_entry(lambda word: word.tag == tag)
        return 0 if entry is None else int(self.dictionary.tables.entries["tag"][entry])

    def _typical(self, tag: str, inflection_type: str, form: str) -> tuple[int, int, int]:
        entry = self.catalog.typical_entry(
            lambda word: (
                covers(tag, word.tag)
                and inflection_type in ("", word.inflection_type)
                and form in ("", word.inflection_form)
            )
        )
        tagset = self.dictionary.tagset
        if entry is None and tagset.is_declared and tag in tagset.tags:
            entry = self._nearest_entry(tag)
        if entry is None or not tag:
            hint = suggestion(tag, {word.tag for word in self.catalog.full_tags} - {tag})
            name = " ".join(filter(None, (tag, inflection_type, form)))
            raise HinshiError(f"no entry is tagged {name!r}, so the ids cannot be filled in{hint}")
        # Half of a usual word's cost: whoever adds a word wants to see it chosen.
        return *self.dictionary.ids(entry), self.catalog.typical_cost(entry) // 2
