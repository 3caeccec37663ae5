"""Other ways of writing KNP's phrase lines, turned into today's before they are read."""

import re

_BUNSETSU = re.compile(r"^\*(?: (-?\d{1,9})[DPAI]\b.*| *(?:<.*)?)\n", re.MULTILINE)
_HEADLESS = re.compile(r"^([*+])(?= *$| <)", re.MULTILINE)
_UNIT = re.compile(r"([*+]) (-?\d{1,9})([DPAI]\b.*)").fullmatch


def modernised(block: str) -> str:
    """A sentence's first bunsetsu tells how all its phrases are written."""
    first = _BUNSETSU.search(block)
    if first and not first[1]:  # as rhoknp writes phrases that have no heads yet
        return _HEADLESS.sub(r"\1 -1D", block)
    if first and not block.startswith("+ ", first.end()) and "\n+ " in block:
        return _with_base_phrases(block.split("\n"))
    return block


def _with_base_phrases(lines: list[str]) -> str:
    """In KNP of 2005, * opens a base phrase too, and heads count the * and + lines together."""
    units = {place: found for place, line in enumerate(lines) if (found := _UNIT(line))}
    bunsetsu: list[list[re.Match[str]]] = []
    owners = []
    for unit in units.values():
        if unit[1] == "*" or not bunsetsu:
            bunsetsu.append([])
        bunsetsu[-1].append(unit)
        owners.append(len(bunsetsu) - 1)
    for (place, unit), owner in zip(units.items(), owners, strict=True):
        if unit[1] == "*":
            last = bunsetsu[owner][-1]
            head = owners[int(last[2])] if 0 <= int(last[2]) < len(owners) else last[2]
            lines[place] = f"* {head}{last[3][0]}\n+ {unit[2]}{unit[3]}"
    return "\n".join(lines)
