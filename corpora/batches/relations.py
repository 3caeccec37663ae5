"""The relations of a batch, as a column for each field of `Relation`.

Words and spans count from the start of their own sentences, so a row stays true in any batch.
"""

from collections import defaultdict
from collections.abc import Sequence
from functools import cache, partial
from itertools import chain
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.scans import earliest
from hinshi.corpora.batches.spans import rows_of, split_list
from hinshi.corpora.batches.tokens import PerWord, Tokens
from hinshi.corpora.sentence import Relation
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.support.kernels import NONE, Array

_TYPES = [object if kind is str else int for kind in Relation.__annotations__.values()]
_OTHER, _UNINFLECTED, _INFLECTED = range(3)
"""The sorts of word, where the last two are content words."""


class Relations(NamedTuple):
    bounds: Array
    """The first relation of each sentence, and then the number of relations."""
    kinds: Array
    words: Array
    starts: Array
    ends: Array
    targets: Array
    target_sentences: Array
    target_words: Array
    target_starts: Array
    target_ends: Array
    modes: Array

    @property
    def sentences(self) -> Array:
        """The number of each relation's sentence."""
        return np.repeat(np.arange(len(self.bounds) - 1), np.diff(self.bounds))

    @property
    def is_dangling(self) -> Array:
        """Whether each names a place in the text that was not found."""
        return np.asarray((self.target_sentences != "") & (self.target_words == NONE))

    def take(self, sentences: Array) -> "Relations":
        bounds, *columns = self
        rows, new_bounds = rows_of(bounds, sentences)
        return Relations(new_bounds, *(column[rows] for column in columns))

    def as_lists(self) -> list[list[Relation]]:
        bounds, *columns = self
        rows = zip(*(column.tolist() for column in columns), strict=True)
        return split_list(list(map(partial(tuple.__new__, Relation), rows)), bounds)


def make_relations(lists: Sequence[Sequence[Relation]]) -> Relations:
    """The relations of some sentences, from a list for each."""
    columns = list(zip(*chain.from_iterable(lists), strict=True)) or [()] * len(_TYPES)
    return Relations(np.cumsum([0, *map(len, lists)]), *map(np.array, columns, _TYPES))


def find_sentences(wanted: Array, owners: Array, ids: Sequence[str], files: Sequence[str]) -> Array:
    """For each wanted id, the sentence that has it, or NONE.

    It is looked for in the file of the owner's sentence. Of several there, the nearest is taken.
    """
    found = np.where(wanted == np.array(ids, object)[owners], owners, NONE)
    elsewhere = np.flatnonzero((found == NONE) & (wanted != ""))
    only_one = dict(zip(ids, range(len(ids)), strict=True)) if len(elsewhere) else {}
    if not len(elsewhere) or (len(only_one) == len(ids) and len(set(files)) == 1):
        found[elsewhere] = [only_one.get(id, NONE) for id in wanted[elsewhere].tolist()]
        return found
    numbers = defaultdict(list)
    for number, key in enumerate(zip(files, ids, strict=True)):
        numbers[key].append(number)

    def nearest(id: str, owner: int) -> int:
        some = numbers.get((files[owner], id), [NONE])
        return some[0] if len(some) == 1 else min(some, key=lambda number: abs(number - owner))

    found[elsewhere] = list(map(nearest, wanted[elsewhere].tolist(), owners[elsewhere].tolist()))
    return found


def on_words(
    relations: Relations, target_numbers: Array, tokens: Tokens, tagset: Tagset
) -> Relations:
    """The relations with the head word of each end. `target_numbers` has the targets' sentences."""
    is_found = (target_numbers != NONE) & (relations.target_starts != NONE)
    head_word = partial(_head_words, tokens, *_content_runs(tokens, tagset))
    target_words = np.full(len(is_found), NONE)
    spans = relations.target_starts[is_found], relations.target_ends[is_found]
    target_words[is_found] = head_word(target_numbers[is_found], *spans)
    words = head_word(relations.sentences, relations.starts, relations.ends)
    return relations._replace(words=words, target_words=target_words)


@cache
def _sorts(tagset: Tagset) -> PerWord:
    @cache
    def can_head(tag: str) -> bool:
        return tagset.role(tag) == "content" and not tagset.is_prefix(tag)

    def sort_of(word: Word) -> int:
        if not can_head(word.tag):
            return _OTHER
        return _INFLECTED if word.inflection_form else _UNINFLECTED

    return PerWord(sort_of)


def _content_runs(tokens: Tokens, tagset: Tagset) -> tuple[Array, Array]:
    """For each token, the first content word from it on, and the end of its run of nouns."""
    sorts, places = _sorts(tagset)(tokens), np.arange(len(tokens.which))
    last = places[-1]
    next_content = np.minimum(earliest(sorts != _OTHER), last)
    run_stops = np.minimum(earliest(sorts != _UNINFLECTED), last)
    return next_content, np.maximum(run_stops - 1, places)


def _head_words(
    tokens: Tokens,
    next_content: Array,
    run_lasts: Array,
    sentences: Array,
    starts: Array,
    ends: Array,
) -> Array:
    """The head of a span is its first content word, or the last of the nouns that start there."""
    bases, edges = tokens.bounds[sentences], tokens.edges
    token_at = np.append(
        np.repeat(np.arange(len(tokens.which)), np.diff(tokens.offsets)), edges[-1]
    )
    firsts, lasts = (token_at.take(bases + at, mode="clip") for at in (starts, ends - 1))
    content = next_content[firsts]
    heads = np.where(content <= lasts, np.minimum(run_lasts[content], lasts), firsts)
    return np.asarray(
        heads.clip(edges[sentences] + 1, edges[sentences + 1] - 1) - edges[sentences] - 1
    )
