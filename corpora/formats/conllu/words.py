"""A word's own fields in a row of CoNLL-U: its FORM, LEMMA and XPOS, and some items of MISC."""

import string
from functools import lru_cache
from typing import NamedTuple

from hinshi.corpora.formats.conllu.misc import escape, items_of, values_of
from hinshi.corpora.lexical.entries import reading_of_form
from hinshi.corpora.lexical.rows import join_csv, split_csv
from hinshi.corpora.lexical.scripts import kana_readings
from hinshi.corpora.tagset import Tagset, covers, with_type_in_tag
from hinshi.corpora.word import GUESSED, Details, Word

WORD_KEYS = {
    "Inf",
    "InflForm",
    "InflType",
    "Lexeme",
    "Origin",
    "Pronunciation",
    "Reading",
    "UnidicInfo",
}
"""The keys of MISC that hold a word's fields."""


class _UnidicInfo(NamedTuple):
    """As UD Japanese has it. The last two are of the long unit that the word is in."""

    lexeme_reading: str = ""
    lemma: str = ""
    spelling: str = ""
    base_spelling: str = ""
    pronunciation: str = ""
    base_pronunciation: str = ""
    word_form: str = ""
    base_word_form: str = ""
    long_reading: str = ""
    long_lemma: str = ""


_LEXEME_DETAILS = [name for name in _UnidicInfo._fields if name in Details._fields]


class WordTexts(NamedTuple):
    """The parts of a row that follow from its word. Each item of MISC ends in a |."""

    columns: str
    """From FORM to FEATS."""
    first_items: str
    """Those that come before `LUWBILabel` in the order of the keys."""
    lexeme: str
    middle_items: str
    last_items: str
    """Those that come after the items for spaces."""


@lru_cache(maxsize=20_000)
def read_word(form: str, lemma: str, upos: str, xpos: str, misc: str) -> Word:
    note = values_of(misc)
    info = _UnidicInfo(*split_csv(note.get("UnidicInfo", ""))[: len(_UnidicInfo._fields)])
    details = Details(
        **{name: getattr(info, name) for name in _LEXEME_DETAILS}
        | {"pronunciation": note.get("Pronunciation", info.pronunciation)},
        origin=GUESSED if note.get("Origin") == GUESSED else "",
        misc=misc,
        xpos=xpos,
    )
    tag, kind, form_name = (
        upos if xpos == "_" else xpos,
        note.get("InflType", ""),
        note.get("InflForm", ""),
    )
    if "Inf" in note:  # GiNZA's, whose XPOS lacks the type that a UniDic tag ends in
        kind, _, form_name = note["Inf"].partition(",")
        tag, kind = with_type_in_tag(tag, kind)
    lemma = note.get("Lexeme") or info.lemma or (form if lemma == "_" else lemma)
    in_kana = "".join(kana_readings(note.get("Translit", ""))[:1])
    reading = note.get("Reading") or in_kana or reading_of_form(form, details)
    return Word(form, tag, kind, form_name, lemma, reading, misc).with_details(details)


@lru_cache(maxsize=50_000)
def word_texts(
    word: Word, details: Details, form: str, upos: str, feats: str, lemma: str, tagset: Tagset
) -> WordTexts:
    """The details are given apart, since the cache takes words that differ only in those for one.

    A word that is as it was read from CoNLL-U has its XPOS and its items as they were.
    """
    is_whole, lemma = form == word.surface.strip(), lemma or _ud_lemma(word, upos, tagset)
    if details.misc and word == read_word(word.surface, lemma, upos, details.xpos, details.misc):
        xpos, items = details.xpos, items_of(details.misc)
    else:
        xpos, items = word.tag or "_", _items_of_word(word, lemma, is_whole, tagset)
    space = " " if " " in word.surface else "_"  # UD allows few lemmas with spaces
    lemma = space.join(lemma.split()) if is_whole and lemma.strip() else form

    def joined(*keys: str) -> str:
        return "".join([f"{key}={items[key]}|" for key in keys if items.get(key)])

    return WordTexts(
        f"{form}\t{lemma}\t{upos}\t{xpos}\t{feats or '_'}",
        joined("Inf", "InflForm", "InflType"),
        joined("Lexeme"),
        joined("Origin", "Pronunciation", "Reading"),
        joined("UnidicInfo"),
    )


def _items_of_word(word: Word, lemma: str, is_whole: bool, tagset: Tagset) -> dict[str, str]:
    items = {
        "InflForm": word.inflection_form,
        "InflType": word.inflection_type,
        "Origin": word.details.origin,
        "Reading": word.reading,
    }
    if is_whole and word.lemma != lemma:
        items["Lexeme"] = word.lemma
    known = {name: getattr(word.details, name) for name in _LEXEME_DETAILS}
    if tagset.spells_base_forms and is_whole and any(known.values()):
        items["UnidicInfo"] = join_csv(
            _UnidicInfo(lemma=word.lemma, spelling=word.surface, **known)
        )
    else:
        items["Pronunciation"] = word.pronunciation
    return {key: escape(value) for key, value in items.items()}


def _ud_lemma(word: Word, upos: str, tagset: Tagset) -> str:
    """The lemma as GSD has it: ページ for UniDic's ページ-page, and 東京 for トウキョウ."""
    if upos in ("AUX", "VERB", "ADJ") and word.lemma in tagset.auxiliary_lemmas:
        return tagset.auxiliary_lemmas[word.lemma]
    if not tagset.spells_base_forms:
        return word.lemma
    spelling = word.details.base_spelling
    is_name = any(covers(upper, word.tag) for upper in tagset.kana_lemmas)
    if spelling and (is_name or spelling in string.punctuation):  # UniDic's lexeme for ! is ！
        return spelling
    without_gloss = word.lemma.partition("-")[0]
    return without_gloss if without_gloss and "-" not in word.surface else word.lemma
