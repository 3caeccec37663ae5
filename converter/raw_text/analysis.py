"""Analysing a stream of raw text, perhaps in several processes."""

from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain, filterfalse

from hinshi.converter.raw_text.annotator import Annotator
from hinshi.converter.raw_text.options import BATCH_CHARACTERS, AnalysisOptions
from hinshi.converter.raw_text.splitting import split_sentences
from hinshi.corpora.files.encodings import check_decoded
from hinshi.corpora.files.parsing import MAX_SENTENCE
from hinshi.corpora.formats import get_format, get_renderer, is_eos
from hinshi.corpora.word import is_skipped
from hinshi.support.errors import HinshiError
from hinshi.support.parallel.workers import collector_paused, ordered_map

Warn = Callable[[HinshiError], object]
_PARTIAL_LINE_LENGTH = 50
"""How much longer than its text a sentence may be when its words come with features."""


def analyse_stream(
    options: AnalysisOptions, texts: Iterable[tuple[str, Iterable[str]]], jobs: int, warn: Warn
) -> Iterator[bytes]:
    """The output for some texts. Each has a name, and arrives in pieces."""
    layers = get_format(options.format).wants - {"rows"}
    annotator = Annotator(options, layers)  # now, to tell of a wrong dictionary before any input
    if get_format(options.format).tagset:
        from hinshi.converter.source.choosing import why_not_for

        if cause := why_not_for(options.format, annotator.dictionary.tagset):
            raise HinshiError(cause)
    for warning in annotator.dictionary.warnings:
        warn(warning)
    batches = chain.from_iterable(_batches(pieces, file, options, warn) for file, pieces in texts)
    return ordered_map(partial(_output, annotator), _numbered(batches), jobs)


def _batches(
    pieces: Iterable[str], file: str, options: AnalysisOptions, warn: Warn
) -> Iterator[list[str]]:
    rest, number, is_partial = "", 1, options.partial
    slices = (
        p[at : at + BATCH_CHARACTERS] for p in pieces for at in range(0, len(p), BATCH_CHARACTERS)
    )
    for piece in chain(slices, [""]):
        check_decoded(piece, file, number + rest.count("\n"))
        is_unended = bool(rest) and not piece  # the text's last line has no LF
        *lines, rest = (rest + ("\n" if is_unended else piece)).split("\n")
        lines = [line.rstrip("\r") for line in lines]  # a CR anywhere else is text
        if number == 1 and is_unended and "\r" in "".join(lines):
            cause = "it has no LF, and a CR ends no line, so it is all one sentence"
            warn(HinshiError(cause, file))
        if is_partial and piece:  # hold back the lines of an unfinished sentence
            cut = max((i + 1 for i, line in enumerate(lines) if _ends_block(line)), default=0)
            lines, rest = lines[:cut], "\n".join([*lines[cut:], rest])
        limit = MAX_SENTENCE * (_PARTIAL_LINE_LENGTH if is_partial else 1)
        sentences = lines
        if options.sentences:
            sentences = [sentence for line in lines for sentence in split_sentences(line)]
            if len(rest) > limit:  # the last two wait, since what follows may yet join them
                done = split_sentences(rest)[:-2]
                sentences, rest = sentences + done, rest[sum(map(len, done)) :]
        if max(map(len, [rest, *sentences])) > limit:
            cause = f"the sentence is over the limit of {limit:,} characters"
            raise HinshiError(cause, file, number)
        if sentences:
            yield sentences
        number += len(lines)


def _numbered(batches: Iterable[list[str]]) -> Iterator[tuple[int, list[str]]]:
    """Each batch after the number of its first line, counted through all the texts."""
    number = 1
    for lines in batches:
        yield number, lines
        number += len(lines)


def _output(annotator: Annotator, numbered: tuple[int, list[str]]) -> bytes:
    (first_number, lines), options, analyzer = numbered, annotator.options, annotator.analyzer
    if options.partial:
        return b"".join(analyzer.partial(block, options.nbest) for block in _blocks(lines))
    if options.format == "mecab" and not options.settings.rules:
        return analyzer.lines(lines, options.nbest, options.split)
    with collector_paused():
        if "comments" in get_format(options.format).holds:
            analyses = annotator.analyses(lines)
        else:  # the format drops spaces, as MeCab and CaboCha do, and cannot hold a CR either
            is_as_mecab = "bunsetsu" not in get_format(options.format).holds
            analyse = annotator.as_mecab if is_as_mecab else annotator.analyses
            spaced = analyse([line.replace("\r", " ") for line in lines])
            analyses = [list(filterfalse(is_skipped, words)) for words in spaced]
        batch = annotator.batch(analyses, first_number)
        return get_renderer(options.format)(batch, [0, len(batch)])[0]


def _ends_block(line: str) -> bool:
    return not line or is_eos(line)


def _blocks(lines: list[str]) -> Iterator[list[str]]:
    start = 0
    for index, line in enumerate(lines):
        if _ends_block(line):
            yield lines[start:index]
            start = index + 1
    if any(lines[start:]):
        yield lines[start:]
