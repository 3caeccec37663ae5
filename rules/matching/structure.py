"""Each token's place in its bunsetsu and its named entity, for conditions that ask about those."""

from typing import Any, NamedTuple

import numpy as np

from hinshi.corpora.columnar.columns import Columns, Spans
from hinshi.corpora.columnar.tokens import Tokens
from hinshi.support.kernels import NONE, Array
from hinshi.support.memo import Memo

CONTENT, FUNCTION, PUNCTUATION = range(3)
ROLES = ("content", "function", "punctuation")
_DEPS = ("", "D", "P", "A", "I", "root")
_DEP_NUMBERS = {name: number for number, name in enumerate(_DEPS) if name}
_dep_of = Memo[str, int](lambda kind: _DEP_NUMBERS.get(kind, _DEP_NUMBERS["D"]))
_PARTS = {(0, 0): "middle", (1, 0): "first", (0, 1): "last", (1, 1): "whole"}
"""By whether a word starts its entity, and whether it ends it."""


class Structure(NamedTuple):
    """As the values of the conditions of these names. `dep` is empty outside bunsetsu."""

    place: str
    dep: str
    part: str
    entity: str


class _Fields(NamedTuple):
    """A number for each token in each, or else how many values each can have."""

    is_first: Any
    is_head: Any
    is_last: Any
    dep: Any
    entity: Any
    starts_entity: Any
    ends_entity: Any


class _Members(NamedTuple):
    """The tokens that lie in some spans, and which span each lies in."""

    tokens: Array
    spans: Array
    starts_span: Array
    ends_span: Array


class StructureReader:
    """Gives each token a code for its structure. Of entities, it tells only some kinds apart."""

    def __init__(self, entity_kinds: set[str]) -> None:
        self._entities = ["none", *sorted(entity_kinds - {"none"}), "other"]
        self._sizes = _Fields(2, 2, 2, len(_DEPS), len(self._entities), 2, 2)

    def codes(self, columns: Columns, roles: Array) -> tuple[Array, Array]:
        """Each token's code, and the head word of the bunsetsu that it depends on, or NONE."""
        fields = _Fields(*np.zeros((len(self._sizes), len(roles)), np.int64))
        head_words = _fill_bunsetsu(fields, columns, roles)
        self._fill_entities(fields, columns.entities, columns.tokens)
        return np.asarray(np.ravel_multi_index(fields, self._sizes)), head_words

    def structure(self, code: int) -> Structure:
        own = _Fields(*map(int, np.unravel_index(code, self._sizes)))
        places = {"first": own.is_first, "head": own.is_head, "last": own.is_last}
        return Structure(
            place=" ".join(name for name, holds in places.items() if holds),
            dep=_DEPS[own.dep],
            part=_PARTS[own.starts_entity, own.ends_entity] if own.entity else "none",
            entity=self._entities[own.entity],
        )

    def _fill_entities(self, fields: _Fields, entities: Spans, tokens: Tokens) -> None:
        if not len(entities.starts):
            return
        members, kinds = _members(entities, tokens), entities.kinds.tolist()
        numbers = {kind: number for number, kind in enumerate(self._entities) if number}
        own_numbers = np.array([numbers.get(kind, numbers["other"]) for kind in kinds])
        fields.entity[members.tokens] = own_numbers[members.spans]
        fields.starts_entity[members.tokens] = members.starts_span
        fields.ends_entity[members.tokens] = members.ends_span


def heads_and_lasts(columns: Columns, roles: Array) -> tuple[Array, Array]:
    """Each bunsetsu's last content word, and its last word but for punctuation, or NONE."""
    return _heads_and_lasts(_members(columns.phrases, columns.tokens), roles, len(columns.heads))


def _heads_and_lasts(members: _Members, roles: Array, count: int) -> tuple[Array, Array]:
    last_words = _last_words(members, roles, FUNCTION, count)
    last_content = _last_words(members, roles, CONTENT, count)
    return np.where(last_content == NONE, last_words, last_content), last_words


def _fill_bunsetsu(fields: _Fields, columns: Columns, roles: Array) -> Array:
    head_words, heads = np.full(len(roles), NONE), columns.heads
    if not len(heads):
        return head_words
    counts = np.diff(columns.phrases.bounds)
    members = _members(columns.phrases, columns.tokens)
    own_heads, last_words = _heads_and_lasts(members, roles, len(heads))
    deps = np.fromiter(map(_dep_of.__getitem__, columns.phrases.kinds.tolist()), int, len(heads))
    deps[heads == NONE] = _DEP_NUMBERS["root"]
    fields.is_first[members.tokens] = members.starts_span
    fields.is_head[members.tokens] = members.tokens == own_heads[members.spans]
    fields.is_last[members.tokens] = members.tokens == last_words[members.spans]
    fields.dep[members.tokens] = deps[members.spans]
    is_linked = (heads >= 0) & (heads < np.repeat(counts, counts))
    governors = np.where(is_linked, heads + np.repeat(counts.cumsum() - counts, counts), 0)
    head_words[members.tokens] = np.where(is_linked, own_heads[governors], NONE)[members.spans]
    return head_words


def _last_words(members: _Members, roles: Array, highest_role: int, span_count: int) -> Array:
    """Each span's last token whose role is that one or an earlier one, or NONE."""
    last_words, chosen = np.full(span_count, NONE), roles[members.tokens] <= highest_role
    last_words[members.spans[chosen]] = members.tokens[chosen]  # of several, the last is kept
    return last_words


def _members(spans: Spans, tokens: Tokens) -> _Members:
    span_starts, span_ends = spans.starts, spans.ends
    token_starts, token_ends = tokens.offsets[:-1], tokens.offsets[1:]
    order = np.argsort(span_starts, kind="stable")
    nearest = order[np.searchsorted(span_starts[order], token_starts, "right") - 1]
    is_inside = (span_starts[nearest] <= token_starts) & (token_starts < span_ends[nearest])
    inside = np.flatnonzero(is_inside & (token_starts < token_ends))
    own = nearest[inside]
    return _Members(
        tokens=inside,
        spans=own,
        starts_span=token_starts[inside] == span_starts[own],
        ends_span=token_ends[inside] == span_ends[own],
    )
