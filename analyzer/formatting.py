"""Paths in the output formats that MeCab's flags and a dictionary's dicrc define."""

from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.dictionary.charset import encode
from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.dictionary.system import class_of
from hinshi.analyzer.search.searcher import best_cost
from hinshi.analyzer.search.viterbi import Paths
from hinshi.analyzer.templates import (
    GUESSED,
    LISTED,
    NBEST_END,
    SENTENCE_END,
    SENTENCE_START,
    Entry,
    Place,
    Template,
)
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import Array
from hinshi.support.memo import Memo


class OutputFormat(NamedTuple):
    """The values of MeCab's -O, -F, -U, -B, -E and -S, where they are given."""

    name: str | None = None
    node: str | None = None
    unk: str | None = None
    bos: str | None = None
    eos: str | None = None
    eon: str | None = None


_FLAGS = {"node": "-F", "unk": "-U", "bos": "-B", "eos": "-E", "eon": "-S"}
_USUAL = {"node": r"%m\t%H\n", "unk": r"%m\t%H\n", "bos": "", "eos": r"EOS\n", "eon": ""}
PLAIN = OutputFormat("", **_USUAL)
_BUILT_IN = {
    "wakati": {"node": "%m ", "unk": "%m ", "bos": "", "eos": r"\n", "eon": ""},
    "none": dict.fromkeys(_USUAL, ""),
}


def _templates(chosen: OutputFormat, dictionary: Dictionary) -> dict[str, Template]:
    """As in MeCab, -O overrules the other flags, and unknown words follow -F unless -U is given.

    Of the formats in dicrc, MeCab uses only one that -O names. It ignores a lone -S.
    """
    settings, name = dictionary.settings.values, chosen.name
    if name in _BUILT_IN:
        texts = _BUILT_IN[name]
    elif not name:
        given = {part: text for part, text in chosen._asdict().items() if text is not None}
        texts = {p: given.get(p, usual) for p, usual in _USUAL.items()}
    elif settings.get(f"node-format-{name}"):
        texts = {part: settings.get(f"{part}-format-{name}", "") for part in _USUAL}
    else:
        in_dicrc = [key.split("-", 2)[2] for key in settings if key.startswith("node-format-")]
        known = ", ".join([*_BUILT_IN, *in_dicrc])
        raise HinshiError(f"there is no output format {name} here; -O takes {known}")
    if texts | {"eon": ""} == _USUAL:
        texts = dict(_USUAL)
    names = {part: f"-O {name}" if name else flag for part, flag in _FLAGS.items()}
    if texts["unk"] == _USUAL["unk"]:
        texts["unk"], names["unk"] = texts["node"], names["node"]
    return {part: Template(text, names[part]) for part, text in texts.items()}


class Formatter:
    def __init__(self, chosen: OutputFormat, dictionary: Dictionary) -> None:
        self._dictionary, self._templates = dictionary, _templates(chosen, dictionary)
        self._needs_places = any(template.needs_place for template in self._templates.values())
        features = dictionary.settings.values.get("bos-feature", "BOS/EOS")
        self._start, self._end = (Entry("", features, at) for at in (SENTENCE_START, SENTENCE_END))
        self._entries = Memo[tuple[str, int], Entry](lambda word: self._entry(*word))
        self._texts = Memo[tuple[str, int], str](lambda word: self._filled(self._entries[word]))
        room = dictionary.tables.first_unknown + 1  # the last place stands for any guessed word
        self._listed_texts, self._has_text = np.empty(room, object), np.zeros(room, bool)

    def sentences(self, string: str, bounds: Array, paths: Paths) -> str:
        """One path for each sentence."""
        if self._needs_places:
            cuts = pairwise(paths.cuts.tolist())
            return "".join(
                self.analyses(string[start:end], [paths.nodes[first:stop]], start)
                for (start, end), (first, stop) in zip(pairwise(bounds.tolist()), cuts, strict=True)
            )
        opening, ending = self._filled(self._start), self._filled(self._end)
        texts = np.insert(self._word_texts(string, paths.nodes), paths.cuts[1:], ending + opening)
        return (opening + "".join(texts.tolist())).removesuffix(opening)

    def _word_texts(self, string: str, nodes: Array) -> Array:
        """A listed entry has only one surface, so its text is kept by its number."""
        entries = nodes["entry"].copy()
        is_listed = entries < len(self._has_text) - 1
        places = np.minimum(entries, len(self._has_text) - 1)
        new = np.flatnonzero(~self._has_text[places])
        spans = map(slice, nodes["start"][new].tolist(), nodes["end"][new].tolist())
        words = zip(map(string.__getitem__, spans), entries[new].tolist(), strict=True)
        texts = self._listed_texts[places]
        texts[new] = np.fromiter(map(self._texts.__getitem__, words), object, len(new))
        kept = new[is_listed[new]]
        self._listed_texts[entries[kept]], self._has_text[entries[kept]] = texts[kept], True
        return np.asarray(texts)

    def analyses(
        self, sentence: str, paths: Sequence[Array], base: int = 0, given: Sequence[str] = ()
    ) -> str:
        """Some paths of a sentence. `given` has features for hard placements with no entry."""
        total = best_cost(self._dictionary.tables, paths[0])
        return "".join(
            self._filled(entry, place)
            for nodes in paths
            for entry, place in self._placed(sentence, nodes, base, given, total)
        )

    def end_of_nbest(self, sentence: str) -> str:
        return self._filled(Entry("", "", NBEST_END), Place(sentence, self._size(sentence)))

    def _placed(
        self, sentence: str, nodes: Array, base: int, given: Sequence[str], best_total: int
    ) -> Iterator[tuple[Entry, Place]]:
        place, at, size = Place(sentence, self._size(sentence)), 0, 0
        yield self._start, place
        rows = nodes[["start", "end", "entry", "total", "placement"]].tolist()
        for start, end, number, total, placement in rows:
            entry = self._entries[sentence[start - base : end - base], number]
            spaces = sentence[at : start - base]
            at, size = end - base, size + self._size(spaces)
            place = place._replace(spaces=spaces, start=size, total=total, total_before=place.total)
            yield entry if entry.features else entry._replace(features=given[placement]), place
            size += entry.size
        ending = Place(sentence, place.sentence_size, "", place.sentence_size, best_total)
        yield self._end, ending._replace(total_before=place.total)

    def _filled(self, entry: Entry, *place: Place) -> str:
        return self._templates[list(_FLAGS)[entry.kind]].filled(entry, *place)

    def _entry(self, surface: str, number: int) -> Entry:
        dictionary = self._dictionary
        left, right, tag, cost, *_ = dictionary.tables.entries[number].item()
        return Entry(
            surface,
            dictionary.features(number),
            kind=LISTED if number < dictionary.tables.first_unknown else GUESSED,
            tag_number=tag,
            cost=cost,
            left=left,
            right=right,
            character_class=class_of(dictionary.character(surface[0])),
            size=self._size(surface),
        )

    def _size(self, text: str) -> int:
        return len(encode(text, self._dictionary.charset))
