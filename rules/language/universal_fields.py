"""Reading a rule for UPOS or UD relations from its YAML mapping."""

import re
from collections.abc import Iterator
from dataclasses import replace

from hinshi.rules.actions import Action, Stage
from hinshi.rules.language.fields import Fields, read_common
from hinshi.rules.language.pattern_reading import SOURCE_NAMES, UNIVERSAL_NAMES, PatternReader
from hinshi.rules.model import Example, Rule
from hinshi.rules.patterns import Pattern, literal
from hinshi.rules.universal.labels import ATTACHMENTS, RELATIONS, UPOS
from hinshi.support.errors import suggestion

_LABELS = {Stage.UPOS: UPOS, Stage.ATTACHING: ATTACHMENTS}
_FEATURE = r"[A-Z][A-Za-z0-9]*(?:\[[a-z0-9]+\])?=[A-Z0-9][A-Za-z0-9,]*"
_are_features = re.compile(rf"{_FEATURE}(?:\|{_FEATURE})*").fullmatch
_BUNSETSU = re.compile(r"(.+?)(?:\((?:([PAI])|(\w+))\))?")
"""Its text, and then in brackets the kind of its link or the case that it fills."""


def read_universal_rule(fields: Fields, action: Action, words: PatternReader, layer: int) -> Rule:
    knows_phrases = action.stage in (Stage.MODIFYING, Stage.RELATING)
    names = UNIVERSAL_NAMES if knows_phrases else (*SOURCE_NAMES, "upos")
    words = PatternReader(words.tagset, names, words.classes, words.problems, words.format)
    if "trust" in fields.nodes:
        fields.complain("trust", f"trust does not go with {action.name}")
    label, labels = fields.text(action.name), _LABELS.get(action.stage, RELATIONS)
    if action.stage is Stage.FEATURES:
        if label and not _are_features(label):
            fields.complain(action.name, "feats are written as Name=Value, with | between them")
    elif label and label not in labels:
        hint = suggestion(label, labels) or f"; use {', '.join(labels)}"
        fields.complain(action.name, f"{action.name} cannot be {label}{hint}")
    return replace(
        read_common(fields, action, words, layer),
        sources=fields.patterns("from", words),
        label=label,
        examples=list(_examples(fields)),
    )


def _examples(fields: Fields) -> Iterator[Example]:
    """Each element of a source is the text of a bunsetsu, and the target is one word."""
    for text, node in fields.texts("example"):
        sentence, _, result = text.partition("=>")
        word, _, label = result.strip().rpartition("/")
        if word and sentence.strip() and (label in (*UPOS, *RELATIONS) or _are_features(label)):
            yield Example(_bunsetsu(sentence), ((literal(word, ""),),), node.line, label)
        else:
            form = "bunsetsu with spaces between them, and then => WORD/UPOS or WORD/RELATION"
            fields.problems.append(node.error(f"an example of this rule is {form}"))
    for text, node in fields.texts("counter"):
        yield Example(_bunsetsu(text), (), node.line)


def _bunsetsu(text: str) -> Pattern:
    parts = (found for part in text.split(" ") if (found := _BUNSETSU.fullmatch(part)))
    return tuple((literal(p[1], "", dep=p[2] or "D", case=p[3] or ""),) for p in parts)
