"""Whether `validate --learn` finds tags that were changed at random."""

import random
from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import hinshi
from common import kyoto_files, load
from hinshi import Sentence
from hinshi.corpora.batches.batch import make_batch
from hinshi.corpora.formats import get_renderer
from tables import print_table

SHARE = 0.005


def rows(path: Path) -> Iterator[list[object]]:
    for split in "dev", "*":
        sources, chance = load(*kyoto_files(split)), random.Random(1)
        sentences = [list(source.words) for source in sources]
        places = [
            (number, at) for number, words in enumerate(sentences) for at in range(len(words))
        ]
        tags, flips = [word.tag for words in sentences for word in words], set()
        for number, at in chance.sample(places, round(SHARE * len(places))):
            word = sentences[number][at]
            while (tag := chance.choice(tags)) == word.tag:  # common tags are likelier slips
                pass
            sentences[number][at] = word._replace(tag=tag)
            flips.add((str(number), sources[number].offsets()[at]))
        batch = make_batch([Sentence(words, id=str(n)) for n, words in enumerate(sentences)])
        path.write_bytes(*get_renderer("jsonl")(batch, [0, len(batch)]))
        top = hinshi.validate(path, only="unlearnable", learn=True).findings[: len(flips)]
        hits = sum((found.sentence, found.start) in flips for found in top)
        yield [
            "Kyoto, all" if split == "*" else "Kyoto, dev",
            len(flips),
            f"{hits / len(flips):.1%}",
        ]


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        header = ["Corpus", "Tags flipped", "Flips among as many top findings"]
        print_table(header, rows(Path(scratch, "flipped.jsonl")))
