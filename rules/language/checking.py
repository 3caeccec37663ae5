"""Faults of rules that are well formed: they cannot match, cannot apply, or are shadowed."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Sequence
from fnmatch import fnmatchcase
from itertools import chain, combinations, islice, product
from math import prod

from hinshi.corpora.tagset import Tagset, covers
from hinshi.rules.model import TRUSTS, Pack, Rule, is_shipped
from hinshi.rules.patterns import (
    WORD_FIELDS,
    Condition,
    Element,
    Pattern,
    WordPattern,
    length_range,
    repeated_in,
    show_pattern,
    times_of,
    words_in,
)
from hinshi.support.errors import HinshiError, suggestion

MAX_SPELLINGS = 1000
MAX_CATEGORIES = 60
MAX_CASES = 30


def rule_errors(
    pack: Pack, ids: Collection[str], retired: Collection[str]
) -> Iterator[HinshiError]:
    """`retired` has patterns for the ids of rules that are gone, which a block may still name."""
    for rule in pack.rules:
        for name in rule.blocks:
            if name not in ids and not any(fnmatchcase(name, pattern) for pattern in retired):
                yield rule.error(f"no rule has the id {name}{suggestion(name, sorted(ids))}")
        for target in rule.targets if rule.action.spells else ():
            if fault := _spelling_fault(rule, target):
                yield rule.error(f"the target {show_pattern(target)} {fault}")
        if not rule.action.spells and any(
            w.values("pronunciation") for w in words_in([*rule.targets, *rule.unless])
        ):
            yield rule.error("only the words of to and offer can be given a pronunciation")
    conditions = chain.from_iterable(map(_source_conditions, pack.rules))
    if len({value for c in conditions if c.name == "case" for value in c.values}) > MAX_CASES:
        yield pack.rules[-1].error(f"a pack may name up to {MAX_CASES} cases")
    yield from _structure_errors(pack)


def _source_conditions(rule: Rule) -> Iterator[Condition]:
    patterns = chain(rule.sources, *rule.context.values(), *rule.link.values())
    return (condition for word in words_in(patterns) for condition in word.conditions)


def _structure_errors(pack: Pack) -> Iterator[HinshiError]:
    rules, known = [r for r in pack.rules if r.action.sees_converted_words], pack.categories
    if rules and not pack.keeps_its_tagset:
        cause = "looks at converted words, so its pack has one tagset as both source and target"
        flag = "--universal" if rules[0].action.is_universal else "--structure"
        yield rules[0].error(f"{rules[0].action.name} {cause}; give such a pack with {flag}")
    if len(known) > MAX_CATEGORIES:
        yield rules[0].error(f"a pack may have up to {MAX_CATEGORIES} categories")
    for rule in rules:
        conditions = _source_conditions(rule)
        named = [value for c in conditions if c.name in ("category", "seeks") for value in c.values]
        for name in {*named, *rule.categories} - set(known):
            yield rule.error(f"no rule gives the category {name}{suggestion(name, known)}")


def rule_warnings(pack: Pack) -> Iterator[HinshiError]:
    """These take longer to find than errors, and do not stop a conversion."""
    alike: dict[object, Rule] = {}
    cancellers = [
        r
        for r in pack.rules
        if (r.is_hard or r.action.blocks) and not (r.context or r.trust or r.gives_way)
    ]
    by_layer = defaultdict(list)
    for rule in cancellers:
        by_layer[rule.layer if rule.is_hard else -1].append(rule)
    for rule in pack.rules:
        if reason := _never_matches(rule, pack.source):
            yield rule.error(f"{rule.id} can never match: {reason}")
        yield from _overruled_costs(rule)
        context = frozenset((key, *patterns) for key, patterns in rule.context.items())
        context |= {(key, *patterns) for key, patterns in rule.link.items()}
        lists = rule.sources, rule.texts, rule.targets, rule.unless, rule.blocks, rule.categories
        parts = *map(tuple, lists), rule.distance, rule.same, rule.label
        twin = alike.setdefault(
            (rule.action, rule.where, rule.keep, rule.trust, *rule.costs.items(), context, *parts),
            rule,
        )
        if twin is not rule and twin.layer == rule.layer:
            yield rule.error(f"{rule.id} is shadowed by {twin.id}, which is the same; remove one")
        for other in (r for layer, rules in by_layer.items() if layer != rule.layer for r in rules):
            if _is_shadowed(rule, other):
                yield rule.error(f"{rule.id} is shadowed: {other.id} cancels all its matches")


def _overruled_costs(rule: Rule) -> Iterator[HinshiError]:
    """The costs in the user's own files that a later `costs` replaces with others."""
    for place in rule.cost_places:
        levels = [trust for trust, cost in place.costs.items() if cost != rule.cost(trust)]
        if levels and not is_shipped(place.file):
            where = " and ".join(dict.fromkeys(str(rule.cost_place(trust)) for trust in levels))
            when = "" if len(levels) == len(TRUSTS) else f" at {levels[0]} trust"
            cause = f"this cost of {rule.id} has no effect{when}, since {where} overrules it"
            yield HinshiError(cause, place.file, place.line, place.column)


