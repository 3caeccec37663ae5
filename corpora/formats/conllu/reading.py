"""Reading CoNLL-U."""

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.links.documents import Document
from hinshi.corpora.batches.trees import NO_NODE
from hinshi.corpora.formats import Faults, parsing_each, quoted
from hinshi.corpora.formats.conllu.links import read_links, with_targets
from hinshi.corpora.formats.conllu.misc import ENTITY_FIELDS, OUR_STRUCTURE, items_of, unescape
from hinshi.corpora.sentence import Node, Sentence
from hinshi.corpora.structure import as_tree, entities_from, phrases_from
from hinshi.corpora.tagset import Tagset, get_tagset
from hinshi.corpora.word import Details, Word
from hinshi.support.errors import HinshiError

is_row = re.compile(r"\d{1,9}([-.]\d{1,9})?(\t[^\t]+){9}\t*$").match
_UNREAD = {
    "multiword tokens": re.compile(r"^\d+-\d+\t", re.MULTILINE).search,
    "empty nodes": re.compile(r"^\d+\.\d+\t", re.MULTILINE).search,
    "DEPS": re.compile(r"^\d+(?:\t[^\t\n]+){7}\t[^_\t\n]", re.MULTILINE).search,
}


class _Row(NamedTuple):
    id: str
    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str
    head: str
    deprel: str
    deps: str
    misc: str = "_"


def parse(
    blocks: Sequence[str], documents: Sequence[Document], tagset: Tagset
) -> tuple[Batch, Faults]:
    batch, faults = parsing_each(_parse_lines)(blocks, documents, tagset)
    return replace(batch, relations=with_targets(batch)), faults


def unread_parts(batch: Batch) -> set[str]:
    """What those of its sentences that were read from CoNLL-U had, and a batch has no place for."""
    sentences = zip(batch.headers.raws, batch.headers.formats, strict=True)
    text = "".join(raw for raw, format in sentences if format == "conllu")
    return {part for part, is_in in _UNREAD.items() if is_in(text)}


def _parse_lines(lines: list[str], tagset: Tagset) -> Sentence:
    sentence, rows = Sentence([]), list[_Row]()
    comments = sentence.comments = []
    multiwords = []
    for number, line in enumerate(lines, 1):
        if line.startswith("#"):
            key, _, value = map(str.strip, line[1:].partition("="))
            if key == "sent_id":
                sentence.id = value
            elif key != "text" and line.rstrip() not in (OUR_STRUCTURE, ENTITY_FIELDS):
                comments.append(line)
        elif is_row(line):
            row = line.rstrip().split("\t")
            if "-" in row[0]:
                multiwords.append((len(rows), _Row(*row[:10])))
            elif "." not in row[0]:
                rows.append(_Row(*row[:10]))
        elif line.strip():
            raise HinshiError(f"a word has ten fields between tabs: {quoted(line)}", line=number)
    rows, token_misc = _with_multiwords(rows, multiwords)
    notes = [_notes(f"{row.misc}|{token_misc.get(row.id, '')}") for row in rows]
    _fill(sentence, rows, notes)
    if OUR_STRUCTURE in map(str.rstrip, lines):
        doubts = [note.get("BunsetuDoubt", "") for note in notes if "BunsetuDep" in note]
        sentence.doubts = doubts if len(doubts) == len(sentence.phrases) else ()
    return sentence


def _with_multiwords(
    rows: list[_Row], multiwords: list[tuple[int, _Row]]
) -> tuple[list[_Row], dict[str, str]]:
    """The rows that spell the text, and what their multiword tokens add to their MISC, by id.

    Each multiword token comes with the index of its first row. If its rows do not spell it, as
    zu and dem do not spell zum, they become one row with their tags and lemmas joined by +.
    """
    rows, token_misc = list(rows), dict[str, str]()
    for index, token in reversed(multiwords):
        first, last = map(int, token.id.split("-"))
        parts = rows[index : index + max(last - first + 1, 0)]
        if parts and "".join(part.form for part in parts) != token.form:
            lemma, upos, xpos = (
                "+".join(value for part in parts if (value := getattr(part, name)) != "_") or "_"
                for name in ("lemma", "upos", "xpos")
            )
            joined = parts[0]._replace(form=token.form, lemma=lemma, upos=upos, xpos=xpos)
            rows[index : index + len(parts)] = parts = [joined]
        token_misc |= {part.id: "SpaceAfter=No" for part in parts[:-1]}
        token_misc |= {part.id: token.misc for part in parts[-1:]}
    return rows, token_misc


