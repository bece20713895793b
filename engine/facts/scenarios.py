"""Bring to each scenario what the report leaves to be looked up: endpoints, properties, its stock and its weather.

Nothing is supplied where the report has its own word. Whatever is assumed carries a doubt, so it can lead to a warning
at most.
"""

from __future__ import annotations

from fractions import Fraction

from ..model.dossier import Item, Supplied
from ..model.text import Text
from ..substances import Properties, Substance, endpoints_of, identify, properties_of
from ..substances.catalog import parent_of
from .scenarios_weather import borrow, supply_evaporation, supply_prediction

_CATALOG = Text("物性表（纯物质）", "the catalog's properties of the pure substance")
_ASSUMED = Text(
    "报告未给出该物性，取物性表中纯物质的值", "the report omits this property, so that of the pure substance is assumed"
)
_ASSUMPTION = Text("假定值", "an assumption")
_PARAMETERS = Text("报告所列的参数", "the parameters that the report lists")
_OPEN_TO_AIR = Text(
    "报告未给出容器内压力，按常压计", "the report gives no pressure in the vessel, so it is taken to be ambient"
)
_WHICH_PRESSURE = Text("操作压力未注明是表压还是绝对压力", "the operating pressure is not marked as gauge or absolute")
_FILLS_BUND = Text(
    "报告未给出液池大小，按充满围堰计", "the report gives no size of pool, so it is taken to fill the bund"
)
_UNTIL_STOPPED = Text(
    "报告未给出泄漏时间，取泄漏得到控制所需的时间",
    "the report gives no leak time, so the time until it is stopped is used",
)
_ROUND_HOLE = Text(
    "报告未给出泄漏系数，取导则中圆形裂口的值",
    "the report gives no discharge coefficient, so that of a round hole is used",
)
_ROOM = Text("报告未给出环境温度，按 25 ℃ 计", "the report gives no ambient temperature, so 25 °C is assumed")
_Q_TABLE = Text("Q 值表", "the Q table")
_MAY_BE_CONVERTED = Text("Q 值表中的数值可能已按浓度折算", "the Q table's figure may allow for a concentration")
_FROM_OUTSIDE = Text("泄漏的物料可能来自厂外管道或槽车", "what leaks may come from an outside main or a tanker")
_OTHER_ROW = Text(
    "表 H.1 未列该物质本身，所用的是“{name}”的值", "table H.1 lacks the substance itself, so the row of {name} is used"
)
_UNCONFIRMED = Text(
    "表 H.1 未列该物质，所用的值未经核对", "table H.1 lacks the substance, and the value used is unconfirmed"
)
_NOT_GIVEN = Text("报告未给出该项，按 0 计", "the report does not give this term, so it is taken as 0")
_NAME = Text("敏感目标表", "the table of sensitive targets")

# The kind of release that a parameter belongs to; the first that is stated decides.
_RELEASES = {
    "fire": ("source.co_rate", "source.so2_rate", "source.burning_rate", "source.unburnt_share"),
    "two_phase": ("source.mixture_density", "source.vapour_density"),
    "gas": ("source.heat_capacity_ratio", "source.outflow_factor"),
    "liquid": ("source.liquid_head", "source.density", "source.pool_area", "source.pool_radius"),
}
_PRESSURES = ("source.pressure", "source.gauge_pressure")
_ATMOSPHERIC_TANKS = ("tank", "double_tank", "full_tank")
_CONDUITS = ("pipe", "loading_arm", "loading_hose")
_SUPPLIED_BY = ("管", "槽车", "罐车", "天然气", "甲烷", "煤气")
_ROUND_HOLE_COEFFICIENTS = {"liquid": Fraction("0.65"), "gas": Fraction(1)}
_ROOM_TEMPERATURE = 298.15
_KILOGRAMS_IN_A_TONNE = 1000


def supply(report: Item) -> None:
    for toxicant in report.walk("source.toxicant"):
        _supply_listed_endpoints(toxicant)
    for scenario in report.walk("source.scenario"):
        _supply_scenario(scenario, report)
    if next(report.walk("dispersion.prediction"), None):
        for receptor in report.walk("hj169.receptor"):
            receptor.supplied["dispersion.target"] = Supplied(receptor.name or "?", _NAME, receptor.where)
    for pool in report.walk("water.pool"):
        _assume_zero(pool, "water.spill_volume", "water.diverted_volume", "water.process_water")
        if "water.catchment_area" not in pool.stated:
            _assume_zero(pool, "water.rain_volume")
    for discharge in report.walk("water.discharge"):
        if "water.mixed_concentration" in discharge.stated:
            _assume_zero(discharge, "water.background")


