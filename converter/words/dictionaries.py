"""The dictionary that a pack converts with, and whether the two agree on the tagset."""

from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.dictionary.user_entries import open_dictionary
from hinshi.converter.settings import Settings
from hinshi.converter.words.building import tags_to_make
from hinshi.rules.language.loading import shipped_packs
from hinshi.rules.model import Pack
from hinshi.support.errors import HinshiError


def dictionary_for(pack: Pack, settings: Settings) -> Dictionary:
    name = settings.dictionary or pack.target.dictionary
    return open_dictionary(name, settings.user_dicts, (), pack.target, tags_to_make(pack))


def check_dictionary(pack: Pack, dictionary: Dictionary) -> None:
    found, wanted = dictionary.tagset, pack.target
    theirs = f"is in the {found.name} tagset" if found.name else "has other tags or other columns"
    cause = f"the rules convert to {wanted.name}, but the dictionary {theirs}"
    if wanted.is_declared and found is not wanted:
        hint = "name another with the key dictionary or with --dict, or give none"
        raise HinshiError(f"{cause}; {hint}", wanted.files[0])
    if found.name and wanted.tags and found.name != wanted.name:
        other = f"{pack.source.name}-{found.name}"
        hint = f", or give --rules {other}" if other in shipped_packs() else ""
        raise HinshiError(f"{cause}; choose another with --dict{hint}")


def dictionary_warnings(pack: Pack, dictionary: Dictionary) -> list[HinshiError]:
    """Those about its user files, and one if the target is only a name."""
    found, wanted = dictionary.tagset, pack.target
    if not (wanted.name and found.tags) or wanted.tags or found.name == wanted.name:
        return list(dictionary.warnings)
    cause = (
        f"no tagset named {wanted.name} is declared and the dictionary is in {found.name}, so words"
        f" that no rule covers get tags of {found.name}, and yours get no UPOS; list your tags in a"
        " tagset file, and give its path as the target, with format: 4 (docs/tagsets.md)"
    )
    return [*dictionary.warnings, HinshiError(cause, "".join(pack.files[-1:]))]
