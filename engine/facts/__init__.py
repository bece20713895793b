"""Add to a dossier the facts that we bring: entries of the catalog, and results of the models."""

from importlib import import_module

from ..model.dossier import Item

_STOCKS = {"hj169.stock", "hj941.stock", "gb18218.stock", "hjt169.stock"}
# Each module has `supply(report)`, and runs only on a dossier that has an item of one of its kinds.
_SUPPLIERS: dict[str, set[str]] = {
    "lookup": _STOCKS,
    "amounts": _STOCKS,
    "scenarios": {"source.scenario", "source.toxicant", "water.pool", "water.discharge"},
    "reach": {"dispersion.prediction"},
}


def supply(report: Item) -> None:
    kinds = {item.kind for item in report.walk()}
    for name, wanted in _SUPPLIERS.items():
        if kinds & wanted:
            import_module(f".{name}", __name__).supply(report)
