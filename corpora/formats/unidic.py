"""What `mecab` prints by default with unidic-lite: columns between tabs, with the tag in the fifth.

They are the surface, its pronunciation, the lemma's reading, the lemma, the part of speech, the
inflection type and form, and perhaps the accent.
"""

from hinshi.corpora.formats import Format, parsing_words
from hinshi.corpora.tagset import get_tagset
from hinshi.corpora.word import GUESSED, Details, Word


def read_word(line: str) -> Word | None:
    columns = line.split("\t")
    if not (columns[0] and 5 <= len(columns) <= 8):
        return None
    surface, sound, lemma_reading, lemma, part_of_speech, inflection_type, form, *_ = (
        *columns,
        "",
        "",
    )
    if part_of_speech.partition("-")[0] not in get_tagset("unidic").upos:
        return None
    tag = "-".join(filter(None, [part_of_speech, inflection_type]))
    is_unknown = surface == sound == lemma_reading == lemma and columns[-1] == "0"
    reading = "" if is_unknown else sound if form else lemma_reading
    accent = "".join(columns[7:])
    details = (
        Details(origin=GUESSED) if is_unknown else Details(sound, lemma_reading, accent=accent)
    )
    return Word(surface, tag, "", form, lemma or surface, reading).with_details(details)


FORMAT = Format(
    ".mecab", read_word, parsing_words(read_word, "a word's columns, with its tag in the fifth")
)
