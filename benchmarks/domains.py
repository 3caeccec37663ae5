"""Conversion against re-analysis on each kind of text, with costs cross-validated by document.

`domains.py --write` also writes the costs that are fitted on all the sentences into the pack.
"""

import sys
from collections.abc import Iterator, Sequence
from dataclasses import replace

from common import DATA, analysed, is_held_out, load, pos_f, print_table
from hinshi.arguments import quietly
from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.converter.workbench.tuning.references import Labelled
from hinshi.converter.workbench.tuning.tuner import Outcome, f_scores, tune
from hinshi.corpora.files.writing import write_text
from hinshi.corpora.sentence import document_of
from hinshi.rules.language.loading import PACKS
from hinshi.rules.learning.tuned import tuned_pack_text

RULES, COSTS = PACKS / "kyoto-ipa" / "rules.yaml", PACKS / "kyoto-ipa" / "costs.yaml"
DOMAINS = {
    "reference": ["reference/kwdlc", "reference/wac"],
    "wikipedia": ["domains/wikipedia"],
    "web": ["domains/web"],
    "casual": ["domains/casual"],
    "speech": ["domains/speech"],
}
ABOUT = "Fitted on model-labelled references by benchmarks/domains.py --write. Do not edit."


def labelled() -> Iterator[Labelled]:
    """Each sentence twice: with its own source, and as MeCab tags it with jumandic."""
    for domain, names in DOMAINS.items():
        sources = load(*(DATA / f"{name}.knp" for name in names))
        references = load(*(DATA / f"{name}.mecab" for name in names))
        tagged = analysed((own.text for own in references), "kyoto", dictionary="juman")
        for source, by_machine, reference in zip(sources, tagged, references, strict=True):
            document = document_of(source.id)
            yield Labelled(source, reference, domain, document)
            yield Labelled(replace(by_machine, id=source.id), reference, domain, document)


def is_unread(sentence: Labelled) -> bool:
    """Whether the rules were written with no sight of its errors."""
    return sentence.corpus != "reference" and is_held_out(sentence.source)


def scores(outcomes: Sequence[Outcome]) -> list[object]:
    references = [outcome.labelled.reference for outcome in outcomes]
    plain = pos_f(references, analysed(reference.text for reference in references))
    return [f"{len(outcomes):,}", plain, *f_scores(outcomes)]


def main() -> None:
    conversion = Conversion(Settings((str(RULES),)))
    tuning = tune(conversion, list(labelled()), 0, quietly)
    header = ["Sentences", "Re-analysis", "Author's costs", "Fitted"]
    for trust, title in ("high", "Source as published"), ("low", "Tagged with `jumandic`"):
        outcomes = [outcome for outcome in tuning.outcomes if outcome.trust == trust]
        by_domain = {name: [o for o in outcomes if o.labelled.corpus == name] for name in DOMAINS}
        by_domain["held out"] = [o for o in outcomes if is_unread(o.labelled)]
        print_table([title, *header], ([name, *scores(own)] for name, own in by_domain.items()))
    if "--write" in sys.argv:
        text = tuned_pack_text(conversion.pack, [str(RULES)], tuning.costs(), ABOUT, COSTS)
        write_text(COSTS, text)


if __name__ == "__main__":
    main()
