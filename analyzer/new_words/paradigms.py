"""All the forms of a new word, after the dictionary's own words of its inflection type."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator
from functools import cache, cached_property
from itertools import islice
from os.path import commonprefix
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary import trie
from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.analyzer.dictionary.charset import decode, encode
from hinshi.analyzer.dictionary.lexicon import entry_range
from hinshi.corpora.word import FullTag, Word, full_tag_of

MODELS = 5
"""How many words are consulted. A form is regular if most of them have it."""
_LONGEST_ENDING = 2


class Ending(NamedTuple):
    """How to make one form from a base form."""

    full_tag: FullTag
    dropped: str
    added: str
    sound: str
    """The pronunciation of what is added, if that is several kana: こう is コー."""


class Paradigms:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog, self._dictionary = catalog, catalog.dictionary
        self._endings = cache(self._regular_endings)

    def endings(self, word: Word, base_form: str) -> dict[Ending, int]:
        """The endings of an inflecting word, each with an entry that has its connection ids."""
        found = self._endings(word.tag, word.inflection_type, base_form[-1:])
        return {end: entry for end, entry in found.items() if base_form[1:].endswith(end.dropped)}

    @cached_property
    def _surfaces(self) -> tuple[list[bytes], list[int]]:
        """The dictionary's surfaces in order, and the first entry of each, and then the end."""
        items = sorted(trie.items(self._dictionary.system.trie))
        firsts = [entry_range(value)[0] for _, value in items]
        return [key for key, _ in items], [*firsts, len(self._dictionary.system.entries)]

    def _word(self, entry: int) -> Word:
        keys, firsts = self._surfaces
        surface = decode(keys[bisect_left(firsts, entry + 1) - 1], self._dictionary.charset)
        return self._dictionary.word(surface, entry)

    def _regular_endings(self, tag: str, inflection_type: str, last: str) -> dict[Ending, int]:
        is_alike = [
            (t.tag, t.inflection_type) == (tag, inflection_type) for t in self._catalog.full_tags
        ]
        full_tags = self._catalog.entry_info["full_tag"][: self._dictionary.tables.first_user]
        entries = np.flatnonzero(np.array(is_alike)[full_tags]).tolist()
        models = list(islice(self._models(entries, last), MODELS))
        counts, examples = Counter[Ending](), dict[Ending, int]()
        for model in models:
            endings = self._endings_of(model, entries)
            counts.update(list(endings))
            examples = endings | examples
        return {end: examples[end] for end, count in counts.items() if count > len(models) / 2}

    def _models(self, entries: list[int], last: str) -> Iterator[Word]:
        """Distinct base forms that end in a character. Short words are often irregular."""
        seen = set()
        for word in map(self._word, reversed(entries)):  # those in kanji come last
            is_base_form = word.surface == word.base_form
            is_like = len(word.surface) > _LONGEST_ENDING and word.surface.endswith(last)
            if is_base_form and is_like and word.surface not in seen:
                seen.add(word.surface)
                yield word

    def _endings_of(self, model: Word, entries: list[int]) -> dict[Ending, int]:
        keys, firsts = self._surfaces
        prefix = encode(model.surface[:-_LONGEST_ENDING], self._dictionary.charset)
        low, high = (firsts[bisect_left(keys, key)] for key in (prefix, prefix + b"\xff"))
        forms = {
            entry: word
            for entry in entries[bisect_left(entries, low) : bisect_left(entries, high)]
            for word in [self._word(entry)]
            if (word.base_form, word.lemma) == (model.surface, model.lemma)
        }
        stem = len(commonprefix([word.surface for word in forms.values()]))  # noqa: RUF071 (no paths)
        endings = {}
        for entry, word in forms.items():
            added, sound = word.surface[stem:], word.pronunciation
            added_sound = sound[-len(added) :] if len(added) > 1 else ""
            endings[Ending(full_tag_of(word), model.surface[stem:], added, added_sound)] = entry
        return endings
