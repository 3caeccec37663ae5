"""Writing fitted costs as a small pack that lies over the one that they were fitted for."""

from collections.abc import Mapping, Sequence
from pathlib import Path

from hinshi.rules.language.loading import ANY_TAGSET, shipped_packs
from hinshi.rules.learning.drafts import opening_lines, path_from, yaml_value
from hinshi.rules.model import TRUSTS, Pack


def tuned_pack_text(
    pack: Pack,
    names: Sequence[str],
    costs: Mapping[str, Mapping[str, int]],
    about: str,
    output: Path,
) -> str:
    """`names` are those that the pack was loaded by. Each new cost has the old one beside it."""
    lines = [
        *opening_lines((pack.source, pack.target), 2, ANY_TAGSET, output),
        f"about: {yaml_value(about)}",
        f"include: {yaml_value([_as_included(name, output) for name in names])}",
    ]
    if costs:
        lines.append("costs:")
    for rule in pack.rules:
        if levels := [trust for trust in TRUSTS if trust in costs.get(rule.id, ())]:
            new = ", ".join(f"{trust}: {costs[rule.id][trust]}" for trust in levels)
            old = ", ".join(dict.fromkeys(str(rule.cost(trust)) for trust in levels))
            lines.append(f"  {yaml_value(rule.id)}: {{{new}}}  # was {old}")
    return "\n".join(lines) + "\n"


def _as_included(name: str, output: Path) -> str:
    if name in shipped_packs():
        return name
    relative = path_from(output, name)
    return f"./{relative}" if relative in shipped_packs() else relative