def _offer(
    item: Item, fact: str, value: Fraction | float | str | None, source: Text, doubt: Text | None = None
) -> bool:
    is_wanted = value is not None and fact not in item.stated and fact not in item.supplied
    if value is not None and is_wanted:
        item.supplied[fact] = Supplied(value, source, doubt=doubt)
    return is_wanted


def _assume_zero(item: Item, *facts: str) -> None:
    for fact in facts:
        _offer(item, fact, Fraction(0), _ASSUMPTION, _NOT_GIVEN)


def _supply_listed_endpoints(toxicant: Item) -> None:
    identity = identify(toxicant.name, toxicant.words("source.toxicant_cas"))
    for reading in identity.readings[:1]:
        for level, supplied in enumerate(_listed(reading.substance, reading.doubt), 1):
            toxicant.supplied[f"source.listed_endpoint_{level}"] = supplied
        if draft := endpoints_of(reading.substance, "hj169-draft"):
            _offer(toxicant, "source.draft_endpoint_1", draft.higher, draft.citation)
            _offer(toxicant, "source.draft_endpoint_2", draft.lower, draft.citation)


def _listed(substance: Substance, doubt: Text | None) -> list[Supplied]:
    """Endpoints 1 and 2 of table H.1, else of the longer list that its clause H.2 refers to."""
    row = endpoints_of(substance)
    if row is None and (row := endpoints_of(substance, "hj169-supplement")):
        doubt = doubt or _UNCONFIRMED
    if row is None:
        return []
    if row.name != substance.name:
        doubt = doubt or _OTHER_ROW.fill(name=row.name)
    return [Supplied(value, row.citation, doubt=doubt) for value in (row.higher, row.lower)]


def _supply_scenario(scenario: Item, report: Item) -> None:
    name = scenario.words("source.substance") or scenario.name
    substance = identify(name, scenario.words("source.cas")).substance
    inferred = next((kind for kind, signs in _RELEASES.items() if scenario.stated.keys() & signs), None)
    _offer(scenario, "source.release", inferred, _PARAMETERS)
    release = scenario.words("source.release") or inferred
    _supply_pressure(scenario, release)
    _supply_coefficient(scenario, release)
    borrow(scenario, "source.leak_time", scenario, "source.control_time", "s", _UNTIL_STOPPED)
    _supply_endpoints_in_use(scenario, substance, report)
    if substance:
        _offer(scenario, "source.cas", substance.cas, _CATALOG)
        if release != "fire":
            _supply_stock(scenario, substance, report)
    properties = properties_of(substance) if substance else None
    if properties:
        _supply_properties(scenario, properties, release)
    for evaporation in scenario.walk("source.evaporation"):
        supply_evaporation(evaporation, scenario, report)
        _supply_pool(scenario, evaporation, properties)
    for prediction in scenario.walk("dispersion.prediction"):
        supply_prediction(prediction, scenario, report)


def _supply_pressure(scenario: Item, release: str | None) -> None:
    if scenario.stated.keys() & _PRESSURES:
        return
    if (operating := scenario.number("source.operating_pressure", "Pa")) is not None:
        _offer(scenario, "source.pressure", operating, _PARAMETERS, _WHICH_PRESSURE)
    elif release == "liquid":
        is_said = scenario.words("source.equipment") in _ATMOSPHERIC_TANKS
        source, doubt = (_OPEN_TO_AIR, None) if is_said else (_ASSUMPTION, _OPEN_TO_AIR)
        _offer(scenario, "source.gauge_pressure", Fraction(0), source, doubt)


def _supply_coefficient(scenario: Item, release: str | None) -> None:
    has_hole = scenario.stated.keys() & {"source.hole_diameter", "source.hole_area"}
    if has_hole and scenario.words("source.hole_shape") in (None, "round"):
        usual = _ROUND_HOLE_COEFFICIENTS.get(release or "")
        if _offer(scenario, "source.discharge_coefficient", usual, _ASSUMPTION, _ROUND_HOLE):
            scenario.supplied["source.leak_assumed"] = Supplied(True, _ROUND_HOLE)


