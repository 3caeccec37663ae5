"""Where the mention that a word heads starts and ends.

It runs from the first word that modifies its head up to that head, but takes in no earlier member
of a list. It holds both brackets of a pair, or neither.
"""

from bisect import bisect_left

import numpy as np

from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.phrases import in_base_phrases
from hinshi.corpora.batches.trees import FUNCTION_RELATIONS
from hinshi.corpora.formats.conllu.rows import Rows
from hinshi.corpora.lexical.brackets import brackets_of, paired
from hinshi.corpora.structure import COORDINATED
from hinshi.support.kernels import NONE

_OUTSIDE_MENTIONS = "nsubj", "nsubj:outer", "csubj", "csubj:outer", "advcl", "cc", "discourse"
"""These belong to a noun's clause, where it is a predicate, and not to its mention."""
_IN_COMPOUND = "compound", "nummod"


class Tree:
    """Some columns of `Rows` as lists, which are quicker to walk."""

    def __init__(self, batch: Batch, rows: Rows) -> None:
        self.heads: list[int] = rows.heads.tolist()
        self.relations: list[str] = rows.relations.tolist()
        phrases = in_base_phrases(batch).phrases
        owners = phrases.starts.searchsorted(rows.starts, "right") - 1
        kinds, ends = np.append(phrases.kinds, ""), np.append(phrases.ends, 0)
        is_member = (kinds[owners] == COORDINATED) & (rows.starts < ends[owners])
        self.phrases: list[int] = owners.tolist()
        """Each row's base phrase."""
        self.are_listed: list[bool] = (is_member & (owners[rows.heads] > owners)).tolist()
        """Whether each is in a member of a list, and its head is in a later one."""


class MentionExtents:
    def __init__(self, batch: Batch, rows: Rows, tree: Tree) -> None:
        self._tree, self._reaches = tree, dict[int, int]()
        self._sentence_starts: list[int] = rows.bounds[rows.sentences].tolist()
        brackets = batch.tokens.of(brackets_of, object)[rows.tokens]
        chosen = np.flatnonzero(brackets != "")
        self._bracket_rows: list[int] = chosen.tolist()
        pairs = list(
            paired(zip(rows.sentences[chosen], chosen.tolist(), brackets[chosen], strict=True))
        )
        self._partners = dict(pairs) | {closing: opening for opening, closing in pairs}

    def of(self, head: int) -> tuple[int, int]:
        """The first row and the last."""
        first, tree = head, self._tree
        while (modifier := self._modifier_before(head, first)) != NONE:
            if tree.are_listed[modifier] or tree.relations[modifier] in _OUTSIDE_MENTIONS:
                break
            first = self._reach(modifier)
        while tree.relations[first] == "punct" and tree.heads[first] == head:
            first += 1
        return self._balanced(first, head)

    def _balanced(self, first: int, head: int) -> tuple[int, int]:
        """It grows to a bracket if only function words are between. Otherwise it starts later."""
        last, rows = head, self._bracket_rows
        for row in reversed(rows[bisect_left(rows, first) : bisect_left(rows, head)]):
            partner = self._partners.get(row, row)
            if self._are_function_words(partner, first) and self._are_function_words(
                last + 1, partner
            ):
                first, last = min(first, partner), max(last, partner)
            else:
                first = row + 1
                while first < head and self._are_function_words(first, first + 1):
                    first += 1
                break
        return first, last

    def _are_function_words(self, first: int, stop: int) -> bool:
        return all(self._tree.relations[row] in FUNCTION_RELATIONS for row in range(first, stop))

    def _reach(self, row: int) -> int:
        """The first row of all the words that modify it."""
        waiting = [(row, row)]  # each with how far it is known to reach
        while row not in self._reaches:
            head, first = waiting.pop()
            modifier = self._modifier_before(head, first)
            if modifier == NONE:
                self._reaches[head] = first
            elif modifier in self._reaches:
                waiting.append((head, self._reaches[modifier]))
            else:
                waiting += [(head, first), (modifier, modifier)]
        return self._reaches[row]

    def _modifier_before(self, row: int, first: int) -> int:
        """The head of the words that end before `first`, if they modify a row."""
        if first == self._sentence_starts[row]:
            return NONE
        tree, heads, top = self._tree, self._tree.heads, first - 1
        while 0 <= heads[top] < top:
            top = heads[top]
        if heads[top] == row:
            return top
        is_in_compound = tree.relations[top] in _IN_COMPOUND and tree.relations[row] in _IN_COMPOUND
        is_beside = heads[top] == heads[row] > row and tree.phrases[top] == tree.phrases[row]
        return top if is_in_compound and is_beside else NONE
