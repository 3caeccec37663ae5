"""Running the checks over files."""

import gc
from bisect import bisect_right
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from operator import itemgetter
from pathlib import Path
from typing import Any

import numpy as np

from hinshi.analyzer.revision.learning import require_sklearn
from hinshi.converter.conversion import Conversion
from hinshi.converter.notes import Notes
from hinshi.converter.pipeline import Pipeline
from hinshi.converter.settings import DEFAULT_PACK, Settings
from hinshi.converter.source.choosing import source_for
from hinshi.converter.validation import pairing, unlearnable
from hinshi.converter.validation.addresses import Addresses
from hinshi.converter.validation.candidates.widening import with_spare_offers
from hinshi.converter.validation.checks import all_checks
from hinshi.converter.validation.findings import ERROR, SEVERITIES, SUSPECT, Finding, Report, Setup
from hinshi.converter.validation.review import Review
from hinshi.converter.validation.suspects import Top, suspects
from hinshi.converter.workbench.examples.sentences import example_sentence
from hinshi.corpora.batches.batch import Batch
from hinshi.corpora.batches.links.documents import in_whole_documents
from hinshi.corpora.files.encodings import read_lines
from hinshi.corpora.files.folders import find_files
from hinshi.corpora.files.holding import Holder
from hinshi.corpora.files.parsing import parse_chunk
from hinshi.corpora.files.reading import read_chunks
from hinshi.corpora.sentence import Sentence
from hinshi.corpora.tagset import Tagset
from hinshi.corpora.word import analysis_of
from hinshi.rules.language.loading import load_pack, shipped_packs
from hinshi.rules.model import is_shipped
from hinshi.support.errors import HinshiError, suggestion
from hinshi.support.memo import Memo
from hinshi.support.parallel.workers import collector_paused
from hinshi.support.wording import say


def describe_checks() -> dict[str, tuple[str, str]]:
    """The severity of each check, and what it finds."""
    severities = dict.fromkeys(pairing.CHECKS, ERROR)
    severities |= {check.name: check.severity for check in all_checks()}
    severities[unlearnable.NAME] = SUSPECT
    names = sorted(severities, key=lambda name: SEVERITIES.index(severities[name]))
    return {name: (severities[name], say(f"about.{name}")) for name in names}


@dataclass(frozen=True)
class CheckOptions:
    only: Sequence[str] = ()
    skip: Sequence[str] = ()
    patterns: Sequence[str] = ()
    """Packs of `suspect` rules, in place of the one shipped for the target tagset."""
    lowest: float = 0.05
    learn: bool = False
    encoding: str | None = None
    top: int | None = None
    """How many suspects will be shown, if not all."""

    def names(self) -> set[str]:
        """A severity stands for all its checks."""
        known = describe_checks()
        only, skip = (
            {n for item in given for n in item.split(",")} for given in (self.only, self.skip)
        )
        for name in (only | skip) - {*known, *SEVERITIES}:
            raise HinshiError(f"no check is named {name}{suggestion(name, known)}")
        unasked = {check.name for check in all_checks() if check.is_on_request} - only
        named = {
            name: {name, severity} for name, (severity, _) in known.items() if name not in unasked
        }
        return {
            name
            for name, aliases in named.items()
            if (not only or aliases & only) and not aliases & skip
        }


