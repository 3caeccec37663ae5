"""Reading one rule from its YAML mapping."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace

from hinshi.rules.actions import ACTIONS, Action
from hinshi.rules.language.document import YamlNode
from hinshi.rules.language.pattern_reading import TARGET_NAMES, PatternReader
from hinshi.rules.model import (
    CONTEXTS,
    KEEP,
    KEEP_OF_ONE_WORD,
    TRUSTS,
    WHERE,
    CostPlace,
    Example,
    Rule,
)
from hinshi.rules.patterns import Pattern
from hinshi.support.errors import HinshiError, suggestion

MAX_COST = 1_000_000
COMMON_KEYS = ("id", "why", "example", "counter", "trust", *CONTEXTS)
RULE_KEYS = {*COMMON_KEYS, *ACTIONS, *(key for action in ACTIONS.values() for key in action.keys)}
FORMAT_2_KEYS = (
    "costs",
    "retired",
    "give_way",
    "text",
    "trust",
    *(name for name, action in ACTIONS.items() if action.format == 2),
)
FORMAT_3_VALUES = (("keep", "sounds"), ("give_way", "rules"))
FORMAT_4_KEYS = "whole_entries", "needs_bunsetsu"
MAX_TEXT = 40


class Fields:
    """A mapping's values by type. What is wrong is collected, and read as if it were absent."""

    def __init__(self, node: YamlNode, keys: Collection[str], problems: list[HinshiError]) -> None:
        self.node, self.problems = node, problems
        self.nodes = node.value if isinstance(node.value, dict) else {}
        if not isinstance(node.value, dict):
            self.complain("", "expected keys with values, as in 'id: toka'")
        for key in self.nodes:
            if keys and key not in keys:
                hint = suggestion(key, sorted(keys)) or f"; the keys are {', '.join(sorted(keys))}"
                hint = "; it holds a full-width space" if "\u3000" in key else hint
                self.complain(key, f"unknown key {key}{hint}")

    def complain(self, key: str, cause: str) -> None:
        node = self.nodes.get(key)
        self.problems.append(((node and node.key) or self.node).error(cause))

    def require(self, *keys: str) -> None:
        for key in keys:
            if key not in self.nodes and isinstance(self.node.value, dict):
                self.complain(key, f"the key {key} is missing")

    def text(self, key: str, form: str = "(?s).+", wanted: str = "some text") -> str:
        if key not in self.nodes:
            return ""
        value = self.nodes[key].value
        if isinstance(value, str) and re.fullmatch(form, value):
            return value
        self.problems.append(self.nodes[key].error(f"{key} must be {wanted}"))
        return ""

    def choice(self, key: str, choices: Sequence[str]) -> str:
        return self.text(key, "|".join(choices), f"one of {', '.join(choices)}")

    def costs(self, key: str, complete: bool) -> dict[str, int]:
        """One number for both levels of trust, or a number for each."""
        node = self.nodes.get(key)
        if node is None or not isinstance(node.value, dict):
            cost = self._cost_text(key)
            return dict.fromkeys(TRUSTS, int(cost)) if cost else {}
        levels = Fields(node, TRUSTS, self.problems)
        if complete or not levels.nodes:
            levels.require(*TRUSTS)
        numbers = {trust: levels._cost_text(trust) for trust in TRUSTS}
        return {trust: int(number) for trust, number in numbers.items() if number}

    def cost_places(self, key: str, costs: Mapping[str, int]) -> tuple[CostPlace, ...]:
        """The place of the costs that were read from a key, if there were any."""
        node = self.nodes[key].key if costs else None
        return (CostPlace(costs, node.file, node.line, node.column),) if node else ()

    def _cost_text(self, key: str) -> str:
        return self.text(key, "[-+]?[0-9]{1,6}", f"a whole number, less than {MAX_COST:,} from 0")

    def refuse_later_formats(self, format: int) -> None:
        """Complain of what a hinshi that knows only the file's format could not read."""
        cost = self.nodes.get("cost")
        if format < 2 and cost and isinstance(cost.value, dict):
            self.complain("cost", "a cost for each level of trust needs format: 2 in this file")
        for key, node in self.nodes.items():
            if format < 2 and key in FORMAT_2_KEYS:
                self.complain(key, f"the key {key} needs format: 2 in this file")
            elif format < 4 and key in FORMAT_4_KEYS:
                self.complain(key, f"the key {key} needs format: 4 in this file")
            elif key in ACTIONS and format < ACTIONS[key].format:
                self.complain(
                    key, f"the key {key} needs format: {ACTIONS[key].format} in this file"
                )
            elif format < 3 and (key, node.value) in FORMAT_3_VALUES:
                self.complain(key, f"{key}: {node.value} needs format: 3 in this file")

    def items(self, key: str) -> list[YamlNode]:
        """The values of a list, where a single value is a list of one."""
        node = self.nodes.get(key)
        return [] if node is None else node.value if isinstance(node.value, list) else [node]

    def texts(self, key: str) -> Iterator[tuple[str, YamlNode]]:
        for node in self.items(key):
            if isinstance(node.value, str) and node.value:
                yield node.value, node
            else:
                self.problems.append(node.error(f"{key} must be some text, or a list of texts"))

    def patterns(
        self, key: str, side: PatternReader, one_word: bool = False, why: str = ""
    ) -> list[Pattern]:
        """`why` is what to say in place of the usual hint, if a pattern has several words."""
        if key in self.nodes and not self.items(key):
            self.complain(key, f"{key} is empty")
        also = ["edge"] if key.endswith(("after", "before")) else []
        if not (one_word or side.names is TARGET_NAMES):
            also.append("times")
        patterns = [side.pattern(node, also) for node in self.items(key)]
        if one_word and any(len(pattern) > 1 for pattern in patterns):
            self.complain(key, why or f"{key} takes single words here; list alternatives as [a, b]")
            return []
        return list(filter(None, patterns))


