"""Check files on a Dask cluster. Each file travels with its task, as do local rule packs, so no disk is shared."""

from __future__ import annotations

import logging
import tempfile
import threading
import time
import warnings
import weakref
from concurrent.futures import CancelledError, Future
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from ..model.errors import EnvriskError
from ..model.pack_files import catalog_files, yaml_files
from ..model.text import Text
from ..runtime.workers import Workers
from .errors import RESUMABLE, AuditError, failure
from .job import Job, examine
from .record import Record, record_of_failure

CONNECT_SECONDS = 10
NO_WORKER_SECONDS = 60
_POLL_SECONDS = 2
_CLIENT_LOG = logging.getLogger("distributed.client")

_NO_DASK = Text(
    '--scheduler 需要 Dask：请运行 pip install "envrisk[cluster]"。',
    '--scheduler needs Dask: run pip install "envrisk[cluster]".',
)
_UNREACHABLE = Text("无法连接 Dask 调度器（{why}）。", "the Dask scheduler cannot be reached ({why}).")
_LOST = Text("与 Dask 调度器的连接已中断。", "the connection to the Dask scheduler was lost.") + RESUMABLE
_NO_WORKER = Text("集群中没有可用的工作节点。", "the cluster has no workers.") + RESUMABLE
_UNFIT = Text(
    "集群无法运行任务（{why}）。请在调度器和各节点上安装同一版本的 envrisk。",
    "the cluster cannot run the task ({why}). Install the same envrisk on the scheduler and on every worker.",
)
_KILLED = Text("检查此文件时工作节点多次退出", "several workers died while checking this file")


@dataclass(frozen=True, slots=True)
class _Parcel:
    """A job, with the name and the files of each of its local rule folders."""

    job: Job
    packs: tuple[tuple[str, dict[str, bytes]], ...]

    @classmethod
    def of(cls, job: Job) -> _Parcel:
        def files_in(folder: Path) -> dict[str, bytes]:
            paths = (
                path for each in (folder, *folder.rglob("*")) for path in (*yaml_files(each), *catalog_files(each))
            )
            return {path.relative_to(folder).as_posix(): path.read_bytes() for path in paths}

        return cls(replace(job, rules=()), tuple((folder.resolve().name, files_in(folder)) for folder in job.rules))

    def unpack(self, into: Path) -> Job:
        folders = [into / str(number) / name for number, (name, _) in enumerate(self.packs)]
        for folder, (_, files) in zip(folders, self.packs, strict=True):
            for name, content in files.items():
                (folder / name).parent.mkdir(parents=True, exist_ok=True)
                (folder / name).write_bytes(content)
        return replace(self.job, rules=tuple(folders))


class _Bench:
    """One Dask thread's checking process, kept from task to task."""

    def __init__(self, parcel: _Parcel) -> None:
        self.parcel = parcel
        self._folder = tempfile.TemporaryDirectory(prefix="envrisk-")
        self.workers: Workers[Record] = parcel.unpack(Path(self._folder.name)).workers(1)
        weakref.finalize(self, self.workers.close)


_thread = threading.local()


def _examine_remotely(parcel: _Parcel, data: bytes, name: str) -> Record:
    bench: _Bench | None = getattr(_thread, "bench", None)
    if bench is None or bench.parcel != parcel:
        bench = _thread.bench = _Bench(parcel)
    return examine(bench.workers, data, name)


def _without_traceback(record: logging.LogRecord) -> bool:
    """Dask logs one for a lost connection, which we go on to explain."""
    return not record.exc_info


class ClusterRunner:
    """Dask gives the tasks of a worker that dies to another."""

    def __init__(self, job: Job, address: str) -> None:
        try:
            import distributed
        except ImportError:
            raise AuditError(_NO_DASK) from None
        self._dask: Any = distributed
        self._address = address
        self._parcel = _Parcel.of(job)
        try:
            self._dask.comm.resolve_address(address)  # a client made with a malformed address cannot be closed
            self._client = self._dask.Client(address, timeout=CONNECT_SECONDS, set_as_default=False)
        except (OSError, ValueError) as error:
            raise failure(address, _UNREACHABLE.fill(why=error)) from error
        _CLIENT_LOG.addFilter(_without_traceback)
        self._executor = self._client.get_executor(pure=False)
        self._threads, self._asked, self._staffed = 0, -float("inf"), time.monotonic()

    def capacity(self) -> int:
        if (now := time.monotonic()) - self._asked > _POLL_SECONDS:
            self._asked = now
            try:
                self._threads = sum(self._client.nthreads(callback_timeout=CONNECT_SECONDS).values())
            except Exception as error:  # Dask has no one type for a lost connection
                raise failure(self._address, _LOST) from error
            if self._threads:
                self._staffed = now
            elif now - self._staffed > NO_WORKER_SECONDS:
                raise failure(self._address, _NO_WORKER)
        return max(self._threads, 1)

    def submit(self, data: bytes, name: str) -> Future[Record]:
        try:
            with warnings.catch_warnings():
                # Dask would have large data scattered instead, but scattered data dies with its worker.
                warnings.filterwarnings("ignore", "Sending large graph")
                future: Future[Record] = self._executor.submit(_examine_remotely, self._parcel, data, name)
        except Exception as error:
            raise failure(self._address, _LOST) from error
        return future

    def collect(self, future: Future[Record]) -> Record:
        try:
            return future.result()
        except self._dask.KilledWorker:
            return record_of_failure(_KILLED)
        except EnvriskError as error:
            raise failure(self._address, error.cause) from error
        except CancelledError as error:
            raise failure(self._address, _LOST) from error
        except Exception as error:
            raise failure(self._address, _UNFIT.fill(why=f"{type(error).__name__}: {error}"[:200])) from error

    def close(self) -> None:
        self._client.close()
        _CLIENT_LOG.removeFilter(_without_traceback)
