"""CoNLL-U. Bunsetsu, readings, inflection and named entities are in MISC."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Sequence
from typing import NamedTuple

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.formats import Format, parsing_each, quoted, rendering_each
from hinshi.corpora.sentence import Sentence, document_of
from hinshi.corpora.structure import as_tree, entities_from, entity_labels, phrases_from
from hinshi.corpora.tagset import Tagset, get_tagset
from hinshi.corpora.universal.bunsetsu import Token, analyse, unanalysed
from hinshi.corpora.word import Word
from hinshi.support.errors import HinshiError

_ROW = re.compile(r"\d{1,9}([-.]\d{1,9})?(\t[^\t]+){9}\t*$").match
_ESCAPES = {" ": r"\s", "\t": r"\t", "\n": r"\n", "\r": r"\r", "|": r"\p", "\\": r"\\"}
_UNESCAPES = {escape: char for char, escape in _ESCAPES.items()}
_OUR_STRUCTURE = "# structure = found by hinshi"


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


def _escape(text: str) -> str:
    return re.sub(r"[\s|\\]", lambda m: _ESCAPES.get(m[0], f"\\u{ord(m[0]):04X}"), text)


def _unescape(text: str) -> str:
    pattern = r"\\u(?![dD][89a-fA-F])([0-9A-Fa-f]{4})|\\[stnrp\\]"
    return re.sub(pattern, lambda m: chr(int(m[1], 16)) if m[1] else _UNESCAPES[m[0]], text)


def parse(lines: list[str], tagset: Tagset) -> Sentence:
    sentence, rows = Sentence([]), list[_Row]()
    comments = sentence.comments = []
    multiwords = []
    for number, line in enumerate(lines, 1):
        if line.startswith("#"):
            key, _, value = map(str.strip, line[1:].partition("="))
            if key == "sent_id":
                sentence.id = value
            elif key != "text" and line != _OUR_STRUCTURE:
                comments.append(line)
        elif _ROW(line):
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
    if _OUR_STRUCTURE in lines:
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
    lemma = row.form if row.lemma == "_" else row.lemma
    return Word(row.form, tag, inflection_type, form, lemma, note.get("Reading", ""), row.misc)


def _notes(misc: str) -> dict[str, str]:
    pairs = (item.partition("=") for item in misc.split("|"))
    return {key: _unescape(value) if "\\" in value else value for key, _, value in pairs}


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
    for row, note in zip(rows, notes, strict=True):
        phrase, head = phrase_of[row.id], phrase_of.get(row.head, -1)
        if phrase >= 0 and head != phrase:
            openings[phrase] = openings[phrase][0], head, note.get("BunsetuDep", "D")
    sentence.phrases = phrases_from(openings, offsets[-1])


def _links(
    words: Sequence[Word], starts: Sequence[int], sentence: Sentence, tagset: Tagset
) -> list[tuple[Token, dict[str, str]]]:
    """Each token with its head counted from 1, and its notes on bunsetsu."""
    phrases = sentence.phrases
    if not phrases:
        return [
            (_placed(token, at, 0, 0), {}) for at, token in enumerate(unanalysed(words, tagset))
        ]
    spans = [range(bisect_left(starts, p.start), bisect_left(starts, p.end)) for p in phrases]
    kept = [index for index, span in enumerate(spans) if span]
    renumbered = {old: new for new, old in enumerate(kept)} | {-1: -1}
    heads = as_tree([renumbered.get(phrases[old].head, len(kept)) for old in kept])
    trees = [analyse(words[spans[old].start : spans[old].stop], tagset) for old in kept]
    centres = [
        spans[old].start + next(at for at, token in enumerate(tree) if token.head == at)
        for old, tree in zip(kept, trees, strict=True)
    ]
    rows = []
    for old, head, tree in zip(kept, heads, trees, strict=True):
        for at, token in enumerate(tree):
            note = {"BunsetuBILabel": "I" if at else "B"}
            if token.head == at:
                note["BunsetuDep"] = phrases[old].kind
                note["BunsetuDoubt"] = sentence.doubts[old] if sentence.doubts else ""
            rows.append(
                (_placed(token, at, spans[old].start, 0 if head < 0 else centres[head] + 1), note)
            )
    return rows


def _placed(token: Token, at: int, first: int, outer_head: int) -> Token:
    """A bunsetsu's token, with its head counted in the sentence."""
    if token.head != at:
        return token._replace(head=first + token.head + 1)
    return Token(token.upos, outer_head, "dep" if outer_head else "root")


