"""Each token's place in its bunsetsu and its named entity, and the case that its bunsetsu fills."""

from typing import Any, NamedTuple

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.phrases import filled_cases
from hinshi.corpora.batches.spans import Spans
from hinshi.corpora.batches.tokens import Tokens
from hinshi.support.kernels import NONE, Array
from hinshi.support.memo import Memo

CONTENT, FUNCTION, PUNCTUATION = range(3)
ROLES = ("content", "function", "punctuation")
_DEPS = ("", "D", "P", "A", "I", "root")
_DEP_NUMBERS = {name: number for number, name in enumerate(_DEPS) if name}
_dep_of = Memo[str, int](lambda kind: _DEP_NUMBERS.get(kind, _DEP_NUMBERS["D"]))
_PARTS = {(0, 0): "middle", (1, 0): "first", (0, 1): "last", (1, 1): "whole"}
"""A word's part in its entity, by whether it starts it and whether it ends it."""


class Structure(NamedTuple):
    """A token's values for the conditions of these names. `dep` is empty outside bunsetsu."""

    place: str
    dep: str
    part: str
    entity: str
    case: str


class _Fields(NamedTuple):
    """A number for each token in each, or else how many values each can have."""

    is_first: Any
    is_head: Any
    is_last: Any
    dep: Any
    entity: Any
    starts_entity: Any
    ends_entity: Any
    cases: Any


class _Members(NamedTuple):
    """The tokens that lie in some spans, and which span each lies in."""

    tokens: Array
    spans: Array
    starts_span: Array
    ends_span: Array


class StructureReader:
    """Gives each token a code for its structure. It knows only the entities and cases named."""

    def __init__(self, entity_kinds: set[str], cases: set[str]) -> None:
        self._entities = ["none", *sorted(entity_kinds - {"none"}), "other"]
        self._cases = [*sorted(cases - {"none"}), "other"] if cases else []
        """A token's cases are a set, with a bit for each of these."""
        self._sizes = _Fields(2, 2, 2, len(_DEPS), len(self._entities), 2, 2, 1 << len(self._cases))

    def codes(self, batch: Batch, roles: Array) -> tuple[Array, Array]:
        """Each token's code, and the head word of the bunsetsu that it depends on, or NONE."""
        fields = _Fields(*np.zeros((len(self._sizes), len(roles)), np.int64))
        head_words = _fill_bunsetsu(fields, batch, roles)
        self._fill_entities(fields, batch.entities, batch.tokens)
        if self._cases and len(batch.relations.kinds) and len(batch.heads):
            self._fill_cases(fields, batch)
        return np.asarray(np.ravel_multi_index(fields, self._sizes)), head_words

    def structure(self, code: int) -> Structure:
        token = _Fields(*map(int, np.unravel_index(code, self._sizes)))
        places = {"first": token.is_first, "head": token.is_head, "last": token.is_last}
        cases = (name for bit, name in enumerate(self._cases) if token.cases >> bit & 1)
        return Structure(
            place=" ".join(name for name, holds in places.items() if holds),
            dep=_DEPS[token.dep],
            part=_PARTS[token.starts_entity, token.ends_entity] if token.entity else "none",
            entity=self._entities[token.entity],
            case=" ".join(cases) or "none",
        )

    def _fill_cases(self, fields: _Fields, batch: Batch) -> None:
        rows, phrases = filled_cases(batch)
        bits = {name: 1 << bit for bit, name in enumerate(self._cases)}
        kinds = batch.relations.kinds[rows].tolist()
        of_phrases = np.zeros(len(batch.heads), int)
        np.bitwise_or.at(
            of_phrases, phrases, np.array([bits.get(kind, bits["other"]) for kind in kinds], int)
        )
        members = _members(batch.phrases, batch.tokens)
        fields.cases[members.tokens] = of_phrases[members.spans]

    def _fill_entities(self, fields: _Fields, entities: Spans, tokens: Tokens) -> None:
        if not len(entities.starts):
            return
        members, kinds = _members(entities, tokens), entities.kinds.tolist()
        numbers = {kind: number for number, kind in enumerate(self._entities) if number}
        entity_numbers = np.array([numbers.get(kind, numbers["other"]) for kind in kinds])
        fields.entity[members.tokens] = entity_numbers[members.spans]
        fields.starts_entity[members.tokens] = members.starts_span
        fields.ends_entity[members.tokens] = members.ends_span


def heads_and_lasts(batch: Batch, roles: Array) -> tuple[Array, Array]:
    """Each bunsetsu's last content word, and its last word but for punctuation, or NONE."""
    return _heads_and_lasts(_members(batch.phrases, batch.tokens), roles, len(batch.heads))


def _heads_and_lasts(members: _Members, roles: Array, count: int) -> tuple[Array, Array]:
    last_words = _last_words(members, roles, FUNCTION, count)
    last_content = _last_words(members, roles, CONTENT, count)
    return np.where(last_content == NONE, last_words, last_content), last_words


def _fill_bunsetsu(fields: _Fields, batch: Batch, roles: Array) -> Array:
    head_words, heads = np.full(len(roles), NONE), batch.heads
    if not len(heads):
        return head_words
    counts = batch.phrases.counts
    members = _members(batch.phrases, batch.tokens)
    phrase_heads, last_words = _heads_and_lasts(members, roles, len(heads))
    deps = np.fromiter(map(_dep_of.__getitem__, batch.phrases.kinds.tolist()), int, len(heads))
    deps[heads == NONE] = _DEP_NUMBERS["root"]
    fields.is_first[members.tokens] = members.starts_span
    fields.is_head[members.tokens] = members.tokens == phrase_heads[members.spans]
    fields.is_last[members.tokens] = members.tokens == last_words[members.spans]
    fields.dep[members.tokens] = deps[members.spans]
    is_linked = (heads >= 0) & (heads < np.repeat(counts, counts))
    governors = np.where(is_linked, heads + np.repeat(counts.cumsum() - counts, counts), 0)
    head_words[members.tokens] = np.where(is_linked, phrase_heads[governors], NONE)[members.spans]
    return head_words


def _last_words(members: _Members, roles: Array, highest_role: int, span_count: int) -> Array:
    """Each span's last token whose role is that one or an earlier one, or NONE."""
    last_words, chosen = np.full(span_count, NONE), roles[members.tokens] <= highest_role
    last_words[members.spans[chosen]] = members.tokens[chosen]  # of several, the last is kept
    return last_words


def _members(spans: Spans, tokens: Tokens) -> _Members:
    span_starts, span_ends = spans.starts, spans.ends
    token_starts, token_ends = tokens.offsets[:-1], tokens.offsets[1:]
    order = span_starts.argsort(kind="stable")
    openings = np.bincount(token_starts.searchsorted(span_starts), minlength=len(token_starts) + 1)
    nearest = order[openings[:-1].cumsum() - 1]  # the last span that has started by each token
    is_inside = (span_starts[nearest] <= token_starts) & (token_starts < span_ends[nearest])
    inside = np.flatnonzero(is_inside & (token_starts < token_ends))
    owners = nearest[inside]
    return _Members(
        tokens=inside,
        spans=owners,
        starts_span=token_starts[inside] == span_starts[owners],
        ends_span=token_ends[inside] == span_ends[owners],
    )
