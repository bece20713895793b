"""What ``audit`` returns."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from os import PathLike
from pathlib import Path
from typing import TYPE_CHECKING

from ..model.audit import Totals

if TYPE_CHECKING:
    import pandas

    from ..model.text import Language

# Called with the number of files done, and the number that were not known to be unchanged.
ProgressCallback = Callable[[int, int], None]


@dataclass(frozen=True, slots=True)
class Audit(Totals):
    """The counts of one run. Everything else is read from ``database`` when it is asked for."""

    database: Path

    def table(self, name: str, lang: Language = "zh") -> pandas.DataFrame:
        """One of the tables that docs/audit.md lists, such as ``queue``. Only prose depends on ``lang``."""
        import pandas

        from ..render.audit.tables import TABLES
        from .database import open_audit

        with open_audit(self.database, self.run) as database:
            rows = [TABLES[name].as_data(row, lang) for row in database.rows(name)]
        return pandas.DataFrame(rows, columns=[column.key for column in TABLES[name].columns])

    def write(self, path: str | PathLike[str], lang: Language = "zh") -> list[Path]:
        """Write a workbook, JSON or CSV, by the suffix. Gives the files written: CSV has one for each table."""
        from .export import export

        return export(self, self.database, Path(path), lang)
