"""Audit a generated intake, and work out from the figures what a million reports would need.

    python -m benchmarks.audit [--reports 15000] [--pages 10]

Each time is of a whole ``envrisk audit --format json``, start-up and output included. It needs two idle cores, and
exits with 1 if a target is missed. The targets are meant for the full size; in a small run, start-up hides them.
By default a report is the length of a risk chapter, and a smaller batch gives the cost of whole reports.
"""

from __future__ import annotations

import argparse
import json
import math
import platform
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import psutil

from benchmarks import audit_intake as intake
from envrisk.auditing.database import open_audit

MB, MILLION = 1e6, 1_000_000
LEAST_SPEED_UP, MOST_MEMORY_GROWTH, MOST_SECOND_RUN, MOST_SEARCH_EXPONENT = 1.7, 1.2, 0.05, 1.3
LONG_PAGES = 100
_SAMPLE_SECONDS = 0.1


@dataclass(frozen=True)
class Run:
    """Memory is resident, in bytes: the peak of the main process, and that of its largest worker."""

    seconds: float
    main_cpu_seconds: float
    main_memory: int
    worker_memory: int
    output: Path

    @property
    def memory(self) -> int:
        return self.main_memory + 2 * self.worker_memory

    def json(self) -> Any:
        return json.loads(self.output.read_text(encoding="utf-8"))


def audit(label: str, folder: Path, db: Path, jobs: int, *more: str) -> Run:
    command = [sys.executable, "-c", "from envrisk.commands.app import main; main()", "audit", str(folder)]
    command += ["--db", str(db), "--jobs", str(jobs), "--format", "json", "--lang", "en", *more]
    output, main, worker, cpu = db.with_name(f"{label}.json"), 0, 0, 0.0
    with output.open("wb") as stream:
        started, workers, samples = time.perf_counter(), [], 0
        process = psutil.Popen(command, stdout=stream)
        while process.poll() is None:
            with suppress(psutil.Error):
                if (samples := samples + 1) % 10 == 0:  # finding children is the dear part
                    workers = process.children()
                main, cpu = max(main, process.memory_info().rss), sum(process.cpu_times()[:2])
                worker = max([worker, *(each.memory_info().rss for each in workers)])
            with suppress(psutil.TimeoutExpired, subprocess.TimeoutExpired):
                process.wait(_SAMPLE_SECONDS)
        run = Run(time.perf_counter() - started, cpu, main, worker, output)
    if not output.stat().st_size:
        sys.exit(f"{label}: the audit failed")
    checked = run.json()["checked"]
    print(
        f"| {label} | {run.seconds:.1f} | {checked / run.seconds:.1f} | {main / MB:.0f} | {worker / MB:.0f} |",
        flush=True,
    )
    return run


def search_seconds(db: Path) -> float:
    def once() -> float:
        with open_audit(db) as database:
            started = time.process_time()
            sum(1 for _ in database.rows("leads"))
            return time.process_time() - started

    return min(once() for _ in range(5))


def planted_faults_found(run: Run, reports: int) -> list[tuple[str, bool]]:
    found = run.json()
    counts = {
        "corrupt files": (found["verdicts"]["unreadable"], intake.CORRUPT),
        "understated levels": (sum(row["category"] == "understated" for row in found["queue"]), intake.UNDERSTATED),
        "wrong totals": (sum(row["category"] == "error" for row in found["queue"]), intake.WRONG_TOTAL),
        "copied tables": (sum(row["kind"] == "same_table" for row in found["leads"]), intake.COPIED),
    }
    return [
        (f"{what}: {count} reported, {intake.planted(kind, reports)} planted", count == intake.planted(kind, reports))
        for what, (count, kind) in counts.items()
    ]


def print_million(reports: int, first: Run, second: Run, search: float, db_bytes: int, long_seconds: float) -> None:
    """``long_seconds`` is what one core takes over a whole report of ``LONG_PAGES``."""
    scale = MILLION / reports
    sort_scale = scale * math.log(MILLION) / math.log(reports)
    print(f"\nA million reports, on paper ({scale:.1f} times as many; a sort takes {sort_scale:.0f} times as long):")
    for what, seconds in (("like these", 2 * first.seconds / reports), (f"of {LONG_PAGES} pages", long_seconds)):
        hours = seconds * MILLION / 3600
        print(
            f"- {what}: {seconds:.3f} core-seconds each, so {hours:.0f} core-hours, or {hours / 16:.1f} h on 16 cores"
        )
    print(f"- one main process can hand out and store {reports / first.main_cpu_seconds:.0f} reports a second")
    print(f"- memory: {first.main_memory / MB:.0f} MB, and {first.worker_memory / MB:.0f} MB for each core")
    print(f"- database: {db_bytes / reports / 1000:.1f} kB a report, so {db_bytes * scale / 1e9:.0f} GB")
    print(f"- an unchanged second run: {second.seconds * sort_scale / 60:.0f} min")
    print(f"- the search across reports: {search * sort_scale:.0f} s")


def measure(home: Path, reports: int, pages: int) -> bool:
    folder, tenth = home / "intake", reports // 10
    small_db, db = home / "small.sqlite", home / "full.sqlite"
    print(f"Python {platform.python_version()} on {platform.platform()}, {psutil.cpu_count()} cores")
    print(f"Word reports of {pages // 2} to {pages * 3 // 2} pages\n")
    print("| Run | Seconds | Reports checked a second | Main process, MB | A worker, MB |\n|---|---|---|---|---|")
    intake.write_intake(folder, range(tenth), pages)
    alone = audit(f"{tenth} reports, 1 worker", folder, home / "alone.sqlite", 1)
    small = audit(f"{tenth} reports, 2 workers", folder, small_db, 2)
    intake.write_intake(folder, range(tenth, reports), pages)
    first = audit(f"{reports} reports, 2 workers", folder, db, 2)
    second = audit("the same again, unchanged", folder, db, 2)
    audit("again, with the workbook", folder, db, 2, "--out", str(home / "audit.xlsx"))
    intake.write_intake(home / "long", range(few_long := max(reports // 100, 2)), LONG_PAGES)
    whole = audit(f"{few_long} of {LONG_PAGES} pages, 2 workers", home / "long", home / "long.sqlite", 2)

    few, many = search_seconds(small_db), search_seconds(db)
    speed_up, growth = alone.seconds / small.seconds, first.memory / small.memory
    share, exponent = second.seconds / first.seconds, math.log10(many / few)
    targets = [
        (f"two workers against one: {speed_up:.2f} times as fast", speed_up >= LEAST_SPEED_UP),
        (f"peak memory: {small.memory / MB:.0f} MB, then {first.memory / MB:.0f} MB", growth <= MOST_MEMORY_GROWTH),
        (f"second run: {share:.1%} of the first", share < MOST_SECOND_RUN and second.json()["checked"] == 0),
        (
            f"search across reports: {few:.3f} s, then {many:.3f} s, or n^{exponent:.2f}",
            exponent < MOST_SEARCH_EXPONENT,
        ),
        *planted_faults_found(first, reports),
    ]
    print("", *(f"{'met   ' if met else 'MISSED'} {figure}" for figure, met in targets), sep="\n")
    print_million(reports, first, second, many, db.stat().st_size, 2 * whole.seconds / few_long)
    return all(met for _, met in targets)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--reports", type=int, default=15_000, help="the larger intake; the smaller is a tenth")
    parser.add_argument("--pages", type=int, default=10, help="the mean length of a report")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory(prefix="envrisk-benchmark-") as home:
        return 0 if measure(Path(home), options.reports, options.pages) else 1


if __name__ == "__main__":
    sys.exit(main())
