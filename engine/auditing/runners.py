"""Where the files are checked: the interface, and its form for one machine."""

import os
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Protocol

from .job import Job, examine
from .record import Record


class Runner(Protocol):
    def capacity(self) -> int:
        """How many files can be checked at once. Asked often; raises AuditError once work can no longer be done."""

    def submit(self, data: bytes, name: str) -> Future[Record]: ...

    def collect(self, future: Future[Record]) -> Record:
        """The record of a finished future. Raises AuditError for a failure that is not the file's."""

    def close(self) -> None: ...


class LocalRunner:
    """A process for each core, each waited on by a thread."""

    def __init__(self, job: Job, jobs: int | None) -> None:
        self._count = jobs or _cores()
        self._workers = job.workers(self._count)
        self._threads = ThreadPoolExecutor(self._count)

    def capacity(self) -> int:
        return self._count

    def submit(self, data: bytes, name: str) -> Future[Record]:
        return self._threads.submit(examine, self._workers, data, name)

    def collect(self, future: Future[Record]) -> Record:
        return future.result()

    def close(self) -> None:
        self._threads.shutdown(wait=False, cancel_futures=True)
        self._workers.close()
        self._threads.shutdown()


def _cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
