"""Why one sentence is converted as it is."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import numpy as np

from hinshi.analyzer.alternatives.nbest import ranked_paths
from hinshi.analyzer.alternatives.stored import Routes, routes, store_lattices
from hinshi.analyzer.search.covering import covering_words
from hinshi.analyzer.search.lattice import START, UNREACHED
from hinshi.converter.conversion import Conversion
from hinshi.converter.decode import deciding
from hinshi.converter.encode import Encoder
from hinshi.converter.lattice import Prepared, all_paths, rule_lattice
from hinshi.converter.pipeline import Pipeline
from hinshi.converter.workbench.explain.bunsetsu import ExplainedBunsetsu, explain_bunsetsu
from hinshi.converter.workbench.explain.tree import ExplainedWord, explain_tree
from hinshi.converter.workbench.payments import rule_payments, supplying, unmet_matches
from hinshi.corpora.alignment import align
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.word import Word, analysis_of, have_same_tags, show
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array
from hinshi.support.wording import joined, say

MAX_LENGTH = 2000
MAX_ENCODED = 8
NEAR = 12_000
"""Candidates are shown if the best path through them costs no more than this above the best."""


class RuleMatch(NamedTuple):
    rule: str
    start: int
    end: int
    does: str
    blocked_by: str
    why: str
    cost: int
    decides: bool
    """Whether it bears on its words though none pays it: it is hard, cancelled or unmet."""
    cost_place: str = ""
    """The file and the line that set its cost."""
    fixes: bool = False
    """Whether it is hard and stands, so that the result must be one of its targets."""


class LatticeWord(NamedTuple):
    start: int
    end: int
    word: Word
    rule: str
    word_cost: int
    rule_costs: dict[str, int]
    """What each rule adds to the cost, the one that offered the word among them."""
    behind: int
    """How much the best path through it costs above the best of all."""
    payments: dict[str, int]
    """How often it pays each rule's cost."""

    def remarks(self) -> str:
        paid = [f"{name} {cost:+}" for name, cost in self.rule_costs.items()]
        is_unpaid = self.rule and self.rule not in self.rule_costs
        return ", ".join([self.rule, *paid] if is_unpaid else paid)


class Route(NamedTuple):
    """A path. It has a connection cost before each word, and one to the end of the sentence."""

    cost: int
    words: Sequence[LatticeWord]
    connections: Sequence[int]

    def payments(self) -> Counter[str]:
        """How often it pays each rule."""
        paid = Counter[str]()
        for word in self.words:
            paid.update(word.payments)
        return paid

    def parts(self) -> Counter[str]:
        parts = Counter[str]({say("gap.words"): sum(word.word_cost for word in self.words)})
        parts[say("gap.connections")] = sum(self.connections)
        for word in self.words:
            parts.update(
                {say("gap.rule", rule=name): cost for name, cost in word.rule_costs.items()}
            )
        return parts

    def behind(self, winner: "Route") -> str:
        """Why it costs more than another path: the parts of the gap, the largest first."""
        gaps = self.parts()
        gaps.subtract(winner.parts())
        parts = (
            say("gap.part", part=name, gap=f"{gap:+}") for name, gap in gaps.most_common() if gap
        )
        return joined("join.comma", parts) or say("gap.tie")


@dataclass
class Explanation:
    source: Sentence
    result: Sentence
    matches: list[RuleMatch]
    edges: list[tuple[int, int, str]]
    """The edges of the rule lattice. The text of an untagged edge stands as it is."""
    encoded: list[str]
    """The analyzer's input for the first few paths of that lattice."""
    candidates: list[LatticeWord]
    routes: list[Route]
    span: tuple[int, int] | None = None
    """The span of the word that was asked about."""
    focus: tuple[int, int] | None = None
    """That span, or else the span of the word that has the closest rival."""
    others_there: Sequence[Route] = ()
    """The best paths that have other words in the focus."""
    bunsetsu: Sequence[ExplainedBunsetsu] = ()
    """The bunsetsu that hinshi finds, if the source has none."""
    tree: Sequence[ExplainedWord] = ()
    """The UPOS and the UD relations that CoNLL-U gets."""

    def verdicts(self) -> list[str]:
        """Why the best path beats each of the others."""
        return [_verdict(self.routes[0], route) for route in self.routes[1:]]