def _new_documents(batch: Batch) -> list[str]:
    """A source in CoNLL-U has such lines among its comments, if it has documents."""
    formats = (batch if batch.source is None else batch.source).headers.formats
    documents = map(document_of, batch.headers.ids)
    return [
        f"# newdoc id = {_as_id(document)}\n"
        if document and format != "conllu" and text.strip()
        else ""
        for document, format, text in zip(documents, formats, batch.texts(), strict=True)
    ]


def _as_id(text: str) -> str:
    return re.sub(r"[/\s]", "_", text)


def render(sentence: Sentence, tagset: Tagset) -> str:
    offsets, text = sentence.offsets(), sentence.text
    labels = entity_labels(sentence.entities, offsets)
    # A FORM may not start or end with a space, so spaces go into MISC.
    tokens = [
        (start + found.start(), start + found.end(), word, label)
        for (start, _, word), label in zip(sentence.spans(), labels, strict=True)
        for found in re.finditer(r"\S+(?: \S+)*", word.surface)
    ]
    if not tokens:
        return ""
    starts = [start for start, *_ in tokens]
    links = _links([word for _, _, word, _ in tokens], starts, sentence, tagset)
    lines = [
        f"# sent_id = {_as_id(sentence.id) or 1}",
        "# text = " + re.sub(r"[^\S\u3000]", " ", text.strip()),
        *[_OUR_STRUCTURE] * bool(sentence.doubts),
        *(line.rstrip() for line in sentence.comments if line.startswith("#")),
    ]
    for index, (start, end, word, label) in enumerate(tokens):
        (upos, head, relation), note = links[index]
        after = text[end : starts[index + 1] if index + 1 < len(starts) else None]
        note |= {
            "InflForm": word.inflection_form,
            "InflType": word.inflection_type,
            "NE": "" if label == "O" else label,
            "Reading": word.reading,
            "SpaceAfter": "" if after else "No",
            "SpacesAfter": "" if after == " " and index + 1 < len(starts) else after,
            "SpacesBefore": "" if index else text[:start],
        }
        misc = "|".join(f"{key}={_escape(value)}" for key, value in note.items() if value)
        is_whole = text[start:end] == word.surface.strip()
        space = " " if " " in word.surface else "_"  # UD allows few lemmas with spaces
        lemma = space.join(word.lemma.split()) * is_whole or text[start:end]
        tags = upos, word.tag or "_"
        row = index + 1, text[start:end], lemma, *tags, "_", head, relation, "_", misc or "_"
        lines.append("\t".join(map(str, row)))
    return "\n".join(lines) + "\n\n"


def _losses(batch: Batch) -> set[str]:
    texts, lost = batch.texts(), set()
    if not all(map(str.strip, texts)):
        lost.add("sentences with no words")
    if batch.tokens.each(lambda word: word.surface.isspace()).any():
        lost.add("the tags of spaces")
    if not all(unicodedata.is_normalized("NFC", text) for text in texts):
        lost.add("validity for text that is not in Unicode NFC (it is written unchanged)")
    return lost


FORMAT = Format(
    ".conllu",
    claims=_ROW,
    parse=parsing_each(parse),
    render=rendering_each(render),
    end=re.compile(r"\n[ \t]*\n"),
    start=re.compile(r"(?<=\n)(?<!\n\n)# (?:sent_id|newdoc)\b"),
    holds=("comments", "bunsetsu", "entities"),
    losses=_losses,
    headings=_new_documents,
)
