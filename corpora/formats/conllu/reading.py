"""Reading CoNLL-U."""

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from itertools import accumulate
from typing import NamedTuple

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.links.documents import Document
from hinshi.corpora.batches.trees import NO_HEAD, NO_NODE
from hinshi.corpora.formats import Faults, parsing_each, quoted
from hinshi.corpora.formats.conllu.enhanced import with_enhanced
from hinshi.corpora.formats.conllu.links import read_links, with_targets
from hinshi.corpora.formats.conllu.misc import ENTITY_FIELDS, OUR_STRUCTURE, values_of
from hinshi.corpora.formats.conllu.words import read_word
from hinshi.corpora.sentence import Node, Sentence
from hinshi.corpora.structure import entities_from, phrases_from
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.support.errors import HinshiError

is_row = re.compile(r"\d{1,9}([-.]\d{1,9})?(\t[^\t]+){9}\t*$").match
UNREAD = {
    "multiword tokens": re.compile(r"^\d+-\d+\t", re.MULTILINE).search,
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


def _parse_lines(lines: list[str], tagset: Tagset) -> Sentence:
    sentence, rows = Sentence([]), list[_Row]()
    comments = sentence.comments = []
    multiwords, text, empty_nodes = [], "", list[_Row]()
    for number, line in enumerate(lines, 1):
        if line.startswith("#"):
            key, _, value = map(str.strip, line[1:].partition("="))
            if key == "sent_id":
                sentence.id = value
            elif key == "text":
                text = value
            elif line.rstrip() not in (OUR_STRUCTURE, ENTITY_FIELDS):
                comments.append(line)
        elif is_row(line):
            row = line.rstrip().split("\t")
            if "-" in row[0]:
                multiwords.append((len(rows), _Row(*row[:10])))
            else:
                (empty_nodes if "." in row[0] else rows).append(_Row(*row[:10]))
        elif line.strip():
            raise HinshiError(f"a word has ten fields between tabs: {quoted(line)}", line=number)
    old_ids = [row.id for row in rows]
    rows, token_misc = _with_multiwords(rows, multiwords)
    notes = [values_of(f"{row.misc}|{token_misc.get(row.id, '')}") for row in rows]
    _note_spaces(text, rows, notes)
    words = [read_word(row.form, row.lemma, row.upos, row.xpos, row.misc) for row in rows]
    if empty_nodes or any(row.deps != "_" for row in rows):
        words = _enhanced(words, rows, old_ids, empty_nodes)
    _fill(sentence, words, rows, notes)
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


def _enhanced(
    words: list[Word], rows: list[_Row], old_ids: list[str], empty_nodes: list[_Row]
) -> list[Word]:
    """The words with their DEPS, and with the empty nodes after them. The first takes those before.

    A row that has joined a multiword token's first has that one's id.
    """
    kept = {row.id for row in rows}
    ids = dict(zip(old_ids, map(str, accumulate(int(id in kept) for id in old_ids)), strict=True))
    nodes = defaultdict(list)
    for node in empty_nodes:
        nodes[ids.get(node.id.partition(".")[0], "1")].append(node)
    return [
        with_enhanced(word, row.deps, nodes[ids[row.id]], ids)
        for word, row in zip(words, rows, strict=True)
    ]


def _note_spaces(text: str, rows: list[_Row], notes: list[dict[str, str]]) -> None:
    """Where MISC says only that a space follows a word, `# text` tells which."""
    if len(text.split()) == text.count(" ") + 1:  # nearly always
        return
    rest = text
    for row, note in zip(rows[:-1], notes, strict=False):
        if not rest.startswith(row.form):
            return
        after = rest.removeprefix(row.form)
        rest = after.lstrip()
        if note.get("SpaceAfter") != "No" and rest != after:
            note.setdefault("SpacesAfter", after[: len(after) - len(rest)])


def _fill(
    sentence: Sentence, own_words: list[Word], rows: list[_Row], notes: list[dict[str, str]]
) -> None:
    """Give a sentence the words of its rows, with an untagged word for each run of spaces."""
    words: list[Word] = []
    labels, starts = [], []
    for word, row, note in zip(own_words, rows, notes, strict=True):
        if before := note.get("SpacesBefore"):
            words.append(Word(before, "", lemma=before))
            labels.append("O")
        starts.append(len(words))
        words.append(word)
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
    is_bare = all(row.upos == row.deprel == "_" for row in rows)
    if is_bare and sentence.phrases:  # then HEAD only says what each bunsetsu depends on
        rows = [row._replace(head="_") for row in rows]
    sentence.tree = _tree(rows, starts, len(words))
    for start, note in zip(starts, notes, strict=True):
        if "Links" in note:
            sentence.relations = [*sentence.relations, *read_links(note["Links"], start, offsets)]


def _tree(rows: list[_Row], starts: list[int], word_count: int) -> list[Node]:
    """A node for each word, with blanks for what its row lacks."""
    heads = {row.id: start for row, start in zip(rows, starts, strict=True)} | {"0": -1}
    nodes = [NO_NODE] * word_count
    for row, start in zip(rows, starts, strict=True):
        upos, relation, feats = (
            "" if text == "_" else text for text in (row.upos, row.deprel, row.feats)
        )
        nodes[start] = Node(upos, heads.get(row.head, NO_HEAD), relation, feats, row.lemma)
    return nodes