def _word(row: _Row, note: dict[str, str]) -> Word:
    tag = row.upos if row.xpos == "_" else row.xpos
    inflection_type, form = note.get("InflType", ""), note.get("InflForm", "")
    if "Inf" in note:  # GiNZA's, whose XPOS lacks the type that a UniDic tag ends in
        inflection_type, _, form = note["Inf"].partition(",")
        if f"{tag}-{inflection_type}" in get_tagset("unidic").tag_parts:
            tag, inflection_type = f"{tag}-{inflection_type}", ""
    lemma = note.get("Lexeme") or (row.form if row.lemma == "_" else row.lemma)
    word = Word(row.form, tag, inflection_type, form, lemma, note.get("Reading", ""), row.misc)
    word.details = Details(misc=row.misc)
    return word


def _notes(misc: str) -> dict[str, str]:
    """The values of MISC. That of Links is unescaped in parts, once it is cut up."""
    return {key: text if key == "Links" else unescape(text) for key, text in items_of(misc).items()}


def _fill(sentence: Sentence, rows: list[_Row], notes: list[dict[str, str]]) -> None:
    """Give a sentence the words of its rows, with an untagged word for each run of spaces."""
    words: list[Word] = []
    labels, starts = [], []
    for row, note in zip(rows, notes, strict=True):
        if before := note.get("SpacesBefore"):
            words.append(Word(before, "", lemma=before))
            labels.append("O")
        starts.append(len(words))
        words.append(_word(row, note))
        labels.append(note.get("NE", "O"))
        usual = "" if note.get("SpaceAfter") == "No" or row is rows[-1] else " "
        if after := note.get("SpacesAfter", usual):
            words.append(Word(after, "", lemma=after))
            following = notes[len(starts)].get("NE", "O") if row is not rows[-1] else "O"
            labels.append(following if following.startswith("I-") else "O")
    sentence.words = words
    offsets = sentence.offsets()
    sentence.entities = entities_from(labels, offsets)
    openings: list[tuple[int, int, str]] = []
    phrase_of = {}
    for index, (row, note) in enumerate(zip(rows, notes, strict=True)):
        if note.get("BunsetuBILabel") == "B":
            openings.append((offsets[starts[index]] if openings else 0, -1, "D"))
        phrase_of[row.id] = len(openings) - 1
    marked = {
        phrase_of[row.id] for row, note in zip(rows, notes, strict=True) if "BunsetuDep" in note
    }
    for row, note in zip(rows, notes, strict=True):
        phrase, head = phrase_of[row.id], phrase_of.get(note.get("BunsetuHead", row.head), -1)
        is_link = "BunsetuDep" in note or (head != phrase and phrase not in marked)
        if phrase >= 0 and is_link:
            openings[phrase] = openings[phrase][0], head, note.get("BunsetuDep", "D")
    sentence.phrases = phrases_from(openings, offsets[-1])
    sentence.tree = _tree(rows, starts, len(words))
    for start, note in zip(starts, notes, strict=True):
        if "Links" in note:
            sentence.relations = [*sentence.relations, *read_links(note["Links"], start, offsets)]


def _tree(rows: list[_Row], starts: list[int], word_count: int) -> list[Node]:
    """A node for each word, or none unless the rows have labels and make a tree."""
    row_numbers = {row.id: number for number, row in enumerate(rows)} | {"0": -1}
    heads = [row_numbers.get(row.head, len(rows)) for row in rows]
    if not rows or any("_" in (row.upos, row.deprel) for row in rows) or as_tree(heads) != heads:
        return []
    nodes = [NO_NODE] * word_count
    for row, start, head in zip(rows, starts, heads, strict=True):
        feats = "" if row.feats == "_" else row.feats
        nodes[start] = Node(
            row.upos, -1 if head < 0 else starts[head], row.deprel, feats, row.lemma
        )
    return nodes
