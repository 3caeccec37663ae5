"""The pack ipa-context against people's labels, on the homographs that it is for.

The pack was written with its errors on this corpus in view.
"""

from collections import Counter
from collections.abc import Iterator, Sequence

from common import analysed, kyoto_files, load
from hinshi import Sentence
from tables import print_table

STEMS = {"行っ": ("行く", "行う"), "通っ": ("通る", "通う")}


def outcomes(
    sources: Sequence[Sentence], results: Sequence[Sentence]
) -> Iterator[tuple[str, bool]]:
    for source, result in zip(sources, results, strict=True):
        starting = {start: word for start, _, word in result.spans()}
        for start, _, word in source.spans():
            got, stem = starting.get(start), word.surface[:2]
            if word.lemma in STEMS.get(stem, ()):
                yield f"{stem}: {word.lemma}", bool(got and got.lemma == word.lemma)
            elif word.surface == "ある" and word.tag in ("動詞", "連体詞"):
                yield f"ある: {word.tag}", bool(got and got.tag.startswith(word.tag))


def rows() -> Iterator[list[object]]:
    sources = load(*kyoto_files())
    texts = [sentence.text for sentence in sources]
    plain, ruled = (
        Counter(outcomes(sources, analysed(texts, rules=rules))) for rules in ([], ["ipa-context"])
    )
    names = sorted({name for name, _ in plain})
    for name in names:
        yield [name, plain[name, True] + plain[name, False], plain[name, True], ruled[name, True]]
    yield [
        "all",
        plain.total(),
        *(sum(tally[name, True] for name in names) for tally in (plain, ruled)),
    ]


if __name__ == "__main__":
    print_table(
        ["In the source", "Words", "Right in plain analysis", "Right with the pack"], rows()
    )
