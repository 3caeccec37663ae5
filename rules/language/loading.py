"""Loading packs: each file is a layer, above the files that it includes and those before it."""

import os
import unicodedata
from collections.abc import Iterable
from difflib import get_close_matches
from fnmatch import fnmatchcase
from functools import partial
from pathlib import Path

from hinshi.corpora.files.inputs import note_input
from hinshi.corpora.tagset import FOLDER as TAGSETS
from hinshi.corpora.tagset import Tagset, defined_tagsets, get_tagset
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
from hinshi.rules.language.universal_fields import read_universal_rule
from hinshi.rules.model import FORMATS, Pack, Rule, RuleErrors
from hinshi.rules.patterns import Pattern
from hinshi.support.disk_cache import kept_on_disk
from hinshi.support.errors import HinshiError, suggestion, warn

PACKS = Path(__file__).parent.with_name("packs")
SCHEMA = Path(__file__).with_name("schema.json")
MAX_INCLUDES = 50
MAX_CLASS_MEMBERS = 10_000
_SLIP_LIKENESS = 0.85
"""A name this like a tagset's is taken for a slip, and not for a tagset that we lack."""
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
    "whole_entries",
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
    return sorted([*PACKS.rglob("*.yaml"), *TAGSETS.glob("*.yaml"), *code])


def _checked(names: Iterable[str]) -> Pack:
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
    source, target = (loader.tagsets.get(side) or get_tagset("") for side in ("source", "target"))
    rules = list(loader.rules.values())
    pack = Pack(
        source,
        target,
        rules,
        loader.inflections,
        loader.classes,
        loader.files,
        loader.makes_whole_entries,
    )
    return pack, [*loader.problems, *rule_errors(pack, loader.ids, loader.retired)]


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
        self._stated: bool | None = None
        """What the highest file with the key `whole_entries` says."""
        self._has_new_file = False

    @property
    def makes_whole_entries(self) -> bool:
        """Where no file says, formats 1 and 2 are read as saying no, and later ones yes."""
        return self._has_new_file if self._stated is None else self._stated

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
            fields = Fields(read_document(path, self.problems), FILE_KEYS, self.problems)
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
        source, target = (
            get_tagset("")
            if format > 1 and fields.text(side) == ANY_TAGSET
            else self._tagset(fields, side)
            for side in ("source", "target")
        )
        for included, node in fields.texts("include"):
            self.load(included, node, (*chain, real))
        self.files.append(path)
        if stated := fields.text("whole_entries", "true|false", "true or false"):
            self._stated = stated == "true"
        self._read_classes(fields, format)
        self._read_inflections(fields, source, target)
        self._read_rules(fields, source, target, format)
        self._read_costs(fields)
        self.retired += [pattern for pattern, _ in fields.texts("retired")]

    def _tagset(self, fields: Fields, side: str) -> Tagset:
        name = fields.text(side)
        plain = unicodedata.normalize("NFKC", name).lower().strip(". ")
        meant = get_close_matches(plain, list(defined_tagsets()), 1, _SLIP_LIKENESS)
        if meant and name not in defined_tagsets():
            fields.complain(side, f"no tagset is named {name}; did you mean {meant[0]}?")
            name = meant[0]
        if name and name != self.tagsets.setdefault(side, get_tagset(name)).name:
            other, self.tagsets[side] = self.tagsets[side].name, get_tagset(name)
            fields.complain(side, f"the {side} is {name} here, but {other} in the files before")
        return get_tagset(name)

    def _read_classes(self, fields: Fields, format: int) -> None:
        """A class may serve either side, so its tags are checked where it is used."""
        if "classes" in fields.nodes:
            names = tuple(dict.fromkeys(LINK_NAMES + TARGET_NAMES + UNIVERSAL_NAMES))
            either = PatternReader(get_tagset(""), names, self.classes, self.problems, format)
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
                    self.rules[name] = rule.with_costs(costs)
