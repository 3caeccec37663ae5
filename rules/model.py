"""Rules and packs, once loaded."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import chain
from pathlib import Path
from typing import NamedTuple

from hinshi.corpora.tagset import Tagset
from hinshi.rules.actions import Action, Stage
from hinshi.rules.patterns import Pattern, repeated_in, show_pattern
from hinshi.support.errors import HinshiError

PACKS = Path(__file__).resolve().with_name("packs")
FORMATS = (1, 2, 3, 4)
HIGH, LOW = TRUSTS = ("high", "low")
"""How far the source is believed: as tags that people checked, or as a tagger's."""
SAME = ("tag", "character", "ending")
CONTEXTS = ("after", "before", "head", "not_after", "not_before", "not_head")
WHERE = ("inside", "whole", "first", "last", "parts", "around", "touching")
KEEP = ("whole", "apart", "edges", "reading", "lemma", "sounds")
KEEP_OF_ONE_WORD = ("reading", "lemma", "sounds")


def is_shipped(file: str) -> bool:
    return Path(file).resolve().is_relative_to(PACKS)


class CostPlace(NamedTuple):
    """Where a file gives a rule a cost, at one level of trust or at both."""

    costs: Mapping[str, int]
    file: str
    line: int
    column: int

    def __str__(self) -> str:
        name = Path(self.file).resolve().relative_to(PACKS) if is_shipped(self.file) else self.file
        return f"{name}:{self.line}"


class Example(NamedTuple):
    """A source phrase, and what its conversion holds. With no `target`, a counter-example."""

    source: Pattern
    target: Pattern
    line: int
    label: str = ""
    """The UPOS or the relation that the target word should get."""


@dataclass(frozen=True, eq=False)
class Rule:
    id: str
    action: Action
    sources: Sequence[Pattern]
    targets: Sequence[Pattern] = ()
    """For `keep`, the words that it is limited to."""
    unless: Sequence[Pattern] = ()
    context: Mapping[str, Sequence[Pattern]] = field(default_factory=dict)
    costs: Mapping[str, int] = field(default_factory=dict)
    """The cost at each level of trust. It is empty if the rule has no `cost`."""
    cost_places: Sequence[CostPlace] = ()
    """Its own `cost`, and then each entry for it under `costs`. The last for a level holds."""
    texts: Sequence[str] = ()
    """What the matched words spell, in a rule that has no `sources`."""
    trust: str = ""
    """The one level at which it matches, if it does not at both."""
    gives_way: bool = False
    """Whether firm hard rules, and the rules of higher layers, cancel this hard one."""
    gives_way_to_words: bool = False
    """Whether a longer word of the dictionary does too."""
    where: str = "inside"
    keep: str = ""
    blocks: Sequence[str] = ()
    score: float = 0
    categories: Sequence[str] = ()
    """The categories that it gives to a bunsetsu, or makes it seek."""
    link: Mapping[str, Sequence[Pattern]] = field(default_factory=dict)
    label: str = ""
    """The UPOS or the relation that it gives."""
    distance: str = ""
    same: str = ""
    why: str = ""
    examples: Sequence[Example] = ()
    layer: int = 0
    file: str = ""
    line: int = 0
    column: int = 0

    @property
    def is_hard(self) -> bool:
        return self.action.can_be_hard and not self.costs

    @property
    def is_soft(self) -> bool:
        return bool(self.costs) or self.action.adds_words

    @property
    def repeats(self) -> bool:
        """Whether the words that it matches include optional or repeated ones."""
        return any(map(repeated_in, self.sources))

    @property
    def repeats_anywhere(self) -> bool:
        """Whether those do, or the words of its context."""
        return any(map(repeated_in, chain(self.sources, *self.context.values())))

    def cost(self, trust: str) -> int:
        return self.costs.get(trust, 0)

    def cost_place(self, trust: str) -> CostPlace | None:
        return next((place for place in self.cost_places[::-1] if trust in place.costs), None)

    def with_costs(self, costs: Mapping[str, int]) -> "Rule":
        return replace(self, costs={trust: costs.get(trust, self.cost(trust)) for trust in TRUSTS})

    def cancels(self, other: "Rule") -> bool:
        """Whether a match of this rule cancels an overlapping match of the other."""
        if self.blocks:
            return other.id in self.blocks
        if self.action.blocks:
            return other.action.can_be_hard and other.layer <= self.layer
        if other.gives_way:
            is_firm = self.is_hard and not self.gives_way
            return is_firm or (self.action.names_targets and other.layer < self.layer)
        return self.is_hard and not self.gives_way and other.is_hard and other.layer < self.layer

    def summary(self, trust: str) -> str:
        """What it does, in a line."""
        targets = ", ".join(map(show_pattern, self.targets))
        does = f"{self.action.name} {self.keep or targets}".strip()
        return f"{does} ({self.cost(trust):+})" if self.costs else does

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
    makes_whole_entries: bool = False
    """Whether its words take the source's readings, and get pronunciations."""
    needs_bunsetsu: bool = False
    """Whether a source that has no bunsetsu gets ours before the rules are matched."""

    def rules_for(self, stage: Stage) -> list[Rule]:
        return [rule for rule in self.rules if rule.action.stage is stage]

    @property
    def categories(self) -> list[str]:
        given = (rule.categories for rule in self.rules if not rule.action.seeks)
        return list(dict.fromkeys(name for names in given for name in names))

    @property
    def keeps_its_tagset(self) -> bool:
        return self.source.name == self.target.name

    def for_words_in(self, tagset: Tagset, name: str) -> "Pack":
        """A pack for converted words, applied to a tagset. `name` is what the user calls it."""
        if tagset.name and self.source.name and not tagset.is_a(self.source.name):
            cause = (
                f"its rules are for words in the {self.source.name} tagset, not in {tagset.name}"
            )
            raise HinshiError(cause, name)
        return replace(self, source=tagset, target=tagset) if tagset.is_declared else self

    @property
    def depends_on_trust(self) -> bool:
        return any(rule.trust or rule.cost(HIGH) != rule.cost(LOW) for rule in self.rules)

    def with_costs(self, costs: Mapping[str, Mapping[str, int]]) -> "Pack":
        """The pack with other costs for some rules, by their ids, at one level or at both."""
        rules = [
            rule.with_costs(costs[rule.id]) if rule.id in costs else rule for rule in self.rules
        ]
        return replace(self, rules=rules)


def in_order(problems: Sequence[HinshiError]) -> list[HinshiError]:
    distinct = {str(problem): problem for problem in problems}.values()
    return sorted(distinct, key=lambda problem: (problem.file, problem.line, problem.column))


class RuleErrors(HinshiError):
    """All the problems of some files, one to a line."""

    def __init__(self, problems: Sequence[HinshiError]) -> None:
        self.problems = in_order(problems)
        super().__init__("\n".join(map(str, self.problems)))
        self.args = (self.problems,)
