"""How many of the remaining part-of-speech errors the most suspect words hold."""

from collections.abc import Iterator
from pathlib import Path
from tempfile import TemporaryDirectory

import hinshi
from common import is_held_out, load, reference
from hinshi.converter.workbench.scoring import levels_agreeing, scored_words
from tables import print_table


def rows(folder: Path) -> Iterator[list[object]]:
    pairs = list(zip(reference("knp"), reference("mecab"), strict=True))
    source, converted = folder / "source.knp", folder / "converted.jsonl"
    for part, held in ("held out", True), ("used to set the weights", False):
        sources, wanted = zip(
            *(pair for pair in pairs if is_held_out(pair[0]) == held), strict=True
        )
        source.write_text("".join(sentence.raw for sentence in sources), "utf-8")
        hinshi.convert_files(source, converted)
        words = {
            (target.id, *span): levels_agreeing(word, scored_words(right).get(span)) < 2
            for target, right in zip(load(converted), wanted, strict=True)
            for span, word in scored_words(target).items()
        }
        findings = hinshi.validate(source, converted, only="suspect", min_score=0).findings
        wrong = [words[found.sentence, found.start, found.end] for found in findings]
        for percent in 1, 5, 10:
            count = len(words) * percent // 100
            hits = sum(wrong[:count])
            yield [part, f"{percent}%", 100 * hits / count, 100 * hits / sum(words.values())]


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        print_table(["Sentences", "Most suspect", "Precision", "Recall"], rows(Path(scratch)))
