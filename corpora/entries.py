"""Changing the fields of a word's entry so that they all agree with its reading."""

from collections.abc import Sequence
from os.path import commonprefix

from hinshi.corpora.scripts import kana_readings, to_katakana
from hinshi.corpora.sounds import sounds
from hinshi.corpora.tagset import Tagset, covers, split_csv, type_in_tag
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
    """Some entries, led by those that have a reading, or come to it by voicing or doubling."""
    return sorted(entries, key=lambda entry: not _is_joined_form(katakana, entry))


def read_as(word: Word, katakana: str, entries: Sequence[Word], tagset: Tagset) -> Word:
    """The word with a reading, as the lexeme that has it among the entries for its surface.

    It keeps its tag and inflection, and an entry with those comes first.
    """
    if not katakana:
        return with_reading(word, "", tagset)
    alike = [entry for entry in entries if _may_stand_for(entry, word, tagset)]
    own = [entry for entry in alike if entry.tag == word.tag]
    for some in [word, *own], [entry for entry in alike if entry.tag != word.tag]:
        for entry in some:
            if to_katakana(entry.reading) == katakana:
                return entry if entry.tag == word.tag else tagset.with_tag_of(word, entry)
        for entry in some:
            if _is_joined_form(katakana, entry):
                return with_reading(tagset.with_tag_of(word, entry), katakana, tagset)
    return with_reading(word, katakana, tagset)


def _may_stand_for(entry: Word, word: Word, tagset: Tagset) -> bool:
    """A name's lexeme is only that of a name."""

    def outline(one: Word) -> tuple[object, ...]:
        inflection = one.inflection_type or type_in_tag(one.tag), one.inflection_form
        return inflection, tagset.base_form(one), has_kana_lemma(one, tagset)

    return outline(entry) == outline(word)


def with_reading(word: Word, katakana: str, tagset: Tagset) -> Word:
    """The word, with its tag and inflection, read otherwise. With "", it is silent.

    Voicing, doubling or silence leaves it the same lexeme. Any other change makes it a lexeme of
    its own, of which we know only the spelling and the reading.
    """
    changed, base_form = word._replace(reading=tagset.in_kana(katakana)), tagset.base_form(word)
    columns = sound_columns(changed, base_form, tagset) | {"reading": changed.reading}
    is_guessed = not word.reading and not tagset.column(word, "lemma")  # so it has few fields
    lexeme = {"lemma": word.lemma, "base_spelling": base_form}
    if not katakana:
        columns["accent"] = ""
    elif tagset.spells_base_forms and not _is_joined_form(katakana, word):
        lexeme["lemma"] = katakana if has_kana_lemma(word, tagset) else base_form
        lexeme["base_reading"] = columns["spelt_base_reading"]
    if is_guessed or "base_reading" in lexeme:
        width = tagset.width if is_guessed else len(split_csv(word.features))
        changed = changed._replace(lemma=lexeme["lemma"])
        features = tagset.features(changed, word.features, width, **lexeme | columns)
        return changed._replace(features=features)
    return tagset.with_fields(word, **columns)


def _is_joined_form(katakana: str, word: Word) -> bool:
    """Whether a word's reading is this one, or becomes it by voicing or doubling."""
    own = to_katakana(word.reading)
    return katakana == own or katakana in sounds().joined_forms(own)