def _is_shadowed(rule: Rule, other: Rule) -> bool:
    if rule.texts or rule.gives_way or rule.repeats or other.repeats or not other.cancels(rule):
        return False
    return all(_always_meets(source, other) for source in rule.sources)


def _surfaces(element: Element) -> list[str]:
    """The texts that a word can have, or none if it is open."""
    lists = [word.values("surface") for word in element]
    return [surface for values in lists for surface in values] if all(lists) else []


def _spelling_fault(rule: Rule, target: Pattern) -> str:
    texts = [[s for word in element for s in word.values("surface") or [""]] for element in target]
    if prod(map(len, texts)) > MAX_SPELLINGS:
        return f"has more than {MAX_SPELLINGS:,} spellings; split the rule"
    if sum("" in surfaces for surfaces in texts) > 1:
        if rule.texts or any(len(source) != len(target) for source in rule.sources):
            return "has several _, so it needs as many words as the source has"
        return _repeat_fault(rule.sources)
    sources = [list(map(_surfaces, source)) for source in rule.sources]
    if rule.repeats or not all(map(all, sources)):
        return ""
    spelt = ["".join(p) for source in sources for p in islice(product(*source), MAX_SPELLINGS)]
    spelt += rule.texts
    for parts in product(*texts):
        start, blank, end = "".join(part or "\0" for part in parts).partition("\0")
        for text in spelt:
            around = text.startswith(start) and text[len(start) + 1 :].endswith(end)
            is_spelt = around and len(text) > len(start) if blank else text == start
            if is_spelt:
                return ""
    return f"does not spell the source's text, {spelt[0]}; a rule cannot change the text"


def _repeat_fault(sources: Sequence[Pattern]) -> str:
    """Each word of a target is counted from the start of the match, or else from its end."""
    repeated = {index for source in sources for index in repeated_in(source)}
    if len(repeated) > 1 or any(0 in times_of(source[at]) for source in sources for at in repeated):
        return (
            "has several _, so only one word of the source may repeat, and none may be optional;"
            " move the others to after or before"
        )
    return ""


def _never_matches(rule: Rule, tagset: Tagset) -> str:
    needed = {key: value for key, value in rule.context.items() if not key.startswith("not_")}
    needed |= {key: value for key, value in rule.link.items() if not key.startswith("not_")}
    for key, patterns in [("from", rule.sources), *needed.items()]:
        for pattern in patterns:
            for index, element in enumerate(pattern):
                edge = element[0].value("edge")
                rightful = ("<start>", 0) if key == "after" else ("<end>", len(pattern) - 1)
                if edge and (edge, index) != rightful:
                    return f"{edge} cannot stand there"
                if all(_is_impossible(word, tagset) for word in element):
                    return f"no word is {show_pattern((element,))}"
        if patterns and set(patterns) <= set(rule.context.get(f"not_{key}", ())):
            return f"not_{key} excludes all that {key} allows"
    return ""


def _is_impossible(word: WordPattern, tagset: Tagset) -> bool:
    """Whether no value of some field meets all the conditions on that field."""
    known = {
        "surface": word.values("surface"),
        "lemma": word.values("lemma"),
        "tag": tagset.tags,
        "inflection_type": [*tagset.inflections, ""] if tagset.inflections else (),
    }
    for field, values in known.items():
        conditions = [c for c in word.conditions if WORD_FIELDS.get(c.name) == field]
        left = [value for value in values if all(c.holds(value) for c in conditions)]
        if values and not left:
            return True
    forms = {
        form for inflection_type in left for form in tagset.inflections.get(inflection_type, [""])
    }
    conditions = [c for c in word.conditions if c.name == "form"]
    if forms and not any(all(c.holds(form) for c in conditions) for form in forms):
        return True
    lengths = word.values("length")
    return bool(lengths) and not any(map(length_range, lengths))


def _always_meets(pattern: Pattern, other: Rule) -> bool:
    """Whether the other rule matches somewhere inside every match of the pattern."""
    return any(
        end - start == len(wide) and all(map(_is_within, pattern[start:end], wide))
        for wide in other.sources
        for start, end in combinations(range(len(pattern) + 1), 2)
    )


def _is_within(narrow: Element, wide: Element) -> bool:
    return all(
        any(all(_implies(word, condition) for condition in outer.conditions) for outer in wide)
        for word in narrow
    )


def _implies(word: WordPattern, condition: Condition) -> bool:
    values = word.values(condition.name)
    if condition in word.conditions or condition.negated or not values:
        return condition in word.conditions
    if condition.name == "tag":
        return all(any(covers(upper, tag) for upper in condition.values) for tag in values)
    return set(values) <= set(condition.values)
