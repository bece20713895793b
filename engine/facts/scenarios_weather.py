"""Join each evaporation and each prediction to what the report says of its weather case elsewhere."""

from __future__ import annotations

from fractions import Fraction

from ..model.dossier import Item, Supplied
from ..model.text import Text

_ELSEWHERE = Text("报告的另一处", "another place in the report")
_TABLE = Text("报告的浓度—距离表", "the report's table of concentration against distance")
_WHICH_WEATHER = Text("该处未写明气象条件，未必是这一种", "no weather case is named here, and it may be another")
_FROM_WEATHER = Text(
    "蒸发计算未列出该参数，取预测气象条件的值", "the evaporation omits this, so that of the weather case is used"
)
_FROM_SIBLING = Text(
    "此处未列出该参数，取同一液池另一次计算的值",
    "this is omitted here, so that of the pool's other calculation is used",
)
_WHICH_RATE = Text(
    "该情形有多个蒸发速率，未必是这一个", "the scenario has several rates of evaporation, and it may be another"
)
_ABATED = Text("源强按削减或折纯后的速率理解", "the source term is taken to be the rate after abatement or conversion")
_ONLY_MODEL = Text(
    "该处未写明模型，按报告所用的唯一模型理解", "no model is named here, so it is the only one that the report uses"
)

_ELEMENTS = {"stability": None, "wind_speed": "m/s", "temperature": "K", "humidity": "%", "roughness": "m"}
_FEWEST_POINTS = 3


def borrow(item: Item, fact: str, lender: Item, its_fact: str, unit: str | None, doubt: Text | None = None) -> bool:
    """Supply a fact that ``item`` lacks from the main statement of another item. ``unit`` is None for a choice."""
    statement = lender.main(its_fact)
    value = lender.words(its_fact) if unit is None else lender.number(its_fact, unit)
    if statement is None or value is None or fact in item.stated or fact in item.supplied:
        return False
    item.supplied[fact] = Supplied(value, _ELSEWHERE, statement.where, statement.doubt or doubt)
    return True


def supply_evaporation(evaporation: Item, scenario: Item, report: Item) -> None:
    for sibling in scenario.walk("source.evaporation"):
        borrow(evaporation, "source.evaporation_time", sibling, "source.evaporation_time", "s", _FROM_SIBLING)
        temperatures = {each.number("source.ambient_temperature", "K") for each in (evaporation, sibling)}
        if len(temperatures) == 1:
            borrow(evaporation, "source.vapour_pressure", sibling, "source.vapour_pressure", "Pa", _FROM_SIBLING)
    for weather in _weathers(evaporation.words("source.weather_case"), report):
        borrow(evaporation, "source.case_wind_speed", weather, "weather.wind_speed", "m/s")
        borrow(evaporation, "source.wind_speed", weather, "weather.wind_speed", "m/s", _FROM_WEATHER)
        borrow(evaporation, "source.ambient_temperature", weather, "weather.temperature", "K", _FROM_WEATHER)
        if not evaporation.stated.keys() & {"source.stability_n", "source.stability_a"}:
            borrow(evaporation, "source.stability", weather, "weather.stability", None, _FROM_WEATHER)


def supply_prediction(prediction: Item, scenario: Item, report: Item) -> None:
    case = prediction.words("dispersion.weather")
    for weather in _weathers(case, report):
        for element, unit in _ELEMENTS.items():
            doubt = None if case else _WHICH_WEATHER
            borrow(prediction, f"dispersion.{element}", weather, f"weather.{element}", unit, doubt)
    for weather in report.walk("source.weather"):
        borrow(prediction, "dispersion.roughness", weather, "weather.roughness", "m")
    for sibling in scenario.walk("dispersion.prediction"):
        borrow(prediction, "hj169.model", sibling, "hj169.model", None, _WHICH_WEATHER)
    modelled = [each for each in report.walk("dispersion.prediction") if "hj169.model" in each.stated]
    is_judged = prediction.stated.keys() & {"dispersion.richardson", "dispersion.gas"}
    if len({each.words("hj169.model") for each in modelled}) == 1 and not is_judged:
        borrow(prediction, "hj169.model", modelled[0], "hj169.model", None, _ONLY_MODEL)
    _supply_source(prediction, scenario, case)
    for level in (1, 2):
        _supply_crossing(prediction, scenario, level)


