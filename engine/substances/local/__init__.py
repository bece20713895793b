"""A user's own tables of substances, from the ``catalog`` folder of a local pack."""

from .building import additions_from
from .layout import LocalTable, tables_in

__all__ = ["LocalTable", "additions_from", "tables_in"]
