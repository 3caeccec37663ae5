"""What decides the result of a conversion."""

from dataclasses import dataclass

from hinshi.support.errors import HinshiError

DEFAULT_PACK = "kyoto-ipa"
_DICTIONARIES = {"kyoto": "juman", "unidic": "unidic"}
_CHOICES = {
    "search": ("joint", "expand"),
    "analyzer": ("builtin", "mecab"),
    "trust": ("high", "low"),
}


@dataclass(frozen=True)
class Settings:
    """Names and paths only, so that another process can build the same converter."""

    rules: tuple[str, ...] = (DEFAULT_PACK,)
    dictionary: str | None = None
    """By default, the one for the target tagset."""
    user_dicts: tuple[str, ...] = ()
    search: str = "joint"
    analyzer: str = "builtin"
    corrections: str | None = None
    trust: str | None = None
    """By default, high for a sentence with bunsetsu and low for one without."""

    structure: str | bool = False
    """Whether to find bunsetsu where the source has none, or the pack to find them with."""

    @property
    def files(self) -> list[str]:
        return [*self.rules, *self.user_dicts, *filter(None, [self.corrections])]

    def dictionary_for(self, tagset: str) -> str:
        return self.dictionary or _DICTIONARIES.get(tagset, "ipadic")

    def __post_init__(self) -> None:
        for name, choices in _CHOICES.items():
            value = getattr(self, name)
            if value is not None and value not in choices:
                raise HinshiError(f"{name} is {' or '.join(choices)}, not {value}")
