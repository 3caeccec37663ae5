"""Counting the words of a corpus that a dictionary lacks, and making entries for their forms."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping
from typing import NamedTuple

from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.analyzer.new_words.paradigms import Paradigms
from hinshi.corpora.lexical.entries import base_reading, own_details
from hinshi.corpora.lexical.scripts import kana_readings, to_katakana
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word, full_tag_of


class Form(NamedTuple):
    word: Word
    model: int
    """An entry of the dictionary whose connection ids it takes."""


class Lexeme(NamedTuple):
    """A new word with all its forms."""

    base_form: str
    count_in_corpus: int
    forms: list[Form]


def new_lexemes(counts: Mapping[Word, int], catalog: Catalog) -> list[Lexeme]:
    """One for each base form, tag and inflection type. Of its readings, the commonest is kept."""
    tagset, maker = catalog.dictionary.tagset, _FormMaker(catalog)
    occurrences: dict[tuple[str, str, str], Counter[Word]] = defaultdict(Counter)
    for word, count in sorted(counts.items()):
        if _is_open_class(word, tagset) and not catalog.lists(word):
            base_form = word.base_form if word.inflection_form else word.surface
            occurrences[base_form, word.tag, word.inflection_type][word] += count
    lexemes = (
        Lexeme(base_form, words.total(), list(maker.forms(_typical(words), base_form)))
        for (base_form, _, _), words in occurrences.items()
    )
    return [lexeme for lexeme in lexemes if lexeme.forms]


def _is_open_class(word: Word, tagset: Tagset) -> bool:
    """Numbers, marks and function words are left to the dictionary, which knows their contexts."""
    is_bare = word.surface[:1].isalnum() and word.surface == word.surface.strip()
    is_content = tagset.role(word.tag) == "content" and tagset.universal_tag(word.tag) != "NUM"
    return is_bare and is_content and word.surface.isprintable()


def _typical(words: Counter[Word]) -> Word:
    return max(words, key=lambda word: (bool(word.reading), words[word]))


class _FormMaker:
    def __init__(self, catalog: Catalog) -> None:
        self._catalog, self._paradigms = catalog, Paradigms(catalog)
        self._tagset, self._width = catalog.dictionary.tagset, catalog.dictionary.layout.width
        full_tags = map(full_tag_of, catalog.full_tags)
        self._models = dict(zip(full_tags, catalog.typical_entries.tolist(), strict=True))

    def forms(self, word: Word, base_form: str) -> Iterator[Form]:
        """The forms that the dictionary lacks. The word's own is among them, even if irregular."""
        katakana = "".join(kana_readings(word.reading or word.surface)[:1])
        word = word._replace(reading=self._tagset.in_kana(katakana))
        endings = self._paradigms.endings(word, base_form) if word.inflection_form else {}
        regular = {base_form.removesuffix(end.dropped) + end.added for end in endings}
        if word.surface not in regular and full_tag_of(word) in self._models:
            sound = word.pronunciation
            yield self._form(word, base_form, self._models[full_tag_of(word)], sound)
        reading = base_reading(word._replace(reading=katakana), base_form)
        for (full_tag, dropped, added, added_sound), model in endings.items():
            surface = base_form.removesuffix(dropped) + added
            if full_tag not in map(full_tag_of, self._catalog.full_tags_of(surface)):
                stem = len(reading) - len(dropped)
                kana = self._tagset.in_kana(reading and reading[:stem] + to_katakana(added))
                form = Word(surface, *full_tag, word.lemma, kana)
                sound = self._tagset.pronounce(form._replace(lemma=base_form))
                sound = sound[: len(sound) - len(added_sound)] + added_sound if sound else ""
                yield self._form(form, base_form, model, sound)

    def _form(self, word: Word, base_form: str, model: int, sound: str) -> Form:
        details = own_details(word, base_form, self._tagset)
        word = word.with_details(details._replace(pronunciation=sound or details.pronunciation))
        like = self._catalog.dictionary.features(model)
        return Form(self._tagset.rows.written(word, like, self._width, has_lemma=True), model)
