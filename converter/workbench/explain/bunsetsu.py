"""Why a sentence gets the bunsetsu and the heads that it does."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

from hinshi.corpora.columnar.columns import Columns, make_columns
from hinshi.corpora.sentence import Sentence
from hinshi.rules.model import HIGH
from hinshi.rules.structure.finder import StructureFinder, phrase_of_tokens
from hinshi.support.kernels import NONE
from hinshi.support.tables import Cell

BUNSETSU_COLUMNS = "bunsetsu", "categories", "seeks", "possible head", "cost", "rules"
CUT_COLUMNS = "word", "bunsetsu", "rules"


@dataclass
class Bunsetsu:
    text: str
    start: int
    end: int
    head: int
    doubt: str
    categories: list[str]
    seeks: list[str]
    words: list[tuple[str, Counter[str]]] = field(default_factory=list)
    """Each with the votes of `split` rules, above 0, and of `join` rules, below."""
    category_rules: set[str] = field(default_factory=set)
    heads: dict[int, Counter[str]] = field(default_factory=dict)
    """For each possible one, what each rule adds to its cost."""


def explain_bunsetsu(finder: StructureFinder, sentence: Sentence) -> list[Bunsetsu]:
    whole = make_columns([sentence])
    structure = finder.find(whole.tokens, whole.entities)
    columns = finder.chunked(whole.tokens, whole.entities)
    described, named = finder.described(columns), finder.categorizer.named
    bunsetsu = [
        Bunsetsu(sentence.text[start:end], start, end, head, doubt, named(own), named(sought))
        for start, end, head, doubt, own, sought in zip(
            structure.phrases.starts.tolist(),
            structure.phrases.ends.tolist(),
            structure.heads.tolist(),
            structure.doubts.tolist(),
            *described.categories,
            strict=True,
        )
    ]
    _add_word_rules(finder, columns, finder.unchunked(whole.tokens, whole.entities), bunsetsu)
    for dependent, head, number, times in finder.linker.links(
        described, itemised=True
    ).items.tolist():
        costs = bunsetsu[dependent].heads.setdefault(head, Counter())
        if number != NONE:
            rule = finder.linker.rules[number]
            costs[rule.id] = times * rule.cost(HIGH)
    return bunsetsu


def _add_word_rules(
    finder: StructureFinder, columns: Columns, unchunked: Columns, bunsetsu: Sequence[Bunsetsu]
) -> None:
    chunker, words, phrase_of = finder.chunker, columns.tokens.words(), phrase_of_tokens(columns)
    votes = [Counter[str]() for _ in words]
    for number, token, *_ in chunker.matches(unchunked).tolist():
        rule = chunker.rules[number]
        votes[token][rule.id] += chunker.signs.item(number) * rule.cost(HIGH)
    for token in range(1, len(words) - 1):
        bunsetsu[phrase_of[token]].words.append((words[token].surface, votes[token]))
    for number, token, *_ in finder.categorizer.matches(columns).tolist():
        bunsetsu[phrase_of[token]].category_rules.add(finder.categorizer.rules[number].id)


def applied_rules(bunsetsu: Sequence[Bunsetsu]) -> set[str]:
    ids: set[str] = set()
    for own in bunsetsu:
        ids.update(own.category_rules, *own.heads.values(), *(votes for _, votes in own.words))
    return ids


def cut_rows(bunsetsu: Sequence[Bunsetsu]) -> list[tuple[Cell, ...]]:
    return [
        (surface, "goes on" if index else "starts", _itemised(votes))
        for own in bunsetsu
        for index, (surface, votes) in enumerate(own.words)
    ]


def link_rows(shown: Sequence[Bunsetsu], bunsetsu: Sequence[Bunsetsu]) -> list[tuple[Cell, ...]]:
    """A row for each possible head, the cheapest first."""
    rows: list[tuple[Cell, ...]] = []
    for own in shown:
        about = own.text, " ".join(own.categories), " ".join(own.seeks) or "any"
        if not own.heads:
            rows.append((*about[:2], "", "(none)", "", ""))
        for head, costs in sorted(own.heads.items(), key=lambda item: item[1].total()):
            mark = f" (taken{f', {own.doubt}' * bool(own.doubt)})" * (head == own.head)
            rows.append((*about, bunsetsu[head].text + mark, costs.total(), _itemised(costs)))
            about = "", "", ""
    return rows


def _itemised(costs: Counter[str]) -> str:
    return ", ".join(f"{name} {cost:+}" for name, cost in costs.items())
