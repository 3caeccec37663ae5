"""User dictionaries in MeCab's CSV: surface, left id, right id, cost, features."""

import csv
import re
from collections.abc import Sequence
from functools import cache

from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.dictionary.lexicon import Row
from hinshi.corpora.files.encodings import read_lines
from hinshi.corpora.tagset import covers, join_csv
from hinshi.support.errors import HinshiError, suggestion

_SEPARATORS = {"\t": "tabs", ";": "semicolons", "，": "full-width ones"}


def open_dictionary(
    name: str, user_files: Sequence[str] = (), more: Sequence[Row] = ()
) -> Dictionary:
    if not user_files:
        return Dictionary(name, more)
    filler, rows, warnings = _Filler(Catalog(Dictionary(name))), list(more), []
    for path in user_files:
        for number, line in enumerate(read_lines(path), 1):
            try:
                if line.strip(", \t\u3000\ufeff"):
                    rows.append(filler.row(_fields(line)))
                    if rows[-1].surface != rows[-1].surface.rstrip() != "":
                        cause = f"{rows[-1].surface!r} ends in a space, so it matches only with one"
                        warnings.append(HinshiError(cause, path, number))
            except HinshiError as error:
                raise HinshiError(error.cause, path, number) from None
    dictionary = Dictionary(name, rows)
    dictionary.warnings += warnings
    return dictionary


def _fields(line: str) -> list[str]:
    """Spaces before a field are skipped, as in MeCab, as are a spreadsheet's empty last cells."""
    try:
        (fields,) = csv.reader([line.removeprefix("\ufeff")], skipinitialspace=True)
    except csv.Error as error:
        raise HinshiError(f"not a line of CSV: {error}") from None
    surface, *rest = (text.lstrip("\t") for text in fields)
    rest = [text.strip("\t ") or text for text in rest]
    while len(rest) > 4 and not rest[-1].strip():
        rest.pop()
    return [surface, *rest]


class _Filler:
    """Checks rows, and fills empty ids and costs from the entries that have the same tag."""

    def __init__(self, catalog: Catalog) -> None:
        self.catalog, self.dictionary = catalog, catalog.dictionary
        self.typical = cache(self._typical)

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
        lefts, rights = self.dictionary.tables.matrix.shape
        limits = {"left id": range(lefts), "right id": range(rights), "cost": range(-32768, 32768)}
        numbers = []
        for index, (name, allowed) in enumerate(limits.items()):
            text = fields[index + 1].strip()
            if not text or (text == "-1" and name != "cost"):
                numbers.append(self.typical(*self.dictionary.tagset.word("", features)[1:4])[index])
            elif re.fullmatch("-?[0-9]{1,9}", text) and int(text) in allowed:
                numbers.append(int(text))
            else:
                span = f"{allowed[0]} to {allowed[-1]}"
                raise HinshiError(f"the {name} must be empty or a number from {span}, not {text!r}")
        left, right, cost = numbers
        return Row(surface, left, right, cost, features)

    def _typical(self, tag: str, inflection_type: str, form: str) -> tuple[int, int, int]:
        entry = self.catalog.typical_entry(
            lambda word: (
                covers(tag, word.tag)
                and inflection_type in ("", word.inflection_type)
                and form in ("", word.inflection_form)
            )
        )
        if entry is None or not tag:
            hint = suggestion(tag, {word.tag for word in self.catalog.full_tags} - {tag})
            name = " ".join(filter(None, (tag, inflection_type, form)))
            raise HinshiError(f"no entry is tagged {name!r}, so the ids cannot be filled in{hint}")
        # Half of a usual word's cost: whoever adds a word wants to see it chosen.
        return *self.dictionary.ids(entry), self.catalog.typical_cost(entry) // 2