def _supply_endpoints_in_use(scenario: Item, substance: Substance | None, report: Item) -> None:
    def is_same(toxicant: Item) -> bool:
        other = identify(toxicant.name).substance
        if substance is None or other is None:
            return toxicant.name == scenario.name
        return (parent_of(other, "solution") or other) is (parent_of(substance, "solution") or substance)

    own = next(filter(is_same, report.walk("source.toxicant")), None)
    listed = _listed(substance, None) if substance else []
    for level in (1, 2):
        fact = f"dispersion.endpoint_{level}"
        is_own = own is not None and borrow(scenario, fact, own, f"hj169.endpoint_{level}", "mg/m3")
        if not is_own and listed and fact not in scenario.stated:
            scenario.supplied[fact] = listed[level - 1]


def _supply_stock(scenario: Item, substance: Substance, report: Item) -> None:
    rows = [
        row
        for row in report.walk("hj169.stock")
        if identify(row.name, row.words("hj169.cas"), row.words("hj169.component")).substance is substance
    ]
    tonnes = [row.number("hj169.gross_quantity", "t") or row.number("hj169.quantity", "t") for row in rows]
    if tonnes and all(tonnes):
        total = sum(filter(None, tonnes), Fraction(0))
        doubt = None if properties_of(substance) else _MAY_BE_CONVERTED
        doubt = _FROM_OUTSIDE if _may_be_fed(scenario) else doubt
        _offer(scenario, "source.site_stock", total * _KILOGRAMS_IN_A_TONNE, _Q_TABLE, doubt)


def _may_be_fed(scenario: Item) -> bool:
    """A main or a tanker can lose more than the site ever holds."""
    words = f"{scenario.name}{scenario.words('source.description')}"
    return scenario.words("source.equipment") in _CONDUITS or any(sign in words for sign in _SUPPLIED_BY)


def _supply_properties(scenario: Item, properties: Properties, release: str | None) -> None:
    _offer(scenario, "source.catalog_molar_mass", properties.molar_mass, _CATALOG)
    _offer(scenario, "source.catalog_density", properties.liquid_density, _CATALOG)
    needed = {
        "liquid": {"source.density": properties.liquid_density},
        "gas": {"source.molar_mass": properties.molar_mass, "source.heat_capacity_ratio": properties.gamma},
    }.get(release or "", {})
    if _assume(scenario, needed):
        scenario.supplied["source.leak_assumed"] = Supplied(True, _CATALOG)


def _supply_pool(scenario: Item, evaporation: Item, properties: Properties | None) -> None:
    if "source.pool_radius" not in scenario.stated:
        _offer(scenario, "source.pool_area", scenario.number("source.bund_area", "m2"), _ASSUMPTION, _FILLS_BUND)
    if _offer(evaporation, "source.ambient_temperature", _ROOM_TEMPERATURE, _ASSUMPTION, _ROOM):
        evaporation.supplied["source.evaporation_assumed"] = Supplied(True, _ROOM)
    if properties is None:
        return
    kelvin = float(evaporation.number("source.ambient_temperature", "K") or _ROOM_TEMPERATURE)
    pressure = properties.vapour_pressure_at(kelvin)
    _offer(evaporation, "source.catalog_vapour_pressure", pressure, _CATALOG)
    assumed = False
    if "source.evaporation_rate" in evaporation.stated:
        assumed |= _assume(scenario, {"source.molar_mass": properties.molar_mass})
        # A liquefied gas cools to its boiling point in the pool, so the catalog's pressure would not hold.
        is_boiling = (properties.boiling_point or kelvin) <= kelvin
        assumed |= _assume(evaporation, {"source.vapour_pressure": None if is_boiling else pressure})
    if "source.heat_evaporation_rate" in evaporation.stated:
        boiling = {"source.boiling_point": properties.boiling_point, "source.latent_heat": properties.latent_heat}
        assumed |= _assume(scenario, boiling)
    if assumed:
        evaporation.supplied["source.evaporation_assumed"] = Supplied(True, _CATALOG)


def _assume(item: Item, values: dict[str, float | None]) -> bool:
    """Whether any of the properties had to be assumed."""
    return sum(_offer(item, fact, value, _CATALOG, _ASSUMED) for fact, value in values.items()) > 0
