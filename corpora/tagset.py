"""Tagsets, defined by the files in `tagsets/`."""

import csv
import fnmatch
from collections.abc import Callable, KeysView, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, lru_cache
from pathlib import Path

import yaml

from hinshi.corpora.scripts import to_hiragana, to_katakana
from hinshi.corpora.sounds import SafeLoader, replacer
from hinshi.corpora.word import Word
from hinshi.support.memo import Memo

FOLDER = Path(__file__).with_name("tagsets")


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


def join_csv(fields: Sequence[str]) -> str:
    plain = ",".join(fields)
    if '"' not in plain and plain.count(",") < len(fields):
        return plain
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
    layouts: Mapping[int, Mapping[str, int]] = field(default_factory=lambda: {7: {}, 9: {}})
    """The further columns for each number of fields that we know. A guessed word has the least."""
    width: int = 9
    """The number of fields of a listed word, where no dictionary tells."""
    kana: str = "katakana"
    """The script of readings."""
    pronunciation: Sequence[Sequence[str]] = ()
    """The patterns to replace, in order, that make a pronunciation of a reading."""
    kana_lemmas: Sequence[str] = ()
    """Tags whose words have their reading for a lemma."""
    plain_tags: Sequence[str] = ()
    typed_tags: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """Parts of speech that make a tag only with an inflection type, and patterns for the types."""
    types_by_ending: Mapping[str, str] = field(default_factory=dict)
    is_partial: bool = False
    """Whether a rule file that names other tags than these still loads."""
    inflections: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """The forms of each inflection type."""
    upos: Mapping[str, str] = field(default_factory=dict)
    auxiliary_lemmas: Mapping[str, str] = field(default_factory=dict)
    """The spelling that UD has registered for an auxiliary, where the dictionary has another."""
    function: Sequence[str] = ()
    """Tags of function words, which do not head a bunsetsu."""
    punctuation: Sequence[str] = ()
    prefixes: Sequence[str] = ()
    suffixes: Sequence[str] = ()
    head_features: Sequence[str] = ()
    """The features that mark the head word of a base phrase, from the weakest up."""
    cabocha: Mapping[str, Sequence[str]] = field(default_factory=dict)
    """`function` and `punctuation` as CaboCha has them, where that is otherwise."""
    names: Mapping[str, str] = field(default_factory=dict)
    """The kind of name that a tag stands for, in terms that all tagsets share."""

    dictionary: str = "ipadic"
    """The dictionary that a conversion to this tagset uses by default."""
    structure: str = ""
    """The shipped pack that finds bunsetsu among its words, if there is one."""
    universal: str = "universal"
    """The shipped pack that gives its words UPOS and UD relations."""
    suspects: str = ""
    """The shipped pack of patterns that `validate` looks for, if there is one."""

    def __reduce__(self) -> tuple[object, tuple[str]]:
        """There is one of each name, even after pickling."""
        return get_tagset, (self.name,)

    @cached_property
    def tag_parts(self) -> dict[str, tuple[str, str]]:
        """The part of speech and the inflection type of each tag that ends in one."""
        return {
            f"{part}-{inflection_type}": (part, inflection_type)
            for part, patterns in self.typed_tags.items()
            for pattern in patterns
            for inflection_type in fnmatch.filter(self.inflections, pattern)
        }

    @cached_property
    def tags(self) -> KeysView[str]:
        return dict.fromkeys([*self.plain_tags, *self.tag_parts]).keys()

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
        if word.tag in self.tag_parts and form:  # UD Japanese gives no forms
            inflection_type = self.tag_parts[word.tag][1]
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

    def is_prefix(self, tag: str) -> bool:
        return any(covers(upper, tag) for upper in self.prefixes)

    @cached_property
    def as_in_cabocha(self) -> "Tagset":
        return replace(self, **self.cabocha)  # type: ignore[arg-type]

    def columns_at(self, width: int) -> Mapping[str, int]:
        return self._columns[width]

    @cached_property
    def _columns(self) -> Memo[int, Mapping[str, int]]:
        return Memo(lambda width: {**self.columns, **self.layouts.get(width, {})})

    @cached_property
    def spells_base_forms(self) -> bool:
        """Whether a word has a base form in its own spelling, beside its lemma."""
        return "base_spelling" in self.columns_at(self.width)

    @cached_property
    def _positions(self) -> Memo[int, list[int]]:
        """For each width, where a `Word`'s fields lie. One that it lacks lies past the end."""

        def positions(width: int) -> list[int]:
            columns = dict(self.columns_at(width))
            columns.setdefault("reading", columns.get("sound", width))
            names = "type", "form", "lemma", "reading"
            return [min(columns.get(name, width), width) for name in names]

        return Memo(positions)

    def word(self, surface: str, features: str) -> Word:
        """The word that a line of MeCab's output stands for."""
        fields = split_csv(features)
        if " " in features and " " not in surface:
            fields = [text.strip(" ") for text in fields]
        inflection_type, form, lemma, reading = self._positions[len(fields)]
        fields = ["" if text == "*" else text for text in fields]
        fields.append("")
        return Word(
            surface,
            "-".join(filter(None, fields[: self.levels])),
            fields[inflection_type],
            fields[form],
            fields[lemma] or surface,
            fields[reading],
            features,
        )

    def base_form(self, word: Word) -> str:
        """The lemma as the text spells it. UniDic's own lemma is 為る where the text has する."""
        return (self.spells_base_forms and self.column(word, "base_spelling")) or word.lemma

    def column(self, word: Word, name: str) -> str:
        """A column of the word's features, or "" if it has none there."""
        fields = split_csv(word.features)
        place = self.columns_at(len(fields)).get(name, len(fields))
        return fields[place] if place < len(fields) and fields[place] != "*" else ""

    def with_fields(self, word: Word, **values: str) -> Word:
        """The word with new values in those of the named columns that its features have."""
        fields = split_csv(word.features)
        for name, place in self.columns_at(len(fields)).items():
            if name in values and place < len(fields):
                fields[place] = values[name] or "*"
        return self.word(word.surface, join_csv(fields))

    def with_tag_of(self, model: Word, word: Word) -> Word:
        """A word with the tag of another."""
        fields = split_csv(model.features)[: self.levels] + split_csv(word.features)[self.levels :]
        return self.word(word.surface, join_csv(fields))

    @cached_property
    def _pronounced(self) -> Callable[[str], str]:
        return replacer(self.pronunciation)

    def pronounce(self, word: Word) -> str:
        """The pronunciation that follows from a word's reading.

        A word in katakana is spelt as it is said, and the ending of a verb makes no long vowel.
        """
        reading = to_katakana(word.reading)
        if reading == word.surface:
            return reading
        is_base_form = word.inflection_form and word.surface[-1:] == self.base_form(word)[-1:]
        ending = reading[-1:] if is_base_form else ""
        return self._pronounced(reading.removesuffix(ending)) + ending

    def features(self, word: Word, like: str = "", width: int = 0, **more: str) -> str:
        """MeCab's CSV for a word. `like` is the CSV of another with its tag and inflection.

        `more` has values for further columns. A word with no reading, and no lemma but its surface
        or one in `more`, is written as MeCab writes an unknown word.
        """
        is_known = bool(word.reading or more.get("lemma")) or word.lemma != word.surface
        width = (width if width in self.layouts else self.width) if is_known else min(self.layouts)
        fields = split_csv(like)[: self.levels] if like else self._tag_fields(word.tag)
        fields += [""] * (width - len(fields))
        values = {
            "type": word.inflection_type,
            "form": word.inflection_form,
            "lemma": word.lemma * is_known,
            "reading": word.reading,
            "sound": "" if "sound" in more else self.pronounce(word),
            "spelling": word.surface,
            **more,
        }
        for name, position in self._columns[width].items():
            if position < width:
                fields[position] = values.get(name, "")
        return join_csv([text or "*" for text in fields])

    def _tag_fields(self, tag: str) -> list[str]:
        if tag in self.tag_parts:
            part, inflection_type = self.tag_parts[tag]
            return [*[*part.split("-"), *[""] * self.levels][: self.levels - 1], inflection_type]
        fields = tag.split("-", self.levels - 1)
        return fields if all(fields) else [tag]

    def in_kana(self, katakana: str) -> str:
        return katakana if self.kana == "katakana" else to_hiragana(katakana)


def _most_specific(table: Mapping[str, str], tag: str) -> str:
    for upper in levels_above(tag):
        if upper in table:
            return table[upper]
    return ""


@cache
def defined_tagsets() -> dict[str, Tagset]:
    tagsets = {}
    for path in sorted(FOLDER.glob("*.yaml")):
        fields = yaml.load(path.read_text("utf-8"), SafeLoader)
        tagsets[path.stem] = Tagset(path.stem, plain_tags=fields.pop("tags"), **fields)
    return tagsets


@lru_cache(maxsize=4096)
def type_in_tag(tag: str) -> str:
    """The inflection type that a tag ends in, in a tagset that has such tags."""
    parts = (tagset.tag_parts.get(tag) for tagset in defined_tagsets().values())
    return next(filter(None, parts), ("", ""))[1]


@cache
def get_tagset(name: str) -> Tagset:
    """The tagset of that name; an open one if there is no definition."""
    return defined_tagsets().get(name) or Tagset(name)
