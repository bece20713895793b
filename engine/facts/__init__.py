"""Add to a dossier the facts that we bring: entries of the catalog, and results of the models."""

from importlib import import_module

from ..model.dossier import Ask, Item

_STOCKS = {"hj169.stock", "hj941.stock", "gb18218.stock", "hjt169.stock"}
# Each module has `supply(report)`, and runs only on a dossier that has an item of one of its kinds.
_SUPPLIERS: dict[str, set[str]] = {
    "lookup": _STOCKS,
    "amounts": _STOCKS,
    "components": {"hj169.stock", "hj941.stock"},
    "tallies": {"stock.lot"},
    "scenarios": {"source.scenario", "source.toxicant"},
}


def supply(report: Item) -> None:
    kinds = {item.kind for item in report.walk()}
    for name, wanted in _SUPPLIERS.items():
        if kinds & wanted:
            import_module(f".{name}", __name__).supply(report)


def supply_dependent(report: Item, ask: Ask) -> None:
    """After ``supply``: the look-ups and model runs whose inputs the rules choose."""
    if next(report.walk("source.scenario"), None):
        import_module(".scenarios", __name__).supply_dependent(report, ask)
