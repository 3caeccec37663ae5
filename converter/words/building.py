"""Building a target word from the source words that it spells, which are its *parts*.

That is how a word is made if its rule repeats or its lemma has a `_`, or if there is no dictionary.
What the rule's target leaves open comes from the parts:

    parts   勉強/名詞 (ベンキョウ) + し/動詞 (サ行変格, 連用形, する, シ)
    target  _/動詞-一般
    word    勉強し/動詞-一般-サ行変格 (連用形, 勉強する, ベンキョウシ)
"""

from collections.abc import Iterable, Iterator, Sequence

import numpy as np

from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.lexical.entries import base_reading
from hinshi.corpora.lexical.scripts import kana_readings
from hinshi.corpora.tagset import covers
from hinshi.corpora.word import Details, FullTag, Word, full_tag_of, get_surface
from hinshi.rules.matching.placements import Constraint
from hinshi.rules.model import Pack, Rule
from hinshi.rules.patterns import NO_VALUE, WordPattern, field_of, words_in
from hinshi.support.kernels import NONE, Array
from hinshi.support.memo import Memo

_OTHER_PARTS = "_"
"""At the start of a target's lemma, it stands for the text of all the parts but the last."""


def tags_to_make(pack: Pack) -> Iterator[FullTag]:
    """The full tags that a pack's words may get, though no word of its dictionary has them."""
    targets = words_in(target for rule in pack.rules for target in rule.targets)
    named = (
        FullTag(*(_stated(word, name) for name in ("tag", "type", "form"))) for word in targets
    )
    yield from dict.fromkeys([*map(FullTag, pack.target.tags), *named])


class Builder:
    def __init__(self, pack: Pack, constraints: Sequence[Constraint], catalog: Catalog) -> None:
        self._inflections, self._catalog = pack.inflections, catalog
        self._tagset, self._width = catalog.dictionary.tagset, catalog.dictionary.layout.width
        self._targets = [constraint.word for constraint in constraints]
        self._are_hard = [pack.rules[constraint.rule].is_hard for constraint in constraints]
        builds = [catalog.dictionary.is_empty or _builds(rule) for rule in pack.rules]
        self.builds = np.array([*(builds[one.rule] for one in constraints), False])
        """For each constraint, and then for NONE, whether the words that it supplies are built."""
        self._entries = Memo[tuple[int, FullTag | None, int], int](lambda key: self._entry(*key))

    def choose_entries(self, placements: Array, tokens: Tokens) -> None:
        """Give each word to be built the entry of its own tag, for costs to look at.

        With no dictionary, a soft rule supplies no word that would have no tag.
        """
        if not self.builds.any():
            return
        chosen = np.flatnonzero(
            self.builds[placements["constraint"]] & (placements["entry"] != NONE)
        )
        ends = placements["end"][chosen]
        stops = tokens.offsets.searchsorted(ends)
        full_tags = tokens.of(full_tag_of, object)[stops - 1]
        full_tags[tokens.offsets[stops] != ends] = None
        columns = placements["constraint"][chosen], full_tags, placements["entry"][chosen]
        keys = zip(*(column.tolist() for column in columns), strict=True)
        placements["entry"][chosen] = list(map(self._entries.__getitem__, keys))

    def _entry(self, constraint: int, last: FullTag | None, usual: int) -> int:
        wanted = self._full_tag(self._targets[constraint], last or FullTag(""))
        if not wanted.tag and not self._catalog.dictionary.is_empty:
            return usual
        if not wanted.tag and not self._are_hard[constraint]:
            return NONE
        entry = self._catalog.typical_entry(lambda word: full_tag_of(word) == wanted)
        if entry is None:
            entry = self._catalog.typical_entry(lambda word: word.tag == wanted.tag)
        return usual if entry is None else entry

    def word(self, parts: Sequence[Word], supplier: int, usual: Word) -> Word:
        """`usual` has its entry's full tag. With a dictionary, that fills what is still open."""
        target, last = None if supplier == NONE else self._targets[supplier], parts[-1]
        full_tag = self._full_tag(target, full_tag_of(last))
        is_open = full_tag.tag in ("", usual.tag) and not full_tag.inflection_form
        if is_open and not self._catalog.dictionary.is_empty:
            full_tag = full_tag_of(usual)
        lemma, spelling = _lemma_and_spelling(parts, target, self._inflects(target, full_tag.tag))
        reading = _joined(map(_reading_of, parts), parts)
        said = _joined((part.pronunciation for part in parts), parts)
        if target and target.values("reading"):
            reading, said = "".join(kana_readings(target.value("reading"))[:1]), ""
        surface = "".join(map(get_surface, parts))
        word = Word(surface, *full_tag, lemma, self._tagset.in_kana(reading))
        if not self._tagset.spells_base_forms:
            details = Details(said)
        elif (surface, lemma, reading) == (
            last.surface,
            last.lemma,
            last.reading,
        ) and last.details.base_spelling:
            details = last.details._replace(origin="", misc="", xpos="")
        else:
            base = base_reading(word, spelling)
            details = Details(said, lexeme_reading=base, base_spelling=spelling, base_reading=base)
        return self._tagset.rows.written(word.with_details(details), "", self._width, True)

    def _full_tag(self, target: WordPattern | None, last: FullTag) -> FullTag:
        """The tag is empty if no rule has made the word, or if its rule leaves that open."""
        if target is None:
            return FullTag("")
        own_type = field_of(Word("", *last), "type")
        kind = _stated(target, "type") or self._inflections.get(own_type, own_type)
        tag = self._tag(target.values("tag"), last.tag, kind)
        if not (tag and self._inflects(target, tag)):
            return FullTag(tag)
        form = _stated(target, "form") or last.inflection_form
        full_tag = FullTag(tag, "" if tag in self._tagset.tag_parts else kind, form)
        return FullTag(tag) if self._tagset.defect(Word("?", *full_tag)) else full_tag

    def _tag(self, named: Sequence[str], own: str, kind: str) -> str:
        """`named` has the target's tags. The part's `own` chooses among several, or below one."""
        fitting = [own] if not named or any(covers(upper, own) for upper in named) else []
        choices = [*named, *fitting] if len(named) == 1 else [*fitting, *named]
        choices += [f"{upper}-{kind}" for upper in named]
        return next((tag for tag in choices if tag in self._tagset.tags), "")

    def _inflects(self, target: WordPattern | None, tag: str) -> bool:
        """Whether a word may. Where tags end in inflection types, only one with such a tag does."""
        if target and NO_VALUE in (target.value("type"), target.value("form")):
            return False
        return not (tag and self._tagset.tag_parts) or tag in self._tagset.tag_parts


