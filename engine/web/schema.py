"""The tables of the database of reviews, in each of its formats."""

from ..model.errors import EnvriskError
from ..model.text import Text
from ..runtime.sqlite import DatabaseKind

# One step for each format. Never edit a released step.
MIGRATIONS: tuple[str, ...] = (
    """
    CREATE TABLE reports (
        id TEXT PRIMARY KEY,        -- also the name of its file, in the folder "files"
        name TEXT NOT NULL,
        uploaded TEXT NOT NULL
    );
    CREATE TABLE decisions (
        report TEXT NOT NULL REFERENCES reports ON DELETE CASCADE,
        finding TEXT NOT NULL,
        ruling TEXT NOT NULL CHECK (ruling IN ('accepted', 'dismissed')),
        reason TEXT NOT NULL,
        decided TEXT NOT NULL,
        PRIMARY KEY (report, finding)
    );
    CREATE TABLE corrections (
        report TEXT NOT NULL REFERENCES reports ON DELETE CASCADE,
        step TEXT NOT NULL,
        subject TEXT NOT NULL,
        read TEXT NOT NULL,
        value TEXT NOT NULL
    );
    CREATE TABLE outcomes (         -- the machine's work, which is done again whenever the version differs
        report TEXT PRIMARY KEY REFERENCES reports ON DELETE CASCADE,
        version TEXT NOT NULL,
        summary TEXT NOT NULL,      -- JSON
        body BLOB NOT NULL          -- JSON, zlib
    )
    """,
)

REVIEW_DATABASE = DatabaseKind(
    name=Text("审查记录", "record of reviews"),
    application_id=int.from_bytes(b"envw"),
    migrations=MIGRATIONS,
    error=EnvriskError,
    once_mended=Text("已保存的内容不受影响。", " What was saved is safe."),
    instead=Text("可用 --data 指定其他文件夹。", " Another folder can be chosen with --data."),
    # With secure_delete, a deleted report leaves no text in the file.
    pragmas=("foreign_keys = ON", "secure_delete = ON"),
)
