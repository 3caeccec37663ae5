"""The changes between two packs as text."""

from collections import defaultdict
from collections.abc import Sequence

from hinshi.converter.workbench.comparison import Change, Effect
from hinshi.support.errors import printable
from hinshi.support.tables import sections, table


def changes_text(changes: Sequence[Change], judged: bool, top: int) -> str:
    def counts(effect: Effect | Change) -> str:
        verdicts = f", {effect.fixes:,} fixed, {effect.breaks:,} broken" if judged else ""
        return f"{effect.count:,} changed{verdicts}"

    total, by_rule, lines = Effect(), defaultdict[str, Effect](Effect), []
    for change in changes:
        total.add(change)
        for rule, effect in change.rules.items():
            by_rule[rule].add(effect)
    for change in changes[:top]:
        rules = sorted(change.rules, key=lambda rule: -change.rules[rule].count)
        causes = f" (by {', '.join(rules)})" if rules else ""
        lines.append(f"{counts(change)}: {change.old} → {change.new}{causes}")
        lines += [f"    {example}" for example in change.examples]
    hidden = len(changes) - top
    more = f"{hidden:,} more groups are not shown; see --top." if hidden > 0 else ""
    rules_table = _rules_table(by_rule, judged) if len(changes) > 1 else ""
    return sections(
        "\n".join(map(printable, lines)), more, rules_table, f"In all: {counts(total)}."
    )


def _rules_table(by_rule: dict[str, Effect], judged: bool) -> str:
    rows = [(rule, one.count, one.fixes, one.breaks) for rule, one in by_rule.items()]
    rows.sort(key=lambda row: -row[1])
    if judged:
        return table(["rule", "changed", "fixed", "broken"], rows)
    return table(["rule", "changed"], [row[:2] for row in rows])
