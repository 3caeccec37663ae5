"""File formats. Each module here defines one, as `FORMAT`, and is found by its file name."""

import pkgutil
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from importlib import import_module
from typing import NamedTuple

from hinshi.corpora.batches.batch import Batch, make_batch
from hinshi.corpora.batches.links.documents import NO_DOCUMENT, Document
from hinshi.corpora.files.spreadsheets import may_have_quoted_cells, without_cell_quotes
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.support.errors import HinshiError, suggestion

# The literal comes first so that the search is quick. `cat` can join a file to the line.
EOS = re.compile("EOS(?<![^\n\ufeff]EOS)[ \t]*(?:\n|(?=\ufeff|# S-ID:))")
LAYERS = ("comments", "bunsetsu", "base phrases", "entities", "relations", "trees", "source")
IN_ROWS = ("pronunciation", "lexeme", "row", "no reading")
"""What a dictionary's row holds of a word. `files/output/losses.py` says what each name means."""
Faults = dict[int, HinshiError]
"""Why some blocks cannot be read, by their numbers. Lines count from the block's first."""
Parser = Callable[[Sequence[str], Sequence[Document], Tagset], tuple[Batch, Faults]]
"""Reads blocks, each a sentence's lines, with their documents. It gives the sound ones."""
Renderer = Callable[[Batch, Sequence[int]], list[bytes]]
"""Writes a batch in parts, given the first sentence of each part and then their number."""


class Rendered(NamedTuple):
    """Some sentences as text. What stands at its two ends may yet depend on its neighbours."""

    data: bytes
    first_document: Document = NO_DOCUMENT
    last_document: Document = NO_DOCUMENT
    lost_coreference: int = 0


class Seams(NamedTuple):
    """How a format that marks documents puts its sentences together."""

    render_each: Callable[[Batch, int], list[Rendered]]
    """Writes each sentence of a batch, given the first that will be used."""
    join: Callable[[Rendered, Rendered], tuple[bytes, bytes]]
    """Gives two texts as they must be when one follows the other."""


@dataclass(frozen=True)
class Format:
    suffix: str
    claims: Callable[[str], object]
    """Whether a line is typical of the format."""
    parse: Parser
    render: Renderer | None = None
    end: re.Pattern[str] = EOS
    """What ends a sentence."""
    start: re.Pattern[str] | None = None
    """A comment, from its #, that starts a sentence even if the last one did not end."""
    holds: Sequence[str] = ()
    """Which of the `LAYERS` it can write, and which parts of a word."""
    losses: Callable[[Batch], set[str]] | None = None
    """What else it drops from a batch."""
    seams: Seams | None = None
    needs: Sequence[str] = ()
    """What it cannot be written without: a dictionary's `rows` for its words, or `trees`."""
    tagset: str = ""
    """The only one whose words it can hold, if there is such a one."""
    unread: Mapping[str, Callable[[str], object]] = field(default_factory=dict)
    """The parts of a sentence that its reader passes over, each with a test of its lines."""
    max_line: int = 1_000_000

    @property
    def wants(self) -> set[str]:
        """The layers that are worth working out for it. A tree is so only where it is needed."""
        return {*self.holds} - {"trees"} | {*self.needs}


def parsing_each(parse: Callable[[list[str], Tagset], Sentence]) -> Parser:
    """A parser made from a function that reads the lines of one sentence."""

    def parse_all(
        blocks: Sequence[str], documents: Sequence[Document], tagset: Tagset
    ) -> tuple[Batch, Faults]:
        sentences, faults = [], {}
        for number, block in enumerate(blocks):
            lines = block.split("\n")
            if may_have_quoted_cells(block):
                lines = list(map(without_cell_quotes, lines))
            try:
                sentences.append(parse(lines, tagset))
            except HinshiError as error:
                faults[number] = error
        sound = [document for number, document in enumerate(documents) if number not in faults]
        return make_batch(sentences, documents=sound, expected=tagset), faults

    return parse_all


def parsing_words(read_word: Callable[[str], Word | None], expected: str) -> Parser:
    """A parser for a format with a word on each line. `expected` says what such a line holds."""

    def parse(lines: list[str], tagset: Tagset) -> Sentence:
        words, comments = [], list[str]()
        for number, line in enumerate(lines, 1):
            if word := read_word(line):
                if word.surface:  # Sudachi prints words of no length
                    words.append(word)
            else:
                check_wordless(line, number, comments, expected)
        return Sentence(words, comments=comments)

    return parsing_each(parse)


@cache
def all_formats() -> dict[str, Format]:
    names = [module.name for module in pkgutil.iter_modules(__path__)]
    return {name: import_module(f"{__name__}.{name}").FORMAT for name in names}


def get_format(name: str) -> Format:
    formats = all_formats()
    if name not in formats:
        hint = suggestion(name, formats) or f"; the formats are {', '.join(formats)}"
        raise HinshiError(f"unknown format {name}{hint}")
    return formats[name]


def unread_parts(batch: Batch) -> set[str]:
    """What its sentences' lines had, and a batch has no place for."""
    formats, text = set(batch.headers.formats) - {""}, "".join(batch.headers.raws)
    return {
        part for name in formats for part, is_in in get_format(name).unread.items() if is_in(text)
    }


def get_renderer(name: str) -> Renderer:
    render = get_format(name).render
    if render is None:
        writable = ", ".join(name for name, format in all_formats().items() if format.render)
        raise HinshiError(f"{name} can only be read; write one of {writable}")
    return render


def is_eos(line: str) -> bool:
    return line.rstrip(" \t\ufeff") == "EOS"


def is_comment(line: str) -> bool:
    """In MeCab's layouts, # and ;; can be words too. Then a tab comes before any space."""
    return line.startswith(("#", ";;")) and (" " in line.partition("\t")[0] or "\t" not in line)


def check_wordless(line: str, number: int, comments: list[str], expected: str) -> None:
    """A line that is no word must be blank, the sentence's end, or a comment, which is kept."""
    if is_comment(line) or line.startswith("#!"):
        comments.append(line)
    elif line.strip() and not is_eos(line):
        raise HinshiError(f"expected {expected}: {quoted(line)}", line=number)


def quoted(line: str) -> str:
    """The start of a line, fit for a message."""
    return repr(f"{line[:60]}…" if len(line) > 60 else line)
