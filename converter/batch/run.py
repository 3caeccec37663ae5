"""Converting files and folders, so that each output appears whole or not at all."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import ExitStack, nullcontext
from dataclasses import dataclass, replace
from itertools import groupby
from pathlib import Path
from typing import BinaryIO

from hinshi.analyzer.dictionary.dictionary import FILES
from hinshi.converter.batch.journal import Journal, digest
from hinshi.converter.batch.planning import Job, Plan, plan_batch
from hinshi.converter.batch.tasks import Result, Summary, Task, conversion_for
from hinshi.converter.settings import Settings
from hinshi.corpora.files.encodings import check_encoding
from hinshi.corpora.files.reading import Chunk, Rejected, read_chunks
from hinshi.corpora.files.writing import refuse_overwriting, whole_file, write_all
from hinshi.corpora.formats import get_format, get_renderer
from hinshi.support.errors import HinshiError
from hinshi.support.workers import ordered_map


@dataclass(frozen=True)
class Options:
    """How a batch reads, writes and runs."""

    source_format: str | None = None
    target_format: str | None = None
    encoding: str | None = None
    jobs: int = 1
    scheduler: str | None = None
    on_error: str = "stop"
    resume: bool = False


class BatchRun:
    def __init__(
        self,
        inputs: Sequence[str],
        output: str | None,
        settings: Settings,
        options: Options,
        tell: Callable[[str], object],
        progress: Callable[[str, float], object],
    ) -> None:
        self.options, self.tell, self.progress = options, tell, progress
        self.plan = plan = plan_batch(inputs, output, options.target_format)
        _check(options, plan)
        self.task = Task(
            _absolute(settings) if options.scheduler else settings, os.urandom(8).hex(), plan.format
        )
        self.conversion = conversion = conversion_for(self.task.settings, self.task.run)
        setup = [
            *conversion.pack.files,
            *settings.user_dicts,
            *filter(None, [settings.corrections]),
        ]
        outputs = [job.output for job in plan.jobs if job.output]
        files = [path for job in plan.jobs for path in job.inputs]
        refuse_overwriting(
            [*outputs, *[plan.rejects] * (options.on_error == "skip")], files + setup
        )
        self.journal = None
        if plan.folder or options.resume:
            from importlib.metadata import version

            setup += [str(conversion.dictionary.folder / name) for name in FILES]
            how = (
                settings.search,
                settings.analyzer,
                settings.trust,
                options.source_format,
                options.encoding,
            )
            stamp = digest(setup, version("hinshi"), plan.format, *how)
            self.journal = Journal(plan.folder or outputs[0].parent, stamp)
        self.summary, self.stack = Summary(), ExitStack()
        self.applied: set[int] = set()
        self.losses: set[str] = set()
        self.stamps: dict[int, str] = {}
        self.rejects: BinaryIO | None = None
        self.read = 0
        self.size = sum(Path(path).stat().st_size for path in files if Path(path).is_file())

    def run(self) -> Summary:
        plan, options = self.plan, self.options
        if plan.passed_over:
            others = len(plan.passed_over) - 1
            more = f", nor are {others:,} more files" if others else ""
            self.tell(f"note: {plan.passed_over[0]} is not a corpus{more}")
        self._warn(self.conversion.warnings)
        results = ordered_map(self.task, self._chunks(), options.jobs, options.scheduler)
        with self.stack:
            for number, group in groupby(results, lambda result: result.job):
                try:
                    self._write(plan.jobs[number], number, group)
                except _FileError as error:
                    if options.on_error == "stop" or not plan.folder:
                        raise error.reason from None
                    self._reject(Rejected(error.reason, ""))
        self._warn(self.conversion.corrections.unused(self.applied))
        self.conversion.tell_trust(self.tell)
        if self.losses:
            self.tell(
                f"note: {plan.format} drops {'; '.join(sorted(self.losses))} (jsonl keeps all)"
            )
        if self.rejects:
            self.tell(f"note: what was skipped is saved in {plan.rejects}")
        return self.summary

    def _chunks(self) -> Iterator[tuple[int, Chunk | HinshiError | None]]:
        options = self.options
        for number, job in enumerate(self.plan.jobs):
            try:
                if self._is_finished(job, number):
                    continue
                empty = True
                for path in job.inputs:
                    for chunk in read_chunks(
                        path, options.source_format, options.encoding, self._advance
                    ):
                        empty = False
                        yield number, chunk
                if empty:
                    yield number, None
            except HinshiError as error:
                yield number, error

    def _advance(self, count: int) -> None:
        self.read += count
        self.progress("converting", self.read / self.size if self.size else 0)

    def _is_finished(self, job: Job, number: int) -> bool:
        if not (self.journal and job.output):
            return False
        self.stamps[number] = stamp = self.journal.stamp(job)
        applied = self.journal.finished(job.output, stamp) if self.options.resume else None
        if applied is not None:
            self.summary.resumed += 1
            self.applied.update(applied)
            self._advance(sum(Path(path).stat().st_size for path in job.inputs))
        return applied is not None

    def _write(self, job: Job, number: int, results: Iterable[Result]) -> None:
        summary, applied, rejected = Summary(), set[int](), self.summary.rejected
        with whole_file(job.output) if job.output else nullcontext(sys.stdout.buffer) as file:
            for result in results:
                for sentence in result.rejected:
                    self._reject(sentence)
                if result.failure:
                    raise _FileError(result.failure)
                self._warn(result.warnings)
                write_all(file, result.data)
                summary.add(result.summary)
                applied |= result.corrections
                self.losses |= result.losses
                self.conversion.trusts |= result.trusts
            file.flush()
        self.summary.add(summary)
        self.applied |= applied
        if self.journal and job.output and rejected == self.summary.rejected:
            self.journal.add(job.output, self.stamps.pop(number), applied)

    def _reject(self, rejected: Rejected) -> None:
        if self.options.on_error == "stop":
            raise rejected.error
        self.rejects = self.rejects or self.stack.enter_context(whole_file(self.plan.rejects))
        raw = rejected.raw + "\n" * (rejected.raw[-1:] not in "\n")
        self.rejects.write(f"# rejected: {rejected.error}\n{raw}".encode(errors="surrogateescape"))
        self.summary.rejected += 1
        self.tell(f"{rejected.error} (skipped)")

    def _warn(self, warnings: Sequence[HinshiError]) -> None:
        self.summary.warnings += len(warnings)
        for warning in warnings:
            self.tell(str(warning.as_warning()))


class _FileError(Exception):
    """A whole file cannot be converted. That ends its output, though perhaps not the batch."""

    def __init__(self, reason: HinshiError) -> None:
        self.reason = reason


def _check(options: Options, plan: Plan) -> None:
    get_renderer(plan.format)
    get_format(options.source_format or "knp")
    check_encoding(options.encoding or "utf-8")
    if options.on_error not in ("stop", "skip"):
        raise HinshiError(f"on error, a batch can stop or skip, not {options.on_error}")
    if options.resume and not plan.jobs[0].output:
        raise HinshiError("--resume needs an output to resume; give -o")


def _absolute(settings: Settings) -> Settings:
    """For workers that run in other folders."""

    def full(name: str) -> str:
        return str(Path(name).resolve()) if Path(name).exists() else name

    return replace(
        settings,
        rules=tuple(map(full, settings.rules)),
        dictionary=settings.dictionary and full(settings.dictionary),
        user_dicts=tuple(map(full, settings.user_dicts)),
        corrections=settings.corrections and full(settings.corrections),
    )
