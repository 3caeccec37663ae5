"""Tagsets: ours, which the files in `tagsets/` define, and those that users declare."""

import fnmatch
import json
from collections.abc import Callable, KeysView, Mapping, Sequence
from dataclasses import asdict, dataclass, field, replace
from functools import cache, cached_property, lru_cache
from pathlib import Path
from typing import NamedTuple

from hinshi.corpora.lexical.rows import RowFormat
from hinshi.corpora.lexical.scripts import to_hiragana, to_katakana
from hinshi.corpora.lexical.sounds import replacer
from hinshi.corpora.word import Word
from hinshi.support.memo import Memo
from hinshi.support.wording import say
from hinshi.support.yaml_files import read_table

FOLDER = Path(__file__).with_name("tagsets")
NO_DICTIONARY = "none"
"""The dictionary of a tagset whose words only rules make."""


@lru_cache(maxsize=4096)
def levels_above(tag: str) -> tuple[str, ...]:
    """A tag and the tags that cover it, longest first: 名詞-数, 名詞."""
    parts = tag.split("-")
    return tuple("-".join(parts[:count]) for count in range(len(parts), 0, -1))


def covers(upper: str, tag: str) -> bool:
    return tag == upper or tag.startswith(upper + "-")


class _OfTag(NamedTuple):
    upos: str
    role: str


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
    """The pack that finds bunsetsu among its words, if there is one."""
    universal: str = "universal"
    """The pack that gives its words UPOS and UD relations."""
    long_units: str = ""
    """The pack that joins its words into the long units that CoNLL-U shows, if there is one."""
    suspects: str = ""
    """The pack of patterns that `validate` looks for, if there is one."""

    bases: Sequence[str] = ()
    """The names of the tagsets that it extends."""
    files: Sequence[str] = ()
    """If it is declared: its own file, and then those of its bases that are declared too."""

    def __reduce__(self) -> tuple[object, tuple[str]]:
        """Equal tagsets are one object, even after pickling."""
        if self.is_declared:
            return declared_tagset, (self.definition,)
        return get_tagset, (self.name,)

    @property
    def is_declared(self) -> bool:
        """Whether it comes from a file that a pack or a user names."""
        return bool(self.files)

    @cached_property
    def definition(self) -> str:
        """All its fields as JSON, from which `declared_tagset` makes it again.

        A trained dictionary stores this, so later releases must still read it.
        """
        return json.dumps({"format": 1, **asdict(self)})

    def is_a(self, name: str) -> bool:
        """Whether it has that name, or extends the tagset that has."""
        return name == self.name or name in self.bases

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
            if not word.tag:
                return say("fault.untagged", word=word.surface)
            return say("fault.tag", tagset=self.name, tag=word.tag)
        inflection_type, form = word.inflection_type, word.inflection_form
        if word.tag in self.tag_parts and form:  # UD Japanese gives no forms
            inflection_type = self.tag_parts[word.tag][1]
        if self.inflections and (inflection_type or form):
            if inflection_type not in self.inflections:
                return say("fault.type", tagset=self.name, type=inflection_type or "*")
            if form not in self.inflections[inflection_type]:
                return say("fault.form", tagset=self.name, form=form or "*", type=inflection_type)
        return ""

    def lacks_tag(self, word: Word) -> bool:
        return bool(self.tags and word.tag) and word.tag not in self.upper_tags

    def universal_tag(self, tag: str) -> str:
        return self._by_tag[tag].upos

    def upos_of(self, word: Word) -> str:
        return self._by_tag[word.tag].upos

    def kind_of_name(self, tag: str) -> str:
        return _most_specific(self.names, tag)

    def role(self, tag: str) -> str:
        """The word's part in a bunsetsu: `content`, `function` or `punctuation`."""
        return self._by_tag[tag].role

    def role_of(self, word: Word) -> str:
        return self._by_tag[word.tag].role

    @cached_property
    def _by_tag(self) -> Memo[str, _OfTag]:
        return Memo(lambda tag: _OfTag(_most_specific(self.upos, tag) or "X", self._role(tag)))

    def _role(self, tag: str) -> str:
        if not tag or any(covers(upper, tag) for upper in self.punctuation):
            return "punctuation"
        return "function" if any(covers(upper, tag) for upper in self.function) else "content"

    def is_prefix(self, word: Word) -> bool:
        return word.tag.startswith(tuple(self.prefixes))

    def is_suffix(self, word: Word) -> bool:
        return word.tag.startswith(tuple(self.suffixes))

    @cached_property
    def as_in_cabocha(self) -> "Tagset":
        return replace(self, **self.cabocha)  # type: ignore[arg-type]

    @cached_property
    def rows(self) -> RowFormat:
        return RowFormat(self.levels, self.layouts, self.columns, self.width, self.tag_parts)

    @cached_property
    def spells_base_forms(self) -> bool:
        """Whether a word has a base form in its own spelling, beside its lemma."""
        return "base_spelling" in self.rows.columns(self.width)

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
        is_base_form = word.inflection_form and word.surface[-1:] == word.base_form[-1:]
        ending = reading[-1:] if is_base_form else ""
        return self._pronounced(reading.removesuffix(ending)) + ending

    def in_kana(self, katakana: str) -> str:
        return katakana if self.kana == "katakana" else to_hiragana(katakana)


UNNAMED = Tagset("")
"""The open tagset of words that we know nothing about."""


def _most_specific(table: Mapping[str, str], tag: str) -> str:
    for upper in levels_above(tag):
        if upper in table:
            return table[upper]
    return ""


@cache
def defined_tagsets() -> dict[str, Tagset]:
    tagsets = {}
    for path in sorted(FOLDER.glob("*.yaml")):
        fields = read_table(path)
        del fields["format"]
        tagsets[path.stem] = Tagset(path.stem, plain_tags=fields.pop("tags"), **fields)
    return tagsets


_declared: dict[str, Tagset] = {}


def declared_tagset(definition: str) -> Tagset:
    """The tagset that has this `definition`."""
    if definition not in _declared:
        fields = json.loads(definition)
        if fields.pop("format") != 1:
            raise ValueError("a later format")
        fields["layouts"] = {int(width): places for width, places in fields["layouts"].items()}
        _declared.setdefault(definition, Tagset(**fields))
        type_in_tag.cache_clear()
    return _declared[definition]


@lru_cache(maxsize=4096)
def type_in_tag(tag: str) -> str:
    """The inflection type that a tag ends in, in a tagset that has such tags."""
    tagsets = *defined_tagsets().values(), *_declared.values()
    return next(filter(None, (tagset.tag_parts.get(tag) for tagset in tagsets)), ("", ""))[1]


def with_type_in_tag(tag: str, inflection_type: str) -> tuple[str, str]:
    """A tag and an inflection type that a file has apart, as UniDic has them if it has the tag."""
    joined = f"{tag}-{inflection_type}"
    return (joined, "") if joined in get_tagset("unidic").tag_parts else (tag, inflection_type)


@cache
def get_tagset(name: str) -> Tagset:
    """The tagset of that name; an open one if there is no definition."""
    return (defined_tagsets().get(name) or Tagset(name)) if name else UNNAMED
