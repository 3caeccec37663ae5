"""What a review buys: the reference plays a reviewer, who takes the groups in the page's order.

A decision confirms, picks a candidate or types the right words, for all the open cases of a group
that it suits. The other cases are excepted, and each further answer is another decision.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory

import hinshi
from common import is_right, labels, load, pos_f
from hinshi import Sentence
from hinshi.converter.validation.findings import Candidate, Finding
from hinshi.converter.validation.groups import grouped
from tables import print_table

CORPORA = {
    "reference": ["reference/kwdlc", "reference/wac"],
    "domains": ["domains/wikipedia", "domains/web", "domains/casual", "domains/speech"],
}
DECISIONS = 25, 50, 100, 200


def answer(found: Finding, right: Sentence) -> Candidate:
    for candidate in Candidate(found.start, [found.word], 0), *found.candidates:
        if is_right(candidate.words, candidate.start, right):
            return candidate
    spans = [span for span in right.spans() if span[0] < found.end and span[1] > found.start]
    return Candidate(spans[0][0], [word for _, _, word in spans], None)


def decisions(
    findings: Sequence[Finding], references: Mapping[str, Sentence]
) -> Iterator[list[str]]:
    """The lines of a corrections file that each adds."""
    settled: set[tuple[str, int]] = set()
    for group in grouped(findings):
        answers: dict[object, list[str]] = {}
        for found in group:
            if (found.sentence, found.start) not in settled:
                candidate = answer(found, references[found.sentence])
                settled.update((found.sentence, at) for at in range(candidate.start, candidate.end))
                choice = candidate._replace(start=candidate.start - found.start).outline()
                answers.setdefault(choice, []).append(found.correction_to(candidate))
        yield from answers.values()


def candidate_shares(
    findings: Sequence[Finding], references: Mapping[str, Sentence]
) -> list[object]:
    """How many suspects are wrong, and how often the right analysis is on offer for them."""
    offers = [
        [
            is_right(candidate.words, candidate.start, references[found.sentence])
            for candidate in found.candidates
        ]
        for found in findings
        if not is_right([found.word], found.start, references[found.sentence])
    ]
    shares = (sum(any(are_right[:count]) for are_right in offers) / len(offers) for count in (1, 5))
    return [len(offers), *(100 * share for share in shares)]


def review(name: str, folder: Path) -> None:
    source, converted = folder / "source.knp", folder / "converted.jsonl"
    fixes, tuned = folder / "corrections.jsonl", folder / "tuned.yaml"
    sources, wanted = (
        load(*(labels(f"{part}.{suffix}") for part in CORPORA[name])) for suffix in ("knp", "mecab")
    )
    source.write_text("".join(sentence.raw for sentence in sources), "utf-8")
    references = {source.id: right for source, right in zip(sources, wanted, strict=True)}
    hinshi.convert_files(source, converted)
    findings = hinshi.validate(source, converted, only="suspect").findings
    print_table(
        [name, "Wrong suspects", "First candidate is right, %", "One of five is, %"],
        [[f"{len(findings):,} suspects", *candidate_shares(findings, references)]],
    )
    rows: list[list[object]] = [[0, 0, *[pos_f(wanted, load(converted))] * 2]]
    for count in DECISIONS:
        lines = list(chain.from_iterable(islice(decisions(findings, references), count)))
        fixes.write_text("".join(f"{line}\n" for line in lines), "utf-8")
        hinshi.tune_rules("kyoto-ipa", [(source, fixes)], output=tuned)
        converters = (hinshi.Converter(rules, corrections=fixes) for rules in ("kyoto-ipa", tuned))
        scores = (pos_f(wanted, list(converter.convert(sources))) for converter in converters)
        rows.append([count, len(lines), *scores])
    print_table([f"Decisions on {name}", "Suspects settled", "Corrected", "And tuned"], rows)


if __name__ == "__main__":
    with TemporaryDirectory() as scratch:
        for corpus in CORPORA:
            review(corpus, Path(scratch))
