"""The substances that local packs add to the catalog."""

from functools import lru_cache
from pathlib import Path
from typing import TYPE_CHECKING

from .. import readers
from ..inference.language.rulebook import Rulebook
from ..model.errors import UnreadableError
from ..model.pack_files import catalog_files, pack_error
from ..model.text import Text
from ..substances.additions import NO_ADDITIONS, Additions

if TYPE_CHECKING:
    from ..substances.local import LocalTable

_NO_TABLE = Text(
    "未找到物质表。应为 CSV 或工作簿，表头有“名称”，以及“CAS号”“别名”“危险性类别”“成分”中的至少一项",
    "no table of substances was found. It must be CSV or a workbook, with the heading “name” and at least one of "
    "“CAS”, “aliases”, “hazard classes” and “components”",
)


@lru_cache(maxsize=16)
def additions_of(rulebook: Rulebook) -> Additions:
    """Raises PackError for a file that cannot be read, or for its bad rows."""
    if not (tables := local_tables(rulebook)):
        return NO_ADDITIONS
    from ..substances.local import additions_from

    return additions_from(tables)


def local_tables(rulebook: Rulebook) -> "list[LocalTable]":
    paths = (path for folder in rulebook.folders.values() for path in catalog_files(folder))
    return [table for path in paths for table in _tables_at(path)]


def _tables_at(path: Path) -> "list[LocalTable]":
    from ..substances.local import tables_in

    try:
        sheets = readers.read_document(path).sheets
    except UnreadableError as error:
        raise pack_error(path, error.cause) from None
    # A finding cites the file, and must read the same wherever the pack lies.
    if tables := tables_in(f"{path.parent.name}/{path.name}", sheets):
        return tables
    raise pack_error(path, _NO_TABLE)
