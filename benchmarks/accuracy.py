"""Conversion against re-analysis, on the model-labelled reference."""

import warnings
from collections.abc import Callable, Iterator
from dataclasses import replace

from common import CORPORA, f_scores, reference
from hinshi import Converter
from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.converter.workbench.scoring import LEVELS, score
from hinshi.rules.language.loading import load_pack
from hinshi.rules.model import Rule
from tables import print_table

PACK = load_pack(["kyoto-ipa"])
SYSTEMS = {
    "re-analysis": Conversion(Settings(), replace(PACK, rules=[])),
    "matsuda-1999": Conversion(Settings(("matsuda-1999",))),
    "kyoto-ipa": Conversion(Settings(), PACK),
}
GUESSING = "no-guessing", "guessed-loan"
EVIDENCE: dict[str, Callable[[Rule], bool]] = {
    "word boundaries": lambda rule: (
        rule.action.name == "keep" and rule.keep not in ("reading", "lemma")
    ),
    "readings and lemmas": lambda rule: rule.action.name == "keep",
    "tags": lambda rule: rule.action.name != "offer" and rule.id not in GUESSING,
    "words that the dictionary lacks": lambda rule: True,
}


def side_by_side() -> Iterator[list[object]]:
    for part in (*CORPORA, "both"):
        names = [part] if part in CORPORA else CORPORA
        sources, wanted = reference("knp", names), reference("mecab", names)
        for name, system in SYSTEMS.items():
            yield [part, name, *f_scores(score(wanted, system.convert_sentences(sources)))]


def by_evidence() -> Iterator[list[object]]:
    sources, wanted = reference("knp"), reference("mecab")
    bare = [replace(source, phrases=(), entities=()) for source in sources]
    steps = [
        (name, [r for r in PACK.rules if chosen(r)], bare) for name, chosen in EVIDENCE.items()
    ]
    steps.append(("named entities", [*PACK.rules], [replace(s, phrases=()) for s in sources]))
    steps.append(("bunsetsu and dependencies", [*PACK.rules], sources))
    for name, rules, sentences in steps:
        converted = Conversion(
            Settings(trust="high"), replace(PACK, rules=rules)
        ).convert_sentences(sentences)
        yield [f"+ {name}", *f_scores(score(wanted, converted))]


def by_tag() -> Iterator[list[object]]:
    sources, wanted = reference("knp"), reference("mecab")
    ours, theirs = (
        score(wanted, SYSTEMS[n].convert_sentences(sources)).tags
        for n in ("kyoto-ipa", "re-analysis")
    )
    gains = {tag: found.f - theirs[tag].f for tag, found in ours.items() if found.reference >= 30}
    ranked = sorted(gains, key=gains.__getitem__)
    for tag in (*ranked[:3], *ranked[-3:]):
        yield [tag, ours[tag].reference, theirs[tag].f, ours[tag].f]


def method_at_work() -> Iterator[list[object]]:
    sources, converter = reference("knp"), Converter()
    lattices = list(map(converter.lattice, sources))
    with warnings.catch_warnings(record=True) as past_cap:
        warnings.simplefilter("always")
        expanded = list(Converter(search="expand").convert(sources))
    pairs = zip(converter.convert(sources), expanded, strict=True)
    counts = {
        "have a tagged expression": sum(
            any(edge["words"] for *_, edge in g.edges(data=True)) for g in lattices
        ),
        "have a lattice that forks": sum(any(n > 1 for _, n in g.out_degree) for g in lattices),
        "come out the same with `--search expand`": sum(a.words == b.words for a, b in pairs),
        "are past its cap": len(past_cap),
    }
    return ([name, 100 * count / len(sources)] for name, count in counts.items())


if __name__ == "__main__":
    print_table(["Reference", "System", *LEVELS], side_by_side())
    print_table(["Evidence", *LEVELS], by_evidence())
    print_table(["Tag", "Words", "re-analysis", "kyoto-ipa"], by_tag())
    print_table(["Sentences that", "%"], method_at_work())
