"""The tables of the audit database, in each of its formats."""

from ..model.text import Text
from ..runtime.sqlite import DatabaseKind
from .errors import RESUMABLE, AuditError

# One step for each format. Never edit a released step. A column marked "both" holds JSON: [Chinese, English].
MIGRATIONS: tuple[str, ...] = (
    """
    CREATE TABLE results (
        id INTEGER PRIMARY KEY,
        content TEXT NOT NULL,      -- SHA-256 of the file, then its suffix
        version TEXT NOT NULL,      -- of the product, rules, catalog and options
        verdict TEXT NOT NULL,
        category TEXT,              -- its part of the queue, or NULL if there is nothing to review
        errors INTEGER NOT NULL,
        warnings INTEGER NOT NULL,
        grade_errors INTEGER NOT NULL,
        figure REAL,                -- the greatest main figure that was recomputed
        project TEXT,
        developer TEXT,
        consultancy TEXT,
        reason TEXT,                -- both
        place TEXT,                 -- both
        unchecked TEXT NOT NULL     -- JSON: [rule, subject] of each check not made
    );
    CREATE INDEX results_by_content ON results (content, version);
    CREATE TABLE bodies (result INTEGER PRIMARY KEY REFERENCES results, json BLOB NOT NULL); -- zlib
    CREATE TABLE findings (
        result INTEGER NOT NULL REFERENCES results,
        id TEXT NOT NULL,
        rule TEXT NOT NULL,
        severity TEXT NOT NULL,
        fact TEXT NOT NULL,
        subject TEXT,
        changes_grade INTEGER NOT NULL,
        understates INTEGER NOT NULL,
        clause TEXT NOT NULL,
        title TEXT NOT NULL,        -- both
        message TEXT NOT NULL,      -- both
        place TEXT,                 -- both
        quote TEXT
    );
    CREATE INDEX findings_by_result ON findings (result);
    CREATE TABLE grades (
        result INTEGER NOT NULL REFERENCES results,
        standard TEXT NOT NULL,
        citation TEXT NOT NULL,
        stated TEXT,
        derived TEXT,               -- the grades still possible, joined by |
        stated_shown TEXT,          -- both
        derived_shown TEXT,         -- both
        understated INTEGER NOT NULL
    );
    CREATE INDEX grades_by_result ON grades (result);
    CREATE TABLE figures (
        result INTEGER NOT NULL REFERENCES results,
        fact TEXT NOT NULL,
        label TEXT NOT NULL,        -- both
        stated REAL,
        derived REAL
    );
    CREATE INDEX figures_by_result ON figures (result);
    CREATE TABLE stocks (
        result INTEGER NOT NULL REFERENCES results,
        citation TEXT NOT NULL,
        substance TEXT NOT NULL,
        threshold REAL,             -- as the report gives it, in t
        listed INTEGER NOT NULL,
        faulty INTEGER NOT NULL
    );
    CREATE INDEX stocks_by_result ON stocks (result);
    CREATE TABLE marks (
        result INTEGER NOT NULL REFERENCES results,
        kind TEXT NOT NULL,
        digest TEXT NOT NULL,
        digits INTEGER NOT NULL,
        sample TEXT NOT NULL
    );
    CREATE INDEX marks_by_result ON marks (result);
    CREATE TABLE runs (id INTEGER PRIMARY KEY, folder TEXT NOT NULL, version TEXT NOT NULL, finished TEXT NOT NULL);
    CREATE TABLE files (
        run INTEGER NOT NULL REFERENCES runs,
        name TEXT NOT NULL,
        result INTEGER REFERENCES results,  -- NULL if its format is not one for reports
        modified REAL NOT NULL,
        family TEXT,                -- shared by the drafts of one report
        PRIMARY KEY (run, name)
    ) WITHOUT ROWID;
    CREATE TABLE stamps (location BLOB PRIMARY KEY, stamp TEXT NOT NULL, content TEXT NOT NULL) WITHOUT ROWID;
    CREATE TABLE outputs (path BLOB PRIMARY KEY) WITHOUT ROWID
    """,
    """
    CREATE TABLE unread_tables (
        result INTEGER NOT NULL REFERENCES results,
        place TEXT NOT NULL,        -- both
        message TEXT NOT NULL,      -- both
        form TEXT,                  -- the form that it looks like
        may_change_grade INTEGER NOT NULL
    );
    CREATE INDEX unread_tables_by_result ON unread_tables (result);
    CREATE TABLE unread_headings (
        result INTEGER NOT NULL REFERENCES results,
        heading TEXT NOT NULL,
        form TEXT,
        place TEXT NOT NULL,        -- both, of its table
        message TEXT NOT NULL       -- both, of its table
    );
    CREATE INDEX unread_headings_by_result ON unread_headings (result)
    """,
)

AUDIT_DATABASE = DatabaseKind(
    name=Text("审查数据库", "audit database"),
    application_id=int.from_bytes(b"envr"),
    migrations=MIGRATIONS,
    error=AuditError,
    once_mended=RESUMABLE,
    instead=Text("可用 --db 指定其他文件。", " Another file can be chosen with --db."),
    # With a write-ahead log this loses nothing to a kill, and to a power cut only the last few results.
    pragmas=("synchronous = NORMAL",),
    journal_mode="WAL",
)
