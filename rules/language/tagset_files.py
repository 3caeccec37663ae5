"""Reading the file that declares a tagset."""

import os
import re
from collections.abc import Callable, Collection, Sequence
from dataclasses import replace
from fnmatch import filter as glob_filter
from pathlib import Path
from typing import Any

from hinshi.corpora.lexical.rows import COLUMN_NAMES
from hinshi.corpora.tagset import (
    NO_DICTIONARY,
    Tagset,
    covers,
    declared_tagset,
    defined_tagsets,
)
from hinshi.rules.language.document import YamlNode, read_document
from hinshi.rules.language.fields import Fields
from hinshi.rules.model import PACKS
from hinshi.rules.universal.labels import UPOS
from hinshi.support.errors import HinshiError, suggestion

FORMAT = 1
SCHEMA = Path(__file__).with_name("tagset-schema.json")
SUFFIXES = ".yaml", ".yml"
_MAX_BASES = 20
_LAYOUT_KEYS = "levels", "columns", "layouts", "width"
_PLACE_KEYS = "dictionary", "structure", "universal", "long_units", "suspects"
"""Each names a folder or a file beside the tagset's, or else one of ours."""
_TAG_LISTS = "function", "punctuation", "prefixes", "suffixes", "kana_lemmas"
_KINDS_OF_NAME = "person", "place", "organization", "other"
_ROLE_UPOS = {"function": ("ADP", "AUX", "SCONJ", "PART"), "punctuation": ("PUNCT",)}
KEYS = (
    *("format", "name", "about", "extends", "tags", "without", "is_partial", "kana"),
    *("inflections", "typed_tags", "types_by_ending", "upos", "names", "auxiliary_lemmas"),
    *("cabocha", "head_features", "pronunciation"),
    *_LAYOUT_KEYS,
    *_PLACE_KEYS,
    *_TAG_LISTS,
)
_TAG = r"(?!\*$)[^\s\0-\x1f\x7f-]+(-[^\s\0-\x1f\x7f-]+)*"
_NUMBER = "[0-9]{1,2}"


def read_tagset(path: str, problems: list[HinshiError], chain: Sequence[Path] = ()) -> Tagset:
    """As much of it as can be read. A file that cannot be read at all raises an error."""
    fields = Fields(read_document(path, problems, "a tagset file"), KEYS, problems)
    fields.require("format", *([] if "extends" in fields.nodes else ["tags"]))
    if fields.text("format", "[0-9]{1,9}", "a number") not in ("", str(FORMAT)):
        raise fields.nodes["format"].error(
            f"this hinshi reads tagset format {FORMAT}; upgrade hinshi"
        )
    fields.text("about")
    real = Path(path).resolve()
    base = _base(fields, (*chain, real))
    name = fields.text("name", r"[^\s/]+", "a name without spaces") or Path(path).stem
    if name in defined_tagsets() or base.is_a(name):
        fields.complain("name", f"a tagset is named {name} already; give this one another name")
    tagset = replace(
        base,
        name=name,
        bases=[*filter(None, [base.name]), *base.bases],
        files=[str(real), *base.files],
        long_units="",
        is_partial=fields.text("is_partial", "true|false", "true or false") == "true",
        kana=fields.choice("kana", ("katakana", "hiragana")) or base.kana,
    )
    for changes in _tags, _facts_of_tags, _layout, _places, _spellings:
        tagset = replace(tagset, **changes(fields, tagset))
    return declared_tagset(tagset.definition)


def declares_tagset(document: YamlNode) -> bool:
    """Whether it has the keys of a tagset file, and not the source of a rule file."""
    keys = document.value if isinstance(document.value, dict) else {}
    return "source" not in keys and ("tags" in keys or "extends" in keys)


def is_tagset_file(path: str) -> bool:
    try:
        return path.endswith(SUFFIXES) and declares_tagset(read_document(path, [], ""))
    except HinshiError:
        return False


def tagsets_of_packs() -> dict[str, str]:
    """The files of the tagsets that shipped packs declare, as a user's pack would."""
    return {path.parent.name: str(path) for path in sorted(PACKS.glob("*/tagset.yaml"))}


def beside(node: YamlNode) -> str:
    """The file that a value names, counted from the folder of the file that it stands in."""
    path = str(Path(node.file).parent / str(node.value))
    if "\0" in path or not os.path.isfile(path):  # noqa: PTH113 (Path raises on long names)
        raise node.error(f"no tagset file is at {path}")
    return path


