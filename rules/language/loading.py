"""Loading packs: each file is a layer, above the files that it includes and those before it."""

import os
import unicodedata
from collections.abc import Iterable, Sequence
from dataclasses import replace
from difflib import get_close_matches
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path

from hinshi.corpora.files.inputs import note_input
from hinshi.corpora.tagset import FOLDER as TAGSETS
from hinshi.corpora.tagset import UNNAMED, Tagset, defined_tagsets, get_tagset
from hinshi.rules.language.checking import rule_errors
from hinshi.rules.language.document import YamlNode, read_document
from hinshi.rules.language.fields import RULE_KEYS, Fields, read_action, read_word_rule
from hinshi.rules.language.pattern_reading import (
    LINK_NAMES,
    SOURCE_NAMES,
    TARGET_NAMES,
    UNIVERSAL_NAMES,
    PatternReader,
    UnlistedTag,
    stopping,
)
from hinshi.rules.language.structure_fields import read_structure_rule
from hinshi.rules.language.tagset_files import (
    SUFFIXES,
    beside,
    declares_tagset,
    read_tagset,
    tagsets_of_packs,
)
from hinshi.rules.language.universal_fields import read_universal_rule
from hinshi.rules.model import FORMATS, PACKS, Pack, Rule, RuleErrors
from hinshi.rules.patterns import Pattern
from hinshi.support.disk_cache import kept_on_disk
from hinshi.support.errors import HinshiError, suggestion, warn

SCHEMA = Path(__file__).with_name("schema.json")
MAX_INCLUDES = 50
MAX_CLASS_MEMBERS = 10_000
_SLIP_LIKENESS = 0.85
"""A name this like a tagset's is taken for a slip, and not for a tagset that we lack."""
_SIDES = "source", "target"
_SWITCHES = "whole_entries", "needs_bunsetsu"
FILE_KEYS = (
    "format",
    "source",
    "target",
    "about",
    "include",
    "classes",
    "inflections",
    "rules",
    "costs",
    "retired",
    *_SWITCHES,
)
ANY_TAGSET = "any"
"""In format 2, the source or the target of a file that suits several."""


def load_pack(names: Iterable[str]) -> Pack:
    """Load shipped packs or rule files. Raises `RuleErrors`, with every problem."""
    names = list(names)
    if len(names) != 1 or names[0] not in shipped_packs():
        return _checked(names)
    pack = kept_on_disk(names[0], _shipped_files(), (), partial(_checked, names))
    for file in pack.files:
        note_input(file)
    return pack


def _shipped_files() -> list[Path]:
    """All that a shipped pack is made from, with the code that reads it."""
    rules = PACKS.parent
    code = [*rules.glob("*.py"), *Path(__file__).parent.glob("*.*")]
    return sorted(
        [*PACKS.rglob("*.yaml"), *TAGSETS.glob("*.yaml"), TAGSETS.with_name("tagset.py"), *code]
    )


def _checked(names: Sequence[str]) -> Pack:
    if len(steps := in_steps(names)) > 1:
        raise HinshiError(
            f"{steps[1][0]} converts the result of {steps[0][-1]}, and only convert does two"
            " conversions in a row; give this command the packs of one"
        )
    pack, problems = read_pack(names)
    if stopping(problems):
        raise RuleErrors(problems)
    for problem in problems:
        warn(problem)
    return pack


def read_pack(names: Iterable[str]) -> tuple[Pack, list[HinshiError]]:
    """The rules that could be read, and what is wrong with the rest."""
    loader = _Loader()
    for name in names:
        loader.load(name, None, ())
    source, target = (loader.tagsets.get(side, UNNAMED) for side in _SIDES)
    rules = list(loader.rules.values())
    pack = Pack(
        source,
        target,
        rules,
        loader.inflections,
        loader.classes,
        [*loader.files, *dict.fromkeys([*source.files, *target.files])],
        loader.makes_whole_entries,
        loader.switches.get("needs_bunsetsu", False),
    )
    return pack, [*loader.problems, *rule_errors(pack, loader.ids, loader.retired)]


def in_steps(names: Sequence[str]) -> list[tuple[str, ...]]:
    """Some packs, grouped by conversion. One that converts the result so far starts a new one."""
    if len(names) < 2:
        return [tuple(names)]
    steps: list[tuple[str, ...]] = [()]
    source = target = UNNAMED
    for name in names:
        new_source, new_target = _Loader().stated_tagsets(name)
        is_layer = _agree(source, new_source) and _agree(target, new_target)
        if not is_layer and target.name and target.is_a(new_source.name):
            steps.append(())
        steps[-1] += (name,)
        source = new_source if new_source.name else source
        target = new_target if new_target.name else target
    return steps


def _agree(one: Tagset, other: Tagset) -> bool:
    return not (one.name and other.name) or one.is_a(other.name) or other.is_a(one.name)


