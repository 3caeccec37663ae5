"""Inducing rules from aligned corpora. Costs are scaled logarithms of ratios of counts."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from math import log, log2
from typing import Any

from hinshi.corpora.alignment import Stretch, align
from hinshi.corpora.lexical.scripts import BITS, script_mask
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import Word, surface_and_tag
from hinshi.rules.learning.drafts import Draft, example_text
from hinshi.rules.patterns import escape, literal

SCALE = 1500
RISK_OF_REANALYSIS = (
    "a pack learnt from re-analysis copies its errors, and can be worse than re-analysis;"
    " fit it to some corrected sentences with `hinshi rules tune`"
)
USUAL = {"last": 0.003, "whole": 0.02}
"""The share from which a target tag is expected, for the last piece of a word and a whole one."""
OFFER_ODDS = 3
"""The odds against a word that the dictionary lacks, where it has one of the right tag."""
LONGEST = 4
"""The most words on one side of a rule."""
MIN_INFORMATION = 12
"""Bits that a sequence rule's source gives about its target, summed over its occurrences."""
Side = tuple[tuple[str, str], ...]
"""The surface and tag of each word. An empty surface stands for any."""


def _side(words: Sequence[Word], general: bool = False) -> Side:
    return tuple(
        ("" if general and not at else word.surface, word.tag) for at, word in enumerate(words)
    )


def _pattern(side: Side) -> str:
    return " + ".join(str(literal(*word)) for word in side)


def _cost(ratio: float) -> int:
    return round(SCALE * log(ratio) / 100) * 100


class Observations:
    """Counts over a source, its right target, and the guess that plain re-analysis makes."""

    def __init__(self, listed: Mapping[Word, bool], target: Tagset, parallel: bool) -> None:
        self.listed, self.target, self.parallel, self.sentences = listed, target, parallel, 0
        self.boundaries = Counter[str]()
        self.guesses = Counter[bool]()
        """Whether re-analysis was right, where it gave a word that the dictionary lacks."""
        self.splits = Counter[tuple[str, str]]()
        self.tags: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        """Counts of target tags, by source tag and the place in the source word."""
        self.unlisted: dict[tuple[str, str], Counter[str]] = defaultdict(Counter)
        """Counts of the tags of unlisted words, by source tag and script."""
        self.pairs, self.missed = Counter[tuple[Side, Side]](), Counter[tuple[Side, Side]]()
        self.sequences, self.outcomes = Counter[Side](), Counter[Side]()
        self.examples: dict[object, str] = {}

    def about(self) -> str:
        origin = f"A draft, induced from {self.sentences:,} sentences and"
        if self.parallel:
            return f"{origin} a parallel corpus, with fitted costs. Check it."
        return f"{origin} their plain re-analysis. Beware: {RISK_OF_REANALYSIS}."

    def add(self, source: Sentence, right: Sentence, guess: Sentence, tagset: Tagset) -> None:
        self.sentences += 1
        guessed = {(start, surface_and_tag(word)) for start, _, word in guess.spans()}
        wanted = {(start, surface_and_tag(word)) for start, _, word in right.spans()}
        self.guesses.update(
            (s, surface_and_tag(w)) in wanted for s, _, w in guess.spans() if not self.listed[w]
        )
        for at in range(len(source.words)):
            side = _side(source.words[at : at + LONGEST])
            for length in range(1, len(side) + 1):
                self.sequences.update([side[:length], (("", side[0][1]), *side[1:length])])
        for stretch in align(source.words, right.words):
            sound = all(w.tag and not tagset.defect(w) for w in stretch.first)
            if sound and all(w.tag and not self.target.defect(w) for w in stretch.second):
                spans = Sentence(stretch.second).spans()
                self._add(
                    stretch,
                    all((stretch.start + s, surface_and_tag(w)) in guessed for s, _, w in spans),
                )

    def _add(self, stretch: Stretch, guessed: bool) -> None:
        _, _, ours, theirs = stretch
        shape = "kept" if len(ours) == 1 else "joined" if len(theirs) == 1 else "crossed"
        self.boundaries[shape] += 1
        keys: list[Any] = []
        if len(ours) == 1:
            word, last = ours[0], theirs[-1]
            keys += [(word.tag, where) for where in ("last", "whole")[: 1 + (len(theirs) == 1)]]
            for key in keys:
                self.tags[key][last.tag] += 1
            scripts = "|".join(n for n, bit in BITS.items() if script_mask(word.surface) & bit)
            self.splits[word.tag, scripts] += len(theirs) > 1
            if len(theirs) == 1 and self.parallel and not self.listed[last]:
                self.unlisted[word.tag, scripts][last.tag] += 1
                keys.append((word.tag, scripts, last.tag))
        if max(len(ours), len(theirs)) <= LONGEST:
            for general in (False, True) if len(ours) + len(theirs) > 2 else (False,):
                pair = _side(ours, general), _side(theirs, general)
                self.pairs[pair] += 1
                self.missed[pair] += not guessed
                self.outcomes[pair[1]] += 1
                keys.append(pair)
        for key in keys:
            if key not in self.examples:
                self.examples[key] = example_text(ours, theirs)


