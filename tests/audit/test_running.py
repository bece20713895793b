import os
import sqlite3
import subprocess
import sys
import zipfile
from contextlib import closing, suppress
from dataclasses import replace
from pathlib import Path

import pytest

from envrisk.auditing import intake, run
from envrisk.auditing.database import open_audit
from envrisk.auditing.errors import AuditError
from envrisk.auditing.schema import AUDIT_DATABASE
from envrisk.render.audit.terminal import progress_words
from envrisk.runtime import sqlite
from tests.audit import scripted
from tests.audit.scripted import everything, fault, fill, report, rows, slow_intake, unreadable, wait_until


def counts(audit):
    return audit.files, audit.checked, audit.reused


def stored(db):
    with suppress(sqlite3.Error), closing(sqlite3.connect(f"{db.as_uri()}?mode=ro", uri=True)) as connection:
        return connection.execute("SELECT count(*) FROM results").fetchone()[0]
    return 0


def test_only_what_changed_is_checked_again(folder, db, in_process):
    same = report()
    fill(folder, {"a.md": same, "copy.md": same, "b.md": report(fault()), "c.md": unreadable(), "photo.jpg": b""})
    first = scripted.run(folder, db)
    assert (*counts(first), first.skipped) == (4, 3, 1, 1)
    assert first.verdicts == {"consistent": 2, "inconsistent": 1, "incomplete": 0, "unreadable": 1}
    second = scripted.run(folder, db)
    assert (*counts(second), second.run) == (4, 0, 4, first.run)

    (folder / "a.md").rename(folder / "moved.md")
    (folder / "c.md").unlink()
    fill(folder, {"b.md": report()})
    third = scripted.run(folder, db)
    assert (*counts(third), third.verdicts["consistent"]) == (3, 1, 2, 3)
    assert counts(scripted.run(folder, db, standard="other rules")) == (3, 2, 1)


def test_an_unchanged_file_is_not_even_read(folder, db, in_process, monkeypatch):
    monkeypatch.setattr(intake, "_SETTLED_SECONDS", 0)
    scripted.run(fill(folder, {"a.md": report()}), db)
    monkeypatch.setattr(intake.Reader, "read", lambda *_: pytest.fail("read again"))
    assert counts(scripted.run(folder, db)) == (1, 0, 1)


@pytest.mark.skipif(sys.platform == "win32", reason="Windows keeps no time of last change apart from this one")
def test_an_edit_that_keeps_size_and_time_is_seen(folder, db, in_process):
    path = fill(folder, {"a.md": report(q=0.5)}) / "a.md"
    os.utime(path, (0, 0))
    scripted.run(folder, db)
    before = path.stat().st_ctime_ns
    path.write_bytes(path.read_bytes().replace(b"0.5", b"0.6"))
    wait_until(lambda: os.utime(path, (0, 0)) or path.stat().st_ctime_ns != before)
    assert scripted.run(folder, db).checked == 1


def test_two_members_of_one_name_are_both_checked(folder, db, in_process):
    with zipfile.ZipFile(folder / "a.zip", "w") as archive, pytest.warns(UserWarning, match="Duplicate"):
        archive.writestr("b.md", report())
        archive.writestr("b.md", report(fault()))
    scripted.run(folder, db)
    assert {row["file"]: row["errors"] for row in rows(db, "reports")} == {"a.zip/b.md": 0, "a.zip/b #2.md": 1}


def test_retry_checks_only_the_unreadable_again(folder, db, in_process):
    scripted.run(fill(folder, {"a.md": report(), "b.md": unreadable()}), db)
    assert counts(scripted.run(folder, db, retry=True)) == (2, 1, 1)


def test_a_bad_file_costs_only_its_row(folder, db, tmp_path):
    scripts = {"hangs": {"sleep": 600}, "crashes": {"crash": 1}, "raises": {"raise": 1}, "sound": {}}
    scripts["unlucky"] = {"die_once": str(tmp_path / "died")}
    fill(folder, {f"{name}.md": report(script=script) for name, script in scripts.items()} | {"cut.zip": b"PK"})
    assert scripted.run(folder, db, seconds=2, jobs=2).verdicts["consistent"] == 2
    assert {row["file"]: row["reason"] for row in rows(db, "queue")} == {
        "crashes.md": "the checking process crashed (exit status 7)",
        "cut.zip": "the zip file is damaged or truncated; fetch it or save it again",
        "hangs.md": "the check was stopped after 2 seconds",
        "raises.md": "the checking process crashed (KeyError: 'a bug')",
    }
    assert scripted.run(folder, db).checked == 0