def _builds(rule: Rule) -> bool:
    lemmas = (word.value("lemma") for word in words_in(rule.targets))
    return rule.repeats or any(map(_has_stem, lemmas))


def _has_stem(lemma: str) -> bool:
    return lemma.startswith(_OTHER_PARTS) and lemma != _OTHER_PARTS


def _lemma_and_spelling(
    parts: Sequence[Word], target: WordPattern | None, may_inflect: bool
) -> tuple[str, str]:
    """The lemma, and the base form as the text spells it."""
    stem, last = "".join(map(get_surface, parts[:-1])), parts[-1]
    is_inflected = bool(field_of(last, "type"))
    lemma = spelling = stem + (
        last.base_form if is_inflected and may_inflect and last.lemma else last.surface
    )
    if not stem and (may_inflect or not is_inflected):
        lemma = last.lemma or lemma
    if stated := target and target.value("lemma"):
        lemma = stem + stated.removeprefix(_OTHER_PARTS) if _has_stem(stated) else stated
    return lemma, lemma if stem else spelling


def _stated(target: WordPattern, name: str) -> str:
    """The one value that a target gives a field, if it does."""
    values = target.values(name)
    is_plain = len(values) == 1 and values[0] != NO_VALUE and not {*values[0]} & {*"*?["}
    return values[0] if is_plain else ""


def _reading_of(word: Word) -> str:
    return "".join((kana_readings(word.reading) or kana_readings(word.surface))[:1])


def _joined(sounds: Iterable[str], parts: Sequence[Word]) -> str:
    """Nothing, if a part has no sound that should have one. A mark or a space needs none."""
    pairs = list(zip(sounds, parts, strict=True))
    is_known = all(sound or not any(map(str.isalnum, part.surface)) for sound, part in pairs)
    return "".join(sound for sound, _ in pairs) if is_known else ""
