"""Making the words that the dictionary lacks, from their tags and from what the source says."""

from collections.abc import Sequence
from os.path import commonprefix

from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.decode import Unlisted
from hinshi.corpora.scripts import kana_readings, to_katakana
from hinshi.corpora.tagset import Tagset, covers
from hinshi.corpora.word import Word, get_surface
from hinshi.support.kernels import NONE


def make_word(compiled: CompiledPack, unlisted: Unlisted) -> Word:
    sources, start, end, entry, _, supplier = unlisted
    dictionary, text = compiled.dictionary, "".join(map(get_surface, sources))
    tagset, word = dictionary.tagset, compiled.catalog.full_tag_of(entry)
    word = word._replace(surface=text[start:end])
    target = None if supplier == NONE else compiled.constraints[supplier].word
    if target and not any(covers(tag, word.tag) for tag in target.values("tag") or [word.tag]):
        word = Word(word.surface, *map(target.value, ("tag", "type", "form")))
    # A lemma carries over to the same word, or to the inflected stem of an inflected word.
    inflected = bool(word.inflection_form), bool(sources[0].inflection_form)
    is_same = all(inflected) or (not any(inflected) and end == len(text))
    lemma = sources[0].lemma if len(sources) == 1 and start == 0 and is_same else ""
    reading = tagset.in_kana(_reading(sources, text[:start], text[end:]))
    if target:
        lemma, reading = target.value("lemma") or lemma, target.value("reading") or reading
    word = word._replace(lemma=lemma or word.surface, reading=reading)
    return _with_features(word, tagset, dictionary.layout.width)


def _reading(sources: Sequence[Word], before: str, after: str) -> str:
    """The sources' reading without the kana before and after the word, if they are kana."""
    readings = [kana_readings(word.reading) for word in sources]
    if not all(readings):
        return ""
    whole = "".join(alternatives[0] for alternatives in readings)
    if not (before or after):
        return whole
    before, after = to_katakana(before), to_katakana(after)
    fits = whole.startswith(before) and whole.endswith(after)
    return whole[len(before) : len(whole) - len(after)] if fits else ""


def _with_features(word: Word, tagset: Tagset, width: int) -> Word:
    """UniDic also has the reading of the base form, which settles some types and lemmas."""
    if "base_reading" not in tagset.columns_at(tagset.width):
        return word._replace(features=tagset.features(word, word.features, width))
    base_spelling, base_reading = word.lemma, _base_reading(word)
    part, inflection_type = tagset.tag_parts.get(word.tag, ("", ""))
    if inflection_type in tagset.types_by_ending:
        for other, ending in tagset.types_by_ending.items():
            if (base_reading or to_katakana(word.lemma)).endswith(ending):
                word = word._replace(tag=f"{part}-{other}", features="")
    if word.reading and any(covers(upper, word.tag) for upper in tagset.kana_lemmas):
        word = word._replace(lemma=word.reading)
    features = tagset.features(
        word,
        word.features,
        width,
        base_spelling=base_spelling,
        base_reading=base_reading,
        spelt_base_reading=base_reading,
    )
    return word._replace(features=features)


def _base_reading(word: Word) -> str:
    """The reading with the lemma's ending: 走っ, read ハシッ, from 走る gives ハシル."""
    if word.surface == word.lemma:
        return "".join(kana_readings(word.reading)[:1])
    shared = len(commonprefix([word.surface, word.lemma]))  # noqa: RUF071 (they are no paths)
    ending, lemmas = to_katakana(word.surface[shared:]), to_katakana(word.lemma[shared:])
    if not word.reading or not word.reading.endswith(ending):
        return ""
    return "".join(kana_readings(word.reading.removesuffix(ending) + lemmas)[:1])
