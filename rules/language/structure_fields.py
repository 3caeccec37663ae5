"""Reading a rule for bunsetsu or dependencies from its YAML mapping."""

from collections.abc import Iterator
from dataclasses import replace

from hinshi.rules.actions import LINK_KEYS, Action, Stage
from hinshi.rules.language.fields import Fields, read_common
from hinshi.rules.language.pattern_reading import LINK_NAMES, PatternReader
from hinshi.rules.model import SAME, Example, Rule
from hinshi.rules.patterns import LENGTH, Pattern, literal


def read_structure_rule(fields: Fields, action: Action, words: PatternReader, layer: int) -> Rule:
    if action.stage is Stage.LINKING:
        words = PatternReader(words.tagset, LINK_NAMES, words.classes, words.problems, words.format)
    for key in {"trust", "head", "not_head"}.intersection(fields.nodes):
        fields.complain(key, f"{key} does not go with {action.name}")
    if "cost" in fields.nodes and isinstance(fields.nodes["cost"].value, dict):
        fields.complain("cost", f"the cost of {action.name} is one number, whatever the trust")
    categories = (
        [name for name, _ in fields.texts(action.name)] if action.stage is Stage.CATEGORIES else []
    )
    if any(name.split() != [name] for name in categories):
        fields.complain(action.name, "a category is a name without spaces; list several as [a, b]")
    return replace(
        read_common(fields, action, words, layer),
        sources=fields.patterns(action.source_key, words),
        categories=categories,
        link={key: fields.patterns(key, words) for key in LINK_KEYS if key in fields.nodes},
        distance=fields.text("distance", LENGTH, "written 1, 2-4 or 5-"),
        same=fields.choice("same", SAME),
        examples=list(_examples(fields)),
    )


def _examples(fields: Fields) -> Iterator[Example]:
    """Each element of their patterns is the text of a bunsetsu."""
    for text, node in fields.texts("example"):
        sentence, arrow, link = text.partition("=>")
        bunsetsu, pair = _bunsetsu(sentence), _bunsetsu(link)
        if not bunsetsu or (arrow and not (len(pair) == 2 and set(pair) <= set(bunsetsu))):
            form = "bunsetsu with spaces between them, and perhaps => one of them and its head"
            fields.problems.append(node.error(f"an example of this rule is {form}"))
        else:
            yield Example(bunsetsu, pair or bunsetsu[:1], node.line)
    for text, node in fields.texts("counter"):
        yield Example(_bunsetsu(text), (), node.line)


def _bunsetsu(text: str) -> Pattern:
    return tuple((literal(part, ""),) for part in text.split(" ") if part)
