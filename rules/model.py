"""Rules and packs, once loaded."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from hinshi.corpora.tagset import Tagset
from hinshi.rules.patterns import Pattern, show_pattern
from hinshi.support.errors import HinshiError

FORMAT = 1
ACTIONS = ("to", "offer", "expect", "avoid", "keep", "block", "suspect")
CONTEXTS = ("after", "before", "head", "not_after", "not_before", "not_head")
WHERE = ("inside", "whole", "first", "last", "parts", "around", "touching")
KEEP = ("whole", "apart", "edges", "reading", "lemma")


class Example(NamedTuple):
    """A source phrase, and what its conversion holds. With no `target`, a counter-example."""

    source: Pattern
    target: Pattern
    line: int


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    action: str
    sources: Sequence[Pattern]
    targets: Sequence[Pattern] = ()
    """For `keep`, the words that it is limited to."""
    unless: Sequence[Pattern] = ()
    context: Mapping[str, Sequence[Pattern]] = field(default_factory=dict)
    cost: int | None = None
    where: str = "inside"
    keep: str = ""
    blocks: Sequence[str] = ()
    score: float = 0
    why: str = ""
    examples: Sequence[Example] = ()
    layer: int = 0
    file: str = ""
    line: int = 0
    column: int = 0

    @property
    def is_hard(self) -> bool:
        return self.action == "to" and self.cost is None

    @property
    def spells(self) -> bool:
        """Whether its targets are word sequences that spell the matched text."""
        return self.action in ("to", "offer")

    def cancels(self, other: "Rule") -> bool:
        """Whether a match of this rule cancels an overlapping match of the other."""
        if self.blocks:
            return other.id in self.blocks
        if self.action == "block":
            return other.action == "to" and other.layer <= self.layer
        return self.is_hard and other.is_hard and other.layer < self.layer

    def summary(self) -> str:
        """What it does, in a line."""
        targets = ", ".join(map(show_pattern, self.targets))
        does = f"keep {self.keep}" if self.action == "keep" else f"{self.action} {targets}".strip()
        return does if self.cost is None else f"{does} ({self.cost:+})"

    def error(self, cause: str) -> HinshiError:
        return HinshiError(cause, self.file, self.line, self.column)


@dataclass(frozen=True)
class Pack:
    """The rules of some files, in layers."""

    source: Tagset
    target: Tagset
    rules: Sequence[Rule]
    inflections: Mapping[str, str] = field(default_factory=dict)
    """The target's inflection type for each of the source's."""
    classes: Mapping[str, Sequence[Pattern]] = field(default_factory=dict)
    files: Sequence[str] = ()


def in_order(problems: Sequence[HinshiError]) -> list[HinshiError]:
    distinct = {str(problem): problem for problem in problems}.values()
    return sorted(distinct, key=lambda problem: (problem.file, problem.line, problem.column))


class RuleErrors(HinshiError):
    """All the problems of some files, one to a line."""

    def __init__(self, problems: Sequence[HinshiError]) -> None:
        self.problems = in_order(problems)
        super().__init__("\n".join(map(str, self.problems)))
        self.args = (self.problems,)
