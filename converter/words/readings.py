"""Giving the decoded words the source's readings, and the pronunciations that rules set.

Words are compared in *stretches*, between the boundaries that the source and the target share.
Nearly all stretches are read alike already. In the rest the source's reading is shared among the
target words, and each takes the entry that has its share, or else becomes a lexeme of its own.
"""

from collections.abc import Iterator, Sequence
from itertools import islice, product

import numpy as np

from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.words.sharing import Piece, share
from hinshi.corpora.alignment import align
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.lexical.entries import read_as, with_pronunciation, with_reading
from hinshi.corpora.lexical.scripts import is_katakana, kana_readings, to_katakana
from hinshi.corpora.lexical.sounds import sounds
from hinshi.corpora.word import Word
from hinshi.rules.patterns import WordPattern
from hinshi.support.kernels import Array
from hinshi.support.memo import Memo

_MAX_READINGS = 8
"""The most combinations of the source words' alternative readings that are tried."""
_UNREAD = "?"
"""Stands for the reading of a source word that has none in kana."""
_Stretch = tuple[tuple[Word, ...], tuple[Word, ...]]
"""Some source words, and the target words that spell them."""


class Readings:
    def __init__(self, compiled: CompiledPack) -> None:
        self._dictionary, self._tagset = compiled.dictionary, compiled.dictionary.tagset
        targets = [constraint.word or WordPattern(()) for constraint in compiled.constraints]
        self._pronunciations = [target.value("pronunciation") for target in targets]
        # These two are by constraint, and have one more element for NONE.
        self._sets_reading = np.array([*(bool(t.values("reading")) for t in targets), False])
        self._sets_sound = np.array([*map(bool, self._pronunciations), False])
        self._reread = Memo[_Stretch, Sequence[Word]](lambda stretch: self._read(*stretch), 20_000)

    def applied(self, source: Tokens, target: Tokens, deciders: Array, is_wanted: Array) -> Tokens:
        """The target's tokens with their final readings and pronunciations.

        `deciders` has the constraint that decided each. `is_wanted` says of each source token
        whether its reading is to be kept.
        """
        if is_wanted.any():
            target = target.with_words(dict(self._from_source(source, target, deciders, is_wanted)))
        said = {
            token: with_pronunciation(
                target.word(token), to_katakana(self._pronunciations[deciders[token]]), self._tagset
            )
            for token in np.flatnonzero(self._sets_sound[deciders]).tolist()
        }
        return target.with_words(said)

    def of_stretches(self, sources: Sequence[Word], words: Sequence[Word]) -> list[Word]:
        """A few target words, read as the source words are that they spell."""
        if len(sources) == 1 or len(words) == 1:
            stretches = [(tuple(sources), tuple(words))]
        else:
            stretches = [(tuple(s.first), tuple(s.second)) for s in align(sources, words)]
        return [word for stretch in stretches for word in self._reread[stretch]]

    def _from_source(
        self, source: Tokens, target: Tokens, deciders: Array, is_wanted: Array
    ) -> Iterator[tuple[int, Word]]:
        source_cuts, target_cuts = _shared_cuts(source, target)
        readings = source.of(first_reading, object)
        is_at_stake = np.logical_or.reduceat(is_wanted & (readings != _UNREAD), source_cuts[:-1])
        differs = np.add.reduceat(readings, source_cuts[:-1]) != np.add.reduceat(
            target.of(_in_katakana, object), target_cuts[:-1]
        )
        is_fixed = self._sets_reading[deciders]
        for number in np.flatnonzero(is_at_stake & differs).tolist():
            first, stop = source_cuts.item(number), source_cuts.item(number + 1)
            tokens = range(target_cuts.item(number), target_cuts.item(number + 1))
            sources, words = (
                tuple(map(source.word, range(first, stop))),
                tuple(map(target.word, tokens)),
            )
            for token, old, new in zip(tokens, words, self._reread[sources, words], strict=True):
                if new is not old and not is_fixed[token]:
                    yield token, new
            if (
                _takes_in_next(sources[-1], source.word(stop))
                and target_cuts[number + 2] == tokens.stop + 1
                and not is_fixed[tokens.stop]
            ):
                yield tokens.stop, with_reading(target.word(tokens.stop), "", self._tagset)

    def _read(self, sources: Sequence[Word], words: Sequence[Word]) -> Sequence[Word]:
        choices = list(map(_readings_of, sources))
        if any(_UNREAD in readings for readings in choices):
            return words
        if all(kana_readings(word.surface) for word in sources):
            return words
        present, sound_of = "".join(to_katakana(word.reading) for word in words), sounds().sound_of
        if sound_of(present) in map(sound_of, _joined(choices, may_change=len(sources) > 1)):
            return words
        readings = list(islice(_joined(choices, may_change=False), _MAX_READINGS))
        entries = [self._dictionary.words(word.surface) for word in words]
        shares = share(list(map(self._piece, words, entries)), readings)
        return list(map(self._with_share, words, entries, shares)) if shares else words

    def _piece(self, word: Word, entries: Sequence[Word]) -> Piece:
        others = [reading for entry in entries for reading in kana_readings(entry.reading)]
        is_mark = not any(map(str.isalnum, word.surface))
        return Piece(word.surface, "".join(kana_readings(word.reading)[:1]), others, is_mark)

    def _with_share(self, word: Word, entries: Sequence[Word], reading: str) -> Word:
        is_mark_in_numeral = not reading and sounds().is_numeral(word.surface)
        if reading == "".join(kana_readings(word.reading)[:1]) and not is_mark_in_numeral:
            return word
        return read_as(word, reading, entries, self._tagset)


def first_reading(word: Word) -> str:
    """That of a source word, in katakana."""
    return _readings_of(word)[0]


def _in_katakana(word: Word) -> str:
    return word.reading if is_katakana(word.reading) else to_katakana(word.reading)


def _readings_of(word: Word) -> list[str]:
    """A source word's alternative readings. One in kana that has none is its own."""
    unread = _UNREAD if word.surface else ""
    return kana_readings(word.reading) or kana_readings(word.surface) or [unread]


def _joined(choices: Sequence[Sequence[str]], may_change: bool) -> Iterator[str]:
    """The readings of some words in a row.

    The source may not show the voicing or doubling between its words, which a compound's entry has.
    """

    def forms(readings: Sequence[str]) -> list[str]:
        return [*readings, *(form for plain in readings for form in sounds().joined_forms(plain))]

    rows = product(*(map(forms, choices) if may_change else choices))
    return map("".join, islice(rows, _MAX_READINGS**3))


def _takes_in_next(word: Word, following: Word) -> bool:
    """Whether a numeral has its counter's reading too, as 一 has ついたち before an unread 日."""
    if (
        following.reading
        or not following.surface.isalpha()
        or not sounds().is_numeral(word.surface)
    ):
        return False
    return not any(sounds().spells_numeral(reading, word.surface) for reading in _readings_of(word))


def _shared_cuts(source: Tokens, target: Tokens) -> tuple[Array, Array]:
    """The first token of each stretch on each side, and then the end. An edge is a stretch too."""
    in_source, in_target = np.zeros((2, len(source.text) + 1), bool)
    in_source[source.offsets] = in_target[target.offsets] = True

    def cuts(tokens: Tokens) -> Array:
        is_cut = (in_source & in_target)[tokens.offsets]
        is_cut[:-1] &= np.diff(tokens.offsets) > 0
        is_cut[tokens.edges] = True
        return np.flatnonzero(is_cut)

    return cuts(source), cuts(target)
