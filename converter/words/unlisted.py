"""Making the words that the dictionary lacks, from their tags and from what the source says."""

from collections.abc import Sequence

from hinshi.analyzer.search.constraints import GUESSED
from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.decode import Unlisted
from hinshi.corpora.lexical.entries import (
    base_reading,
    has_kana_lemma,
    nearest_first,
    own_details,
    with_reading,
)
from hinshi.corpora.lexical.scripts import kana_readings, to_katakana
from hinshi.corpora.tagset import Tagset, covers, type_in_tag
from hinshi.corpora.word import Word, get_surface, offsets_of
from hinshi.rules.patterns import NO_VALUE, WordPattern, field_of
from hinshi.support.kernels import NONE


def make_word(compiled: CompiledPack, unlisted: Unlisted) -> Word:
    sources, start, end = unlisted.sources, unlisted.start, unlisted.end
    dictionary, text = compiled.dictionary, "".join(map(get_surface, sources))
    tagset, is_whole_entry = dictionary.tagset, compiled.pack.makes_whole_entries
    word = compiled.catalog.full_tag_of(unlisted.entry)._replace(surface=text[start:end])
    is_uncovered = dictionary.is_empty and unlisted.origin == GUESSED
    if is_uncovered or compiled.builder.builds[unlisted.supplier]:
        return compiled.builder.word(_parts(unlisted), unlisted.supplier, word)
    target = None if unlisted.supplier == NONE else compiled.constraints[unlisted.supplier].word
    if target and not any(covers(tag, word.tag) for tag in target.values("tag") or [word.tag]):
        word = Word(word.surface, *map(target.value, ("tag", "type", "form")))
    if is_whole_entry and target and (listed := _read_otherwise(compiled, word.surface, target)):
        return listed
    lemma = spelling = known_lemma = _lemma(word, unlisted, compiled.pack.source)
    reading = tagset.in_kana(_reading(sources, text[:start], text[end:]))
    if target:
        lemma, reading = target.value("lemma") or lemma, target.value("reading") or reading
        if word.inflection_form or not tagset.spells_base_forms:
            spelling = lemma
    if reading == NO_VALUE:
        reading = ""
    elif is_whole_entry:
        reading = tagset.in_kana("".join(kana_readings(reading or word.surface)[:1])) or reading
    word = word._replace(lemma=lemma or word.surface, reading=reading)
    spelling = spelling or word.surface
    if not (target and target.values("tag") == (word.tag,)):
        word = _typed_by_base_form(word, spelling, tagset)
    if target and target.value("lemma"):
        known_lemma = lemma
    elif tagset.spells_base_forms and word.reading and has_kana_lemma(word, tagset):
        word = word._replace(lemma=word.reading)
    details = own_details(word, spelling, tagset)
    if not is_whole_entry:  # UniDic's reading then stands for its pronunciation
        sound = word.reading if tagset.spells_base_forms else ""
        details = details._replace(
            pronunciation=sound, base_pronunciation="", word_form="", base_word_form=""
        )
    has_lemma = is_whole_entry and bool(known_lemma and word.surface.strip())
    width = dictionary.layout.width
    return tagset.rows.written(word.with_details(details), word.features, width, has_lemma)


def _parts(unlisted: Unlisted) -> list[Word]:
    """The source words that it spells. A piece of one has no tag, and only a stem has its lemma."""
    parts, offsets = [], offsets_of(unlisted.sources)
    for word, offset in zip(unlisted.sources, offsets, strict=False):
        start, end = max(unlisted.start - offset, 0), unlisted.end - offset
        before, piece, after = word.surface[:start], word.surface[start:end], word.surface[end:]
        if before or after:
            lemma = word.base_form if not before and field_of(word, "type") else piece
            word = Word(piece, "", lemma=lemma, reading=_reading([word], before, after))
        parts.append(word)
    return parts


def _read_otherwise(compiled: CompiledPack, surface: str, target: WordPattern) -> Word | None:
    """The entry that a target asks for in all but its reading, with that reading."""
    asked, tagset = target.value("reading"), compiled.dictionary.tagset
    for reading in [""] if asked == NO_VALUE else kana_readings(asked)[:1]:
        for entry in nearest_first(compiled.dictionary.words(surface), reading):
            if target.matches(word := with_reading(entry, reading, tagset)):
                return word
    return None


def _lemma(word: Word, unlisted: Unlisted, source_tagset: Tagset) -> str:
    """A lemma carries over to the same word, and to an inflected one with more or fewer endings."""
    source, *others = unlisted.sources
    are_endings = _inflects(word) and all(source_tagset.role_of(w) == "function" for w in others)
    if (others and not are_endings) or unlisted.start or _inflects(word) != _inflects(source):
        return ""
    return source.base_form if _inflects(word) or unlisted.end == len(source.surface) else ""


def _inflects(word: Word) -> bool:
    """A treebank in UniDic gives a word's inflection type, and not its form."""
    return bool(word.inflection_form or type_in_tag(word.tag))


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


def _typed_by_base_form(word: Word, spelling: str, tagset: Tagset) -> Word:
    """In UniDic, the base form's reading settles some inflection types."""
    if not tagset.spells_base_forms:
        return word
    reading = base_reading(word, spelling)
    part, inflection_type = tagset.tag_parts.get(word.tag, ("", ""))
    if inflection_type in tagset.types_by_ending:
        for other, ending in tagset.types_by_ending.items():
            if (reading or to_katakana(spelling)).endswith(ending):
                word = word._replace(tag=f"{part}-{other}", features="")
    return word