def explain_sentence(
    conversion: Conversion, source: Sentence, count: int, span: tuple[int, int] | None = None
) -> Explanation:
    """An explanation with `count` paths, and with the choice at a span if one is given."""
    if len(source.text) > MAX_LENGTH:
        raise HinshiError(
            f"a sentence to explain has up to {MAX_LENGTH:,} characters", source.file, source.line
        )
    prepared, matrix = conversion.prepare(make_batch([source])), conversion.dictionary.tables.matrix
    encoder = Encoder(prepared, conversion.compiled)
    lattice = rule_lattice(prepared.constraints, 0, len(prepared.string))
    lattices = store_lattices(conversion.dictionary.tables, prepared.text, prepared.constraints)
    nodes, through = lattices.nodes, routes(conversion.dictionary.tables, lattices)
    candidates = _candidates(conversion, prepared, nodes, through.cost)
    best = [nodes["best_previous"].item(-1)]
    while best[-1]:
        best.append(nodes["best_previous"].item(best[-1]))
    paths = [best[-2::-1]]
    paths += [path for _, path in islice(ranked_paths(nodes, matrix), count) if path != paths[0]]

    def route(path: list[int]) -> Route:
        links = matrix[nodes["left"][[*path, -1]], nodes["right"][[0, *path]]].tolist()
        node_costs = int((nodes["word_cost"] + nodes["rule_cost"])[path].sum())
        return Route(node_costs + sum(links), [candidates[index - 1] for index in path], links)

    focus = span or _closest_call([candidates[index - 1] for index in paths[0]], candidates)
    words = conversion.decode(prepared, conversion.search(prepared)[0])
    pipeline = Pipeline(conversion.settings, {"bunsetsu", "relations"}).checked_for(words.tagset)
    converted = pipeline(words)
    finder = pipeline.finder(words.tagset) if converted.has_our_bunsetsu.any() else None
    return Explanation(
        source,
        converted.sentences([source])[0],
        _matches(conversion, prepared, unmet_matches(conversion, prepared, lattices)),
        sorted((*edge[:2], encoder.encode([edge])) for edge in lattice.edges(keys=True)),
        [encoder.encode(path) for path in islice(all_paths(lattice), MAX_ENCODED)],
        sorted((c for c in candidates if c.behind <= NEAR), key=lambda c: (c.start, c.behind)),
        list(map(route, paths[:count])),
        span,
        focus,
        list(map(route, islice(_paths_differing(focus, paths[0], candidates, through), count))),
        explain_bunsetsu(finder, words) if finder else [],
        explain_tree(pipeline.parser(words.tagset), converted),
    )


def _closest_call(best: list[LatticeWord], candidates: list[LatticeWord]) -> tuple[int, int] | None:
    """The word with the nearest rival. Readings do not count, since the source's replace them."""

    def outline(candidate: LatticeWord) -> tuple[object, ...]:
        return candidate.start, analysis_of(candidate.word._replace(reading=""))

    chosen = set(map(outline, best))
    rivals = [candidate for candidate in candidates if outline(candidate) not in chosen]
    rival = min(rivals, key=lambda candidate: candidate.behind, default=None)
    return next(((c.start, c.end) for c in best if rival and c.end > rival.start), None)


def _paths_differing(
    span: tuple[int, int] | None, best: list[int], candidates: list[LatticeWord], through: Routes
) -> Iterator[list[int]]:
    """The best path with each other analysis of a span, cheapest first. Node 1 is candidate 0."""
    start, end = span or (0, 0)
    there = [n for n, word in enumerate(candidates, 1) if word.start < end and word.end > start]

    def outline(path: list[int]) -> tuple[object, ...]:
        return tuple(
            (candidates[n - 1].start, analysis_of(candidates[n - 1].word))
            for n in path
            if n in there
        )

    seen = {outline(best)}
    for node in sorted(there, key=through.cost.item):
        if through.cost[node] >= UNREACHED:
            break
        path = [node]
        while (previous := through.previous.item(path[0])) != START:
            path.insert(0, previous)
        while (following := through.following.item(path[-1])) <= len(candidates):
            path.append(following)
        if outline(path) not in seen:
            seen.add(outline(path))
            yield path