class Validator:
    def __init__(
        self,
        settings: Settings,
        options: CheckOptions,
        progress: Callable[[str, float], object],
        tell: Callable[[str], object] | None,
    ) -> None:
        self.settings, self.options, self.progress = settings, options, progress
        self.tell, self._has_seen_target = tell, False
        self.names, self.report = options.names(), Report()
        self._kept = Memo[Any, Any](lambda value: value, 500_000)
        self.learned: list[Sentence] = []
        self.reviewed: set[tuple[str, int, int]] = set()
        """The file, line and start of each word that a correction covers."""

    def run(self, source: str, converted: str | None) -> Report:
        report, addresses = self.report, Addresses(source, converted)
        if self.options.learn:
            require_sklearn()
        with collector_paused():
            if converted:
                self._check_conversion(source, converted, addresses)
            else:
                self._check_source(source)
            if self.options.learn and unlearnable.NAME in self.names:
                found = unlearnable.unlearnable(self.learned, self.progress)
                report.findings += [
                    f for f in found if (f.file, f.line, f.start) not in self.reviewed
                ]
        report.findings = [found for found in report.findings if found.check in self.names]
        for problem in filter(lambda found: found.source_file, report.findings):
            problem.address = addresses.completed(problem.address, problem.source_file)
        report.findings.sort(key=lambda f: (SEVERITIES.index(f.severity), -f.score, f.file, f.line))
        return report

    def _check_source(self, source: str) -> None:
        checks = [check(load_pack(())) for check in all_checks() if check.name in self.names]
        tagset, expected = None, self.settings.declared_tagset()
        if not expected.is_declared and self.settings.rules != (DEFAULT_PACK,):
            expected = load_pack(self.settings.rules).source
        for batch in self._read([file.path for file in find_files(source)], expected):
            tagset, sentences = tagset or batch.tagset, batch.sentences()
            for check in checks:
                self.report.findings += check.in_corpus(sentences, tagset)
            self._count(sentences)

    def _check_conversion(self, source: str, converted: str, addresses: Addresses) -> None:
        conversion = Conversion(self.settings, with_spare_offers(load_pack(self.settings.rules)))
        pipeline = Pipeline(self.settings, {"bunsetsu"}).checked_for(conversion.tagset)
        report = self.report
        report.setup, report.reviewed = _setup(conversion), 0 if self.settings.corrections else None
        pack, notes, top = conversion.pack, Notes(), Top(self.options.top)
        patterns = load_pack(self.options.patterns or filter(None, [pack.target.suspects]))
        checks = [check(patterns) for check in all_checks() if check.name in self.names]

        restores = self.settings.parentheses == "inline"
        if self.settings.parentheses is None:
            restores = pairing.are_parentheses_inline(source, converted, self.options.encoding)

        def sources(paths: list[str]) -> Iterator[Sentence]:
            for batch in self._read(paths, pack.source, restores):
                sentences = source_for(pack, batch).sentences()
                for sentence in sentences:
                    addresses.note(sentence)
                for check in checks:
                    report.findings += check.in_corpus(sentences, pack.source)
                yield from sentences

        def targets(paths: list[str]) -> Iterator[Sentence]:
            for batch in self._read(paths, pack.target):
                self._note_other_tagset(batch.tagset, pack.target)
                yield from batch.sentences()

        pairs = (
            pair
            for ours, theirs in pairing.pair_files(source, converted)
            for pair in pairing.pair_sentences(sources(ours), targets(theirs), report.findings)
        )
        for batch in in_whole_documents(pairs, pairing.WINDOW, itemgetter(0)):
            for original, target in batch:
                target.id, target.source = original.id, original
            review = Review(batch, conversion, pipeline)
            for check in checks:
                report.findings += check.in_conversion(review)
            report.findings += map(self._shared, suspects(review, checks, self.options.lowest, top))
            self._note_reviewed(review)
            notes.add(conversion.notes_on(review.prepared))
            for word, target_word, tokens in review.word_pairs:
                report.tags[word.tag, target_word.tag] += len(tokens)
            self._count(review.targets)
        conversion.tell_all(notes, self.tell)
        fitted = Counter(fit.line for fit in notes.fits)
        report.setup.shared_lines = [line for line, count in fitted.items() if count > 1]

    def _shared(self, found: Finding) -> Finding:
        """The finding, with the message and the words of earlier ones where those are the same."""
        found.message = self._kept[found.message]
        found.candidates = tuple(
            one._replace(words=self._kept[one.words]) for one in found.candidates
        )
        return found

    def _note_other_tagset(self, tagset: Tagset, expected: Tagset) -> None:
        found, is_first, self._has_seen_target = tagset.name, not self._has_seen_target, True
        if self.tell and is_first and found and expected.tags and found != expected.name:
            self.tell(
                f"note: the conversion is in the {found} tagset, but the rules convert to"
                f" {expected.name}; give the --rules that it was made with"
            )

    def _note_reviewed(self, review: Review) -> None:
        for token in np.flatnonzero(review.is_reviewed).tolist():
            number = bisect_right(review.edges, token) - 1
            start = review.offsets.item(token) - review.offsets.item(review.edges[number])
            self.reviewed.add((review.targets[number].file, review.targets[number].line, start))
        if self.settings.corrections:
            self.report.reviewed = len(self.reviewed)

    def _count(self, sentences: Sequence[Sentence]) -> None:
        self.report.sentences += len(sentences)
        self.report.words += sum(len(sentence.words) for sentence in sentences)
        self.progress(f"{self.report.sentences:,} sentences", 0)
        if self.options.learn:
            self.learned += sentences
        gc.collect(0)  # the collector is paused, and this looks only at what the batch has left

    def _read(self, paths: list[str], expected: Tagset, restores: bool = False) -> Iterator[Batch]:
        for path in paths:
            holder = Holder(restores=restores)
            for chunk in read_chunks(path, None, self.options.encoding, None, holder, expected):
                batch, rejected = parse_chunk(chunk)
                for error, _ in rejected:
                    self.report.findings.append(
                        Finding(
                            error.file,
                            error.line,
                            "",
                            0,
                            0,
                            "unreadable",
                            ERROR,
                            1.0,
                            say("fault.unreadable", cause=error.cause),
                        )
                    )
                if len(batch):
                    yield batch


def _setup(conversion: Conversion) -> Setup:
    settings, source, target = conversion.settings, conversion.pack.source, conversion.pack.target
    inflections = defaultdict(set)
    for full_tag in conversion.catalog.full_tags:
        if full_tag.inflection_form:
            inflections[full_tag.tag].add((full_tag.inflection_type, full_tag.inflection_form))
    on_words = (rule for rule in conversion.pack.rules if not rule.action.sees_converted_words)
    examples = (example for rule in on_words for example in rule.examples if example.target)
    return Setup(
        source=source.name,
        target=target.name,
        rules=[n if n in shipped_packs() else str(Path(n).absolute()) for n in settings.rules],
        rule_files=[Path(file).name for file in conversion.pack.files if not is_shipped(file)],
        rule_ids=[rule.id for rule in conversion.pack.rules if not is_shipped(rule.file)],
        examples=[list(map(analysis_of, example_sentence(one.source).words)) for one in examples],
        tags=sorted(target.tags or filter(None, conversion.catalog.tag_numbers)),
        inflections={tag: sorted(pairs) for tag, pairs in inflections.items()},
        kana=conversion.tagset.kana,
        function_tags=[tag for tag in source.tags if source.role(tag) != "content"],
        corrections=read_lines(settings.corrections) if settings.corrections else [],
    )
