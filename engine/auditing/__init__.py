"""Audit a whole intake of reports: check each once, keep the results in SQLite, and rank what needs a reviewer."""

from __future__ import annotations

from collections.abc import Iterable
from os import PathLike
from pathlib import Path

from ..runtime import TIME_LIMIT_SECONDS
from .outcome import Audit, ProgressCallback

__all__ = ["Audit", "audit"]


def audit(
    folder: str | PathLike[str],
    db: str | PathLike[str],
    *,
    jobs: int | None = None,
    rules: Iterable[str | PathLike[str]] = (),
    standard: str | None = None,
    scheduler: str | None = None,
    timeout: float = TIME_LIMIT_SECONDS,
    retry: bool = False,
    progress: ProgressCallback | None = None,
) -> Audit:
    """Check every report in ``folder`` and its zip archives that has no result in ``db`` yet.

    The work is done by ``jobs`` processes (by default one for each core), or by the Dask cluster at ``scheduler``.
    A file gets ``timeout`` seconds, and ``retry`` tries again those that were unreadable. ``progress`` is called with
    the numbers of files done and to do. A bad file never raises; what stops the whole run raises an EnvriskError.
    """
    from ..pipeline import SUFFIXES, Checker
    from .job import Job
    from .run import run_audit

    if timeout <= 0 or (jobs is not None and jobs < 1):
        raise ValueError("jobs and timeout must be positive")
    job = Job.of(Checker, map(Path, rules), standard, timeout)
    return run_audit(
        job, Path(folder), Path(db), SUFFIXES, jobs=jobs, scheduler=scheduler, retry=retry, progress=progress
    )
