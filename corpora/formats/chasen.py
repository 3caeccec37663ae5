"""ChaSen's output, which `mecab -Ochasen` prints too."""

from hinshi.corpora.batches.lines import WordLines
from hinshi.corpora.formats import Format, is_comment, parsing_words, unidic
from hinshi.corpora.tagset import with_type_in_tag
from hinshi.corpora.word import Details, Word, full_tag_of


def read_word(line: str) -> Word | None:
    """Corpora may have more columns than the six."""
    surface, *columns = line.split("\t")
    reading, lemma, tag, inflection_type, form = [*columns, *[""] * 5][:5]
    if not (surface and tag.strip()) or is_comment(line):
        return None
    if surface.strip() == surface:
        reading, lemma = reading.strip(" "), lemma.strip(" ")
    tag, inflection_type, form = tag.strip(), inflection_type.strip(), form.strip()
    joined, apart = with_type_in_tag(tag, inflection_type)
    word = Word(surface, joined, apart, form, lemma or surface, reading)
    if joined == tag or surface == lemma:
        return word
    # UniDic's own layout, whose second column is the reading of the lemma
    return word._replace(reading="").with_details(Details(lexeme_reading=reading))


def claims(line: str) -> bool:
    """Other formats have columns too: MeCab's features, UniDic's, or the ten of CoNLL-U."""
    has_features = "".join(line.split("\t")[1:2]).count(",") > 2
    return bool(
        read_word(line) and not has_features and not unidic.read_word(line) and line.count("\t") < 9
    )


def _line(word: Word) -> str:
    fields = word.surface, word.reading or word.surface, word.lemma, *full_tag_of(word)
    return "\t".join(fields) + "\n"


FORMAT = Format(
    ".chasen",
    claims,
    parsing_words(read_word, "a word with six fields between tabs"),
    WordLines(_line),
)
