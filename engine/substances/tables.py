"""Read the CSV files of the catalog. Callers cache what they build, so a file is read when first needed, and once."""

import csv
from functools import cache
from importlib import import_module
from pathlib import Path
from typing import Any

from ..model.text import Text
from ..model.yaml_text import load_yaml

# In a checkout the folder is beside the engine, and once installed it is inside it.
_FOLDER = Path(import_module("envrisk.catalog").__path__[0])


def read_table(name: str) -> list[dict[str, str]]:
    with (_FOLDER / f"{name}.csv").open(encoding="utf-8-sig", newline="") as file:
        header, *rows = filter(None, csv.reader(file))
    return [dict(zip(header, row, strict=True)) for row in rows]


def read_words(name: str) -> dict[str, Any]:
    words: dict[str, Any] = load_yaml((_FOLDER / f"{name}.yaml").read_text("utf-8"))
    return words


def several(cell: str) -> tuple[str, ...]:
    return tuple(filter(None, cell.split(";")))


@cache
def title(key: str) -> Text:
    """The name of a list, or of a source that rows are credited to."""
    return next(Text(row["chinese"], row["english"]) for row in read_table("sources") if row["key"] == key)
