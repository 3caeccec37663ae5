"""A sentence as an HTML table, with its source's words beside its own."""

from collections.abc import Iterator, Sequence
from html import escape

from hinshi.corpora.alignment import align
from hinshi.corpora.word import Word

_FIELDS = "Tag", "Lemma", "Reading"
_NO_FORMULAS = "tex2jax_ignore mathjax_ignore"
"""Without these classes, a notebook takes the text between two $ for a formula."""


def table(caption: str, words: Sequence[Word], source: Sequence[Word] | None = None) -> str:
    if source is not None:
        header = ["Source", *_FIELDS, "Target", *_FIELDS]
        rows = [[*_cells(old), *_cells(new)] for _, _, old, new in align(source, words)]
    else:
        header, rows = ["Word", *_FIELDS], [list(_cells([word])) for word in words]
    body = "".join(_row("td", cells) for cells in rows)
    return (
        f'<table class="{_NO_FORMULAS}"><caption>{escape(caption)}</caption>'
        f"<thead>{_row('th', header)}</thead><tbody>{body}</tbody></table>"
    )


def _cells(words: Sequence[Word]) -> Iterator[str]:
    """Words that share a row, since the other side cuts them otherwise, have a line each."""
    for field in "surface", "tag", "lemma", "reading":
        yield "<br>".join(escape(getattr(word, field)) for word in words)


def _row(element: str, cells: Sequence[str]) -> str:
    opening = f'<{element} style="text-align: left; white-space: pre">'
    return "<tr>" + "".join(f"{opening}{cell}</{element}>" for cell in cells) + "</tr>"