def load_tagset(name: str | None) -> Tagset:
    """One of ours, or the one that a file declares."""
    if not name or name in defined_tagsets():
        return get_tagset(name or "")
    name = tagsets_of_packs().get(name, name)
    if "\0" in name or not os.path.isfile(name):  # noqa: PTH113 (Path raises on long names)
        raise HinshiError(f"no tagset file is named {name}{suggestion(name, defined_tagsets())}")
    problems: list[HinshiError] = []
    tagset = read_tagset(name, problems)
    if problems:
        raise RuleErrors(problems)
    return tagset


def shipped_packs() -> dict[str, Path]:
    return {path.stem: path for path in sorted(PACKS.glob("*.yaml"))}


def _locate(name: str, including: YamlNode | None) -> str:
    shipped = shipped_packs()
    path = Path(including.file).parent / name if including else Path(name)
    if name in shipped:
        return str(shipped[name])
    if "\0" in name or not os.path.exists(path):  # noqa: PTH110 (Path.exists raises on long names)
        hint = suggestion(name, shipped) or f"; the packs are {', '.join(shipped)}"
        cause = f"no pack or rule file is named {name}{hint}"
        raise including.error(cause) if including else HinshiError(cause)
    return str(path)


def _read_rule(
    fields: Fields, source: PatternReader, target: PatternReader, layer: int
) -> Rule | None:
    action = read_action(fields, source)
    if action and action.is_universal:
        return read_universal_rule(fields, action, source, layer)
    if action and action.is_for_structure:
        return read_structure_rule(fields, action, source, layer)
    return read_word_rule(fields, action, source, target, layer) if action else None


