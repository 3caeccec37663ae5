"""Step 3, encode: a path of the rule lattice as input for the analyzer.

Tagged expressions stand in the input for the words whose tags are fixed. ⟦3 と/助詞-並立助詞⟧ is
hard placement number 3; what follows the number is only for the reader. ⟦|⟧ is a boundary between
untagged edges, and ⟦⟧ stands for a ⟦ of the text itself.
"""

import re
from collections.abc import Iterator

from hinshi.converter.compiled_pack import CompiledPack
from hinshi.converter.lattice import Edge, Prepared

BOUNDARY = -1
_EXPRESSION = re.compile(r"⟦(\d+|\|)[^⟧]*⟧")


class Encoder:
    """Encodes the paths of one batch."""

    def __init__(self, prepared: Prepared, compiled: CompiledPack) -> None:
        self._text, self._hard, self._compiled = (
            prepared.string,
            prepared.constraints.hard,
            compiled,
        )

    def encode(self, path: list[Edge]) -> str:
        parts, after_untagged = list[str](), False
        for start, end, words in path:
            if words:
                parts += map(self._expression, words)
            else:
                parts.append("⟦|⟧" if after_untagged else "")
                parts.append(self._text[start:end].replace("⟦", "⟦⟧"))
            after_untagged = not words
        return "".join(parts)

    def surface(self, number: int) -> str:
        return self._text[self._hard["start"].item(number) : self._hard["end"].item(number)]

    def _expression(self, number: int) -> str:
        target = self._compiled.constraints[self._hard["constraint"][number]].word
        label = f"{self.surface(number)}/{'|'.join(target.values('tag')) if target else ''}"
        return f"⟦{number} {re.sub('[⟦⟧]', '?', label)}⟧"


def read_encoded(encoded: str) -> Iterator[str | int]:
    """The stretches of text, and between them the numbers of hard placements or `BOUNDARY`."""
    for index, part in enumerate(_EXPRESSION.split(encoded)):
        if index % 2:
            yield BOUNDARY if part == "|" else int(part)
        elif part:
            yield part.replace("⟦⟧", "⟦")
