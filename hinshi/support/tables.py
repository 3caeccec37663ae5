"""Plain tables that line up with wide characters."""

from collections.abc import Iterable, Sequence

from rich.cells import cell_len

from hinshi.support.errors import printable

MAX_WIDTH = 60
"""A longer cell is kept whole, but does not widen its column."""
Cell = str | int | float


def _text(cell: Cell) -> str:
    if isinstance(cell, str):
        return printable(cell)
    return f"{cell:,}" if isinstance(cell, int) else f"{cell:.2f}"


def table(header: Sequence[str], rows: Iterable[Sequence[Cell]], right: Sequence[int] = ()) -> str:
    """Numbers, and the columns listed in `right`, are aligned to the right. No rows, no table."""
    body = list(rows)
    cells = [list(map(_text, row)) for row in [header, *body]]
    widths = [
        max((n for n in map(cell_len, column) if n <= MAX_WIDTH), default=0)
        for column in zip(*cells, strict=True)
    ]
    flush = [
        at in right or any(not isinstance(row[at], str) for row in body)
        for at in range(len(header))
    ]
    cells.insert(1, ["-" * width for width in widths])
    lines = []
    for row in cells if body else ():
        pads = [" " * (width - cell_len(text)) for text, width in zip(row, widths, strict=True)]
        line = (
            pad + text if to_right else text + pad
            for text, pad, to_right in zip(row, pads, flush, strict=True)
        )
        lines.append("  ".join(line).rstrip(" "))
    return "\n".join(lines)


def sections(*parts: str) -> str:
    return "\n\n".join(filter(None, parts)) + "\n"
