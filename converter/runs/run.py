"""Converting files and folders, so that each output appears whole or not at all."""

import hashlib
import os
import sys
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, nullcontext, suppress
from dataclasses import dataclass, replace
from functools import partial
from itertools import chain, groupby

from hinshi.converter.notes import Notes
from hinshi.converter.runs.grouping import grouped
from hinshi.converter.runs.journal import Journal, digest
from hinshi.converter.runs.planning import Job, Plan, plan_batch
from hinshi.converter.runs.rejects import Rejects
from hinshi.converter.runs.selection import DocumentList
from hinshi.converter.runs.tasks import JobPart, Result, Summary, Task
from hinshi.converter.runs.work import Work
from hinshi.converter.settings import Settings
from hinshi.corpora.files.encodings import STDIN, check_encoding
from hinshi.corpora.files.holding import Holder, Need
from hinshi.corpora.files.inputs import refuse_input
from hinshi.corpora.files.output.joining import Joiner
from hinshi.corpora.files.output.one_tagset import OneTagset
from hinshi.corpora.files.output.writing import output_folder, set_aside, whole_file, write_all
from hinshi.corpora.files.parsing import Rejected
from hinshi.corpora.files.reading import read_chunks
from hinshi.corpora.formats import get_format, get_renderer
from hinshi.support.errors import HinshiError, counted
from hinshi.support.parallel.workers import ordered_map
from hinshi.support.version import VERSION


@dataclass(frozen=True)
class Options:
    """How a run reads, writes and runs."""

    source_format: str | None = None
    target_format: str | None = None
    encoding: str | None = None
    jobs: int = 1
    scheduler: str | None = None
    on_error: str = "stop"
    resume: bool = False
    documents: str | None = None
    """A file that lists the documents to take."""


