"""From words and bunsetsu to a UD tree, in steps that each have their own rules.

`upos` and `feats` rules tag the words. `attach` rules mark the function words, and that settles the
phrases. `modify` rules label the words of a compound, and `relation` rules the links between
phrases. Of the rules that match in one place, the last in the pack wins.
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
from hinshi.corpora.knp.base_phrases import with_base_phrases
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import is_space
from hinshi.rules.actions import Stage
from hinshi.rules.language.loading import load_pack
from hinshi.rules.matching.matcher import Matcher
from hinshi.rules.matching.pattern_sets import TokenLabels
from hinshi.rules.matching.structure import ROLES
from hinshi.rules.model import Pack
from hinshi.rules.structure.finder import phrase_of_tokens
from hinshi.rules.universal.base_phrases import FinerLinks
from hinshi.rules.universal.coordination import headed_first, headed_last
from hinshi.rules.universal.labels import ATTACHMENTS, CONTENT, HEAD, OPENING, UPOS
from hinshi.rules.universal.limits import allowed_relations
from hinshi.rules.universal.parentheses import Parentheses
from hinshi.rules.universal.phrases import Phrases, find_phrases, token_heads
from hinshi.support.errors import HinshiError
from hinshi.support.kernels import NONE, Array

_LEAVES = "cc", "det"
"""UD allows a word with one of these relations no phrase as a dependent."""
_UPOS_NUMBERS = {name: number for number, name in enumerate(UPOS)}
_ATTACHMENT_NUMBERS = {name: number for number, name in enumerate(("", *ATTACHMENTS))}


class Parse(NamedTuple):
    """The trees of a batch, and for each token the ids of the rules that gave its labels."""

    trees: Trees
    upos_rules: Array
    relation_rules: Array
    feats_rules: Array


class _Attachments(NamedTuple):
    """Each token's UPOS and how it is attached, each with the rule that says so."""

    upos: Array
    upos_rules: Array
    attached: Array
    rules: Array
    ends_phrase: Array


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
        self._feats = _Step(pack, Stage.FEATURES)

    def parsed(self, batch: Batch) -> Batch:
        """The batch with whole trees. What it has of any is kept."""
        batch = with_base_phrases(batch)
        if batch.trees is None:
            return replace(batch, trees=self.parse(batch).trees)
        if batch.trees.are_whole(batch.tokens).all():
            return batch
        return replace(batch, trees=batch.trees.filled_from(self.parse(batch).trees, batch.tokens))

    def parse(self, batch: Batch) -> Parse:
        batch = with_base_phrases(batch) if batch.base_phrases is None else batch
        are_spaces, parentheses = batch.tokens.of(is_space, bool), Parentheses(batch)
        found = self._parse_without(batch, are_spaces)
        if parentheses.spans:
            is_outside = ~parentheses.are_inside
            rest = self._parse_without(parentheses.around(), are_spaces | ~is_outside)
            for column, outer in zip(_columns(found), _columns(rest), strict=True):
                column[is_outside] = outer[is_outside]
            parentheses.attach(found.trees)
        upos, heads, relations, *_ = found.trees
        trees = found.trees._replace(relations=allowed_relations(heads, relations, upos))
        return found._replace(trees=trees.with_head_tokens(heads, batch.tokens))

    def _parse_without(self, batch: Batch, is_left_out: Array) -> Parse:
        """Its heads are tokens of the batch."""
        trees, kept = no_trees(len(is_left_out)), np.flatnonzero(~is_left_out)
        parse = Parse(trees, *(trees.feats.copy() for _ in Parse._fields[1:]))
        if len(kept) > len(batch.tokens.edges):
            words = _without(with_bunsetsu_everywhere(batch), is_left_out)
            found = self._parse_words(words, has_bunsetsu=batch.phrases.counts > 0)
            for column, values in zip(_columns(parse), _columns(found), strict=True):
                column[kept] = values
            trees.heads[kept] = np.where(found.trees.heads == NONE, NONE, kept[found.trees.heads])
        return parse

    def parts_in_compounds(self, batch: Batch) -> Array:
        """Whether each token is a content word, a function word, a symbol or a mark in the tree."""
        are_spaces = batch.tokens.of(is_space, bool)
        parts = np.full(len(are_spaces), link_ends.MARK)
        if (~are_spaces).sum() > len(batch.tokens.edges):
            words = _without(with_bunsetsu_everywhere(batch), are_spaces)
            upos, _, attached, _, _ = self._attachments(words)
            parts[~are_spaces] = np.select(
                [upos == "PUNCT", upos == "SYM", attached == CONTENT],
                [link_ends.MARK, link_ends.SYMBOL, link_ends.CONTENT],
                link_ends.FUNCTION,
            )
        return parts

    def _attachments(self, batch: Batch) -> _Attachments:
        edges, by_tag = batch.tokens.edges, batch.tokens.of(self._tagset.upos_of, object)
        upos, upos_rules = self._upos.decide(batch, _upos_labels(by_tag), by_tag)
        attached, rules = self._attach.decide(batch, _upos_labels(upos), CONTENT)
        ends_phrase = attached == HEAD
        attached[ends_phrase], attached[edges] = CONTENT, ""
        _free_stranded_words(attached, upos, batch)
        return _Attachments(upos, upos_rules, attached, rules, ends_phrase)

    def _parse_words(self, batch: Batch, has_bunsetsu: Array) -> Parse:
        """Its heads are tokens of the batch, which has no spaces."""
        upos, upos_rules, attached, rules, ends_phrase = self._attachments(batch)
        feats, feats_rules = self._feats.decide(batch, _upos_labels(upos), "")
        finer = FinerLinks(batch, find_phrases(batch, attached, ends_phrase), attached, upos)
        edges, phrases, relations = batch.tokens.edges, finer.phrases, attached.copy()
        phrase_heads, is_member = headed_last(phrases.heads)
        phrased, known = _phrased(batch, phrases, phrase_heads), _labels(upos, attached, phrases)
        roles, is_content = _roles(attached), attached == CONTENT
        in_compound, modify_rules = self._modify.decide(phrased, known, "compound", roles)
        relations[is_content] = in_compound[is_content]
        links, link_rules = self._relate.decide(phrased, known, "dep", roles, phrases.phrase_of)
        links[phrase_heads == NONE], links[is_member] = "root", "conj"
        link_rules[(phrase_heads == NONE) | is_member] = ""
        words, modify_rules[phrases.head_words] = phrases.head_words, link_rules
        relations[words] = links
        rules[is_content & (rules != "")] += " "  # a rule may have said that it is a content word
        rules[is_content] += modify_rules[is_content]
        heads = token_heads(phrases, finer.governors(phrase_heads), attached)
        finer.shape_compounds(heads, relations)
        heads, relations = headed_first(heads, relations)
        relations[relations == OPENING] = "punct"
        _lift_past_leaves(heads, relations, np.append(words, np.flatnonzero(attached == "cc")))
        is_unclaimed = batch.tokens.spread(~has_bunsetsu) > 0
        if is_unclaimed.any():
            _hang_from_roots(heads, relations, is_unclaimed, edges)
            rules[is_unclaimed] = ""
        upos[edges], heads[edges], relations[edges] = "", NONE, ""
        trees = no_trees(len(upos))._replace(
            upos=upos, heads=heads, relations=relations, feats=feats
        )
        return Parse(trees, upos_rules, rules, feats_rules)


def _columns(parse: Parse) -> list[Array]:
    return [*parse.trees, *parse[1:]]


def _without(batch: Batch, is_left_out: Array) -> Batch:
    """Such a token joins the word before it or, at the start of its sentence, the word after it."""
    tokens = batch.tokens.absorbed(is_left_out)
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


def _lift_past_leaves(heads: Array, relations: Array, words: Array) -> None:
    is_leaf = np.append(np.isin(relations, _LEAVES), False)
    while len(words := words[is_leaf[heads[words]]]):
        heads[words] = heads[heads[words]]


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
