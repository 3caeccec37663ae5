"""Costs for new words: by frequency, and then by whether they do harm in the corpus's own text."""

from collections.abc import Sequence
from math import log2

import numpy as np

from hinshi.analyzer.dictionary.catalog import Catalog
from hinshi.analyzer.dictionary.dictionary import Dictionary
from hinshi.analyzer.dictionary.lexicon import Row
from hinshi.analyzer.new_words.lexemes import Form, Lexeme
from hinshi.analyzer.search.searcher import best_paths
from hinshi.analyzer.search.text import joined_text
from hinshi.corpora.batches.tokens import Tokens
from hinshi.corpora.lexical.scripts import BITS, script_mask
from hinshi.support.kernels import Array

DOUBLING = 500
"""A word seen once has its tag's usual cost. This is taken off for each doubling of its count."""
RISK = 3000
"""What is added for each sign that a word may turn up where it is not meant."""
TRIALS = 3
_SHORT_KANA = 2


def is_too_short(surface: str) -> bool:
    """Whether it would be found all over ordinary text, inside and across other words."""
    return len(surface) == 1 or (len(surface) <= _SHORT_KANA and _is_hiragana(surface))


def _is_hiragana(surface: str) -> bool:
    return script_mask(surface) == BITS["hiragana"]


def _first_cost(lexeme: Lexeme, form: Form, catalog: Catalog) -> int:
    surface = form.word.surface
    risks = (
        is_too_short(surface)
        + (_is_hiragana(surface) and len(surface) <= _SHORT_KANA + 1)
        + bool(catalog.dictionary.entries_of(surface))
    )
    discount = round(DOUBLING * log2(lexeme.count_in_corpus))
    return catalog.typical_cost(form.model) - discount + RISK * risks


def priced_rows(
    lexemes: Sequence[Lexeme], corpus: Sequence[Tokens], catalog: Catalog
) -> list[list[Row]]:
    """The rows of each lexeme, or none if it does harm at any cost that was tried.

    A word does harm if the analyzer puts it where the corpus has something else more often than
    it puts it right. Each time that it does, it is made dearer, and the corpus is analysed again.
    """
    ids = catalog.dictionary.ids
    rows = [
        [
            Row(form.word.surface, *ids(form.model), cost, form.word.features)
            for form in lexeme.forms
            for cost in [_first_cost(lexeme, form, catalog)]
        ]
        for lexeme in lexemes
    ]
    for trial in range(1, TRIALS + 1):
        harmful = _harmful(rows, corpus, catalog.dictionary)
        if not harmful:
            break
        for number in harmful:
            dearer = [row._replace(cost=row.cost + RISK) for row in rows[number]]
            rows[number] = dearer if trial < TRIALS else []
    return rows


def _harmful(
    rows: Sequence[Sequence[Row]], corpus: Sequence[Tokens], system: Dictionary
) -> list[int]:
    """The numbers of the lexemes that do harm."""
    owners = {
        (row.surface, row.features): number for number, forms in enumerate(rows) for row in forms
    }
    dictionary = Dictionary(system.name, [row for forms in rows for row in forms], system.tagset)
    balance = np.zeros(len(rows), int)
    for tokens in corpus:
        nodes = _user_words(tokens, dictionary)
        there = tokens.offsets.searchsorted(nodes["start"], "right") - 1
        for token, (start, end, entry) in zip(
            there.tolist(), nodes[["start", "end", "entry"]].tolist(), strict=True
        ):
            found, right = dictionary.word(tokens.text[start:end], entry), tokens.word(token)
            is_right = tokens.offsets[token] == start and found.surface == right.surface
            is_right = is_right and found.tag == right.tag
            balance[owners[found.surface, found.features]] += 1 if is_right else -1
    return np.flatnonzero(balance < 0).tolist()


def _user_words(tokens: Tokens, dictionary: Dictionary) -> Array:
    """The nodes of the user's words in the analysis of some text."""
    tables = dictionary.tables
    nodes = best_paths(tables, joined_text(tokens.text, tokens.bounds, dictionary)).nodes
    return nodes[(nodes["entry"] >= tables.first_user) & (nodes["entry"] < tables.first_unknown)]
