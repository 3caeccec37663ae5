"""Choosing a suspect's candidates.

The cheapest analyses are mostly accidental splits. So after the very cheapest come those that are
often right for another reason. docs/reviewing.md says how the weights were set.
"""

from collections.abc import Mapping, Sequence

import numpy as np

from hinshi.analyzer.alternatives.stored import routes, store_lattices
from hinshi.analyzer.search.constraints import LISTED
from hinshi.analyzer.search.lattice import UNREACHED
from hinshi.converter.validation.candidates.fields import CandidateReader
from hinshi.converter.validation.candidates.stretches import REACH, Stretches, find_stretches
from hinshi.converter.validation.candidates.widening import widened
from hinshi.converter.validation.findings import Candidate
from hinshi.converter.validation.review import Review
from hinshi.corpora.tagset import levels_above
from hinshi.corpora.word import Word, analysis_of
from hinshi.support.kernels import NONE, Array

MAX_CANDIDATES = 5
WEIGHTS = {
    "dearness": -1.4,  # the logarithm of its cost
    "plain": 2.6,  # plain analysis gives its words
    "source": 0.6,  # its words have the source's boundaries
    "same span": -0.9,
    "kinship": 1.1,  # the levels that its tag shares with the suspect's
    "listed": 2.3,
    "words": -0.3,
    "usual": 0.2,  # the logarithm of how many entries have its rarest tag
}
_COST_SCALE = 3000
_HASH_BASE = 1_000_003


def candidates_for(
    review: Review, tokens: Sequence[int], wanted: Mapping[int, Word]
) -> list[list[Candidate]]:
    """For each token, the cheapest first. `wanted` has words that checks have put forward."""
    search = _Search(review, tokens)
    others = search.distinct_others()
    features = search.features(others)
    likelihood = np.array(list(WEIGHTS.values())) @ np.array([features[name] for name in WEIGHTS])
    likelihood[np.unique(others.suspect, return_index=True)[1]] = np.inf  # each one's cheapest
    others = others.only(np.lexsort((-likelihood, others.suspect)))
    ranks = np.arange(len(others.suspect)) - np.searchsorted(others.suspect, others.suspect)
    chosen = search.as_candidates(others.only(ranks < MAX_CANDIDATES))
    reader, bases = (
        CandidateReader(review),
        review.tokens.bounds[review.tokens.sentence_of(search.tokens)],
    )
    chosen = [
        [reader.read(candidate, base) for candidate in candidates]
        for candidates, base in zip(chosen, bases.tolist(), strict=True)
    ]
    whole = search.as_candidates(search.same_spans([token in wanted for token in tokens]))
    return [
        _with_wanted(
            likeliest,
            [one for one in alike if analysis_of(one.words[0]) == analysis_of(wanted[token])],
        )
        for token, likeliest, alike in zip(tokens, chosen, whole, strict=True)
    ]


def _with_wanted(likeliest: list[Candidate], wanted: list[Candidate]) -> list[Candidate]:
    if wanted:
        best = min(wanted, key=lambda candidate: candidate.cost or 0)
        others = [other for other in likeliest if other.outline() != best.outline()]
        likeliest = [*others[: MAX_CANDIDATES - 1], best]
    return sorted(likeliest, key=lambda candidate: candidate.cost or 0)


