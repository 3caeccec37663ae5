"""Writing JSON Lines.

A corpus has millions of small objects, so they are put together from pieces of text, a column for
each key. The text for a value is made once, however often the value occurs.

    start  {"start":0     {"start":1
    end    ,"end":1       ,"end":2
    word   ,"surface":"猫",…    ,"surface":"が",…
"""

import re
from collections.abc import Iterable, Sequence
from functools import cache
from itertools import chain, islice, pairwise
from json.encoder import encode_basestring
from typing import Any

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.spans import Spans
from hinshi.corpora.formats.jsonl.reading import VERSION
from hinshi.corpora.knp.base_phrases import base_phrases, has_base_phrases, relation_tags
from hinshi.corpora.sentence import ANALYZER, BasePhrase, Node, Phrase, Relation
from hinshi.corpora.word import Details, Word
from hinshi.support.kernels import Array
from hinshi.support.memo import Memo

Column = Sequence[bytes]
"""A piece of text for each row. Each piece starts with a comma."""
_LINE_ENDS = "\x85\u2028\u2029"
"""JSON allows these in a string, but some readers take them for line ends."""
_WORD = "".join(f',"{key}":{{}}' for key in Word._fields)
_is_index = re.compile("[0-9]{1,9}").fullmatch


def _json(value: str | int | None) -> bytes:
    if not isinstance(value, str):
        return b"null" if value is None else b"%d" % value
    return _encoded(encode_basestring(value))


def _encoded(text: str) -> bytes:
    for char in _LINE_ENDS:
        if char in text:
            text = text.replace(char, f"\\u{ord(char):04x}")
    return text.encode()


def _member(key: str, value: str | int | None) -> bytes:
    return b',"%s":%s' % (key.encode(), _json(value))


@cache
def _members(key: str) -> Memo[Any, bytes]:
    return Memo(lambda value: _member(key, value), 10_000)


def _column(key: str, values: Array) -> Column:
    return list(map(_members(key).__getitem__, values.tolist()))


def _lists(key: str, columns: Sequence[Column], bounds: Array) -> Column:
    """For each sentence, the key with the list of its rows as objects."""
    rows, opening = map(b"".join, zip(*columns, strict=True)), b',"%s":[' % key.encode()
    return [
        b"%s{%s}]" % (opening, b"},{".join([row[1:] for row in islice(rows, count)]))
        if count
        else opening + b"]"
        for count in np.diff(bounds).tolist()
    ]


def _only(chosen: Iterable[object], column: Column) -> Column:
    return [piece if is_chosen else b"" for is_chosen, piece in zip(chosen, column, strict=True)]


def _of_word(word: Word) -> bytes:
    details = (
        _member(*pair) for pair in zip(Details._fields, word.details, strict=True) if pair[1]
    )
    return _encoded(_WORD.format(*map(encode_basestring, word))) + b"".join(details)


_source_words = Memo[tuple[int, int], bytes](
    lambda span: b',"source_words":[%s]' % b",".join(map(_json, range(*span))), 10_000
)


def render(batch: Batch, cuts: Sequence[int]) -> list[bytes]:
    count, headers = len(batch), batch.headers
    is_ours = batch.has_our_bunsetsu
    doubts = [_members("doubt")[doubt or None] for doubt in batch.doubts.tolist()]
    names = zip(Relation._fields, batch.relations.fields, strict=True)
    columns = [
        [b'{"format":%d%s' % (VERSION, _member("id", id)) for id in headers.ids],
        [_member("document", one.name) if one.name else b"" for one in headers.documents],
        [_member("text", text) + _members("tagset")[batch.tagset.name] for text in batch.texts()],
        *_layers(batch, _provenance(batch), [_only(is_ours[batch.phrases.sentences], doubts)]),
        _only(is_ours, [_member("structure", "hinshi")] * count),
        _lists("relations", [_column(*pair) for pair in names], batch.relations.bounds),
        _trees(batch),
        _base_phrases(batch, is_source=False) if has_base_phrases(batch) else [b""] * count,
        *(_only(headers.have_sources, column) for column in _source(batch.source)),
        [b"}\n"] * count,
    ]
    sentences = list(zip(*columns, strict=True))
    return [b"".join(chain(*sentences[first:stop])) for first, stop in pairwise(cuts)]


def _words_of(batch: Batch) -> tuple[Array, Array]:
    """The tokens that are words, and the first of each sentence among them."""
    edges = batch.tokens.edges
    return batch.tokens.word_tokens(), edges - np.arange(len(edges))


