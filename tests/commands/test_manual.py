"""The names and figures that the manual of the commands gives are those of the product."""

import re
import sqlite3
from contextlib import closing
from typing import get_args

import pytest
import typer

from envrisk.auditing import intake
from envrisk.auditing.fingerprints import table_fingerprints
from envrisk.auditing.schema import AUDIT_DATABASE
from envrisk.commands.app import build_app
from envrisk.model.derivation import Standing
from envrisk.model.ledger import TableEntry
from envrisk.model.place import Place
from envrisk.model.result import Finding, Result
from envrisk.render.audit.tables import TABLES
from envrisk.runtime.sqlite import LOCK_SECONDS
from envrisk.web.schema import REVIEW_DATABASE
from tests.support import ROOT


def page(name):
    return (ROOT / "docs" / name).read_text("utf-8")


def rows(name, heading):
    """The cells of the table whose first column has this heading."""
    body = re.search(rf"^\| {re.escape(heading)} \|.*\n\|-.*\n((?:\|.*\n)+)", page(name), re.MULTILINE)[1]
    return [[cell.strip() for cell in line.split("|")[1:-1]] for line in body.splitlines()]


def names(name, heading):
    return {word for row in rows(name, heading) for word in re.findall(r"`(\w+)`", row[0])}


@pytest.mark.parametrize(
    ("name", "heading", "actual"),
    [
        ("results.md", "Key", Result.model_fields),
        ("results.md", "Key of a finding", Finding.model_fields),
        ("results.md", "Key of a table", TableEntry.model_fields),
        ("results.md", "Key of a place", Place.model_fields),
        ("results.md", "`standing`", get_args(Standing)),
        ("audit.md", "Name", TABLES),
    ],
)
def test_a_list_of_names_is_whole(name, heading, actual):
    assert names(name, heading) == set(actual)


@pytest.mark.parametrize(("name", "kind"), [("audit.md", AUDIT_DATABASE), ("web.md", REVIEW_DATABASE)])
def test_a_database_has_the_format_and_tables_given(name, kind):
    with closing(sqlite3.connect(":memory:")) as database:
        database.executescript("\n;".join(kind.migrations))
        tables = {table for (table,) in database.execute("SELECT name FROM sqlite_master WHERE type = 'table'")}
    assert names(name, "Table") == tables
    assert int(re.search(r"user_version`.*, now (\d+)\.", page(name))[1]) == len(kind.migrations)


@pytest.mark.parametrize(
    ("name", "command", "option"),
    [
        ("audit.md", "audit", "--timeout"),
        *(("web.md", "serve", each) for each in ("--port", "--max-upload", "--timeout")),
    ],
)
def test_a_default(name, command, option):
    options = typer.main.get_command(build_app()).commands[command].params
    (default,) = (each.default for each in options if option in each.opts)
    (meaning,) = (row[1] for row in rows(name, "Option") if option in row[0])
    assert float(re.findall(r"\d+", meaning)[-1]) == default


@pytest.mark.parametrize(("row", "digits"), rows("audit.md", "Row"))
def test_the_telling_digits_of_an_example(row, digits):
    substance, tonnes, _ = row.split()
    enough = ("丙酮", 1.234567891)
    alone, with_row = (next(table_fingerprints(table)) for table in ([enough], [enough, (substance, float(tonnes))]))
    assert with_row.digits - alone.digits == int(digits)


def test_the_limits_of_an_audit():
    words = " ".join(page("audit.md").split())
    assert f"hold {intake.MEMBERS.most:,} files" in words
    assert f"locked for {LOCK_SECONDS:g} s" in words
