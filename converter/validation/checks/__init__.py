"""The checks. Each module here lists its own as `CHECKS`, and is found by being here."""

import pkgutil
from collections.abc import Iterable, Iterator, Sequence
from importlib import import_module
from typing import TYPE_CHECKING, NamedTuple

from hinshi.converter.validation.findings import Candidate, Finding
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word
from hinshi.rules.model import Pack

if TYPE_CHECKING:
    from hinshi.converter.validation.review import Review


class Doubt(NamedTuple):
    """A reason to suspect a word. `chance` estimates how often such a word is wrong."""

    token: int
    chance: float
    reason: str
    instead: Sequence[Word] = ()
    """A candidate for the same span, if the check knows one."""


class Check:
    """One instance sees a whole run. `support/wording/` says what it finds."""

    name: str
    severity: str
    is_on_request = False
    """Whether it runs only when `--only` names it."""

    def __init__(self, patterns: Pack) -> None:
        """`patterns` holds the `suspect` rules, for a check that wants them."""

    def in_corpus(self, sentences: Sequence[Sentence], tagset: Tagset) -> Iterable[Finding]:
        """Findings in a source, or in a conversion by itself."""
        return ()

    def in_conversion(self, review: "Review") -> Iterable[Finding]:
        return self.in_corpus(review.targets, review.tagset)

    def doubts(self, review: "Review") -> Iterable[Doubt]:
        return ()

    def reason(self, doubt: Doubt, candidates: Sequence[Candidate]) -> str:
        """What to say of a doubt, once the word's candidates are known."""
        return doubt.reason


def all_checks() -> Iterator[type[Check]]:
    for module in pkgutil.iter_modules(__path__):
        yield from import_module(f"{__name__}.{module.name}").CHECKS
