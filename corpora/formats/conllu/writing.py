"""Writing CoNLL-U, for a batch that has its trees."""

import re
import string
import unicodedata
from bisect import bisect_left
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import pairwise

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.relations import find_sentences
from hinshi.corpora.batches.spans import split_list
from hinshi.corpora.formats.conllu.coreference import coreference_notes
from hinshi.corpora.formats.conllu.links import link_values
from hinshi.corpora.formats.conllu.misc import ENTITY_FIELDS, OUR_STRUCTURE, as_id, escape, items_of
from hinshi.corpora.formats.conllu.rows import Row, Rows, rows_of
from hinshi.corpora.sentence import Sentence, document_of
from hinshi.corpora.structure import as_tree, labelled_words
from hinshi.corpora.tagset import Tagset, covers
from hinshi.corpora.word import Word

_Notes = dict[int, dict[str, str]]
"""Items of MISC, escaped, by the index of their row."""
_OPENINGS = "# newdoc", "# newpar", "# global."
_WRITTEN_AFRESH = {
    *("BunsetuBILabel", "BunsetuDep", "BunsetuDoubt", "BunsetuHead", "InflForm", "InflType"),
    *("Lexeme", "Links", "NE", "Reading", "SpaceAfter", "SpacesAfter", "SpacesBefore"),
}
"""The keys that the reader takes in. A sentence that was read from CoNLL-U keeps its others."""


def render(batch: Batch, tagset: Tagset, cuts: Sequence[int]) -> list[bytes]:
    sentences, relations = replace(batch, source=None).sentences(), batch.relations
    rows = list(map(rows_of, sentences))
    found = find_sentences(
        relations.target_sentences, relations.sentences, batch.headers.ids, batch.headers.files
    )
    targets = split_list(found.tolist(), relations.bounds)
    notes: list[_Notes] = [defaultdict(dict) for _ in sentences]
    for (number, row), items in coreference_notes(sentences, rows, targets).items():
        notes[number][row] = items
    texts, declared = [], None
    for sentence, ours, theirs, note in zip(sentences, rows, targets, notes, strict=True):
        target_rows = [None if number < 0 else rows[number] for number in theirs]
        for row, value in link_values(sentence.relations, ours, target_rows).items():
            note[row]["Links"] = value
        document = sentence.file, document_of(sentence.id) or sentence.id
        declares = document != declared and _may_have_entities(sentence, note)
        declared = document if declares else declared
        texts.append(_text(sentence, ours, note, tagset, declares) if ours.rows else "")
    return ["".join(texts[first:stop]).encode() for first, stop in pairwise(cuts)]


def _may_have_entities(sentence: Sentence, notes: _Notes) -> bool:
    """Whether it has relations or mentions. A file's own declaration is among its comments."""
    if any(comment.startswith("# global.Entity") for comment in sentence.comments):
        return False
    return bool(notes) or (sentence.format == "conllu" and ENTITY_FIELDS in sentence.raw)


def _text(sentence: Sentence, rows: Rows, notes: _Notes, tagset: Tagset, declares: bool) -> str:
    text = sentence.text
    comments = [line.rstrip() for line in sentence.comments if line.startswith("#")]
    lines = [
        *(line for line in comments if line.startswith(_OPENINGS)),
        *[ENTITY_FIELDS] * declares,
        f"# sent_id = {as_id(sentence.id) or 1}",
        "# text = " + re.sub(r"[^\S\u3000]", " ", text.strip()),
        *[OUR_STRUCTURE] * bool(sentence.doubts),
        *(line for line in comments if not line.startswith(_OPENINGS)),
    ]
    _note_bunsetsu(notes, sentence, rows.rows)
    _note_spaces(notes, text, rows.rows)
    labels = labelled_words(sentence.entities, sentence.offsets())
    for index, (number, start, end, head, relation) in enumerate(rows.rows):
        word, node, form = sentence.words[number], sentence.tree[number], text[start:end]
        lemma, of_word = _lemma_and_items(word, form, node.upos, node.lemma, tagset)
        items = of_word | notes[index]
        if number in labels:
            items["NE"] = escape(labels[number])
        if sentence.format == "conllu":
            others = items_of(word.features).items()
            items |= {key: value for key, value in others if key not in _WRITTEN_AFRESH}
        misc = "|".join([f"{key}={items[key]}" for key in sorted(items) if items[key]]) or "_"
        tags = f"{node.upos}\t{word.tag or '_'}\t{node.feats or '_'}"
        lines.append(f"{index + 1}\t{form}\t{lemma}\t{tags}\t{head + 1}\t{relation}\t_\t{misc}")
    return "\n".join(lines) + "\n\n"