def read_action(fields: Fields, source: PatternReader) -> Action | None:
    """The rule's action, if it has just one. Keys that do not go with it are complained of."""
    node = fields.node
    fields.require("id")
    actions = [key for key in fields.nodes if key in ACTIONS]
    if len(actions) != 1:
        if isinstance(node.value, dict):
            fields.complain("", f"a rule has exactly one of {', '.join(ACTIONS)}")
        fields.patterns("from", source)
        return None
    action = ACTIONS[actions[0]]
    for key in RULE_KEYS.intersection(fields.nodes) - {action.name, *COMMON_KEYS, *action.keys}:
        fields.complain(key, f"{key} does not go with {action.name}")
    if "text" not in fields.nodes or action.sees_converted_words:
        fields.require(action.source_key)
    if action.needs_cost:
        fields.require("cost")
    return action


def read_common(fields: Fields, action: Action, source: PatternReader, layer: int) -> Rule:
    """A rule with what all have, and no patterns to match yet."""
    costs = fields.costs("cost", complete=True)
    return Rule(
        id=fields.text("id", r"\S+", "a name without spaces"),
        action=action,
        sources=(),
        context={key: fields.patterns(key, source) for key in CONTEXTS if key in fields.nodes},
        costs=costs,
        cost_places=fields.cost_places("cost", costs),
        why=fields.text("why"),
        layer=layer,
        file=fields.node.file,
        line=fields.node.line,
        column=fields.node.column,
    )


def read_word_rule(
    fields: Fields, action: Action, source: PatternReader, target: PatternReader, layer: int
) -> Rule:
    if {"give_way", "cost"} <= set(fields.nodes):
        fields.complain("give_way", "only a hard rule gives way; remove give_way or cost")
    keep = fields.choice("keep", KEEP)
    give_way = fields.text("give_way", "(?i)true|false|rules", "true, false or rules").lower()
    one_word = (
        f"keep: {keep} compares with one source word; name it with from, and its neighbour with"
        " after or before"
    )
    return replace(
        read_common(fields, action, source, layer),
        sources=fields.patterns(action.source_key, source, keep in KEEP_OF_ONE_WORD, one_word),
        targets=fields.patterns(action.target_key, target, one_word=action.weighs_words),
        unless=fields.patterns("unless", target, one_word=True),
        texts=_texts(fields, keep),
        trust=fields.choice("trust", TRUSTS),
        gives_way=give_way in ("true", "rules"),
        gives_way_to_words=give_way == "true",
        where=fields.choice("where", WHERE) or "inside",
        keep=keep,
        blocks=[name for name, _ in fields.texts("rules")],
        score=float(fields.text("score", r"0?\.[0-9]+|[01](\.0*)?", "from 0 to 1") or 0.5),
        examples=list(_examples(fields, source, target)),
    )


def _texts(fields: Fields, keep: str) -> list[str]:
    if "text" not in fields.nodes:
        return []
    texts = [text for text, _ in fields.texts("text")]
    if "from" in fields.nodes:
        fields.complain("text", "text stands in place of from; keep one of them")
    elif keep in KEEP_OF_ONE_WORD:
        fields.complain("text", f"keep: {keep} looks at one source word; name it with from")
    elif not fields.items("text"):
        fields.complain("text", "text is empty")
    elif any(len(text) > MAX_TEXT for text in texts):
        fields.complain("text", f"a text may have up to {MAX_TEXT} characters")
    return texts


def _examples(fields: Fields, source: PatternReader, target: PatternReader) -> Iterator[Example]:
    for text, node in fields.texts("example"):
        arrow = text.find("=>")
        if arrow < 0:
            fields.problems.append(node.error("an example is written SOURCE WORDS => TARGET WORDS"))
            continue
        words = source.pattern(node, span=slice(0, arrow))
        yield Example(words, target.pattern(node, span=slice(arrow + 2, None)), node.line)
    for _, node in fields.texts("counter"):
        yield Example(source.pattern(node), (), node.line)
