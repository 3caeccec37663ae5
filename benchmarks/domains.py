"""Conversion against re-analysis on each kind of text, with costs cross-validated by document.

`domains.py --write` also writes the costs that are fitted on all the sentences into the pack.
"""

from fitting import HEADER, TITLES, fit, labelled, scores, unseen_scores
from tables import print_table

DOMAINS = {
    "reference": ["reference/kwdlc", "reference/wac"],
    "wikipedia": ["domains/wikipedia"],
    "web": ["domains/web"],
    "casual": ["domains/casual"],
    "speech": ["domains/speech"],
    "study": ["extra/study"],
}


def main() -> None:
    sentences = [
        sentence for domain, names in DOMAINS.items() for sentence in labelled(domain, names)
    ]
    outcomes = fit("kyoto-ipa", sentences, __file__)
    for trust, title in TITLES.items():
        chosen = [outcome for outcome in outcomes if outcome.trust == trust]
        by_domain = {name: [o for o in chosen if o.labelled.corpus == name] for name in DOMAINS}
        rows = [[name, *scores(part, "ipa")] for name, part in by_domain.items()]
        rows.append(["check", *unseen_scores("kyoto-ipa", "extra/check", trust)])
        print_table([title, *HEADER], rows)


if __name__ == "__main__":
    main()
