"""From words and bunsetsu to a UD tree, in four steps that each have their own rules.

`upos` rules tag the words. `attach` rules mark the function words, and that settles the phrases.
`modify` rules label the words of a compound, and `relation` rules the links between phrases. Of the
rules that match in one place, the last in the pack wins.
"""

from dataclasses import replace
from functools import cache
from typing import NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch, given
from hinshi.corpora.batches.links import link_ends
from hinshi.corpora.batches.phrases import with_bunsetsu_everywhere, with_words
from hinshi.corpora.batches.scans import latest
from hinshi.corpora.batches.trees import Trees, no_trees
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import is_space
from hinshi.rules.actions import Stage
from hinshi.rules.language.loading import load_pack
from hinshi.rules.matching.matcher import Matcher
from hinshi.rules.matching.pattern_sets import TokenLabels
from hinshi.rules.matching.structure import ROLES
from hinshi.rules.model import Pack
from hinshi.rules.structure.finder import phrase_of_tokens
from hinshi.rules.universal.coordination import headed_first, headed_last
from hinshi.rules.universal.labels import ATTACHMENTS, CONTENT, OPENING, UPOS
from hinshi.rules.universal.limits import allowed_relations
from hinshi.rules.universal.phrases import Phrases, find_phrases, inner_heads
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array

_LEAVES = "cc", "det"
"""UD allows a word with one of these relations no phrase as a dependent."""
_UPOS_NUMBERS = {name: number for number, name in enumerate(UPOS)}
_ATTACHMENT_NUMBERS = {name: number for number, name in enumerate(("", *ATTACHMENTS))}


class Parse(NamedTuple):
    """The trees of a batch, and for each token the ids of the rules that gave its two labels."""

    trees: Trees
    upos_rules: Array
    relation_rules: Array


class _Step:
    def __init__(self, pack: Pack, stage: Stage) -> None:
        rules = pack.rules_for(stage)
        self._matcher = Matcher(replace(pack, rules=rules))
        self._labels = np.array([*(rule.label for rule in rules), ""], object)
        self._ids = np.array([*(rule.id for rule in rules), ""], object)

    def decide(
        self,
        batch: Batch,
        known: TokenLabels,
        default: Array | str,
        roles: Array | None = None,
        owners: Array | None = None,
    ) -> tuple[Array, Array]:
        """The label and the rule of each token, or of each of the tokens' `owners`."""
        found = self._matcher.find(batch, known, roles=roles)
        places = found["first"] if owners is None else owners[found["first"]]
        winners = np.full(len(batch.tokens.which if owners is None else batch.heads), NONE)
        np.maximum.at(winners, places, found["rule"].astype(int))
        return np.where(winners == NONE, default, self._labels[winners]), self._ids[winners]