def _layers(
    batch: Batch,
    of_words: Sequence[Column] = (),
    of_bunsetsu: Sequence[Column] = (),
) -> list[Column]:
    """What a sentence and its source both have, with some further columns."""
    tokens, (words, bounds) = batch.tokens, _words_of(batch)
    bases = tokens.bounds[tokens.sentence_of(words)]
    word_columns = [
        _column("start", tokens.offsets[words] - bases),
        _column("end", tokens.offsets[words + 1] - bases),
        tokens.of(_of_word, object)[words].tolist(),
    ]
    bunsetsu = _span_columns(batch.phrases, tokens.bounds, _column("head", batch.heads))
    return [
        [b',"comments":[%s]' % b",".join(map(_json, lines)) for lines in batch.headers.comments],
        _lists("words", [*word_columns, *of_words], bounds),
        _lists("bunsetsu", [*bunsetsu, *of_bunsetsu], batch.phrases.bounds),
        _lists("entities", _span_columns(batch.entities, tokens.bounds), batch.entities.bounds),
    ]


def _span_columns(spans: Spans, sentence_starts: Array, *more: Column) -> list[Column]:
    bases = sentence_starts[spans.sentences]
    start, end = _column("start", spans.starts - bases), _column("end", spans.ends - bases)
    return [start, end, *more, _column("kind", spans.kinds)]


def _provenance(batch: Batch) -> list[Column]:
    """For each converted word, the rule that decided it and the source words that it touches."""
    if batch.source is None or batch.rules is None:
        return []
    tokens, (words, _) = batch.tokens, _words_of(batch)
    theirs, (source_words, source_bounds) = batch.source.tokens, _words_of(batch.source)
    sentences = tokens.sentence_of(words)
    offsets = np.append(theirs.offsets[source_words], theirs.offsets[-1])
    shifts, bases = (theirs.bounds - tokens.bounds)[sentences], source_bounds[sentences]
    firsts = offsets.searchsorted(tokens.offsets[words] + shifts, "right") - 1 - bases
    stops = offsets.searchsorted(tokens.offsets[words + 1] + shifts) - bases
    rules = batch.rules[words]
    rules[rules == ANALYZER] = None
    columns = [
        _column("rule", rules),
        list(map(_source_words.__getitem__, zip(firsts.tolist(), stops.tolist(), strict=True))),
    ]
    if all(batch.headers.have_sources):
        return list(columns)
    return [_only(np.array(batch.headers.have_sources)[sentences], column) for column in columns]


def _trees(batch: Batch) -> Column:
    if not batch.trees:
        return [b""] * len(batch)
    words, bounds = _words_of(batch)
    columns = [_column(*pair) for pair in zip(Node._fields, batch.trees.take(words), strict=True)]
    return _only(batch.trees.are_there(batch.tokens), _lists("tree", columns, bounds))


def _source(source: Batch | None) -> list[Column]:
    if source is None:
        return []
    return [
        [b',"source":{"format":%s' % _json(format) for format in source.headers.formats],
        *_layers(source),
        _base_phrases(source, is_source=True),
        [_member("raw", raw) + b"}" for raw in source.headers.raws],
    ]


_attributes = Memo[tuple[str, str], bytes](lambda pair: _member(*pair), 20_000)


def _base_phrases(batch: Batch, is_source: bool) -> Column:
    """Those of a source also have their <rel> tags as objects."""
    lists = base_phrases(batch)
    phrases, bounds = list(chain.from_iterable(lists)), np.cumsum([0, *map(len, lists)])
    *numbers, features = list(zip(*phrases, strict=True)) or [()] * len(BasePhrase._fields)
    columns = [
        list(map(_members(k).__getitem__, v)) for k, v in zip(Phrase._fields, numbers, strict=True)
    ]
    columns.append([_member("features", text) for text in features])
    if is_source:
        pairs = zip(lists, batch.headers.ids, strict=True)
        columns.append([_tags(phrase, own, id) for own, id in pairs for phrase in own])
    column = _lists("base_phrases", columns, bounds)
    return column if is_source else _only(lists, column)


def _tags(phrase: BasePhrase, all_phrases: Sequence[BasePhrase], id: str) -> bytes:
    objects = []
    for tag in relation_tags(phrase.features):
        members = b"".join(map(_attributes.__getitem__, tag.items()))
        index = tag.get("id") or tag.get("tag") or ""
        if tag.get("sid") in ("", id) and _is_index(index) and int(index) < len(all_phrases):
            members += b',"start":%d,"end":%d' % all_phrases[int(index)][:2]
        objects.append(b"{%s}" % members[1:])
    return b',"relations":[%s]' % b",".join(objects)
