"""ChaSen's output, which `mecab -Ochasen` prints too."""

import re

from hinshi.corpora.formats import Format, is_eos, quoted
from hinshi.corpora.formats.mecab import check_writable
from hinshi.corpora.sentence import Sentence, Word
from hinshi.corpora.tagset import Tagset
from hinshi.support.errors import HinshiError

_WORD = re.compile(r"([^\t]+)\t([^\t]*)\t([^\t]*)\t([^\t]+)(?:\t([^\t]*))?(?:\t([^\t]*))?$").match


def parse(lines: list[str], tagset: Tagset) -> Sentence:
    words = []
    for number, line in enumerate(lines, 1):
        if found := _WORD(line):
            surface, reading, lemma, tag, inflection_type, form = found.groups("")
            words.append(
                Word(surface, tag.strip(), inflection_type, form.strip(), lemma or surface, reading)
            )
        elif line.strip() and not is_eos(line):
            raise HinshiError(f"a word has six fields between tabs: {quoted(line)}", line=number)
    return Sentence(words)


def render(sentence: Sentence, tagset: Tagset) -> str:
    check_writable(sentence.text)
    lines = [
        f"{surface}\t{reading or surface}\t{lemma}\t{tag}\t{inflection_type}\t{form}\n"
        for surface, tag, inflection_type, form, lemma, reading, _ in sentence.words
    ]
    return "".join(lines) + "EOS\n"


FORMAT = Format(".chasen", _WORD, parse, render)