class Parser:
    def __init__(self, pack: Pack, tagset: Tagset) -> None:
        self.pack, self._tagset = pack, tagset
        stages = Stage.UPOS, Stage.ATTACHING, Stage.MODIFYING, Stage.RELATING
        self._upos, self._attach, self._modify, self._relate = (_Step(pack, s) for s in stages)

    def parsed(self, batch: Batch) -> Batch:
        """The batch with whole trees. What it has of any is kept."""
        if batch.trees is None:
            return replace(batch, trees=self.parse(batch).trees)
        if batch.trees.are_whole(batch.tokens).all():
            return batch
        return replace(batch, trees=batch.trees.filled_from(self.parse(batch).trees, batch.tokens))

    def parse(self, batch: Batch) -> Parse:
        tokens, are_spaces = batch.tokens, batch.tokens.of(is_space, bool)
        trees = no_trees(len(tokens.which))
        upos_rules, relation_rules = trees.feats.copy(), trees.feats.copy()
        if (~are_spaces).sum() > len(tokens.edges):
            kept = np.flatnonzero(~are_spaces)
            words = _without_spaces(with_bunsetsu_everywhere(batch), are_spaces)
            found = self._parse_words(words, has_bunsetsu=batch.phrases.counts > 0)
            upos, heads, relations, *_ = found.trees
            firsts = tokens.spread(tokens.edges[:-1] + 1)[kept]
            trees.heads[kept] = np.where(heads == NONE, NONE, kept[heads] - firsts)
            trees.upos[kept], trees.relations[kept] = upos, relations
            upos_rules[kept], relation_rules[kept] = found.upos_rules, found.relation_rules
        return Parse(trees, upos_rules, relation_rules)

    def parts_in_compounds(self, batch: Batch) -> Array:
        """Whether each token is a content word, a function word, a symbol or a mark in the tree."""
        are_spaces = batch.tokens.of(is_space, bool)
        parts = np.full(len(are_spaces), link_ends.MARK)
        if (~are_spaces).sum() > len(batch.tokens.edges):
            words = _without_spaces(with_bunsetsu_everywhere(batch), are_spaces)
            upos, _, attached, _ = self._attachments(words)
            parts[~are_spaces] = np.select(
                [upos == "PUNCT", upos == "SYM", attached == CONTENT],
                [link_ends.MARK, link_ends.SYMBOL, link_ends.CONTENT],
                link_ends.FUNCTION,
            )
        return parts

    def _attachments(self, batch: Batch) -> tuple[Array, Array, Array, Array]:
        """Each token's UPOS and the rule that gave it, and the same for how it is attached."""
        edges, by_tag = batch.tokens.edges, batch.tokens.of(self._tagset.upos_of, object)
        upos, upos_rules = self._upos.decide(batch, _upos_labels(by_tag), by_tag)
        attached, rules = self._attach.decide(batch, _upos_labels(upos), CONTENT)
        attached[edges] = ""
        _free_stranded_words(attached, upos, batch)
        return upos, upos_rules, attached, rules

    def _parse_words(self, batch: Batch, has_bunsetsu: Array) -> Parse:
        """Its heads are tokens of the batch, which has no spaces."""
        upos, upos_rules, attached, rules = self._attachments(batch)
        edges, phrases = batch.tokens.edges, find_phrases(batch, attached)
        relations, heads = attached.copy(), inner_heads(phrases, attached)
        phrase_heads, is_member = headed_last(phrases.heads)
        phrased, known = _phrased(batch, phrases, phrase_heads), _labels(upos, attached, phrases)
        roles, is_content = _roles(attached), attached == CONTENT
        in_compound, modify_rules = self._modify.decide(phrased, known, "compound", roles)
        relations[is_content], rules[is_content] = in_compound[is_content], modify_rules[is_content]
        links, link_rules = self._relate.decide(phrased, known, "dep", roles, phrases.phrase_of)
        words = phrases.head_words
        links[phrase_heads == NONE], links[is_member] = "root", "conj"
        link_rules[(phrase_heads == NONE) | is_member] = ""
        phrase_heads, links = headed_first(phrase_heads, links)
        phrase_heads = _past_leaves(phrase_heads, links)
        links = allowed_relations(phrase_heads, links, upos[words])
        heads[words] = np.where(phrase_heads == NONE, NONE, words[phrase_heads])
        relations[words], rules[words] = links, link_rules
        relations[relations == OPENING] = "punct"
        misplaced = (attached == "cc") & np.isin(relations[heads], _LEAVES)
        heads[misplaced] = heads[heads[misplaced]]
        is_unclaimed = batch.tokens.spread(~has_bunsetsu) > 0
        if is_unclaimed.any():
            _hang_from_roots(heads, relations, is_unclaimed, edges)
            rules[is_unclaimed] = ""
        upos[edges], heads[edges], relations[edges] = "", NONE, ""
        trees = no_trees(len(upos))._replace(upos=upos, heads=heads, relations=relations)
        return Parse(trees, upos_rules, rules)


def _without_spaces(batch: Batch, are_spaces: Array) -> Batch:
    """A space joins the word before it or, at the start of its sentence, the word after it."""
    tokens = batch.tokens.absorbed(are_spaces)
    if tokens is not batch.tokens:
        offsets = tokens.offsets.copy()
        has_words = np.diff(tokens.edges) > 1
        offsets[tokens.edges[:-1][has_words] + 1] = tokens.bounds[:-1][has_words]
        tokens = tokens._replace(offsets=offsets)
    return with_words(batch, tokens)


