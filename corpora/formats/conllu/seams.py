"""What is written where one sentence ends and the next begins."""

import re

from hinshi.corpora.formats import Rendered
from hinshi.corpora.formats.conllu.misc import as_id

_opens_document = re.compile(rb"(?:#.*\n)*?# newdoc\b").match
_opens_paragraph = re.compile(rb"(?:#.*\n)*?# new(?:doc|par)\b").match
_NO_SPACE = b"SpaceAfter=No"


def join(before: Rendered, after: Rendered) -> tuple[bytes, bytes]:
    """The two texts, with `# newdoc` between them if it is due.

    UD forbids `SpaceAfter=No` on the last word of a document or a paragraph.
    """
    old, new, data = before.last_document, after.first_document, after.data
    if old != new and (old.name or new.name) and not _opens_document(data):
        heading = f"# newdoc id = {as_id(new.name)}\n" if new.name else "# newdoc\n"
        data = heading.encode() + data
    return _with_space_after(before.data) if _opens_paragraph(data) else before.data, data


def _with_space_after(data: bytes) -> bytes:
    start, tab, misc = data.removesuffix(b"\n\n").rpartition(b"\t")
    if _NO_SPACE not in misc:
        return data
    items = [item for item in misc.split(b"|") if item != _NO_SPACE]
    return start + tab + (b"|".join(items) or b"_") + b"\n\n"