def _base(fields: Fields, chain: Sequence[Path]) -> Tagset:
    name, ours = fields.text("extends"), defined_tagsets()
    if not name:
        layouts = {7: {}, 9: {"pronunciation": 8}}
        return Tagset("", layouts=layouts, dictionary=NO_DICTIONARY)
    if name in ours:
        return ours[name]
    node = fields.nodes["extends"]
    if not (name.endswith(SUFFIXES) or name in tagsets_of_packs()):
        names = [*ours, *tagsets_of_packs()]
        hint = suggestion(name, names) or f"; give {', '.join(names)} or a .yaml file"
        raise node.error(f"no tagset is named {name}{hint}")
    path = tagsets_of_packs().get(name) or beside(node)
    if Path(path).resolve() in chain or len(chain) > _MAX_BASES:
        raise node.error("the tagsets extend each other in a cycle, or go too deep")
    return read_tagset(path, fields.problems, chain)


def _table(fields: Fields, key: str, keys: Collection[str] = ()) -> Fields:
    """The mapping under a key, which is empty if the key is absent."""
    return Fields(fields.nodes.get(key, replace(fields.node, value={})), keys, fields.problems)


def _list(fields: Fields, key: str, fault: Callable[[str], str] = lambda _: "") -> list[str]:
    """The sound texts of a list. `fault` says what is wrong with one."""
    texts = []
    for text, node in fields.texts(key):
        if cause := fault(text):
            fields.problems.append(node.error(cause))
        else:
            texts.append(text)
    return texts


def _no_tag_of(tagset: Tagset) -> Callable[[str], str]:
    def fault(tag: str) -> str:
        if tag in tagset.upper_tags or not tagset.tags:
            return ""
        return f"{tag} is not among the tags{suggestion(tag, sorted(tagset.upper_tags))}"

    return fault


def _ill_formed(tag: str) -> str:
    if re.fullmatch(_TAG, tag):
        return ""
    return f"{tag!r} cannot be a tag: its levels are joined by single hyphens, and have no spaces"


def _tags(fields: Fields, base: Tagset) -> dict[str, Any]:
    """The base's tags but for those under `without`, and then the file's own."""
    dropped = _list(fields, "without", _no_tag_of(base))

    def stays(tag: str) -> bool:
        return not any(covers(upper, tag) for upper in dropped)

    if "tags" in fields.nodes and not fields.items("tags"):
        fields.complain("tags", "tags is empty")
    forms, types = _table(fields, "inflections"), _table(fields, "typed_tags")
    inflections = dict(base.inflections)
    for name in forms.nodes:
        inflections[name] = list(dict.fromkeys([*inflections.get(name, ()), *_list(forms, name)]))

    def unknown_type(pattern: str) -> str:
        return "" if glob_filter(inflections, pattern) else f"no inflection type is {pattern}"

    typed = {tag: patterns for tag, patterns in base.typed_tags.items() if stays(tag)}
    typed |= {tag: _list(types, tag, unknown_type) for tag in types.nodes}
    plain = [*filter(stays, base.plain_tags), *_list(fields, "tags", _ill_formed)]
    return {"plain_tags": plain, "inflections": inflections, "typed_tags": typed}


def _facts_of_tags(fields: Fields, tagset: Tagset) -> dict[str, Any]:
    """Where a file has `upos` and no list of function words or of punctuation, those follow."""
    fault = _no_tag_of(tagset)

    def by_tag(key: str, choices: Sequence[str]) -> dict[str, str]:
        table = _table(fields, key)
        for tag in filter(fault, table.nodes):
            table.complain(tag, fault(tag))
        return {tag: value for tag in table.nodes if (value := table.choice(tag, choices))}

    upos = by_tag("upos", [name for name in UPOS if name])
    lists = {key: _list(fields, key, fault) for key in _TAG_LISTS}
    with_upos = replace(tagset, upos=upos)
    for key, universal in _ROLE_UPOS.items():
        if key not in fields.nodes:
            lists[key] = [tag for tag in tagset.tags if with_upos.universal_tag(tag) in universal]
    marks = {tag: "PUNCT" for tag in lists["punctuation"] if with_upos.universal_tag(tag) == "X"}
    theirs = _table(fields, "cabocha", _ROLE_UPOS)
    cabocha = {key: [*tags, *lists[key]] for key, tags in tagset.cabocha.items()}
    return {
        **{key: [*getattr(tagset, key), *tags] for key, tags in lists.items()},
        "upos": {**marks, **tagset.upos, **upos},
        "names": {**tagset.names, **by_tag("names", _KINDS_OF_NAME)},
        "cabocha": cabocha
        | {key: _list(theirs, key, fault) for key in _ROLE_UPOS if key in theirs.nodes},
    }


