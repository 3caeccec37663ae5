"""What decides the result of a conversion."""

import os
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING

from hinshi.support.errors import HinshiError

if TYPE_CHECKING:
    from hinshi.corpora.tagset import Tagset

DEFAULT_PACK = "kyoto-ipa"
_CHOICES = {
    "search": ("joint", "expand"),
    "analyzer": ("builtin", "mecab"),
    "trust": ("high", "low"),
    "parentheses": ("apart", "inline"),
    "readings": ("source", "dictionary"),
}


@dataclass(frozen=True)
class Settings:
    """Names and paths only, so that another process can build the same converter."""

    rules: tuple[str, ...] = (DEFAULT_PACK,)
    dictionary: str | None = None
    """If it is None, the target tagset names the dictionary."""
    user_dicts: tuple[str, ...] = ()
    search: str = "joint"
    analyzer: str = "builtin"
    corrections: str | None = None
    trust: str | None = None
    """If it is None, trust is high for a sentence with bunsetsu and low for one without."""
    structure: str | bool = False
    """Whether to find bunsetsu where the source has none, or the pack to find them with."""
    readings: str | None = None
    """Whose reading a listed word has. If it is None, the source's at high trust."""
    universal: str | None = None
    """The pack for UPOS and UD relations, if it is not the tagset's own."""
    trees: bool = False
    """Whether a UD tree is wanted in an output that can do without one."""
    zeros: bool = False
    parentheses: str | None = None
    """If it is None, they stay apart, and `validate` finds out how they were converted."""
    tagset: str | None = None
    """The file that declares the tagset of the corpus or the dictionary, where no pack does."""
    folder: str = ""
    """The folder from which the corpus's files are named, if it is not the current one."""

    def declared_tagset(self) -> "Tagset":
        """The one that `tagset` names, or else the unnamed one."""
        from hinshi.corpora.tagset import UNNAMED

        if not self.tagset:
            return UNNAMED
        from hinshi.rules.language.loading import load_tagset

        return load_tagset(self.tagset)

    def absolute(self) -> "Settings":
        """The same settings for a process that may run in another folder."""

        from hinshi.analyzer.dictionary.dictionary import PACKAGES
        from hinshi.corpora.tagset import NO_DICTIONARY, defined_tagsets
        from hinshi.rules.language.loading import shipped_packs

        def full(name: str) -> str:
            is_file = os.path.exists(name)  # noqa: PTH110 (Path.exists raises on long names)
            is_shipped = name in shipped_packs() or name in (
                *PACKAGES,
                NO_DICTIONARY,
                *defined_tagsets(),
            )
            return str(Path(name).resolve()) if is_file and not is_shipped else name

        return replace(
            self,
            rules=tuple(map(full, self.rules)),
            dictionary=self.dictionary and full(self.dictionary),
            user_dicts=tuple(map(full, self.user_dicts)),
            corrections=self.corrections and full(self.corrections),
            structure=full(self.structure) if isinstance(self.structure, str) else self.structure,
            universal=self.universal and full(self.universal),
            tagset=self.tagset and full(self.tagset),
            folder=self.folder or str(Path.cwd()),
        )

    def __post_init__(self) -> None:
        for name, choices in _CHOICES.items():
            value = getattr(self, name)
            if value is not None and value not in choices:
                raise HinshiError(f"{name} is {' or '.join(choices)}, not {value}")
