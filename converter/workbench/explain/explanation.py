"""Why one sentence is converted as it is."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

from hinshi.analyzer.search.covering import covering_words
from hinshi.analyzer.search.margins import costs_through
from hinshi.analyzer.search.nbest import ranked_paths
from hinshi.analyzer.search.rule_costs import payments
from hinshi.converter.conversion import Conversion
from hinshi.converter.encode import Encoder
from hinshi.converter.lattice import Batch, all_paths, rule_lattice
from hinshi.corpora.alignment import align
from hinshi.corpora.sentence import Sentence, Word, show
from hinshi.support.errors import HinshiError, suggestion
from hinshi.support.kernels import NONE, Array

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


class Candidate(NamedTuple):
    start: int
    end: int
    word: Word
    rule: str
    word_cost: int
    rule_costs: dict[str, int]
    """What each rule adds to the cost."""
    behind: int
    """How much the best path through it costs above the best of all."""

    def remarks(self) -> str:
        paid = [f"{name} {cost:+}" for name, cost in self.rule_costs.items()]
        return ", ".join([self.rule] * bool(self.rule and self.rule not in self.rule_costs) + paid)


class Route(NamedTuple):
    """A path. It has a connection cost before each word, and one to the end of the sentence."""

    cost: int
    words: Sequence[Candidate]
    connections: Sequence[int]

    def parts(self) -> Counter[str]:
        parts = Counter({"word costs": sum(word.word_cost for word in self.words)})
        parts["connection costs"] = sum(self.connections)
        for word in self.words:
            parts.update({f"the rule {name}": cost for name, cost in word.rule_costs.items()})
        return parts


@dataclass
class Explanation:
    source: Sentence
    matches: list[RuleMatch]
    edges: list[tuple[int, int, str]]
    """Of the rule lattice. The text of an untagged edge stands as it is."""
    encoded: list[str]
    """The analyzer's input for the first few paths of that lattice."""
    candidates: list[Candidate]
    routes: list[Route]

    def verdicts(self) -> list[str]:
        """Why the best path beats each of the others."""
        return [_verdict(self.routes[0], route) for route in self.routes[1:]]


def find_sentence(conversion: Conversion, path: str, wanted: str | None) -> Sentence:
    """By its id, or else by its number. Without either, the first."""
    ids, numbered = [], None
    for number, sentence in enumerate(
        (s for batch in conversion.batches([path]) for s in batch), 1
    ):
        if wanted in (None, sentence.id):
            return sentence
        numbered = sentence if str(number) == wanted else numbered
        ids += [sentence.id] * (number < 5000)
    if numbered is None:
        raise HinshiError(f"no sentence has the id {wanted}{suggestion(wanted or '', ids)}", path)
    return numbered


def explain_sentence(conversion: Conversion, source: Sentence, count: int) -> Explanation:
    if len(source.text) > MAX_LENGTH:
        raise HinshiError(
            f"a sentence to explain has up to {MAX_LENGTH:,} characters", source.file, source.line
        )
    batch, matrix = conversion.prepare([source]), conversion.dictionary.tables.matrix
    encoder = Encoder(batch, conversion.compiled)
    lattice = rule_lattice(batch.constraints, 0, len(batch.string))
    nodes = next(conversion.searcher.lattices(batch.text, batch.constraints)).copy()
    candidates = _candidates(conversion, batch, nodes)
    best = [nodes["best_previous"].item(-1)]
    while best[-1]:
        best.append(nodes["best_previous"].item(best[-1]))
    paths = [best[-2::-1]]
    paths += [path for _, path in islice(ranked_paths(nodes, matrix), count) if path != paths[0]]
    routes = []
    for path in paths[:count]:
        links = matrix[nodes["left"][[*path, -1]], nodes["right"][[0, *path]]].tolist()
        own = int((nodes["word_cost"] + nodes["rule_cost"])[path].sum())
        routes.append(Route(own + sum(links), [candidates[index - 1] for index in path], links))
    return Explanation(
        source,
        _matches(conversion, batch),
        sorted((*edge[:2], encoder.encode([edge])) for edge in lattice.edges(keys=True)),
        [encoder.encode(path) for path in islice(all_paths(lattice), MAX_ENCODED)],
        sorted((c for c in candidates if c.behind <= NEAR), key=lambda c: (c.start, c.behind)),
        routes,
    )


def _candidates(conversion: Conversion, batch: Batch, nodes: Array) -> list[Candidate]:
    tables, constraints, inner = conversion.dictionary.tables, batch.constraints, nodes[1:-1]
    behind = (costs_through(tables.matrix, nodes) - nodes["total"][-1])[1:-1].tolist()
    rule_costs = [Counter[str]() for _ in inner]
    for index, placement in payments(tables, batch.text, constraints, inner).tolist():
        constraint = constraints.soft["constraint"][placement]
        rule = conversion.compiled.rule_of(constraint)
        rule_costs[index][rule.id] += int(constraints.table["cost"][constraint])
    starts, ends, costs = (inner[name].tolist() for name in ("start", "end", "word_cost"))
    words, rule_ids = conversion.decoder.words(batch, inner)
    return list(map(Candidate, starts, ends, words, rule_ids, costs, rule_costs, behind))


def _matches(conversion: Conversion, batch: Batch) -> list[RuleMatch]:
    rules, found, offsets = conversion.pack.rules, batch.matches.found, batch.matches.tokens.offsets
    starts, ends = offsets[found["first"]], offsets[found["last"]]
    covering = zip(
        *covering_words(conversion.dictionary.tables, batch.text, starts, ends), strict=True
    )
    trust, matches = conversion.trust_in(batch.sentences[0]), []
    for (number, first, last, by), (start, end) in zip(found.tolist(), covering, strict=True):
        rule = rules[number]
        if by == NONE:
            does = rule.summary(trust)
        elif rule.gives_way and rules[by].action != "block":
            does = f"gives way to {batch.string[start:end] if by == number else rules[by].id}"
        else:
            does = f"blocked by {rules[by].id}"
        span = offsets.item(first), offsets.item(last)
        matches.append(
            RuleMatch(rule.id, *span, does, "" if by == NONE else rules[by].id, rule.why)
        )
    return matches


def _verdict(winner: Route, other: Route) -> str:
    sentences = (
        Sentence([candidate.word for candidate in route.words]) for route in (winner, other)
    )
    stretches = [stretch for stretch in align(*sentences) if stretch.first != stretch.second]
    full = all([w[:2] for w in s.first] == [w[:2] for w in s.second] for s in stretches)
    ours = " … ".join(show(stretch.first, full) for stretch in stretches)
    theirs = " … ".join(show(stretch.second, full) for stretch in stretches)
    gaps = other.parts()
    gaps.subtract(winner.parts())
    ranked = sorted(gaps.items(), key=lambda item: -item[1])
    reasons = (
        ", ".join(f"{name} {gap:+}" for name, gap in ranked if gap) or "a tie, broken as MeCab does"
    )
    return (
        f"{ours or 'it'} beats {theirs or 'a twin entry'} by {other.cost - winner.cost}: {reasons}"
    )
