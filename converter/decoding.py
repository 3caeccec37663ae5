"""From the nodes of a path to words."""

from collections.abc import Sequence

import numpy as np

from hinshi.analyzer.candidates import NO_MARK
from hinshi.analyzer.guide import GUESSED, LISTED, SUPPLIED, Guide
from hinshi.analyzer.searcher import Paths
from hinshi.converter.evidence import Evidence
from hinshi.corpora.compiled import Array
from hinshi.corpora.memo import Memo
from hinshi.corpora.scripts import kana_readings, to_katakana
from hinshi.corpora.sentence import ANALYZER, Word, get_surface
from hinshi.corpora.tagset import covers
from hinshi.rules.tokens import Tokens

NO_EFFECT = -1


def with_spaces(paths: Paths, bounds: Array, space_entry: int) -> Paths:
    """The paths with a node for each run of the spaces that the analyzer skips."""
    nodes = paths.nodes
    covered = np.zeros(bounds[-1] + 1, np.int8)
    covered[nodes["start"]] = 1
    starts = np.union1d(nodes["end"][covered[nodes["end"]] == 0], bounds[covered[bounds] == 0])[:-1]
    if not len(starts):
        return paths
    gaps, places = np.zeros(len(starts), nodes.dtype), np.searchsorted(nodes["start"], starts)
    gaps["start"], gaps["entry"], gaps["origin"], gaps["mark"] = (
        starts,
        space_entry,
        GUESSED,
        NO_MARK,
    )
    nodes = np.insert(nodes, places, gaps)
    nodes["end"] = np.append(nodes["start"][1:], bounds[-1])
    return Paths(nodes, np.searchsorted(nodes["start"], bounds))


def marks_of(nodes: Array, guide: Guide, field: str) -> Array:
    """A field of the mark that fixed, supplied or favoured each node, or -1."""
    values = np.concatenate([guide.marks[field], [NO_EFFECT], guide.fixed[field][::-1]])
    return values.take(np.where(nodes["mark"] == NO_MARK, len(guide.marks), nodes["mark"]))


class Decoder:
    def __init__(self, evidence: Evidence) -> None:
        self.evidence, self.dictionary = evidence, evidence.dictionary
        names = [evidence.rule_of(effect).id for effect in range(len(evidence.pieces))]
        self.names = np.array([*names, ANALYZER], object)
        self.listed = np.empty(len(self.dictionary.tables.entries), object)
        self.known = np.zeros(len(self.listed), bool)
        self.unlisted = Memo(self._unlisted, 20_000)

    def words(self, nodes: Array, effects: Array, tokens: Tokens) -> list[Word]:
        """A listed word is as its entry says. Any other takes what it can from the source."""
        if np.count_nonzero(self.known) > 60_000:  # so that memory stays flat
            self.listed[:], self.known[:] = None, False
        is_listed = nodes["origin"] == LISTED
        entries, starts, ends = nodes["entry"], nodes["start"], nodes["end"]
        new = nodes[["entry", "start", "end"]][is_listed & ~self.known[entries]]
        for entry, start, end in new.tolist():
            if self.listed[entry] is None:
                self.listed[entry] = self.dictionary.word(tokens.text[start:end], entry)
        self.known[new["entry"]] = True
        words: list[Word] = self.listed[entries].tolist()
        rest = np.flatnonzero(~is_listed)
        first = np.searchsorted(tokens.offsets, starts[rest], "right") - 1
        last, origin = np.searchsorted(tokens.offsets, ends[rest]), tokens.offsets[first]
        supplier = np.where(nodes["origin"] == SUPPLIED, effects, NO_EFFECT)
        columns = (
            rest,
            first,
            last,
            starts[rest] - origin,
            ends[rest] - origin,
            nodes["entry"][rest],
            supplier[rest],
        )
        for index, low, high, start, end, entry, effect in np.stack(columns, axis=1).tolist():
            words[index] = self.unlisted[tuple(tokens.words[low:high]), start, end, entry, effect]
        return words

    def _unlisted(self, key: tuple[Sequence[Word], int, int, int, int]) -> Word:
        sources, start, end, entry, effect = key
        tagset, text = self.dictionary.tagset, "".join(map(get_surface, sources))
        word = self.evidence.catalog.kind_of(entry)._replace(surface=text[start:end])
        target = self.evidence.pieces[effect].word if effect != NO_EFFECT else None
        if target and not any(covers(tag, word.tag) for tag in target.values("tag") or [word.tag]):
            word = Word(
                word.surface, target.value("tag"), target.value("type"), target.value("form")
            )
        # A lemma carries over to the same word, or to the inflected stem of an inflected word.
        inflected = bool(word.inflection_form), bool(sources[0].inflection_form)
        same = all(inflected) or (not any(inflected) and end == len(text))
        lemma = sources[0].lemma if len(sources) == 1 and start == 0 and same else ""
        reading = tagset.in_kana(_reading(sources, text[:start], text[end:]))
        if target:
            lemma, reading = target.value("lemma") or lemma, target.value("reading") or reading
        word = word._replace(lemma=lemma or word.surface, reading=reading)
        return word._replace(features=tagset.features(word, word.features))


def _reading(sources: Sequence[Word], before: str, after: str) -> str:
    """The sources' reading without the kana before and after the word, if they are kana."""
    readings = [kana_readings(word.reading) for word in sources]
    if not all(readings):
        return ""
    whole = "".join(alternatives[0] for alternatives in readings)
    before, after = to_katakana(before), to_katakana(after)
    fits = whole.startswith(before) and whole.endswith(after)
    return whole[len(before) : len(whole) - len(after)] if fits else ""
