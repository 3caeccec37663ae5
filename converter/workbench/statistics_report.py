"""Rule statistics and concordances as text."""

from collections.abc import Iterable
from itertools import islice

from hinshi.converter.workbench.statistics import Statistics
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.word import Word, show
from hinshi.support.errors import counted, printable
from hinshi.support.tables import sections, table
from hinshi.support.wording import say


def statistics_text(statistics: Statistics, top: int) -> str:
    used = [
        (name, use.matched, use.won, use.changed, use.unmet, use.cost)
        for name, use in statistics.rules.items()
        if use.matched
    ]
    return sections(
        table(
            ["rule", "matched", "won", "changed", "unmet", "cost (set at)"],
            sorted(used, key=lambda row: -row[3]),
        ),
        f"Where an `expect` is unmet, {say('match.unmet')}." if any(row[4] for row in used) else "",
        printable(f"Never used: {', '.join(statistics.unused)}") if statistics.unused else "",
        table(
            ["count", "no rule names a target for"],
            [(n, words) for words, n in statistics.uncovered.most_common(top)],
        ),
        f"In {counted(statistics.sentences, 'sentence')}.",
    )


def concordance_text(matches: Iterable[tuple[Sentence, int, int, list[Word]]], top: int) -> str:
    rest = iter(matches)
    rows = [
        (
            f"{s.file}:{s.line}",
            s.text[max(start - 12, 0) : start],
            f"【{s.text[start:end]}】",
            s.text[end : end + 12],
            show(words),
        )
        for s, start, end, words in islice(rest, top)
    ]
    count = len(rows) + sum(1 for _ in rest)
    return sections(
        table(["place", "", "match", "", "words"], rows, right=[1]),
        f"{count:,} matches, {len(rows):,} shown.",
    )
