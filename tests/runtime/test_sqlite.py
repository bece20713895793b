import sqlite3
from dataclasses import replace

import pytest

from envrisk.model.errors import EnvriskError
from envrisk.model.text import Text
from envrisk.runtime.sqlite import DatabaseKind

FIRST = DatabaseKind(
    name=Text.same("notebook"),
    application_id=7,
    migrations=("CREATE TABLE notes (words); INSERT INTO notes VALUES ('kept')",),
    error=EnvriskError,
    once_mended=Text.same(" Try again."),
    instead=Text.same(" Choose another."),
    journal_mode="WAL",
)
STEP = "ALTER TABLE notes ADD page DEFAULT 1"
SECOND = replace(FIRST, migrations=(*FIRST.migrations, STEP))


@pytest.fixture
def path(tmp_path):
    with FIRST.opened(tmp_path / "notes.sqlite", "create"):
        return tmp_path / "notes.sqlite"


def notes(kind, path, purpose="read"):
    with kind.opened(path, purpose) as connection:
        return [tuple(row) for row in connection.execute("SELECT * FROM notes")]


def test_formats_go_forward_whole_or_not_at_all(path):
    with pytest.raises(sqlite3.OperationalError):
        notes(replace(FIRST, migrations=(*FIRST.migrations, f"{STEP}; not SQL")), path)
    assert notes(FIRST, path) == [("kept",)]
    assert notes(SECOND, path) == [("kept", 1)]
    with pytest.raises(EnvriskError, match=r"has format 2 .* upgrade envrisk"):
        notes(FIRST, path)


def test_an_older_database_that_is_read_only_can_be_read_but_not_written(path):
    # Unlike a file's mode, this binds an administrator too.
    guarded = replace(SECOND, pragmas=("query_only = ON",))
    assert notes(guarded, path) == [("kept", 1)]
    assert notes(FIRST, path) == [("kept",)]
    with pytest.raises(EnvriskError, match=r"read-only\. Choose another"):
        notes(guarded, path, "write")


def test_a_database_of_another_kind_is_left_alone(path):
    before = path.read_bytes()
    with pytest.raises(EnvriskError, match="not an envrisk notebook"):
        notes(replace(SECOND, application_id=8), path, "create")
    assert path.read_bytes() == before


def test_reading_creates_nothing(tmp_path):
    with pytest.raises(EnvriskError, match="no such database"):
        notes(FIRST, tmp_path / "absent.sqlite")
    assert list(tmp_path.iterdir()) == []
