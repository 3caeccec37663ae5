"""Making the entry of a word, so that all its fields agree with its reading."""

from collections.abc import Sequence
from os.path import commonprefix

from hinshi.corpora.lexical.rows import split_csv
from hinshi.corpora.lexical.scripts import LONG_VOWEL_MARKS, kana_readings, to_katakana
from hinshi.corpora.lexical.sounds import sounds
from hinshi.corpora.tagset import Tagset, covers, type_in_tag
from hinshi.corpora.word import GUESSED, Details, Word, full_tag_of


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


def reading_of_form(surface: str, details: Details) -> str:
    """The reading that follows from a word's other details, or nothing if they leave it open.

    It is its base form's with its own ending, and must sound as its pronunciation does.
    """
    base, reading = details.base_spelling, details.base_word_form
    if not (base and reading and details.pronunciation):
        return ""
    shared = len(commonprefix([surface, base]))  # noqa: RUF071 (they are no paths)
    plain = reading.removesuffix(to_katakana(base[shared:])) + to_katakana(surface[shared:])
    sound_of, said = sounds().sound_of, details.pronunciation
    guesses = details.word_form, plain, *sounds().joined_forms(plain)
    fitting = [guess for guess in guesses if sound_of(guess) == sound_of(said)]
    return next(
        iter([*kana_readings(surface), *fitting]), "" if LONG_VOWEL_MARKS[0] in said else said
    )


def own_details(word: Word, base_form: str, tagset: Tagset) -> Details:
    """The details of a word that is a lexeme of its own. They all follow from its reading."""
    word = Word(word.surface, *full_tag_of(word), base_form, word.reading)
    if not tagset.spells_base_forms:
        return Details(tagset.pronounce(word))
    reading = base_reading(word, base_form)
    return Details(
        pronunciation=tagset.pronounce(word),
        lexeme_reading=reading,
        base_spelling=base_form,
        base_reading=reading,
        base_pronunciation=tagset.pronounce(Word(base_form, *word[1:5], reading)),
        word_form=word.reading,
        base_word_form=reading,
    )


def bare_row(word: Word, tagset: Tagset, like: str = "") -> Word:
    """The word with a row that has its own fields and a pronunciation, and no further details."""
    return tagset.rows.written(word.with_details(Details(tagset.pronounce(word))), like)


def nearest_first(entries: Sequence[Word], katakana: str) -> list[Word]:
    """Some entries, led by those that have a reading, or come to it by voicing or doubling."""
    return sorted(entries, key=lambda entry: not _is_joined_form(katakana, entry))


def read_as(word: Word, katakana: str, entries: Sequence[Word], tagset: Tagset) -> Word:
    """The word with a reading, as the lexeme that has it among the entries for its surface.

    It keeps its tag and inflection, and an entry with those comes first.
    """
    if not katakana:
        return with_reading(word, "", tagset)
    alike = [entry for entry in entries if _outline(entry, tagset) == _outline(word, tagset)]
    own = [entry for entry in alike if entry.tag == word.tag]
    for some in [word, *own], [entry for entry in alike if entry.tag != word.tag]:
        for entry in some:
            if to_katakana(entry.reading) == katakana:
                return entry if entry.tag == word.tag else tagset.rows.with_tag_of(word, entry)
        for entry in some:
            if _is_joined_form(katakana, entry):
                return with_reading(tagset.rows.with_tag_of(word, entry), katakana, tagset)
    return with_reading(word, katakana, tagset)


def _outline(word: Word, tagset: Tagset) -> tuple[object, ...]:
    """What two words must share if one is to have the lexeme of the other."""
    inflection = word.inflection_type or type_in_tag(word.tag), word.inflection_form
    return inflection, word.base_form, has_kana_lemma(word, tagset)


def with_reading(word: Word, katakana: str, tagset: Tagset) -> Word:
    """The word, with its tag and inflection, read otherwise. With "", it is silent.

    Voicing, doubling or silence leaves it the same lexeme. Any other change makes it a lexeme of
    its own, of which we know only the spelling and the reading.
    """
    changed = word._replace(reading=tagset.in_kana(katakana))
    details = own_details(changed, word.base_form, tagset)
    is_guessed = not word.reading and word.details.origin == GUESSED  # so it has few fields
    if katakana and tagset.spells_base_forms and not _is_joined_form(katakana, word):
        lemma = katakana if has_kana_lemma(word, tagset) else word.base_form
        changed = changed._replace(lemma=lemma)
    elif not is_guessed:
        values = details._replace(accent=word.details.accent if katakana else "")._asdict()
        del values["lexeme_reading"], values["base_spelling"]
        return tagset.rows.rewritten(word, reading=changed.reading, **values)
    width = tagset.width if is_guessed else len(split_csv(word.features))
    return tagset.rows.written(changed.with_details(details), word.features, width, has_lemma=True)


def with_pronunciation(word: Word, katakana: str, tagset: Tagset) -> Word:
    """A word that has no reading gets this one too."""
    word = word if word.reading else with_reading(word, katakana, tagset)
    return tagset.rows.rewritten(word, pronunciation=katakana)


def _is_joined_form(katakana: str, word: Word) -> bool:
    """Whether a word's reading is this one, or becomes it by voicing or doubling."""
    own = to_katakana(word.reading)
    return katakana == own or katakana in sounds().joined_forms(own)
