"""One run: list the files, send out those that have no result yet, and store what comes back."""

from __future__ import annotations

import hashlib
from collections.abc import Callable, Collection, Iterable
from concurrent.futures import FIRST_COMPLETED, Future, wait
from contextlib import closing
from dataclasses import asdict, dataclass
from pathlib import Path, PurePosixPath

from ..model.errors import UnreadableError
from ..model.text import Text
from ..readers.limits import MEGABYTE
from .database import open_audit
from .errors import failure
from .intake import Entry, Reader, display_name, suffix_of, walk
from .job import Job
from .outcome import Audit, ProgressCallback
from .record import Record, record_of_failure
from .runners import LocalRunner, Runner
from .schema import AUDIT_DATABASE
from .store import NO_CONTENT, Store

# Enough files wait at the workers to keep them busy, unless that would take more memory than this.
_FILES_PER_WORKER = 3
_WAITING_BYTES = 256 * MEGABYTE

_NO_FOLDER = Text("文件夹不存在。", "there is no such folder.")
_NO_REPORTS = Text("其中没有报告文件（支持 {suffixes} 及 zip）。", "it holds no reports ({suffixes} or zip).")


def run_audit(
    job: Job,
    folder: Path,
    db: Path,
    suffixes: Collection[str],
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    retry: bool = False,
    progress: ProgressCallback | None = None,
) -> Audit:
    if not folder.exists():
        raise failure(folder, _NO_FOLDER)
    root = folder.resolve()
    with AUDIT_DATABASE.opened(db, "create") as connection, closing(_runner(job, jobs, scheduler)) as runner:
        store = Store(connection, job.version, retry=retry)
        own = store.own_files() | {Path(f"{db.resolve()}{ending}") for ending in ("", "-wal", "-shm", "-journal")}
        reports, pending = store.take_in(walk(root, suffixes, own))
        if not reports:
            raise failure(folder, _NO_REPORTS.fill(suffixes=" ".join(sorted(suffixes))))
        dispatcher = _Dispatcher(store, runner, lambda done: progress(done, pending) if progress else None)
        dispatcher.check(store.pending())
        run = store.finish(display_name(str(root)))
    with open_audit(db, run) as database:
        return Audit(**asdict(database.totals(dispatcher.checked)), database=db.absolute())


def _runner(job: Job, jobs: int | None, scheduler: str | None) -> Runner:
    if scheduler is None:
        return LocalRunner(job, jobs)
    from .cluster import ClusterRunner

    return ClusterRunner(job, scheduler)


@dataclass(slots=True)
class _Task:
    """One content that is being checked, and the files that have it."""

    future: Future[Record]
    size: int
    files: list[int]


class _Dispatcher:
    def __init__(self, store: Store, runner: Runner, report: Callable[[int], None]) -> None:
        self.checked = 0
        self._store, self._runner, self._report = store, runner, report
        self._tasks: dict[str, _Task] = {}
        self._done = 0

    def check(self, files: Iterable[tuple[int, Entry]]) -> None:
        self._report(0)
        with closing(Reader()) as reader:
            for file, entry in files:
                self._start(file, entry, reader)
                self._gather(seconds=0)
                while self._is_full():
                    self._gather(seconds=1)
        while self._tasks:
            self._runner.capacity()  # raises if the workers are gone
            self._gather(seconds=1)

    def _start(self, file: int, entry: Entry, reader: Reader) -> None:
        try:
            data = reader.read(entry)
        except UnreadableError as error:
            content = NO_CONTENT + hashlib.sha256(f"{entry.name}\n{error}".encode()).hexdigest()
            if not self._reuse(file, content):
                self._save([file], content, record_of_failure(error.cause))
            return
        # The suffix is part of the key because it can decide how text is read.
        content = hashlib.sha256(data).hexdigest() + suffix_of(entry.name)
        if content in self._tasks:
            self._tasks[content].files.append(file)
        elif not self._reuse(file, content):
            self._tasks[content] = _Task(self._runner.submit(data, PurePosixPath(entry.name).name), len(data), [file])

    def _is_full(self) -> bool:
        workers = self._runner.capacity()
        heavy = sum(task.size for task in self._tasks.values()) > _WAITING_BYTES
        return len(self._tasks) >= (workers if heavy else workers * _FILES_PER_WORKER)

    def _gather(self, seconds: float) -> None:
        finished = wait([task.future for task in self._tasks.values()], seconds, FIRST_COMPLETED).done
        for content in [content for content, task in self._tasks.items() if task.future in finished]:
            task = self._tasks.pop(content)
            self._save(task.files, content, self._runner.collect(task.future))

    def _reuse(self, file: int, content: str) -> bool:
        if reused := self._store.reuse(file, content):
            self._advance(1)
        return reused

    def _save(self, files: list[int], content: str, record: Record) -> None:
        self._store.save(files, content, record)
        self.checked += 1
        self._advance(len(files))

    def _advance(self, files: int) -> None:
        self._done += files
        self._report(self._done)