def induce(seen: Observations, limit: int) -> list[Draft]:
    """General rules first, and in each group the commonest. `limit` caps the sequence rules."""
    groups = {
        "boundary": _boundary_rules(seen),
        "tag": _tag_rules(seen),
        "unlisted": _offers(seen),
        "sequence": _sequence_rules(seen, limit),
    }
    return [
        d._replace(id=f"{name}-{n}")
        for name, drafts in groups.items()
        for n, d in enumerate(drafts, 1)
    ]


def _boundary_rules(seen: Observations) -> Iterator[Draft]:
    total = seen.boundaries.total()
    for keep, shape in ("edges", "crossed"), ("apart", "joined"):
        count = seen.boundaries[shape]
        if count < total / 50:
            why = f"Source words were {shape} in {count} of {total} places."
            yield Draft("", why, {"from": "_", "keep": keep, "cost": _cost(total / (count + 1))})


def _tag_rules(seen: Observations) -> Iterator[Draft]:
    """The tags that a source tag takes. Only a word's last piece pays, lest fewer pieces win."""
    for (tag, where), counts in sorted(seen.tags.items(), key=lambda item: -item[1].total()):
        total, share = counts.total(), USUAL[where]
        usual = [name for name, count in counts.most_common() if count >= total * share]
        taken = sum(counts[name] for name in usual)
        same = set(usual) >= {
            name for name, n in seen.tags[tag, "last"].items() if n >= total * USUAL["last"]
        }
        if total >= 3 and usual and (where == "last" or not same):
            unseen = sum(counts[name] == 1 for name in usual)
            cost = _cost((total + 1) / (total - taken + unseen + 0.5))
            fields = {"from": f"_/{escape(tag)}", "expect": [f"_/{escape(name)}" for name in usual]}
            why = f"Of {total} words, {taken} took these tags."
            yield Draft(
                "", why, {**fields, "where": where, "cost": cost}, seen.examples[tag, where]
            )


def _offers(seen: Observations) -> Iterator[Draft]:
    """For source words of a tag and a script that are more often unlisted than split."""
    if seen.parallel and seen.guesses[False] > seen.guesses[True]:
        why = f"Of {seen.guesses.total()} guessed words, {seen.guesses[False]} were wrong."
        cost = _cost((seen.guesses.total() + 2) / (seen.guesses[True] + 1))
        yield Draft("", why, {"from": "_", "avoid": "_(origin=guessed)", "cost": cost})
    for (tag, scripts), counts in sorted(seen.unlisted.items(), key=lambda item: -item[1].total()):
        (target, count), splits = counts.most_common(1)[0], seen.splits[tag, scripts]
        if count >= max(splits / 2, seen.sentences / 1000):
            source = f"_/{escape(tag)}(script={scripts})"
            why = f"The dictionary lacked {count} such words with this tag; {splits} were split."
            cost = _cost(OFFER_ODDS * (counts.total() + splits + 1) / count)
            fields = {"from": source, "offer": f"_/{escape(target)}", "cost": cost}
            yield Draft("", why, fields, seen.examples[tag, scripts, target])


def _sequence_rules(seen: Observations, limit: int) -> Iterator[Draft]:
    """Rules for what re-analysis misses or, with no parallel corpus, for exceptions to the tags."""
    total, kept = seen.boundaries.total(), []
    for (source, target), count in seen.pairs.items():
        share = count / seen.sequences[source]
        information = count * log2(share * total / seen.outcomes[target])
        single = len(source) == len(target) == 1
        usual = single and seen.tags[source[0][1], "last"].most_common(1)[0][0] == target[0][1]
        unusual = 0 if usual else count
        gain = seen.missed[source, target] if seen.parallel else unusual
        general = not source[0][0]
        if (
            count >= 2
            and gain
            and share > (0.25 if general else 0.5)
            and information >= MIN_INFORMATION
        ):
            kept.append((gain, count, source, target))
    for _, count, source, target in sorted(
        sorted(kept, reverse=True)[:limit], key=lambda row: -row[1]
    ):
        occurrences = seen.sequences[source]
        cost = -_cost(((occurrences + 2) / (occurrences - count + 0.5)) ** (1 / len(target)))
        fields = {"from": _pattern(source), "to": _pattern(target), "cost": cost}
        yield Draft(
            "",
            f"Seen in {count} of {occurrences} places.",
            fields,
            seen.examples[source, target],
        )
