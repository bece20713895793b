"""Read the CSV files of the catalog. Callers cache what they build, so a file is read when first needed, and once."""

import csv
import io
from functools import cache
from importlib.resources import files

from .. import catalog
from ..model.text import Text


def read_table(name: str) -> list[dict[str, str]]:
    text = files(catalog).joinpath(f"{name}.csv").read_text(encoding="utf-8-sig")
    return list(csv.DictReader(io.StringIO(text)))


def several(cell: str) -> tuple[str, ...]:
    return tuple(filter(None, cell.split(";")))


@cache
def title(key: str) -> Text:
    """The name of a list, or of a source that rows are credited to."""
    return next(Text(row["chinese"], row["english"]) for row in read_table("sources") if row["key"] == key)
