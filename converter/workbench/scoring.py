"""Scoring a tagged corpus against a reference. A word counts if its span and its fields agree."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, field
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

from hinshi.corpora.alignment import align, in_context
from hinshi.corpora.parallel import paired
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.word import Word, full_tag_of

LEVELS = ("seg", "pos", "lemma", "reading")
STRUCTURE_LEVELS = ("bunsetsu", "dependency")
MAX_EXAMPLES = 3


class Score(NamedTuple):
    """Precision, recall and F are percentages."""

    right: int
    reference: int
    system: int

    @property
    def precision(self) -> float:
        return 100 * self.right / (self.system or 1)

    @property
    def recall(self) -> float:
        return 100 * self.right / (self.reference or 1)

    @property
    def f(self) -> float:
        return 200 * self.right / (self.reference + self.system or 1)

    def as_json(self) -> dict[str, float]:
        return {"precision": self.precision, "recall": self.recall, "f": self.f, **self._asdict()}


def levels_agreeing(wanted: Word, got: Word | None) -> int:
    """How many of `LEVELS`, from the first, two words of one span agree at."""
    if got is None or wanted.tag != got.tag:
        return int(got is not None)
    if full_tag_of(wanted) != full_tag_of(got) or wanted.lemma != got.lemma:
        return 2
    return 4 if wanted.reading in ("", got.reading) else 3


def scored_words(sentence: Sentence) -> dict[tuple[int, int], Word]:
    """The words by their spans. ASCII spaces are left out, since most formats drop them."""
    return {(s, e): word for s, e, word in sentence.spans() if word.tag and word.surface.strip(" ")}


def _structure_items(sentence: Sentence) -> tuple[set[tuple[int, int]], set[tuple[int, int]]]:
    """Each bunsetsu's span; and but for the last, its end with its head's. Spaces do not count."""
    text, phrases = sentence.text, sentence.phrases
    ends = list(
        accumulate((len(text[p.start : p.end].replace(" ", "")) for p in phrases), initial=0)
    )
    heads = (phrase.head if 0 <= phrase.head < len(phrases) else -1 for phrase in phrases[:-1])
    return set(pairwise(ends)), {
        (end, ends[head + 1]) for end, head in zip(ends[1:], heads, strict=False)
    }


@dataclass
class Evaluation:
    """Scores by level and by tag, and what was confused with what."""

    sentences: int = 0
    _right: Counter[int] = field(default_factory=Counter)
    _tags: tuple[Counter[str], ...] = field(
        default_factory=lambda: (Counter(), Counter(), Counter())
    )
    _confusions: Counter[tuple[str, str]] = field(default_factory=Counter)
    _examples: dict[tuple[str, str], list[str]] = field(default_factory=lambda: defaultdict(list))

    _structure: dict[str, Counter[str]] = field(default_factory=lambda: defaultdict(Counter))

    def add(self, reference: Sentence, system: Sentence) -> None:
        pairs = zip(_structure_items(reference), _structure_items(system), strict=True)
        for name, (right, found) in zip(STRUCTURE_LEVELS, pairs, strict=True):
            self._structure[name].update(
                right=len(right & found), reference=len(right), system=len(found)
            )
        wanted, got = scored_words(reference), scored_words(system)
        levels = [(word.tag, levels_agreeing(word, got.get(span))) for span, word in wanted.items()]
        self.sentences += 1
        self._right.update(count for _, count in levels)
        self._tags[0].update(tag for tag, count in levels if count > 1)
        self._tags[1].update(word.tag for word in wanted.values())
        self._tags[2].update(word.tag for word in got.values())
        for start, end, ours, theirs in align(reference.words, system.words):
            if (start, end) in wanted and levels_agreeing(ours[0], got.get((start, end))) > 1:
                continue
            if reference.text[start:end].strip(" "):
                key = " + ".join(w.tag for w in ours), " + ".join(w.tag for w in theirs)
                self._confusions[key] += 1
                if len(self._examples[key]) < MAX_EXAMPLES:
                    self._examples[key].append(in_context(reference.text, start, end))

    @property
    def levels(self) -> dict[str, Score]:
        totals = self._tags[1].total(), self._tags[2].total()
        return {
            name: Score(sum(n for count, n in self._right.items() if count > index), *totals)
            for index, name in enumerate(LEVELS)
        }

    @property
    def structure(self) -> dict[str, Score]:
        """The scores for bunsetsu and dependencies, if both corpora have them."""
        scores = {name: Score(**counts) for name, counts in self._structure.items()}
        return (
            scores if scores and scores["bunsetsu"].reference and scores["bunsetsu"].system else {}
        )

    @property
    def tags(self) -> dict[str, Score]:
        """Each tag's score at the level pos, the commonest first."""
        order = sorted(self._tags[1] | self._tags[2], key=lambda tag: (-self._tags[1][tag], tag))
        return {tag: Score(*(counts[tag] for counts in self._tags)) for tag in order}

    def as_json(self, confusions: int = 20) -> dict[str, Any]:
        return {
            "sentences": self.sentences,
            "levels": {name: score.as_json() for name, score in self.levels.items()},
            "structure": {name: score.as_json() for name, score in self.structure.items()},
            "tags": {tag: score.as_json() for tag, score in self.tags.items()},
            "confusions": [
                {"reference": key[0], "system": key[1], "count": n, "examples": self._examples[key]}
                for key, n in self._confusions.most_common(confusions)
            ],
        }


def score(reference: Iterable[Sentence], system: Iterable[Sentence]) -> Evaluation:
    evaluation = Evaluation()
    for pair in paired(reference, system):
        evaluation.add(*pair)
    return evaluation
