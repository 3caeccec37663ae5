"""How the rules of a pack fare on a corpus, and where a pattern occurs in it."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np

from hinshi.analyzer.alternatives.stored import store_lattices
from hinshi.analyzer.search.rule_costs import payments
from hinshi.analyzer.search.viterbi import Paths
from hinshi.converter.conversion import Conversion
from hinshi.converter.decode import deciding
from hinshi.converter.lattice import Prepared
from hinshi.converter.notes import Notes
from hinshi.converter.workbench.influence import influential_matches
from hinshi.converter.workbench.payments import unmet_matches
from hinshi.corpora.files.folders import read_all
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.word import Word, show
from hinshi.rules.actions import MATCH_ONLY
from hinshi.rules.language.document import YamlNode
from hinshi.rules.language.pattern_reading import SOURCE_NAMES, PatternReader
from hinshi.rules.matching.matcher import Matcher
from hinshi.rules.model import Pack, Rule
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array


@dataclass
class RuleUse:
    matched: int = 0
    won: int = 0
    """Matches where the result is as the rule wants; for a block, where it cancelled a rule."""
    changed: int = 0
    """Matches where the result would be otherwise without the rule."""
    unmet: int = 0
    """Matches of an `expect` that no candidate word can meet."""
    cost: str = ""
    """Its cost at each level of trust that the corpus has, with the file and line that set it."""


@dataclass
class Statistics:
    rules: dict[str, RuleUse]
    sentences: int = 0
    uncovered: Counter[str] = field(default_factory=Counter)
    """Source words, and pairs of them, for which no rule names a target."""

    @property
    def unused(self) -> list[str]:
        return [name for name, use in self.rules.items() if not use.matched]


def gather_statistics(conversion: Conversion, corpus: Sequence[str]) -> tuple[Statistics, Notes]:
    rules, notes = conversion.pack.rules, Notes()
    statistics = Statistics({rule.id: RuleUse() for rule in rules})
    for sources in conversion.read_sources(corpus):
        prepared = conversion.prepare(sources)
        (paths, _), found = conversion.search(prepared), prepared.matches.found
        decoded = conversion.decode(prepared, paths).tokens
        results, won = decoded.by_sentence(decoded.words()), _won(conversion, prepared, paths)
        lattices = store_lattices(conversion.dictionary.tables, prepared.text, prepared.constraints)
        changed = influential_matches(conversion, prepared, lattices, results)
        unmet = unmet_matches(conversion, prepared, lattices)
        for number in np.unique(found["rule"]).tolist():
            is_of_rule, use = found["rule"] == number, statistics.rules[rules[number].id]
            use.matched += int(is_of_rule.sum())
            use.won += int(won[is_of_rule].sum())
            use.changed += int(changed[is_of_rule].sum())
            use.unmet += int(unmet[is_of_rule].sum())
        statistics.sentences += len(sources)
        statistics.uncovered.update(_uncovered(rules, prepared))
        notes.add(conversion.notes_on(prepared))
    for rule in rules:
        statistics.rules[rule.id].cost = _cost_text(rule, sorted(notes.trusts))
    return statistics, notes


def _cost_text(rule: Rule, trusts: Sequence[str]) -> str:
    texts = {
        trust: f"{rule.cost(trust)} ({place})"
        for trust in trusts
        if (place := rule.cost_place(trust))
    }
    if len(texts) == len(trusts) and len(set(texts.values())) == 1:
        return texts[trusts[0]]
    return ", ".join(f"{trust} {text}" for trust, text in texts.items())


def _won(conversion: Conversion, prepared: Prepared, paths: Paths) -> Array:
    constraints, found, rules = prepared.constraints, prepared.matches.found, conversion.pack.rules
    numbers = np.arange(len(found))
    paid = payments(conversion.dictionary.tables, prepared.text, constraints, paths.nodes)
    is_paid = np.isin(numbers, constraints.soft["match"][paid["placement"]])
    decides = np.isin(numbers, deciding(paths.nodes, constraints, "match"))
    costs = constraints.table["cost"][constraints.soft["constraint"]]
    supplies = np.array([rule.is_hard or rule.action.adds_words for rule in rules])[found["rule"]]
    rewards = np.isin(numbers, constraints.soft["match"][costs < 0])
    won = np.where(supplies, decides, is_paid == rewards) & (found["cancelled_by"] == NONE)
    for index in np.flatnonzero(np.array([rule.action.blocks for rule in rules])[found["rule"]]):
        rule, first, last, _ = found[index].item()
        won[index] = (
            (found["cancelled_by"] == rule) & (found["first"] < last) & (found["last"] > first)
        ).any()
    return np.asarray(won)


def _uncovered(rules: Sequence[Rule], prepared: Prepared) -> Iterator[str]:
    tokens, found, _ = prepared.matches
    words, edges = tokens.words(), tokens.edges
    names = np.array([rule.action.wants_targets for rule in rules], bool)
    depth, found = np.zeros(len(words) + 1, int), found[names[found["rule"]]]
    np.add.at(depth, found["first"], 1)
    np.add.at(depth, found["last"], -1)
    bare = depth.cumsum() == 0
    bare[edges] = False
    for token in np.flatnonzero(bare[:-1]).tolist():
        yield show(words[token : token + 1])
        if bare[token + 1]:
            yield show(words[token : token + 2])


def concordance(
    pack: Pack, pattern: str, corpus: Sequence[str]
) -> Iterator[tuple[Sentence, int, int, list[Word]]]:
    """Each match of a source pattern: its sentence, its span and its words."""
    problems: list[HinshiError] = []
    reader = PatternReader(pack.source, SOURCE_NAMES, pack.classes, problems)
    source = reader.pattern(YamlNode(pattern, "--pattern", 1, 1), ["times"])
    if problems:
        raise problems[0]
    matcher = Matcher(Pack(pack.source, pack.target, [Rule("", MATCH_ONLY, [source])]))
    for batch in read_all(corpus, expected=pack.source):
        tokens, found, _ = matcher.match(batch)
        sentences = batch.sentences() if len(found) else []
        words, offsets, edges = tokens.words(), tokens.offsets, tokens.edges
        for _, first, last, _ in found.tolist():
            number = edges.searchsorted(first) - 1
            start, end = (offsets[[first, last]] - offsets[edges[number]]).tolist()
            yield sentences[number], start, end, words[first:last]
