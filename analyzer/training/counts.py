"""What cost training keeps of a corpus. Counts add up, so a dictionary can be updated."""

import json
from collections import Counter
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

from hinshi.analyzer.dictionary.dicrc import trained_in
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset, get_tagset
from hinshi.corpora.word import FullTag, Word, analysis_of, full_tag_of, without_features
from hinshi.support.errors import HinshiError

FORMAT = 1
FILE = "counts.json"
EDGE = FullTag("")
"""Stands before and after each sentence."""


def real_words(sentence: Sentence) -> list[Word]:
    """The sentence's words, but for the spaces that the analyzer skips."""
    return [word for word in sentence.words if word.tag and word.surface.strip(" \t\n")]


@dataclass
class Counts:
    tagset_name: str | None = None
    lexicon: str | None = None
    """The dictionary whose words are added to those of the corpus."""
    words: Counter[Word] = field(default_factory=Counter)
    """The words have no features."""
    pairs: Counter[tuple[FullTag, FullTag]] = field(default_factory=Counter)
    declared: Tagset | None = None
    """The tagset of that name, if it is none of ours. It is stored in the dicrc."""

    @property
    def tagset(self) -> Tagset:
        return self.declared or get_tagset(self.tagset_name or "")

    def add(self, batch: Batch) -> None:
        if self.tagset_name is None and batch.tokens.text:
            self.tagset_name = batch.tagset.name
        if batch.tagset.is_declared and batch.tagset.is_a(self.tagset_name or ""):
            self.tagset_name, self.declared = batch.tagset.name, batch.tagset
        for number, sentence in enumerate(batch.sentences()):
            words = real_words(sentence)
            if number == 0 and len(words) > 3 and all(map(self.tagset.defect, words)):
                cause = f"this corpus is not in the {self.tagset_name} tagset, as those before are"
                raise HinshiError(cause, sentence.file, sentence.line)
            self.words.update(map(without_features, words))
            self.pairs.update(pairwise([EDGE, *map(full_tag_of, words), EDGE]) if words else ())

    def as_json(self) -> str:
        record = {
            "format": FORMAT,
            "tagset": self.tagset_name,
            "lexicon": self.lexicon,
            "words": [[*analysis_of(word), count] for word, count in sorted(self.words.items())],
            "pairs": [[*a, *b, count] for (a, b), count in sorted(self.pairs.items())],
        }
        return json.dumps(record, ensure_ascii=False, separators=(",", ":"))


def load_counts(folder: Path) -> Counts:
    path = folder / FILE
    try:
        record = json.loads(path.read_bytes())
        if record["format"] != FORMAT:
            raise HinshiError(f"this hinshi reads format {FORMAT}; upgrade hinshi", str(path))
        rows = record["words"] + record["pairs"]
        if not all(list(map(type, row)) == [*[str] * 6, int] and row[6] > 0 for row in rows):
            raise ValueError("a row is not six texts and a count")
        words = Counter({Word(*fields): count for *fields, count in record["words"]})
        pairs = Counter(
            {(FullTag(*row[:3]), FullTag(*row[3:6])): row[6] for row in record["pairs"]}
        )
        lexicon = record["lexicon"] and str(record["lexicon"])
        dicrc = folder / "dicrc"
        declared = trained_in(dicrc.read_text("utf-8"), dicrc) if dicrc.is_file() else None
        declared = declared if declared and declared.is_declared else None
        return Counts(str(record["tagset"]), lexicon, words, pairs, declared)
    except OSError:
        raise HinshiError("this is not a folder that `train costs` wrote", str(folder)) from None
    except (ValueError, LookupError, TypeError, RecursionError) as error:
        raise HinshiError(f"the counts are damaged: {error}", str(path)) from None
