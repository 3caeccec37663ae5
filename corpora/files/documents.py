"""The documents of sentences that are not parsed yet, as their ids show them."""

import re
from collections.abc import Sequence

from hinshi.corpora.sentence import document_of

MAX_HELD = 8_000_000
"""The most characters of one document's lines that wait for its end. A longer one is cut."""
_MAX_HELD_UNLINKED = 5000
"""The same where no sentence in sight has a link. A document's first few may have none."""
_has_links = re.compile(r'<rel |Links=|"relations": ?\[\{').search
_ID = re.compile(r'# S-ID:(\S+)|# sent_id *= *(\S+)|\{"format": ?\d+, ?"id": ?"([^"]+)"')
_HEAD = 2000
"""An id stands within this many characters of the start of its sentence."""


def id_in(block: str) -> str:
    found = _ID.search(block, 0, _HEAD)
    return found[found.lastindex or 0] if found else ""


def any_has_links(blocks: Sequence[str]) -> bool:
    return any(map(_has_links, blocks))


def last_document_start(blocks: Sequence[str]) -> int:
    """The first of the blocks at the end that share a document, which the next may go on with."""
    first, size = len(blocks), 0
    document = document_of(id_in(blocks[-1])) if blocks else ""
    while document and first and document_of(id_in(blocks[first - 1])) == document:
        first -= 1
        size += len(blocks[first])
    is_held = size <= MAX_HELD and (size <= _MAX_HELD_UNLINKED or any_has_links(blocks))
    return first if is_held else len(blocks)