def _free_stranded_words(attached: Array, upos: Array, batch: Batch) -> None:
    """Make content words of those that have nothing to hang from. A sentence needs at least one."""
    edges, bunsetsu_of = batch.tokens.edges, phrase_of_tokens(batch)
    previous = latest(attached == CONTENT)
    opens_bunsetsu = (previous == NONE) | (bunsetsu_of[previous] != bunsetsu_of)
    attached[(attached == "cc") & opens_bunsetsu] = CONTENT
    counts = np.append(0, (attached == CONTENT).cumsum())
    is_lacking = (np.diff(counts[edges]) == 0) & (np.diff(edges) > 1)
    attached[edges[:-1][is_lacking] + 1] = CONTENT
    is_stranded = np.isin(attached[latest(attached != "fixed")], ("", "punct", OPENING))
    attached[(attached == "fixed") & is_stranded] = CONTENT
    upos[(attached == CONTENT) & (upos == "PUNCT")] = "SYM"


def _phrased(batch: Batch, phrases: Phrases, heads: Array) -> Batch:
    """The batch with phrases in place of bunsetsu, which is how the last two steps see it."""
    spans = phrases.spans
    heads = np.where(heads == NONE, NONE, heads - spans.bounds[spans.sentences])
    return replace(batch, phrases=spans, heads=heads, doubts=given(len(heads)))


def _roles(attached: Array) -> Array:
    is_punctuation = (attached == "punct") | (attached == OPENING) | (attached == "")
    roles = [ROLES.index(name) for name in ("content", "punctuation", "function")]
    return np.select([attached == CONTENT, is_punctuation], roles[:2], roles[2])


def _numbered(values: Array, numbers: dict[str, int]) -> Array:
    return np.fromiter(map(numbers.__getitem__, values.tolist()), int, len(values))


def _upos_labels(upos: Array) -> TokenLabels:
    return TokenLabels(("upos",), [(name,) for name in UPOS], _numbered(upos, _UPOS_NUMBERS))


def _labels(upos: Array, attached: Array, phrases: Phrases) -> TokenLabels:
    """What `upos`, `as` and `with` look at. A phrase's attachments are a set of bits."""
    names, numbers = list(_ATTACHMENT_NUMBERS), _numbered(attached, _ATTACHMENT_NUMBERS)
    is_other = numbers != _ATTACHMENT_NUMBERS[""]
    is_other[phrases.head_words] = False
    sets = np.zeros(len(phrases.heads), int)
    np.bitwise_or.at(sets, phrases.phrase_of[is_other], 1 << numbers[is_other])
    sizes = 1 << len(names), len(names), len(UPOS)
    columns = sets[phrases.phrase_of], numbers, _numbered(upos, _UPOS_NUMBERS)
    codes, which = np.unique(np.ravel_multi_index(columns, sizes), return_inverse=True)
    values = [
        (" ".join(n for bit, n in enumerate(names) if bits >> bit & 1), names[number], UPOS[tag])
        for bits, number, tag in np.transpose(np.unravel_index(codes, sizes)).tolist()
    ]
    return TokenLabels(("with", "as", "upos"), values, which)


def _past_leaves(heads: Array, relations: Array) -> Array:
    is_leaf = np.append(np.isin(relations, _LEAVES), False)
    while is_leaf[heads].any():
        heads = np.where(is_leaf[heads], heads[heads], heads)
    return heads


def _hang_from_roots(heads: Array, relations: Array, is_unclaimed: Array, edges: Array) -> None:
    """With no bunsetsu to go by, no relation is claimed."""
    roots = np.flatnonzero(relations == "root")
    chosen = np.flatnonzero(is_unclaimed & (relations != "root") & (relations != ""))
    heads[chosen] = roots[roots.searchsorted(edges[edges.searchsorted(chosen) - 1])]
    relations[chosen[relations[chosen] != "punct"]] = "dep"


@cache
def _shipped_parser(tagset: Tagset) -> Parser:
    return Parser(load_pack([tagset.universal]), tagset)


def open_parser(name: str | None, tagset: Tagset) -> Parser:
    """A parser with the pack that is named, or else with the tagset's own."""
    if name is None and not tagset.is_declared:
        return _shipped_parser(tagset)
    name = name or tagset.universal
    pack = load_pack([name])
    if not any(rule.action.is_universal for rule in pack.rules):
        raise HinshiError("this pack has no rules for UPOS or UD relations", name)
    return Parser(pack.for_words_in(tagset, name), tagset)
