"""Telling a file's format from its first lines."""

import re
from collections.abc import Sequence
from itertools import takewhile

from hinshi.corpora.files.encodings import check_decoded
from hinshi.corpora.files.spreadsheets import without_cell_quotes
from hinshi.corpora.formats import LAYERS, all_formats, is_comment, is_eos
from hinshi.support.errors import HinshiError
from hinshi.support.yaml_files import table_beside

_NEIGHBOURS = table_beside(__file__)
_is_neighbour = re.compile("|".join(f"(?:{pattern})" for pattern in _NEIGHBOURS)).match
_LINES, _FEW_LINES, _LINE_LENGTH = 400, 4, 5000


def first_lines(text: str, count: int = _LINES) -> list[str]:
    lines = text.lstrip("\ufeff\n").split("\n", count)[:count]
    return [without_cell_quotes(line.lstrip("\ufeff"))[:_LINE_LENGTH] for line in lines]


def detect_format(head: str, file: str) -> str:
    """Every format but KNP's has tabs or braces, so with none, a first word settles it."""
    lines = first_lines(head, _FEW_LINES)
    if (
        "\t" not in head
        and "{" not in head
        and any(map(all_formats()["knp"].claims, reversed(lines)))
    ):
        best = "knp"
    else:
        lines = first_lines(head)
        best = _best_format(lines)
    _refuse_neighbours(lines, best, file)
    if best:
        return best
    others = [line for line in lines if line.strip() and not is_comment(line)]
    if not others or any(map(is_eos, others)):
        return "knp"
    check_decoded("\n".join(lines), file, 1)
    hint = f"`hinshi analyze` tags raw text, and --from names a format ({', '.join(all_formats())})"
    raise HinshiError(f"this looks like raw text, not a tagged corpus; {hint}", file, 1)


def starts_as_corpus(lines: list[str]) -> bool:
    """Whether its first sentence, or else nearly all that follows, is in a format that we read."""
    best = _best_format(lines)
    if not best:
        return False
    claims = all_formats()[best].claims
    body = [line for line in lines if line.strip() and not is_comment(line)]
    body = [line for line in body if claims(line) or not line.startswith(("* ", "+ ", "@ "))]
    words = [line for line in body if not is_eos(line)]
    first = (
        list(takewhile(lambda line: not is_eos(line), body[body.index(words[0]) :]))
        if words
        else []
    )

    def share(some: Sequence[str]) -> float:
        return sum(bool(claims(line)) for line in some) / max(len(some), 1)

    return (share(first[:1]) == 1 and share(first) >= 0.5) or share(words) >= 0.8


def _best_format(lines: list[str]) -> str:
    formats = all_formats()
    votes = {name: sum(map(bool, map(formats[name].claims, lines))) for name in formats}
    # Of two formats that claim the same lines, the one that holds less is the better fit.
    best = max(votes, key=lambda name: (votes[name], -len(set(formats[name].holds) & set(LAYERS))))
    if votes["jsonl"] >= votes[best] > 0:
        return "jsonl"  # its lines quote the source's, which that format may claim
    if votes["knp"] and best == "cabocha" and not (votes["mecab"] or votes["chasen"]):
        return "knp"  # numbered bunsetsu lines look like CaboCha's
    return best if votes[best] else ""


def _refuse_neighbours(lines: list[str], best: str, file: str) -> None:
    """Refuse a file that starts in a format that we do not read. A later such line is one fault."""
    for number, line in enumerate(lines, 1):
        if best and all_formats()[best].claims(line) and not line.startswith("-\t"):
            return
        if is_comment(line) or not _is_neighbour(line):
            continue
        for pattern, what in _NEIGHBOURS.items():
            if re.match(pattern, line):
                raise HinshiError(f"hinshi does not read this, which is {what}", file, number)
