"""Why a sentence gets the bunsetsu and the heads that it does."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from hinshi.corpora.batches.batch import Batch
from hinshi.rules.model import HIGH
from hinshi.rules.structure.finder import StructureFinder, phrase_of_tokens
from hinshi.support.kernels import NONE
from hinshi.support.tables import Cell
from hinshi.support.wording import columns, say

BUNSETSU_COLUMNS = columns("bunsetsu categories seeks possible-head cost rules")
CUT_COLUMNS = columns("word bunsetsu rules")


@dataclass
class ExplainedBunsetsu:
    text: str
    start: int
    end: int
    head: int
    doubt: str
    categories: list[str]
    seeks: list[str]
    words: list[tuple[str, Counter[str]]] = field(default_factory=list)
    """Each word with its votes: those of `split` rules above 0, and of `join` rules below."""
    category_rules: set[str] = field(default_factory=set)
    heads: dict[int, Counter[str]] = field(default_factory=dict)
    """For each possible one, what each rule adds to its cost."""


def explain_bunsetsu(finder: StructureFinder, batch: Batch) -> list[ExplainedBunsetsu]:
    """The bunsetsu that are found for a batch of one sentence, which has none."""
    (found,), chunked = finder.filled(batch).sentences(), finder.chunked(batch)
    described, named = finder.described(chunked), finder.categorizer.named
    rows = zip(found.phrases, found.doubts, *described.categories, strict=True)
    bunsetsu = [
        ExplainedBunsetsu(found.text[start:end], start, end, head, doubt, named(has), named(sought))
        for (start, end, head, _), doubt, has, sought in rows
    ]
    _add_word_rules(finder, chunked, finder.unchunked(batch), bunsetsu)
    for dependent, head, number, times in finder.linker.links(
        described, itemised=True
    ).items.tolist():
        costs = bunsetsu[dependent].heads.setdefault(head, Counter())
        if number != NONE:
            rule = finder.linker.rules[number]
            costs[rule.id] = times * rule.cost(HIGH)
    return bunsetsu


def _add_word_rules(
    finder: StructureFinder, chunked: Batch, unchunked: Batch, bunsetsu: Sequence[ExplainedBunsetsu]
) -> None:
    chunker, words, phrase_of = finder.chunker, chunked.tokens.words(), phrase_of_tokens(chunked)
    votes = [Counter[str]() for _ in words]
    for number, token, *_ in chunker.matches(unchunked).tolist():
        rule = chunker.rules[number]
        votes[token][rule.id] += chunker.signs.item(number) * rule.cost(HIGH)
    for token in range(1, len(words) - 1):
        bunsetsu[phrase_of[token]].words.append((words[token].surface, votes[token]))
    for number, token, *_ in finder.categorizer.matches(chunked).tolist():
        bunsetsu[phrase_of[token]].category_rules.add(finder.categorizer.rules[number].id)


def applied_rules(bunsetsu: Sequence[ExplainedBunsetsu]) -> set[str]:
    ids: set[str] = set()
    for phrase in bunsetsu:
        ids.update(
            phrase.category_rules, *phrase.heads.values(), *(votes for _, votes in phrase.words)
        )
    return ids


def cut_rows(bunsetsu: Sequence[ExplainedBunsetsu]) -> list[tuple[Cell, ...]]:
    return [
        (surface, say("cell.goes-on" if index else "cell.starts"), _itemised(votes))
        for phrase in bunsetsu
        for index, (surface, votes) in enumerate(phrase.words)
    ]


def link_rows(
    shown: Sequence[ExplainedBunsetsu], bunsetsu: Sequence[ExplainedBunsetsu]
) -> list[tuple[Cell, ...]]:
    """A row for each possible head, the cheapest first."""
    rows: list[tuple[Cell, ...]] = []
    for phrase in shown:
        about = phrase.text, " ".join(phrase.categories), " ".join(phrase.seeks) or say("cell.any")
        if not phrase.heads:
            rows.append((*about[:2], "", say("cell.none"), "", ""))
        for head, costs in sorted(phrase.heads.items(), key=lambda item: item[1].total()):
            text = bunsetsu[head].text
            if head == phrase.head:
                text = say(
                    f"cell.taken-{phrase.doubt}" if phrase.doubt else "cell.taken", head=text
                )
            rows.append((*about, text, costs.total(), _itemised(costs)))
            about = "", "", ""
    return rows


def _itemised(costs: Counter[str]) -> str:
    return ", ".join(f"{name} {cost:+}" for name, cost in costs.items())
