"""Undoing the quotes that a spreadsheet puts around a cell that holds a comma or a quote."""

import re

_is_quoted = re.compile(r'"(?:[^"]++|"")++"').fullmatch
_LEAST_COMMAS = 3
"""In MeCab's features. With fewer, the quotes may be the text's own."""


def may_have_quoted_cells(text: str) -> bool:
    return '\t"' in text or '\n"' in text or text.startswith('"')


def without_cell_quotes(line: str) -> str:
    """The line unquoted, if it is one quoted cell or its second is MeCab's features in quotes."""
    if '"' not in line:
        return line
    cells = line.rstrip("\t").split("\t")
    if len(cells) == 1:
        is_saved = _is_quoted(cells[0])
    else:
        is_saved = _is_quoted(cells[1]) if cells[1].count(",") >= _LEAST_COMMAS else None
    if not is_saved:
        return line
    return "\t".join(cell[1:-1].replace('""', '"') if _is_quoted(cell) else cell for cell in cells)