class Run:
    def __init__(
        self,
        inputs: Sequence[str],
        output: str | None,
        kind: type[Work],
        settings: Settings,
        options: Options,
        tell: Callable[[str], object],
        progress: Callable[[str, float], object],
    ) -> None:
        self.options, self.tell, self.progress = options, tell, progress
        self.plan = plan = plan_batch(
            inputs, output, options.target_format, partial(kind.tagset_of, settings)
        )
        _check(options, plan)
        if "bunsetsu" not in get_format(plan.format).holds:
            settings = replace(settings, structure=False)
        self.work, self.restores = kind(settings, plan.format), settings.parentheses == "inline"
        self.selection = DocumentList(options.documents) if options.documents else None
        self.sizes = {path: _size(path) for job in plan.jobs for path in job.inputs}
        self.size, self.journal = sum(self.sizes.values()), self._journal()
        self._refuse_inputs()
        self.summary, self.rejects = Summary(), Rejects(plan.rejects, tell)
        self.losses: set[str] = set()
        self.digests: dict[int, list[hashlib._Hash]] = defaultdict(list)
        """The digests of the inputs of each job that is under way, for the journal."""
        self.read = 0
        self.notes = Notes()

    def _journal(self) -> Journal | None:
        plan, options = self.plan, self.options
        output = plan.jobs[0].output
        if not (output and (plan.folder or options.resume)):
            return None
        files = [*self.work.files, *filter(None, [options.documents])]
        how = *self.work.choices, options.source_format, options.encoding
        stamp = digest(files, VERSION, plan.format, *how)
        return Journal(plan.folder or output.parent, stamp)

    def _refuse_inputs(self) -> None:
        """Refuse to overwrite an input now, so that the run does not stop half way for it."""
        for job in self.plan.jobs:
            if job.output:
                refuse_input(job.output)
            else:
                with suppress(OSError, AttributeError):  # stdout may be no file at all
                    refuse_input(sys.stdout.fileno())
        if self.options.on_error == "skip":
            refuse_input(self.plan.rejects)
        if self.journal:
            refuse_input(self.journal.path)

    def run(self) -> Summary:
        plan, options = self.plan, self.options
        if plan.passed_over:
            others = len(plan.passed_over) - 1
            more = f", nor are {others:,} more files" if others else ""
            self.tell(f"note: {plan.passed_over[0]} is not a corpus{more}")
        if plan.format_note:
            self.tell(plan.format_note)
        self._warn(self.work.warnings)
        if self.selection and plan.folder:  # before any output is replaced by an empty one
            inputs = [path for job in plan.jobs for path in job.inputs]
            self.selection.check_files(inputs, options.source_format, options.encoding)
        groups, outputs = grouped(self._files()), [job.output for job in plan.jobs if job.output]
        results = ordered_map(
            Task(self.work, plan.format), groups, options.jobs, options.scheduler, self.tell
        )
        with (
            output_folder(plan.folder, outputs) if plan.folder else nullcontext(),
            self.rejects,
            closing(results),
            closing(self.journal) if self.journal else nullcontext(),
        ):
            for number, group in groupby(chain.from_iterable(results), lambda result: result.job):
                try:
                    self._write(plan.jobs[number], number, group)
                except _FileError as error:
                    if options.on_error == "stop" or not plan.folder:
                        raise error.reason from None
                    self._skip_file(number, error.reason)
            self.rejects.finish(belongs_to_output=bool(outputs))
        self._warn(self.work.last_warnings(self.notes))
        self.summary.uncovered = self.notes.uncovered.total
        if self.selection and not self.summary.resumed:
            self.selection.check_met()
            self._warn(self.selection.warnings())
        self.work.tell_last(self.notes, self.tell)
        if self.summary.structured:
            self.tell(
                "note: the bunsetsu and dependency trees are hinshi's own where the source has none"
                f" ({counted(self.summary.structured, 'sentence')}); --no-structure turns that off"
            )
        if self.losses:
            self.tell(
                f"note: {plan.format} drops {'; '.join(sorted(self.losses))} (--to jsonl keeps all)"
            )
        return self.summary

    def _files(self) -> Iterator[Iterator[JobPart]]:
        for number, job in enumerate(self.plan.jobs):
            try:
                is_finished = self._is_finished(job)
            except HinshiError as error:
                yield iter([JobPart(number, error)])
                continue
            holder = Holder(_need(self.plan.format), lambda one: self._warn([one]), self.restores)
            for path in () if is_finished else job.inputs:
                yield self._pieces(number, path, holder)

    def _pieces(self, job: int, path: str, holder: Holder) -> Iterator[JobPart]:
        options, is_empty, content = self.options, True, hashlib.sha256()
        self.digests[job].append(content)

        def listen(data: bytes) -> None:
            self._advance(len(data))
            if self.journal:
                content.update(data)

        try:
            how = options.source_format, options.encoding, listen, holder, self.work.expected
            for chunk in read_chunks(path, *how):
                if part := self.selection.part_of(chunk) if self.selection else chunk:
                    is_empty = False
                    yield JobPart(job, part)
            if is_empty:
                yield JobPart(job, None)
        except HinshiError as error:
            yield JobPart(job, error)

    def _advance(self, count: int) -> None:
        self.read += count
        self.progress("converting", self.read / self.size if self.size else 0)

    def _is_finished(self, job: Job) -> bool:
        if not (self.options.resume and self.journal and job.output):
            return False
        fits = self.journal.finished(job.output, job.inputs)
        if fits is not None:
            self.summary.resumed += 1
            self.notes.fits.update(fits)
            self._advance(sum(self.sizes[path] for path in job.inputs))
        return fits is not None

    def _write(self, job: Job, number: int, results: Iterable[Result]) -> None:
        summary, notes, rejected = Summary(), Notes(), self.summary.rejected
        written, joiner, tagsets = hashlib.sha256(), Joiner(self.plan.format), OneTagset()
        with whole_file(job.output) if job.output else nullcontext(sys.stdout.buffer) as file:

            def write(data: bytes) -> None:
                write_all(file, data)
                if not job.output:  # a program may be waiting for these sentences
                    file.flush()
                if self.journal:
                    written.update(data)

            try:
                for result in results:
                    self._note_faults(result)
                    tagsets.add(result.tagset)
                    write(joiner.add(result.text) if result.text else b"")
                    if result.is_awaited and not job.output:
                        write(joiner.flush())
                    summary.add(result.summary)
                    notes.add(result.notes)
                    self.losses |= result.losses
            finally:  # on stdout, what comes before a fault is written
                write(joiner.flush())
            if self.selection and not self.plan.folder:
                self.selection.check_met()
        self.summary.add(summary)
        self.notes.add(notes)
        inputs = [content.hexdigest() for content in self.digests.pop(number)]
        is_sound = rejected == self.summary.rejected and not notes.uncovered.total
        if self.journal and job.output and is_sound:
            self.journal.add(job.output, inputs, written.hexdigest(), notes.fits)

    def _note_faults(self, result: Result) -> None:
        for sentence in result.rejected:
            self._reject(sentence)
        if result.failure:
            raise _FileError(result.failure)
        self._warn(result.notes.warnings)

    def _reject(self, rejected: Rejected) -> None:
        if self.options.on_error == "stop":
            raise rejected.error
        self.rejects.add(rejected)
        self.summary.rejected += 1

    def _skip_file(self, number: int, reason: HinshiError) -> None:
        self._reject(Rejected(reason, ""))
        self.digests.pop(number, None)
        output = self.plan.jobs[number].output
        if output and output.is_file():
            self.tell(f"note: its output from an earlier run is now {set_aside(output)}")

    def _warn(self, warnings: Sequence[HinshiError]) -> None:
        self.summary.warnings += len(warnings)
        for warning in warnings:
            self.tell(str(warning.as_warning()))


class _FileError(Exception):
    """A whole file cannot be converted. That ends its output, though perhaps not the batch."""

    def __init__(self, reason: HinshiError) -> None:
        self.reason = reason


def _need(format: str) -> Need:
    if get_format(format).seams:
        return Need.DOCUMENTS
    return Need.LINKS if "relations" in get_format(format).holds else Need.SENTENCES


def _size(path: str) -> int:
    try:
        return os.stat(path).st_size if path != STDIN else 0
    except OSError:
        return 0


def _check(options: Options, plan: Plan) -> None:
    get_renderer(plan.format)
    get_format(options.source_format or "knp")
    check_encoding(options.encoding or "utf-8")
    if options.on_error not in ("stop", "skip"):
        raise HinshiError(f"on error, a batch can stop or skip, not {options.on_error}")
    if options.resume and not plan.jobs[0].output:
        raise HinshiError("--resume needs an output to resume; give -o")
