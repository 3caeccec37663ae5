"""Conversion against re-analysis on each kind of text, with costs cross-validated by document.

`domains.py --write` also writes the costs that are fitted on all the sentences into the pack.
"""

from common import is_held_out
from fitting import HEADER, TITLES, fit, labelled, scores
from hinshi.converter.workbench.tuning.references import Labelled
from tables import print_table

DOMAINS = {
    "reference": ["reference/kwdlc", "reference/wac"],
    "wikipedia": ["domains/wikipedia"],
    "web": ["domains/web"],
    "casual": ["domains/casual"],
    "speech": ["domains/speech"],
}


def is_unread(sentence: Labelled) -> bool:
    """Whether the rules were written with no sight of its errors."""
    return sentence.corpus != "reference" and is_held_out(sentence.source)


def main() -> None:
    sentences = [
        sentence for domain, names in DOMAINS.items() for sentence in labelled(domain, names)
    ]
    outcomes = fit("kyoto-ipa", sentences, __file__)
    for trust, title in TITLES.items():
        chosen = [outcome for outcome in outcomes if outcome.trust == trust]
        by_domain = {name: [o for o in chosen if o.labelled.corpus == name] for name in DOMAINS}
        by_domain["held out"] = [o for o in chosen if is_unread(o.labelled)]
        rows = ([name, *scores(part, "ipa")] for name, part in by_domain.items())
        print_table([title, *HEADER], rows)


if __name__ == "__main__":
    main()
