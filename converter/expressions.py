"""Tagged expressions: stand-ins, in the analyzer's input, for words whose tags are fixed.

⟦3 と/助詞-並立助詞⟧ is fixed word number 3; what follows the number is only for the reader.
⟦|⟧ is a boundary between untagged edges, and ⟦⟧ stands for a ⟦ of the text itself.
"""

import re
from collections.abc import Callable, Iterator

from hinshi.converter.lattice import Edge

BOUNDARY = -1
_EXPRESSION = re.compile(r"⟦(\d+|\|)[^⟧]*⟧")


def encode_path(path: list[Edge], text: str, label: Callable[[int], str]) -> str:
    """The analyzer's input for a path over the text of a batch."""
    parts, untagged = [], False
    for start, end, words in path:
        parts += [f"⟦{word} {re.sub('[⟦⟧]', '?', label(word))}⟧" for word in words]
        if not words:
            parts.append("⟦|⟧" * untagged + text[start:end].replace("⟦", "⟦⟧"))
        untagged = not words
    return "".join(parts)


def read_encoded(encoded: str) -> Iterator[str | int]:
    """The stretches of text, and between them the numbers of fixed words or `BOUNDARY`."""
    for index, part in enumerate(_EXPRESSION.split(encoded)):
        if index % 2:
            yield BOUNDARY if part == "|" else int(part)
        elif part:
            yield part.replace("⟦⟧", "⟦")
