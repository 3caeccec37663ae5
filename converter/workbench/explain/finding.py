"""Finding the sentence, and the word in it, that a user asks about."""

from collections.abc import Callable, Iterator
from itertools import chain

from hinshi.converter.conversion import Conversion
from hinshi.corpora.sentence import Sentence
from hinshi.support.errors import HinshiError, some_of, suggestion

Span = tuple[int, int]
_OTHERS_NAMED = 3
_IDS_KEPT = 5000


def find_place(
    conversion: Conversion,
    path: str,
    sentence: str | None,
    word: str | None,
    tell: Callable[[str], object],
) -> tuple[Sentence, Span | None]:
    sentences = chain.from_iterable(batch.sentences() for batch in conversion.read_sources([path]))
    if word is None:
        return _by_id(sentences, sentence, path), None
    if not word:
        raise HinshiError("--word needs some text to look for")
    among = sentences if sentence is None else [_by_id(sentences, sentence, path)]
    best: tuple[int, Sentence, int] | None = None
    ids = []
    for source in among:
        if word in source.text:
            ids.append(source.id)
            for shared_ends, start in _occurrences(source, word):
                if best is None or shared_ends > best[0]:
                    best = shared_ends, source, start
    if best is None:
        where = "no sentence has" if sentence is None else f"sentence {sentence} does not have"
        raise HinshiError(f"{where} the text {word}", path)
    _, found, start = best
    ids.remove(found.id)
    if ids:
        named = some_of(ids, _OTHERS_NAMED)
        tell(f"note: other sentences with {word}: {len(ids):,} ({named}); --sentence picks one")
    return found, (start, start + len(word))


def _occurrences(sentence: Sentence, text: str) -> Iterator[tuple[int, int]]:
    """For each, how many of its two ends are boundaries of source words, and its start."""
    cuts, whole = set(sentence.offsets()), sentence.text
    start = whole.find(text)
    while start >= 0:
        yield len(cuts & {start, start + len(text)}), start
        start = whole.find(text, start + 1)


def _by_id(sentences: Iterator[Sentence], wanted: str | None, path: str) -> Sentence:
    """The sentence with an id, or else with that number. If none is wanted, the first."""
    ids, numbered = [], None
    for number, sentence in enumerate(sentences, 1):
        if wanted in (None, sentence.id):
            return sentence
        numbered = sentence if str(number) == wanted else numbered
        if number < _IDS_KEPT:
            ids.append(sentence.id)
    if numbered is None:
        raise HinshiError(f"no sentence has the id {wanted}{suggestion(wanted or '', ids)}", path)
    return numbered