class _Search:
    def __init__(self, review: Review, tokens: Sequence[int]) -> None:
        self.review, self.tokens, conversion = review, np.array(tokens), review.conversion
        self.prepared = prepared = widened(review, tokens)
        lattices = store_lattices(conversion.dictionary.tables, prepared.text, prepared.constraints)
        self.nodes = lattices.nodes
        self.tags = conversion.catalog.entry_tags[self.nodes["entry"]]
        self.starts, self.ends = review.offsets[self.tokens], review.offsets[self.tokens + 1]
        is_boundary = np.zeros(len(prepared.string) + 1, bool)
        is_boundary[review.offsets] = True
        through = routes(conversion.dictionary.tables, lattices)
        self.all = found = find_stretches(lattices, through, self.starts, self.ends, is_boundary)
        middle = found.nodes[:, REACH]
        self.has_same_span = (self.nodes["start"][middle] == self.starts[found.suspect]) & (
            self.nodes["end"][middle] == self.ends[found.suspect]
        )
        self.is_present = self.has_same_span & (
            self.tags[middle] == review.tags[self.tokens][found.suspect]
        )
        # Costs count from the best path with the suspect or, if there is none, the best of all.
        self.present_costs, best_costs = np.full((2, len(tokens)), UNREACHED)
        np.minimum.at(
            self.present_costs, found.suspect[self.is_present], found.cost[self.is_present]
        )
        np.minimum.at(best_costs, found.suspect, found.cost)
        np.copyto(self.present_costs, best_costs, where=self.present_costs == UNREACHED)

    def distinct_others(self) -> Stretches:
        """The cheapest stretch with each other set of spans and tags, by suspect and by cost."""
        others = self.all.only(~self.is_present)
        others = others.only(np.lexsort((others.cost, others.suspect)))
        digests = others.suspect * _HASH_BASE + others.start
        words = self.nodes["end"] * len(self.review.conversion.catalog.full_tags) + self.tags
        for column in others.nodes.T:
            digests = np.where(column == NONE, digests, digests * _HASH_BASE + words[column])
        return others.only(np.sort(np.unique(digests, return_index=True)[1]))

    def same_spans(self, is_asked: Sequence[bool]) -> Stretches:
        return self.all.only(self.has_same_span & np.array(is_asked)[self.all.suspect])

    def features(self, others: Stretches) -> dict[str, Array]:
        review, nodes, is_padding = self.review, self.nodes, others.nodes == NONE

        def of_all_words(holds: Array) -> Array:
            return np.asarray((holds[others.nodes] | is_padding).all(axis=1))

        counts = (~is_padding).sum(axis=1)
        same_span = (counts == 1) & (others.start == self.starts[others.suspect])
        same_span &= others.end == self.ends[others.suspect]
        extra = np.maximum(others.cost - self.present_costs[others.suspect], 0)
        in_source = np.isin(nodes["start"], review.source_offsets)
        next_boundary = np.searchsorted(review.source_offsets, nodes["start"], "right")
        in_source &= review.source_offsets.take(next_boundary, mode="clip") == nodes["end"]
        usual = np.log1p(review.conversion.catalog.tag_counts)[self.tags][others.nodes]
        return {
            "dearness": np.log1p(extra / _COST_SCALE),
            "plain": of_all_words(review.is_plain(nodes["start"], nodes["end"], self.tags)),
            "source": of_all_words(in_source),
            "same span": same_span,
            "kinship": np.where(same_span, self._kinship(others), 0),
            "listed": of_all_words(nodes["origin"] == LISTED),
            "words": counts,
            "usual": np.where(is_padding, np.inf, usual).min(axis=1),
        }

    def _kinship(self, others: Stretches) -> Array:
        full_tags = self.review.conversion.catalog.full_tags
        present = self.review.tags[self.tokens][others.suspect] % len(full_tags)
        pairs = present * len(full_tags) + self.tags[others.nodes[:, REACH]]
        distinct, which = np.unique(pairs, return_inverse=True)
        levels = [set(levels_above(full_tag.tag)) for full_tag in full_tags]
        numbers = (divmod(pair, len(full_tags)) for pair in distinct.tolist())
        shared = [len(levels[ours] & levels[theirs]) for ours, theirs in numbers]
        return np.array(shared, int)[which]

    def as_candidates(self, stretches: Stretches) -> list[list[Candidate]]:
        """The candidates of each suspect. Their starts count from the suspect's sentence."""
        is_word, bounds = stretches.nodes != NONE, self.prepared.text.bounds
        words = self.review.conversion.words_of(self.prepared, self.nodes[stretches.nodes[is_word]])
        stops = is_word.sum(axis=1).cumsum()
        starts = stretches.start - bounds[np.searchsorted(bounds, stretches.start, "right") - 1]
        costs = stretches.cost - self.present_costs[stretches.suspect]
        lists: list[list[Candidate]] = [[] for _ in self.tokens]
        first = 0
        for suspect, start, cost, stop in np.stack(
            [stretches.suspect, starts, costs, stops], 1
        ).tolist():
            lists[suspect].append(Candidate(start, tuple(words[first:stop]), cost))
            first = stop
        return lists
