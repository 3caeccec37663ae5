"""What survives of the links between phrases in CoNLL-U, against rhoknp's reading of the source."""

import warnings
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from pathlib import Path
from tempfile import TemporaryDirectory

import rhoknp
import udapi

import hinshi
from common import kyoto_files, load
from hinshi import Sentence
from tables import print_table

Place = tuple[str, int, int]
"""A sentence's id, and a span of its text."""
Link = tuple[str, Place, Place]
IDENTITY = "=", "=構", "=役"


def source_links(sources: Sequence[Sentence]) -> Iterator[Link]:
    """Those that have a target in the text."""
    phrases = {s.id: rhoknp.Sentence.from_knp(s.raw, post_init=False).base_phrases for s in sources}
    places = {
        id: [(id, *span) for span in pairwise(accumulate((len(p.text) for p in some), initial=0))]
        for id, some in phrases.items()
    }
    for id, some in phrases.items():
        for place, phrase in zip(places[id], some, strict=True):
            for tag in phrase.rel_tags:
                if tag.sid and tag.base_phrase_index is not None:
                    yield tag.type, place, places[tag.sid][tag.base_phrase_index]


def overlap(one: Place, other: Place) -> bool:
    return one[0] == other[0] and one[1] < other[2] and other[1] < one[2]


def mention_heads(path: Path, sentences: Sequence[Sentence]) -> dict[str, list[tuple[Place, str]]]:
    """By sentence, the head word of each mention that Udapi reads, and its entity."""
    rows = {
        s.id: [(s.id, a, b) for a, b, word in s.spans() if word.surface.strip()] for s in sentences
    }
    heads = defaultdict(list)
    for mention in udapi.Document(str(path)).coref_mentions:
        id = mention.head.root.sent_id
        heads[id].append((rows[id][mention.head.ord - 1], mention.entity.eid))
    return heads


def shares(links: Sequence[Link], path: Path) -> list[float]:
    sentences = load(path)
    written, heads = {s.id: s.relations for s in sentences}, mention_heads(path, sentences)

    def is_written(kind: str, start: Place, end: Place) -> bool:
        return any(
            link.kind == kind
            and overlap(start, (start[0], link.start, link.end))
            and overlap(end, (link.target_sentence, link.target_start, link.target_end))
            for link in written[start[0]]
        )

    def entities_at(place: Place) -> set[str]:
        return {entity for head, entity in heads[place[0]] if overlap(head, place)}

    in_misc = [is_written(*link) for link in links]
    in_entities = [
        bool(entities_at(a) & entities_at(b)) for kind, a, b in links if kind in IDENTITY
    ]
    return [100 * sum(kept) / max(len(kept), 1) for kept in (in_misc, in_entities)]


def main() -> None:
    warnings.simplefilter("ignore")
    files, columns = kyoto_files(), []
    links = list(source_links(load(*files)))
    with TemporaryDirectory() as folder:
        for rules in "kyoto-ipa", "kyoto-unidic":
            hinshi.convert_files(files, path := Path(folder, "all.conllu"), rules=rules)
            columns.append(shares(links, path))
    names = "links with a target, in `Links=`", "coreference, as one entity in Udapi"
    counts = f"{len(links):,}", f"{sum(kind in IDENTITY for kind, *_ in links):,}"
    rows = map(list, zip(names, counts, *columns, strict=True))
    print_table(["Kept, %", "Cases", "kyoto-ipa", "kyoto-unidic"], rows)


if __name__ == "__main__":
    main()
