"""The toxic endpoints of a substance in each list, and those that the report gives for a scenario's substance."""

from __future__ import annotations

from ...model.dossier import Item
from ...model.text import Text
from ...substances import Substance, endpoints_of, identify
from ...substances.cas import numbers_in
from ...substances.catalog import parent_of
from ...substances.toxicity import supplement_entry
from .supplying import borrow, offer

LEVELS = (1, 2)

_OTHER_ROW = Text(
    "表 H.1 未列该物质本身，所用的是“{name}”的值", "table H.1 lacks the substance itself, so the row of {name} is used"
)


def supply_toxicants(report: Item) -> None:
    for toxicant in report.walk("source.toxicant"):
        cas = toxicant.words("source.toxicant_cas")
        if not (readings := identify(toxicant.name, cas).readings):
            _look_up_uncatalogued(toxicant, [*numbers_in(cas or ""), toxicant.name or ""])
        for reading in readings[:1]:
            _look_up(toxicant, "source.listed_endpoint", reading.substance, "hj169-2018", reading.doubt)
            _look_up(toxicant, "source.supplement_endpoint", reading.substance, "hj169-supplement", reading.doubt)
            _look_up(toxicant, "source.draft_endpoint", reading.substance, "hj169-draft", reading.doubt)


def supply_scenario(scenario: Item, substance: Substance | None, report: Item) -> None:
    toxicants = (each for each in report.walk("source.toxicant") if _is_of(each, scenario, substance))
    if own := next(toxicants, None):
        for level in LEVELS:
            borrow(scenario, f"dispersion.own_endpoint_{level}", own, f"hj169.endpoint_{level}", "mg/m3")
    if substance:
        _look_up(scenario, "dispersion.listed_endpoint", substance, "hj169-2018")
        _look_up(scenario, "dispersion.supplement_endpoint", substance, "hj169-supplement")


def _look_up(item: Item, stem: str, substance: Substance, list_name: str, doubt: Text | None = None) -> None:
    if row := endpoints_of(substance, list_name):
        if row.name != substance.name:
            doubt = doubt or _OTHER_ROW.fill(name=row.name)
        for level, value in zip(LEVELS, (row.higher, row.lower), strict=True):
            offer(item, f"{stem}_{level}", value, row.citation, doubt)


def _look_up_uncatalogued(toxicant: Item, keys: list[str]) -> None:
    if entry := next(filter(None, map(supplement_entry, keys)), None):
        row = entry[1]
        for level, value in zip(LEVELS, (row.higher, row.lower), strict=True):
            offer(toxicant, f"source.supplement_endpoint_{level}", value, row.citation)


def _is_of(toxicant: Item, scenario: Item, substance: Substance | None) -> bool:
    """A solution and the gas that it gives off count as one."""
    other = identify(toxicant.name).substance
    if substance is None or other is None:
        return toxicant.name == scenario.name
    return (parent_of(other, "solution") or other) is (parent_of(substance, "solution") or substance)
