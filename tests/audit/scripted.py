"""A checker whose files say what it should do, so that hangs, crashes and any result can be arranged."""

import itertools
import json
import os
import time
from pathlib import Path

from envrisk.auditing.database import open_audit
from envrisk.auditing.job import Job
from envrisk.auditing.run import run_audit
from envrisk.model.derivation import Step
from envrisk.model.place import Place
from envrisk.model.result import Finding, Result, Standard
from envrisk.model.text import Text
from envrisk.render.audit.tables import TABLES

_serial = itertools.count()


class ScriptedChecker:
    def __init__(self, rules=(), standard=None):
        packs = [path.read_text(encoding="utf-8") for folder in rules for path in sorted(folder.rglob("*.yaml"))]
        self.version = "/".join([os.environ.get("SCRIPTED_INSTALL", "usual"), standard or "", *packs])

    def check_bytes(self, data, name):
        script = json.loads(data)
        time.sleep(script.get("sleep", 0))
        if "die_once" in script and not Path(script["die_once"]).exists():
            Path(script["die_once"]).touch()
            os._exit(9)
        if script.get("crash"):
            os._exit(7)
        if script.get("raise"):
            raise KeyError("a bug")
        return Result.model_validate(script["result"] | {"file": name})


def run(folder, db, *, seconds=60, rules=(), standard=None, jobs=1, **options):
    job = Job.of(ScriptedChecker, rules, standard, seconds)
    return run_audit(job, Path(folder), Path(db), {".md", ".csv", ".xlsx"}, jobs=jobs, **options)


def rows(db, table, language="en"):
    with open_audit(Path(db)) as database:
        return [TABLES[table].as_data(row, language) for row in database.rows(table)]


def everything(db):
    return {table: rows(db, table) for table in TABLES}


def fault(rule="R1", severity="error", fact="hj169.threshold", subject=None, words="wrong", **more):
    message = Text(f"中文{words}", words) if words == "wrong" else Text.same(words)
    return Finding(
        **{"id": f"{rule}{subject}{words}", "rule": rule, "severity": severity, "fact": fact, "subject": subject},
        **{"clause": "B.1", "title": Text.same(rule), "message": message, "where": Place(page=3, table="表4")},
        **more,
    )


def step(fact, value, stated=None, item="", subject=None, origin="derived"):
    return Step(
        **{"id": f"{fact}@{item}", "fact": fact, "item": item, "kind": "any", "subject": subject, "standard": "any"},
        **{"label": Text.same(fact), "origin": origin, "value": value, "shown": Text.same(str(value))},
        stated=stated,
        stated_shown=None if stated is None else Text.same(str(stated)),
    )


def report(*findings, q=0.5, stocks=(), level=("simple", "simple"), pack="hj169", script=None, steps=(), **fields):
    """``stocks`` has (name, tonnes, threshold, is listed), and ``level`` the stated and the derived level."""
    steps = [*steps, step(f"{pack}.q", q, q), step(f"{pack}.level", level[1], level[0])]
    for item, (name, tonnes, threshold, listed) in enumerate(stocks):
        steps += [
            step(f"{pack}.quantity", tonnes, tonnes, str(item), name, "stated"),
            step(f"{pack}.threshold", threshold, threshold, str(item), name),
            step(f"{pack}.listed_threshold", threshold if listed else None, None, str(item), name, "supplied"),
        ]
    about = {f"document.{key}": fields.pop(key) for key in ("project", "developer", "consultancy") if key in fields}
    standard = Standard(
        **{"name": pack, "title": Text.same(pack), "citation": pack.upper(), "main": [f"{pack}.q"]},
        **{"grade": f"{pack}.level", "understated": level[0] == "simple" != level[1]},
    )
    verdict = "inconsistent" if any(finding.severity == "error" for finding in findings) else "consistent"
    usual = {"verdict": verdict, "findings": list(findings), "derivation": steps, "standards": [standard]}
    result = Result(file="", about=about, **usual | fields).model_dump(mode="json")
    return json.dumps({"result": result, "serial": next(_serial)} | (script or {})).encode()


def unreadable(reason="damaged"):
    return report(verdict="unreadable", reason=Text.same(reason), derivation=[], standards=[])


def fill(folder, files):
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)
    return folder


def slow_intake(folder, count=24, sleep=0.08):
    files = {f"{n:02}.md": report(*[fault()] * (n % 2), q=n / 100, script={"sleep": sleep}) for n in range(count)}
    return fill(folder, files)


def wait_until(condition, seconds=90):
    deadline = time.monotonic() + seconds
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.02)
