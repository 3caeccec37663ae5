"""What survives of the annotators' decisions. This rests on people's labels alone."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace

from common import kyoto_files, load
from hinshi import Sentence
from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.corpora.alignment import align
from hinshi.corpora.lexical.scripts import BITS, kana_readings, script_mask
from hinshi.corpora.lexical.sounds import sounds
from hinshi.corpora.tagset import Tagset, get_tagset
from hinshi.rules.language.loading import load_pack
from tables import print_table


def survivors(source: Sentence, target: Sentence, tagset: Tagset) -> Iterator[tuple[str, bool]]:
    """Each decision of the source's annotators, and whether the target still shows it."""
    for _, _, (word, *rest), theirs in align(source.words, target.words):
        if rest:
            continue
        if script_mask(word.surface) & BITS["kanji"] and (readings := kana_readings(word.reading)):
            reading = sounds().sound_of("".join(w.reading for w in theirs))
            yield "readings of words with kanji", reading in map(sounds().sound_of, readings)
        if (
            len(word.surface) == 2
            and script_mask(word.surface) == BITS["kanji"]
            and "数詞" not in word.tag
        ):
            yield "words of two kanji, whole", len(theirs) == 1
        if word.tag == "動詞":
            yield "verb lemmas", theirs[0].base_form == word.lemma
        if kind := get_tagset("kyoto").kind_of_name(word.tag):
            kind = kind if kind in tagset.names.values() else "other"
            yield "kinds of name", all(tagset.kind_of_name(w.tag) == kind for w in theirs)
    cuts = set(target.offsets())
    yield from (("named-entity boundaries", {e.start, e.end} <= cuts) for e in source.entities)


def shares(sources: Sequence[Sentence], system: Conversion) -> dict[str, tuple[int, float]]:
    """For each kind of decision, its cases and the percentage that is kept."""
    pairs = zip(sources, system.convert_sentences(sources), strict=True)
    counts = Counter(case for pair in pairs for case in survivors(*pair, system.pack.target))
    totals = {name: counts[name, True] + counts[name, False] for name, _ in sorted(counts)}
    return {name: (total, 100 * counts[name, True] / total) for name, total in totals.items()}


def main() -> None:
    sources = load(*kyoto_files())
    for name in "kyoto-ipa", "kyoto-unidic":
        pack = load_pack([name])
        plain = shares(
            sources, Conversion(Settings(readings="dictionary"), replace(pack, rules=[]))
        )
        ours = shares(sources, Conversion(Settings(), pack))
        rows = ([kind, f"{cases:,}", plain[kind][1], kept] for kind, (cases, kept) in ours.items())
        print_table(["Kept, %", "Cases", "Re-analysis", name], rows)


if __name__ == "__main__":
    main()
