"""Pairing the sentences of a conversion with those of its source, whatever has gone wrong."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import suppress
from difflib import SequenceMatcher
from itertools import islice
from pathlib import Path

from hinshi.converter.validation.findings import Finding, finding
from hinshi.corpora.files.folders import find_files
from hinshi.corpora.files.holding import Holder, Need
from hinshi.corpora.files.parsing import parse_chunk
from hinshi.corpora.files.reading import Chunk, read_chunks
from hinshi.corpora.knp.parentheses import place_in
from hinshi.corpora.parallel import first_difference
from hinshi.corpora.sentence import Sentence
from hinshi.support.errors import HinshiError
from hinshi.support.wording import say

WINDOW = 1000
"""Sentences of each side that are compared at a time. Across a gap, it grows until they meet."""
_SURE_RUN = 10
"""So many sentences in a row agree by no accident. What follows the last such run may yet pair."""
CHECKS = (
    "unreadable",
    "text-changed",
    *(f"sentence-{how}" for how in ("missing", "doubled", "order", "extra")),
)
"""The errors that are found here."""
Pair = tuple[Sentence, Sentence]


def pair_files(source: str, converted: str) -> Iterator[tuple[list[str], list[str]]]:
    """Two folders pair by the names of their files. Anything else pairs as two streams."""
    sides = find_files(source, Path(converted)), find_files(converted)
    if not (Path(source).is_dir() and Path(converted).is_dir()):
        yield [file.path for file in sides[0]], [file.path for file in sides[1]]
        return
    named: dict[str, tuple[list[str], list[str]]] = defaultdict(lambda: ([], []))
    for side, files in enumerate(sides):
        for file in files:
            named[file.name][side].append(file.path)
    yield from named.values()


def are_parentheses_inline(source: str, converted: str, encoding: str | None) -> bool:
    """Whether a conversion has its source's first parenthesis back in its place.

    A pipe can be read only once, so it is not looked at.
    """
    for ours, theirs in pair_files(source, converted):
        if not all(Path(path).is_file() for path in [*ours, *theirs]):
            break
        blocks = (block.text for chunk in _chunks(ours, encoding) for block in chunk.blocks)
        if (count := next((n for n, text in enumerate(blocks) if place_in(text)), None)) is None:
            continue
        apart, inline, found = (
            set(islice(_texts(paths, encoding, restores), max(count - WINDOW, 0), count + WINDOW))
            for paths, restores in ((ours, False), (ours, True), (theirs, False))
        )
        if apart != inline:
            return len(found & inline) > len(found & apart)
    return False


def _chunks(paths: list[str], encoding: str | None, restores: bool = False) -> Iterator[Chunk]:
    """What is wrong with the files is told when they are read in earnest."""
    for path in paths:
        holder = Holder(Need.SENTENCES, lambda _: None, restores)
        with suppress(HinshiError):
            yield from read_chunks(path, None, encoding, holder=holder)


def _texts(paths: list[str], encoding: str | None, restores: bool) -> Iterator[str]:
    return (
        text
        for chunk in _chunks(paths, encoding, restores)
        for text in parse_chunk(chunk)[0].texts()
    )


def pair_sentences(
    sources: Iterator[Sentence], targets: Iterator[Sentence], findings: list[Finding]
) -> Iterator[Pair]:
    """The pairs with the same text. The sentences that are left become findings."""
    left: list[Sentence] = []
    right: list[Sentence] = []
    gaps: list[tuple[list[Sentence], list[Sentence]]] = [([], [])]  # the last is still open
    seen: set[int] = set()
    window = WINDOW
    while True:
        left += islice(sources, max(window - len(left), 0))
        right += islice(targets, max(window - len(right), 0))
        if not (left or right):
            break
        ours, theirs = [s.text for s in left], [s.text for s in right]
        blocks = SequenceMatcher(None, ours, theirs, autojunk=False).get_matching_blocks()
        if left and right and max(len(left), len(right)) >= window:  # more may come
            while blocks and blocks[-1].size < _SURE_RUN:
                blocks.pop()
        window = WINDOW if blocks else 2 * max(window, len(left), len(right))
        pairs, a, b = list[Pair](), 0, 0
        for start, other, size in blocks:
            gaps[-1][0].extend(left[a:start])
            gaps[-1][1].extend(right[b:other])
            if size and any(gaps[-1]):
                gaps.append(([], []))
            a, b = start + size, other + size
            pairs += zip(left[start:a], right[other:b], strict=True)
            seen.update(map(hash, ours[start:a]))
        del left[:a], right[:b]
        yield from pairs
    yield from _explain_gaps(gaps, seen, findings)


def _explain_gaps(
    gaps: list[tuple[list[Sentence], list[Sentence]]], seen: set[int], findings: list[Finding]
) -> Iterator[Pair]:
    waiting = defaultdict(list)
    for source in (source for sources, _ in gaps for source in sources):
        waiting[source.text].append(source)
    moved = []
    for target in (target for _, targets in gaps for target in targets):
        if waiting.get(target.text):
            moved.append((source := waiting[target.text].pop(0), target))
            cause = say("fault.order", place=f"{source.file}:{source.line}")
            findings.append(finding(target, "sentence-order", cause))
            target.id = findings[-1].sentence = source.id
    done = {id(sentence) for pair in moved for sentence in pair}
    for sources, targets in gaps:
        rest = [source for source in reversed(sources) if id(source) not in done]
        for target in (target for target in targets if id(target) not in done):
            if hash(target.text) in seen:
                findings.append(finding(target, "sentence-doubled", say("fault.doubled")))
            elif rest:
                findings.append(_changed(_nearest(rest, target), target))
            else:
                findings.append(finding(target, "sentence-extra", say("fault.extra")))
        findings += _missing(rest[::-1])
    yield from moved


def _missing(sources: list[Sentence]) -> list[Finding]:
    cause = say("fault.missing")
    if len(sources) > 1:
        cause = say("fault.gap", count=len(sources), first=sources[0].id, last=sources[-1].id)
    return [finding(source, "sentence-missing", cause) for source in sources]


def _nearest(sources: list[Sentence], target: Sentence) -> Sentence:
    """Take, from the last few of a list, the sentence that shares most characters."""
    chars = set(target.text)
    places = range(len(sources) - 1, max(len(sources) - 6, -1), -1)
    return sources.pop(
        max(
            places,
            key=lambda at: len(chars & set(sources[at].text)) - len(chars ^ set(sources[at].text)),
        )
    )


def _changed(source: Sentence, target: Sentence) -> Finding:
    at, target.id = first_difference(source.text, target.text), source.id
    cause = say(
        "fault.text", text=repr(source.text[at : at + 10]), place=f"{source.file}:{source.line}"
    )
    return finding(target, "text-changed", cause, (at, min(at + 1, len(target.text))))