class _Loader:
    def __init__(self) -> None:
        self.problems: list[HinshiError] = []
        self.tagsets: dict[str, Tagset] = {}
        self.classes: dict[str, list[Pattern]] = {}
        self.inflections: dict[str, str] = {}
        self.rules: dict[str, Rule] = {}
        self.ids: set[str] = set()
        self.retired: list[str] = []
        self.files: list[str] = []
        self.seen: set[Path] = set()
        self.switches: dict[str, bool] = {}
        """What the highest file that has each of `_SWITCHES` says."""
        self._has_new_file = False

    @property
    def makes_whole_entries(self) -> bool:
        """Where no file says, formats 1 and 2 are read as saying no, and later ones yes."""
        return self.switches.get("whole_entries", self._has_new_file)

    def load(self, name: str, including: YamlNode | None, chain: tuple[Path, ...]) -> None:
        try:
            path = _locate(name, including)
            real = Path(path).resolve()
            if including and (real in chain or len(chain) > MAX_INCLUDES):
                names = " → ".join(link.name for link in (*chain, real))
                raise including.error(f"the includes form a cycle, or go too deep: {names}")
            if real in self.seen:
                return
            self.seen.add(real)
            document = read_document(path, self.problems, "a rule file")
            if declares_tagset(document):
                raise HinshiError(
                    "this is a tagset file; a pack names it as source or target", path
                )
            fields = Fields(document, FILE_KEYS, self.problems)
        except HinshiError as error:
            self.problems.append(error)
            return
        fields.require("format", "source", "target")
        fields.text("about")
        version = fields.text("format", "[0-9]{1,9}", "a number from 1 to 4")
        if version and int(version) not in FORMATS:
            fields.complain("format", "this hinshi reads rule formats 1 to 4; upgrade hinshi")
            return
        format = int(version or FORMATS[-1])
        self._has_new_file |= format >= 3
        fields.refuse_later_formats(format)
        stated = [self._tagset(fields, side, format) for side in _SIDES]
        for included, node in fields.texts("include"):
            self.load(included, node, (*chain, real))
        source, target = (
            self.tagsets[side] if one.name and self.tagsets[side].name == one.name else one
            for side, one in zip(_SIDES, stated, strict=True)
        )
        self.files.append(path)
        for key in _SWITCHES:
            if value := fields.text(key, "true|false", "true or false"):
                self.switches[key] = value == "true"
        self._read_classes(fields, format)
        self._read_inflections(fields, source, target)
        self._read_rules(fields, source, target, format)
        self._read_costs(fields)
        self.retired += [pattern for pattern, _ in fields.texts("retired")]

    def stated_tagsets(self, name: str) -> tuple[Tagset, Tagset]:
        """The source and the target that a file states. What is wrong with it is left to `load`."""
        try:
            fields = Fields(read_document(_locate(name, None), [], "a rule file"), FILE_KEYS, [])
        except HinshiError:
            return UNNAMED, UNNAMED
        source, target = (self._tagset(fields, side, FORMATS[-1]) for side in _SIDES)
        return source, target

    def _tagset(self, fields: Fields, side: str, format: int) -> Tagset:
        """The one that a file states. The pack's is the one that extends all the others."""
        name = fields.text(side)
        if not name or (format > 1 and name == ANY_TAGSET):
            return UNNAMED
        is_file = name.endswith(SUFFIXES) or (format >= 4 and name in tagsets_of_packs())
        tagset = self._declared(fields, side, format) if is_file else self._named(fields, side)
        other = self.tagsets.setdefault(side, tagset)
        if tagset.is_declared and other.is_declared and tagset.name == other.name:
            is_clash = tagset is not other
        else:
            is_clash = not _agree(tagset, other)
        if is_clash:
            names = [one.files[0] if one.files else one.name for one in (tagset, other)]
            cause = "the {} is {} here, but {} in the files before"
            fields.complain(side, cause.format(side, *names))
        if is_clash or (tagset.tags and tagset.is_a(other.name)):
            self.tagsets[side] = tagset
        return tagset

    def _named(self, fields: Fields, side: str) -> Tagset:
        name = fields.text(side)
        plain = unicodedata.normalize("NFKC", name).lower().strip(". ")
        meant = get_close_matches(plain, list(defined_tagsets()), 1, _SLIP_LIKENESS)
        if meant and name not in defined_tagsets():
            fields.complain(side, f"no tagset is named {name}; did you mean {meant[0]}?")
        return get_tagset(meant[0] if meant else name)

    def _declared(self, fields: Fields, side: str, format: int) -> Tagset:
        """Before format 4, the name of a file that does not exist is a name like any other."""
        path = ""
        try:
            path = tagsets_of_packs().get(fields.text(side)) or beside(fields.nodes[side])
            if format < 4:
                fields.complain(side, "a tagset file needs format: 4 in this file")
            return read_tagset(path, self.problems)
        except HinshiError as error:
            if path or format >= 4:
                self.problems.append(error)
            return get_tagset(fields.text(side))

    def _read_classes(self, fields: Fields, format: int) -> None:
        """A class may serve either side, so its tags are checked where it is used."""
        if "classes" in fields.nodes:
            names = tuple(dict.fromkeys(LINK_NAMES + TARGET_NAMES + UNIVERSAL_NAMES))
            either = PatternReader(UNNAMED, names, self.classes, self.problems, format)
            classes = Fields(fields.nodes["classes"], (), self.problems)
            for name in classes.nodes:
                members = classes.patterns(name, either, one_word=True)
                if sum(len(element) for (element,) in members) > MAX_CLASS_MEMBERS:
                    classes.complain(name, f"a class may have up to {MAX_CLASS_MEMBERS:,} members")
                else:
                    self.classes[name] = members

    def _read_inflections(self, fields: Fields, source: Tagset, target: Tagset) -> None:
        if "inflections" in fields.nodes:
            types = () if source.is_partial else source.inflections
            table = Fields(fields.nodes["inflections"], types, self.problems)
            for inflection_type in table.nodes:
                self.inflections[inflection_type] = other = table.text(inflection_type)
                if target.inflections and other not in target.inflections:
                    hint = suggestion(other, target.inflections)
                    cause = f"{target.name} has no inflection type {other}{hint}"
                    table.complain(inflection_type, cause)
                    if target.is_partial:
                        self.problems.append(UnlistedTag(*self.problems.pop().args))

    def _read_rules(self, fields: Fields, source: Tagset, target: Tagset, format: int) -> None:
        sources = PatternReader(source, SOURCE_NAMES, self.classes, self.problems, format)
        targets = PatternReader(target, TARGET_NAMES, self.classes, self.problems, format)
        lines: dict[str, int] = {}
        for node in fields.items("rules"):
            if not node.value:
                continue
            count, rule_fields = len(self.problems), Fields(node, RULE_KEYS, self.problems)
            rule_fields.refuse_later_formats(format)
            rule = _read_rule(rule_fields, sources, targets, len(self.files))
            if rule and rule.id in lines:
                cause = f"the id {rule.id} is doubled (line {lines[rule.id]}); rename one"
                self.problems.append(rule.error(cause))
            elif rule and rule.id:
                lines[rule.id] = rule.line
                self.ids.add(rule.id)
                if not stopping(self.problems[count:]):
                    self.rules[rule.id] = rule

    def _read_costs(self, fields: Fields) -> None:
        """Other costs for the rules of this file and of those below it."""
        if "costs" in fields.nodes:
            table = Fields(fields.nodes["costs"], (), self.problems)
            for name in table.nodes:
                rule, costs = self.rules.get(name), table.costs(name, complete=False)
                if name not in self.ids and any(fnmatchcase(name, gone) for gone in self.retired):
                    continue
                if name not in self.ids:
                    hint = suggestion(name, sorted(self.ids))
                    table.complain(name, f"no rule has the id {name}{hint}")
                elif rule and not rule.is_soft:
                    table.complain(name, f"{name} is not a soft rule, so it takes no cost")
                elif rule:
                    places = *rule.cost_places, *table.cost_places(name, costs)
                    self.rules[name] = replace(rule.with_costs(costs), cost_places=places)
