"""Changing the fields of a word's entry so that they all agree with its reading."""

from collections.abc import Sequence
from os.path import commonprefix

from hinshi.corpora.scripts import kana_readings, to_katakana
from hinshi.corpora.sounds import sounds
from hinshi.corpora.tagset import Tagset, covers
from hinshi.corpora.word import Word, full_tag_of


def has_kana_lemma(word: Word, tagset: Tagset) -> bool:
    return any(covers(upper, word.tag) for upper in tagset.kana_lemmas)


def base_reading(word: Word, base_form: str) -> str:
    """The reading with the base form's ending: 走っ, read ハシッ, from 走る gives ハシル."""
    if word.surface == base_form:
        return "".join(kana_readings(word.reading)[:1])
    shared = len(commonprefix([word.surface, base_form]))  # noqa: RUF071 (they are no paths)
    ending, base_ending = to_katakana(word.surface[shared:]), to_katakana(base_form[shared:])
    if not word.reading or not word.reading.endswith(ending):
        return ""
    return "".join(kana_readings(word.reading.removesuffix(ending) + base_ending)[:1])


def sound_columns(word: Word, base_form: str, tagset: Tagset) -> dict[str, str]:
    """The columns that follow from a word's reading. A tagset may have only some of them."""
    word = Word(word.surface, *full_tag_of(word), base_form, word.reading)
    if not tagset.spells_base_forms:
        return {"sound": tagset.pronounce(word)}
    base = word._replace(surface=base_form, reading=base_reading(word, base_form))
    return {
        "sound": tagset.pronounce(word),
        "word_form": word.reading,
        "spelt_base_reading": base.reading,
        "base_word_form": base.reading,
        "base_sound": tagset.pronounce(base),
    }


def nearest_first(entries: Sequence[Word], katakana: str) -> list[Word]:
    """Some entries, led by those whose reading becomes this one by voicing or doubling."""
    joined_forms = sounds().joined_forms
    return sorted(entries, key=lambda e: katakana not in joined_forms(to_katakana(e.reading)))


def with_reading(word: Word, katakana: str, tagset: Tagset) -> Word:
    """The word, with its tag and inflection, read otherwise. With "", it is silent.

    Voicing or doubling leaves it the same lexeme. Any other change makes it another one, whose
    accent we do not know.
    """
    changed, base_form = word._replace(reading=tagset.in_kana(katakana)), tagset.base_form(word)
    columns = sound_columns(changed, base_form, tagset) | {"reading": changed.reading}
    if katakana not in sounds().joined_forms(to_katakana(word.reading)):
        columns["accent"] = ""
        if katakana and tagset.spells_base_forms:
            columns["base_reading"] = columns["spelt_base_reading"]
        if katakana and has_kana_lemma(word, tagset):
            columns["lemma"] = katakana
    if not word.reading and not tagset.column(word, "lemma"):  # it has an unknown word's few fields
        spelt = {"lemma": word.lemma, "base_spelling": base_form}
        return changed._replace(
            features=tagset.features(changed, word.features, tagset.width, **spelt | columns)
        )
    return tagset.with_fields(word, **columns)
