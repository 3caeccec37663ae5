"""Options that several commands share."""

from collections.abc import Callable, Mapping
from inspect import signature
from typing import Annotated, Any, TypeVar

from typer import Argument, Option

from hinshi.arguments import settings_in
from hinshi.converter.settings import Settings
from hinshi.support.errors import HinshiError

T = TypeVar("T")
Corpus = Annotated[list[str], Argument(metavar="CORPUS...", help="Files or folders.")]
Rules = Annotated[
    list[str] | None,
    Option(
        "--rules",
        metavar="PACK_OR_FILE",
        help="A pack such as kyoto-ipa (the default) or unidic-ipa, or your own file. A later one"
        " overrules the earlier, or in convert goes on from their target.",
    ),
]
Dictionary = Annotated[
    str | None,
    Option(
        "--dict",
        "--dicdir",
        "-d",
        metavar="NAME_OR_DIR",
        help="ipadic, unidic, juman or a compiled MeCab dictionary. The default suits the tagset.",
    ),
]
UserDicts = Annotated[
    list[str] | None,
    Option(
        "--user-dict",
        "--userdic",
        "-u",
        metavar="FILE",
        help="More words, in MeCab's CSV or compiled.",
    ),
]
Tagset = Annotated[
    str | None,
    Option(metavar="FILE", help="The file of your own tagset, if the words are in one."),
]
Corrections = Annotated[
    str | None, Option(metavar="FILE", help="Fixes to single sentences, one on each line.")
]
Trust = Annotated[
    str | None,
    Option(
        metavar="high|low",
        help="high for tags that people checked, low for a tagger's. By default, low if the source "
        "has no bunsetsu.",
    ),
]
Encoding = Annotated[
    str | None, Option(metavar="NAME", help="Of the input, if it is not detected rightly.")
]
Jobs = Annotated[int, Option("--jobs", "-j", min=1, max=256, metavar="N", help="Processes to use.")]
Json = Annotated[bool, Option("--json", help="Print JSON.")]
Html = Annotated[str | None, Option(metavar="FILE", help="Also write a self-contained page.")]
Top = Annotated[int, Option(min=0, metavar="N", help="How many cases to show.")]
Structure = Annotated[
    str | None,
    Option(
        metavar="PACK_OR_FILE",
        help="Rules for bunsetsu and dependencies, in place of the shipped ones.",
    ),
]
Universal = Annotated[
    str | None,
    Option(
        metavar="PACK_OR_FILE",
        help="Rules for UPOS and UD relations, in place of the shipped ones.",
    ),
]
NoStructure = Annotated[
    bool,
    Option("--no-structure", help="Find no bunsetsu or dependencies where the input has none."),
]


def structure_from(pack: str | None, is_off: bool) -> str | bool:
    if pack and is_off:
        raise HinshiError("--structure names rules and --no-structure turns them off; choose one")
    return pack or not is_off


def call(function: Callable[..., T], given: Mapping[str, Any], **more: object) -> T:
    """Call a public function with a command's options of the same names, as `locals()` has them.

    Those that the user has left out keep the function's defaults. `more` has any others.
    """
    shared = given.keys() & signature(function).parameters.keys()
    return function(**{name: given[name] for name in shared if given[name] is not None} | more)


def settings(given: Mapping[str, Any]) -> Settings:
    """The settings among a command's options."""
    return settings_in({name: value for name, value in given.items() if value is not None})