def _columns(table: Fields, levels: int, width: int = 100) -> dict[str, int]:
    places = {name: table.text(name, _NUMBER, "a number from 0 to 99") for name in table.nodes}
    columns: dict[str, int] = {}
    for name, place in places.items():
        if not place or name not in COLUMN_NAMES:
            continue
        if int(place) < levels:
            table.complain(name, f"fields 0 to {levels - 1} hold the tag, since levels is {levels}")
        elif int(place) >= width:
            table.complain(name, f"a row of {width} fields ends with field {width - 1}")
        elif int(place) in columns.values():
            table.complain(name, f"field {place} is named twice")
        else:
            columns[name] = int(place)
    return columns


def _layout(fields: Fields, base: Tagset) -> dict[str, Any]:
    """A file that gives `levels` or `columns` has a layout of its own, and none of its base's."""
    levels = int(fields.text("levels", "[1-9]", "a number from 1 to 9") or base.levels)
    columns, layouts, width = base.columns, dict(base.layouts), base.width
    if "columns" in fields.nodes:
        columns = _columns(_table(fields, "columns", COLUMN_NAMES), levels)
    elif levels != base.levels:
        usual = "type", "form", "lemma", "reading", "pronunciation"
        columns = {name: place for place, name in enumerate(usual, levels)}
    if columns is not base.columns:
        width = max([levels, *(place + 1 for place in columns.values()), 2])
        layouts = {}
    table = _table(fields, "layouts")
    for count in table.nodes:
        if re.fullmatch(_NUMBER, count) and int(count) > levels:
            layouts[int(count)] = _columns(_table(table, count, COLUMN_NAMES), levels, int(count))
            width = max(width, int(count)) if columns is not base.columns else width
        else:
            table.complain(count, f"a layout is named by its number of fields, over {levels}")
    width = int(fields.text("width", _NUMBER, "a number of fields") or width)
    if width not in layouts:
        if width <= max([levels - 1, *columns.values()]):
            fields.complain("width", f"a row of {width} fields has no room for the columns")
        layouts[width] = {}
    return {"levels": levels, "columns": columns, "layouts": layouts, "width": width}


def _places(fields: Fields, tagset: Tagset) -> dict[str, Any]:
    """What lies beside the file is kept by its full path. A dictionary may be yet to be trained."""
    places, folder = {}, Path(tagset.files[0]).parent
    ours = {NO_DICTIONARY, *(other.dictionary for other in defined_tagsets().values())}
    for key in _PLACE_KEYS:
        name = fields.text(key, r"[^\0]+")
        if key == "dictionary" and name:
            places[key] = name if name in ours else str(folder / name)
        elif name.endswith(SUFFIXES):
            places[key] = str(folder / name)
            if not os.path.isfile(places[key]):  # noqa: PTH113 (Path raises on long names)
                fields.complain(key, f"no rule file is at {places[key]}")
        elif name == "none":
            places[key] = getattr(Tagset, key)
        elif name:
            places[key] = name
    return places


def _spellings(fields: Fields, base: Tagset) -> dict[str, Any]:
    changes: dict[str, Any] = {}
    for key in "auxiliary_lemmas", "types_by_ending":
        table = _table(fields, key)
        changes[key] = {**getattr(base, key), **{name: table.text(name) for name in table.nodes}}
    if "head_features" in fields.nodes:
        changes["head_features"] = _list(fields, "head_features")
    if "pronunciation" in fields.nodes:
        pairs = (_replacement(node, fields.problems) for node in fields.items("pronunciation"))
        changes["pronunciation"] = list(filter(None, pairs))
    return changes


def _replacement(node: YamlNode, problems: list[HinshiError]) -> list[str]:
    items = node.value if isinstance(node.value, list) else []
    pair = [item.value for item in items if isinstance(item.value, str)]
    if not len(pair) == len(items) == 2:
        problems.append(node.error("expected a pattern and what replaces it, as in [ヅ, ズ]"))
        return []
    try:
        re.sub(pair[0], pair[1], "")
    except (re.error, IndexError, OverflowError, RecursionError) as error:
        problems.append(node.error(f"not a regular expression with its replacement: {error}"))
        return []
    return pair
