"""What a conversion has to tell besides its result."""

from dataclasses import dataclass, field

from hinshi.converter.source.unknown_tags import UnknownTags
from hinshi.rules.corrections.applying import Fit
from hinshi.support.errors import HinshiError


@dataclass
class Notes:
    warnings: list[HinshiError] = field(default_factory=list)
    """Warnings about single sentences."""
    unknown_tags: UnknownTags = field(default_factory=UnknownTags)
    fits: set[Fit] = field(default_factory=set)
    """The corrections that fitted."""
    trusts: set[str] = field(default_factory=set)
    """The levels of trust that sentences were converted at."""

    def add(self, later: "Notes") -> None:
        """Take in another batch's notes, but for its warnings, which are told as they come."""
        self.unknown_tags.add(later.unknown_tags)
        self.fits |= later.fits
        self.trusts |= later.trusts
