"""Set the listed components of what is stored beside the rows of each Q. rules/common/mixtures.yaml judges them."""

from ...model.dossier import Item
from ..pairing import Entry
from .accounts import add_account
from .materials import materials_of


def supply(report: Item) -> None:
    report.items = [item for item in report.items if item.kind != "mixture.account"]
    site = [item for item in report.items if item.kind != "hj169.side_table"]
    # A pipeline's Q is no sum over the site.
    if not next(report.walk("hj169.section"), None):
        _supply(report, "hj169", {"hj169": site})
    joint = list(report.walk("hj941.joint_table"))
    _supply(report, "hj941", {each: list(report.walk(f"hj941.{each}_table")) or joint for each in ("air", "water")})


def _supply(report: Item, prefix: str, tables: dict[str, list[Item]]) -> None:
    """``tables`` has the items that hold the rows of each of the standard's sums."""
    sums = {name: [row for table in own for row in table.walk(f"{prefix}.stock")] for name, own in tables.items()}
    # A row without a name could be counting anything.
    if not (sums := {name: rows for name, rows in sums.items() if rows and all(row.name for row in rows)}):
        return
    held = (item for item in report.walk(f"{prefix}.holding") if item.words("hj169.held_in") != "form")
    holdings = [entry for entry in map(Entry.of, held) if entry.amount("held")]
    for name, items in sums.items():
        rows = list(map(Entry.of, items))
        if materials := materials_of(report, prefix, holdings, rows):
            add_account(report, name, materials, holdings, rows)
