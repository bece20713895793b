import os

import pytest

from envrisk.model.result import Unchecked
from envrisk.model.text import Text
from tests.audit import scripted
from tests.audit.scripted import fault, fill, report, rows, unreadable

pytestmark = pytest.mark.usefixtures("in_process")

A, B, C = fault("A"), fault("B"), fault("C")


def changes(db):
    return [
        (row["comparison"], row["earlier_file"], row["file"], row["rule"], row["change"]) for row in rows(db, "changes")
    ]


def test_between_two_runs(folder, db):
    scripted.run(fill(folder, {"edit.md": report(A, B, project="甲"), "gone.md": report(A), "same.md": report(B)}), db)
    assert changes(db) == []
    (folder / "gone.md").unlink()
    fill(folder, {"edit.md": report(fault("B", words="another wrong figure"), C), "more.md": report(C)})
    for _ in range(2):  # running again, as for another output, keeps the comparison
        scripted.run(folder, db)
        assert changes(db) == [
            ("edited", "edit.md", "edit.md", "A", "fixed"),
            ("edited", "edit.md", "edit.md", "B", "remaining"),
            ("edited", "edit.md", "edit.md", "C", "new"),
            ("removed", "gone.md", None, "A", "withdrawn"),
            ("added", None, "more.md", "C", "new"),
            ("unchanged", "same.md", "same.md", "B", "remaining"),
        ]


def test_new_rules_are_told_from_a_new_file(folder, db):
    scripted.run(fill(folder, {"a.md": report(A)}), db)
    scripted.run(folder, db, standard="other rules")
    assert changes(db) == [("rechecked", "a.md", "a.md", "A", "remaining")]


@pytest.mark.parametrize(
    "later",
    [
        unreadable(),
        report(verdict="incomplete", derivation=[]),
        report(unchecked=[Unchecked(rule="A", missing=[], fact="hj169.q", message=Text.same(""))]),
    ],
    ids=["unreadable", "table gone", "check not made"],
)
def test_a_fault_that_could_not_be_looked_for_is_not_fixed(folder, db, later):
    scripted.run(fill(folder, {"a.md": report(A)}), db)
    scripted.run(fill(folder, {"a.md": later}), db)
    assert changes(db) == [("edited", "a.md", "a.md", "A", "unverified")]


@pytest.mark.parametrize(
    ("first", "second"), [("甲（送审稿）.md", "甲（报批稿）.md"), ("甲.md", "甲-修改稿.md"), ("甲_v9.md", "甲_V10.md")]
)
def test_drafts_are_paired_and_ordered_by_their_names(folder, db, first, second):
    fill(folder, {first: report(A, B), second: report(B), "乙.md": report(C)})
    os.utime(folder / second, (0, 0))
    scripted.run(folder, db)
    assert changes(db) == [("resubmitted", first, second, *each) for each in (("A", "fixed"), ("B", "remaining"))]


def test_drafts_of_a_named_project_are_ordered_by_time(folder, db):
    fill(folder, {"z.md": report(A, project="甲"), "y.md": report(project="甲")})
    os.utime(folder / "z.md", (0, 0))
    scripted.run(folder, db)
    assert changes(db) == [("resubmitted", "z.md", "y.md", "A", "fixed")]


def test_a_generic_name_does_not_make_two_reports_one(folder, db):
    names = {"project": "某公司加油站建设项目", "developer": "XX有限公司"}
    scripted.run(fill(folder, {"a.md": report(A, **names), "b.md": report(**names)}), db)
    assert changes(db) == []


def test_a_resubmission_is_found_in_the_next_round_s_folder(tmp_path, db):
    scripted.run(fill(tmp_path / "1", {"a.md": report(A, project="甲"), "b.md": report(B, project="乙")}), db)
    scripted.run(fill(tmp_path / "2", {"b.md": report(project="甲"), "c.md": report(C, project="丙")}), db)
    assert changes(db) == [("resubmitted", "a.md", "b.md", "A", "fixed")]
