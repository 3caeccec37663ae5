"""Tagsets, defined by the files in `tagsets/`."""

import csv
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache, cached_property, lru_cache
from pathlib import Path

import yaml

from hinshi.corpora.scripts import to_hiragana
from hinshi.corpora.sentence import Word

FOLDER = Path(__file__).with_name("tagsets")
SafeLoader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


@lru_cache(maxsize=4096)
def levels_above(tag: str) -> tuple[str, ...]:
    """A tag and the tags that cover it, longest first: 名詞-数, 名詞."""
    parts = tag.split("-")
    return tuple("-".join(parts[:count]) for count in range(len(parts), 0, -1))


def covers(upper: str, tag: str) -> bool:
    return tag == upper or tag.startswith(upper + "-")


def split_csv(features: str) -> list[str]:
    if '"' not in features:
        return features.split(",")
    try:
        return next(csv.reader([features]))
    except csv.Error:
        return features.split(",")


def join_csv(fields: Iterable[str]) -> str:
    return ",".join(
        [
            '"' + text.replace('"', '""') + '"' if "," in text or '"' in text else text
            for text in fields
        ]
    )


@dataclass(frozen=True, eq=False)
class Tagset:
    """A tagset. One with no `tags` is open: any tag passes its checks."""

    name: str
    levels: int = 4
    """How many of MeCab's CSV fields, from the first, make up the tag."""
    columns: Mapping[str, int] = field(
        default_factory=lambda: {"type": 4, "form": 5, "lemma": 6, "reading": 7}
    )
    widths: Sequence[int] = (7, 9)
    """How many fields an unknown word has, and how many a dictionary word."""
    kana: str = "katakana"
    """The script of readings."""
    tags: Sequence[str] = ()
    inflections: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """The forms of each inflection type."""
    upos: Mapping[str, str] = field(default_factory=dict)
    function: Sequence[str] = ()
    """Tags of function words, which do not head a bunsetsu."""
    punctuation: Sequence[str] = ()
    names: Mapping[str, str] = field(default_factory=dict)
    """The kind of name that a tag stands for, in terms that all tagsets share."""

    @cached_property
    def upper_tags(self) -> frozenset[str]:
        """Every tag and every upper level of one."""
        return frozenset(upper for tag in self.tags for upper in levels_above(tag))

    @cached_property
    def forms(self) -> frozenset[str]:
        return frozenset(form for forms in self.inflections.values() for form in forms)

    def defect(self, word: Word) -> str:
        """What the word has that this tagset lacks, or nothing."""
        if self.tags and word.tag not in self.tags and (word.tag or word.surface.strip()):
            return f"the {self.name} tagset has no tag {word.tag}"
        inflection_type, form = word.inflection_type, word.inflection_form
        if self.inflections and (inflection_type or form):
            if inflection_type not in self.inflections:
                return f"the {self.name} tagset has no inflection type {inflection_type or '*'}"
            if form not in self.inflections[inflection_type]:
                return f"the {self.name} tagset has no form {form or '*'} of {inflection_type}"
        return ""

    def universal_tag(self, tag: str) -> str:
        return _most_specific(self.upos, tag) or "X"

    def kind_of_name(self, tag: str) -> str:
        return _most_specific(self.names, tag)

    def role(self, tag: str) -> str:
        """The word's part in a bunsetsu: `content`, `function` or `punctuation`."""
        if not tag or any(covers(upper, tag) for upper in self.punctuation):
            return "punctuation"
        return "function" if any(covers(upper, tag) for upper in self.function) else "content"

    @cached_property
    def _positions(self) -> tuple[int, ...]:
        return tuple(self.columns.get(name, -1) for name in ("type", "form", "lemma", "reading"))

    def word(self, surface: str, features: str) -> Word:
        """The word that a line of MeCab's output stands for."""
        fields = split_csv(features)
        if " " in features and " " not in surface:
            fields = [text.strip(" ") for text in fields]
        fields = ["" if text == "*" else text for text in fields]
        fields += [""] * (self.widths[-1] + 1 - len(fields))
        inflection_type, form, lemma, reading = self._positions
        return Word(
            surface,
            "-".join(filter(None, fields[: self.levels])),
            fields[inflection_type] if inflection_type >= 0 else "",
            fields[form],
            fields[lemma] or surface,
            fields[reading],
            features,
        )

    def features(self, word: Word, like: str = "") -> str:
        """MeCab's CSV for a word. `like` is the CSV of another with its tag and inflection."""
        fields = split_csv(like)[: self.levels] if like else word.tag.split("-", self.levels - 1)
        fields = fields if like or all(fields) else [word.tag]
        fields += [""] * (self.widths[-1] - len(fields))
        known = word.reading or word.lemma != word.surface
        values = word.inflection_type, word.inflection_form, word.lemma * bool(known), word.reading
        for position, value in zip(self._positions, values, strict=True):
            if position >= 0:
                fields[position] = value
        return join_csv([text or "*" for text in fields[: self.widths[-1 if known else 0]]])

    def in_kana(self, katakana: str) -> str:
        return katakana if self.kana == "katakana" else to_hiragana(katakana)


def _most_specific(table: Mapping[str, str], tag: str) -> str:
    for upper in levels_above(tag):
        if upper in table:
            return table[upper]
    return ""


@cache
def defined_tagsets() -> dict[str, Tagset]:
    return {
        path.stem: Tagset(path.stem, **yaml.load(path.read_text("utf-8"), SafeLoader))
        for path in sorted(FOLDER.glob("*.yaml"))
    }


@cache
def get_tagset(name: str) -> Tagset:
    """The tagset of that name; an open one if there is no definition."""
    return defined_tagsets().get(name) or Tagset(name)


def guess_tagset(words: Sequence[Word], share: float = 0.8) -> Tagset:
    """The defined tagset that over a share of the words fit, or else an open one."""
    fits = {
        tagset: sum(not tagset.defect(word) for word in words)
        for tagset in defined_tagsets().values()
        if tagset.tags
    }
    best = max(fits, key=fits.__getitem__)
    return best if fits[best] > share * len(words) else get_tagset("")


def guess_layout(features: Sequence[str]) -> Tagset:
    """The tagset that lines of MeCab's CSV are in, by their tags and numbers of fields."""

    def fit(tagset: Tagset) -> int:
        return sum(
            len(split_csv(line)) in tagset.widths and not tagset.defect(tagset.word("?", line))
            for line in features
        )

    best = max(defined_tagsets().values(), key=fit)
    return best if fit(best) > 0.5 * len(features) else get_tagset("")