@lru_cache(maxsize=50_000)
def _lemma_and_items(
    word: Word, form: str, upos: str, given_lemma: str, tagset: Tagset
) -> tuple[str, dict[str, str]]:
    """The LEMMA of a row, and the items of MISC that follow from its word."""
    is_whole = form == word.surface.strip()
    lemma = given_lemma or ud_lemma(word, upos, tagset)
    items = {
        "InflForm": word.inflection_form,
        "InflType": word.inflection_type,
        "Lexeme": word.lemma if is_whole and lemma != word.lemma else "",
        "Reading": word.reading,
    }
    space = " " if " " in word.surface else "_"  # UD allows few lemmas with spaces
    lemma = space.join(lemma.split()) * is_whole or form
    return lemma, {key: escape(value) for key, value in items.items() if value}


def ud_lemma(word: Word, upos: str, tagset: Tagset) -> str:
    """The lemma as GSD has it: ページ for UniDic's ページ-page, and 東京 for トウキョウ."""
    if upos == "AUX" and word.lemma in tagset.auxiliary_lemmas:
        return tagset.auxiliary_lemmas[word.lemma]
    spelling = tagset.column(word, "base_spelling")
    is_name = any(covers(upper, word.tag) for upper in tagset.kana_lemmas)
    if spelling and (is_name or spelling in string.punctuation):  # UniDic's lexeme for ! is ！
        return spelling
    has_gloss = "base_spelling" in tagset.columns_at(tagset.width) and "-" not in word.surface
    return word.lemma.partition("-")[0] * has_gloss or word.lemma


def _note_bunsetsu(notes: _Notes, sentence: Sentence, rows: Sequence[Row]) -> None:
    """Each bunsetsu's link is noted on the word that carries it.

    Where UD has turned the link round or dropped it, a word of its head is noted too.
    """
    starts, phrases = [row.start for row in rows], sentence.phrases
    spans = [range(bisect_left(starts, p.start), bisect_left(starts, p.end)) for p in phrases]
    kept = [number for number, span in enumerate(spans) if span]
    renumbered = {old: new for new, old in enumerate(kept)} | {-1: -1}
    heads = as_tree([renumbered.get(phrases[old].head, len(kept)) for old in kept]) if kept else []
    for old, head in zip(kept, heads, strict=True):
        span, theirs = spans[old], range(-1, 0) if head < 0 else spans[kept[head]]
        for index in span:
            notes[index]["BunsetuBILabel"] = "B" if index == span.start else "I"
        leaving = [index for index in span if rows[index].head not in span]
        carrier = next((index for index in leaving if rows[index].head in theirs), leaving[-1])
        notes[carrier]["BunsetuDep"] = escape(phrases[old].kind)
        notes[carrier]["BunsetuDoubt"] = sentence.doubts[old] if sentence.doubts else ""
        if rows[carrier].head not in theirs:
            notes[carrier]["BunsetuHead"] = str(theirs.start + 1)


def _note_spaces(notes: _Notes, text: str, rows: Sequence[Row]) -> None:
    notes[0]["SpacesBefore"] = escape(text[: rows[0].start])
    next_starts = [*(row.start for row in rows[1:]), len(text)]
    for index, (row, next_start) in enumerate(zip(rows, next_starts, strict=True)):
        if row.end == next_start:
            notes[index]["SpaceAfter"] = "No"
        elif text[row.end : next_start] != " " or index + 1 == len(rows):
            notes[index]["SpacesAfter"] = escape(text[row.end : next_start])


def new_documents(batch: Batch) -> list[str]:
    """A source in CoNLL-U has such lines among its comments, if it has documents."""
    formats = (batch if batch.source is None else batch.source).headers.formats
    documents = map(document_of, batch.headers.ids)
    return [
        f"# newdoc id = {as_id(document)}\n"
        if document and format != "conllu" and text.strip()
        else ""
        for document, format, text in zip(documents, formats, batch.texts(), strict=True)
    ]


def losses(batch: Batch) -> set[str]:
    texts, lost = batch.texts(), set()
    if not all(map(str.strip, texts)):
        lost.add("sentences with no words")
    if batch.tokens.each(lambda word: word.surface.isspace()).any():
        lost.add("the tags of spaces")
    if not all(unicodedata.is_normalized("NFC", text) for text in texts):
        lost.add("validity for text that is not in Unicode NFC (it is written unchanged)")
    return lost
