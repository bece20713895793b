"""Time a whole ``envrisk check`` of a long report against libraries that only read its tables.

    python -m benchmarks.reading [--quick] [--cpu]

Every figure is of a whole process, start-up included, and the best of several runs. It exits with 1 if a target is
missed. Peak memory comes from ``os.wait4``, so this runs on Linux and macOS only.
"""

from __future__ import annotations

import argparse
import json
import math
import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from dataclasses import dataclass
from pathlib import Path

from benchmarks import big_report

SECTIONS = 150  # a table and two pages each
MOST_MEGABYTES = 300
MOST_GROWTH = 12  # in time, for ten times the size

_CHECK = "from envrisk.commands.app import main; main()"
_PYTHON_DOCX = """
import sys, docx
print(sum(len(cell.text) for table in docx.Document(sys.argv[1]).tables for row in table.rows for cell in row.cells))
"""
_PDFPLUMBER = """
import sys, pdfplumber
for page in pdfplumber.open(sys.argv[1]).pages:
    print(len(page.extract_tables()))
    page.close()
"""


@dataclass(frozen=True)
class Contest:
    suffix: str
    write: Callable[[Path, int], None]
    rival: str
    rival_code: str
    most_ratio: float


@dataclass(frozen=True)
class Cost:
    seconds: float
    megabytes: float
    output: bytes


CONTESTS = (
    Contest("docx", big_report.write_docx, "python-docx", _PYTHON_DOCX, 1),
    Contest("pdf", big_report.write_pdf, "pdfplumber", _PDFPLUMBER, 0.2),
)


def cost_of(code: str, arguments: list[str], by_cpu: bool) -> Cost:
    start = time.perf_counter()
    with subprocess.Popen([sys.executable, "-c", code, *arguments], stdout=subprocess.PIPE) as process:
        assert process.stdout
        output = process.stdout.read()
        _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise SystemExit(f"the run on {arguments} failed: {output[:500]!r}")
    seconds = usage.ru_utime + usage.ru_stime if by_cpu else time.perf_counter() - start
    return Cost(seconds, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10), output)


def cost_of_check(report: Path, runs: int, by_cpu: bool) -> Cost:
    costs = [cost_of(_CHECK, ["check", str(report), "--format", "json"], by_cpu) for _ in range(runs)]
    derived = json.loads(costs[0].output)["derived"]
    if not math.isclose(derived.get("hj169.q", 0), big_report.Q):
        raise SystemExit(f"{report.name} was misread: {derived}")
    return min(costs, key=lambda cost: cost.seconds)


def written(contest: Contest, folder: Path, sections: int) -> Path:
    """In a process of its own, because a child's peak memory starts from its parent's."""
    report = folder / f"report-{sections}.{contest.suffix}"
    with ProcessPoolExecutor(1) as pool:
        pool.submit(contest.write, report, sections).result()
    return report


def judged(what: str, figure: float, most: float) -> bool:
    print(f"  {what:<36}{figure:8.2f}   at most {most:<5g} {'met' if figure <= most else 'MISSED'}", flush=True)
    return figure <= most


def run(contest: Contest, folder: Path, is_quick: bool, by_cpu: bool) -> bool:
    runs = 2 if is_quick else 4
    report = written(contest, folder, SECTIONS)
    ours = cost_of_check(report, runs, by_cpu)
    cost_of(f"import {contest.rival.removeprefix('python-')}", [], by_cpu)
    theirs = min(cost_of(contest.rival_code, [str(report)], by_cpu).seconds for _ in range(runs - 1))
    print(f"{contest.suffix}: envrisk check {ours.seconds:.2f} s, {contest.rival} {theirs:.2f} s")
    met = [
        judged(f"time as a share of {contest.rival}'s", ours.seconds / theirs, contest.most_ratio),
        judged("peak memory, MB", ours.megabytes, MOST_MEGABYTES),
    ]
    if not is_quick:
        tenfold = cost_of_check(written(contest, folder, 10 * SECTIONS), 2, by_cpu)
        met.append(judged("growth in time at ten times the size", tenfold.seconds / ours.seconds, MOST_GROWTH))
        print(f"  ten times the size: {tenfold.seconds:.2f} s, {tenfold.megabytes:.0f} MB")
    return all(met)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--quick", action="store_true", help="fewer runs, and no report of ten times the size")
    parser.add_argument("--cpu", action="store_true", help="use CPU time, which a busy machine disturbs less")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder:
        # An installed package has its bytecode, so both sides get theirs in a first run.
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = folder
        met = [run(contest, Path(folder), options.quick, options.cpu) for contest in CONTESTS]
    return 0 if all(met) else 1


if __name__ == "__main__":
    sys.exit(main())
