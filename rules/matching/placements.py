"""The constraints of a pack, and where in the text each falls for a match.

A rule has one constraint for each word of each of its target sequences or, if it names no
sequence, one for its whole match. Row n of `Placer.spans` says where constraint n lies, counted
from the matched words. For `from: 行った, to: _/動詞 + た/助動詞`:

    spans  0 (_/動詞)    from word 0 + 0 characters  to the match's end - 1
           1 (た/助動詞)  from the match's end - 1    to the match's end;  must read た
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate, chain, pairwise, product
from typing import NamedTuple

import numpy as np

from hinshi.rules.model import Rule
from hinshi.rules.patterns import Element, Pattern, WordPattern, repeated_in
from hinshi.support.globs import Globs, code_points, is_like
from hinshi.support.kernels import NONE, Array, Record, kernel, record, row, step, unsigned

_MATCH_END = -1
"""A span counts the matched words from 0 at the match's start, or down from this at its end."""
_SPAN = record(
    start_word="i4",
    start_shift="i4",  # characters from the start of that word
    end_word="i4",
    end_shift="i4",
    text="i4",  # the range of `Placer.literals` that it must spell, unless that is empty
    text_end="i4",
    like="i4",  # the rows of `Placer.globs` that it must fit, unless there are none
    like_end="i4",
    sequence_stop="i4",  # the constraint after the last of its sequence
)
PLACEMENT = record(start="i4", end="i4", constraint="i4", token="i4", match="i4")
"""A constraint on a span of the text, with the source token and the match that it comes from."""


class Constraint(NamedTuple):
    rule: int
    word: WordPattern | None
    """A word of a target sequence, or None for one on the whole match."""
    starts_edge: bool = True
    ends_edge: bool = True


class Placer(NamedTuple):
    spans: Array
    first_constraint: Array
    """The first constraint of each rule, and then the end."""
    literals: Array
    globs: Array
    is_whole: Array
    """Whether each rule has just one constraint, on its whole match and with no text. Most do."""


class _Cut(NamedTuple):
    word: int
    shift: int


def sequence_constraints(rule: int, words: Sequence[WordPattern]) -> list[Constraint]:
    return [
        Constraint(rule, word, starts_edge=index == 0, ends_edge=index == len(words) - 1)
        for index, word in enumerate(words)
    ]


def make_placer(rules: Sequence[Rule]) -> tuple[list[Constraint], Placer]:
    constraints: list[Constraint] = []
    spans, first_constraint, literals, globs = [], [0], "", Globs()
    for number, rule in enumerate(rules):
        if not rule.action.spells:
            constraints.append(Constraint(number, None))
            spans.append(row(_SPAN, end_word=_MATCH_END, sequence_stop=len(constraints)))
        for words in _sequences(rule):
            constraints += sequence_constraints(number, words)
            texts = [word.value("surface") for word in words]
            cuts = pairwise(_cuts(texts, rule.sources))
            for word, text, (start, end) in zip(words, texts, cuts, strict=True):
                like, like_end = globs.add(word.value("like"))
                span = row(
                    _SPAN,
                    start_word=start.word,
                    start_shift=start.shift,
                    end_word=end.word,
                    end_shift=end.shift,
                    text=len(literals),
                    text_end=len(literals) + len(text),
                    like=like,
                    like_end=like_end,
                    sequence_stop=len(constraints),
                )
                spans.append(span)
                literals += text
        first_constraint.append(len(spans))
    table, firsts = np.array(spans, _SPAN), np.array(first_constraint)
    is_whole = np.diff(firsts) == 1
    only_spans = table[firsts[:-1][is_whole]]
    has_no_text = only_spans["text"] == only_spans["text_end"]
    is_whole[is_whole] = has_no_text & (only_spans["like"] == only_spans["like_end"])
    return constraints, Placer(table, firsts, code_points(literals), globs.table(), is_whole)


def _sequences(rule: Rule) -> Iterator[tuple[WordPattern, ...]]:
    for target in rule.targets if rule.action.spells else ():
        yield from product(*map(_spellings, target))


def _spellings(element: Element) -> Iterator[WordPattern]:
    """The alternatives, with one surface and one `like` each."""
    for word in element:
        choices = (
            [replace(c, values=(value,)) for value in c.values]
            if c.name in ("surface", "like")
            else [c]
            for c in word.conditions
        )
        yield from map(WordPattern, product(*choices))


def _cuts(texts: list[str], sources: Sequence[Pattern]) -> list[_Cut]:
    """One _ takes the text that the other words leave. With several, each word is a source word."""
    if texts.count("") > 1:
        count = len(texts)
        repeated = min(chain(*map(repeated_in, sources)), default=count)
        return [_Cut(n if n <= repeated else _MATCH_END - (count - n), 0) for n in range(count + 1)]
    blank = texts.index("") if "" in texts else len(texts) - 1
    offsets = list(accumulate(map(len, texts), initial=0))
    before = [_Cut(word=0, shift=at) for at in offsets[: blank + 1]]
    return before + [_Cut(_MATCH_END, shift=at - offsets[-1]) for at in offsets[blank + 1 :]]


@step
def _token(word: int, first: int, last: int) -> int:
    return first + word if word > _MATCH_END else last + word - _MATCH_END


@step
def _positions(span: Record, offsets: Array, first: int, last: int) -> tuple[int, int]:
    start = offsets[_token(span.start_word, first, last)]
    end = offsets[_token(span.end_word, first, last)]
    return start + span.start_shift, end + span.end_shift


@step
def spells(
    placer: Placer, constraint: int, codes: Array, offsets: Array, first: int, last: int
) -> bool:
    """Whether the sequence that starts with a constraint spells the tokens `first` up to `last`."""
    for index in range(constraint, placer.spans[constraint].sequence_stop):
        span = placer.spans[index]
        start, end = _positions(span, offsets, first, last)
        if not offsets[first] <= start < end <= offsets[last]:
            return False
        if span.text < span.text_end and span.text_end - span.text != end - start:
            return False
        for at in range(span.text, span.text_end):
            if placer.literals[at] != codes[start + at - span.text]:
                return False
        glob = span.like, span.like_end
        if span.like < span.like_end and not is_like(placer.globs, glob, codes, start, end):
            return False
    return True


@kernel
def place(placer: Placer, matches: Array, codes: Array, offsets: Array, out: Array) -> int:
    """Write the placements of the matches that stand. Returns their number, even if too many."""
    count = 0
    for number in range(len(matches)):
        match = matches[unsigned(number)]
        first = placer.first_constraint[unsigned(match.rule)]
        if placer.is_whole[unsigned(match.rule)]:
            if count < len(out):
                placement = out[unsigned(count)]
                placement.start, placement.end = (
                    offsets[unsigned(match.first)],
                    offsets[unsigned(match.last)],
                )
                placement.constraint, placement.token, placement.match = first, match.first, number
            count += match.cancelled_by == NONE
            continue
        while match.cancelled_by == NONE and first < placer.first_constraint[match.rule + 1]:
            stop = placer.spans[first].sequence_stop
            if spells(placer, first, codes, offsets, match.first, match.last):
                for constraint in range(first, stop):
                    if count < len(out):
                        _write(out[count], placer.spans[constraint], match, offsets)
                        out[count].constraint, out[count].match = constraint, number
                    count += 1
            first = stop
    return count


@step
def _write(placement: Record, span: Record, match: Record, offsets: Array) -> None:
    placement.start, placement.end = _positions(span, offsets, match.first, match.last)
    word = 0 if span.start_word == _MATCH_END else span.start_word
    placement.token = _token(word, match.first, match.last)