def _candidates(
    conversion: Conversion, prepared: Prepared, nodes: Array, through: Array
) -> list[LatticeWord]:
    inner, behind = nodes[1:-1], (through - nodes["total"][-1])[1:-1].tolist()
    rule_costs = [Counter[str]() for _ in inner]
    payments, rules = [Counter[str]() for _ in inner], conversion.pack.rules
    for index, rule, cost in np.stack(rule_payments(conversion, prepared, inner), axis=1).tolist():
        rule_costs[index][rules[rule].id] += cost
        payments[index][rules[rule].id] += 1
    starts, ends, costs = (inner[name].tolist() for name in ("start", "end", "word_cost"))
    (trust,) = conversion.trusts(prepared.source)
    for index, rule in np.stack(supplying(conversion, prepared, inner), axis=1).tolist():
        if rules[rule].action.adds_words:  # the search has an offer's cost in the word's
            costs[index] -= rules[rule].cost(trust)
            rule_costs[index][rules[rule].id] += rules[rule].cost(trust)
            payments[index][rules[rule].id] += 1
    words = conversion.words_of(prepared, inner)
    rule_ids = conversion.compiled.rule_ids[deciding(inner, prepared.constraints, "constraint")]
    return list(
        map(LatticeWord, starts, ends, words, rule_ids, costs, rule_costs, behind, payments)
    )


def _matches(conversion: Conversion, prepared: Prepared, is_unmet: Array) -> list[RuleMatch]:
    rules, found, offsets = (
        conversion.pack.rules,
        prepared.matches.found,
        prepared.matches.tokens.offsets,
    )
    starts, ends = offsets[found["first"]], offsets[found["last"]]
    covering = zip(
        *covering_words(conversion.dictionary.tables, prepared.text, starts, ends), strict=True
    )
    trust, matches = conversion.trusts(prepared.source)[0], list[RuleMatch]()
    for (number, first, last, by), (start, end) in zip(found.tolist(), covering, strict=True):
        rule = rules[number]
        if by == NONE:
            does = rule.summary(trust)
            if is_unmet[len(matches)]:
                does = say("match.but", does=does, remark=say("match.unmet"))
        elif rule.gives_way and not rules[by].action.blocks:
            other = prepared.string[start:end] if by == number else rules[by].id
            does = say("match.gives-way", other=other)
        else:
            does = say("match.blocked", rule=rules[by].id)
        span = offsets.item(first), offsets.item(last)
        canceller = "" if by == NONE else rules[by].id
        decides = bool(canceller or not rule.is_soft or is_unmet[len(matches)])
        cost, place = rule.cost(trust), str(rule.cost_place(trust) or "")
        fixes = rule.is_hard and not canceller
        matches.append(
            RuleMatch(rule.id, *span, does, canceller, rule.why, cost, decides, place, fixes)
        )
    return matches


def _verdict(winner: Route, other: Route) -> str:
    sides = ([candidate.word for candidate in route.words] for route in (winner, other))
    stretches = [
        stretch
        for stretch in align(*sides)
        if show(stretch.first, in_full=True) != show(stretch.second, in_full=True)
    ]
    full = all(have_same_tags(stretch.first, stretch.second) for stretch in stretches)
    ours = " … ".join(show(stretch.first, full) for stretch in stretches)
    theirs = " … ".join(show(stretch.second, full) for stretch in stretches)
    gap, reasons = other.cost - winner.cost, other.behind(winner)
    if not stretches:
        return say("gap.twin", gap=gap, reasons=reasons)
    return say("gap.verdict", ours=ours, theirs=theirs, gap=gap, reasons=reasons)
