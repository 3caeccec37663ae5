"""Drafting a pack from a corpus, with a parallel corpus or with plain re-analysis."""

import random
from collections.abc import Container, Iterable, Iterator, Sequence
from dataclasses import replace
from itertools import chain, islice
from pathlib import Path
from tempfile import TemporaryDirectory

from hinshi.converter.conversion import Conversion
from hinshi.converter.settings import Settings
from hinshi.converter.workbench.examples.running import run_examples
from hinshi.converter.workbench.scoring import score
from hinshi.converter.workbench.tuning.references import Labelled, as_labelled, in_folds
from hinshi.converter.workbench.tuning.tuner import FOLDS, Progress, fitted_costs
from hinshi.corpora.files.folders import read_all, read_sentences
from hinshi.corpora.files.output.writing import write_text
from hinshi.corpora.parallel import paired
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.rules.learning.drafts import Draft, pack_text
from hinshi.rules.learning.induction import Observations, induce
from hinshi.rules.model import HIGH, Pack
from hinshi.support.errors import HinshiError, counted
from hinshi.support.memo import Memo

_FIRST_SENTENCES = 50
"""This many tell whether the dictionary has the target's tags."""
MAX_FITTED = 2000
"""The most sentences that costs are fitted on. The rules come from all of them."""


class Drafter:
    """It reads the corpora once. A side that has no declared tagset is given the unnamed one."""

    def __init__(
        self,
        source: str,
        target: str | None,
        source_tagset: Tagset,
        target_tagset: Tagset,
        dictionary: str | None,
        limit: int,
    ) -> None:
        self._settings, self._limit = Settings((), dictionary, trust=HIGH), limit
        self._plain = Conversion(self._settings, Pack(source_tagset, target_tagset, []))
        if self._plain.dictionary.is_empty and not target:
            raise HinshiError("there is no dictionary to analyse the text with; give a TARGET")
        batches = filter(len, read_all([source], expected=source_tagset))
        if (first := next(batches, None)) is None:
            raise HinshiError("there are no sentences to learn from", source)
        self._tagsets, self._is_parallel = (first.tagset, self._plain.tagset), bool(target)
        converted = (self._plain.convert(batch).batch for batch in chain([first], batches))
        analysed = chain.from_iterable(batch.sentences() for batch in converted)
        pairs: Iterator[tuple[Sentence, Sentence]] = ((one, one) for one in analysed)
        if target:
            pairs = paired(analysed, read_sentences([target], target_tagset))
        head = list(islice(pairs, _FIRST_SENTENCES))
        words = [word for _, right in head for word in right.words if word.tag]
        if not self._plain.catalog.knows_most_tags(words):
            cause = "its tags are not those of the dictionary; choose one with --dict"
            raise HinshiError(cause, target or source)
        self._sample: list[Labelled] = []
        """Each has its plain re-analysis in place of its source."""
        self._seen = self._observed(self._sampling(as_labelled(chain(head, pairs), source)))

    def _sampling(self, labelled: Iterable[Labelled]) -> Iterator[Labelled]:
        """Passes the sentences on, and keeps an even sample of them if there is a target."""
        chance = random.Random(0)
        for number, sentence in enumerate(labelled):
            at = number if number < MAX_FITTED else chance.randrange(number + 1)
            if self._is_parallel and at < MAX_FITTED:
                self._sample[at : at + 1] = [sentence]
            yield sentence

    def _observed(self, labelled: Iterable[Labelled]) -> Observations:
        seen = Observations(Memo(self._plain.catalog.lists), self._tagsets[1], self._is_parallel)
        for guess, right, *_ in labelled:
            seen.add(guess.source or guess, right, guess, self._tagsets[0])
        return seen

    def cross_validated(self, progress: Progress) -> str:
        """The score, as a line. Each fold's rules and costs both come from the other folds."""
        folds, results = in_folds(self._sample, FOLDS, 0), list[Sentence]()
        for number, fold in enumerate(folds):
            progress(f"cross-validating (fold {number + 1})", number / len(folds))
            others = list(chain(*folds[:number], *folds[number + 1 :]))
            conversion = self._conversion(self._fitted(self._observed(others), others))
            results += conversion.convert_sentences([one.source for one in _from_sources(fold)])
        guesses, references, *_ = zip(*chain(*folds), strict=True)
        ours, plain = (score(references, got).levels["pos"].f for got in (results, guesses))
        line = f"Cross-validated pos F on {counted(len(results), 'sentence')}: {ours:.2f}"
        if self._plain.dictionary.is_empty:
            return f"{line}."
        verdict = "" if ours > plain else " The pack is no better, so it needs more sentences."
        return f"{line}, against {plain:.2f} for re-analysis.{verdict}"

    def write(self, output: Path, examples: bool) -> int:
        """Returns the number of rules. Only examples that pass as tests are kept."""
        drafts, tested = self._fitted(self._seen, self._sample), set[str]()
        if examples:
            results = run_examples(self._conversion(drafts, {draft.id for draft in drafts}))
            tested = {rule.id for rule, failure in results if not failure}
        write_text(output, pack_text(drafts, self._tagsets, self._seen.about(), tested, output))
        return len(drafts)

    def _fitted(self, seen: Observations, labelled: Sequence[Labelled]) -> list[Draft]:
        drafts = induce(seen, self._limit)
        if not (drafts and labelled):
            return drafts
        costs = fitted_costs(self._conversion(drafts), _from_sources(labelled))
        return [one._replace(fields={**one.fields, "cost": costs[one.id]}) for one in drafts]

    def _conversion(self, drafts: Sequence[Draft], examples: Container[str] = ()) -> Conversion:
        with TemporaryDirectory() as folder:
            path = Path(folder, "draft.yaml")
            write_text(path, pack_text(drafts, self._tagsets, "A trial.", examples, path))
            return Conversion(replace(self._settings, rules=(str(path),)))


def _from_sources(labelled: Sequence[Labelled]) -> list[Labelled]:
    return [one._replace(source=one.source.source or one.source) for one in labelled]
