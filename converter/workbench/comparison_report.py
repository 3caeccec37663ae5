"""The changes between two packs as text."""

from collections.abc import Sequence

from hinshi.converter.workbench.comparison import Change
from hinshi.support.errors import printable
from hinshi.support.tables import sections


def changes_text(changes: Sequence[Change], judged: bool, top: int) -> str:
    def counts(some: Sequence[Change]) -> str:
        count, fixes, breaks = (
            sum(getattr(c, name) for c in some) for name in ("count", "fixes", "breaks")
        )
        return f"{count:,} changed" + f", {fixes:,} fixed, {breaks:,} broken" * judged

    groups = [
        [f"{counts([c])}: {c.old} → {c.new}", *(f"    {e}" for e in c.examples)]
        for c in changes[:top]
    ]
    lines = (printable(line) for group in groups for line in group)
    hidden = len(changes) - top
    more = f"{hidden:,} more groups are not shown; see --top." if hidden > 0 else ""
    return sections("\n".join(lines), more, f"In all: {counts(changes)}.")