def _weathers(case: str | None, report: Item) -> list[Item]:
    """The statements of a case, those in tables first. With no case named, those of the only one that there is."""
    weathers = sorted(report.walk("source.weather"), key=lambda item: not (item.where and item.where.column))
    if case is None:
        return weathers if len({item.words("hj169.weather") for item in weathers}) == 1 else []
    return [item for item in weathers if item.words("hj169.weather") == case]


def _supply_source(prediction: Item, scenario: Item, case: str | None) -> None:
    """What enters the air: the pool's vapour where there is a pool, and otherwise the release itself."""
    pools = list(scenario.walk("source.evaporation"))
    fitting = [pool for pool in pools if pool.words("source.weather_case") == case] or [
        pool for pool in pools if None in (case, pool.words("source.weather_case"))
    ]
    if pools or scenario.stated.keys() & {"source.pool_area", "source.pool_radius"}:
        prediction.supplied["dispersion.from_pool"] = Supplied(True, _ELSEWHERE)
    borrow(prediction, "dispersion.source_rate", scenario, "source.abated_rate", "kg/s", _ABATED)
    for pool in fitting[:1]:
        is_part = pool.number("source.flash_rate", "kg/s") or pool.number("source.heat_evaporation_rate", "kg/s")
        doubt = _WHICH_RATE if fitting[1:] else None
        borrow(prediction, "dispersion.source_rate", pool, "source.total_evaporation_rate", "kg/s", doubt)
        if not is_part:
            borrow(prediction, "dispersion.source_rate", pool, "source.evaporation_rate", "kg/s", doubt)
        borrow(prediction, "dispersion.source_duration", pool, "source.evaporation_time", "s", doubt)
    if not pools and "source.liquid_head" not in scenario.stated:
        for rate in ("source.co_rate", "source.so2_rate", "source.leak_rate"):
            borrow(prediction, "dispersion.source_rate", scenario, rate, "kg/s")
        borrow(prediction, "dispersion.source_duration", scenario, "source.leak_time", "s")


def _supply_crossing(prediction: Item, scenario: Item, level: int) -> None:
    """The two listed distances between which the concentration falls through an endpoint for the last time."""
    fact = f"dispersion.endpoint_{level}"
    supplied = scenario.supplied.get(fact)
    endpoint = scenario.number(fact, "mg/m3") or (supplied and supplied.value)
    points = sorted(_points(prediction), key=lambda point: point[0])
    if not isinstance(endpoint, Fraction) or len(points) < _FEWEST_POINTS:
        return
    doubt = supplied.doubt if supplied else None

    def note(name: str, distance: Fraction, point: Item) -> None:
        statement = point.main("dispersion.concentration")
        misread = statement.doubt if statement else None
        prediction.supplied[f"dispersion.{name}_{level}"] = Supplied(distance, _TABLE, point.where, doubt or misread)

    above = [(distance, point) for distance, concentration, point in points if concentration > endpoint]
    note("last_above", *(above[-1] if above else (Fraction(0), points[0][2])))
    # The true peak may lie between two rows, so nothing is ruled out before the row that follows the highest.
    highest = max(points, key=lambda point: point[1])[0]
    last = max((distance for distance, concentration, _ in points if concentration >= endpoint), default=highest)
    for distance, _, point in [point for point in points if point[0] > last][:1]:
        note("first_below", distance, point)


def _points(prediction: Item) -> list[tuple[Fraction, Fraction, Item]]:
    pairs = [
        (point.number("dispersion.distance", "m"), point.number("dispersion.concentration", "mg/m3"), point)
        for point in prediction.walk("dispersion.point")
    ]
    return [(x, c, point) for x, c, point in pairs if x is not None and c is not None]
