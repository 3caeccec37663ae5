"""What a rule can do. All that the rest of the code knows of an action is in its row here."""

from dataclasses import dataclass
from enum import Enum, auto

LINK_KEYS = ("depend", "between", "not_between", "passing", "sibling")
"""The keys of a `depend` rule that name other bunsetsu."""


class Stage(Enum):
    """The part of hinshi that a rule is for."""

    WORDS = auto()
    VALIDATION = auto()
    CHUNKING = auto()
    CATEGORIES = auto()
    LINKING = auto()
    UPOS = auto()
    FEATURES = auto()
    ATTACHING = auto()
    MODIFYING = auto()
    RELATING = auto()


class Targets(Enum):
    """What a rule's target patterns are."""

    NONE = auto()
    SPELL = auto()
    """Word sequences that spell the matched text. Each word is placed on its own span."""
    EXEMPT = auto()
    """The words that do not pay its cost."""
    PAY = auto()
    """The words that pay it."""


@dataclass(frozen=True)
class Action:
    name: str
    stage: Stage
    keys: tuple[str, ...]
    """The keys that go with it, besides its name and those that all rules have."""
    targets: Targets = Targets.NONE
    needs_cost: bool = False
    can_be_hard: bool = False
    """With no cost, its targets are tagged edges."""
    adds_words: bool = False
    """It only adds candidates. Its cost is a part of their word cost, and may have either sign."""
    compares: bool = False
    """Its value says how a word must not differ from the source's, and `only` has its targets."""
    blocks: bool = False
    """It cancels other matches, and places nothing."""
    vote: int = 0
    """1 if it speaks for starting a bunsetsu, and -1 if it speaks against."""
    seeks: bool = False
    """Its categories are those of the head that a bunsetsu wants, and not the bunsetsu's own."""
    format: int = 1
    """The first version of rule files that has it."""

    @property
    def source_key(self) -> str:
        """The key that has the patterns that it matches."""
        return "from" if "from" in self.keys else self.name

    @property
    def target_key(self) -> str:
        if self.targets is Targets.NONE:
            return ""
        return "only" if self.compares else self.name

    @property
    def spells(self) -> bool:
        return self.targets is Targets.SPELL

    @property
    def weighs_words(self) -> bool:
        """Whether it puts a cost on single words around its match."""
        return self.targets in (Targets.EXEMPT, Targets.PAY)

    @property
    def names_targets(self) -> bool:
        """Whether it says anything of which target words the match should have."""
        return self.targets is not Targets.NONE and not self.compares

    @property
    def wants_targets(self) -> bool:
        return self.targets in (Targets.SPELL, Targets.EXEMPT)

    @property
    def is_for_structure(self) -> bool:
        return self.stage in (Stage.CHUNKING, Stage.CATEGORIES, Stage.LINKING)

    @property
    def is_universal(self) -> bool:
        """Whether it gives a label of Universal Dependencies."""
        of_words = Stage.UPOS, Stage.FEATURES
        return self.stage in (*of_words, Stage.ATTACHING, Stage.MODIFYING, Stage.RELATING)

    @property
    def sees_converted_words(self) -> bool:
        return self.is_for_structure or self.is_universal


_MATCHING = "from", "text", "cost"
_WEIGHING = *_MATCHING, "where", "unless"
ACTIONS = {
    action.name: action
    for action in (
        Action("to", Stage.WORDS, (*_MATCHING, "give_way"), Targets.SPELL, can_be_hard=True),
        Action("offer", Stage.WORDS, _MATCHING, Targets.SPELL, adds_words=True),
        Action("expect", Stage.WORDS, _WEIGHING, Targets.EXEMPT, needs_cost=True),
        Action("avoid", Stage.WORDS, _WEIGHING, Targets.PAY, needs_cost=True),
        Action(
            "keep",
            Stage.WORDS,
            (*_MATCHING, "only", "unless"),
            Targets.PAY,
            needs_cost=True,
            compares=True,
        ),
        Action("block", Stage.WORDS, ("rules",), blocks=True),
        Action("suspect", Stage.VALIDATION, ("score",)),
        Action("split", Stage.CHUNKING, ("cost",), needs_cost=True, vote=1, format=2),
        Action("join", Stage.CHUNKING, ("cost",), needs_cost=True, vote=-1, format=2),
        Action("category", Stage.CATEGORIES, ("from",), format=2),
        Action("seeks", Stage.CATEGORIES, ("from",), seeks=True, format=2),
        Action(
            "depend",
            Stage.LINKING,
            ("from", "cost", "distance", "same", *LINK_KEYS),
            needs_cost=True,
            format=2,
        ),
        Action("upos", Stage.UPOS, ("from",), format=3),
        Action("feats", Stage.FEATURES, ("from",), format=4),
        Action("attach", Stage.ATTACHING, ("from",), format=3),
        Action("modify", Stage.MODIFYING, ("from",), format=3),
        Action("relation", Stage.RELATING, ("from",), format=3),
    )
}
TO, OFFER, MATCH_ONLY = ACTIONS["to"], ACTIONS["offer"], ACTIONS["suspect"]
"""The actions of the rules that hinshi makes itself."""