def test_a_killed_run_resumes_to_the_same_results(folder, db, tmp_path, in_process):
    slow_intake(folder)
    program = "import sys; from tests.audit.scripted import run; run(*sys.argv[1:], jobs=2)"
    for enough in (3, 9):
        with subprocess.Popen([sys.executable, "-c", program, folder, db], cwd=Path(__file__).parents[2]) as process:
            wait_until(lambda enough=enough: stored(db) >= enough)
            process.kill()
    kept = stored(db)
    assert 9 <= kept < 24
    assert counts(scripted.run(folder, db)) == (24, 24 - kept, kept)
    assert stored(db) == 24
    scripted.run(folder, tmp_path / "undisturbed.sqlite")
    assert everything(db) == everything(tmp_path / "undisturbed.sqlite")


def test_a_full_disk_is_explained_and_loses_nothing(folder, db, in_process, monkeypatch):
    with AUDIT_DATABASE.opened(db, "create") as connection:
        room = connection.execute("PRAGMA page_count").fetchone()[0] + 3
    cramped = replace(AUDIT_DATABASE, pragmas=(f"max_page_count = {room}",))
    slow_intake(folder, 60, sleep=0)
    with monkeypatch.context() as patch, pytest.raises(AuditError, match="the disk is full"):
        patch.setattr(run, "AUDIT_DATABASE", cramped)
        scripted.run(folder, db)
    kept = stored(db)
    assert 0 < kept < 60
    assert counts(scripted.run(folder, db)) == (60, 60 - kept, kept)


def test_a_locked_database_is_explained_and_loses_nothing(folder, db, in_process, monkeypatch):
    monkeypatch.setattr(sqlite, "LOCK_SECONDS", 0.05)
    scripted.run(fill(folder, {"a.md": report()}), db)
    fill(folder, {"b.md": report()})
    with closing(sqlite3.connect(db)) as other, pytest.raises(AuditError, match="has locked the database"):
        other.execute("BEGIN EXCLUSIVE")
        scripted.run(folder, db)
    assert counts(scripted.run(folder, db)) == (2, 1, 1)


def test_a_file_that_is_not_our_database_is_left_alone(folder, db, tmp_path):
    with closing(sqlite3.connect(db)) as other:
        other.execute("CREATE TABLE theirs (a)")
    for path in (db, fill(tmp_path, {"text": b"words " * 100}) / "text"):
        before = path.read_bytes()
        with pytest.raises(AuditError, match="not an envrisk audit database"):
            scripted.run(folder, path)
        assert path.read_bytes() == before


@pytest.mark.parametrize(("name", "words"), [("absent", "no such folder"), ("intake", "holds no reports")])
def test_nothing_to_audit_is_not_a_pass(folder, db, name, words):
    with pytest.raises(AuditError, match=words):
        scripted.run(folder.with_name(name), db)


def test_a_stored_result_comes_back_with_its_derivation(folder, db, in_process):
    scripted.run(fill(folder, {"a.md": report(fault(), q=0.25)}), db)
    with open_audit(db) as database:
        result = database.result("a.md")
        assert database.result(next(database.rows("queue"))["result"]) == result
        assert database.result("absent.md") is None
    assert (result.file, result.findings, result.step("hj169.q@").value) == ("a.md", [fault()], 0.25)


def test_progress_counts_files_and_tells_the_time_left(folder, db, in_process):
    seen = []
    scripted.run(slow_intake(folder, 2, sleep=0), db, progress=lambda *step: seen.append(step))
    assert seen == [(0, 2), (1, 2), (2, 2)]
    assert progress_words(100, 400, seconds=50).en == "100/400 done, about 0:02:30 left"
