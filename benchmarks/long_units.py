"""`unidic-long` against the long units that people labelled, on UD Japanese GSD's dev split."""

from dataclasses import replace

from common import labels, load
from hinshi import Converter, Sentence, Word
from hinshi.converter.workbench.scoring import score
from tables import print_table


def bare(sentence: Sentence) -> Sentence:
    """Its words' tags and lemmas, and its bunsetsu. The rest of GSD's columns hold the answers."""
    words = [Word(word.surface, word.tag, lemma=word.lemma) for word in sentence.words]
    return Sentence(words, sentence.phrases)


def main() -> None:
    short, long = (load(labels(f"ud/ja-{units}-dev.conllu.gz")) for units in ("short", "long"))
    sources = {
        "GSD's": list(map(bare, short)),
        "hinshi's own": [replace(bare(sentence), phrases=()) for sentence in short],
    }
    rows = []
    for bunsetsu, sentences in sources.items():
        levels = score(long, Converter("unidic-long").convert(sentences)).levels
        rows.append([bunsetsu, levels["seg"].f, levels["pos"].f])
    print_table(["Bunsetsu", "Boundaries", "With the tag"], rows)


if __name__ == "__main__":
    main()
