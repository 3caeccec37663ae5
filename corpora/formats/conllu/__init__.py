"""CoNLL-U. Bunsetsu, readings, inflection, named entities and relations are in MISC."""

import re

from hinshi.corpora.formats import Format, Seams
from hinshi.corpora.formats.conllu import reading, seams, writing

FORMAT = Format(
    ".conllu",
    claims=reading.is_row,
    parse=reading.parse,
    render=writing.render,
    end=re.compile(r"\n[ \t]*\n"),
    start=re.compile(r"(?<=\n)(?<!\n\n)# (?:sent_id|newdoc)\b"),
    holds=(
        "comments",
        "bunsetsu",
        "entities",
        "relations",
        "trees",
        "pronunciation",
        "lexeme",
        "misc",
        "enhanced",
        "long units",
        "no reading",
    ),
    unread=reading.UNREAD,
    losses=writing.losses,
    seams=Seams(writing.render_each, seams.join),
    needs=("trees",),
)
