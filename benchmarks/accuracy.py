"""Conversion against re-analysis, on the model-labelled reference.

The shipped costs were fitted on it. It has the dictionary's readings, so they are asked for here.
matsuda-1999 loses to re-analysis, since its hard rules split IPA's compound particles.
"""

from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from common import CORPORA, f_scores, labels, load, reference
from hinshi import Sentence
from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.converter.workbench.scoring import LEVELS, score, scored_words
from hinshi.rules.language.loading import load_pack
from hinshi.rules.model import Rule
from tables import print_table

PACK = load_pack(["kyoto-ipa"])
SYSTEMS = {
    "re-analysis": Conversion(Settings(readings="dictionary"), replace(PACK, rules=[])),
    "matsuda-1999": Conversion(Settings(("matsuda-1999",))),
    "kyoto-ipa": Conversion(Settings(readings="dictionary"), PACK),
}
GUESSING = "no-guessing", "guessed-loan"
EVIDENCE: dict[str, Callable[[Rule], bool]] = {
    "word boundaries": lambda rule: (
        rule.action.name == "keep" and rule.keep not in ("reading", "sounds", "lemma")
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
            Settings(trust="high", readings="dictionary"), replace(PACK, rules=rules)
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


def particle_errors(wanted: Sequence[Sentence], got: Iterable[Sentence]) -> int:
    """How many of the reference's particles lack their span or their tag."""
    count = 0
    for reference_sentence, sentence in zip(wanted, got, strict=True):
        tags = {span: word.tag for span, word in scored_words(sentence).items()}
        count += sum(
            word.tag.startswith("助詞") and tags.get(span) != word.tag
            for span, word in scored_words(reference_sentence).items()
        )
    return count


def hard_rules_at_work() -> Iterator[list[object]]:
    sources, wanted = (load(labels(f"extra/check.{suffix}")) for suffix in ("knp", "mecab"))
    systems = {
        "re-analysis": SYSTEMS["re-analysis"],
        "the hard rules alone, on MeCab": Conversion(Settings(analyzer="mecab")),
        "the whole pack": SYSTEMS["kyoto-ipa"],
    }
    errors = {
        name: particle_errors(wanted, system.convert_sentences(sources))
        for name, system in systems.items()
    }
    return ([name, n, 100 - 100 * n / errors["re-analysis"]] for name, n in errors.items())


if __name__ == "__main__":
    print_table(["Reference", "System", *LEVELS], side_by_side())
    print_table(["Evidence", *LEVELS], by_evidence())
    print_table(["Tag", "Words", "re-analysis", "kyoto-ipa"], by_tag())
    print_table(["System", "Errors on particles", "Removed, %"], hard_rules_at_work())
