"""A pack's `depend` rules, as the tests and the table that `linking.py` works with."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.lexical.brackets import brackets_of, paired
from hinshi.corpora.word import Word
from hinshi.rules.actions import LINK_KEYS, MATCH_ONLY, Stage
from hinshi.rules.matching.matcher import Matcher
from hinshi.rules.matching.pattern_sets import TokenLabels
from hinshi.rules.model import HIGH, SAME, Pack, Rule
from hinshi.rules.patterns import Pattern, length_range
from hinshi.rules.structure.categories import Categories
from hinshi.rules.structure.linking import (
    ITEM,
    LINK_RULE,
    MAX_CHAIN,
    UNRIVALLED,
    Bunsetsu,
    Links,
    Scratch,
    link,
)
from hinshi.support.kernels import NONE, Array, row


class Linker:
    def __init__(self, pack: Pack) -> None:
        self.rules = pack.rules_for(Stage.LINKING)
        self._tests: dict[object, tuple[int, Rule]] = {}
        self._table = np.array(list(map(self._row, self.rules)), LINK_RULE)
        self._matcher = Matcher(replace(pack, rules=[test for _, test in self._tests.values()]))

    def described(
        self, batch: Batch, phrase_of: Array, categories: Categories, labels: TokenLabels
    ) -> Bunsetsu:
        found = self._matcher.find(batch, labels)
        holds = np.zeros((len(batch.heads), len(self._tests)), np.bool_)
        holds[phrase_of[found["first"]], found["rule"]] = True
        return Bunsetsu(
            batch.phrases.bounds,
            categories,
            holds,
            self._likeness(batch),
            _enclosures(batch, phrase_of),
        )

    def links(
        self, bunsetsu: Bunsetsu, given: Array | None = None, itemised: bool = False
    ) -> Links:
        """The link of each bunsetsu. Heads that are `given` are kept."""

        def run(room: int) -> Links:
            count = len(bunsetsu.holds)
            links = Links(
                heads=np.full(count, NONE) if given is None else given.copy(),
                margins=np.full(count, UNRIVALLED),
                items=np.empty(room, ITEM),
                item_count=np.zeros(1, int),
            )
            scratch = Scratch(
                chain=np.empty(MAX_CHAIN, int),
                matching_rules=np.empty(len(self.rules), int),
                next_holding=np.empty(len(self._tests), int),
                dependents_hold=np.zeros_like(bunsetsu.holds),
            )
            link(self._table, bunsetsu, links, scratch)
            return links

        links = run(0)
        return run(links.item_count.item()) if itemised else links

    def _row(self, rule: Rule) -> tuple[int, ...]:
        tests = {
            key: self._test(rule.link[key], {}) if key in rule.link else NONE for key in LINK_KEYS
        }
        distances = length_range(rule.distance or "1-")
        return row(
            LINK_RULE,
            cost=rule.cost(HIGH),
            dependent=self._test(rule.sources, rule.context),
            head=tests.pop("depend"),
            nearest=distances.start,
            farthest=distances.stop - 1,
            same=SAME.index(rule.same) if rule.same else NONE,
            **tests,
        )

    def _test(self, patterns: Sequence[Pattern], context: Mapping[str, Sequence[Pattern]]) -> int:
        """Its number. Rules share the tests that are alike."""
        key = *patterns, *((name, *listed) for name, listed in context.items())
        test = Rule("", MATCH_ONLY, patterns, context=context)
        return self._tests.setdefault(key, (len(self._tests), test))[0]

    def _likeness(self, batch: Batch) -> Array:
        """For each bunsetsu, a number for each thing that `same` can compare."""
        heads, lasts = self._matcher.heads_and_lasts(batch)
        by_name = {
            "tag": batch.tokens.of(_tag_code)[heads],
            "character": batch.tokens.of(_last_character_code)[heads],
            "ending": batch.tokens.of(_surface_code)[lasts],
        }
        return np.stack([by_name[name] for name in SAME], axis=1)


def _tag_code(word: Word) -> int:
    return hash(word.tag)


def _last_character_code(word: Word) -> int:
    return hash(word.surface[-1:])


def _surface_code(word: Word) -> int:
    return hash(word.surface)


def _enclosures(batch: Batch, phrase_of: Array) -> Array:
    """A bunsetsu that is in no brackets has those of its whole sentence."""
    bounds, owners = batch.phrases.bounds, batch.phrases.sentences
    enclosures = np.stack([bounds[owners], bounds[owners + 1] - 1], axis=1)
    brackets = batch.tokens.of(brackets_of, object)
    tokens = np.flatnonzero(brackets)
    if not len(tokens):
        return enclosures
    words = zip(batch.tokens.sentence_of(tokens), phrase_of[tokens], brackets[tokens], strict=True)
    for first, last in reversed(list(paired(words))):
        enclosures[first:last] = first, last
    return enclosures
