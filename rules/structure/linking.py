"""Choosing each bunsetsu's head, from the end of the sentence back.

A bunsetsu can depend only on the next one, or on that one's head, and so on up. Those are its
*chain*, and taking from it gives a head-final tree with no crossing. Of the chain's members that it
seeks, it takes the one where the `depend` rules cost least. A link enters or leaves a pair of
brackets only at the bunsetsu that closes them.

Each pattern of a rule is a *test*, and `holds` says which tests hold of which bunsetsu. For
`from: は, depend: _(category=final)`, in 私は|赤い|花を|見た:

    rules  dependent=0, head=1        holds   私は  赤い  花を  見た
                                      test 0  yes
                                      test 1                  yes
"""

from typing import NamedTuple

from hinshi.rules.structure.categories import Categories
from hinshi.support.kernels import NONE, Array, Record, kernel, record, step

MAX_CHAIN = 16
"""No more of a chain is looked at, so that time is linear in the length of a sentence."""
NONE_SOUGHT = -1
"""The margin where no member of the chain is of a kind that the bunsetsu seeks."""
UNRIVALLED = 1 << 40
"""The margin where just one is."""

LINK_RULE = record(
    cost="i8",
    dependent="i4",  # the numbers of its tests, or NONE
    head="i4",
    between="i4",
    not_between="i4",
    passing="i4",
    sibling="i4",
    nearest="i4",  # the range of distances
    farthest="i4",
    same="i4",  # a column of `Bunsetsu.likeness`, or NONE
)
ITEM = record(dependent="i4", head="i4", rule="i4", times="i4")
"""A rule that applies to a possible link. Each such link also has a row whose rule is NONE."""


class Bunsetsu(NamedTuple):
    """What linking knows of the bunsetsu of a batch."""

    bounds: Array
    categories: Categories
    holds: Array
    likeness: Array
    enclosures: Array
    """The first and last bunsetsu of the innermost brackets that each is in, and does not end."""


class Links(NamedTuple):
    heads: Array
    """The heads, counted through the batch. One that is not NONE at the start is kept."""
    margins: Array
    """How much dearer the next best head is."""
    items: Array
    item_count: Array
    """Its one element counts them all, even if `items` is too short."""


class Scratch(NamedTuple):
    chain: Array
    matching_rules: Array
    """The rules whose `from` holds of the bunsetsu in hand."""
    next_holding: Array
    """For each test, the nearest later bunsetsu of which it holds."""
    dependents_hold: Array
    """Which tests hold of the dependents that each bunsetsu has so far."""


@kernel
def link(rules: Array, bunsetsu: Bunsetsu, links: Links, scratch: Scratch) -> None:
    for sentence in range(len(bunsetsu.bounds) - 1):
        first, stop = bunsetsu.bounds[sentence], bunsetsu.bounds[sentence + 1]
        for test in range(len(scratch.next_holding)):
            scratch.next_holding[test] = stop
        for dependent in range(stop - 2, first - 1, -1):
            _choose_head(rules, bunsetsu, links, scratch, dependent)
            for test in range(len(scratch.next_holding)):
                if bunsetsu.holds[dependent, test]:
                    scratch.next_holding[test] = dependent
                    scratch.dependents_hold[links.heads[dependent], test] = True


@step
def _choose_head(
    rules: Array, bunsetsu: Bunsetsu, links: Links, scratch: Scratch, dependent: int
) -> None:
    length, any_is_sought = _fill_chain(bunsetsu, links, scratch.chain, dependent)
    count = _find_matching_rules(rules, bunsetsu, scratch.matching_rules, dependent)
    best, lowest, second = NONE, UNRIVALLED, 2 * UNRIVALLED
    for place in range(length):
        head = scratch.chain[place]
        if _is_sought(bunsetsu, dependent, head) or not any_is_sought:
            cost = 0
            _note(links, dependent, head, NONE, 0)
            for number in scratch.matching_rules[:count]:
                times = _times(rules[number], bunsetsu, scratch, dependent, place)
                if times:
                    cost += times * rules[number].cost
                    _note(links, dependent, head, number, times)
            second = min(second, max(cost, lowest))
            if cost < lowest:  # of equals, the nearest
                best, lowest = head, cost
    if links.heads[dependent] == NONE:
        links.heads[dependent] = best
    links.margins[dependent] = min(second - lowest, UNRIVALLED) if any_is_sought else NONE_SOUGHT


@step
def _fill_chain(bunsetsu: Bunsetsu, links: Links, chain: Array, dependent: int) -> tuple[int, bool]:
    """Returns its length, and whether the bunsetsu seeks any member."""
    head, length, any_is_sought = dependent + 1, 0, False
    while head != NONE and head <= bunsetsu.enclosures[dependent, 1] and length < len(chain):
        if bunsetsu.enclosures[head, 0] <= dependent:
            chain[length], length = head, length + 1
            any_is_sought |= _is_sought(bunsetsu, dependent, head)
            head = links.heads[head]
        else:
            head = bunsetsu.enclosures[head, 1]
    return length, any_is_sought


@step
def _is_sought(bunsetsu: Bunsetsu, dependent: int, head: int) -> bool:
    sought = bunsetsu.categories.sought[dependent]
    return bool(sought == 0 or sought & bunsetsu.categories.given[head] != 0)


@step
def _find_matching_rules(
    rules: Array, bunsetsu: Bunsetsu, matching_rules: Array, dependent: int
) -> int:
    count = 0
    for number in range(len(rules)):
        if bunsetsu.holds[dependent, rules[number].dependent]:
            matching_rules[count] = number
            count += 1
    return count


@step
def _times(rule: Record, bunsetsu: Bunsetsu, scratch: Scratch, dependent: int, place: int) -> int:
    """How often a rule applies to the link from a bunsetsu to a place in its chain."""
    head, likeness = scratch.chain[place], bunsetsu.likeness
    if not (bunsetsu.holds[head, rule.head] and rule.nearest <= head - dependent <= rule.farthest):
        return 0
    if rule.between != NONE and scratch.next_holding[rule.between] >= head:
        return 0
    if rule.not_between != NONE and scratch.next_holding[rule.not_between] < head:
        return 0
    if rule.sibling != NONE and not scratch.dependents_hold[head, rule.sibling]:
        return 0
    if rule.same != NONE and likeness[dependent, rule.same] != likeness[head, rule.same]:
        return 0
    if rule.passing == NONE:
        return 1
    times = 0
    for passed in scratch.chain[:place]:
        times += bunsetsu.holds[passed, rule.passing]
    return times


@step
def _note(links: Links, dependent: int, head: int, rule: int, times: int) -> None:
    if links.item_count[0] < len(links.items):
        item = links.items[links.item_count[0]]
        item.dependent, item.head, item.rule, item.times = dependent, head, rule, times
    links.item_count[0] += 1
